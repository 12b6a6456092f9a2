"""The last commit, installed as GAP users do it, in a temporary home."""

import functools
import http.server
import os
import subprocess
import threading
from pathlib import Path

from bare import VERSION
from harness import ROOT, Case, setting

ARCHIVE = f"wedderfast-{VERSION}.tar.gz"
# The three ways share the compiled dependencies.
BUILD = ROOT / "target" / "install"

MAIN_JOB = """
    LoadPackage("wedderfast", false);
    Print(PackageInfo("wedderfast")[1].InstallationPath, "\\n");
    G := SmallGroup(48, 28);
    Print(Length(StrongShodaPairs(G)), " ",
          Length(WedderburnDecompositionInfo(GroupRing(Rationals, G))), " ",
          HELP_BOOK_INFO("wedderfast") <> fail, "\\n");
"""


class QuietHandler(http.server.SimpleHTTPRequestHandler):
    def log_message(self, format: str, *args: object) -> None:
        pass


class Install(Case):
    patience = 900

    @classmethod
    def setUpClass(cls) -> None:
        # Cargo goes by dates, and would take an earlier build for that of an archive.
        clean = ["cargo", "clean", "--quiet", "--release", "--package", "wedderfast"]
        subprocess.run([*clean, "--target-dir", str(BUILD)], cwd=ROOT, check=True)

    def setUp(self) -> None:
        super().setUp()
        home = Path.home()
        self.home = {
            "HOME": str(self.folder),
            "CARGO_HOME": os.environ.get("CARGO_HOME", str(home / ".cargo")),
            "RUSTUP_HOME": os.environ.get("RUSTUP_HOME", str(home / ".rustup")),
            "CARGO_TARGET_DIR": str(BUILD),
            # Each way compiles anew, and what is tested is not the speed.
            "CARGO_PROFILE_RELEASE_OPT_LEVEL": "0",
            "MAKEFLAGS": "",
            "no_proxy": "127.0.0.1," + os.environ.get("no_proxy", ""),  # noqa: SIM112
        }
        self.packages = Path(self.gap('Print(GAPInfo.UserGapRoot, "\\n");').strip()) / "pkg"
        self.packages.mkdir(parents=True, exist_ok=True)

    def gap(self, code: str) -> str:
        script = self.write("script.g", code)
        options = ("-q", "-x", "500", "--quitonbreak", "--norepl")
        return self.output(setting("GAP"), *options, script, **self.home)

    def succeed(self, *command: str | Path) -> None:
        finished = self.call(*command, **self.home)
        self.assertEqual(finished.returncode, 0, finished.stderr)

    def install_package(self, url: str) -> None:
        pypi = self.call(ROOT / "tools" / "pypi-gap", "--root").stdout.strip()
        (self.packages / "packagemanager").symlink_to(f"{pypi}/pkg/packagemanager")
        printed = self.gap(f"""
            LoadPackage("packagemanager", false);
            Print(InstallPackage("{url}", false), "\\n");
        """)
        self.assertEqual(printed.splitlines()[-1], "true", printed)

    def assert_runs(self) -> None:
        path, answers = self.gap(MAIN_JOB).splitlines()
        self.assertTrue(Path(path).is_relative_to(self.packages), path)
        self.assertEqual(answers, "5 7 true")

    def test_the_archive_is_a_valid_package(self) -> None:
        self.succeed("tar", "-xf", ROOT / ARCHIVE)
        info = self.folder / f"wedderfast-{VERSION}" / "PackageInfo.g"
        self.assertEqual(self.gap(f'Print(ValidatePackageInfo("{info}"), "\\n");'), "true\n")

    def test_clone_and_make(self) -> None:
        self.succeed("git", "clone", ROOT, self.packages / "wedderfast")
        self.succeed("make", "-C", self.packages / "wedderfast")
        self.assert_runs()

    def test_package_manager_from_git(self) -> None:
        self.succeed("git", "clone", "--bare", ROOT, "wedderfast.git")
        self.install_package(f"file://{self.folder}/wedderfast.git")
        self.assert_runs()

    def test_package_manager_from_the_archive(self) -> None:

        served = self.folder / "served"
        served.mkdir()
        (served / ARCHIVE).symlink_to(ROOT / ARCHIVE)
        handler = functools.partial(QuietHandler, directory=str(served))
        with http.server.HTTPServer(("127.0.0.1", 0), handler) as server:
            threading.Thread(target=server.serve_forever).start()
            try:
                self.install_package(f"http://127.0.0.1:{server.server_port}/{ARCHIVE}")
            finally:
                server.shutdown()
        self.assert_runs()
