"""The first call in a clone with nothing built. Stand-ins play apt-get and cargo."""

import os
import shutil
from pathlib import Path

from harness import LIBRARY, ROOT, Case, setting


class FirstCall(Case):
    def clone(self, name: str) -> Path:
        """Returns the launcher of a new copy."""
        unwanted = shutil.ignore_patterns(".*", "target", "*.so", "config.mk", "mathjax")
        return Path(shutil.copytree(ROOT, self.folder / name, ignore=unwanted)) / "bin/wedderfast"

    def test_a_clone_is_set_up_and_built_once(self) -> None:
        launcher = self.clone("clone")
        (self.folder / "fake").mkdir()
        for name, text in {
            "dpkg-query": '[ "$4" = parallel ] || echo installed',
            "apt-get": 'echo "apt-get $1"',
            "sudo": 'exec "$@"',
            "cargo": 'echo cargo 1.999.0; [ "$1" = build ] || exit 0\n'
            f"mkdir -p target/release && ln -s '{LIBRARY}' target/release",
        }.items():
            self.write(f"fake/{name}", f"#!/bin/sh\n{text}\n")
        fakes = {
            "PATH": f"{self.folder}/fake:{os.environ['PATH']}",
            "CARGO": "cargo",
            "CARGO_TARGET_DIR": "target",
            "MAKEFLAGS": "",
            "WEDDERFAST_GAP": setting("GAP"),
        }
        first = self.call(launcher, "--latex", "C2", **fakes)
        self.assertEqual((first.returncode, first.stdout), (0, "2 \\mathbb{Q}\n"), first.stderr)
        self.assertIn("with apt-get: parallel\napt-get update\napt-get install\n", first.stderr)
        self.assertEqual(self.output(launcher, "--latex", "C2", **fakes), first.stdout)

    def test_an_installed_package_and_a_worker_get_a_message(self) -> None:
        self.assert_refused(self.call(self.clone("pkg/wedderfast"), "C2"), "installed package")
        launcher = self.clone("clone")
        self.assert_refused(self.call(launcher, "census-chunk", "Q", "1=1:1..1"), "worker")
        chunk = ("census", "--orders", "1", "--out", "out", "--chunk", "1")
        self.assert_refused(self.call(launcher, *chunk), "worker")
        self.assertIn("usage", self.output(launcher, "--help"))

    def test_a_folder_that_cannot_be_written(self) -> None:
        if self.call("unshare", "--map-root-user", "--mount", "true").returncode != 0:
            self.skipTest("this system gives the test no file system of its own")
        self.clone("clone")
        shell = "mount --bind -o ro clone clone && clone/bin/wedderfast C2"
        finished = self.call("unshare", "--map-root-user", "--mount", "sh", "-c", shell)
        self.assert_refused(finished, "cannot be written")
