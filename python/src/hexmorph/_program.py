"""The hexmorph program as a child process that speaks lines of JSON."""

import contextlib
import itertools
import json
import os
import shutil
import subprocess
import threading
from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from types import TracebackType
from typing import Any

PathLike = str | os.PathLike[str]
Row = dict[str, Any]

_SECONDS_TO_SAVE = 5
_LINES_KEPT = 40
_USERS_MISTAKE = 2


class HexmorphError(Exception):
    """What hexmorph refused or could not do, in its own words."""


def find_launcher(launcher: PathLike | None) -> str:
    wanted = os.fspath(launcher or os.environ.get("HEXMORPH") or "hexmorph")
    found = shutil.which(os.path.expanduser(wanted))
    if found is None:
        raise HexmorphError(
            f"Cannot find the program {wanted!r}; put hexmorph's launcher on the PATH, "
            "or give its path in HEXMORPH or as launcher."
        )
    return os.path.abspath(found)


def _plain(value: Any) -> Any:
    """NumPy's numbers and arrays, as JSON knows them."""
    if hasattr(value, "tolist"):
        return value.tolist()
    raise HexmorphError(f"{value!r} is no number, text or list, so hexmorph cannot be given it.")


def _line(message: Mapping[str, Any]) -> bytes:
    return json.dumps(message, default=_plain).encode() + b"\n"


class Program:
    """One run of a command. Leaving its ``with`` block always ends the process."""

    def __init__(
        self,
        arguments: Sequence[str],
        launcher: PathLike | None,
        on_notice: Callable[[str], None] = lambda line: None,
    ) -> None:
        self._owner = os.getpid()
        # In a session of its own, so that Ctrl-C reaches it only through close.
        self._process = subprocess.Popen(
            [find_launcher(launcher), *arguments],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            start_new_session=True,
            env={**os.environ, "HEXMORPH_OWNER": str(self._owner)},  # It ends if we are killed.
        )
        assert self._process.stdin and self._process.stdout
        self._input = self._process.stdin
        self._output = self._process.stdout
        self._said: deque[str] = deque(maxlen=_LINES_KEPT)
        self._listener = threading.Thread(target=self._listen, args=(on_notice,), daemon=True)
        self._listener.start()

    def _listen(self, on_notice: Callable[[str], None]) -> None:
        assert self._process.stderr
        with self._process.stderr as errors:
            for line in errors:
                self._said.append(line.decode(errors="replace").rstrip())
                on_notice(self._said[-1])

    @property
    def is_alive(self) -> bool:
        return self._process.poll() is None

    def send(self, message: Mapping[str, Any]) -> None:
        self._write(_line(message))

    def exchange(self, requests: Sequence[Mapping[str, Any]]) -> list[bytes]:
        """Its answer to each. They are written meanwhile, or both pipes could fill up."""
        text = b"".join(map(_line, requests))
        threading.Thread(target=self._write, args=(text,), daemon=True).start()
        answers = list(itertools.islice(self.lines(), len(requests)))
        if len(answers) < len(requests):
            raise HexmorphError("hexmorph ended before it had answered.")
        return answers

    def _write(self, text: bytes) -> None:
        # If it has gone, reading finds that out, and why.
        with contextlib.suppress(BrokenPipeError, ValueError):
            self._input.write(text)
            self._input.flush()

    def lines(self) -> Iterator[bytes]:
        """What it prints, until it ends. A failure then raises its sentence."""
        for line in self._output:
            # A process that is stopped may leave half a line.
            if line.endswith(b"\n"):
                yield line
        code = self._process.wait()
        self._listener.join(_SECONDS_TO_SAVE)
        if code == _USERS_MISTAKE and self._said:
            raise HexmorphError(self._said[-1])
        if code != 0:
            raise HexmorphError("\n".join([f"hexmorph ended with code {code}.", *self._said]))

    def close(self) -> None:
        """Ends the process. On SIGTERM, a search first saves its study."""
        if self._owner != os.getpid():
            return
        try:
            self._process.terminate()
            self._process.wait(_SECONDS_TO_SAVE)
        except subprocess.TimeoutExpired:
            pass
        finally:
            self._process.kill()
            self._process.wait()
            self._output.close()
            with contextlib.suppress(BrokenPipeError):
                self._input.close()

    def __enter__(self) -> "Program":
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, _: TracebackType | None
    ) -> None:
        self.close()
