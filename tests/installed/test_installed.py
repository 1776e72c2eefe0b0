"""The ZIP and the wheel, as a new user gets them: outside the checkout, and in an empty profile or environment."""

import configparser
import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import numpy as np
import pytest
import scipy
from osgeo import ogr

from helpers.data import COBALT, JURA, ROOT, reference
from helpers.layers import read_raster
from helpers.shell import QUIET_PROFILE, copy_checkout, shell
from helpers.site import MAP_MAKERS
from helpers.trial import RESULTS

pytestmark = pytest.mark.xdist_group("installed")
GEOLOGY = f"'MAP={JURA['geology']}' MAP_FIELD=Rock"
LIMITED = {name.upper(): name for name in ("prediction", "variance", "lower", "upper")}
LIBRARY_USE = f"""
import importlib.util, pkgutil, sys
import numpy as np
import soilgeostat.core
from soilgeostat.core.kriging.ordinary import OrdinaryKriging
from soilgeostat.core.samples import make_samples
from soilgeostat.core.variograms.text import parse_model

assert not importlib.util.find_spec("qgis") and soilgeostat.__file__.startswith(sys.prefix)
for module in pkgutil.walk_packages(soilgeostat.core.__path__, "soilgeostat.core."):
    importlib.import_module(module.name)
known, targets = np.loadtxt("samples.txt"), np.loadtxt("validation.txt")
print(*OrdinaryKriging(make_samples(known[:, :2], known[:, 2]), parse_model("{COBALT}")).at_points(targets[:, :2]).mean)
"""


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    folder = tmp_path_factory.mktemp("built")
    shell(f"'{ROOT}/scripts/package' .", folder)
    return folder


def test_the_zip_meets_the_rules_of_the_plugin_repository(built, tmp_path):
    (path,) = built.glob("*.zip")
    with zipfile.ZipFile(path) as archive:
        archive.extractall(tmp_path)
        names = [Path(name) for name in archive.namelist() if not name.endswith("/")]
    assert path.stat().st_size < 25e6
    assert {name.parts[0] for name in names} == {"soilgeostat"}
    assert not {"tests", "scripts", "benchmarks", "__pycache__"} & {part for name in names for part in name.parts}
    assert {name.suffix for name in names} == {
        "",
        ".py",
        ".typed",
        ".txt",
        ".md",
        ".png",
        ".svg",
        ".qm",
        ".gpkg",
        ".model3",
        ".csv",
        ".html",
        ".tif",
    }
    assert (tmp_path / "soilgeostat/LICENSE").exists()
    for page in tmp_path.glob("soilgeostat/manual/*.html"):
        for target, anchor in re.findall(r'(?:href|src)="([^"#]*)#?([^"]*)"', page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), (page.name, target)
            assert not anchor or f'id="{anchor}"' in (page.parent / (target or page.name)).read_text(encoding="utf-8")
    metadata = configparser.ConfigParser()
    metadata.read(tmp_path / "soilgeostat/metadata.txt")
    general = dict(metadata["general"])  # fails on a single %
    assert (general["qgismaximumversion"], "supportsqt6" in general) == ("4.99", False)
    scan = f". '{ROOT}/scripts/common.sh'; install_tools bandit -- bandit==1.9.2; \"$TOOLS/bin/python\" -m bandit"
    found = json.loads(shell(f"{scan} -q -r soilgeostat -f json --ignore-nosec --exit-zero", tmp_path))
    assert (found["results"], found["errors"]) == ([], [])
    assert found["metrics"]["_totals"]["loc"] > 10_000


def test_on_the_desktop(built, tmp_path):
    shutil.copy(next(built.glob("*.zip")), tmp_path)
    settings = tmp_path / "profiles/default/QGIS/QGIS3.ini"
    settings.parent.mkdir(parents=True)
    settings.write_text(QUIET_PROFILE)
    driver, qgis = Path(__file__).with_name("desktop.py"), shutil.which("qgis.bin") or "qgis"
    command = f"xvfb-run -a -s '-screen 0 1400x1000x24' timeout 400 {qgis} --nologo --noversioncheck --profiles-path ."
    pictures = {name: value for name, value in os.environ.items() if name.startswith("DESKTOP_")}
    shell(
        f"{command} --code '{driver}'", tmp_path, DESKTOP_FOLDER=str(tmp_path), DESKTOP_DRIVER=str(driver), **pictures
    )
    seen = json.loads((tmp_path / "seen.json").read_text())
    assert seen["errors"] == []
    assert (tmp_path / seen["path"]).is_relative_to(tmp_path / "profiles")
    assert sorted(seen["dialogs"]) == seen["search"]["soil"] == sorted(RESULTS)
    mappers = {*MAP_MAKERS, "modelassistedkriging", "indicatorkriging", "comparemethods", "automatickriging"}
    assert set(seen["search"]["kriging"]) == mappers | {"variogram", "samplingdensity", "soilchange"}
    assert set(seen["search"]["interpolation"]) == mappers | {"bmeclasses"}
    assert sorted(seen["help"]) == sorted(RESULTS)
    for name, path in seen["help"].items():
        assert f"soilgeostat:{name}<" in (tmp_path / path).read_text(encoding="utf-8")
    assert seen["fields"]["okpd"] == {"FIELD": "Cd", "MAP_FIELD": "Rock"}
    assert seen["fields"]["bmeclasses"]["FIELD"] in ("Rock", "Landuse")
    assert (seen["filled"]["bmeclasses"], seen["filled"]["aapkriging"]) == (["INPUT"], ["INPUT", "MAP"])
    assert {"MASK", "THRESHOLD", "EXCEEDANCE", "PREDICTION", "REPORT"} <= set(seen["shown"]["okpd"])
    assert not {"MEDIAN", "MEMBERSHIP", "OUTPUT"} & set(seen["shown"]["okpd"])
    assert seen["on_top"] == ["Co: Prediction", "Co"]
    assert seen["in_background"]
    assert seen["avoids_it"] == seen["slow_cblas"]
    prediction, variance = seen["layers"]["Co: Prediction"], seen["layers"]["Co: Prediction variance"]
    assert (prediction["colours"], variance["colours"]) == (["#440154", "#fde725"], ["#fcfdbf", "#1d1147"])
    assert 1 < prediction["range"][0] < 4 and 14 < prediction["range"][1] < 18
    assert seen["after_unloading"] == seen["stale"] == []
    assert seen["layers_after_reloading"] == seen["layers"]


def test_the_plots_of_the_explorer_work_under_qt_6(tmp_path):
    (tmp_path / "soilgeostat").symlink_to(ROOT)
    install = f". '{ROOT}/scripts/common.sh'; install_packages libegl1"
    install += "; install_tools qt6 --system-site-packages -- PyQt6==6.7.1 PyQt6-Qt6==6.7.3"
    script, paths = Path(__file__).with_name("qt6.py"), f"{tmp_path}:{ROOT}/tests/helpers"
    printed = shell(
        f"{install}; PYTHONPATH='{paths}' \"$TOOLS/bin/python\" '{script}' '{ROOT}'",
        tmp_path,
        QT_QPA_PLATFORM="offscreen",
    )
    assert printed.startswith("6.")


@pytest.fixture(scope="module")
def venv(tmp_path_factory):
    folder = tmp_path_factory.mktemp("venv")
    subprocess.run([sys.executable, "-m", "venv", folder], check=True)
    return folder / "bin/python"


def test_the_core_maps_the_jura_without_qgis(built, venv, tmp_path):
    for name in ("samples", "validation"):
        dataset = ogr.Open(JURA[name])
        np.savetxt(tmp_path / f"{name}.txt", [(*f.GetGeometryRef().GetPoint_2D(), f["Co"]) for f in dataset[0]])
    (tmp_path / "use.py").write_text(LIBRARY_USE)
    source = copy_checkout(tmp_path / "source")
    shell("git init -q; git add .; git -c user.name=test -c user.email=test@localhost commit -qm test", source)
    for origin in (next(built.glob("*.whl")), f"git+{source.as_uri()}"):
        pip = f"{venv} -m pip -q"
        printed = shell(
            f"{pip} install --no-compile '{origin}' >&2; {venv} use.py; {pip} uninstall -y soilgeostat",
            tmp_path,
        )
        np.testing.assert_allclose(np.array(printed.split(), float), reference("jura_co_ordinary")["pred"], rtol=1e-6)


@pytest.fixture(scope="module")
def library(built, venv, tmp_path_factory):
    """The folder with what the wheel gave, and a way to run an algorithm of the ZIP on the same data."""
    folder = tmp_path_factory.mktemp("library")
    samples, geology = (ogr.Open(JURA[name]) for name in ("samples", "geology"))
    data = {name: [feature[name] for feature in samples[0]] for name in ("Co", "Rock")}
    data["xy"] = [feature.GetGeometryRef().GetPoint_2D() for feature in samples[0]]
    data["polygons"] = [bytes(feature.GetGeometryRef().ExportToWkb()).hex() for feature in geology[0]]
    data["classes"] = [feature["Rock"] for feature in geology[0]]
    (folder / "jura.json").write_text(json.dumps(data))
    shutil.copy(Path(__file__).with_name("library.py"), folder / "use.py")
    # A seed gives the same realisations only with the same NumPy.
    alike = f"numpy=={np.__version__} scipy=={scipy.__version__}"
    install = f"{venv} -m pip -q install --no-compile {alike} '{next(built.glob('*.whl'))}'"
    shell(f"{install}; {venv} use.py >model.txt; {venv} -m pip -q uninstall -y soilgeostat", folder)
    shutil.unpack_archive(next(built.glob("*.zip")), folder / "profiles/default/python/plugins")
    program = shutil.which("qgis_process.bin") or "qgis_process"

    def qgis(command):
        return shell(f"{program} {command}", folder, QGIS_CUSTOM_CONFIG_PATH=str(folder), QT_QPA_PLATFORM="offscreen")

    qgis("plugins enable soilgeostat")
    return folder, lambda algorithm, settings: qgis(
        f"run soilgeostat:{algorithm} -- 'INPUT={JURA['samples']}' {settings}"
    )


def test_the_wheel_fits_the_variogram_of_qgis(library):
    folder, run = library
    (model,) = re.findall(r"^MODEL:\s+(.*)$", run("variogram", "FIELD=Co"), re.MULTILINE)
    assert (folder / "model.txt").read_text().strip() == model


@pytest.mark.parametrize(
    ("algorithm", "settings", "outputs"),
    [
        ("ordinarykriging", "FIELD=Co", LIMITED),
        ("automatickriging", f"FIELDS=Co {GEOLOGY}", LIMITED),
        ("okpd", f"FIELD=Co {GEOLOGY}", LIMITED),
        ("aapkriging", f"FIELD=Co {GEOLOGY}", LIMITED),
        ("bmeclasses", f"FIELD=Rock {GEOLOGY}", {"PROBABILITIES": "probabilities", "CLASSES": "codes"}),
        ("bmesimulation", f"FIELD=Rock {GEOLOGY}", {"STACK": "values"}),
        ("gaussiansimulation", "FIELD=Co", {"STACK": "values"}),
    ],
    ids=lambda value: value if str(value).isalpha() else "",
)
def test_the_wheel_gives_the_rasters_of_qgis(library, algorithm, settings, outputs):
    folder, run = library
    run(algorithm, " ".join([settings, "CELL_SIZE=100", *(f"{name}={folder}/{name}.tif" for name in outputs)]))
    ours = np.load(folder / f"{algorithm}.npz")
    for name, field in outputs.items():
        raster = read_raster(folder / f"{name}.tif")
        assert np.isfinite(raster.values).mean() > 0.3
        assert raster.transform[::3] == (ours["bounds"][0], ours["bounds"][3])
        np.testing.assert_allclose(ours[field], raster.values, rtol=1e-6, atol=1e-5)  # rasters are Float32
