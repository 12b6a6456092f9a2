"""A user's machine without compilers, for the tests of the binary releases."""

import re
import shutil
from pathlib import Path

from harness import ROOT

VERSION = re.findall(r'  Version := "(.*)"', (ROOT / "gap" / "PackageInfo.g").read_text())[0]

# All that is on its PATH: no compiler, no Rust, no make and no GNU parallel.
PROGRAMS = "basename bash cat dirname env grep less readlink rm sed sh sleep uname"


def bare_machine(folder: Path, **programs: Path) -> dict[str, str]:
    """An environment with a new home in `folder`, and with `programs` on the PATH."""
    path = folder / "path"
    path.mkdir()
    usual = {name: Path(found) for name in PROGRAMS.split() if (found := shutil.which(name))}
    for name, program in {**usual, **programs}.items():
        # A link would mislead a program that looks for its files beside itself.
        (path / name).write_text(f"#!/bin/sh\nexec '{program}' \"$@\"\n")
        (path / name).chmod(0o755)
    return {"WEDDERFAST_GAP": "", "HOME": str(folder), "PATH": str(path), "PYTHONPATH": ""}
