"""Kriging with a predictor for each class of a map: stratified kriging and, with uncertainty zones, OKPD."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..grid import Grid
from ..kriging.crossvalidation import stabilise
from ..kriging.neighbours import Neighbourhood
from ..kriging.ordinary import POLYGON_NODES, OrdinaryKriging
from ..messages import SILENT, Feedback, step, tr
from ..places.representative import representative
from ..polygons import Geometry, Polygons
from ..prediction import Estimate
from ..samples import Samples
from ..tasks import paced, run_task
from ..variograms.models import Variogram
from .boundaries import Pair
from .foundlines import FoundLines
from .soilmap import Lookup, SoilMap
from .zones import GRADUAL, Delineations, in_zones, memberships

Shares = dict[int, tuple[Integers, Floats]]


@dataclass(frozen=True)
class Stratum:
    """How one class is kriged. `sill` is its variance, and `mean_variance` what not knowing its level adds."""

    kriging: OrdinaryKriging
    sill: float
    mean_variance: float = 0.0

    def widen(self, estimate: Estimate) -> Estimate:
        return estimate.widened(self.mean_variance)


class ClassKriging:
    """A `Predictor` with a model for each class code.

    Without `delineations` every class is kriged from its own samples. With them it is OKPD (Boucneau et al. 1998):
    samples are used across gradual transitions, and in uncertainty zones they are left out and the classes mixed.
    With the `lines` that those samples show, each is used on its side, and the variance is the mixture's own.
    `unknown_sills` are the classes whose models level off too far away to give their variance.
    Estimates have the extra "in_zone" (n,) and, on request, "membership" (classes, n).
    """

    def __init__(
        self,
        samples: Samples,
        soil_map: SoilMap,
        models: Sequence[Variogram],
        neighbourhood: Neighbourhood = Neighbourhood(),
        delineations: Delineations | None = None,
        *,
        unknown_sills: Iterable[int] = (),
        logs: bool = False,
        membership: bool = False,
        lines: FoundLines | None = None,
        feedback: Feedback = SILENT,
    ) -> None:
        self.delineations, self.logs, self.membership = delineations or {}, logs, membership
        self.lookup, self.lines = Lookup(soil_map, soil_map.codes), lines
        codes = soil_map.classes_at(samples.xy)
        sure = ~in_zones(self.delineations, samples.xy, codes)
        if lines:
            codes[~sure], sure[:] = lines.codes, True
        if not sure.all():
            feedback.info(tr("Left out {count} samples in uncertainty zones.", count=int((~sure).sum())))
        count, unknown = len(soil_map.legend), set(unknown_sills)
        kept = representative(samples)
        values, classes = samples.values[kept], codes[kept]
        means = [values[classes == code].mean() for code in np.unique(classes[classes >= 0])]
        between = float(np.var(means, ddof=1)) if len(means) > 1 else float(values.var())
        self.strata, made, only_in_zones, empty = [], {}, [], []
        for code, model in enumerate(models):
            related = linked_classes(self.delineations, code, GRADUAL)
            members = np.isin(codes, list(related)) | (len(related) == count and bool(self.delineations))
            used, widening = members & sure, 0.0
            if not used.any() and members.any():
                used = members
                only_in_zones.append(code)
            elif not used.any():
                used, widening = np.ones(len(samples), bool), between
                empty.append(code)
            key, stage = (used.tobytes(), model), step(feedback, code, count, f"{soil_map.legend.names[code]}: ")
            if key not in made:
                made[key] = _kriging(samples[np.flatnonzero(used)], model, neighbourhood, logs, stage)
            own = values[(classes == code) & used[kept]]
            variance = float((own if len(own) > 2 else values).var(ddof=1))
            sill = model.sill if model.bounded and code not in unknown else variance
            self.strata.append(Stratum(made[key], sill, widening))
        if only_in_zones:
            fault = tr("All samples of {classes} lie in uncertainty zones, so they are used after all.")
            feedback.warn(fault.format(classes=soil_map.legend.listing(only_in_zones)))
        if empty:
            fault = tr("No sample lies in {classes}: kriged from all samples, with the variance between classes added.")
            feedback.warn(fault.format(classes=soil_map.legend.listing(empty)))

    def at_points(self, xy: Floats, variance: bool = True) -> Estimate:
        return self._mix(xy, self.lookup.at_points(xy), lambda kriging, some: kriging.at_points(xy[some], variance))

    def on_tile(self, tile: Grid, wanted: Flags, variance: bool = True) -> Estimate:
        xy, codes = tile.centres(wanted), self.lookup.on_tile(tile, wanted)
        return self._mix(xy, codes, lambda kriging, some: kriging.at_points(xy[some], variance, tile.cell_size))

    def held_out(self, xy: Floats, radii: Floats) -> Estimate:
        codes = self.lookup.at_points(xy)
        return self._mix(xy, codes, lambda kriging, some: kriging.held_out(xy[some], radii[some]), radii)

    def over_polygon(self, polygon: Geometry) -> Estimate:
        """The mean over the part that is on the map. A misplaced line is taken to err to one side all through it."""
        nodes = Polygons([polygon]).nodes(POLYGON_NODES)
        codes = self.lookup.at_points(nodes)
        nodes, codes = nodes[codes >= 0], codes[codes >= 0]
        if not len(nodes):
            return Estimate.gather(1, [])
        shares, inside = self._memberships(nodes, codes)
        estimates = {
            code: self.strata[code].widen(self.strata[code].kriging.over_nodes(nodes[some], chance / chance.sum()))
            for code, (some, chance) in shares.items()
        }
        mixing = np.sqrt(self._mixing_variance(len(nodes), shares, estimates)).mean() ** 2
        whole = {
            code: (np.zeros(1, np.intp), chance.sum(keepdims=True) / len(nodes)) for code, (_, chance) in shares.items()
        }
        return self._sum(whole, estimates, mixing, np.array([inside.any()]))

    def _memberships(self, xy: Floats, codes: Integers, radii: Floats | None = None) -> tuple[Shares, Flags]:
        def refine(pair: Pair, side: int, some: Integers, ramp: Floats) -> Floats:
            held = None if radii is None else radii[some]
            return self.lines.shares(pair, side, xy[some], ramp, held) if self.lines else ramp

        return memberships(self.delineations, xy, codes, refine)

    def _mix(
        self,
        xy: Floats,
        codes: Integers,
        krige: Callable[[OrdinaryKriging, Integers], Estimate],
        radii: Floats | None = None,
    ) -> Estimate:
        shares, inside = self._memberships(xy, codes, radii)
        strata = paced([(code, self.strata[code]) for code in shares])
        estimates = {code: stratum.widen(krige(stratum.kriging, shares[code][0])) for code, stratum in strata}
        for code, (some, chance) in shares.items():  # a class with no sample in the search radius drops out
            known = np.isfinite(estimates[code].mean)
            if not known.all():
                shares[code], estimates[code] = (some[known], chance[known]), estimates[code][known]
        total = _total(len(xy), shares, dict.fromkeys(shares, 1.0))
        shares = {code: (some, chance / total[some]) for code, (some, chance) in shares.items()}
        return self._sum(shares, estimates, self._mixing_variance(len(xy), shares, estimates), inside)

    def _mixing_variance(self, count: int, shares: Shares, estimates: Mapping[int, Estimate]) -> Floats:
        """What not knowing the class adds in Eq. A7: the sum over pairs of Pk Pl ((zk - zl)² + ck + cl).

        The paper's c is a class's sill. In a mixture's own variance it is the class's kriging variance.
        """
        mean = _total(count, shares, {code: estimate.mean for code, estimate in estimates.items()})
        terms = {
            code: (estimates[code].mean - mean[some]) ** 2
            + (1 - chance) * (estimates[code].variance if self.lines else self.strata[code].sill)
            for code, (some, chance) in shares.items()
        }
        return np.maximum(_total(count, shares, terms), 0.0)

    def _sum(self, shares: Shares, estimates: Mapping[int, Estimate], mixing: Floats, inside: Flags) -> Estimate:
        """Eqs. 16 and A7, with the `mixing` variance."""
        count = len(inside)
        mapped = np.where(_total(count, shares, dict.fromkeys(shares, 1.0)) > 0, 1.0, np.nan)
        mean = mapped * _total(count, shares, {code: estimate.mean for code, estimate in estimates.items()})
        variance = mapped * mixing + _total(count, shares, {c: shares[c][1] * e.variance for c, e in estimates.items()})
        multiplier = 0 * mapped
        if self.logs:  # such that the back-transform gives the mixture of the classes' unbiased means
            ratios = {code: np.exp(e.log_mean - mean[shares[code][0]]) for code, e in estimates.items()}
            multiplier = variance / 2 - np.log(mapped * _total(count, shares, ratios))
        extras = {"in_zone": np.where(inside, 1.0, 0.0) * mapped}
        if self.membership:
            extras["membership"] = np.zeros((len(self.strata), count)) * mapped
            for code, (some, chance) in shares.items():
                extras["membership"][code, some] = chance
        return Estimate(mean, variance, multiplier, extras)


def linked_classes(delineations: Delineations, code: int, types: Sequence[str]) -> frozenset[int]:
    """A class, and those that a chain of delineations of these types joins it to.

    The relation is not transitive: a class that meets the first at another type is left out, and no chain passes it.
    """
    barred = {sum(pair) - code for pair, d in delineations.items() if code in pair and d.type not in types}
    links = [set(pair) for pair, d in delineations.items() if d.type in types and not barred & set(pair)]
    found = {code}
    while more := set().union(*(link for link in links if link & found)) - found:
        found |= more
    return frozenset(found)


def _kriging(
    samples: Samples, model: Variogram, neighbourhood: Neighbourhood, logs: bool, feedback: Feedback
) -> OrdinaryKriging:
    stable = stabilise(samples, model, feedback)
    return run_task(lambda: OrdinaryKriging(samples, stable, neighbourhood, logs=logs), feedback)


def _total(count: int, shares: Shares, values: Mapping[int, Floats | float]) -> Floats:
    """The sum over classes of probability times value."""
    total = np.zeros(count)
    for code, (some, chance) in shares.items():
        total[some] += chance * values[code]
    return total
