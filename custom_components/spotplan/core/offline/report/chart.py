"""Panels above one another on one time axis, as an SVG drawing."""

from __future__ import annotations

import io
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import datetime, timedelta, tzinfo
from typing import Any

import matplotlib.style
import numpy as np
from matplotlib import dates
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from numpy.typing import ArrayLike, NDArray

from ..text.messages import printable

# Okabe and Ito's colours, which stay apart with colour blindness.
BLUE, ORANGE, GREEN, RED, PURPLE, SKY = (
    "#0072b2",
    "#e69f00",
    "#009e73",
    "#d55e00",
    "#cc79a7",
    "#56b4e9",
)
INK, GREY, PALE = "#1f2933", "#7b8794", "#e4e7eb"
PANEL_INCHES = 1.7

_STYLE = {
    # Names stay text: the browser sets them, in any script, and `$` starts no formula.
    "svg.fonttype": "none",
    "text.parse_math": False,
    "svg.hashsalt": "spotplan",
    "font.size": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.edgecolor": GREY,
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "axes.titlelocation": "left",
    "axes.titleweight": "bold",
    "axes.titlesize": 10,
    "grid.color": "#eef1f4",
    "lines.linewidth": 1.4,
    "legend.frameon": False,
}


class Chart:
    def __init__(self, edges: NDArray[np.float64], zone: tzinfo, panels: Sequence[float]) -> None:
        """`edges` are the slots' boundaries, and `panels` the height of each in inches."""
        self.edges = edges
        self._figure = Figure(figsize=(11, sum(panels) + 0.45 * len(panels)), layout="constrained")
        grid = self._figure.subplots(
            len(panels),
            sharex=True,
            squeeze=False,
            height_ratios=panels,
            gridspec_kw={"hspace": 0.07},
        )
        self._unused: list[Axes] = list(grid[:, 0])
        axis = self._unused[0].xaxis
        locator = dates.AutoDateLocator(tz=zone, minticks=5, maxticks=14)  # type: ignore[no-untyped-call]
        axis.set_major_locator(locator)
        axis.set_major_formatter(
            dates.ConciseDateFormatter(  # type: ignore[no-untyped-call]
                locator,
                tz=zone,
                formats=["%Y", "%b", "%d %b", "%H:%M", "%H:%M", "%H:%M:%S"],
                zero_formats=["", "%b %Y", "%d %b", "%a %d %b", "%H:%M", "%H:%M"],
                show_offset=False,
            )
        )
        self._unused[0].set_xlim(edges[0], edges[-1])

    def panel(self, title: str) -> Axes:
        axes = self._unused.pop(0)
        axes.set_title(title)
        axes.tick_params(labelbottom=True)
        return axes

    def steps(self, axes: Axes, values: ArrayLike, label: str, color: str, **style: Any) -> None:
        """One value for each slot, as a line or, with `fill`, an area."""
        heights = np.asarray(values)
        heights = np.append(heights, heights[-1])
        if style.pop("fill", False):
            axes.fill_between(
                self.edges, heights, step="post", label=label, color=color, linewidth=0, **style
            )
        else:
            axes.step(self.edges, heights, where="post", label=label, color=color, **style)

    def svg(self) -> str:
        for axes in self._figure.axes:
            handles, labels = axes.get_legend_handles_labels()
            if len(labels) > 1:
                axes.legend(
                    handles,
                    labels,
                    loc="upper left",
                    bbox_to_anchor=(1, 1),
                    ncols=1 + len(labels) // 8,
                )
        text = io.StringIO()
        blank = dict.fromkeys(("Creator", "Date", "Format", "Type"))
        self._figure.savefig(text, format="svg", metadata=blank)
        return "<svg" + text.getvalue().partition("<svg")[2]


@contextmanager
def drawing() -> Iterator[None]:
    """The same style whatever the user's own settings for matplotlib are."""
    with matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        yield


def position(when: datetime) -> float:
    """A time's place on the axis."""
    return float(dates.date2num(when))  # type: ignore[no-untyped-call]


def slot_edges(start: datetime, minutes: int, slots: int) -> NDArray[np.float64]:
    return position(start) + np.arange(slots + 1) * (timedelta(minutes=minutes) / timedelta(days=1))


def label(name: str, limit: int = 24) -> str:
    """A user's name, short enough for a chart; the tables have it in full."""
    name = printable(name)
    # A legend leaves out labels that start with an underscore.
    name = f" {name}" if name.startswith("_") else name
    return name if len(name) <= limit else f"{name[: limit - 9]}…{name[-8:]}"
