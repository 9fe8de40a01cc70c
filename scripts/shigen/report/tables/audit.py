"""The table of the provenance appendix. The attached record holds the rest."""

from shigen.report.tables.sheaf import Sheaf


def files(sheaf: Sheaf) -> None:
    record = sheaf.results.json("provenance.json")
    digests = {own["path"]: own["sha256"] for own in (record["stock_file"], *record["raw_files"])}
    names = (path.removeprefix(f"resources/{record['stock']}/") for path in digests)
    sheaf.add(
        "input_digests", [sheaf.text("file", names, 2.6), sheaf.text("sha256", digests.values(), 4.4, "text code")]
    )


TABLES = (files,)
