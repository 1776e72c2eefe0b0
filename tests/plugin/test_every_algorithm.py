"""One run of every algorithm, for scripts/test --quick."""

import numpy as np
import pytest
from qgis.core import QgsApplication

from helpers.trial import RESULTS, Trial


def test_none_is_missing():
    provider = QgsApplication.processingRegistry().providerById("soilgeostat")
    assert {algorithm.name() for algorithm in provider.algorithms()} == set(RESULTS)


@pytest.mark.parametrize("algorithm", RESULTS)
def test_it_runs_with_its_report_and_a_map_has_the_mean_of_the_samples(algorithm):
    trial = Trial(algorithm)
    outcome = trial("REPORT")
    assert "could not be drawn" not in outcome.warnings
    if trial.has("REPORT"):
        assert '<p class="opening">' in outcome.report()
    if trial.output in ("PREDICTION", "STACK") and not trial.of_classes:
        assert np.nanmean(outcome.numbers) == pytest.approx(trial.values.mean(), abs=trial.values.std())
    elif trial.output == "PROBABILITIES":
        assert np.nanmean(outcome.numbers[1]) == pytest.approx(np.mean(trial.values == 2), abs=0.1)
    elif trial.output != "REPORT":
        assert np.isfinite(outcome.numbers).mean() > 0.5
