"""Stock and recruitment: the pairs, and the model that the stock file asks for."""

import numpy as np

from shigen.core.errors import SettingError
from shigen.core.spans import describe
from shigen.recruitment.fit import Candidate
from shigen.recruitment.likelihood import Pairs
from shigen.recruitment.regimes import Periods
from shigen.recruitment.selection import RecruitmentModel
from shigen.results.advice import RECRUITS
from shigen.running.job import Job
from shigen.settings.stock_recruit import StockRecruitSettings


def load_pairs(job: Job, years: tuple[int, ...] | None, setting: str, exclude: tuple[int, ...] = ()) -> Pairs:
    """By default, every year whose parents are known and whose recruits the VPA estimated."""
    table = job.read(RECRUITS)
    paired = ~np.isnan(table["parent_biomass_t"])
    for key, wanted in ((setting, years or ()), ("stock_recruit.exclude", exclude)):
        outside = np.setdiff1d(wanted, table["year"][paired])
        if len(outside):
            known = describe(table["year"][paired])
            raise SettingError(key, f"{describe(outside)} lies outside the years with recruits and parents, {known}.")
    used = np.isin(table["year"], years) if years else paired & table["estimated"]
    used &= ~np.isin(table["year"], exclude)
    return Pairs(table["year"][used], table["parent_biomass_t"][used], table["wild"][used])


def load_recruitment_model(job: Job) -> tuple[RecruitmentModel, Pairs]:
    settings: StockRecruitSettings = job.setting("stock_recruit", StockRecruitSettings)
    regimes = settings.regimes
    model = RecruitmentModel(
        chosen=Candidate(settings.curve, settings.loss, settings.autocorrelation, settings.b, settings.gamma),
        averaged=tuple(
            Candidate(own.curve, own.loss, own.autocorrelation, gamma=own.gamma) for own in settings.average
        ),
        weights=tuple(own.weight for own in settings.average if own.weight is not None),
        periods=Periods(regimes.starts, regimes.differ) if regimes else None,
        future_regime=regimes.future - 1 if regimes and regimes.future else -1,
    )
    return model, load_pairs(job, settings.years, "stock_recruit.years", settings.exclude or ())
