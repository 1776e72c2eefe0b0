"""Kriging of one property with the means of its likely models, and with any censored samples."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..arrays import Integers, chunks
from ..kriging.bme import UNSETTLED, VAGUEST, Sites
from ..kriging.neighbours import NeighbourSearch
from ..kriging.softdata import SoftData
from ..places.representative import on_scale
from ..prediction import Estimate
from ..samples import Samples, same_place
from ..tasks import paced
from .data import PropertySamples, draw_between, working_limits
from .draws import ModelDraws
from .places import Scaling
from .solvers import AllSamples, Mixture, NearestSamples, Solver, default_search

SWEEPS = 12


class ModelKriging:
    """Kriging of the `data` under the `draws`. The trend comes from the samples `used`.

    Censored samples get stand-ins by expectation propagation, as in BME. In `imputed` each has a value that was drawn.
    """

    def __init__(
        self,
        data: PropertySamples,
        draws: ModelDraws,
        scaling: Scaling,
        used: Integers,
        search: NeighbourSearch | None = None,
    ) -> None:
        self.model, self.transform = draws.mean, draws.mean.transform
        self.search = search = search or default_search(data.samples)
        self.settled, self.imputed = True, data.samples

        def solver(samples: Samples) -> Solver:
            if not search.is_global:
                return NearestSamples(samples, data.places, self.model, scaling, search, used)
            members = [AllSamples(samples, data.places, model, scaling, search) for model in draws.members]
            return Mixture(members, draws.weights) if len(members) > 1 else members[0]

        samples, censored = on_scale(self.transform, data.samples), np.flatnonzero(data.censored)
        if not len(censored):
            self.solver = solver(samples)
            return
        soft = SoftData.of_intervals(samples.xy[censored], *working_limits(data.limits[censored], self.transform).T)
        usual = samples.values[data.representative]
        variance = np.full(len(soft), usual.var())
        errors = np.where(data.censored, VAGUEST * variance[0], samples.errors)
        order = np.argsort(data.censored, kind="stable")  # sites have the censored samples last
        sites = Sites(replace(samples, errors=errors)[order], soft, 0.0)
        sites, change = sites.updated(np.full(len(soft), usual.mean()), variance, 1.0)
        for sweep in paced(range(SWEEPS)):
            self.solver, self.settled = solver(sites.samples[np.argsort(order)]), change <= UNSETTLED
            if change < 0.01 or (self.settled and not search.is_global and sweep + 1 >= SWEEPS // 3):
                break
            others = self.alone(data, censored)
            sites, change = sites.updated(others.mean, np.maximum(others.variance, 1e-9 * variance), 0.8)
        self.imputed = self._plausible(data)

    def alone(self, data: PropertySamples, which: Integers) -> Estimate:
        """Some samples, each from the others."""
        least, parts = same_place(data.samples.xy), paced(list(chunks(len(which), 1, 4096)))
        pieces = [(p, self.solver.held_out(data.places[which[p]], np.full(len(which[p]), least))) for p in parts]
        return Estimate.gather(len(which), pieces)

    def _plausible(self, data: PropertySamples) -> Samples:
        """The samples on the original scale, with a value drawn for each censored one.

        Cross-validation at the exact values alone would see only one end of the distribution.
        """
        censored, values = np.flatnonzero(data.censored), data.samples.values.copy()
        others, limits = self.alone(data, censored), data.limits[censored]
        chances, working = np.random.default_rng(0).random(len(censored)), working_limits(limits, self.transform)
        drawn = draw_between(others.mean, np.sqrt(others.variance) + 1e-150, working, chances)
        values[censored] = np.clip(self.transform.back(drawn), *limits.T)
        return data.samples.with_values(values)
