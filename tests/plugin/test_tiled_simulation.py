"""The outputs of a simulation by tile."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from shapely.geometry import box

from helpers.layers import Feedback, make_polygons, write_raster
from helpers.site import SOUTH, WEST
from helpers.trial import Trial

SEQUENTIAL = ["bmesimulation", "indicatorsimulation", "gaussiansimulation"]
CORNER = box(WEST, SOUTH, WEST + 1000, SOUTH + 1000) - box(WEST + 300, SOUTH + 300, WEST + 1000, SOUTH + 1000)
pytestmark = pytest.mark.usefixtures("small_tiles")


@pytest.mark.parametrize("algorithm", SEQUENTIAL)
def test_the_summaries_are_those_of_the_stack(algorithm):
    outputs = ["MEAN", "VARIANCE"] if algorithm == "gaussiansimulation" else ["PROBABILITIES"]
    given = {"CELL_SIZE": 10, "REALISATIONS": 18, "MASK": make_polygons([CORNER])}
    tiled, whole = (Trial(algorithm, mapped=True)("REPORT", *outputs, TILED=one, **given) for one in (None, False))
    stack = tiled.cells("STACK")
    np.testing.assert_array_equal(np.isnan(stack), np.isnan(whole.cells("STACK")))
    assert np.isnan(stack).mean() == pytest.approx(0.49)
    assert len(np.unique(np.nan_to_num([*stack, *whole.cells("STACK")]), axis=0)) == 36
    assert "could not be drawn" not in tiled.warnings
    if algorithm == "gaussiansimulation":
        np.testing.assert_allclose(tiled.cells("MEAN"), stack.mean(axis=0), rtol=1e-5)
        np.testing.assert_allclose(tiled.cells("VARIANCE"), stack.var(axis=0, ddof=1), rtol=1e-4)
    else:
        found = np.nan_to_num(tiled.cells("PROBABILITIES"))
        np.testing.assert_allclose(found, [(stack == n + 1).mean(axis=0) for n in range(len(found))], atol=1e-6)
        assert tiled["IMPLIED_AGREEMENT"] == pytest.approx(whole["IMPLIED_AGREEMENT"])
        mapped = np.repeat([1, 2], 50)  # the commonest class of the western and of the eastern unit
        assert tiled["MAP_AGREEMENT"] == pytest.approx((stack == mapped)[np.isfinite(stack)].mean())


def test_covariates_and_class_stacks_are_read_by_tile(tmp_path):
    covariate = np.add.outer(range(10), np.arange(10.0) ** 2)
    covariate[9, 9] = np.nan
    stack = Trial("bmesimulation")(CELL_SIZE=10, REALISATIONS=40)["STACK"]
    given = {"COVARIATES": [write_raster(tmp_path / "c.tif", covariate, WEST, SOUTH + 1000, 100)], "CLASS_STACK": stack}
    trial = Trial("gaussiansimulation")
    tiled, whole = (trial(TILED=one, CELL_SIZE=10, REALISATIONS=40, **given).cells("STACK") for one in (True, False))
    np.testing.assert_array_equal(np.isnan(tiled), np.isnan(whole))
    assert np.isnan(tiled).any()
    assert np.nanmean((tiled - whole).mean(axis=0) ** 2) < 2 * np.nanmean((tiled - whole).var(axis=0)) / 40


@pytest.mark.parametrize("algorithm", SEQUENTIAL)
@pytest.mark.parametrize("moment", [25, 40, 90])
def test_a_cancelled_run_leaves_no_file(algorithm, moment, tmp_path):
    feedback = Feedback()
    feedback.progressChanged.connect(lambda percent: percent > moment and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        Trial(algorithm)(CELL_SIZE=10, REALISATIONS=2, STACK=str(tmp_path / "stack.tif"), feedback=feedback)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(("algorithm", "options"), [("mrfcontinuous", {}), ("bmesimulation", {"TILED": False})])
def test_a_realisation_in_one_piece_has_a_limit(algorithm, options):
    with pytest.raises(QgsProcessingException, match="25,000,000 at most in one piece"):
        Trial(algorithm)(CELL_SIZE=0.15, **options)
