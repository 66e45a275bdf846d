"""Single runs, through a process that is kept for the next."""

import json
import os
import threading
import weakref
from collections.abc import Iterable
from types import TracebackType
from typing import Any

from ._options import options
from ._program import HexmorphError, PathLike, Program, Row, find_launcher
from ._request import Drawing, Settings, request
from ._run import Run


class Evaluator:
    """A running ``hexmorph evaluate``. Further keywords are that command's options.

    Its process ends when it is closed or dropped. A copy, or a forked one, starts its own.
    """

    def __init__(self, *, cells: bool = True, launcher: PathLike | None = None, **more: Any):
        self._drawn = {name: more.pop(name, None) for name in ("start", "walls")}
        self._arguments = ["evaluate", *options({"cells": cells, **more})]
        self._launcher = find_launcher(launcher)
        self._begin()

    def _begin(self) -> None:
        self._program: Program | None = None
        self._turn = threading.RLock()
        self._owner = os.getpid()

    def __getstate__(self) -> Row:
        return {name: getattr(self, name) for name in ("_drawn", "_arguments", "_launcher")}

    def __setstate__(self, state: Row) -> None:
        vars(self).update(state)
        self._begin()

    def run(
        self,
        settings: Settings = "",
        *,
        seed: int | None = None,
        steps: int | None = None,
        frames: Iterable[int] | None = None,
        potentials: bool | None = None,
        start: Drawing | None = None,
        walls: Drawing | None = None,
    ) -> Run:
        """Makes one run. The arguments are those of :func:`hexmorph.run`."""
        given = {"start": start, "walls": walls}
        drawn = self._drawn | {name: cells for name, cells in given.items() if cells is not None}
        asked = request(
            settings, seed=seed, steps=steps, frames=frames, potentials=potentials, **drawn
        )
        return self._exchange([asked])[0]

    def repeat(
        self, settings: Settings, seeds: Iterable[int], *, steps: int | None = None
    ) -> list[Run]:
        """Runs one set on several seeds, in parallel."""
        asked = request(settings, steps=steps, **self._drawn)
        return self._exchange([asked | {"seed": seed} for seed in seeds])

    def _exchange(self, requests: list[Row]) -> list[Run]:
        if self._owner != os.getpid():
            self._begin()  # A forked process must not speak through its parent's pipes.
        with self._turn:
            if self._program is None or not self._program.is_alive:
                self.close()
                self._program = Program(self._arguments, self._launcher)
                self._end = weakref.finalize(self, self._program.close)
            try:
                answers = self._program.exchange(requests)
            except BaseException:
                self.close()  # Its next answer would be to a request that was given up.
                raise
        return [_run(json.loads(line)) for line in answers]

    def close(self) -> None:
        """Ends the process. A later run starts another."""
        with self._turn:
            if self._program is not None:
                self._program = None
                self._end()

    def __enter__(self) -> "Evaluator":
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, _: TracebackType | None
    ) -> None:
        self.close()


def _run(answer: Row) -> Run:
    if "error" in answer:
        raise HexmorphError(answer["error"])
    del answer["id"]
    return Run(answer)


_shared: dict[tuple[str, str | None], Evaluator] = {}


def run(
    settings: Settings = "",
    *,
    seed: int | None = None,
    steps: int | None = None,
    frames: Iterable[int] | None = None,
    potentials: bool | None = None,
    start: Drawing | None = None,
    walls: Drawing | None = None,
    objective: str | None = None,
    launcher: PathLike | None = None,
) -> Run:
    """Makes one run. Only the first call waits for Java to start.

    ``settings`` is text such as ``"w=0.46 G=1.3"``, ``"healer latency=0.1"`` or ``"study@1"``, or a
    mapping such as a row of a study. ``frames`` lists the steps whose bodies are wanted. ``start``
    is a first body and ``walls`` are cells that cannot live, each as an array or a file.
    """
    key = (find_launcher(launcher), objective)
    return _shared.setdefault(key, Evaluator(objective=objective, launcher=launcher)).run(
        settings,
        seed=seed,
        steps=steps,
        frames=frames,
        potentials=potentials,
        start=start,
        walls=walls,
    )
