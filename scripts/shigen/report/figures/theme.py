"""One look for every figure."""

import matplotlib
import numpy as np
from matplotlib import font_manager
from matplotlib.colors import to_hex

from shigen.report import fonts

# Okabe and Ito's colours, which stay distinct under every common colour blindness.
BLUE, ORANGE, GREEN, RED, PURPLE, SKY, YELLOW = (
    "#0072B2",
    "#E69F00",
    "#009E73",
    "#D55E00",
    "#CC79A7",
    "#56B4E9",
    "#F0E442",
)
INK, GREY = "#1a1a1a", "#8a8a8a"
CATEGORIES = (BLUE, ORANGE, GREEN, RED, PURPLE, SKY, YELLOW, GREY)
DASHES = ("-", "--", "-.", ":")
# FRA's colours, the yellow darkened to show on the Kobe plot. Green and red alone would not tell the levels apart.
LEVELS = {"target": ("#00533E", "--"), "limit": ("#A87B00", "-."), "ban": ("#C73C2E", ":")}
KOBE = {"green": "#c5e5c8", "yellow": "#fdf3c2", "red": "#f1b3aa"}


def ordered_colours(count: int) -> list[str]:
    """For ages, peels and other things in order: they differ in lightness."""
    return [to_hex(colour) for colour in matplotlib.colormaps["viridis"](np.linspace(0.05, 0.9, count))]


def category_colours(count: int) -> list[str]:
    return list(CATEGORIES[:count]) if count <= len(CATEGORIES) else ordered_colours(count)


def apply(language: str) -> None:
    font_manager.fontManager.addfont(fonts.FILES["japanese"])
    families = ["STIXGeneral", "IPAexGothic"]
    matplotlib.rcdefaults()
    matplotlib.rcParams.update(
        {
            "font.family": families[::-1] if language == "ja" else families,
            "font.size": 8 if language == "ja" else 9,
            "text.parse_math": False,
            "pdf.fonttype": 42,
            "axes.titlesize": "medium",
            "axes.titlelocation": "left",
            "axes.titlepad": 4,
            "axes.titley": 1.0,
            "axes.linewidth": 0.6,
            "axes.spines.top": False,
            "axes.spines.right": False,
            "axes.axisbelow": True,
            "axes.xmargin": 0.02,
            "axes.labelpad": 3,
            "grid.color": "#e4e4e4",
            "grid.linewidth": 0.5,
            "lines.linewidth": 1.3,
            "lines.markersize": 3,
            "legend.frameon": False,
            "legend.columnspacing": 1.4,
            "legend.handletextpad": 0.5,
        }
    )
    matplotlib.rc("xtick", labelsize=7.5)
    matplotlib.rc("ytick", labelsize=7.5)
    matplotlib.rc("xtick.major", size=2.5, width=0.6, pad=2)
    matplotlib.rc("ytick.major", size=2.5, width=0.6, pad=2)
