"""Where a misplaced line really runs, as told by the samples in its zone.

The true line is the mapped one, moved by a smooth random field that puts it anywhere in the zone with equal chance.
A sample's value says on which side it probably lies, and so that the field there is above or below a limit. That is
an uncertain datum as BME takes them, and kriging the field gives the chance of each side at any place.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import ndtr, ndtri

from ..arrays import Floats, Integers
from ..kriging.bme import VAGUEST, Sites, propagate
from ..kriging.neighbours import Neighbourhood
from ..kriging.ordinary import OrdinaryKriging
from ..kriging.softdata import SoftData
from ..samples import Samples, same_place
from ..tasks import paced
from ..variograms.models import Structure, Variogram
from .boundaries import Pair
from .variogramtest import sample_spacing
from .zones import Delineations, memberships, ramp_shares

LEAST_SAMPLES, LEAST_FOR_TUNING = 2, 6
USUAL_SCALE, USUAL_NUGGET = 0.35, 0.05  # in widths of the zone: a line that is far off stays so for long
MOST_FOR_TUNING = 150
SCALES = (0.15, 0.3, 0.6, 1.2, 2.4)  # in spacings of the zone's samples
NUGGETS = (0.01, 0.2)
LEAST_GAIN = 1.0  # in the log likelihood of samples left out, by which another model or none must beat the usual
NEIGHBOURS = Neighbourhood(16)


@dataclass(frozen=True)
class FoundLines:
    """The `fields` that move the lines, and the likeliest class `codes` of the samples in zones, held in `tree`."""

    fields: dict[Pair, OrdinaryKriging]
    tree: cKDTree
    codes: Integers

    def shares(self, pair: Pair, side: int, xy: Floats, ramp: Floats, radii: Floats | None = None) -> Floats:
        """The chance of the pair's second class at places on one `side`, where distance alone gives `ramp`.

        With `radii`, it is without the samples within those.
        """
        if pair in self.fields:
            field = self.fields[pair]
            found = field.at_points(xy) if radii is None else field.held_out(xy, radii)
            ramp = _chance(ramp, np.nan_to_num(found.mean), np.nan_to_num(found.variance, nan=1.0))
        if radii is not None or not len(self.codes):
            return ramp
        nearest = self.tree.query(xy, distance_upper_bound=same_place(self.tree.data) + 1e-300)[1]
        crosses = np.append(self.codes, -1)[nearest] == pair[1 - side]
        return np.where(nearest < len(self.codes), crosses != bool(side), ramp)


def find_lines(delineations: Delineations, xy: Floats, mapped: Integers, likelihoods: Floats) -> FoundLines:
    """From the samples in zones: their places, mapped classes, and the `likelihoods` (classes, n) of their values."""
    fields = {}
    for pair in paced(list(delineations)):
        sides = list(ramp_shares({pair: delineations[pair]}, xy, mapped))
        points, ramp = (np.concatenate([np.empty(0, np.intp), *(side[n] for side in sides)]) for n in (2, 3))
        points, ramp = (column[(ramp > 0) & (ramp < 1)] for column in (points, ramp))
        width, own = sum(delineations[pair].depths), likelihoods[list(pair)][:, points]
        if len(points) >= LEAST_SAMPLES and (field := _field(xy[points], ramp, own, width)):
            fields[pair] = field
    found, alone = FoundLines(fields, cKDTree(xy), mapped[:0]), np.full(len(xy), same_place(xy))
    chances = np.zeros(likelihoods.shape)
    shares, _ = memberships(
        delineations, xy, mapped, lambda pair, side, some, ramp: found.shares(pair, side, xy[some], ramp, alone[some])
    )
    for code, (some, chance) in shares.items():
        chances[code, some] = chance
    # The value has the last word where it plainly contradicts the line, as in an inclusion.
    return replace(found, codes=((chances + 0.01) * likelihoods).argmax(axis=0))


def _field(xy: Floats, ramp: Floats, likelihoods: Floats, width: float) -> OrdinaryKriging | None:
    """The field under the usual model, unless another or the ramp alone predicts the samples' sides clearly better."""
    likelihoods = likelihoods / likelihoods.sum(axis=0).clip(1e-300) + 1e-3
    limits, far = -ndtri(ramp), np.full(len(xy), np.inf)
    lower, upper = np.column_stack([-far, limits]).ravel(), np.column_stack([limits, far]).ravel()
    soft = SoftData(xy, np.repeat(np.arange(len(xy)), 2), lower, upper, likelihoods.T.ravel())
    sites = Sites(Samples(xy, np.zeros(len(xy)), np.full(len(xy), VAGUEST)), soft, 0.0)
    tuning = np.sort(cKDTree(xy).query(np.median(xy, axis=0), min(MOST_FOR_TUNING, len(xy)))[1])

    def kriging(sites: Sites, model: Variogram) -> OrdinaryKriging:
        near = Neighbourhood() if len(sites.samples) <= MOST_FOR_TUNING else NEIGHBOURS
        return OrdinaryKriging(propagate(sites, model, near, 0.0).samples, model, near, known_mean=0.0)

    def score(chance: Floats) -> float:
        return float(np.log((np.array([1 - chance, chance]) * likelihoods[:, tuning]).sum(axis=0)).sum())

    def gain(model: Variogram) -> float:
        found = kriging(sites[tuning], model).leave_one_out()
        return round(score(_chance(ramp[tuning], found.mean, found.variance)) - score(ramp[tuning]), 3)

    usual = _smooth(USUAL_SCALE * width, USUAL_NUGGET)
    if len(xy) < LEAST_FOR_TUNING:
        return kriging(sites, usual)
    spacing = sample_spacing(xy)
    models = [_smooth(scale * spacing, nugget) for scale in SCALES for nugget in NUGGETS]
    gains = [gain(model) for model in paced(models)]
    if gain(usual) + LEAST_GAIN >= max(*gains, 0):
        return kriging(sites, usual)
    return kriging(sites, models[int(np.argmax(gains))]) if max(gains) > LEAST_GAIN else None


def _smooth(scale: float, nugget: float) -> Variogram:
    return Variogram(nugget, (Structure("Mat", 1 - nugget, scale, smoothness=2.5),))


def _chance(ramp: Floats, mean: Floats, variance: Floats) -> Floats:
    return ndtr((ndtri(ramp) + mean) / np.sqrt(np.maximum(variance, 1e-6)))
