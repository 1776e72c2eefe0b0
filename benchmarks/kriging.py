"""Kriging, prediction and variance, beside PyKrige. Times of the core include the set-up, but no files."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Callable

import numpy as np
import pykrige

from ..core.arrays import Floats
from ..core.grid import Grid
from ..core.kriging.bme import Sites, fit_soft_variogram, propagate
from ..core.kriging.neighbours import Neighbourhood
from ..core.kriging.ordinary import OrdinaryKriging
from ..core.kriging.softdata import SoftData
from ..core.linalg.blas import openblas_threads
from ..core.mapping import predict_grid
from ..core.samples import Samples
from ..core.soilmaps.areakriging import AreaKriging
from ..core.soilmaps.arealdata import areal_data
from ..core.soilmaps.unitmeans import unit_means
from ..core.variograms.models import Variogram
from ..core.variograms.text import format_model, parse_model
from .harness import Cost, Result, path_of, read_map, read_samples, timed, within
from .process import beside_peer, whole_call

EBERGOETZEN_GRID = Grid(3570000, 5718000, 10, 1000, 1000)
MAPS = ("PREDICTION", "VARIANCE")
COBALT = parse_model("1.3 Nug + 12.5 Sph(1180)")


def local_case() -> Iterator[Result]:
    samples, grid, model = (
        read_samples("ebergoetzen/samples", "sand"),
        EBERGOETZEN_GRID,
        parse_model("80 Nug + 250 Exp(500)"),
    )
    ours, cost = timed(lambda: predict_grid(OrdinaryKriging(samples, model, Neighbourhood(24)), grid))
    # PyKrige's exponential range is the practical one, three times gstat's.
    theirs, peer = _at_its_best(
        lambda: _pykrige(samples, grid, "exponential", (250.0, 1500.0, 80.0), 1, backend="C", n_closest_points=24)
    )
    distance = OrdinaryKriging(samples, model).search.tree.query(grid.centres(), [24, 25], workers=-1)[0]
    _check(ours, theirs, (distance[:, 0] < distance[:, 1]).reshape(grid.shape))  # a tie may go either way
    settings = {"FIELD": "sand", "VARIOGRAM": format_model(model), "NEIGHBOURS": 24}
    whole = whole_call("ordinarykriging", "ebergoetzen/samples", grid, MAPS, **settings)
    yield beside_peer("Ebergötzen sand, 24 neighbours, 1,000,000 cells", whole, cost, "PyKrige (C)", peer, 8)


def global_case() -> Iterator[Result]:
    return _all_samples(COBALT, "spherical", (12.5, 1180, 1.3), 4)


def exponential_case() -> Iterator[Result]:
    return _all_samples(parse_model("1.3 Nug + 12.5 Exp(500)"), "exponential", (12.5, 1500, 1.3), 6)


def _all_samples(model: Variogram, shape: str, parameters: tuple[float, ...], target: float) -> Iterator[Result]:
    samples, grid = read_samples("jura/samples", "Co"), Grid(553300, 223700, 5, 1000, 1000)
    ours, cost = timed(lambda: predict_grid(OrdinaryKriging(samples, model, Neighbourhood(0)), grid))
    theirs, peer = _at_its_best(lambda: _pykrige(samples, grid, shape, parameters, 50, backend="vectorized"))
    _check(ours, theirs, np.ones(grid.shape, bool))
    settings = {"FIELD": "Co", "VARIOGRAM": format_model(model), "NEIGHBOURS": 0}
    whole = whole_call("ordinarykriging", "jura/samples", grid, MAPS, **settings)
    yield beside_peer(f"Jura cobalt, {shape}, all samples, 1,000,000 cells", whole, cost, "PyKrige", peer, target)


def areas_case() -> Iterator[Result]:
    samples, geology = read_samples("jura/samples", "Co"), read_map("jura/geology", "Rock")
    grid, values = Grid.covering(geology.polygons.bounds, 25), unit_means(samples, geology).mean[geology.codes]

    def cost(support: str) -> Cost:
        areal = areal_data(geology, values, support=support)
        return timed(lambda: predict_grid(AreaKriging(areal, COBALT, grid, samples), grid, mask=geology.polygons))[1]

    for support in ("class", "polygon"):
        yield within(f"Jura area-and-point kriging at 25 m, {support} support", cost(support), 3)
    settings = {"MAP": path_of("jura/geology"), "MAP_FIELD": "Rock", "SUPPORT": 1, "VARIOGRAM": format_model(COBALT)}
    whole, _ = whole_call("aapkriging", "jura/samples", grid, MAPS, FIELD="Co", **settings)
    yield within("the same through qgis_process, less the start", whole, 60)


def censored_case() -> Iterator[Result]:
    samples, grid = read_samples("ebergoetzen/samples", "sand"), Grid(3570000, 5718000, 25, 400, 400)
    low = np.argsort(np.argsort(samples.values, kind="stable")) < len(samples) / 3
    limits = np.full((2, low.sum()), [[np.nan], [samples.values[low].max()]])

    def work() -> object:
        sites, variance = Sites.start(samples[np.flatnonzero(~low)], SoftData.of_intervals(samples.xy[low], *limits))
        model = fit_soft_variogram(sites, variance)[0]
        sites = propagate(sites, model, Neighbourhood())
        return predict_grid(OrdinaryKriging(sites.samples, model, known_mean=sites.mean), grid)

    yield within("BME, 2,000 samples, a third censored, 160,000 cells, with fitting", timed(work, 1)[1], 30)


def _at_its_best(work: Callable[[], Floats]) -> tuple[Floats, Cost]:
    """The best of three runs, with one thread for BLAS or with all, whichever was quicker in the first."""
    library, first = openblas_threads(), {}
    if library is None:
        return timed(work)
    threads = library.get()
    for count in {1, threads}:
        library.set(count)
        first[count] = timed(work, 1)[1].seconds
    library.set(min(first, key=first.__getitem__))
    result, cost = timed(work, 2)
    library.set(threads)
    return result, Cost(min(cost.seconds, *first.values()), cost.peak)


def _pykrige(samples: Samples, grid: Grid, shape: str, model: tuple[float, ...], strips: int, **options: Any) -> Floats:
    parameters = dict(zip(("psill", "range", "nugget"), model))
    kriging = pykrige.OrdinaryKriging(*samples.xy.T, samples.values, shape, parameters)
    parts = [kriging.execute("points", *xy.T, **options) for xy in np.array_split(grid.centres(), strips)]
    return np.concatenate(parts, axis=1).reshape(2, *grid.shape)


def _check(ours: dict[str, Floats], theirs: Floats, where: Floats) -> None:
    for name, other in zip(("prediction", "variance"), theirs):
        np.testing.assert_allclose(ours[name][where], other[where], rtol=1e-6, atol=1e-6)
