"""Profiles at standard depths."""

from __future__ import annotations

import numpy as np

from ...core.messages import tr
from ...core.profiles.depths import Profiles
from ..reports.profiles import curves_section, depths_section, opening, skipped_section
from ..running.job import Job
from . import styles
from .vectors import write_points


def write_profiles(job: Job, profiles: Profiles) -> None:
    kept, columns = profiles.kept, profiles.columns()
    names = [profiles.names[number] for number in kept.tolist()]
    whole = all(name.isascii() and name.isdigit() and str(int(name)) == name and len(name) < 10 for name in names)
    key = (
        job.text("PROFILE_FIELD")
        if job.given("PROFILE_FIELD") and job.text("PROFILE_FIELD").lower() != "fid"
        else "profile"
    )
    write_points(
        job, "OUTPUT", profiles.xy[kept], {key: np.array(list(map(int, names))) if whole else names, **columns}
    )
    styles.present(job, "OUTPUT", next(iter(columns)), styles.graduated(len(columns)))
    job.log.info(tr("Wrote {count:,} profiles.", count=len(kept)))
    job.report.opening = opening(profiles)
    job.report.add(lambda: depths_section(profiles))
    job.report.add(lambda: curves_section(profiles))
    if profiles.skipped:
        job.report.add(lambda: skipped_section(profiles))
