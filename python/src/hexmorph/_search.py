"""hexmorph's search, with a fitness in Python."""

import json
from collections.abc import Callable
from typing import Any, SupportsFloat

from ._options import options
from ._program import HexmorphError, PathLike, Program, Row
from ._progress import Progress
from ._run import Run
from ._study import Study

Fitness = Callable[[Run], SupportsFloat | tuple[SupportsFloat, bool]]


def search(
    fitness: Fitness,
    *,
    out: PathLike,
    name: str = "python",
    cells: bool = True,
    progress: bool = True,
    launcher: PathLike | None = None,
    **more: Any,
) -> Study:
    """Searches for sets whose runs score high, or resumes the study in ``out``.

    ``fitness`` gives a run its score from 0 to 1, or a pair of that and whether it is a success.
    The study knows it by ``name`` alone, so change that or ``out`` when you change its meaning.
    Further keywords are the options of ``hexmorph search``, as in ``runs=5000``, ``time="10m"``,
    ``set={"radius": 7}``, ``vary={"w": (0.3, 0.6)}`` and ``from_="healer"``.
    """
    study = Study(out, launcher=launcher)
    # The fitness runs in this very process, so silence only means that it is slow or paused.
    given = {"scorer": name, "cells": cells, "out": study, "scorer_timeout": "365d", **more}
    meter = Progress(progress)
    succeeded = False
    try:
        with Program(["search", *options(given)], launcher, meter.hear) as program:
            for line in program.lines():
                values = json.loads(line)
                number = values.pop("run")
                program.send({"run": number, **_verdict(fitness(Run(values)))})
                meter.count_run()
        succeeded = True
    finally:
        meter.finish(succeeded)
    return study


def _verdict(answer: Any) -> Row:
    try:
        if isinstance(answer, tuple):
            score, success = answer
            return {"score": float(score), "success": bool(success)}
        return {"score": float(answer)}
    except (TypeError, ValueError):
        raise HexmorphError(
            f"The fitness gave {answer!r}, but must give a score from 0 to 1, "
            "or a pair of a score and a success; the study is saved."
        ) from None
