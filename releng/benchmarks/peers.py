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


def by_scs(cost, matrix, offsets, cones):
    import scs

    data = {"c": cost, "A": matrix, "b": offsets}
    # Its dense solver halves its time, and so does this tolerance, which costs under 0.01 dB.
    options = {"eps_abs": 1e-3, "eps_rel": 1e-3, "linear_solver": "cpu_dense", "verbose": False}
    return scs.SCS(data, {"z": 1, "q": cones}, **options).solve()["x"]


def by_clarabel(cost, matrix, offsets, cones):
    import clarabel
    from scipy import sparse

    settings = clarabel.DefaultSettings()
    settings.verbose = False
    # Its supernodal factorisation, without refinement. It stops at our gap of 0.1 dB, which it
    # takes as absolute where the objective is under 1.
    settings.direct_solve_method = "faer"
    settings.iterative_refinement_enable = False
    settings.tol_gap_abs = settings.tol_gap_rel = 2.5e-4
    settings.tol_feas = 1e-3
    kinds = [clarabel.ZeroConeT(1)] + [clarabel.SecondOrderConeT(size) for size in cones]
    quadratic = sparse.csc_matrix((len(cost), len(cost)))
    return clarabel.DefaultSolver(quadratic, cost, matrix, offsets, kinds, settings).solve().x


def cone_program(problem):
    """Minimises t over real weights, with |F| <= t on the mask, F = 1 in the beam, |w| <= radius."""
    from scipy import sparse

    count = len(problem["positions"])
    mask = responses(problem, problem["mask"])
    beam = np.append(responses(problem, problem["steering"])[0].real, 0)
    samples = np.zeros((len(mask), 3, count + 1))
    samples[:, 0, -1] = 1
    samples[:, 1, :-1] = mask.real
    samples[:, 2, :-1] = mask.imag
    rows = np.vstack([-beam, np.eye(count + 1, k=-1), samples.reshape(-1, count + 1)])
    offsets = np.zeros(len(rows))
    offsets[:2] = 1, problem["radius"]
    cones = [count + 1] + [3] * len(mask)
    program = np.eye(count + 1)[-1], sparse.csc_matrix(-rows), offsets, cones
    solve = {"SCS": by_scs, "Clarabel": by_clarabel}[problem["solver"]]
    __import__(problem["solver"].lower())
    start = time.perf_counter()
    solution = solve(*program)
    return {"seconds": time.perf_counter() - start, "weights": list(solution[:-1])}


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


def versions(_):
    import clarabel
    import scs

    names = {"SCS": scs, "Clarabel": clarabel, "numpy": np}
    return {"text": ", ".join(f"{name} {module.__version__}" for name, module in names.items())}


if __name__ == "__main__":
    tasks = {task.__name__: task for task in (cone_program, cost_function, versions)}
    json.dump(tasks[sys.argv[1]](json.load(sys.stdin)), sys.stdout)
