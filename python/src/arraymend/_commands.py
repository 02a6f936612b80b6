"""A function for each command."""

import os
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, TypeAlias, overload

import numpy as np
from numpy.typing import ArrayLike

from . import _flags, _process, _results, _tables
from ._errors import InputError
from ._results import Analysis, Correction, Diagnosis, Document, Sweep
from ._tables import Table

ArrayOrFile: TypeAlias = ArrayLike | os.PathLike[str]


@overload
def correct(
    positions: ArrayOrFile | None = None,
    *,
    failed: ArrayLike | None = None,
    beams: None = None,
    pattern: bool = False,
    **flags: object,
) -> Correction: ...


@overload
def correct(
    positions: ArrayOrFile | None = None,
    *,
    failed: ArrayLike | None = None,
    beams: ArrayOrFile,
    **flags: object,
) -> list[Correction]: ...


def correct(
    positions: ArrayOrFile | None = None,
    *,
    failed: ArrayLike | None = None,
    beams: ArrayOrFile | None = None,
    pattern: object = False,
    **flags: object,
) -> Correction | list[Correction]:
    """New weights for a damaged array. A missed goal is a result, with `goal_met` false.

    Args:
        positions: z of each element, or a row (x, y) or (x, y, z), or a layout's file. Leave it
            out to give a shape, such as ``linear=32`` or ``planar=(16, 16)``.
        failed: the dead elements' numbers, from 1, or a boolean for each element.
        beams: steering directions. The result is then a list, with a correction for each.
        pattern: whether to fill the result's `pattern`.
        flags: any other flag of ``arraymend correct``.

    Raises:
        InputError: the input was refused.
    """
    if beams is not None and pattern:
        raise InputError("pattern is for one beam: give steer in place of beams.")
    flags |= {"failed": failed, "beams": beams}
    wanted = ["pattern"] if pattern or flags.get("out") else []
    document, tables = _call("correct", positions, flags, wanted)
    if beams is not None:
        return [_results.correction(beam, {}) for beam in document["beams"]]
    return _results.correction(document, tables.get("pattern", {}))


def analyze(
    positions: ArrayOrFile | None = None,
    *,
    failed: ArrayLike | None = None,
    pattern: bool = False,
    **flags: object,
) -> Analysis:
    """The figures of an array as it is. The arguments are those of `correct`."""
    wanted = ["pattern"] if pattern or flags.get("out") else []
    document, tables = _call("analyze", positions, {"failed": failed, **flags}, wanted)
    return _results.analysis(document, tables.get("pattern", {}))


def diagnose(
    positions: ArrayOrFile | None = None,
    *,
    field: ArrayLike | None = None,
    directions: ArrayLike | None = None,
    probes: ArrayLike | None = None,
    **flags: object,
) -> Diagnosis:
    """Which elements failed, from a measured field.

    Args:
        positions: as for `correct`.
        field: the complex field of each sample. For levels without phase, or for a file, give
            ``measured`` in its place.
        directions: θ of each sample, or a row (θ, φ), in the far field.
        probes: in place of directions, a row (x, y, z) for each sample in the near field.
        flags: any other flag of ``arraymend diagnose``.
    """
    if any(given is not None for given in (field, directions, probes)):
        if field is None or (directions is None) == (probes is None) or "measured" in flags:
            raise InputError("Give field with either directions or probes, or measured alone.")
        if not np.iscomplexobj(field):
            raise InputError("field must be complex. Give levels without phase as measured.")
        name, points = ("directions", directions) if probes is None else ("probes", probes)
        flags["measured"] = _tables.coordinates(name, points) | _tables.parts("field", field)
    return _results.diagnosis(_call("diagnose", positions, flags, [])[0])


def sweep(positions: ArrayOrFile | None = None, **flags: object) -> Sweep:
    """Corrects many failure cases: ``failures=2``, or ``random=1000, rate=0.05``.

    With ``out``, the same call resumes a sweep that was cut short.
    """
    document, tables = _call("sweep", positions, flags, ["results", "lookup"])
    return _results.sweep(document, tables["results"], tables["lookup"])


def _call(
    command: str, positions: object, flags: dict[str, Any], tables: Sequence[str]
) -> tuple[Document, dict[str, Table]]:
    if positions is not None:
        if flags.get("layout") is not None:
            raise InputError("Give positions or layout, not both.")
        flags["layout"] = positions
    with TemporaryDirectory(prefix="arraymend-") as scratch:
        # A saved study or result names its tables, so those must outlive the call.
        kept = flags.get("save_study") or flags.get("out")
        inputs = Path(f"{Path(kept).resolve()}.inputs" if kept else scratch)
        if tables and not flags.get("out"):
            flags["out"] = Path(scratch, "out")
        document = _process.run([command, *_flags.arguments(flags, inputs)], inputs)
        return document, {name: _tables.read(Path(flags["out"], f"{name}.csv")) for name in tables}
