"""What the core says, passed on as Python does that."""

from __future__ import annotations

import logging
import warnings

from ..core.messages import Recorder
from ..core.validation.remedies import Remedies


class SoilGeostatWarning(UserWarning):
    """A caution about the input or the result, which the dialogs would show as a warning."""


class Log(Recorder):
    """Keeps each message once. Leaving a `with` block passes on the new ones, from the caller's own thread and line.

    Within such a block, a `classical` fit has no remedies.
    """

    def __init__(self, classical: bool = False) -> None:
        super().__init__()
        self._remedies = Remedies(bool(classical))
        self._told = 0, 0

    def info(self, message: str) -> None:
        if message not in self.notes:
            super().info(message)

    def warn(self, message: str) -> None:
        if message not in self.warnings:
            super().warn(message)

    def __enter__(self) -> Log:
        self._remedies.__enter__()
        return self

    def __exit__(self, failure: object, *_: object) -> None:
        self._remedies.__exit__()
        (notes, warned), self._told = self._told, (len(self.notes), len(self.warnings))
        for message in self.notes[notes:]:
            logging.getLogger("soilgeostat").info(message)
        if failure is None:
            for message in self.warnings[warned:]:
                warnings.warn(message, SoilGeostatWarning, stacklevel=3)
