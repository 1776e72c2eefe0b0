"""From horizons to profiles: values at standard depths, and stocks."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from numpy.typing import ArrayLike

from ..core import defaults
from ..core.arrays import Floats, Integers
from ..core.messages import Feedback
from ..core.profiles import depths as harmonising
from ..core.profiles import stocks
from ..core.profiles.horizons import HorizonTable, ProfileSet
from ..core.profiles.stones import STONES_UNITS
from ..core.profiles.units import DEPTH_UNITS
from ..core.surveys.columns import Column
from ..core.surveys.groups import make_groups
from ..core.surveys.order import make_surveys
from .arguments import choice, labels, number, numbers, places, range_of, screened_table
from .log import Log


@dataclass(frozen=True)
class ProfileDepths:
    """The `names`, places `xy` and `groups` of the profiles, and their `values` by a name such as "clay_0_5".

    `skipped` gives the reason for each profile that is left out.
    """

    names: list[str]
    xy: Floats
    values: dict[str, Floats]
    skipped: dict[str, str]
    groups: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class SoilStocks:
    """The `names`, places `xy` and `groups` of the profiles, and their `values` in t/ha, such as "stock_0_30".

    `lacking` gives the reason for each profile that lacks a stock. For an equivalent soil mass, `reference_mass` has
    the t/ha of fine earth above each depth below 0.
    """

    names: list[str]
    xy: Floats
    values: dict[str, Floats]
    lacking: dict[str, str]
    groups: list[str]
    reference_mass: list[float]


def profile_depths(
    xy: ArrayLike,
    top: ArrayLike,
    bottom: ArrayLike,
    values: ArrayLike | Mapping[str, ArrayLike],
    *,
    profile: Iterable[object] | None = None,
    group: Iterable[object] | None = None,
    depths: Sequence[float] = defaults.DEPTHS,
    depth_unit: str = "automatic",
    method: str = "monotone",
    smoothing: float = defaults.SMOOTHING,
    least_share: float = defaults.LEAST_SHARE,
    minimum: float | None = None,
    maximum: float | None = None,
) -> ProfileDepths:
    """Horizons at `xy` (n, 2), from `top` to `bottom`, at standard `depths` in cm, as the algorithm `profiledepths`.

    `values` are columns by name, or an array. Without a `profile` for each row, those at one place are one profile.
    Each `group`, such as a year, is treated apart. `depth_unit` may be "cm", "m", "mm", "inches" or "feet".

    `method` is "monotone", "spline", "weighted mean" or "sum". A `smoothing` (lambda) other than 0.1 turns the
    monotone curve into the spline.

    >>> import soilgeostat as sg
    >>> found = sg.profile_depths([[500, 800]] * 2, [0, 20], [20, 70], {"clay": [10, 30]}, depths=[0, 30, 60, 100])
    >>> {name: values.round().tolist() for name, values in found.values.items()}
    {'clay_0_30': [13.0], 'clay_30_60': [31.0], 'clay_60_100': [nan]}
    """
    with Log() as log:
        rows = _horizon_table(xy, top, bottom, profile, group, depth_unit, log)
        names, columns = screened_table("values", values, len(rows.xy), log)
        settings = harmonising.DepthSettings(
            numbers("depths", depths, (-1,)).tolist(),
            choice("method", method, harmonising.METHODS),
            number("smoothing", smoothing) or 0.0,
            number("least_share", least_share) or 0.0,
            range_of(minimum, maximum),
        )
        found = harmonising.profile_depths(rows, list(map(Column, names, columns.T)), settings, log)
        profiles, kept = found.profiles, found.kept
        skipped = {profiles.title(row): reason for row, reason in found.skipped.items()}
        names = [profiles.names[row] for row in kept]
        return ProfileDepths(names, profiles.xy[kept], found.columns(), skipped, _groups(profiles, kept))


def soil_stocks(
    xy: ArrayLike,
    top: ArrayLike,
    bottom: ArrayLike,
    content: ArrayLike,
    density: ArrayLike,
    *,
    stones: ArrayLike | None = None,
    content_unit: str = "%",
    profile: Iterable[object] | None = None,
    group: Iterable[object] | None = None,
    depths: Sequence[float] = (0, 30),
    depth_unit: str = "automatic",
    basis: str = "fixed depth",
    ends_on_rock: bool = False,
    reference_mass: Sequence[float] | None = None,
    stones_unit: str = "automatic",
) -> SoilStocks:
    """Stocks in t/ha from horizons as in `profile_depths`, as the algorithm `soilstocks`.

    `density` is that of the fine earth in g/cm³. `content_unit` may be "g/kg", "mg/kg" or "fraction", and `basis`
    "equivalent soil mass". `stones_unit` is "% by volume" unless it or the column's name says
    "% by weight" or "g/kg".

    >>> import soilgeostat as sg
    >>> found = sg.soil_stocks([[500, 800]] * 2, [0, 20], [20, 70], [2.0, 1.0], [1.2, 1.5])
    >>> found.values["stock_0_30"].round(1).tolist()
    [63.0]
    """
    with Log() as log:
        rows = _horizon_table(xy, top, bottom, profile, None, depth_unit, log)
        if group is not None:
            rows = replace(rows, groups=make_surveys("group", labels("group", group, len(rows.xy)), rows.xy, {}, log))

        def column(name: str, given: ArrayLike) -> Column:
            return Column(str(getattr(given, "name", None) or name), numbers(name, given, (len(rows.xy),)))

        settings = stocks.StockSettings(
            numbers("depths", depths, (-1,)).tolist(),
            choice("content_unit", content_unit, stocks.CONTENT_UNITS),
            choice("basis", basis, stocks.BASES),
            bool(ends_on_rock),
            [] if reference_mass is None else numbers("reference_mass", reference_mass, (-1,)).tolist(),
            choice("stones_unit", stones_unit, STONES_UNITS),
        )
        stony = None if stones is None else column("stones", stones)
        found = stocks.soil_stocks(rows, column("content", content), column("density", density), stony, settings, log)
        profiles, kept = found.profiles, found.kept
        masses = [] if found.reference is None else found.reference.tolist()
        return SoilStocks(
            [profiles.names[row] for row in kept],
            profiles.xy[kept],
            found.columns(),
            {profiles.title(row): reason for row, reason in found.lacking.items()},
            _groups(profiles, kept),
            [mass for depth, mass in zip(settings.depths, masses) if depth > 0],
        )


def _horizon_table(
    xy: ArrayLike,
    top: ArrayLike,
    bottom: ArrayLike,
    profile: Iterable[object] | None,
    group: Iterable[object] | None,
    depth_unit: str,
    log: Feedback,
) -> HorizonTable:
    points = places(xy, log)
    return HorizonTable(
        points,
        numbers("top", top, (len(points),)),
        numbers("bottom", bottom, (len(points),)),
        None if profile is None else labels("profile", profile, len(points)),
        None if group is None else make_groups("group", labels("group", group, len(points)), log),
        choice("depth_unit", depth_unit, DEPTH_UNITS),
        (str(getattr(top, "name", "")), str(getattr(bottom, "name", ""))),  # a data frame's columns have names
    )


def _groups(profiles: ProfileSet, kept: Integers) -> list[str]:
    return [] if profiles.groups is None else [profiles.group(row) for row in kept]
