"""Draw an axis by moving one tick along it. matplotlib builds five artists for each: a quarter of a figure's time."""

from typing import Any

from matplotlib.axis import Axis
from matplotlib.transforms import Bbox


def draw_axis(axis: Any, renderer: Any) -> None:
    """As `Axis.draw` does, which is left the axes with minor ticks or an offset."""
    if not axis.get_visible():
        return
    places, formatter = axis.get_majorticklocs(), axis.get_major_formatter()
    labels = formatter.format_ticks(places)
    if formatter.get_offset() or len(axis.get_minorticklocs()) or not any(labels):
        Axis.draw(axis, renderer)
        return
    tick, boxes = axis.majorTicks[0], [axis.axes.bbox]
    low, high = sorted(axis.get_view_interval())
    slack = 1e-10 * (high - low)
    for place, label in zip(places, labels, strict=True):
        if low - slack <= place <= high + slack:
            tick.update_position(place)
            for text in (own for own in (tick.label1, tick.label2) if own.get_visible()):
                text.set_text(label)
                boxes += [text.get_window_extent(renderer)] if axis.get_label_text() else []
            tick.draw(renderer)
    taken, (x, y) = Bbox.union(boxes).padded(renderer.points_to_pixels(axis.labelpad)), axis.label.get_position()
    beside = {"bottom": (x, taken.y0), "top": (x, taken.y1), "left": (taken.x0, y), "right": (taken.x1, y)}
    axis.label.set_position(beside[axis.get_label_position()])
    axis.label.draw(renderer)
