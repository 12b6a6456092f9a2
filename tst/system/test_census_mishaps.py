"""The census when processes die, groups fail and disks fill up."""

import os
import signal
import subprocess
import sys
from pathlib import Path

from bare import bare_machine
from harness import LAUNCHER, Case, setting, wait_until
from test_census import SWEEP, contents, lines

# Becomes GAP, which reads the given code just before the worker's own.
GAP_WITH = """#!/bin/bash
exec '{gap}' "${{@:1:$#-1}}" '{code}' "${{@: -1}}"
"""


class Mishaps(Case):
    def gap_with(self, on_group: str) -> str:
        """A GAP whose workers run `on_group` before they start on a group G."""
        code = self.write(
            "mishap.g",
            f"""WEDDERFAST.output.CensusFindings := CallFuncList(findings -> function(F, G)
                  {on_group}
                  return findings(F, G);
                end, [WEDDERFAST.output.CensusFindings]);""",
        )
        return str(self.write("gap", GAP_WITH.format(gap=setting("GAP"), code=code)))

    def test_a_killed_worker_and_a_killed_driver_leave_no_trace(self) -> None:
        self.output(*SWEEP, "--out", "calm")
        # Each worker stops at one group of the second chunk, and says who it is.
        gap = self.gap_with("""
            if IdGroup(G) = [16, 9] then
              LoadPackage("io", false);
              AppendTo("stalled", IO_getpid(), "\\n");
              Sleep(100);
            fi;""")
        stalled = self.write("stalled", "")
        driver = subprocess.Popen(
            [*SWEEP, "--out", "rough", "--jobs", "1", "--retries", "1"],
            cwd=self.folder,
            env={**os.environ, "WEDDERFAST_GAP": gap},
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        self.addCleanup(driver.wait)
        self.addCleanup(driver.kill)
        wait_until(lambda: stalled.read_text().count("\n") == 1)
        os.kill(int(stalled.read_text()), signal.SIGKILL)
        # The chunk is tried again, and this time the driver dies first.
        wait_until(lambda: stalled.read_text().count("\n") == 2)
        driver.kill()
        driver.wait()
        os.kill(int(stalled.read_text().split()[1]), signal.SIGKILL)

        first = self.folder / "rough" / "chunk-000001.jsonl"
        written = first.stat().st_mtime_ns
        self.assertFalse(first.with_name("chunk-000002.jsonl").exists())
        self.write("rough/.chunk-000002.jsonl.0.part", "as if killed while writing")
        self.output(*SWEEP, "--out", "rough")
        self.assertEqual(contents(self.folder / "rough"), contents(self.folder / "calm"))
        self.assertEqual(first.stat().st_mtime_ns, written)

    def test_a_worker_that_always_dies_costs_only_its_chunk(self) -> None:
        gap = self.gap_with("if IdGroup(G) = [16, 9] then ForceQuitGap(1); fi;")
        finished = self.call(*SWEEP, "--out", "out", "--retries", "0", WEDDERFAST_GAP=gap)
        self.assert_refused(finished, "missing chunks: 2;")
        self.assertEqual(len(lines(self.folder / "out")), 49)

    def test_without_gnu_parallel_a_dead_worker_is_tried_again(self) -> None:
        self.output(*SWEEP, "--out", "calm")
        gap = self.gap_with("""if IdGroup(G) = [16, 9] and not IsExistingFile("died") then
            PrintTo("died", ""); ForceQuitGap(1); fi;""")
        bare = {**bare_machine(self.folder, python3=Path(sys.executable)), "WEDDERFAST_GAP": gap}
        self.output(*SWEEP, "--out", "rough", "--retries", "1", **bare)
        self.assertTrue((self.folder / "died").exists())
        self.assertEqual(contents(self.folder / "rough"), contents(self.folder / "calm"))
        self.assert_refused(
            self.call(*SWEEP, "--out", "far", "--sshlogin", ":", **bare), "GNU parallel"
        )

    def test_a_failing_group_is_recorded(self) -> None:
        gap = self.gap_with('if IdGroup(G) = [8, 3] then Error("a \\"mishap\\""); fi;')
        finished = self.call(*SWEEP, "--out", "out", WEDDERFAST_GAP=gap)
        self.assert_refused(finished, "failed groups: 1;")
        found = lines(self.folder / "out")
        self.assertEqual(len(found), 74)
        self.assertIn('{"format":1,"id":[8,3],"error":"a \\"mishap\\""}', found)
        summary = self.call(LAUNCHER, "census", "--summary", "out")
        self.assertIn('SmallGroup(8,3): a "mishap"', summary.stdout)
        self.assert_refused(self.call(*SWEEP, "--out", "out"), "failed groups: 1;")

    def test_a_damaged_chunk_is_noticed(self) -> None:
        self.output(*SWEEP, "--out", "out", "--chunk", "1")
        os.truncate(self.folder / "out" / "chunk-000001.jsonl", 1000)
        self.assert_refused(self.call(LAUNCHER, "census", "--summary", "out"), "is damaged")

    def test_a_folder_that_cannot_be_made(self) -> None:
        self.write("file", "")
        self.assert_refused(self.call(*SWEEP, "--out", "file/out"), "cannot use the folder")

    def test_a_full_disk_and_then_a_read_only_one(self) -> None:
        if self.call("unshare", "--map-root-user", "--mount", "true").returncode != 0:
            self.skipTest("this system gives the test no file system of its own")
        self.output(*SWEEP, "--out", "before", "--chunk", "1")
        # The little file system exists for this shell alone.
        shell = """
            mkdir disk && mount -t tmpfs -o size=64k tmpfs disk && cp -r before disk/out || exit
            cat /dev/zero >disk/ballast 2>/dev/null
            "$@" --out disk/out; echo "status $?" >&2
            rm disk/ballast && mount -o remount,ro disk || exit
            "$@" --out disk/out; echo "status $?" >&2
            cp -r disk/out after
        """
        finished = self.call("unshare", "--map-root-user", "--mount", "sh", "-c", shell, "", *SWEEP)
        self.assertRegex(
            finished.stderr,
            r"^wedderfast census: cannot write disk/out/\S+: No space left on device\nstatus 2\n"
            r"wedderfast census: cannot write in disk/out\nstatus 2\n$",
        )
        self.assertEqual(contents(self.folder / "after"), contents(self.folder / "before"))
