"""A survey held ready for trying variograms by hand: each try gets its cross-validation and a coarse map at once."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..arrays import Floats, Integers, chunks, subset
from ..grid import Grid
from ..kriging.automatic import fit_variogram
from ..kriging.covariance import Covariance
from ..kriging.crossvalidation import MOST_CHECKED, CrossValidation, stabilise
from ..kriging.ordinary import OrdinaryKriging
from ..mapping import Quantities
from ..messages import SILENT, Feedback
from ..places.region import make_region
from ..surveys.survey import Survey
from ..tasks import checkpoint, run_task, run_tasks
from ..transforms import transform_advice
from ..variograms.models import Variogram
from .verdict import beside

PREVIEW_SIDE = 72
OUTLYING = 3.0  # standard deviations


@dataclass(frozen=True)
class Attempt:
    """What a `model` gives: its cross-validation at the samples `checked`, and a `preview` of the map."""

    model: Variogram
    validation: CrossValidation
    checked: Integers
    preview: Floats

    @property
    def outliers(self) -> Integers:
        """Positions among those checked."""
        return np.flatnonzero(np.abs(self.validation.standardised) > OUTLYING)


class Exploration:
    """`fitted` is the model that the algorithms would fit. `lags` are over all directions, or `by_direction`."""

    def __init__(self, survey: Survey, feedback: Feedback = SILENT) -> None:
        self.survey, self.samples = survey, survey.samples
        choice = fit_variogram(self.samples, feedback=feedback)
        self.fitted, self._limits = stabilise(self.samples, choice.model, feedback), choice.lags.limits
        self.estimator = choice.chosen.estimator
        self.lags, self.by_direction = run_task(
            lambda: [choice.lags.estimate(self.estimator, directional) for directional in (False, True)], feedback
        )
        self.advice = "" if survey.transform.log else transform_advice(self.samples.values)
        west, south, east, north = make_region(self.samples.xy).grid.bounds
        self.grid = Grid.covering((west, south, east, north), max(east - west, north - south) / PREVIEW_SIDE)
        self._kriging = run_task(
            lambda: OrdinaryKriging(self.samples, self.fitted, logs=survey.transform.log), feedback
        )

    def attempt(self, model: Variogram, feedback: Feedback = SILENT) -> Attempt:
        """As ordinary kriging would use it, so with a nugget added if it is unstable."""
        stable, checked = stabilise(self.samples, model, feedback), subset(len(self.samples), MOST_CHECKED)
        kriging = run_task(lambda: self._kriging.with_covariance(Covariance.over(stable, self.samples.xy)), feedback)
        steps = [
            lambda: kriging.leave_one_out(checked),
            lambda: kriging.on_tile(self.grid, np.ones(self.grid.shape, bool), variance=False),
        ]
        held_out, mapped = run_tasks(lambda step: step(), steps, feedback)
        preview = Quantities(("prediction",), self.survey.transform).of(mapped)["prediction"].reshape(self.grid.shape)
        return Attempt(model, beside(self.samples[checked], held_out), checked, preview)

    def in_lag(self, distance: float, direction: float | None = None) -> Integers:
        """The samples that have a partner in the lag that holds this distance, and perhaps in one direction."""
        lag, xy = int(np.searchsorted(self._limits[:-1], distance)), self.samples.xy
        low, high = np.append(0, self._limits)[lag : lag + 2] * (1 + 1e-10)
        tree, found = cKDTree(xy), np.zeros(len(xy), bool)
        widest = int(tree.query_ball_point(xy[subset(len(xy), 50)], high, return_length=True).max())
        if widest * len(xy) > 2e7:  # so many partners that every sample has some
            return np.arange(len(xy))
        for part in chunks(len(xy), widest, 500_000):
            checkpoint()
            pairs = cKDTree(xy[part]).sparse_distance_matrix(tree, high, output_type="ndarray")
            pairs = pairs[pairs["v"] > low]
            angles = np.degrees(np.arctan2(*(xy[pairs["j"]] - xy[part][pairs["i"]]).T)) % 180
            found[pairs["j"][slice(None) if direction is None else np.round(angles / 45) % 4 * 45 == direction]] = True
        return np.flatnonzero(found)
