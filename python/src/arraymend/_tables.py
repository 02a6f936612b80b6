"""Arrays as the tables that the command reads, and its tables as arrays."""

import csv
import hashlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._errors import InputError

Table = dict[str, NDArray[Any]]

# The columns of a real matrix, by flag and width.
HEADINGS = {
    "layout": {1: "z", 2: "x,y", 3: "x,y,z"},
    "directions": {1: "theta_deg", 2: "theta_deg,phi_deg"},
    "probes": {3: "x,y,z"},
}


def numbers(name: str, value: object, kind: type = float) -> NDArray[Any]:
    """The value as an array of that kind, which loses no imaginary part."""
    try:
        array = np.asarray(value)
        if kind is complex or not np.iscomplexobj(array):
            return array.astype(kind)
    except (TypeError, ValueError):
        pass
    raise InputError(f"{name} must be an array of {'real ' if kind is float else ''}numbers.")


def vector(name: str, value: object, kind: type = float) -> NDArray[Any]:
    array = numbers(name, value, kind)
    if array.ndim != 1:
        raise InputError(f"{name} must have one dimension, not the shape {array.shape}.")
    return array


def coordinates(name: str, value: object) -> Table:
    """The named columns of a matrix with a row for each point."""
    array = numbers(name, value)
    matrix = array[:, np.newaxis] if array.ndim == 1 else array
    if matrix.ndim != 2 or matrix.shape[1] not in HEADINGS[name]:
        rows = " or ".join(f"({row})" for row in HEADINGS[name].values())
        raise InputError(f"{name} needs a row {rows} for each point, not the shape {array.shape}.")
    return dict(zip(HEADINGS[name][matrix.shape[1]].split(","), matrix.T, strict=True))


def parts(name: str, value: object) -> Table:
    array = vector(name, value, complex)
    return {"re": array.real, "im": array.imag}


def channels(value: object) -> Table:
    """A calibration, from each channel's complex gain."""
    gains = vector("calibration", value, complex)
    if not gains.all():
        raise InputError("calibration has a gain of 0: give that element as failed instead.")
    return {
        "element": np.arange(1, gains.size + 1),
        "gain_db": 20 * np.log10(np.abs(gains)),
        "phase_deg": np.degrees(np.angle(gains)),
    }


def write(name: str, table: Mapping[str, object], folder: Path) -> Path:
    """Named after its content, so that it replaces no table of an earlier call. NaN is empty."""
    columns = [vector(f"{name}['{key}']", column).tolist() for key, column in table.items()]
    if len({len(column) for column in columns}) > 1:
        sizes = ", ".join(f"{k} has {len(c)}" for k, c in zip(table, columns, strict=True))
        raise InputError(f"The columns of {name} differ in length: {sizes}.")
    # Only in a mask does an empty cell mean something. Elsewhere, NaN is for the command to refuse.
    missing = "" if name == "mask" else "NaN"
    rows = (
        ",".join(missing if np.isnan(cell) else f"{cell:.17g}" for cell in row)
        for row in zip(*columns, strict=True)
    )
    content = "\n".join([",".join(table), *rows, ""]).encode()
    file = folder / f"{name}-{hashlib.sha256(content).hexdigest()[:8]}.csv"
    folder.mkdir(parents=True, exist_ok=True)
    if not file.exists() or file.read_bytes() != content:
        file.write_bytes(content)
    return file


def read(file: Path) -> Table:
    """Its columns: numbers with NaN for an empty cell, or else text. Empty if there is no file."""
    if not file.exists():
        return {}
    with file.open(encoding="utf-8-sig", newline="") as stream:
        header, *rows = csv.reader(stream)
    return {name: _column(name, [row[n] for row in rows]) for n, name in enumerate(header)}


def _column(name: str, cells: list[str]) -> NDArray[Any]:
    if name not in ("failed", "note"):
        try:
            return np.array([float(cell or "nan") for cell in cells])
        except ValueError:
            pass
    return np.array(cells, dtype=str)
