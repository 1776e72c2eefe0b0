"""The units of rates, a table of them, and the limits that they are held within."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Floats, subset
from ..messages import Feedback, SoilGeostatError, tr

USUAL_STEPS = 8  # over the range of the rates, where no step is given
HALFWAY = (0.5, 0.475, 0.525, 0.45, 0.55, 0.425, 0.575, 0.4, 0.6)


@dataclass(frozen=True)
class RateUnit:
    """A rate's `name`, that of its `amount`, and how many of its `areas` make a hectare.

    ISO 11783-11 knows it by a `ddi`, and counts so many `bits` for a rate of 1.
    """

    name: str
    amount: str
    areas: float
    ddi: int
    bits: float


ACRES, POUND = 2.471053815, 0.45359237
UNITS = (
    RateUnit("kg/ha", "kg", 1.0, 6, 100.0),  # in mg/m²
    RateUnit("l/ha", "l", 1.0, 1, 10_000.0),  # in 0.01 mm³/m²
    RateUnit("seeds/ha", "seeds", 1.0, 11, 0.1),  # in 0.001/m²
    RateUnit("lb/acre", "lb", ACRES, 6, 100 * POUND * ACRES),
)


@dataclass(frozen=True)
class RateTable:
    """A value gets the rate of the first of the rising `limits` that it does not exceed."""

    limits: Floats
    rates: Floats

    @classmethod
    def of(cls, cells: Sequence[str]) -> RateTable:
        """From an upper limit and a rate for each row. An empty limit stands for all higher values."""
        if len(cells) % 2:
            raise SoilGeostatError(tr("RATES needs an upper limit and a rate in each row, such as: 5.5,3000,6.5,0"))
        rows = [
            (_number(limit or "inf", row), _number(rate, row))
            for row, (limit, rate) in enumerate(zip(cells[::2], cells[1::2]), start=1)
            if limit or rate
        ]
        limits, rates = np.array(sorted(rows)).T
        if len(set(limits)) < len(limits):
            raise SoilGeostatError(tr("Two rows of RATES have the same upper limit. Keep one of them."))
        check_rates(rates, "RATES")
        return cls(limits, rates)

    def rows_of(self, values: Floats) -> np.ndarray:
        """One past the last for a value above all limits. A raster's 6.3 is a little more than the typed one."""
        with np.errstate(over="ignore"):
            return np.searchsorted(self.limits.astype(np.float32), values.astype(np.float32))


@dataclass(frozen=True)
class RateLimits:
    """Rates are multiples of the `step` from the `minimum` to the `maximum`. None leaves each of those open.

    If the step is `chosen` by us, the minimum and the maximum are rates too. A rate is rounded `up_from` this part
    of a step.
    """

    minimum: float | None = None
    maximum: float | None = None
    step: float | None = None
    chosen: bool = False
    up_from: float = 0.5

    def __post_init__(self) -> None:
        for name, value in (("MINIMUM", self.minimum), ("MAXIMUM", self.maximum), ("STEP", self.step)):
            check_rates(np.array([value or 0.0]), name)
        lowest, highest = self._ends
        if lowest > highest:
            fault = tr("No multiple of STEP lies between MINIMUM and MAXIMUM. Change one of them.")
            raise SoilGeostatError(fault if self.step else tr("MINIMUM must be below MAXIMUM."))

    def held(self, rates: Floats) -> Floats:
        """To nine digits, so that three steps of 0.1 make 0.3."""
        (lowest, highest), exact = self._ends, self.clipped(rates)
        rates = np.clip(
            np.floor(exact / self.step + 1 - self.up_from) * self.step if self.step else exact, lowest, highest
        )
        for end in (lowest, highest) if self.chosen else ():
            rates = np.where(np.abs(exact - end) < np.abs(exact - rates), end, rates)
        distinct, which = np.unique(np.abs(rates), return_inverse=True)  # without the sign that a zero may have
        return np.array([float(f"{rate:.9g}") for rate in distinct.tolist()])[which].reshape(rates.shape)

    def clipped(self, rates: Floats) -> Floats:
        """What the rule asks, before any rounding."""
        return np.clip(rates, self.minimum or 0.0, self.maximum)

    def check_step(self, rates: Floats, feedback: Feedback) -> None:
        """Warn if some of the `rates` are at a limit that the user's own step cannot give."""
        exact = self.clipped(rates)
        for name, limit, end in zip(("MINIMUM", "MAXIMUM"), (self.minimum, self.maximum), self._ends):
            if limit and not math.isclose(limit, end) and (exact == limit).any():
                told = tr(
                    "{name} is no multiple of STEP, so {limit:g} becomes {rate:g}. To keep it, change or clear STEP."
                )
                feedback.warn(told.format(name=name, limit=limit, rate=end))

    def with_a_step(self, rates: Floats) -> RateLimits:
        """Unless it has one, or the rates are few already: a round one that gives about `USUAL_STEPS` of them."""
        rates = np.clip(rates, *self._ends)
        if self.step or len(np.unique(rates)) <= 3 * USUAL_STEPS:
            return self
        exact = (float(np.ptp(np.quantile(rates, [0.005, 0.995]))) or float(np.ptp(rates))) / USUAL_STEPS
        steps = np.array([1, 2, 2.5, 5, 10]) * 10.0 ** math.floor(math.log10(exact))
        step, some = float(f"{steps[np.abs(np.log(steps / exact)).argmin()]:.2g}"), rates[subset(len(rates), 20_000)]
        # Where most of a field needs little, rounding at halfway would lose product.
        options = [replace(self, step=step, chosen=True, up_from=part) for part in HALFWAY]
        return min(options, key=lambda option: abs(option.held(some).mean() - some.mean()))

    @property
    def _ends(self) -> tuple[float, float]:
        lowest, highest = self.minimum or 0.0, math.inf if self.maximum is None else self.maximum
        if self.chosen or not self.step:
            return lowest, highest
        return np.ceil(lowest / self.step - 1e-9) * self.step, np.floor(highest / self.step + 1e-9) * self.step


def check_rates(rates: Floats, source: str) -> None:
    wrong = rates[(rates < 0) | np.isinf(rates)]
    if len(wrong):
        fault = tr("{source} has {rate:g}, and a rate cannot be negative or endless. Correct it; 0 gives nothing.")
        raise SoilGeostatError(fault.format(source=source, rate=wrong[0]))


def _number(text: str, row: int) -> float:
    try:
        value = float(text.replace(",", "."))
    except ValueError:
        value = math.nan
    head, comma, tail = text.partition(",")
    if math.isnan(value) or (comma and len(tail) == 3 and head != "0"):
        fault = tr("Row {row} of RATES has '{text}' where a number must be. Write such as 2500 or 6.5.")
        raise SoilGeostatError(fault.format(row=row, text=text))
    return value
