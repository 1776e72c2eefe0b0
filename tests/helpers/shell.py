"""Commands as a user types them, with nothing of the test run's own QGIS profile or paths."""

import os
import re
import shutil
import subprocess

from .data import ROOT

# Settings that keep the desktop off the network.
QUIET_PROFILE = """[UI]
tipsShowOnStartup=false
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
[qgis]
checkVersion=false
"""


def environment(home, **more):
    kept = {name: value for name, value in os.environ.items() if not re.match("QGIS_|QT_|XDG_|PYTHON|PYTEST", name)}
    return kept | {"XDG_CONFIG_HOME": f"{home}/.config", "XDG_DATA_HOME": f"{home}/.data", "LANG": "C.UTF-8"} | more


def shell(command, folder, **variables):
    """What it prints. It must succeed."""
    done = subprocess.run(
        ["bash", "-ec", command], cwd=folder, env=environment(folder, **variables), capture_output=True, text=True
    )
    assert done.returncode == 0, f"{command}\n{done.stdout}\n{done.stderr}"
    return done.stdout


def copy_checkout(path):
    shutil.copytree(ROOT, path, ignore=shutil.ignore_patterns(".*", "__pycache__", "demo-output", "dist", "build"))
    return path
