"""The commands of the manual, typed as they stand, in a copy of the project and with an empty profile."""

import contextlib
import os
import re
import shutil
import signal
import socket
import subprocess

import numpy as np
import pytest
from markdown.extensions.toc import slugify
from osgeo import ogr

from helpers import manual
from helpers.cluster import wait_until
from helpers.data import ROOT
from helpers.layers import read_raster
from helpers.shell import copy_checkout, environment, shell

pytestmark = pytest.mark.xdist_group("manual")
BLOCKS = {
    str(page.relative_to(ROOT)): blocks
    for page in manual.PAGES
    if (blocks := re.findall(r"```sh\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL))
}
LAUNCHER = 'qgis_process() { "$(type -P qgis_process.bin || type -P qgis_process)" "$@"; }\n'


class User:
    """Has built the ZIP and installed it."""

    def __init__(self, home):
        self.home, self.folder = home, copy_checkout(home / "my soil-maps (2)")
        self.types(*BLOCKS["docs/publishing.md"])
        plugins = home / "profile/profiles/default/python/plugins"
        shutil.unpack_archive(next(self.folder.glob("dist/*.zip")), plugins)
        self.printed = self.types(BLOCKS["docs/scripting.md"][0])

    def types(self, *blocks):
        profile = {"QGIS_CUSTOM_CONFIG_PATH": str(self.home / "profile"), "QT_QPA_PLATFORM": "offscreen"}
        return shell(LAUNCHER + "".join(blocks), self.folder, **profile)


@pytest.fixture(scope="module")
def user(tmp_path_factory):
    return User(tmp_path_factory.mktemp("user"))


def column(path, field):
    """Not through QGIS, which would lack some providers for good if it opened a layer before it is started."""
    dataset = ogr.Open(str(path))
    return [feature[field] for feature in dataset.GetLayer(0)]


def test_every_page_with_commands_has_a_test_here():
    pages = [
        "README.md",
        "i18n/README.md",
        *(f"docs/{name}.md" for name in ("cluster", "development", "publishing", "scripting")),
        *(f"docs/{name}.md" for name in ("tutorial", "tutorial-farm", "tutorial-carbon")),
    ]
    assert sorted(BLOCKS) == sorted(pages)


def test_the_demo_leaves_the_profile_alone(user):
    (block,) = BLOCKS["README.md"]
    demo, tests = block.splitlines()
    assert tests.startswith("scripts/test ")  # which is running now
    home = user.home / "demo home"
    home.mkdir()
    printed = shell(demo, user.folder, HOME=str(home), XDG_CONFIG_HOME="", XDG_DATA_HOME="")
    files = dict(re.findall(r"^([\w ]+): +(/.*)$", printed, re.MULTILINE))
    assert all(map(os.path.exists, files.values()))
    assert files["Picture"].endswith("overview.png")
    assert 8 < np.nanmean(read_raster(files["Prediction"]).values) < 11
    assert read_raster(files["Metals"]).bands == ["Co", "Ni", "Zn"]
    assert sorted(column(files["Delineations"], "type")) == ["accurate", "inaccurate"]
    ordinary, stratified, okpd = map(float, re.findall(r"RMSE ([\d.]+),", printed))
    assert okpd < 0.9 * min(ordinary, stratified)
    assert not list(home.rglob("*QGIS*"))


def test_the_command_line_and_the_library(user):
    assert re.search(r"MODEL:\s+[\d.]+ Nug", user.printed)
    assert "AREA_ERROR_FIELD" in user.printed
    assert 8 < np.nanmean(read_raster(user.folder / "cobalt.tif").values) < 11
    (example,) = re.findall(r"```python\n(.*?)```", (ROOT / "docs/scripting.md").read_text(), re.DOTALL)
    (user.home / "example.py").write_text(example)
    printed = user.types(BLOCKS["docs/scripting.md"][1], "library/bin/python ../example.py")
    assert 0.02 < float(re.search(r"\(100, 100\) (\S+)", printed)[1]) < 0.1


def test_the_tutorial(user):
    printed = user.types(*BLOCKS["docs/tutorial.md"])
    assert "The log transform would make that worse" in printed
    assert read_raster(user.folder / "metals.tif").bands == ["Co", "Cu", "Ni"]
    assert "These points cannot tell it from" in printed
    copper, chance = (read_raster(user.folder / f"{name}.tif").values for name in ("copper", "copper_above_50"))
    assert (copper > 50).sum() < 0.05 * np.isfinite(copper).sum()
    assert (chance > 0.2).sum() > 2 * (copper > 50).sum()
    assert (user.folder / "zones.gpkg").exists()


def test_the_tutorial_of_the_farm(user):
    user.types(*BLOCKS["docs/tutorial-farm.md"])
    assert "<td>conductivity" in (user.folder / "topsoil.html").read_text()
    assert column(user.folder / "farm_zones.gpkg", "zone") == [1, 2, 2]
    assert (user.folder / "next.gpx").read_text().count("<wpt") == 10


def test_the_tutorial_of_carbon(user):
    printed = user.types(*BLOCKS["docs/tutorial-carbon.md"])
    assert "a rise is shown" in printed
    assert "several seasons" not in printed
    truth = np.genfromtxt(ROOT / "examples/carbon/truth.csv", delimiter=",", names=True)
    limits = re.findall(r" t \(90% limits (\d+) to (\d+)\)", printed.replace(",", ""))
    assert len(limits) == 2
    for name, (lower, upper) in zip(("change", "stock_2025"), limits):
        assert int(lower) < truth[name] @ truth["hectares"] < int(upper)
    assert column(user.folder / "change.gpkg", "detectable") == pytest.approx([2] * 4, abs=0.5)


def test_the_cluster(user):
    from distributed import Client

    with socket.socket() as free:
        free.bind(("127.0.0.1", 0))
        port = str(free.getsockname()[1])
    start, run = (block.replace("8786", port) for block in BLOCKS["docs/cluster.md"])
    # Outside the project, so that the workers can only have the wheel.
    (user.home / "dist").symlink_to(user.folder / "dist")
    cluster = subprocess.Popen(
        ["bash", "-ec", start + "wait"], cwd=user.home, env=environment(user.home), start_new_session=True
    )
    try:
        with Client(f"tcp://127.0.0.1:{port}", timeout=120, set_as_default=False) as client:
            wait_until(lambda: len(client.nthreads()) == 2)
        assert "Computing on 2 threads of the cluster" in user.types(run)
    finally:
        with contextlib.suppress(ProcessLookupError):
            os.killpg(cluster.pid, signal.SIGKILL)
        cluster.wait()
    assert read_raster(user.folder / "cobalt.tif").transform[1] == 10


def test_the_generated_files_are_current(user):
    user.types(*BLOCKS["i18n/README.md"], *BLOCKS["docs/development.md"])
    for name in ("i18n/soilgeostat_nl.ts", "docs/reference.md", "tests/stored/interface.json"):
        assert (user.folder / name).read_bytes() == (ROOT / name).read_bytes(), name


def test_links_lead_somewhere():
    for page in manual.PAGES:
        for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
            path = page.parent / target if target else page
            assert path.exists(), (page.name, target)
            if anchor:
                headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
                assert anchor in [slugify(heading, "-") for heading in headings], (page.name, anchor)


def test_the_tests_and_benchmarks_that_the_manual_names_exist():
    text = "".join(page.read_text(encoding="utf-8") for page in manual.PAGES)
    tests = " ".join(
        f"{path.stem} {re.findall('def (test_.*)', path.read_text())}" for path in ROOT.glob("tests/*/test_*.py")
    )
    words = [word for found in re.findall(r'scripts/test .*?-k "?([\w ]+)', text) for word in found.split(" or ")]
    assert [word for word in words if word not in tests] == [] != words
    cases = [word for found in re.findall(r"`scripts/benchmark ([\w -]+)`", text) for word in found.split()]
    assert [case for case in cases if f'"{case}":' not in (ROOT / "benchmarks/__main__.py").read_text()] == [] != cases


def test_every_algorithm_is_advised_on():
    advice = (ROOT / "docs/which-method.md").read_text(encoding="utf-8")
    assert [kind.ID for kind in manual.ALGORITHMS if f"`{kind.ID}`" not in advice] == []
