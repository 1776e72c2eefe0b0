"""What people do in a real QGIS window. Each module of scenes is played in a desktop of its own."""

import functools
import re
import shutil
import subprocess
from pathlib import Path

import pytest

from helpers.data import ROOT
from helpers.shell import QUIET_PROFILE, environment

HERE = Path(__file__).parent
SCENES = {
    module: re.findall(r"^def ([a-z]\w+)", (HERE / f"{module}.py").read_text(), re.MULTILINE)
    for module in ("interruptions", "reruns", "starting")
}


@functools.cache
def played(module, names, base):
    """The folder with the faults, and what QGIS printed."""
    home = base / module
    profile = home / "profiles/default"
    (profile / "python/plugins").mkdir(parents=True)
    (profile / "python/plugins/soilgeostat").symlink_to(ROOT)
    (profile / "QGIS").mkdir()
    (profile / "QGIS/QGIS3.ini").write_text(QUIET_PROFILE + "[PythonPlugins]\nsoilgeostat=true\nprocessing=true\n")
    qgis = [shutil.which("qgis.bin") or "qgis", "--nologo", "--noversioncheck", "--profiles-path", home]
    settings = {"SCENES": names, "SCENES_MODULE": module, "SCENES_ROOT": str(ROOT), "SCENES_FOLDER": str(home)}
    done = subprocess.run(
        ["xvfb-run", "-a", "-s", "-screen 0 1400x1000x24", "timeout", "600", *qgis, "--code", HERE / "play.py"],
        env=environment(home, HOME=str(home), PYTHONDONTWRITEBYTECODE="1", **settings),
        capture_output=True,
        text=True,
        errors="replace",
    )
    return home, done.stderr[-6000:]


@pytest.mark.parametrize(
    ("module", "scene"),
    [
        pytest.param(module, scene, marks=pytest.mark.xdist_group(module))
        for module, scenes in SCENES.items()
        for scene in scenes
    ],
)
def test_scene(module, scene, request, tmp_path_factory):
    chosen = [item.callspec.params for item in request.session.items if item.originalname == "test_scene"]
    names = " ".join(one["scene"] for one in chosen if one["module"] == module)
    folder, printed = played(module, names, tmp_path_factory.getbasetemp())
    assert (folder / f"{scene}.txt").exists(), f"QGIS crashed or hung, in this scene or an earlier one:\n{printed}"
    fault = (folder / f"{scene}.txt").read_text()
    assert not fault, fault
