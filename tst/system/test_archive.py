"""The binary archive, unpacked into a pkg folder on a machine without compilers."""

import os
import shutil
import sys
import tarfile
from pathlib import Path

from bare import VERSION, bare_machine
from harness import ROOT, Case, Finished, setting

ARCHIVE = ROOT / "dist" / f"wedderfast-{VERSION}-linux-x86_64.tar.gz"

MAIN_JOB = """
    LoadPackage("wedderfast", false);
    QG := GroupRing(Rationals, SmallGroup(48, 28));
    Print(List(WedderburnDecompositionInfo(QG), SchurIndex), " ",
          HELP_BOOK_INFO("wedderfast") <> fail, " ",
          WEDDERFAST.loading.OwnInfo.PortableModule, "\\n");
"""


ENTRY = """#include "shim.h"
const void * Init__Dynamic(void) { return wedderfast_module((Kernel){ .name = "UNUSED" }); }
"""


class Archive(Case):
    patience = 1200

    def conda_gap(self, version: str) -> Path:
        found = self.call(ROOT / "tools" / "conda-gap", version)
        self.assertEqual(found.returncode, 0, found.stderr)
        return Path(found.stdout.strip()) / "bin" / "gap"

    def unpack(self, gap: Path) -> None:
        self.user = bare_machine(self.folder, gap=gap, python3=Path(sys.executable))
        user_root = self.gap("Print(GAPInfo.UserGapRoot);", "-A").stdout
        with tarfile.open(ARCHIVE) as archive:
            archive.extractall(Path(user_root) / "pkg")
        self.package = Path(user_root) / "pkg" / f"wedderfast-{VERSION}"

    def gap(self, code: str, *options: str) -> Finished:
        script = self.write("script.g", code + 'Print("\\c");')
        quiet = ("-q", "-x", "500", "--quitonbreak", "--norepl")
        return self.call("gap", *quiet, *options, script, **self.user)

    def assert_runs(self) -> None:
        finished = self.gap(MAIN_JOB)
        self.assertRegex(
            finished.stdout,
            rf"\[ 1, 1, 1, 1, 1, 2, 2 \] true {self.package}/bin/portable/wedderfast.so\n$",
            finished.stderr,
        )

    def assert_unavailable(self) -> None:
        finished = self.gap('Print(LoadPackage("wedderfast", false));')
        self.assertEqual(finished.returncode, 0)
        self.assertIn("not built for this GAP", finished.stdout)
        self.assertRegex(finished.stdout, "fail$")

    def test_the_gap_tests_pass(self) -> None:
        version = os.environ.get("CONDA_GAP")
        self.unpack(self.conda_gap(version) if version else Path(setting("GAP")))
        self.assert_runs()
        finished = self.gap('ReadPackage("wedderfast", "tst/testall.g");', "-x", "80")
        self.assertEqual(finished.returncode, 0, finished.stdout + finished.stderr)
        self.assertRegex(finished.stdout, r"GAP tests: [1-9]\d* passed, 0 failed")

    def test_another_gap_takes_the_same_module(self) -> None:
        self.unpack(self.conda_gap("4.15.1"))
        self.assertEqual(len(list(self.package.rglob("*.so"))), 1)
        self.assert_runs()
        printed = self.call(self.package / "bin" / "wedderfast", "--latex", "C2", **self.user)
        self.assertEqual(printed.stdout, "2 \\mathbb{Q}\n", printed.stderr)

    def test_a_gap_that_the_module_does_not_fit_gets_a_message(self) -> None:
        self.unpack(Path(setting("GAP")))
        module = self.package / "bin" / "portable" / "wedderfast.so"
        self.assertIn("NOW", self.output("readelf", "--dynamic", module))
        module.write_text("as if for another processor")
        self.assert_unavailable()

        def build(name: str, right: str, wrong: str) -> None:
            """Puts the C side alone in the module's place, with one change."""
            source = Path(
                shutil.copytree(ROOT / "src/boundary", self.folder / "c", dirs_exist_ok=True)
            )
            self.assertIn(right, (source / name).read_text())
            (source / name).write_text((source / name).read_text().replace(right, wrong))
            entry = self.write("c/entry.c", ENTRY)
            flags = ("-shared", "-fPIC", "-D_GNU_SOURCE", "-Wl,-z,now")
            self.output("cc", *flags, "-o", module, *{entry, *source.glob("*.c")})

        build("module.h", "", "")
        self.assertRegex(
            self.gap('Print(IsString(TestPackageAvailability("wedderfast")));').stdout, "true$"
        )
        # As if GAP were newer, had another layout, or lacked a function.
        for change in (
            (
                "module.h",
                "OLDEST_KERNEL = 8, NEWEST_KERNEL = 11",
                "OLDEST_KERNEL = 6, NEWEST_KERNEL = 7",
            ),
            ("module.h", "const char * name;", "UInt new; const char * name;"),
            ("module.h", "Int (*initKernel)", "UInt new; Int (*initKernel)"),
            ("headerless.h", "UInt SyIsIntr(void);", 'UInt SyIsIntr(void) __asm__("Gone");'),
        ):
            with self.subTest(change):
                build(*change)
                self.assert_unavailable()
