"""Runs and searches Ishida's model of internalized morphogenesis.

The work is done by the hexmorph program, which is found by the argument ``launcher``, by the
environment variable ``HEXMORPH``, or on the ``PATH``.
"""

from ._draw import draw
from ._evaluate import Evaluator, run
from ._program import HexmorphError
from ._run import Run
from ._search import search
from ._study import Study

__all__ = ["Evaluator", "HexmorphError", "Run", "Study", "draw", "run", "search"]
