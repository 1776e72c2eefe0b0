"""Profiles at standard depths, and their stocks."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsMapLayer

from ...core.arrays import Floats, Integers
from ...core.messages import tr
from ...core.profiles.depths import HarmonisedProfiles
from ...core.profiles.horizons import ProfileSet
from ...core.profiles.stocks import Stocks
from ...core.surveys.units import with_unit
from ..reports import stocks as stock_reports
from ..reports.profiles import curves_section, depths_section, opening, reasons_section
from ..running.job import Job
from ..running.looks import Style
from . import styles
from .vectors import write_points


def write_profiles(job: Job, found: HarmonisedProfiles) -> None:
    columns = found.columns()
    _write(job, found.profiles, found.kept, columns)
    styles.present(job, "OUTPUT", next(iter(columns)), styles.graduated(len(columns)))
    job.report.opening = opening(found)
    job.report.add(lambda: depths_section(found))
    job.report.add(lambda: curves_section(found))
    if found.skipped:
        job.report.add(lambda: reasons_section(tr("Skipped profiles"), found.profiles, found.skipped))


def write_stocks(job: Job, found: Stocks) -> None:
    columns = found.columns()
    _write(job, found.profiles, found.kept, columns)
    styles.present(job, "OUTPUT", next(iter(columns)), _in_tonnes(len(columns)))
    job.report.opening = stock_reports.opening(found)
    job.report.add(lambda: stock_reports.stocks_section(found))
    if found.reference is not None:
        job.report.add(lambda: stock_reports.reference_section(found))
    if found.lacking:
        job.report.add(lambda: reasons_section(tr("Profiles that lack a stock"), found.profiles, found.lacking))


def _write(job: Job, profiles: ProfileSet, kept: Integers, columns: dict[str, Floats]) -> None:
    keys = {_key(job, "PROFILE_FIELD", "profile"): _typed([profiles.names[number] for number in kept.tolist()])}
    if profiles.groups is not None:
        group = _key(job, "GROUP_FIELD", "group")
        keys["group" if group in keys else group] = _typed([profiles.group(number) for number in kept.tolist()])
    write_points(job, "OUTPUT", profiles.xy[kept], keys | columns)
    job.log.info(tr("Wrote {count:,} profiles.", count=len(kept)))


def _key(job: Job, parameter: str, otherwise: str) -> str:
    """A GeoPackage would take a field fid for its own."""
    return job.text(parameter) if job.text(parameter).lower() not in ("", "fid") else otherwise


def _typed(names: list[str]) -> Any:
    """Whole numbers as such, and all else as text."""
    whole = all(name.isascii() and name.isdigit() and str(int(name)) == name and len(name) < 10 for name in names)
    return np.array(list(map(int, names))) if whole else names


def _in_tonnes(count: int) -> Style:
    """The last fields get their unit in an alias, where the mapping algorithms find it."""

    def style(layer: QgsMapLayer) -> None:
        names = layer.fields().names()
        for position in range(len(names) - count, len(names)):
            layer.setFieldAlias(position, with_unit(names[position], "t/ha"))
        styles.graduated(count, "t/ha")(layer)

    return style
