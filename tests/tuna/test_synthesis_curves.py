import numpy as np
import pytest
from pytest import approx

from shigen.recruitment.curves import from_steepness
from shigen.recruitment.synthesis_curves import ShapedRelation, shape_of

S0, R0 = 1200.0, 2.3e5
CURVES = {
    "beverton_holt": (0.7,),
    "flat_topped": (0.7,),
    "ricker": (1.4,),
    "ricker_power": (0.9, 1.3),
    "survival": (0.4, 2.0),
    "shepherd": (0.6, 1.5),
    "hockey_stick": (0.3, 0.1),
    "constant": (),
}


def relation(curve):
    return ShapedRelation.through(shape_of(curve, CURVES[curve], S0, R0), S0, R0)


@pytest.mark.parametrize("curve", CURVES)
def test_equilibrium_is_where_generations_settle(curve):
    own, per_recruit = relation(curve), np.random.default_rng(1).uniform(0.02, 1.2, 40) * S0 / R0
    spawners = np.full(40, S0 / 2)
    for _ in range(3000):
        spawners = (spawners + own.recruits(spawners) * per_recruit) / 2
    assert own.equilibrium(per_recruit) == approx(spawners, abs=1e-4 * S0)
    assert own.recruits(np.array([0, S0])) == approx([0, R0])


def test_curves_meet_their_definitions():
    spawners, usual = np.linspace(0, 2 * S0, 9), from_steepness(0.7, R0, S0 / R0)
    assert relation("beverton_holt").recruits(spawners) == approx(usual.recruits(spawners))
    assert relation("flat_topped").recruits(spawners) == approx(np.minimum(usual.recruits(spawners), R0))
    fifth = np.array(S0 / 5)
    assert relation("ricker_power").recruits(fifth) == approx(0.9 * R0)
    # Shepherd's steepness lies halfway from 0.2 to its ceiling.
    assert relation("shepherd").recruits(fifth) == approx((0.2 + 0.2**-0.5) / 2 * R0)
    # With no spawners to crowd them, young lose 40% of their unfished mortality.
    assert relation("survival").recruits(np.array(1e-6)) / 1e-3 == approx((R0 / 1e3 / S0) ** 0.6)
