"""Simulation beside R gstat. Our times include fitting any two-point tables; gstat's is of its simulation alone."""

from __future__ import annotations

import resource
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ..core.arrays import Floats
from ..core.classes.bme import BmeClasses
from ..core.classes.observations import Observations, make_observations
from ..core.classes.prior import Prior
from ..core.classes.twopoint import fit_two_point
from ..core.grid import Grid
from ..core.kriging.neighbours import Neighbourhood
from ..core.kriging.ordinary import OrdinaryKriging
from ..core.mapping import predict_points
from ..core.simulation.batches import realisations
from ..core.simulation.classes import ClassSimulator
from ..core.simulation.fields import SequentialField
from ..core.simulation.gaussian import GaussianSimulator, SimulatedTrend
from ..core.variograms.text import format_model, parse_model
from .harness import Cost, Result, read_layer, read_samples, timed, within
from .process import beside_peer, whole_call

EBERGOETZEN_GRID = Grid(3570000, 5718000, 25, 400, 400)


def classes_case() -> Iterator[Result]:
    observations, grid = _observations("jura/samples", "Rock"), Grid(553300, 223700, 12.5, 400, 400)
    ours, cost = timed(lambda: _class_shares(observations, grid, 20, 8))
    peer, theirs = gstat_cost("classes", observations.xy, observations.codes, grid)
    np.testing.assert_allclose(ours, theirs, atol=0.05)
    whole = whole_call("bmesimulation", "jura/samples", grid, ["STACK"], FIELD="Rock", REALISATIONS=20, NEIGHBOURS=8)
    yield beside_peer("Jura rock, 5 classes, 160,000 cells x 20, 8 neighbours", whole, cost, "gstat", peer, 12)


def many_classes_case() -> Iterator[Result]:
    observations = _observations("ebergoetzen/samples", "soil")
    cost = timed(lambda: _class_shares(observations, EBERGOETZEN_GRID, 100, None), 1)[1]
    yield within("Ebergötzen soil, 13 classes, 160,000 cells x 100", cost, 60)


def gaussian_case() -> Iterator[Result]:
    samples, grid, model = (
        read_samples("ebergoetzen/samples", "sand"),
        EBERGOETZEN_GRID,
        parse_model("80 Nug + 250 Exp(500)"),
    )

    def work() -> tuple[float, float]:
        wanted, trend = (
            np.ones(grid.shape, bool),
            SimulatedTrend.constant(samples.values.mean(), grid.size, len(samples)),
        )
        field = SequentialField(model, grid, wanted, samples, Neighbourhood(24))
        stack = np.array(
            list(realisations(GaussianSimulator(field, trend, samples.values, grid, wanted, lambda v: v), 100, 1))
        )
        return float(stack.mean(dtype=float)), float(stack.var(axis=0).mean())

    ours, cost = timed(work)
    peer, theirs = gstat_cost("gaussian", samples.xy, samples.values, grid)
    kriging = OrdinaryKriging(samples, model, Neighbourhood(0), known_mean=samples.values.mean())
    exact = predict_points(kriging, grid.centres())
    expected = exact["prediction"].mean(), exact["variance"].mean() * 99 / 100
    # Both are judged by the exact moments, since gstat's few neighbours cost it some of the variance.
    np.testing.assert_allclose(ours, expected, rtol=0.01)
    np.testing.assert_allclose(theirs, expected, rtol=0.03)
    settings = {"VARIOGRAM": format_model(model), "KNOWN_MEAN": samples.values.mean(), "NEIGHBOURS": 24}
    whole = whole_call("gaussiansimulation", "ebergoetzen/samples", grid, ["STACK"], FIELD="sand", **settings)
    yield beside_peer("Ebergötzen sand, 160,000 cells x 100, 24 neighbours", whole, cost, "gstat", peer, 15)


def _observations(name: str, field: str) -> Observations:
    points, labels = read_layer(name, field)
    return make_observations(np.array([(point.x, point.y) for point in points]), labels)


def _class_shares(observations: Observations, grid: Grid, count: int, neighbours: int | None) -> Floats:
    bme = BmeClasses(observations, fit_two_point(observations), Prior(observations), Neighbourhood(neighbours))
    drawn = realisations(ClassSimulator(bme, grid, np.ones(grid.shape, bool)), count, 1)
    classes = len(observations.legend)
    return np.mean([np.bincount(codes.ravel().astype(int), minlength=classes) / grid.size for codes in drawn], axis=0)


def gstat_cost(case: str, xy: Floats, values: Floats, grid: Grid, repeats: int = 3) -> tuple[Cost, list[float]]:
    """gstat's cost in the best of some runs, and the numbers by which its result is checked."""
    with tempfile.TemporaryDirectory() as folder:
        for name, table in (("samples", np.column_stack([xy, values])), ("cells", grid.centres())):
            np.savetxt(Path(folder) / f"{name}.txt", table)
        command = ["Rscript", str(Path(__file__).with_name("simulate.R")), case]
        runs = (subprocess.check_output(command, cwd=folder, text=True).split() for _ in range(repeats))
        seconds, *checks = min([float(number) for number in run] for run in runs)
    return Cost(seconds, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * 1024), checks
