"""Norm equations when PARI is missing, broken or slow."""

import os
import shutil
import signal
import time
from pathlib import Path

from harness import LAUNCHER, Case, Terminal, wait_until

# The faithful component of Q8 x C11 is split, but by no short sum of roots of unity.
CALL = "Length(WedderburnRepresentations(GroupRing(Rationals, SmallGroup(88, 10)){}))"
SCRIPT = f"""
    BreakOnError := false;
    Print(CALL_WITH_CATCH({{}} -> {CALL.format("")}, [])[1], " ");
    Print({CALL.format(" : minimal := false")});
"""


SLEEPER = "echo $$ >pid.new; mv pid.new pid; exec sleep 100"


class Pari(Case):
    def refusal(self, path: str, *options: str) -> str:
        """The error on this PATH, after which the option still gives an answer."""
        finished = self.call(LAUNCHER, *options, self.write("script.g", SCRIPT), PATH=path)
        self.assertEqual(finished.stdout, "false 10", finished.stderr)
        return finished.stderr.replace("\\\n", "")

    def with_gp(self, text: str) -> str:
        self.write("gp", f"#!/bin/sh\n{text}\n")
        return f"{self.folder}:{os.environ['PATH']}"

    def test_without_gp_the_error_says_what_to_install(self) -> None:
        names = {file.name for folder in os.get_exec_path() for file in Path(folder).glob("*")} - {
            "gp"
        }
        for name in names:
            if found := shutil.which(name):
                (self.folder / name).symlink_to(found)
        self.assertIn("install PARI/GP", self.refusal(str(self.folder)))

    def test_a_gp_that_reads_nothing_is_an_error(self) -> None:
        self.assertIn("gp gave no answer", self.refusal(self.with_gp("exit 1")))

    def test_a_wrong_solution_is_caught(self) -> None:
        self.assertIn("do not represent", self.refusal(self.with_gp("echo 2.15; echo 1 2 0 0 0")))

    def test_the_error_text_of_gp_is_passed_on(self) -> None:
        path = self.with_gp(f"sed '$s/.*/print(1 \\/ 0)/' | '{shutil.which('gp')}' \"$@\"")
        self.assertIn("impossible inverse", self.refusal(path))

    def test_an_old_gp_is_refused(self) -> None:
        path = self.with_gp("echo 2.9; echo 1 2 0 0 0")
        self.assertIn("PARI/GP 2.9 is too old", self.refusal(path))

    def test_the_time_limit_is_set_and_enforced(self) -> None:
        printed = self.refusal(self.with_gp(SLEEPER), "--pari-seconds", "1")
        self.assertIn("no solution in 1 s", printed)
        self.assertFalse(self.gp_runs())

    def test_it_is_an_external_condition(self) -> None:
        code = 'Print(PackageInfo("wedderfast")[1].Dependencies.ExternalConditions);'
        self.assertIn("PARI/GP 2.13", self.script(code))

    def gp_runs(self) -> bool:
        try:
            return (
                ") Z "
                not in Path(f"/proc/{int((self.folder / 'pid').read_text())}/stat").read_text()
            )
        except (FileNotFoundError, ProcessLookupError):
            return False

    def waiting_gap(self) -> Terminal:
        path = self.with_gp(SLEEPER)
        gap = Terminal(self, "/usr/bin/env", f"PATH={path}", LAUNCHER, "--", "-b", "-n")
        gap.expect("gap> ")
        gap.type("SetWedderfastThreads(2); StrongShodaPairs(SymmetricGroup(7));;\n")
        gap.type(CALL.format("") + ";\n")
        wait_until((self.folder / "pid").exists)
        return gap

    def test_gp_ends_with_a_killed_gap(self) -> None:
        gap = self.waiting_gap()
        self.assertTrue(self.gp_runs())
        os.kill(gap.pid, signal.SIGKILL)
        wait_until(lambda: not self.gp_runs())

    def test_signals_reach_no_thread_but_that_of_gap(self) -> None:
        gap = self.waiting_gap()
        others = [
            task for task in Path(f"/proc/{gap.pid}/task").iterdir() if task.name != str(gap.pid)
        ]
        self.assertTrue(others)
        for task in others:
            blocked = int((task / "status").read_text().split("SigBlk:")[1].split()[0], 16)
            for number in (signal.SIGINT, signal.SIGALRM, signal.SIGTERM, signal.SIGCHLD):
                self.assertTrue(blocked >> (number - 1) & 1)

    def test_ctrl_c_ends_gp(self) -> None:
        gap = self.waiting_gap()
        gap.type("\x03")
        pressed = time.monotonic()
        self.assertIn("user interrupt", gap.expect("brk> "))
        self.assertLess(time.monotonic() - pressed, 1)
        self.assertFalse(self.gp_runs())
