"""The peers of the benchmarks. Each task reads a problem as JSON and prints its figures as JSON."""

import json
import sys
import time

import numpy as np


def complex_array(pairs):
    return np.array(pairs) @ [1, 1j]


def responses(problem, directions):
    return np.exp(2j * np.pi * np.array(directions) @ np.array(problem["positions"]).T)


def least_seconds(work, repeats):
    def seconds():
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    return min(seconds() for _ in range(repeats))


def cone_program(problem):
    """Minimises t with |F| <= t on the mask, F = 1 in the beam, and |w| within a radius."""
    from cvxopt import matrix, solvers

    size = len(problem["positions"])
    parts = np.eye(size) if problem["real"] else np.hstack([np.eye(size), 1j * np.eye(size)])
    count = parts.shape[1]
    mask = responses(problem, problem["mask"]) @ parts
    beam = (responses(problem, problem["steering"]) @ parts)[0]
    cones = np.zeros((len(mask), 3, count + 1))
    cones[:, 0, -1] = 1
    cones[:, 1, :-1] = mask.real
    cones[:, 2, :-1] = mask.imag
    rows = np.vstack([np.eye(count + 1, k=-1), cones.reshape(-1, count + 1)])
    offsets = np.zeros(len(rows))
    offsets[0] = problem["radius"]
    held = [beam.real] if problem["real"] else [beam.real, beam.imag]
    program = (
        matrix(np.eye(count + 1)[-1]),
        matrix(-rows),
        matrix(offsets),
        {"l": 0, "q": [count + 1] + [3] * len(mask), "s": []},
        matrix(np.pad(held, ((0, 0), (0, 1)))),
        matrix(np.eye(len(held))[0]),
    )
    # Cholesky without refinement is its fastest way, and a gap of 0.1 dB is where ours stops.
    options = {"show_progress": False, "refinement": 0, "reltol": 0.0116, "feastol": 1e-3}
    start = time.perf_counter()
    solution = solvers.conelp(*program, kktsolver="chol", options=options)
    seconds = time.perf_counter() - start
    weights = parts @ np.array(solution["x"])[:-1, 0]
    return {"seconds": seconds, "re": weights.real.tolist(), "im": weights.imag.tolist()}


def cost_function(problem):
    """The mask objective on a whole population, by the faster of a complex and a real product."""
    matrix = responses(problem, problem["steering"] + problem["mask"] + problem["mainLobe"])
    split = np.block([[matrix.real, -matrix.imag], [matrix.imag, matrix.real]])
    rows = len(matrix)
    mask_end = 1 + len(problem["mask"])
    random = np.random.default_rng(1)
    shape = (matrix.shape[1], problem["population"])
    weights = random.random(shape) + 1j * random.random(shape)
    weights[:, 0] = complex_array(problem["weights"])
    stacked = np.vstack([weights.real, weights.imag])

    def cost(power):
        steered = power[0]
        loss = problem["leastEfficiency"] * np.einsum("np,np->p", stacked, stacked) / steered
        rise = power[mask_end:].max(axis=0) / steered
        penalty = np.log10(np.maximum(1, loss) * np.maximum(1, rise))
        return 10 * np.log10(power[1:mask_end].max(axis=0) / steered) + 100 * penalty

    def by_complex():
        field = matrix @ weights
        return cost(field.real**2 + field.imag**2)

    def by_real():
        field = split @ stacked
        np.square(field, out=field)
        return cost(np.add(field[:rows], field[rows:], out=field[:rows]))

    batches = 200
    seconds = min(
        least_seconds(lambda: [way() for _ in range(batches)], 5) for way in (by_complex, by_real)
    )
    return {"perSecond": batches * problem["population"] / seconds, "firstCost": by_real()[0]}


def cholesky(problem):
    from scipy.linalg import cho_factor

    matrix = np.asfortranarray(np.ones((problem["size"],) * 2) + np.eye(problem["size"]))
    return {"seconds": least_seconds(lambda: cho_factor(matrix, check_finite=False), 10)}


def versions(_):
    import cvxopt

    np.ones((2, 2)) @ np.ones((2, 2))
    with open("/proc/self/maps") as maps:
        blas = "OpenBLAS" if "openblas" in maps.read() else "a BLAS that is not OpenBLAS"
    return {"text": f"CVXOPT {cvxopt.__version__} and numpy {np.__version__} on {blas}"}


if __name__ == "__main__":
    tasks = {task.__name__: task for task in (cone_program, cost_function, cholesky, versions)}
    json.dump(tasks[sys.argv[1]](json.load(sys.stdin)), sys.stdout)
