"""The switch for what this plugin adds to the published methods, and the record of what those remedies did.

It holds for a whole run and its tasks, since remedies such as the thinning of dense plots act at many depths of it.
"""

from __future__ import annotations

from contextvars import ContextVar
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Remedies:
    """A `classical` run has none. `notes` are the messages that told of one. Use it in a `with` block."""

    classical: bool = False
    notes: set[str] = field(default_factory=set)

    def __enter__(self) -> None:
        _in_force.set((*_in_force.get(), self))

    def __exit__(self, *_: object) -> None:
        _in_force.set(_in_force.get()[:-1])

    def told_in(self, message: str) -> bool:
        """A message may have a prefix, such as the name of a class."""
        return message.endswith(tuple(self.notes))


_in_force: ContextVar[tuple[Remedies, ...]] = ContextVar("remedies", default=())  # the innermost comes last


def is_classical() -> bool:
    """Whether this run asks for the method as it was published."""
    return any(one.classical for one in _in_force.get()[-1:])


def of_a_remedy(message: str) -> str:
    """The message, which the report now lists among the remedies that acted."""
    for one in _in_force.get()[-1:]:
        one.notes.add(message)
    return message
