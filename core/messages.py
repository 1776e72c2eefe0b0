"""What the core says to its caller: errors, warnings, notes and progress."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Callable, Protocol

Label = Callable[[str], str]
"""What a message calls a parameter, given its name in the toolbox."""

_translators: list[Callable[[str], str]] = []


def tr(text: str, /, **values: object) -> str:
    """Translate a message, then fill in its {placeholders}."""
    translated = _translators[0](text) if _translators else text
    return translated.format(**values) if values else translated


def use_translator(translator: Callable[[str], str]) -> None:
    """Send every message through `translator` from now on."""
    _translators[:] = [translator]


class SoilGeostatError(Exception):
    """A failure whose message tells a user the cause and the remedy."""


class Cancelled(SoilGeostatError):
    """The caller asked to stop."""

    def __init__(self, message: str = "") -> None:
        super().__init__(message or tr("Cancelled. No output was written."))


class Feedback(Protocol):
    """How long computations report, and learn that they should stop."""

    def info(self, message: str) -> None: ...

    def warn(self, message: str) -> None: ...

    def progress(self, fraction: float) -> None: ...

    def cancelled(self) -> bool: ...


class Silent:
    """Feedback that goes nowhere."""

    def info(self, message: str) -> None:
        pass

    def warn(self, message: str) -> None:
        pass

    def progress(self, fraction: float) -> None:
        pass

    def cancelled(self) -> bool:
        return False


SILENT = Silent()


@dataclass
class Recorder(Silent):
    """Feedback that keeps what it is told."""

    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def info(self, message: str) -> None:
        self.notes.append(message)

    def warn(self, message: str) -> None:
        self.warnings.append(message)

    def replay(self, feedback: Feedback) -> None:
        for message in self.notes:
            feedback.info(message)
        for message in self.warnings:
            feedback.warn(message)


@dataclass(frozen=True)
class Stage:
    """Feedback for one part of a job, which fills the progress bar from `start` to `end`.

    A `prefix` says what the messages are about. With a `log`, they go there and not to the parent.
    """

    parent: Feedback
    start: float = 0.0
    end: float = 1.0
    prefix: str = ""
    log: Feedback | None = None

    def info(self, message: str) -> None:
        (self.log or self.parent).info(self.prefix + message)

    def warn(self, message: str) -> None:
        (self.log or self.parent).warn(self.prefix + message)

    def progress(self, fraction: float) -> None:
        self.parent.progress(self.start + fraction * (self.end - self.start))

    def cancelled(self) -> bool:
        return self.parent.cancelled()


def step(feedback: Feedback, index: int, count: int, prefix: str = "", log: Feedback | None = None) -> Stage:
    """The stage for one of `count` equal steps."""
    return Stage(feedback, index / count, (index + 1) / count, prefix, log)


def listed(rows: Sequence[object]) -> str:
    """Row numbers or names, few enough for a message."""
    return ", ".join(map(str, rows[:10])) + (", …" if len(rows) > 10 else "")


def advance(feedback: Feedback, fraction: float) -> None:
    """Report progress, and stop here if the caller asked for that."""
    feedback.progress(fraction)
    if feedback.cancelled():
        raise Cancelled
