"""Which band each name in a prescription's rule stands for."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...core.formula import Formula
from ...core.meaning.bands import VARIANCES
from ...core.messages import SoilGeostatError, listed, tr
from ..running.job import Job
from .bands import StoredBand
from .covariates import RasterCovariate
from .numbers import warn_of_points


class Band(NamedTuple):
    """One of a `raster`, counted from 1."""

    raster: RasterCovariate
    number: int
    stored: StoredBand

    @property
    def title(self) -> str:
        return self.stored.meaning.name() or self.names()[0][0]

    def names(self) -> list[list[str]]:
        """From the strongest claim to the weakest: its own names, that of what it holds, and then its property's."""
        meaning, layer = self.stored.meaning, self.raster.source.name
        own = [self.stored.description, layer if self.raster.count == 1 else "", f"{layer}@{self.number}"]
        if not meaning.is_estimate():
            own = [name for name in own if name.casefold() != meaning.property.casefold()]
        ranks = [own, [meaning.name()], [meaning.property] if meaning.may_stand_in() else []]
        return [list({name.casefold(): name for name in names if name}.values()) for names in ranks]


def bands_of(raster: RasterCovariate) -> list[Band]:
    return [Band(raster, number, stored) for number, stored in enumerate(raster.bands, start=1)]


def read_formula(job: Job, bands: Sequence[Band]) -> tuple[Formula | None, dict[str, Band]]:
    """With the bands that the rule uses, by name."""
    text = job.text("FORMULA")
    if not text.strip():
        if len(bands) > 1:
            titles = listed([band.title for band in bands])
            raise SoilGeostatError(tr("RATES is for one band. Name one of these in FORMULA: {names}.", names=titles))
        _refuse_variance(bands[0])
        return None, {bands[0].title: bands[0]}
    named = _claims(bands)
    variances = {band.stored.meaning.property: band for band in bands if band.stored.meaning.quantity in VARIANCES}
    taken = {name.casefold() for name, _ in named}
    named += [(name, band) for name, band in variances.items() if name and name.casefold() not in taken]
    formula = Formula.parse(text, [name for name, _ in named], job.log)
    used = {name: band for name, band in named if name in formula.names}
    for name, band in used.items():
        if name == band.stored.meaning.property:
            _refuse_variance(band)
    warn_of_points(job, formula.numbers, "FORMULA")
    job.report.facts[tr("Formula")] = formula.text
    return formula, used


def _claims(bands: Sequence[Band]) -> list[tuple[str, Band]]:
    """A name goes to the bands with the strongest claim on it. Titles come first, since a slip lists only some."""
    named: list[tuple[str, Band]] = []
    for rank in range(3):
        taken = {name.casefold() for name, _ in named}
        named += [(name, band) for band in bands for name in band.names()[rank] if name.casefold() not in taken]
    return sorted(named, key=lambda claim: claim[0] != claim[1].title)


def _refuse_variance(band: Band) -> None:
    meaning = band.stored.meaning
    if meaning.quantity in VARIANCES:
        fault = tr(
            "'{layer}' holds {what}, and not its values. Choose the prediction; or, to use the variance, write "
            "{name} in FORMULA."
        )
        raise SoilGeostatError(
            fault.format(layer=band.raster.source.name, what=meaning.in_words(), name=meaning.name())
        )
