"""The one Java process, and the messages to and from it."""

import atexit
import contextlib
import os
import shutil
import subprocess
import sys
import tempfile
import threading
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from urllib.parse import quote_plus, unquote_plus

from breather import _launch
from breather._errors import InputError, RunError

Listener = Callable[[str, list[str]], None]

_MARK = "@breather\t"

# Java gives a run 25 seconds for its checkpoints.
_PATIENCE = 30


class Java:
    """A process on pipes. It ends by itself when they close, however Python ends."""

    def __init__(self) -> None:
        self.working_folder = Path.cwd()
        self.scratch = Path(tempfile.mkdtemp(prefix="breather-"))
        try:
            # In a session of its own, it does not get the terminal's Ctrl-C.
            self._process = subprocess.Popen(
                _launch.command(self.scratch),
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.STDOUT,
                encoding="utf-8",
                errors="replace",
                start_new_session=True,
            )
        except BaseException:
            self.scratch.rmdir()
            raise

    def serves(self) -> bool:
        """Java cannot change its working folder, from which it finds the files that a config names."""
        return self._process.poll() is None and self.working_folder == Path.cwd()

    def ask(self, command: str, pairs: Iterable[tuple[str, str]], listener: Listener) -> None:
        """Returns when the answer is complete. Whatever interrupts that, such as Ctrl-C, ends the process."""
        words = [command, *(word for pair in pairs for word in pair)]
        try:
            kind, text = self._converse("\t".join(map(quote_plus, words)), listener)
        except BaseException:
            self.close()
            raise
        if kind != "done":
            raise (InputError if kind == "input-error" else RunError)(text.replace("--set: ", ""))

    def _converse(self, request: str, listener: Listener) -> tuple[str, str]:
        assert self._process.stdin and self._process.stdout
        # If it has died, its last words below say why.
        with contextlib.suppress(OSError):
            print(request, file=self._process.stdin, flush=True)
        for line in self._process.stdout:
            if line.startswith(_MARK):
                kind, *words = map(unquote_plus, line[len(_MARK) :].rstrip("\n").split("\t"))
                if kind in ("done", "input-error", "run-error"):
                    return kind, words[0]
                listener(kind, words)
            elif line.strip():
                print(line, end="", file=sys.stderr)
        raise RunError(f"Java ended with status {self._process.wait()}; check JAVA_OPTS and the free memory")

    def close(self) -> None:
        """Work with a result folder is saved first, unless this is interrupted too."""
        try:
            if self._process.stdin and not self._process.stdin.closed:
                with contextlib.suppress(subprocess.TimeoutExpired, OSError):
                    self._process.communicate(timeout=_PATIENCE)
        finally:
            self._process.kill()
            self._process.wait()
            shutil.rmtree(self.scratch, ignore_errors=True)

    def disown(self) -> None:
        """In a forked child, whose copy of the pipe would keep the parent's Java from ending."""
        if self._process.stdin and not self._process.stdin.closed:
            self._process.stdin.close()


_current: Java | None = None
_lock = threading.RLock()


@contextlib.contextmanager
def session() -> Iterator[tuple[Java, Path]]:
    """Java for the calling thread alone, with a folder that lasts as long."""
    global _current
    with _lock:
        if _current is None or not _current.serves():
            _close()
            _current = Java()
        folder = Path(tempfile.mkdtemp(dir=_current.scratch))
        try:
            yield _current, folder
        finally:
            shutil.rmtree(folder, ignore_errors=True)


@atexit.register
def _close() -> None:
    global _current
    if _current is not None:
        _current.close()
        _current = None


def _forget() -> None:
    global _current, _lock
    if _current is not None:
        _current.disown()
    _current, _lock = None, threading.RLock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget)
