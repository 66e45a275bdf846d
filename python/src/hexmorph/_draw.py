"""Bodies as hexagons."""

from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from ._program import HexmorphError

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_ROW_HEIGHT = np.sqrt(3) / 2
_ANGLES = np.radians(np.arange(30, 390, 60))
_CORNERS = np.column_stack([np.cos(_ANGLES), np.sin(_ANGLES)]) / np.sqrt(3)


def draw(body: ArrayLike, ax: "Axes | None" = None, **style: Any) -> "Axes":
    """Draws a body on matplotlib's axes, which then fit it. Further keywords style the cells."""
    try:
        from matplotlib import collections, pyplot
    except ImportError:
        raise HexmorphError("Drawing needs matplotlib: pip install matplotlib.") from None
    if np.ndim(body) != 2:
        raise HexmorphError("draw takes one body, such as run.body or run.frames[0].")
    rows, columns = np.nonzero(np.asarray(body))
    centres = np.column_stack([columns + rows % 2 / 2, rows * _ROW_HEIGHT])
    cells = collections.PolyCollection(
        list(centres[:, np.newaxis] + _CORNERS), facecolor="#0b7a66", linewidth=0
    )
    cells.set(**style)
    axes = ax or pyplot.gca()
    axes.add_collection(cells)
    axes.autoscale_view()
    axes.set_aspect("equal")
    axes.yaxis.set_inverted(True)
    axes.set_axis_off()
    return axes
