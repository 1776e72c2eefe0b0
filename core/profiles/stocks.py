"""Stocks in t/ha, between fixed depths or in an equivalent soil mass (Ellert and Bettany 1995)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Flags, Floats, Integers
from ..messages import SILENT, Feedback, SoilGeostatError, advance, listed, tr
from ..surveys.columns import Column
from .curves import Horizons, steps
from .horizons import HorizonTable, ProfileSet, check_depths, field_name, gather_profiles, with_limits
from .layers import on_common_layers, unnested
from .plausibility import WHOLE_SOIL, check_content, check_density, content_unit
from .stones import STONES_UNITS, fine_share, stones_unit

BASES = ("fixed depth", "equivalent soil mass")
CONTENT_UNITS = tuple(WHOLE_SOIL)
TONNES_PER_HECTARE = 100.0  # in 1 g/cm²
LEAST_REFERENCE = 2 / 3  # of the mean mass; a lighter profile is another soil, and does not lower the reference
ROUNDING = 1e-7  # relative


@dataclass(frozen=True)
class StockSettings:
    """The boundaries of the `depths` in cm, and one of `BASES`. A stated `reference_mass` is in t/ha, from the surface
    to each of the depths below it."""

    depths: Sequence[float] = (0, 30)
    content_unit: str = CONTENT_UNITS[0]
    basis: str = BASES[0]
    ends_on_rock: bool = False
    reference_mass: Sequence[float] = ()
    stones_unit: str = STONES_UNITS[0]

    def __post_init__(self) -> None:
        check_depths(self.depths)
        if self.by_mass and self.depths[0] < 0:
            raise SoilGeostatError(tr("Soil mass counts from depth 0. For litter, set BASIS to fixed depth."))
        if self.reference_mass and not self.by_mass:
            raise SoilGeostatError(tr("REFERENCE_MASS is for an equivalent soil mass. Set BASIS to that, or empty it."))
        count, rising = sum(depth > 0 for depth in self.depths), (np.diff([0, *self.reference_mass]) > 0).all()
        if self.reference_mass and not (len(self.reference_mass) == count and rising):
            fault = tr("REFERENCE_MASS needs {count} rising masses in t/ha: from the surface to each depth below 0.")
            raise SoilGeostatError(fault.format(count=count))

    @property
    def by_mass(self) -> bool:
        return self.basis == BASES[1]

    @property
    def intervals(self) -> list[tuple[float, float]]:
        return list(zip(self.depths, self.depths[1:]))


@dataclass(frozen=True)
class Stocks:
    """The `stocks` and the `masses` of fine earth that hold them, both (profiles, intervals) in t/ha.

    `lacking` has the reason for each profile that lacks a stock. For an equivalent soil mass, `reference` has the mass
    above each of the depths: infinite where no profile gives one.
    """

    name: str
    profiles: ProfileSet
    stocks: Floats
    masses: Floats
    reference: Floats | None
    lacking: dict[int, str]
    settings: StockSettings

    @property
    def kept(self) -> Integers:
        """The profiles that have a place."""
        return np.setdiff1d(np.arange(len(self.profiles)), list(self.profiles.unplaced))

    def columns(self) -> dict[str, Floats]:
        kept = self.kept
        return {
            field_name(name, *interval): values[kept, number]
            for name, values in (("stock", self.stocks), ("mass", self.masses))
            for number, interval in enumerate(self.settings.intervals)
        }

    def mass_difference(self) -> float:
        """By what share the heaviest group's mean mass exceeds the lightest's, in the interval where that is most."""
        groups, largest = self.profiles.groups, 0.0
        if groups is None:
            return largest
        for masses in self.masses.T:
            parts = [masses[(groups.codes == code) & (masses > 0)] for code in range(len(groups))]
            means = [part.mean() for part in parts if len(part)]
            if means:
                largest = max(largest, max(means) / min(means) - 1)
        return largest


def soil_stocks(
    table: HorizonTable,
    content: Column,
    density: Column,
    stones: Column | None,
    settings: StockSettings,
    feedback: Feedback = SILENT,
) -> Stocks:
    """The `density` is that of the fine earth in g/cm³."""
    profiles = gather_profiles(table, max(settings.depths), feedback)
    # Stones are often a class, such as 5-15.
    given = [replace(one, values=with_limits(one, feedback)) for one in (content, density, stones) if one]
    profiles, cut = on_common_layers(profiles, [one.values for one in given], feedback)
    content, density, *stony = (Column(one.name, values) for one, values in zip(given, cut))
    rows = _per_centimetre(profiles, content, density, stony[0] if stony else None, settings, feedback)
    profiles, (row_mass, row_stock) = unnested(profiles, np.array(rows), feedback)
    mass, stock = profiles.horizons(row_mass, feedback), profiles.horizons(row_stock, feedback)
    advance(feedback, 0.5)
    rock = np.full(len(profiles), np.inf)
    if settings.ends_on_rock:
        rock = _depth_of_rock(profiles, content.values > 0)
    reference = None
    if settings.by_mass:
        reference, stocks, masses = _at_equal_mass(profiles, mass, stock, rock, settings, feedback)
    else:
        stocks, masses = (_between(layers, settings.depths, rock) for layers in (stock, mass))
    stocks[list(profiles.unplaced)] = np.nan

    lacking = _reasons(profiles, stocks, [content, density], row_mass, settings) | profiles.unplaced
    profiles.tell_reasons(tr("A stock is left empty for {names}: {reason}."), lacking, feedback)
    if np.isnan(stocks).all():
        reason = next(iter(lacking.values()))
        raise SoilGeostatError(tr("No profile has a stock: {reason}. Check the fields and DEPTHS.", reason=reason))
    on_rock = int((np.isfinite(stocks[:, -1]) & (rock < settings.depths[-1])).sum())
    if on_rock:
        told = tr("{count:,} profiles end above {depth:g} cm, and are taken to end on rock.")
        feedback.info(told.format(count=on_rock, depth=settings.depths[-1]))
    masses = np.where(np.isnan(stocks), np.nan, masses)
    return Stocks(content.name, profiles, stocks, masses, reference, lacking, settings)


def _per_centimetre(
    profiles: ProfileSet,
    content: Column,
    density: Column,
    stones: Column | None,
    settings: StockSettings,
    feedback: Feedback,
) -> tuple[Floats, Floats]:
    """The fine earth and the stock of each row, in t/ha for each cm. Both are NaN if either is unknown."""
    fine = np.ones(len(content.values))
    if stones is None:
        feedback.info(tr("Without STONES_FIELD, the soil is taken to have no stones."))
    else:
        fine = fine_share(stones.values, stones_unit(stones, settings.stones_unit, feedback), density.values)
        blank = ~np.isfinite(stones.values)
        if (blank & profiles.sound).any():
            told = tr("{count:,} horizons have no value of '{field}', and are taken to have no stones.")
            feedback.warn(told.format(count=(blank & profiles.sound).sum(), field=stones.name))
    has_earth = fine != 0  # a layer of stones alone needs neither a density nor a content
    check_density(replace(density, values=density.values[has_earth]))
    unit = content_unit(content, settings.content_unit, profiles.top <= 0, feedback)
    check_content(content, unit, density.values, feedback)
    mass = np.where(has_earth, TONNES_PER_HECTARE * density.values * fine, 0.0)
    stock = np.where(has_earth, mass * content.values / WHOLE_SOIL[unit], 0.0)
    return np.where(np.isfinite(stock), mass, np.nan), stock


def _depth_of_rock(profiles: ProfileSet, is_soil: Flags) -> Floats:
    """Where each profile ends. It is infinite if measured soil of unknown thickness lies below that."""
    rock = np.full(len(profiles), -np.inf)
    np.maximum.at(rock, profiles.profile[profiles.sound], profiles.bottom[profiles.sound])
    unsound = np.flatnonzero((profiles.profile >= 0) & ~profiles.sound & is_soil)
    deeper = unsound[~(profiles.top[unsound] < rock[profiles.profile[unsound]])]
    rock[profiles.profile[deeper]] = np.inf
    return np.where(np.isfinite(rock), rock, np.inf)


def _between(layers: Horizons, boundaries: Sequence[float], rock: Floats) -> Floats:
    """Sums (profiles, intervals) of what the layers have per unit. NaN unless they fill an interval, down to rock."""
    curves, found = steps(layers), np.empty((len(rock), len(boundaries) - 1))
    for number, (top, bottom) in enumerate(zip(boundaries, boundaries[1:])):
        sums, lengths = curves.integrals(len(rock), top, bottom)
        needed = np.clip(rock, top, bottom) - top
        found[:, number] = np.where(lengths >= needed * (1 - ROUNDING), sums, np.nan)
    return found


def _at_equal_mass(
    profiles: ProfileSet, mass: Horizons, stock: Horizons, rock: Floats, settings: StockSettings, feedback: Feedback
) -> tuple[Floats, Floats, Floats]:
    """The reference masses, and the stocks and masses between them."""
    count, rows = len(profiles), _unbroken_from_surface(mass)
    mass, stock = (replace(layers[rows], top=np.maximum(layers.top[rows], 0.0)) for layers in (mass, stock))
    thickness = mass.bottom - mass.top
    weight = mass.values * thickness
    sampled_mass, sampled_depth = (np.bincount(mass.profile, part, count) for part in (weight, thickness))
    if settings.reference_mass:
        below_surface = np.array(settings.reference_mass, float)
    else:
        below_surface = _reference_mass(profiles, mass, sampled_mass, settings, feedback)
    reference = np.append(0.0, below_surface)[-len(settings.depths) :]
    for depth, value in zip(settings.depths, reference.tolist()):
        if 0 < value < np.inf:
            feedback.info(tr("The reference mass to {depth:g} cm is {mass:.1f} t/ha.", depth=depth, mass=value))

    # With the mass above it in the place of depth, a layer has its content per unit.
    running = np.append(0.0, np.cumsum(weight))
    at_surface = running[np.searchsorted(mass.profile, mass.profile)]
    content = np.divide(stock.values, mass.values, out=np.zeros(len(weight)), where=weight > 0)
    layers = Horizons(mass.profile, running[:-1] - at_surface, running[1:] - at_surface, content)
    rock_mass = np.where(sampled_depth >= rock * (1 - ROUNDING), sampled_mass, np.inf)
    beyond_all = 2 * (sampled_mass.max() + 1) + np.arange(len(reference))
    boundaries = np.where(np.isfinite(reference), reference, beyond_all).tolist()
    earth = replace(layers, values=np.ones(len(weight)))
    return reference, _between(layers, boundaries, rock_mass), _between(earth, boundaries, rock_mass)


def _unbroken_from_surface(layers: Horizons) -> Integers:
    """The layers from depth 0 down to the first gap. Below a gap, the mass above a layer is unknown."""
    soil = np.flatnonzero(layers.bottom > 0)
    own = layers[soil]
    first = np.diff(own.profile, prepend=-1) != 0
    after_gap = own.top > np.where(first, 0.0, np.roll(own.bottom, 1))
    first_gap = np.full(own.profile.max(initial=0) + 1, np.inf)
    np.minimum.at(first_gap, own.profile[after_gap], own.top[after_gap])
    return soil[own.top < first_gap[own.profile]]


def _reference_mass(
    profiles: ProfileSet, mass: Horizons, sampled_mass: Floats, settings: StockSettings, feedback: Feedback
) -> Floats:
    """To each depth: the mean of the first survey, lowered until every profile sampled that deep holds as much."""
    depths = [0.0, *(depth for depth in settings.depths if depth > 0)]
    by_layer = _between(mass, depths, np.full(len(profiles), np.inf))
    by_layer[list(profiles.unplaced)] = np.nan
    reaches = np.isfinite(by_layer)
    if profiles.groups is not None and not profiles.groups.in_order:
        told = tr(
            "Nothing tells the order of the surveys, so it is taken as {order}, and the first sets the reference mass. "
            "If that is wrong, add a field with the date, or give REFERENCE_MASS."
        )
        feedback.warn(told.format(order=listed(profiles.groups.labels)))
    survey = np.zeros(len(profiles), np.intp) if profiles.groups is None else profiles.groups.codes
    layer_means = np.full(len(depths) - 1, np.inf)
    for number in np.flatnonzero(reaches.any(axis=0)).tolist():
        deep = np.flatnonzero(reaches[:, number])
        first = deep[survey[deep] == survey[deep].min()]
        layer_means[number] = by_layer[first, number].mean()
        whose = tr("all profiles") if profiles.groups is None else f"'{profiles.group(first[0])}'"
        told = tr("The reference mass to {depth:g} cm follows the mean of {whose}.")
        feedback.info(told.format(depth=depths[number + 1], whose=whose))
    means = np.cumsum(layer_means)
    held = np.divide(sampled_mass[:, None], means, out=np.ones(reaches.shape), where=reaches & (means > 0))
    held[held < LEAST_REFERENCE] = 1.0
    reference = np.minimum(held.min(axis=0), 1.0) * means
    for number in np.flatnonzero(held.min(axis=0) < 1 - ROUNDING).tolist():
        told = tr("To {depth:g} cm it is lowered to {share:.1%} of that mean, since '{name}' holds no more.")
        share, name = held[:, number].min(), profiles.title(int(held[:, number].argmin()))
        feedback.info(told.format(depth=depths[number + 1], share=share, name=name))
    # Lowering a deep mass must not empty the interval above it.
    for number in np.flatnonzero(np.isfinite(means[1:]))[::-1].tolist():
        reference[number] = min(reference[number], reference[number + 1] - LEAST_REFERENCE * layer_means[number + 1])
    return reference


def _reasons(
    profiles: ProfileSet, stocks: Floats, needed: Sequence[Column], row_mass: Floats, settings: StockSettings
) -> dict[int, str]:
    """For each profile that lacks a stock. Of several reasons, the later ones here are the more telling."""
    count, deepest_wanted, sound = len(profiles), settings.depths[-1], profiles.sound
    start = 0.0 if settings.by_mass else settings.depths[0]
    deepest = np.full(count, -np.inf)
    np.maximum.at(deepest, profiles.profile[sound], profiles.bottom[sound])
    reasons = np.full(count, tr("it is not sampled deep enough to hold the reference mass"), object)
    shallow = tr("it ends above {depth:g} cm", depth=deepest_wanted)
    if settings.ends_on_rock:
        reasons[deepest < deepest_wanted] = tr("its last horizon is soil of unknown thickness")
    else:
        reasons[deepest < deepest_wanted] = shallow + " " + tr("(if on rock, set ENDS_ON_ROCK)")
    described = _between(profiles.horizons(np.ones(len(sound)), SILENT), [start, deepest_wanted], deepest)
    reasons[np.isnan(described[:, 0])] = tr("its horizons leave a gap")
    unknown = sound & np.isnan(row_mass) & (profiles.top < deepest_wanted) & (profiles.bottom > start)
    for column in needed:
        without = profiles.profile[unknown & ~np.isfinite(column.values)]
        reasons[without] = tr("a horizon has no '{field}'", field=column.name)
    reasons[np.isinf(deepest)] = tr("no horizon has both depths")
    return {number: reasons[number] for number in np.flatnonzero(np.isnan(stocks).any(axis=1)).tolist()}
