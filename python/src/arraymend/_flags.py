"""Keywords as the command's flags."""

import cmath
import math
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from . import _tables
from ._errors import InputError

# What joins the two numbers of a pair. Any other flag takes a list.
JOINERS = {
    "attenuator": ":",
    "band": "..",
    "beamwidth": "x",
    "l_shaped": "x",
    "planar": "x",
    "spacing": "x",
    "steer": ":",
    "subarray": "x",
    "taper": ":",
    "triangular": "x",
}
TABLES = ("calibration", "element", "embedded_patterns", "layout", "mask", "measured", "weights")
NUMBERED = ("failed", "failed_columns", "failed_rows", "failed_subarrays")
REPEATED = ("plugins", "sbatch")


def arguments(flags: Mapping[str, object], inputs: Path) -> list[str]:
    """The words for the command line. Arrays that stand for files are written into `inputs`."""
    return [word for name, value in flags.items() for word in _words(name, value, inputs)]


def _words(name: str, value: Any, inputs: Path) -> list[str]:
    flag = "--" + name.replace("_", "-")
    if value is None or isinstance(value, bool | np.bool_):
        return [flag] if value else []
    if isinstance(value, str | os.PathLike):
        return [f"{flag}={os.fspath(value)}"]
    if name in TABLES:
        return [f"{flag}={_tables.write(name, _table(name, value), inputs)}"]
    if name in REPEATED:
        return [f"{flag}={item}" for item in value]
    if name in NUMBERED:
        value = _numbered(name, value)
    if isinstance(value, Mapping):
        items = [f"{key}={_setting(name, item)}" for key, item in value.items()]
    else:
        items = [":".join(map(_text, _listed(item))) for item in _listed(value)]
    return [f"{flag}={JOINERS.get(name, ',').join(items)}"] if items else []


def _table(name: str, value: Any) -> Mapping[str, object]:
    if hasattr(value, "keys"):
        return dict(value)
    if name == "layout":
        return _tables.coordinates(name, value)
    if name == "weights":
        return _tables.parts(name, value)
    if name == "calibration":
        return _tables.channels(value)
    raise InputError(f"{name} must be a file's name, or a mapping from headings to columns.")


def _numbered(name: str, value: Any) -> list[Any]:
    """Booleans flag the elements by place, and become their numbers."""
    items = _listed(value)
    if items and all(np.asarray(item).dtype == bool for item in items):
        items = list(np.flatnonzero(_tables.vector(name, items)) + 1)
    if any(np.ndim(item) for item in items):
        raise InputError(f"{name} must have one dimension.")
    return items


def _listed(value: Any) -> list[Any]:
    if isinstance(value, np.ndarray):
        return list(np.atleast_1d(value))
    return list(value) if isinstance(value, Iterable) and not isinstance(value, str) else [value]


def _setting(name: str, value: Any) -> str:
    if name == "stuck" and not isinstance(value, str):
        return f"{_text(abs(value))}@{_text(math.degrees(cmath.phase(value)))}"
    return _text(value)


def _text(value: Any) -> str:
    if isinstance(value, bool | np.bool_):
        return str(value).lower()
    if isinstance(value, float | np.floating):
        return np.format_float_positional(value, trim="-")
    return str(value)
