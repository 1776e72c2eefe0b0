"""The samples of a property, on their own scale and on that of the method."""

from __future__ import annotations

from dataclasses import dataclass

from ..grid import Bounds, bounds_of
from ..messages import SILENT, Feedback, tr
from ..samples import Samples
from ..transforms import Transform


@dataclass(frozen=True)
class Survey:
    """The samples as `measured`, and the same `samples` on the working scale."""

    field: str
    measured: Samples
    transform: Transform
    samples: Samples

    @classmethod
    def of(cls, field: str, measured: Samples, transform: Transform) -> Survey:
        return cls(field, measured, transform, transform.apply(measured))

    @property
    def bounds(self) -> Bounds:
        return bounds_of(self.samples.xy)


def choose_transform(log: bool, shift: float, feedback: Feedback = SILENT) -> Transform:
    if shift and not log:
        feedback.warn(tr("The shift has no effect without the log transform."))
    return Transform(True, shift) if log else Transform()
