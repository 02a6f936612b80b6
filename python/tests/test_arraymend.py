"""The package against the product that ARRAYMEND names, with numpy as the reference."""

import shutil
import subprocess
import sys
from pathlib import Path
from typing import Any

import numpy as np
import pytest
from numpy.typing import NDArray

import arraymend
from arraymend import _flags, _process

ROOT = Path(__file__).parents[2]
Z = (np.arange(16) - 7.5) / 2
THETA = np.linspace(0, 180, 18001)


def field_of(weights: NDArray[Any], theta: NDArray[Any] = THETA) -> NDArray[Any]:
    return np.asarray(np.exp(2j * np.pi * np.outer(np.cos(np.radians(theta)), Z)) @ weights)


def test_the_weights_give_the_level_that_is_reported() -> None:
    fix = arraymend.correct(
        Z, failed=np.arange(16) == 1, taper="chebyshev:25", steer=70, null=[130], pattern=True
    )
    assert fix.goal_met
    assert fix.failed.tolist() == [2]
    assert fix.corrected is not None
    assert fix.corrected.weights[1] == 0
    field = np.abs(field_of(fix.corrected.weights))
    levels = 20 * np.log10(field / field[7000] + 1e-15)
    peaks = np.sort(levels[1:-1][(levels[1:-1] > levels[:-2]) & (levels[1:-1] > levels[2:])])
    assert max(peaks[-2], levels[0], levels[-1]) == pytest.approx(fix.corrected.sll_db, abs=0.05)
    assert levels[13000] < -99
    near = np.abs(fix.pattern["theta_deg"] - 70) < 3
    expected = np.interp(fix.pattern["theta_deg"][near], THETA, levels)
    assert fix.pattern["corrected_db"][near] == pytest.approx(expected, abs=0.01)


def test_complex_weights_go_in_and_a_saved_study_keeps_them(tmp_path: Path) -> None:
    weights = np.exp(-2j * np.pi * Z * np.cos(np.radians(60)))
    study = tmp_path / "it's a $line.study"
    array = arraymend.analyze(Z, weights=weights, steer=60, save_study=study)
    assert array.healthy.weights == pytest.approx(weights)
    assert array.healthy.directivity_dbi == pytest.approx(10 * np.log10(16), abs=1e-3)
    subprocess.run([_process.find_launcher(), "validate", study], check=True)


def test_a_calibrated_quantised_subarrayed_panel_keeps_a_mask_over_a_band() -> None:
    errors = np.repeat(np.exp(2.4j * np.arange(18)), 2)
    fix = arraymend.correct(
        planar=(6, 6),
        taper="chebyshev:25",
        failed=[2],
        frequency=10e9,
        band=(9.8e9, 10.2e9),
        subarray=(2, 1),
        feed="hybrid",
        calibration=errors,
        phase_bits=6,
        amplitude_bits=6,
        mask={"off_axis_deg": [30, 90], "upper_db": [-18, -18]},
    )
    assert fix.goal_met
    x, y, _ = np.array(fix.document["positions"]).T
    grid = np.meshgrid(np.linspace(30, 90, 121), np.arange(360))
    theta, phi = np.radians(grid).reshape(2, -1, 1)
    path = np.sin(theta) * (x * np.cos(phi) + y * np.sin(phi))
    currents = fix.weights * errors
    highest = max(abs(np.exp(2j * np.pi * k * path) @ currents).max() for k in (0.98, 1, 1.02))
    margin = -18 - 20 * np.log10(highest / abs(currents.sum()))
    assert fix.document["corrected"]["marginDb"] == pytest.approx(margin, abs=0.03)


def test_a_missed_goal_is_a_result() -> None:
    fix = arraymend.correct(linear=8, beamwidth=20, target_sll=-40)
    assert not fix.goal_met
    assert fix.shortfalls
    assert fix.bound_db is not None
    assert fix.bound_db > -40


def test_bad_input_raises_the_sentence_of_the_command() -> None:
    with pytest.raises(arraymend.InputError, match=r"^--failed: There is no element 17"):
        arraymend.correct(Z, failed=[17])


@pytest.mark.parametrize(
    ("flags", "sentence"),
    [
        ({"positions": np.zeros((3, 8))}, r"not the shape \(3, 8\)"),
        ({"positions": Z * 1j}, "real numbers"),
        ({"weights": np.ones((4, 4))}, "one dimension"),
        ({"failed": np.zeros((4, 4), dtype=bool)}, "one dimension"),
        ({"mask": {"theta_deg": [0, 180], "upper_db": [0]}}, "differ in length"),
    ],
)
def test_an_array_of_the_wrong_kind_is_refused(flags: dict[str, Any], sentence: str) -> None:
    with pytest.raises(arraymend.InputError, match=sentence):
        arraymend.correct(**flags)


def test_diagnose_finds_the_elements_that_were_switched_off() -> None:
    weights = np.ones(16)
    weights[[2, 10]] = 0
    theta = np.linspace(5, 175, 40)
    found = arraymend.diagnose(Z, field=field_of(weights, theta), directions=theta)
    assert found.conclusive
    assert found.failed.tolist() == [3, 11]


def test_a_sweep_has_weights_for_each_case_and_resumes(tmp_path: Path) -> None:
    flags: dict[str, Any] = {"failures": 1, "taper": "chebyshev:20", "out": tmp_path / "cases"}
    cases = arraymend.sweep(Z[:8], **flags)
    assert [case.tolist() for case in cases.failed] == [[n] for n in range(1, 9)]
    assert cases.weights is not None
    assert not cases.weights.diagonal().any()
    eirp = 20 * np.log10(np.abs(cases.weights.sum(axis=1)))
    assert np.ptp(eirp - cases.results["corrected_eirp_db"]) < 1e-3
    assert arraymend.sweep(Z[:8], **flags).document["resumed"] == 8


def test_values_are_spelled_as_the_flags_want_them(tmp_path: Path) -> None:
    flags = {
        "planar": (8, 4),
        "steer": np.array([20.0, 45.5]),
        "band": (9.5e9, 10.5e9),
        "null": [(40, 90), "50:0..60:0@-50"],
        "stuck": {7: 0.5j},
        "set": {"exact-nulls": False},
        "failed": [],
        "seed": 0,
        "symmetric": True,
        "quiet": False,
    }
    assert _flags.arguments(flags, tmp_path) == [
        "--planar=8x4",
        "--steer=20:45.5",
        "--band=9500000000..10500000000",
        "--null=40:90,50:0..60:0@-50",
        "--stuck=7=0.5@90",
        "--set=exact-nulls=false",
        "--seed=0",
        "--symmetric",
    ]


def test_without_an_installation_the_error_says_how_to_get_one(
    monkeypatch: pytest.MonkeyPatch, tmp_path: Path
) -> None:
    monkeypatch.delenv("ARRAYMEND")
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr(_process, "USUAL_FOLDERS", ())
    with pytest.raises(arraymend.NotInstalledError, match="Unpack an archive"):
        arraymend.analyze(linear=4)


def test_the_example_draws_its_plot(tmp_path: Path) -> None:
    example = shutil.copy(ROOT / "examples/python/mend_line.py", tmp_path)
    subprocess.run([sys.executable, example], cwd=tmp_path, check=True)
    assert (tmp_path / "mend_line.png").read_bytes().startswith(b"\x89PNG")
