"""Models as text: one, a sum of terms, or one for each class."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import Optional

from ..labels import class_key
from ..messages import tr
from .models import Structure, Variogram
from .notation import read_terms, unreadable, write_terms

Term = tuple[float, Optional[Structure]]
"""A partial sill, and its structure with a sill of 1; None for the nugget."""
_NAMED_MODEL = re.compile(r'\s*(?:"((?:[^"]|"")*)"\s*|([^;]*)):([^:;]*)(?:;\s*|\Z)')


def parse_model(text: str) -> Variogram:
    return Variogram.parse(text)


def parse_terms(text: str) -> list[Term]:
    """The terms of a sum, whose partial sills may be negative."""
    return [
        (sill, None if shape == "Nug" else Structure(shape, 1.0, **given))
        for sill, shape, given in read_terms(text)
        if shape != "Step"
    ]


def parse_models(text: str, match_case: bool = False) -> dict[str, Variogram]:
    """Models by class name from `A: model; B: model`. A name with a semicolon or a quote goes in double quotes."""
    return {name: parse_model(model) for name, model in split_models(text, match_case).items()}


def split_models(text: str, match_case: bool = False) -> dict[str, str]:
    """The text of each named model."""
    models: dict[str, str] = {}
    position = 0
    while position < len(text) or not models:
        entry = _NAMED_MODEL.match(text, position)
        name = "" if not entry else entry[2].strip() if entry[1] is None else entry[1].replace('""', '"')
        if not entry or not name:
            raise unreadable(text[position:], tr("expected a class name, a colon and a model"))
        if class_key(name, match_case) in (class_key(other, match_case) for other in models):
            raise unreadable(entry[0], tr("that class already has a model"))
        models[name] = entry[3]
        position = entry.end()
    return models


def format_model(model: Variogram) -> str:
    return str(model)


def format_terms(terms: Sequence[Term]) -> str:
    return write_terms((sill, structure.notation if structure else "Nug") for sill, structure in terms)


def format_models(models: Mapping[str, Variogram]) -> str:
    """The text that `parse_models` reads back as the same models."""
    return "; ".join(f"{_quoted(name)}: {format_model(model)}" for name, model in models.items())


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"' if re.search(r'[;"]', name) else name
