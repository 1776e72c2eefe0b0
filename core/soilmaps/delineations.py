"""Finding the type of each delineation from the samples: the flow-path of Boucneau et al. (1998), automated."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, Integers, groups, subset
from ..messages import SILENT, Feedback, Stage, tr
from ..samples import Samples, all_equal
from ..tasks import paced, run_task
from ..transforms import NO_TRANSFORM, Transform
from ..validation.remedies import is_classical, of_a_remedy
from . import variogramtest
from .boundaries import Boundary, Pair, signed_distances
from .commonzone import CommonZone, common_zone
from .ramps import LEAST_A_SIDE, Profile, Ramp, share_of_b
from .soilmap import SoilMap
from .steps import ClassLevels, StationaryFields, log_chance_of_sides
from .variogramtest import VariogramTest
from .zones import ACCURATE, GRADUAL, GRADUAL_DIFFERENT, GRADUAL_SIMILAR, INACCURATE, Delineation, in_zones

LEAST_IN_BETWEEN = 5
LEAST_CONTRAST = 2.0
CLEARLY = 3.0  # log likelihood that two more parameters must gain, at the 5% level
LEAST_SUPPORT, LEAST_OWN_SUPPORT = -1.0, -2.0  # for a common zone, in log likelihood; most old maps are a little off
CONVINCINGLY = 6.0  # what a step must gain on one line's evidence alone, since a map has many lines
DEFAULT_BAND = (100, 400)  # samples, where 60% of those nearest the boundary are fewer or more
MOST_IN_BAND = 2000
MOST_WEIGHED = 300
MOST_SAMPLES = 100_000


@dataclass(frozen=True)
class Finding:
    """A delineation's type, the `reason` in a sentence, and the evidence: `values` at signed `distance`, and fits.

    `mixture_support` is the log likelihood of a mixture of two levels inside the ramp, less that of values in between.
    `step_support` is that of a step, less that of a field without one, both with spatial correlation.
    """

    delineation: Delineation
    reason: str
    distance: Floats
    values: Floats
    ramp: Ramp | None = None
    width_interval: tuple[float, float] = (np.nan, np.nan)
    mixture_support: float = np.nan
    variograms: VariogramTest | None = None
    step_support: float = np.nan


def characterise(
    samples: Samples,
    soil_map: SoilMap,
    boundaries: dict[Pair, Boundary],
    tolerance: float,
    band: float | None = None,
    feedback: Feedback = SILENT,
) -> dict[Pair, Finding]:
    """The type of each boundary, from the samples within `band` of it. A zone under `tolerance` wide is neglected."""
    samples = samples[subset(len(samples), MOST_SAMPLES)]
    codes = soil_map.classes_at(samples.xy)
    near = run_task(lambda: signed_distances(boundaries, samples.xy, codes), Stage(feedback, 0, 0.1))
    levels = None
    if boundaries and (codes >= 0).sum() >= 2 * LEAST_A_SIDE and not all_equal(samples.values[codes >= 0]):
        levels = run_task(lambda: ClassLevels(samples, codes, len(soil_map.legend)), Stage(feedback, 0.1, 0.2))
    transform = levels.transform if levels else NO_TRANSFORM

    def transition(pair: Pair) -> Finding:
        members, distance = near[pair]
        within = _within_band(distance, band)
        line = _Line(boundaries[pair], distance[within], samples[members[within]], transform)
        return line.judge(tolerance, levels.differ(pair) if levels else False)

    # In one task, here and below: two threads in the eigenvalue routine would slow each other down.
    findings = run_task(lambda: {pair: transition(pair) for pair in paced(list(boundaries))}, Stage(feedback, 0.2, 0.7))
    unknown = [soil_map.legend.pair_name(pair) for pair, finding in findings.items() if finding.ramp is None]
    if unknown:
        feedback.warn(
            tr(
                "{count} delineations have too few samples beside them to be judged alone, so their types follow from "
                "the levels of all the classes: {pairs}.",
                count=len(unknown),
                pairs="; ".join(unknown[:6]) + ("; …" if len(unknown) > 6 else ""),
            )
        )
    steps = {pair: near[pair] for pair, finding in findings.items() if finding.delineation.type not in GRADUAL}
    if not is_classical() and any(finding.delineation.type == ACCURATE for finding in findings.values()):
        working = samples.with_values(
            transform.working(np.where(codes >= 0, samples.values, samples.values[codes >= 0][0]))
        )
        zone = run_task(lambda: common_zone(working, codes, steps), Stage(feedback, 0.7, 0.75))
        if zone and zone.support > LEAST_SUPPORT and 2 * zone.depth > tolerance:
            findings = _with_common_zone(findings, zone, feedback)
    outside = ~in_zones({pair: finding.delineation for pair, finding in findings.items()}, samples.xy, codes)
    return _with_variograms(findings, samples, np.where(outside, codes, -1), transform, Stage(feedback, 0.75, 1))


def _with_common_zone(findings: Mapping[Pair, Finding], zone: CommonZone, feedback: Feedback) -> dict[Pair, Finding]:
    """For the steps that seemed accurate only for want of samples."""
    reason = tr(
        "But by the samples along all lines together, those may well be {depth:.3g} off, and this one has too few to "
        "show that it is better.",
        depth=zone.depth,
    )
    result, changed = dict(findings), 0
    for pair, finding in findings.items():
        if finding.delineation.type == ACCURATE and zone.by_line[pair] > LEAST_OWN_SUPPORT:
            delineation = Delineation(finding.delineation.boundary, INACCURATE, -zone.depth, zone.depth)
            result[pair], changed = (
                replace(finding, delineation=delineation, reason=f"{finding.reason} {reason}"),
                changed + 1,
            )
    if changed:
        note = tr("The lines may be {depth:.3g} off, so {count} without evidence of their own get that zone.")
        feedback.info(of_a_remedy(note.format(depth=zone.depth, count=changed)))
    return result


def _within_band(distance: Floats, band: float | None) -> Integers:
    if band:
        within = np.flatnonzero(np.abs(distance) <= band)
        return within[subset(len(within), MOST_IN_BAND)]
    # Dense data need no more samples than this, but do need the band's whole width.
    candidates = subset(len(distance), MOST_IN_BAND)
    count = int(np.clip(0.6 * len(candidates), *DEFAULT_BAND))
    return np.sort(candidates[np.argsort(np.abs(distance[candidates]), kind="stable")[:count]])


@dataclass(frozen=True)
class _Line:
    """The first two questions: discontinuity or gradual transition, and if a discontinuity, how well placed."""

    boundary: Boundary
    distance: Floats
    samples: Samples
    transform: Transform

    def judge(self, tolerance: float, levels_differ: bool) -> Finding:
        """Ramps are fitted as if samples were independent. Spatial likelihoods then say which of them to believe."""
        distance, values, second = self.distance, self.samples.values, ~np.signbit(self.distance)
        if min(second.sum(), (~second).sum()) < LEAST_A_SIDE or all_equal(values):
            return self._by_levels(levels_differ)
        profile = Profile(distance, values)
        mixture, between, step = profile.fit(mixed=True), profile.fit(mixed=False), profile.step()
        no_step, gradual, on_line, in_zone = self._likelihoods(between, mixture, profile.sides(mixture))
        rise = mixture.z_b - mixture.z_a
        misplaced = (
            mixture.contrast >= LEAST_CONTRAST
            and mixture.log_likelihood > step.log_likelihood + CLEARLY
            and in_zone > on_line
            # A change far out in the band is not this line's: a good part of it must show between the two sides.
            and (values[second].mean() - values[~second].mean()) * rise >= rise**2 / 3
        )
        stepped = in_zone - CLEARLY if misplaced else on_line
        support = stepped - no_step
        if levels_differ:
            is_step = support > min(len(values) / 50, CLEARLY) - 0.5  # the more samples, the more they must show it
        else:
            is_step = support > CONVINCINGLY and (misplaced or step.contrast >= LEAST_CONTRAST)
        is_step = is_step and stepped > gradual - CLEARLY
        ramp = between if not is_step else mixture if misplaced else step
        kind, reason = _verdict(ramp, is_step, tolerance)
        delineation, mixed = Delineation(self.boundary, kind, ramp.d_a, ramp.d_b), mixture.log_likelihood
        interval = profile.width_interval(ramp)
        return Finding(
            delineation, reason, distance, values, ramp, interval, mixed - between.log_likelihood, None, support
        )

    def _likelihoods(self, between: Ramp, mixture: Ramp, sides: Floats) -> tuple[float, float, float, float]:
        """Of no change, a gradual one, a step on the line, and a step that passes between samples of these `sides`."""
        used = subset(len(self.samples), MOST_WEIGHED)
        xy, distance, sides = self.samples.xy[used], self.distance[used], sides[used]
        fields, values = StationaryFields(xy), self.transform.working(self.samples.values[used])
        shares = share_of_b(distance, mixture.d_a, mixture.d_b)
        mixed = (shares > 0) & (shares < 1)
        return (
            fields.likelihood(values),
            fields.likelihood(values, share_of_b(distance, between.d_a, between.d_b))
            if ((distance > between.d_a) & (distance < between.d_b)).sum() >= LEAST_IN_BETWEEN
            else -np.inf,
            fields.likelihood(values, ~np.signbit(distance)),
            fields.likelihood(values, sides) + log_chance_of_sides(xy[mixed], sides[mixed], shares[mixed]),
        )

    def _by_levels(self, differ: bool) -> Finding:
        first = int(np.signbit(self.distance).sum())
        reason = tr(
            "The {a} and {b} samples on its two sides are too few or too alike to judge it alone.",
            a=first,
            b=len(self.distance) - first,
        )
        verdict = (
            tr("All samples together make a step between these classes likely, so the line is taken as drawn.")
            if differ
            else tr("All samples together show no step between these classes, so it is ignored.")
        )
        delineation = Delineation(self.boundary, ACCURATE if differ else GRADUAL_SIMILAR)
        return Finding(delineation, f"{reason} {verdict}", self.distance, self.samples.values)


def _verdict(ramp: Ramp, is_step: bool, tolerance: float) -> tuple[str, str]:
    """The type, and the reason for it."""
    width = max(ramp.d_b, 0.0) - min(ramp.d_a, 0.0)
    facts = {"a": ramp.z_a, "b": ramp.z_b, "contrast": ramp.contrast, "width": width, "tolerance": tolerance}
    if not is_step and ramp.contrast < LEAST_CONTRAST:
        return GRADUAL_SIMILAR, tr(
            "The levels {a:.3g} and {b:.3g} are only {contrast:.2f} standard deviations apart, with no clear step, so "
            "it is no discontinuity.",
            **facts,
        )
    if not is_step:
        return GRADUAL_SIMILAR, tr(
            "The values go from {a:.3g} to {b:.3g}, but a change without a step explains that well enough, so the "
            "transition is gradual.",
            **facts,
        )
    if width <= tolerance:
        return ACCURATE, tr(
            "The values step from {a:.3g} to {b:.3g}, with no sign that the line is off by more than the tolerance of "
            "{tolerance:.3g}.",
            **facts,
        )
    if ramp.d_b - ramp.d_a <= min(tolerance, width / 2):
        return INACCURATE, tr(
            "The values step sharply from {a:.3g} to {b:.3g}, but {shift:.4g} beside the mapped line, more than the "
            "tolerance of {tolerance:.3g}. The line is shifted.",
            shift=width,
            **facts,
        )
    return INACCURATE, tr(
        "The values step from {a:.3g} to {b:.3g}, but both levels occur in a zone {width:.4g} wide, more than the "
        "tolerance of {tolerance:.3g}.",
        **facts,
    )


def _with_variograms(
    findings: Mapping[Pair, Finding], samples: Samples, codes: Integers, transform: Transform, feedback: Feedback
) -> dict[Pair, Finding]:
    """The third question, for gradual transitions: whether the two classes vary alike.

    Skewed values vary more wherever they happen to be high. So classes must also differ once the skew is taken out.
    """
    asked = [pair for pair, finding in findings.items() if finding.ramp and finding.delineation.type in GRADUAL]
    able = {
        code: samples[members]
        for code, members in groups(codes)
        if any(code in pair for pair in asked)
        and len(members) >= variogramtest.LEAST_SAMPLES
        and not all_equal(samples.values[members])
    }
    ranges, spacing = variogramtest.trial_ranges(samples.xy), variogramtest.sample_spacing(samples.xy)
    scales = list(dict.fromkeys([NO_TRANSFORM, transform]))
    tables = run_task(
        lambda: {
            code: variogramtest.likelihood_tables(own.xy, [scale.working(own.values) for scale in scales], ranges)
            for code, own in able.items()
        },
        feedback,
    )
    result = dict(findings)
    for pair in asked:
        finding, kind, test = findings[pair], GRADUAL_SIMILAR, None
        verdict = tr("A class has too few samples to compare the variograms.")
        if pair[0] in tables and pair[1] in tables:
            tests = [variogramtest.compare_variograms(a, b, spacing) for a, b in zip(tables[pair[0]], tables[pair[1]])]
            test = next((test for test in tests if not test.different), tests[0])
            kind = GRADUAL_DIFFERENT if test.different else GRADUAL_SIMILAR
            verdict = (
                tr("The variograms differ, by a factor of up to {ratio:.1f}.", ratio=test.ratio)
                if test.different
                else tr("The variograms do not clearly differ.")
            )
        delineation = replace(finding.delineation, type=kind)
        result[pair] = replace(finding, delineation=delineation, reason=f"{finding.reason} {verdict}", variograms=test)
    return result
