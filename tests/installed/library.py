"""Calls each function of the library on the Jura data, where only the wheel is installed, and saves what it gives."""

import importlib.util
import json
import sys
from pathlib import Path

import numpy as np
from shapely import wkb

import soilgeostat as sg

assert not importlib.util.find_spec("qgis") and sg.__file__.startswith(sys.prefix)
assert Path(sg.__file__).with_name("py.typed").exists()
data = json.loads(Path("jura.json").read_text())
xy, cobalt, rock = data["xy"], data["Co"], data["Rock"]
geology = [wkb.loads(text, hex=True) for text in data["polygons"]], data["classes"]

results = {
    "ordinarykriging": sg.krige(xy, cobalt).grid(100),
    "automatickriging": sg.krige_automatically(xy, cobalt, *geology).grid(100),
    "okpd": sg.krige_with_delineations(xy, cobalt, *geology).grid(100),
    "aapkriging": sg.krige_with_areas(xy, cobalt, *geology).grid(100),
    "bmeclasses": sg.predict_classes(xy, rock, *geology).grid(100),
    "bmesimulation": sg.simulate_classes(xy, rock, *geology, cell_size=100),
    "gaussiansimulation": sg.simulate(xy, cobalt, cell_size=100),
}
for name, result in results.items():
    np.savez(name, **{field: value for field, value in vars(result).items() if value is not None})
print(sg.fit_variogram(xy, cobalt))
