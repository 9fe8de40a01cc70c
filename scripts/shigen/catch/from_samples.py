"""Catch at age from landings and samples."""

from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

from shigen.catch.ages import AgeGroups
from shigen.catch.columns import stratum_columns
from shigen.catch.early_years import regroup
from shigen.catch.estimator import Estimator, YearEstimate
from shigen.catch.inputs import SETTINGS, AgeingRule, BorrowingOrder, CatchData
from shigen.catch.result import CatchAtAge
from shigen.catch.strata import assign_methods, landings_by, sum_landings
from shigen.core.arrays import Floats, Ints
from shigen.core.errors import Notice, SettingError
from shigen.core.spans import describe

MUCH_BORROWED = 0.5
MUCH_ON_LONE_FISH = 0.05
MUCH_AGED_FROM_AFAR = 0.05
_KEY_LOANS = [
    "year",
    "method",
    "length_cm",
    "landings_t",
    "step",
    "fish_aged",
    "from_years",
    "from_lengths_cm",
]
_USUAL_ORDER = BorrowingOrder()


def estimate_catch_at_age(
    data: CatchData,
    ages: Sequence[int],
    ageing: Sequence[AgeingRule],
    borrowing: BorrowingOrder = _USUAL_ORDER,
) -> CatchAtAge:
    """`ages` run from recruitment to the plus group. The years of `data.early` are taken from it."""
    if len(ages) < 2 or list(ages) != list(range(ages[0], ages[-1] + 1)):
        raise SettingError(f"{SETTINGS}.ages", "must be one span of two or more ages, such as 1-7.")
    groups = AgeGroups(int(ages[0]), int(ages[-1]))
    landings, notices = sum_landings(data.landings)
    early_years = data.early.years if data.early else np.empty(0, dtype=np.int64)
    years = _all_years(landings, early_years)
    estimator = Estimator(data, landings, assign_methods(landings, ageing, early_years), groups, borrowing)

    from_samples = ~np.isin(years, early_years)
    estimates = {int(year): estimator.estimate(int(year)) for year in years[from_samples]}
    numbers, tonnes = np.full((2, len(years), len(groups)), np.nan)
    covariance = np.full((len(years), len(ages), len(ages)), np.nan)
    numbers[from_samples] = [estimate.numbers for estimate in estimates.values()]
    tonnes[from_samples] = [estimate.tonnes for estimate in estimates.values()]
    covariance[from_samples] = [estimate.covariance[1:, 1:] for estimate in estimates.values()]
    if data.early:
        numbers[early_years - years[0]] = regroup(data.early, groups)

    catch = numbers[:, 1:]
    proportion, proportion_se = _proportions(catch, covariance)
    summary = _summary(years, landings, numbers, tonnes, estimates, estimator)
    notices += [*estimator.notices(), *_doubts(summary, estimates)]
    for age, missing in zip(ages, (catch == 0).T & from_samples, strict=True):
        if missing.any():
            notices.append(Notice("no_catch_at_age", {"age": int(age), "years": describe(years[missing])}))
    loans = pd.concat([raising.loans() for raising in estimator.raisings])
    return CatchAtAge(
        years=years,
        ages=np.asarray(ages, dtype=np.int64),
        from_samples=from_samples,
        catch=catch,
        catch_se=_standard_errors(covariance),
        proportion=proportion,
        proportion_se=proportion_se,
        mean_weight=tonnes[:, 1:] / np.where(catch > 0, catch, np.nan),
        summary=summary,
        landings_by_fleet=landings_by(landings, "fleet"),
        landings_by_area=landings_by(landings, "area"),
        borrowed_sizes=loans.sort_values(stratum_columns(loans), ignore_index=True),
        borrowed_ages=pd.DataFrame([row for e in estimates.values() for row in e.key_loans], columns=_KEY_LOANS),
        notices=tuple(notices),
    )


def _all_years(landings: pd.DataFrame, early_years: Ints) -> Ints:
    known = np.union1d(landings["year"], early_years)
    years = np.arange(known[0], known[-1] + 1)
    if len(known) < len(years):
        raise SettingError(
            f"{SETTINGS}.landings",
            f"there are no rows for {describe(np.setdiff1d(years, known))}, and catch.at_age has none. "
            "A year without fishing needs a row of 0.",
        )
    return years


def _standard_errors(covariance: Floats) -> Floats:
    # Rounding can take a variance of 0 just below it.
    return np.sqrt(np.maximum(np.diagonal(covariance, axis1=1, axis2=2), 0))


def _proportions(catch: Floats, covariance: Floats) -> tuple[Floats, Floats]:
    total = np.nansum(catch, axis=1, keepdims=True)
    total[total == 0] = np.nan
    proportion = catch / total
    slope = (np.eye(catch.shape[1]) - proportion[:, :, None]) / total[:, :, None]
    return proportion, _standard_errors(slope @ covariance @ slope.mT)


def _summary(
    years: Ints,
    landings: pd.DataFrame,
    numbers: Floats,
    tonnes: Floats,
    estimates: dict[int, YearEstimate],
    estimator: Estimator,
) -> pd.DataFrame:
    summary = pd.DataFrame(index=pd.Index(years, name="year"))
    summary["landings_t"] = landings.groupby("year")["landings_t"].sum()
    summary["catch_t"] = tonnes[:, 1:].sum(axis=1)
    summary["below_recruitment_t"] = tonnes[:, 0]
    summary["below_recruitment_fish"] = numbers[:, 0]
    borrowed = pd.DataFrame(
        [(e.borrowed_sizes, e.borrowed_ages, e.borrowed_either) for e in estimates.values()],
        index=list(estimates),
        columns=["borrowed_sizes", "borrowed_ages", "borrowed"],
    )
    landed = summary["landings_t"].replace(0, np.inf)
    summary = summary.join(borrowed.div(landed, axis=0).clip(upper=1))
    for name in ("fish_measured", "boxes_counted", "fish_aged"):
        table = estimator.sampled.get(name)
        if table is None:
            summary[name] = 0.0
        elif "year" in table:
            summary[name] = table.groupby("year")["count"].sum().reindex(years, fill_value=0.0)
        else:
            summary[name] = np.nan
    return summary


def _doubts(summary: pd.DataFrame, estimates: dict[int, YearEstimate]) -> Iterator[Notice]:
    if len(young := summary[summary["below_recruitment_fish"] > 0]):
        amounts = {
            "fish": float(young["below_recruitment_fish"].sum()),
            "landings_t": float(young["below_recruitment_t"].sum()),
        }
        yield Notice("below_recruitment_dropped", {"years": describe(young.index), **amounts})
    lone = pd.Series({year: e.on_lone_fish for year, e in estimates.items()}) / summary["landings_t"]
    for code, shares, limit in (
        ("much_borrowed", summary["borrowed"], MUCH_BORROWED),
        ("key_rests_on_lone_fish", lone, MUCH_ON_LONE_FISH),
    ):
        if len(high := shares[shares > limit]):
            yield Notice(code, {"years": describe(high.index), "largest_share": float(high.max())})
    far = {year: e for year, e in estimates.items() if e.aged_from_afar > MUCH_AGED_FROM_AFAR * e.numbers.sum()}
    if far:
        extent = {
            "largest_share": float(max(e.aged_from_afar / e.numbers.sum() for e in far.values())),
            "distance_cm": float(max(e.farthest_cm for e in far.values())),
        }
        yield Notice("key_borrows_far_lengths", {"years": describe(far), **extent})
