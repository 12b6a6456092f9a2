"""Puts the GAP package into the wheel, where the GAP of passagemath looks for it.

`make wheel` names a finished, portable package in WEDDERFAST_STAGE. Otherwise pip has been given
the source, and the package is built for this machine alone.
"""

import os
import shutil
import subprocess
import sysconfig
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import (  # type: ignore[import-not-found]
    BuildHookInterface,
)


class GapPackage(BuildHookInterface):  # type: ignore[misc]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if stage := os.environ.get("WEDDERFAST_STAGE"):
            package, platform = Path(stage), "manylinux_2_17_x86_64"
        else:
            package = self.build_here()
            platform = sysconfig.get_platform().replace("-", "_").replace(".", "_")
        # The modules are GAP's, so any Python will do.
        build_data["tag"] = f"py3-none-{platform}"
        build_data["pure_python"] = False
        # Hatch takes licences from the root of the project alone.
        shutil.copy(package / "LICENSE.crates", self.root)
        self.metadata.core.license_files.append("LICENSE.crates")
        for path in package.iterdir():
            if path.name != "python":
                build_data["force_include"][str(path)] = f"gap/pkg/wedderfast/{path.name}"

    def build_here(self) -> Path:
        self.scratch = tempfile.TemporaryDirectory()
        package = Path(self.scratch.name) / "wedderfast"
        subprocess.run(["tools/stage", str(package)], cwd=self.root, check=True)
        return package
