"""The conditions on which FRA accepts a production model, and the fits that show what the shape decides."""

from dataclasses import replace

import numpy as np

from shigen.diagnostics.checklist import Check
from shigen.models.fit_checks import Diagnostics, shared_checks
from shigen.models.production.fit import ProductionFit, fit_production
from shigen.models.production.model import SHAPES
from shigen.models.refits import Refits, refit

BMSY_RANGE = (0.1, 0.9)
LARGEST_PROCESS_SHARE = 0.5


def production_checklist(fit: ProductionFit, diagnostics: Diagnostics) -> list[Check]:
    peak, share = float(fit.parameters["bmsy_over_capacity"].value), process_share(fit)
    return [
        *shared_checks(fit, diagnostics, ("biomass_over_bmsy", "f_over_fmsy")),
        Check("production_curve", BMSY_RANGE[0] <= peak <= BMSY_RANGE[1], peak, BMSY_RANGE[peak > 0.5]),
        Check("process_error", share <= LARGEST_PROCESS_SHARE, share, LARGEST_PROCESS_SHARE),
    ]


def process_share(fit: ProductionFit) -> float:
    """The squared process errors, over those and the squared changes in ln B that growth and fishing explain."""
    errors = fit.process_errors
    explained = np.diff(np.log(fit.series["biomass"].value)) - errors
    return float(errors @ errors / (errors @ errors + explained @ explained))


def compare_shapes(fit: ProductionFit) -> Refits[str]:
    """Under 'schaefer', 'fox' and 'free', with all else as in this fit."""

    def with_shape(name: str) -> ProductionFit:
        priors, fixed = dict(fit.model.priors), dict(fit.model.fixed)
        fixed.pop("shape", None)
        if name in SHAPES:
            priors.pop("shape", None)
            fixed["shape"] = SHAPES[name]
        return fit_production(fit.data, replace(fit.model, priors=priors, fixed=fixed))

    return refit(fit, [*SHAPES, "free"], with_shape)
