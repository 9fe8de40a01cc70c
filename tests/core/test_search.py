import numpy as np
from numpy.testing import assert_allclose

from shigen.core.search import bisect, lowest, zoom


def test_bisect_finds_each_root_or_says_there_is_none():
    targets = np.array([2.0, 0.0, 27.0, 28.0, -1.0, np.nan])
    found = bisect(lambda x: x**3 - targets, np.zeros(6), np.full(6, 3.0))
    assert_allclose(found, [2 ** (1 / 3), 0, 3, np.nan, np.nan, np.nan], atol=1e-14)


def test_zoom_finds_a_corner_or_the_nearest_end():
    corners = np.array([0.3137, -1.0, 2.0])
    places, values = zoom(lambda x: np.abs(x - corners[:, None]), np.zeros(3), np.ones(3), 20)
    assert_allclose([places, values], [[0.3137, 0, 1], [0, 1, 1]], atol=1e-11)


def test_lowest_finds_the_deepest_dip_of_each_member():
    centres = np.array([1.7, 6.2])

    def rippled(x):
        away = x - centres[:, None, None]
        return 0.05 * away**2 - np.cos(4 * away)

    for keep in (None, 3):
        assert_allclose(lowest(rippled, np.linspace(0, 8, 33), 14, keep), [centres, [-1, -1]], atol=1e-6)
