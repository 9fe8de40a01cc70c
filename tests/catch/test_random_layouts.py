"""One set of invented records, laid out at random: the true catch, or a refusal."""

import numpy as np

from shigen.core.errors import InputError
from tests.catch.spreadsheets import estimate, raised

YEARS, MONTHS, EDGES = (2001, 2002, 2003), (5, 11, 2), (12, 16, 20, 24)
LAYOUTS = 40


class Author:
    """Lays out amounts by year, month and one more key. `traps` are what it adds that must not be read as data."""

    def __init__(self, seed):
        self.random, self.traps = np.random.default_rng(seed), []

    def pick(self, *choices):
        return choices[self.random.integers(len(choices))]

    def trap(self, name, chance=0.07):
        self.traps += [name] * (added := self.random.random() < chance)
        return added

    def dates(self):
        """The headings, and the cells for a fiscal year and month."""
        return self.pick(
            (["年度", "月"], lambda year, month: [f"H{year - 1988}", f"{month}月"]),
            (["fiscal_year", "month"], lambda year, month: [year, month]),
            (["年", "月"], lambda year, month: [year + (month < 4), month]),
            (["年月"], lambda year, month: [f"{year + (month < 4)}年{month}月"]),
            (["date"], lambda year, month: [f"{year + (month < 4)}-{month:02}-15"]),
        )

    def total(self):
        return self.pick("計", "小計", "県計", "Total", "all ports", "九州", "")

    def landings(self, tonnes):
        port, subtotal = self.pick("港", "port", "銘柄"), self.total() if self.trap("subtotal") else None
        parts = [
            ("A", tonnes[..., 0]),
            ("B", tonnes[..., 1]),
            *[(subtotal, tonnes.sum(axis=2))] * (subtotal is not None),
        ]
        if self.pick(True, False):
            rows = [[year, name, *own[y]] for y, year in enumerate(YEARS) for name, own in parts]
            return self.with_total(["年度", port, *(f"{month}月" for month in MONTHS)], rows, 2)
        headings, when = self.dates()
        rows = [
            [*when(year, month), name, own[y, m]]
            for y, year in enumerate(YEARS)
            for m, month in enumerate(MONTHS)
            for name, own in parts
        ]
        return self.sheet([*headings, port, self.pick("水揚量", "landings", "水揚量(t)")], rows, 1)

    def lengths(self, counts):
        headings, when = self.dates()
        form = self.pick("{0}", "{0}-{1}", "{0}～{2}", "{0}以上{1}未満")
        labels = [form.format(edge, edge + 4, edge + 3) for edge in EDGES]
        labels[-1] = self.pick(labels[-1], f"{EDGES[-1]}+")
        samples = [(when(year, month), counts[y, m]) for y, year in enumerate(YEARS) for m, month in enumerate(MONTHS)]
        settings = {"class_width_cm": 4, "rows": "fish" if self.trap("unused count") else "counts"}
        if self.pick(True, False):
            rows = [[*at, *(count or self.pick(0, "", "-") for count in own)] for at, own in samples]
            return self.with_total([*headings, *labels], rows, len(headings)), settings
        if self.trap("subtotal of lengths"):
            labels, samples = [*labels, self.total()], [(at, [*own, own.sum()]) for at, own in samples]
        rows = [[*at, label, count] for at, own in samples for label, count in zip(labels, own, strict=True)]
        return self.sheet([*headings, self.pick("体長", "FL"), self.pick("尾数", "n", "個体数")], rows, 1), settings

    def with_total(self, headings, rows, keys):
        amounts = len(headings) - keys
        if self.pick(True, False):
            headings, amounts = [*headings, self.pick("計", "Total", "N")], amounts + 1
            rows = [[*row, sum(cell for cell in row[keys:] if not isinstance(cell, str))] for row in rows]
        return self.sheet(headings, rows, amounts)

    def sheet(self, headings, rows, amounts):
        if self.pick(True, False, False):
            sums = [
                sum(cell for cell in own if not isinstance(cell, str))
                for own in list(zip(*rows, strict=True))[-amounts:]
            ]
            rows = [*rows, [self.pick("合計", "Total"), *[""] * (len(headings) - amounts - 1), *sums]]
        if self.trap("mark", 0.15):
            row, column = rows[self.random.integers(len(rows))], self.pick(0, -1)
            row[column] = self.pick("{}*", "※{}", "({})").format(row[column]) if row[column] not in ("", "-") else ""
        above = self.pick([], [["表3 月別の集計 (2001-2003)"], []], [["Port samples"], ["Source: survey 12"]])
        below = self.pick([], [[], ["注: 2003年は暫定値"]], [["* provisional"]])
        lines = [[*row, *[""] * (len(headings) - len(row))] for row in (*above, headings, *rows, *below)]
        cell = lambda value: f"{value:.10g}" if isinstance(value, float) else str(value)  # noqa: E731
        return "".join(self.delimiter.join(map(cell, line)) + "\n" for line in lines)

    delimiter = ","


def test_only_the_true_catch_or_a_refusal(tmp_path):
    refused = 0
    for seed in range(LAYOUTS):
        author = Author(seed)
        tonnes = author.random.uniform(5, 400, (3, 3, 2)).round(1)
        counts = author.random.integers(1, 90, (3, 3, 4)) * (author.random.random((3, 3, 4)) > [0, 0.2, 0, 0.2])
        author.delimiter = author.pick(",", "\t")
        tables = {"landings": author.landings(tonnes), "lengths": author.lengths(counts)}
        try:
            found, _ = estimate(tmp_path, 4, **tables)
        except InputError as error:
            assert author.traps, (seed, error)
            refused += 1
            continue
        truth = [
            np.sum([raised({14: a, 18: b}, {22: c, 26: d}, w) for (a, b, c, d), w in zip(*year, strict=True)], axis=0)
            for year in zip(counts, tonnes.sum(axis=2), strict=True)
        ]
        np.testing.assert_allclose(found.catch, truth, err_msg=f"seed {seed}")
    assert 0 < refused < 0.45 * LAYOUTS
