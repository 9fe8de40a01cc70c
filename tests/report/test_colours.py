"""Colours that stand side by side stay apart under colour blindness."""

from itertools import combinations

import numpy as np
import pytest
from matplotlib.colors import to_rgb

from shigen.report.figures import theme

# Machado, Oliveira and Fernandes (2009), at full severity, for linear RGB.
VISIONS = {
    "protanopia": [[0.152286, 1.052583, -0.204868], [0.114503, 0.786281, 0.099216], [-0.003882, -0.048116, 1.051998]],
    "deuteranopia": [[0.367322, 0.860646, -0.227968], [0.280085, 0.672501, 0.047413], [-0.011820, 0.042940, 0.968881]],
}


def seen(colour, vision):
    """In CIELAB."""
    linear = np.clip(np.array(VISIONS[vision]) @ np.array(to_rgb(colour)) ** 2.2, 0, 1)
    x, y, z = np.cbrt(np.array([[0.434, 0.376, 0.190], [0.213, 0.715, 0.072], [0.018, 0.109, 0.873]]) @ linear)
    return np.array([116 * y - 16, 500 * (x - y), 200 * (y - z)])


@pytest.mark.parametrize("vision", VISIONS)
@pytest.mark.parametrize("colours", [theme.CATEGORIES[:6], theme.ordered_colours(6)])
def test_series_can_be_told_apart(colours, vision):
    assert min(np.linalg.norm(seen(one, vision) - seen(other, vision)) for one, other in combinations(colours, 2)) > 10


def test_fras_three_levels_differ_in_dashes_too():
    assert len({dashes for _, dashes in theme.LEVELS.values()}) == 3
