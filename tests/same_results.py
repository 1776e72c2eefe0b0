"""The numbers of many runs, kept from one version and held against another. scripts/same-results runs this."""

import os
import sys
from pathlib import Path

import numpy as np
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm

import soilgeostat
from helpers import application
from helpers.data import ROOT
from helpers.layers import Feedback, read_raster, read_table

TOLERANCE = 1e-5  # of the largest value of each raster or field; rasters have single precision

JURA, FARM = ROOT / "examples/jura", ROOT / "examples/farm"
GEOLOGY = {"MAP": JURA / "geology.gpkg", "MAP_FIELD": "Rock"}
COBALT = {"INPUT": JURA / "samples.gpkg", "FIELD": "Co", "CELL_SIZE": 100}
ROCK = COBALT | {"FIELD": "Rock"}
CLAY = {"INPUT": FARM / "augerings.gpkg", "FIELD": "clay", "CELL_SIZE": 25}
SOILS = {"MAP": FARM / "soil_map.gpkg", "MAP_FIELD": "soil"}
SENSOR = {"COVARIATES": [str(FARM / "conductivity.tif")]}
CHECKED = {"MASK": FARM / "boundary.gpkg", "TARGETS": FARM / "validation.gpkg"}
POLYGONS, FEW = {"TARGETS": JURA / "geology.gpkg"}, {"REALISATIONS": 5}
UNITS = {"TARGETS": FARM / "soil_map.gpkg"}
HORIZONS = {"INPUT": FARM / "laboratory.csv", "PROFILE_FIELD": "profile", "TOP_FIELD": "top", "BOTTOM_FIELD": "bottom"}
LOOP = {"FIELDS": "clay;pH", "DEPTH": 30, "SIZE": 5, "CELL_SIZE": 20, "MASK": FARM / "boundary.gpkg"}

CASES = {
    "demo metals": ("automatickriging", COBALT | GEOLOGY | POLYGONS | {"FIELDS": ["Co", "Ni", "Zn"]}),
    "demo variogram": ("variogram", COBALT),
    "demo cobalt": ("aapkriging", COBALT | GEOLOGY),
    "demo rock": ("bmesimulation", ROCK | GEOLOGY | FEW),
    "demo delineations": ("delineations", CLAY | SOILS),
    "demo ordinary": ("ordinarykriging", CLAY | CHECKED),
    "demo stratified": ("stratifiedkriging", CLAY | SOILS | CHECKED),
    "demo okpd": ("okpd", CLAY | SOILS | CHECKED),
    "model areas": ("area_and_point", COBALT | GEOLOGY),
    "model okpd": ("delineations_okpd", COBALT | GEOLOGY),
    "model zones": ("zone_uncertainty", COBALT | GEOLOGY | FEW | {"CLASS_FIELD": "Rock", "ZONES": GEOLOGY["MAP"]}),
    "model loop": ("survey_loop", HORIZONS | LOOP | {"COVARIATES": FARM / "conductivity.tif"}),
    "automatic sensor": ("automatickriging", CLAY | SOILS | SENSOR | {"FIELDS": ["clay"]}),
    "automatic local": ("automatickriging", CLAY | SOILS | SENSOR | UNITS | {"FIELDS": ["clay"], "INPUT": "both"}),
    "ordinary logs": ("ordinarykriging", COBALT | POLYGONS | {"FIELD": "Cu", "TRANSFORM": 1, "THRESHOLD": 50}),
    "ordinary anisotropic": ("ordinarykriging", COBALT | {"VARIOGRAM": "1 Nug + 4 Sph(400) + 9 Exp(900, 45, 0.5)"}),
    "universal": ("universalkriging", COBALT | GEOLOGY | POLYGONS | {"TRANSFORM": 1, "DEGREE": 1}),
    "universal local": ("universalkriging", CLAY | SOILS | SENSOR | {"INPUT": "both", "STANDARDISE": True}),
    "cokriging": ("cokriging", COBALT | {"SECONDARY": JURA / "validation.gpkg", "SECONDARY_FIELD": "Ni"}),
    "bme with a map": ("bmecontinuous", COBALT | GEOLOGY | POLYGONS),
    "residual": ("residualkriging", COBALT | GEOLOGY),
    "delineations skewed": ("delineations", COBALT | GEOLOGY | {"FIELD": "Cd"}),
    "classes": ("bmeclasses", ROCK | GEOLOGY),
    "indicators": ("indicatorkriging", ROCK),
    "simulation": ("gaussiansimulation", COBALT | GEOLOGY | FEW | {"TRANSFORM": 2}),
    "markov field": ("mrfcontinuous", COBALT | GEOLOGY | FEW | {"TRANSFORM": 1}),
    "comparison": ("comparemethods", COBALT | GEOLOGY | {"VALIDATION": JURA / "validation.gpkg"}),
}


def algorithm_of(name):
    """The models are those that each version stored."""
    found = QgsApplication.processingRegistry().createAlgorithmById(f"soilgeostat:{name}")
    if found is None:
        found = QgsProcessingModelAlgorithm()
        found.fromFile(str(Path(soilgeostat.__file__).parent / f"examples/{name}.model3"))
    return found


def numbers_of(name, given):
    """Every raster, numeric field and plain number that the run can give."""
    import processing

    if given["INPUT"] == "both":  # 800 samples, so that the local solvers are used
        layers = [str(FARM / f"{one}.gpkg") for one in ("augerings", "validation")]
        merged = processing.run("native:mergevectorlayers", {"LAYERS": layers, "OUTPUT": "memory:"})
        given = given | {"INPUT": merged["OUTPUT"]}
    algorithm = algorithm_of(name)
    kinds = {one.name(): one.type() for one in algorithm.destinationParameterDefinitions()}
    skipped = {"REPORT"} if "THRESHOLD" in given else {"REPORT", "EXCEEDANCE"}
    outputs = {
        output: "TEMPORARY_OUTPUT" for output in kinds if output not in skipped and not output.startswith("BLOCK_")
    }
    given = {key: str(value) if isinstance(value, Path) else value for key, value in given.items()}
    found = {}
    for output, value in processing.run(algorithm, given | outputs, feedback=Feedback()).items():
        if isinstance(value, float):
            found[output] = np.array([value])
        elif kinds.get(output) == "rasterDestination" and os.path.exists(value):
            found[output] = read_raster(value).values
        elif kinds.get(output) == "sink" and not isinstance(value, str):
            found |= {f"{output} {field}": one for field, one in read_table(value).items() if hasattr(one, "dtype")}
    return found


def difference(earlier, now):
    if now is None or earlier.shape != now.shape or (np.isnan(earlier) != np.isnan(now)).any():
        return np.inf
    known = np.isfinite(earlier)
    return float(np.abs(earlier - now)[known].max(initial=0) / (np.abs(earlier[known]).max(initial=0) or 1))


def main(step, folder, *names):
    application.start()
    os.makedirs(folder, exist_ok=True)
    differing = 0
    for name in [name for name in CASES if not names or any(word in name for word in names)]:
        path = Path(folder, f"{name}.npz")
        if step == "keep":
            if not path.exists():
                np.savez_compressed(path, **numbers_of(*CASES[name]))
            continue
        now = numbers_of(*CASES[name])
        gaps = {output: difference(earlier, now.get(output)) for output, earlier in np.load(path).items()}
        worst = max(gaps, key=gaps.get)
        differing += gaps[worst] > TOLERANCE
        verdict = "same   " if gaps[worst] <= TOLERANCE else "DIFFERS"
        print(f"{verdict} {name}: {len(gaps)} outputs, at most {gaps[worst]:.1e} apart ({worst})", flush=True)
    os._exit(bool(differing))  # QGIS may crash as Python frees its layers


if __name__ == "__main__":
    main(*sys.argv[1:])
