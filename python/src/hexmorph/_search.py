"""hexmorph's search, with a fitness in Python."""

import json
import os
import tempfile
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, SupportsFloat

from ._options import options
from ._program import HexmorphError, PathLike, Program, Row
from ._progress import Progress
from ._request import Drawing, rows_of
from ._run import Run
from ._study import Study

Fitness = Callable[[Run], SupportsFloat | tuple[SupportsFloat, bool]]


def search(
    fitness: Fitness,
    *,
    out: PathLike,
    name: str = "python",
    cells: bool = True,
    frames: Iterable[int] | None = None,
    start: Drawing | None = None,
    walls: Drawing | None = None,
    progress: bool = True,
    launcher: PathLike | None = None,
    **more: Any,
) -> Study:
    """Searches for sets whose runs score high, or resumes the study in ``out``.

    ``fitness`` gives a run its score from 0 to 1, or a pair of that and whether it is a success.
    It sees the bodies at the steps of ``frames``, and with ``potentials=True`` their potentials.
    Further keywords are the options of ``hexmorph search``, as in ``runs=5000``, ``time="10m"``,
    ``set={"radius": 7}``, ``vary={"w": (0.3, 0.6)}``, ``from_="healer"``, ``invent=True`` and
    ``term=["neighbours"]``.
    """
    study = Study(out, launcher=launcher)
    # The fitness runs in this very process, so silence only means that it is slow or paused.
    given = {"scorer": name, "cells": cells, "out": study, "scorer_timeout": "365d", **more}
    with tempfile.TemporaryDirectory() as folder:
        given["frames"] = None if frames is None else ",".join(map(str, frames))
        given["start"] = _as_file(start, Path(folder, "start"))
        given["walls"] = _as_file(walls, Path(folder, "walls"))
        _score(fitness, ["search", *options(given)], launcher, Progress(progress))
    return study


def _as_file(cells: Drawing | None, file: Path) -> PathLike | None:
    if cells is None or isinstance(cells, str | os.PathLike):
        return cells
    file.write_text("\n".join(rows_of(file.name, cells)) + "\n")
    return file


def _score(
    fitness: Fitness, arguments: list[str], launcher: PathLike | None, meter: Progress
) -> None:
    succeeded = False
    try:
        with Program(arguments, launcher, meter.hear) as program:
            for line in program.lines():
                values = json.loads(line)
                number = values.pop("run")
                program.send({"run": number, **_verdict(fitness(Run(values)))})
                meter.count_run()
        succeeded = True
    finally:
        meter.finish(succeeded)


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
