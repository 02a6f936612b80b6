"""The commands' documents, with numpy arrays for their lists."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._tables import Table

Document = dict[str, Any]


@dataclass(frozen=True, eq=False)
class State:
    """An array's weights and figures. A figure that does not exist is None."""

    weights: NDArray[np.complex128] = field(repr=False)
    sll_db: float | None
    mask_db: float | None
    fnbw_deg: float | None
    hpbw_deg: float | None
    directivity_dbi: float | None
    eirp_db: float | None
    efficiency_db: float | None
    margin_db: float | None
    document: Document = field(repr=False)
    """Every field of the state, under its name in the JSON."""


@dataclass(frozen=True, eq=False)
class Analysis:
    """An array as it was built, and as it is."""

    positions: NDArray[np.float64] = field(repr=False)
    """A row (x, y, z) for each element, in wavelengths."""
    failed: NDArray[np.int64]
    """The dead elements, numbered from 1."""
    healthy: State
    damaged: State
    pattern: Table = field(repr=False)
    """The columns of pattern.csv, if `pattern` or `out` was given."""
    document: Document = field(repr=False)


@dataclass(frozen=True, eq=False)
class Correction(Analysis):
    """New weights. Look at `goal_met` before you load them."""

    corrected: State | None
    """None where no weights keep the constraints."""
    goal_met: bool
    shortfalls: list[str]
    bound_db: float | None
    """A mask level that no weights pass, where one is proven."""

    @property
    def weights(self) -> NDArray[np.complex128] | None:
        """The corrected weights, where there are any."""
        return self.corrected.weights if self.corrected else None


@dataclass(frozen=True, eq=False)
class Diagnosis:
    """The likeliest faults. Look at `conclusive` before you act on them."""

    failed: NDArray[np.int64]
    """Every faulty element, not only the dead ones, numbered from 1."""
    conclusive: bool
    findings: list[Document]
    document: Document = field(repr=False)


@dataclass(frozen=True, eq=False)
class Sweep:
    """Many failure cases, in their order."""

    failed: list[NDArray[np.int64]] = field(repr=False)
    """Each case's dead elements, numbered from 1."""
    results: Table = field(repr=False)
    """The columns of results.csv."""
    weights: NDArray[np.complex128] | None = field(repr=False)
    """A row for each case, NaN where it has none. None if no lookup table was written."""
    complete: bool
    document: Document = field(repr=False)


def analysis(document: Document, pattern: Table) -> Analysis:
    return Analysis(
        positions=np.array(document["positions"], dtype=float),
        failed=np.array(document["failed"], dtype=np.int64),
        healthy=_state(document["healthy"]),
        damaged=_state(document["damaged"]),
        pattern=pattern,
        document=document,
    )


def correction(document: Document, pattern: Table) -> Correction:
    return Correction(
        **vars(analysis(document, pattern)),
        corrected=_state(document["corrected"]) if document["corrected"] else None,
        goal_met=document["goalMet"],
        shortfalls=document["shortfalls"],
        bound_db=document["boundDb"],
    )


def diagnosis(document: Document) -> Diagnosis:
    failed = np.array(document["failed"], dtype=np.int64)
    return Diagnosis(failed, document["conclusive"], document["findings"], document)


def sweep(document: Document, results: Table, lookup: Table) -> Sweep:
    failed = [np.array(cell.split(), dtype=np.int64) for cell in results.get("failed", ())]
    weights = None
    if lookup:
        elements = range(1, document["elements"] + 1)
        amplitudes = np.column_stack([lookup[f"amplitude_{n}"] for n in elements])
        phases = np.column_stack([lookup[f"phase_deg_{n}"] for n in elements])
        weights = np.full((len(failed), len(elements)), np.nan, dtype=complex)
        rows = np.searchsorted(results["case"], lookup["case"])
        weights[rows] = amplitudes * np.exp(1j * np.radians(phases))
    return Sweep(failed, results, weights, document["complete"], document)


def _state(state: Document) -> State:
    return State(
        weights=np.array([complex(re, im) for re, im in state["weights"]]),
        sll_db=state["sllDb"],
        mask_db=state["maskDb"],
        fnbw_deg=state["fnbwDeg"],
        hpbw_deg=state["hpbwDeg"],
        directivity_dbi=state["directivityDbi"],
        eirp_db=state["eirpDb"],
        efficiency_db=state["efficiencyDb"],
        margin_db=state.get("marginDb"),
        document=state,
    )
