"""Kriging with delineations, or OKPD (Boucneau et al. 1998): its variograms, and what it does with a zone's samples."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import partial

import numpy as np

from ..arrays import Floats, Integers, subset
from ..kriging.neighbours import Neighbourhood
from ..labels import Legend
from ..lazy import released_names
from ..messages import SILENT, Feedback, Recorder, Stage, tr
from ..places.representative import representative
from ..samples import Samples, same_place
from ..tasks import run_task
from ..validation.remedies import is_classical, of_a_remedy
from ..validation.scores import clearly_better
from ..variograms.models import Variogram
from .classkriging import ClassKriging, linked_classes
from .foundlines import FoundLines, find_lines
from .pooling import Pooling, fit_pooling
from .soilmap import SoilMap
from .zones import GRADUAL_SIMILAR, Delineations, in_zones, ramp_shares

ZONE_SAMPLES = ("automatic", "left out", "used")
FREEDOM = 5  # of the t distribution of a value about its side's prediction, so that an outlier decides nothing


def fit_okpd_pooling(
    samples: Samples,
    codes: Integers,
    legend: Legend,
    delineations: Delineations,
    pooling: str = "automatic",
    feedback: Feedback = SILENT,
) -> Pooling:
    """From the samples outside uncertainty zones, by one of `POOLINGS`. Similar classes share a variogram."""
    codes, alike = sure_and_alike(samples, codes, legend, delineations)
    return fit_pooling(samples, codes, legend, pooling, feedback, alike)


def krige_with_delineations(
    samples: Samples,
    soil_map: SoilMap,
    models: Sequence[Variogram],
    delineations: Delineations,
    neighbourhood: Neighbourhood = Neighbourhood(),
    zone_samples: str = "automatic",
    *,
    unknown_sills: Iterable[int] = (),
    logs: bool = False,
    membership: bool = False,
    feedback: Feedback = SILENT,
) -> ClassKriging:
    """OKPD by one of `ZONE_SAMPLES`. Automatic uses them, unless the paper's form predicts them clearly better."""
    make = partial(
        ClassKriging, samples, soil_map, models, neighbourhood, delineations, logs=logs, membership=membership
    )
    paper_log, own_log = Recorder(), Recorder()
    paper = make(unknown_sills=unknown_sills, feedback=Stage(feedback, 0, 0.2, log=paper_log))
    codes = soil_map.classes_at(samples.xy)
    zoned = np.flatnonzero(in_zones(delineations, samples.xy, codes))
    if zone_samples == "left out" or (zone_samples == "automatic" and is_classical()) or not len(zoned):
        paper_log.replay(feedback)
        return paper
    lines = run_task(lambda: _lines(paper, samples[zoned], codes[zoned]), Stage(feedback, 0.2, 0.7))
    used = make(lines=lines, feedback=Stage(feedback, 0.7, 0.9, log=own_log))
    telling = np.intersect1d(zoned, representative(samples))
    checked = samples[telling[subset(len(telling), 500)]]
    if zone_samples == "automatic" and run_task(lambda: _beats(paper, used, checked), Stage(feedback, 0.9, 1)):
        feedback.info(tr("The samples in zones are predicted better without each other, so they are left out."))
        paper_log.replay(feedback)
        return paper
    own_log.replay(feedback)
    feedback.info(
        of_a_remedy(
            tr(
                "Used the {count} samples in uncertainty zones: {moved} of them belong across the mapped line. They "
                "show the course of {lines} lines.",
                count=len(zoned),
                moved=int((lines.codes != codes[zoned]).sum()),
                lines=len(lines.fields),
            )
        )
    )
    return used


def sure_and_alike(
    samples: Samples, codes: Integers, legend: Legend, delineations: Delineations
) -> tuple[Integers, list[frozenset[int]]]:
    alike = [linked_classes(delineations, code, [GRADUAL_SIMILAR]) for code in range(len(legend))]
    return np.where(in_zones(delineations, samples.xy, codes), -1, codes), alike


def _lines(paper: ClassKriging, zoned: Samples, codes: Integers) -> FoundLines:
    """Each sample's value is held against each class that it may be of, as kriged from outside the zones."""
    possible = codes == np.arange(len(paper.strata))[:, None]
    for pair, side, some, _ in ramp_shares(paper.delineations, zoned.xy, codes):
        possible[pair[1 - side], some] = True
    likelihoods: Floats = possible.astype(float)
    for stratum, row in zip(paper.strata, likelihoods):
        some = np.flatnonzero(row)
        if len(some):
            found = stratum.widen(stratum.kriging.at_points(zoned.xy[some]))
            variance = np.maximum(found.variance + zoned.errors[some], 1e-6 * stratum.sill + 1e-300)
            squares = (zoned.values[some] - found.mean) ** 2 / variance
            row[some] = np.nan_to_num((1 + squares / FREEDOM) ** (-(FREEDOM + 1) / 2) / np.sqrt(variance))
    likelihoods = np.where(likelihoods.any(axis=0), likelihoods, possible)
    return find_lines(paper.delineations, zoned.xy, codes, likelihoods)


def _beats(first: ClassKriging, second: ClassKriging, checked: Samples) -> bool:
    """Whether the first has smaller squared errors at samples held out, by more than a standard error."""
    if len(checked) < 10:
        return False
    radii = np.full(len(checked), same_place(first.lookup.polygons.boxes.reshape(-1, 2)))
    ours, theirs = ((one.held_out(checked.xy, radii).mean - checked.values) ** 2 for one in (first, second))
    gain = (theirs - ours)[np.isfinite(theirs - ours)]
    return len(gain) >= 10 and clearly_better(gain, 1)


released_names(__name__, "delineations", "fit_okpd_variograms")
