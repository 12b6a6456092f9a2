"""pip's installation of the package, each time in a new virtual environment."""

from __future__ import annotations

import os
import sys
import zipfile
from pathlib import Path

from bare import VERSION, bare_machine
from harness import ROOT, Case

WHEEL = ROOT / "dist" / f"wedderfast-{VERSION}-py3-none-manylinux_2_17_x86_64.whl"
GAP = "passagemath-gap==10.8.13"
HERE = Path(__file__).resolve().parent

DECOMPOSE = 'import wedderfast; print(wedderfast.decompose("Q8").formula)'


class InEnvironment(Case):
    patience = 1200

    def setUp(self) -> None:
        super().setUp()
        self.output(sys.executable, "-m", "venv", "venv")
        self.bin = self.folder / "venv" / "bin"
        self.user = bare_machine(self.folder)
        self.user["PATH"] = f"{self.bin}:{self.user['PATH']}"
        self.user |= {"DOT_SAGE": str(self.folder / "sage"), "XDG_CACHE_HOME": str(self.folder)}

    def install(self, *packages: str | Path, path: str | None = None) -> None:
        pip = (self.bin / "pip", "install", "--quiet", "--no-compile")
        finished = self.call(*pip, *packages, PATH=path or self.user["PATH"], MAKEFLAGS="")
        self.assertEqual(finished.returncode, 0, finished.stderr)

    def succeed(self, *command: str | Path) -> str:
        finished = self.call(*command, **self.user)
        self.assertEqual(finished.returncode, 0, finished.stdout + finished.stderr)
        return finished.stdout


class Wheel(InEnvironment):
    def test_it_is_the_whole_installation(self) -> None:
        self.install(WHEEL)
        alone = self.call("python", "-c", DECOMPOSE, **self.user)
        self.assertIn("pip install passagemath-gap", alone.stderr.splitlines()[-1])

        self.install(GAP)
        with self.subTest("from GAP's prompt"):
            code = """LoadPackage("wedderfast", false);;
                Print(Length(StrongShodaPairs(SmallGroup(48, 28))), " ",
                      HELP_BOOK_INFO("wedderfast") <> fail, "\\n"); QUIT;"""
            self.assertRegex(self.succeed("sage", "-gap", "-q", "-c", code), "5 true\n$")
        with self.subTest("from libgap"):
            code = """from passagemath_gap import libgap; libgap.LoadPackage("wedderfast")
print(libgap.WedderfastThreads() > 0)"""
            self.assertEqual(self.succeed("python", "-c", code), "True\n")
        with self.subTest("the command is quiet, and runs scripts"):
            self.assertEqual(
                self.output("wedderfast", "--latex", "C2", **self.user), "2 \\mathbb{Q}\n"
            )
            script = self.write("script.g", "Print(Length(StrongShodaPairs(SmallGroup(48, 28))));")
            self.assertEqual(self.output("wedderfast", script, **self.user), "5")
        self.install("cvxpy", "sympy")
        with self.subTest("symmetry-adapted bases"):
            self.succeed("python", "-B", HERE / "inside_symmetry.py")
        with self.subTest("the interface and the command"):
            self.output("cc", "-shared", "-fPIC", "-o", "jumping_host.so", HERE / "jumping_host.c")
            self.succeed("python", "-B", HERE / "inside_wheel.py")

    def test_auditwheel_confirms_the_tag(self) -> None:
        self.install("auditwheel")
        report = " ".join(self.output(self.bin / "auditwheel", "show", WHEEL).split())
        self.assertIn('the following platform tag: "manylinux_2_17_x86_64"', report)

    def test_the_metadata_has_the_licences_of_the_crates(self) -> None:
        info = zipfile.Path(WHEEL, f"wedderfast-{VERSION}.dist-info/")
        metadata = (info / "METADATA").read_text("utf-8")
        self.assertRegex(metadata, "License-Expression: GPL-2.0-or-later AND .*MIT")
        self.assertIn("License-File: LICENSE.crates", metadata)
        self.assertIn("==== rayon-", (info / "licenses" / "LICENSE.crates").read_text("utf-8"))


class FromGit(InEnvironment):
    def test_pip_builds_it(self) -> None:
        self.output("git", "clone", "--quiet", "--bare", ROOT, "wedderfast.git")
        self.install(GAP, f"git+file://{self.folder}/wedderfast.git", path=os.environ["PATH"])
        self.assertEqual(self.succeed("python", "-c", DECOMPOSE), "4 Q + H(Q)\n")
        self.assertEqual(self.succeed("wedderfast", "--latex", "C2"), "2 \\mathbb{Q}\n")


class QLDPC(InEnvironment):
    def test_its_idempotents_are_ours(self) -> None:
        self.install(WHEEL, GAP, "qldpc==0.4.1")
        print(self.succeed("python", "-B", HERE / "inside_qldpc.py"))
