"""The choice of a sampling strategy, rebuilt from the questions in chapter 8 of Brus (1993)."""

from __future__ import annotations

from dataclasses import dataclass

from ..messages import tr


@dataclass(frozen=True)
class Needs:
    """The answers to the seven questions."""

    local: bool = True
    unbiased: bool = False
    robust_variance: bool = False
    can_randomise: bool = True
    good_map: bool = False
    autocorrelated: bool = True
    accurate_variogram: bool = True


@dataclass(frozen=True)
class Strategy:
    """How to sample and infer, why, and the ids of the algorithms to run in turn."""

    name: str
    reason: str
    algorithms: tuple[str, ...]


def choose_strategy(needs: Needs) -> Strategy:
    if not needs.can_randomise and (needs.unbiased or needs.robust_variance):
        reason = tr(
            "Design-unbiased estimates, and robust estimates of their error, need probability sampling. Make that "
            "possible, or ask for less."
        )
        return Strategy(tr("No suitable strategy"), reason, ())
    random = needs.unbiased or needs.robust_variance or (needs.can_randomise and not needs.local)
    kriges = needs.autocorrelated and not needs.unbiased and (needs.local or not needs.can_randomise)
    assisted = kriges and needs.can_randomise and (needs.robust_variance or not needs.accurate_variogram)
    reasons: list[str] = []
    if not needs.can_randomise:
        sampling, steps = tr("Purposive sampling"), []
        reasons.append(tr("Points cannot be placed at random, so spread them as evenly as access allows."))
    elif random and not needs.robust_variance:
        sampling, steps = tr("A grid with a random start"), ["probabilitysample"]
        reasons.append(tr("A random grid is unbiased and precise, though its standard error is overstated."))
    elif random:
        sampling, steps = tr("Simple random sampling"), ["probabilitysample"]
        reasons.append(tr("Independent random points give an estimate of the error that holds whatever the model."))
    else:
        sampling, steps = tr("A centred grid"), ["samplingdensity"]
        reasons.append(tr("A centred grid gives the smallest errors when design-unbiasedness is not needed."))
    if assisted:
        inference, steps = tr("model-assisted kriging"), [*steps, "pairsample", "modelassistedkriging"]
        reasons.append(tr("Random pairs let the variogram's own uncertainty be added to the kriging variance."))
    elif kriges:
        kriging = "stratifiedkriging" if needs.good_map else "ordinarykriging"
        inference, steps = tr("model-based kriging"), [*steps, "variogram", kriging]
        reasons.append(tr("Neighbouring points will be correlated, so kriging gains on the sample mean."))
    elif random:
        inference, steps = tr("design-based estimation"), [*steps, "estimatemeans"]
        reasons.append(tr("The estimates follow from the design alone, and need no variogram."))
    else:
        inference, steps = tr("sample means"), [*steps, "mapunitmeans" if needs.good_map else "estimatemeans"]
        reasons.append(tr("Neighbouring points will hardly be correlated, so a variogram would gain nothing."))
    if needs.good_map:
        sampling = tr("{sampling}, stratified by the soil map", sampling=sampling)
        reasons.append(tr("The map's units are more uniform than the whole area, so use them as strata."))
    elif needs.local and not kriges:
        reasons.append(
            tr("With neither kriging nor a good map, local estimates will be poor: the aim and the means do not match.")
        )
    return Strategy(f"{sampling}; {inference}", " ".join(reasons), tuple(steps))
