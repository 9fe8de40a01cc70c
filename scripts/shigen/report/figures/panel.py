"""One pair of axes. Everything drawn through it is recorded, so the workbook holds exactly what is shown."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.ticker import FuncFormatter, MaxNLocator, MultipleLocator

from shigen.report.figures import theme
from shigen.report.figures.ticks import draw_axis

_YEAR_STEPS = (1, 2, 5, 10, 20, 25, 50, 100, 200, 500)


class Panel:
    def __init__(self, axes: Axes, legend: dict[str, Any], size_mm: tuple[float, float]) -> None:
        self.axes, self._legend, self.size_mm = axes, legend, size_mm
        self.series: list[dict[str, Any]] = []
        self.title = self.x_label = self.y_label = ""
        self.twin: Panel | None = None
        self.has_colour_scale = False
        for axis in (axes.xaxis, axes.yaxis):
            axis.draw = partial(draw_axis, axis)  # type: ignore[method-assign]

    def line(self, x: Any, y: Any, label: str = "", colour: str = theme.BLUE, name: str = "", **style: Any) -> None:
        """`label` goes in the legend; `name` only names the series in the workbook."""
        self._keep(self.axes.plot(x, y, color=colour, **style)[0], label, name, x, y)

    def points(self, x: Any, y: Any, label: str = "", colour: str = theme.INK, name: str = "", **style: Any) -> None:
        self.line(x, y, label, colour, name, **{"linestyle": "none", "marker": "o", "markeredgewidth": 0.6, **style})

    def band(self, x: Any, lower: Any, upper: Any, label: str = "", colour: str = theme.BLUE, name: str = "") -> None:
        self._keep(
            self.axes.fill_between(x, lower, upper, color=colour, alpha=0.18, linewidth=0), label, name, x, lower, upper
        )

    def ranges(self, x: Any, lower: Any, upper: Any, name: str, colour: str = theme.GREY, width: float = 1.0) -> None:
        self._keep(self.axes.vlines(x, lower, upper, color=colour, linewidth=width), "", name, x, lower, upper)

    def bars(self, x: Any, heights: Mapping[str, Any], colours: Sequence[str] = (theme.BLUE,)) -> None:
        """Stacked. Each layer is one collection, as a patch for every bar is ten times slower."""
        x, base = np.asarray(x, dtype=float), np.zeros(len(x))
        for (label, height), colour in zip(heights.items(), colours, strict=True):
            top = base + np.nan_to_num(height)
            corners = np.array([(x - 0.4, base), (x - 0.4, top), (x + 0.4, top), (x + 0.4, base)]).transpose(2, 0, 1)
            self._keep(
                self.axes.add_collection(PolyCollection(list(corners), facecolors=colour, linewidths=0)),
                label,
                "",
                x,
                height,
            )
            base = top
        self.axes.autoscale_view()

    def areas(self, x: Any, heights: Mapping[str, Any], colours: Sequence[str]) -> None:
        layers = self.axes.stackplot(x, *heights.values(), colors=colours, linewidth=0)
        for layer, (label, height) in zip(layers, heights.items(), strict=True):
            self._keep(layer, label, "", x, height)

    def level(self, label: str = "", x: Any = None, y: Any = None, colour: str = theme.GREY, dashes: str = "-") -> None:
        """A line across the panel, at `x` or at `y`."""
        draw = self.axes.axvline if y is None else self.axes.axhline
        artist = draw(
            x if y is None else y, color=colour, linestyle=dashes, linewidth=1.1 if label else 0.6, zorder=1.5
        )
        if label:
            self._keep(artist, label, "", [x], [y])

    def note(self, x: float, y: float, text: str, offset: tuple[float, float] = (3, 3), **style: Any) -> None:
        self.axes.annotate(text, (x, y), offset, textcoords="offset points", fontsize=7, **style)

    def categories(self, names: Sequence[str], positions: Any = None) -> None:
        positions = np.arange(len(names)) if positions is None else positions
        room = self.size_mm[0] / (1.7 * max(map(len, names)) + 1.5)
        every = int(np.ceil(len(names) / max(room, 1)))
        first = (len(names) - 1) % every
        self.axes.set_xticks(positions[first::every], names[first::every])
        self.axes.set_xlim(positions[0] - 0.4, positions[-1] + 0.4)

    def second_axis(self) -> "Panel":
        self.twin = Panel(self.axes.twinx(), self._legend, self.size_mm)
        self.twin.axes.spines["right"].set_visible(True)
        return self.twin

    def colour_scale(self, colours: Any) -> None:
        self.has_colour_scale = True
        bar = self.axes.figure.colorbar(colours, self.axes.inset_axes((1.03, 0, 0.05, 1)), format=FuncFormatter(_tick))
        bar.outline.set_linewidth(0.4)

    def finish(
        self,
        x: str = "",
        y: str = "",
        title: str = "",
        years: bool = False,
        from_zero: str = "y",
        top: float | None = None,
    ) -> None:
        """Label the axes. `from_zero` names those that start at zero."""
        self.title, self.x_label, self.y_label = title, x, y
        axes, is_twin = self.axes, self.axes.spines["right"].get_visible()
        axes.set(xlabel=x, ylabel=y)
        if title:
            axes.set_title(
                title,
                fontsize=min(float(axes.xaxis.label.get_fontsize()), 5.2 * (self.size_mm[0] + 8) / text_width(title)),
            )
        axes.grid(not is_twin, axis="y")
        if "y" in from_zero:
            highest = axes.dataLim.y1 if np.isfinite(axes.dataLim.y1) and axes.dataLim.y1 > 0 else 1.0
            axes.set_ylim(0, top or 1.06 * highest)
        if "x" in from_zero:
            axes.set_xlim(left=0)
        axes.yaxis.set_major_locator(MaxNLocator(5, steps=[1, 2, 2.5, 5, 10]))
        axes.yaxis.set_major_formatter(FuncFormatter(_tick))
        if axes.get_xscale() == "linear" and axes.xaxis.isDefault_majloc and not is_twin:
            axes.xaxis.set_major_locator(
                MultipleLocator(year_step(*axes.get_xlim(), self.size_mm[0]))
                if years
                else MaxNLocator(max(int(self.size_mm[0] / 11), 3), steps=[1, 2, 5, 10])
            )
            axes.xaxis.set_major_formatter(FuncFormatter((lambda year, _: f"{year:.0f}") if years else _tick))

    def log_x(self) -> None:
        self.axes.set_xscale("log")
        low, high = np.log10(self.axes.get_xlim())
        steps = (1, 2, 5) if high - low < 2 else (1,)
        ticks = [step * 10.0**power for power in range(int(low) - 1, int(high) + 2) for step in steps]
        self.axes.set_xticks([tick for tick in ticks if low <= np.log10(tick) <= high])
        self.axes.minorticks_off()
        self.axes.xaxis.set_major_formatter(FuncFormatter(_tick))

    def _keep(self, artist: Any, label: str, name: str, x: Any, y: Any, upper: Any = None) -> None:
        if label:
            self._legend.setdefault(label, artist)
        self.series.append({"name": name or label, "x": np.asarray(x), "y": np.asarray(y), "upper": upper})


def year_step(first: float, last: float, width_mm: float) -> int:
    """Labels stand well apart, or just clear of each other where that would leave fewer than four."""
    airy, tight = (
        next((step for step in _YEAR_STEPS if step * width_mm >= gap_mm * (last - first)), _YEAR_STEPS[-1])
        for gap_mm in (11, 7.2)
    )
    return airy if last // airy - first // airy >= 4 else tight


def text_width(text: str) -> int:
    """In Latin letters; a Japanese character is as wide as two."""
    return sum(2 if ord(character) > 0x2E80 else 1 for character in text)


def _tick(value: float, _: object) -> str:
    return (f"{value:,.0f}" if abs(value) >= 1000 else f"{value:z.4g}").replace("-", "−")
