"""Progress on stderr, where terminals and notebooks both show it."""

import queue
import re
import sys
import time

_SECONDS_BETWEEN = 0.25
_METER = re.compile(r"\d+ runs, \d+/s, (best .*)")


class Progress:
    """One line that is rewritten, with the program's notices above it."""

    def __init__(self, shown: bool) -> None:
        self._shown = shown
        self._rewrites = sys.stderr.isatty() or "ipykernel" in sys.modules
        self._heard: queue.SimpleQueue[str] = queue.SimpleQueue()
        self._runs = 0
        self._state = ""
        self._width = 0
        self._next = 0.0

    def hear(self, line: str) -> None:
        """Takes a line from any thread. A notebook shows only what its cell's thread prints."""
        self._heard.put(line)

    def count_run(self) -> None:
        self._runs += 1
        if time.monotonic() >= self._next:
            self._next = time.monotonic() + _SECONDS_BETWEEN
            self._print_notices()
            self._rewrite(f"{self._runs} runs scored{self._state}")

    def finish(self, succeeded: bool) -> None:
        """After a failure, the last notice is the exception's message."""
        if succeeded:
            self._print_notices()
        self._rewrite("")

    def _print_notices(self) -> None:
        while not self._heard.empty():
            line = self._heard.get()
            meter = _METER.fullmatch(line)
            if meter and self._rewrites:
                self._state = f", {meter[1]}"
            elif self._shown:
                self._rewrite("")
                print(line, file=sys.stderr, flush=True)

    def _rewrite(self, line: str) -> None:
        if self._shown and self._rewrites and (line or self._width):
            ending = "" if line else "\r"
            print("\r" + line.ljust(self._width), end=ending, file=sys.stderr, flush=True)
            self._width = len(line)
