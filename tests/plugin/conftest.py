"""Starts QGIS with the plugin loaded. scripts/test provides the throwaway profile."""

import os

import pytest

from helpers import application


@pytest.fixture(scope="session", autouse=True)
def plugin():
    if "QGIS_CUSTOM_CONFIG_PATH" not in os.environ:
        pytest.exit("Run the tests with scripts/test, which keeps them out of your own QGIS profile.")
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] += os.environ.get("PYTEST_XDIST_WORKER", "")
    return application.start()


@pytest.fixture
def small_tiles(monkeypatch):
    """Even a small grid is simulated by tile."""
    monkeypatch.setattr("soilgeostat.core.methods.draws.MOST_WHOLE", 0)
    monkeypatch.setattr("soilgeostat.core.simulation.tiles.SIDE", 64)
