"""Runs the cases named on the command line, or all, and fails if one misses its target."""

from __future__ import annotations

import multiprocessing
import sys

import numpy as np
import scipy

from ..core.tasks import worker_count
from . import (
    amounts,
    areas,
    automatic,
    cokriging,
    comparison,
    country,
    delineations,
    everyday,
    explorer,
    kriging,
    libraries,
    loop,
    posterior,
    sampling,
    scale,
    screens,
    simulation,
)
from .harness import MissingData

CASES = {
    "local": kriging.local_case,
    "global": kriging.global_case,
    "exponential": kriging.exponential_case,
    "defaults": everyday.defaults_case,
    "monitor": everyday.monitor_case,
    "methods": everyday.methods_case,
    "screens": screens.screens_case,
    "false-alarms": screens.false_alarms_case,
    "no-blas": libraries.no_blas_case,
    "no-blas-others": libraries.no_blas_others_case,
    "release": libraries.release_case,
    "release-others": libraries.release_others_case,
    "automatic": automatic.automatic_case,
    "fit": posterior.fit_case,
    "jobs": posterior.jobs_case,
    "automatic-gstat": posterior.gstat_case,
    "many-covariates": automatic.many_covariates_case,
    "growth": automatic.growth_case,
    "areas": kriging.areas_case,
    "delineations": delineations.delineations_case,
    "okpd": delineations.okpd_case,
    "classes": simulation.classes_case,
    "many-classes": simulation.many_classes_case,
    "gaussian": simulation.gaussian_case,
    "amounts": amounts.amounts_case,
    "cosimulation": amounts.cosimulation_case,
    "change": amounts.change_case,
    "censored": kriging.censored_case,
    "density": sampling.density_case,
    "bootstrap": sampling.bootstrap_case,
    "profiles": loop.profiles_case,
    "stocks": loop.stocks_case,
    "coverage": loop.coverage_case,
    "zones": loop.zones_case,
    "prescription": loop.prescription_case,
    "explorer": explorer.explorer_case,
    "comparison": comparison.comparison_case,
    "sensor": scale.sensor_case,
    "cleaning": scale.cleaning_case,
    "cells": scale.cells_case,
    "polygons": scale.polygons_case,
    "many-polygons": areas.many_polygons_case,
    "coarse-raster": areas.coarse_raster_case,
    "dense-cokriging": cokriging.dense_case,
    "county": areas.county_case,
    "stack": scale.stack_case,
    "country-classes": country.classes_case,
    "country-property": country.property_case,
}


def run_case(name: str) -> None:
    missed = False
    try:
        for result in CASES[name]():
            print(f"{name}: {result}", flush=True)
            missed |= not result.met
    except MissingData as error:
        print(f"{name}: skipped, {error}")
    sys.exit(missed)


def main(names: list[str]) -> int:
    if set(names) - set(CASES):
        sys.exit(f"The cases are: {', '.join(CASES)}")
    print(f"{worker_count()} threads, NumPy {np.__version__}, SciPy {scipy.__version__}", flush=True)
    missed = False
    for name in names or CASES:
        process = multiprocessing.Process(target=run_case, args=(name,))  # so that no case inherits memory
        process.start()
        process.join()
        missed |= bool(process.exitcode)
    return int(missed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
