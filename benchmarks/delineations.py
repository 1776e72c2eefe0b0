"""Delineations and OKPD on the Ebergötzen sand, with all fitting included."""

from __future__ import annotations

from collections.abc import Iterator

from ..core.kriging.automatic import fit_variogram
from ..core.kriging.ordinary import OrdinaryKriging
from ..core.mapping import predict_grid
from ..core.soilmaps.boundaries import find_boundaries
from ..core.soilmaps.classkriging import ClassKriging
from ..core.soilmaps.delineations import characterise
from ..core.soilmaps.okpd import fit_okpd_pooling
from ..core.soilmaps.zones import zone_polygon
from .harness import Result, read_map, read_samples, timed, within
from .kriging import EBERGOETZEN_GRID


def delineations_case() -> Iterator[Result]:
    samples, soil_map = read_samples("ebergoetzen/samples", "sand"), read_map("ebergoetzen/soil_map", "soil")

    def work() -> list[object]:
        found = characterise(samples, soil_map, find_boundaries(soil_map), 28.3)
        return [(f.delineation.boundary.line, zone_polygon(soil_map, pair, f.delineation)) for pair, f in found.items()]

    yield within("lines and zones of 1,402 polygons", timed(work, 1)[1], 30)


def okpd_case() -> Iterator[Result]:
    samples, soil_map = read_samples("ebergoetzen/samples", "sand"), read_map("ebergoetzen/parent_material", "zone")

    def okpd() -> object:
        found = characterise(samples, soil_map, find_boundaries(soil_map), 14.1)
        delineations, codes = {pair: f.delineation for pair, f in found.items()}, soil_map.classes_at(samples.xy)
        models = fit_okpd_pooling(samples, codes, soil_map.legend, delineations, "separate").models
        kriging = ClassKriging(samples, soil_map, models, delineations=delineations)
        return predict_grid(kriging, EBERGOETZEN_GRID, mask=soil_map.polygons)

    def ordinary() -> object:
        return predict_grid(OrdinaryKriging(samples, fit_variogram(samples).model), EBERGOETZEN_GRID)

    cost = timed(okpd, 1)[1]
    ratio = cost.seconds / timed(ordinary, 1)[1].seconds
    yield Result(f"1,000,000 cells: {cost}, {ratio:.1f} times ordinary kriging (limit 3)", ratio <= 3)
