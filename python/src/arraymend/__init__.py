"""New weights for the surviving elements of a damaged antenna array.

The functions run an installed ArrayMend and read its JSON. Elements are numbered from 1, as
everywhere in ArrayMend, so element n has the weight ``weights[n - 1]``. Angles are in degrees.
Lengths are in wavelengths, or in metres where a ``frequency`` is given.

Every flag of a command is a keyword: ``--target-sll -25`` is ``target_sll=-25``.
"""

from ._commands import analyze, correct, diagnose, sweep
from ._errors import ArrayMendError, ArrayMendWarning, InputError, NotInstalledError
from ._results import Analysis, Correction, Diagnosis, State, Sweep

__all__ = [
    "Analysis",
    "ArrayMendError",
    "ArrayMendWarning",
    "Correction",
    "Diagnosis",
    "InputError",
    "NotInstalledError",
    "State",
    "Sweep",
    "analyze",
    "correct",
    "diagnose",
    "sweep",
]
