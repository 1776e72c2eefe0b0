"""The plugin as QGIS and qgis_process meet it."""

import importlib
import json
import os
import re
import subprocess
import sys

import pytest
from qgis.core import QgsApplication, QgsProcessingException

from helpers.data import JURA
from helpers.layers import run
from helpers.trial import RESULTS


def test_every_algorithm_has_three_sentences_of_help_an_icon_and_help_on_every_parameter():
    algorithms = QgsApplication.processingRegistry().providerById("soilgeostat").algorithms()
    assert len(algorithms) == len(RESULTS)
    for algorithm in algorithms:
        assert len(re.findall(r"\.( |$)", algorithm.shortHelpString())) == 3
        assert os.path.exists(algorithm.svgIconPath())
        assert all(parameter.help() for parameter in algorithm.parameterDefinitions())


@pytest.mark.parametrize("package", ["SciPy", "Shapely", "Matplotlib"])
def test_the_provider_loads_without_a_package_and_says_what_to_install(package):
    program = f"""
import json, sys
sys.modules["{package.lower()}"] = None
from qgis.core import QgsApplication
import soilgeostat
application = QgsApplication([], False)
plugin = soilgeostat.classFactory(None)
plugin.initGui()
able = [algorithm.canExecute() for algorithm in plugin.provider.algorithms()]
said = plugin.provider.warningMessage()
plugin.unload()
print(json.dumps([able, said, application.processingRegistry().providerById("soilgeostat")]), flush=True)
"""
    able, said, left = json.loads(subprocess.run([sys.executable, "-c", program], capture_output=True).stdout)
    assert said.startswith(f"Install {package} in the Python")
    assert able == [[True, ""] if package == "Matplotlib" else [False, said]] * len(RESULTS)
    assert left is None


def test_the_variogram_report_has_its_evidence_with_or_without_plots(monkeypatch):
    report = run("variogram", "REPORT", INPUT=JURA["samples"], FIELD="Cu").report()
    assert re.findall('alt="(.*?)"', report) == ["Histogram", "Variogram", "Candidate models", "Cross-validation"]
    for words in ("Octile skew", "Try the log transform", "Double spherical", "AIC", "Genton", "Median θ"):
        assert words in report
    assert not re.search(r'(src|href)="(?!data:)', report)
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    plain = run("variogram", "REPORT", INPUT=JURA["samples"], FIELD="Cu").report()
    assert "Matplotlib is missing" in plain
    assert plain.count("<table>") == report.count("<table>")


def test_the_provider_loads_none_of_the_numerical_code():
    program = """
import json, sys
from qgis.core import QgsApplication
application, before = QgsApplication([], False), set(sys.modules)
import soilgeostat
soilgeostat.classFactory(None).initProcessing()
print(json.dumps(sorted(set(sys.modules) - before)), flush=True)
"""
    loaded = json.loads(subprocess.run([sys.executable, "-c", program], capture_output=True).stdout)
    assert not {name.partition(".")[0] for name in loaded} & {"numpy", "scipy", "shapely", "matplotlib", "osgeo"}
    core = {name.split(".")[2] for name in loaded if name.startswith("soilgeostat.core.")}
    assert not [name for name in loaded if name.startswith("soilgeostat.gui")]
    assert core == {"defaults", "lazy", "messages"}


@pytest.mark.parametrize(("package", "name"), [("numpy", "NumPy"), ("scipy", "SciPy"), ("shapely", "Shapely")])
def test_a_package_that_is_too_old_is_named(package, name, monkeypatch):
    monkeypatch.setattr(importlib.import_module(package), "__version__", "1.4.1")
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("soilgeostat:variogram")
    assert not algorithm.canExecute()[0]
    with pytest.raises(QgsProcessingException, match=rf"{name} 1.4.1 is too old: 1.\d+ or later is needed"):
        run("variogram", INPUT=JURA["samples"], FIELD="Co")
    monkeypatch.setattr(importlib.import_module(package), "__version__", "0+unknown")
    assert algorithm.canExecute()[0]


def test_a_package_that_cannot_be_loaded_is_named(tmp_path, monkeypatch):
    (tmp_path / "shapely.py").write_text("raise OSError('Could not find lib geos_c')")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "shapely", raising=False)
    with pytest.raises(QgsProcessingException, match="Shapely cannot be loaded .Could not find lib geos_c"):
        run("variogram", INPUT=JURA["samples"], FIELD="Co")


def test_the_raster_formats_are_declared_for_qgis_3_and_4():
    provider = QgsApplication.processingRegistry().providerById("soilgeostat")
    assert provider.supportedOutputRasterLayerExtensions() == ["tif", "tiff"]
    assert provider.supportedOutputRasterLayerFormatAndExtensions() == [("GTiff", "tif"), ("GTiff", "tiff")]
