"""What the tests that start real processes share."""

from __future__ import annotations

import os
import pty
import re
import select
import subprocess
import tempfile
import time
import unittest
from collections.abc import Callable
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
LAUNCHER = ROOT / "bin" / "wedderfast"
LIBRARY = ROOT / os.environ.get("CARGO_TARGET_DIR", "target") / "release" / "libwedderfast.so"
LOAD_PROBE = f'Read("{ROOT}/tst/probe/load.g");'

# Only a hang comes near this many seconds.
PATIENCE = 60

Finished = subprocess.CompletedProcess[str]


def setting(name: str) -> str:
    """A value that ./configure has found."""
    return str(re.findall(rf"^{name} = (.*)", (ROOT / "config.mk").read_text(), re.MULTILINE)[0])


def wait_until(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + PATIENCE
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError("the awaited event did not come")
        time.sleep(0.01)


class Case(unittest.TestCase):
    """A test with a folder of its own, outside the checkout."""

    maxDiff = None
    patience = PATIENCE

    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def call(self, *command: str | Path, **environment: str) -> Finished:
        return subprocess.run(
            command,
            cwd=self.folder,
            env={**os.environ, **environment},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            # GAP quotes the end of a file as the byte 255.
            errors="replace",
            timeout=self.patience,
            check=False,
        )

    def output(self, *command: str | Path, **environment: str) -> str:
        """What a command prints that must succeed, with nothing on stderr."""
        finished = self.call(*command, **environment)
        self.assertEqual((finished.returncode, finished.stderr), (0, ""), finished.stdout)
        return finished.stdout

    def write(self, name: str, text: str) -> Path:
        path = self.folder / name
        path.write_text(text)
        path.chmod(0o755)
        return path

    def script(self, text: str, *gap_options: str | Path, **environment: str) -> str:
        """What GAP code prints with the package loaded."""
        path = self.write("script.g", text)
        return self.output(LAUNCHER, path, "--", *gap_options, **environment)

    def assert_refused(self, finished: Finished, cause: str) -> None:
        """The command failed with one line that names the cause."""
        self.assertNotEqual(finished.returncode, 0)
        self.assertEqual(len(finished.stderr.splitlines()), 1, finished.stderr)
        self.assertIn(cause, finished.stderr)


class Terminal:
    """A command on a pseudo-terminal, where typing Ctrl-C sends a real SIGINT."""

    def __init__(self, case: Case, *command: str | Path) -> None:
        self.pid, self.keyboard = pty.fork()
        if self.pid == 0:
            try:
                os.chdir(case.folder)
                os.execve(command[0], command, {**os.environ, "TERM": "dumb"})
            finally:
                os._exit(127)
        self.screen = ""
        case.addCleanup(self.close)

    def type(self, keys: str) -> None:
        os.write(self.keyboard, keys.encode())

    def expect(self, pattern: str) -> str:
        """Everything up to the next match of `pattern`."""
        deadline = time.monotonic() + PATIENCE
        while not (match := re.search(pattern, self.screen)):
            if not select.select([self.keyboard], [], [], max(deadline - time.monotonic(), 0))[0]:
                raise TimeoutError(f"no {pattern!r} in {self.screen!r}")
            self.screen += os.read(self.keyboard, 4096).decode(errors="replace")
            # GAP colours its prompts and results.
            self.screen = re.sub(r"\x1b\[\d+m", "", self.screen)
        seen, self.screen = self.screen[: match.end()], self.screen[match.end() :]
        return seen

    def close(self) -> None:
        os.kill(self.pid, 9)
        os.waitpid(self.pid, 0)
        os.close(self.keyboard)
