"""Finds the ArrayMend command and runs it."""

import json
import os
import shutil
import subprocess
import warnings
from pathlib import Path
from typing import Any

from ._errors import ArrayMendError, ArrayMendWarning, InputError, NotInstalledError

BAD_INPUT = 2
WITH_RESULT = (0, 3)
USUAL_FOLDERS = ("~/arraymend", "/opt/arraymend", "/Applications/ArrayMend.app/Contents/Eclipse")
# From run, past the module of the commands, to the line that the user wrote.
CALLER = 4


def find_launcher() -> str:
    """The one that ARRAYMEND names, or else that on the PATH or in a usual folder."""
    if named := os.environ.get("ARRAYMEND"):
        place = Path(named).expanduser().absolute()
        if found := shutil.which(str(place)) or shutil.which("arraymend", path=place):
            return found
        raise NotInstalledError(f"ARRAYMEND is '{named}', which is not ArrayMend or its folder.")
    folders = [*os.get_exec_path(), *(str(Path(name).expanduser()) for name in USUAL_FOLDERS)]
    if found := shutil.which("arraymend", path=os.pathsep.join(folders)):
        return found
    raise NotInstalledError(
        "ArrayMend is not installed: this package only drives it. Unpack an archive of ArrayMend"
        " or clone its repository, then put that folder on the PATH, or name it in the"
        " environment variable ARRAYMEND."
    )


def run(arguments: list[str], inputs: Path) -> dict[str, Any]:
    """The command's JSON document. Messages lose the folder of the tables in `inputs`."""
    if os.name == "nt" and any(sign in word for word in arguments for sign in '"%&<>^|'):
        raise InputError('On Windows, a value cannot hold any of " % & < > ^ |.')
    process = subprocess.run(
        [find_launcher(), *arguments, "--json"],
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    lines = process.stderr.replace(f"{inputs}{os.sep}", "").splitlines()
    for line in lines:
        if line.startswith("warning: "):
            warnings.warn(line.removeprefix("warning: "), ArrayMendWarning, stacklevel=CALLER)
    if process.returncode in WITH_RESULT and process.stdout.lstrip().startswith("{"):
        document: dict[str, Any] = json.loads(process.stdout)
        return document
    first = next((n for n, line in enumerate(lines) if line.startswith("error: ")), 0)
    sentence = "\n".join(lines[first:]).removeprefix("error: ")
    kind = InputError if process.returncode == BAD_INPUT else ArrayMendError
    raise kind(sentence or f"ArrayMend ended with status {process.returncode} and no result.")
