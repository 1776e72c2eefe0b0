"""Blanks, spikes and reference materials. They check the laboratory, and say nothing of the soil at their place."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

import numpy as np

from ..arrays import Flags
from ..labels import class_name, plain_words
from ..messages import Feedback, listed, tr
from .names import in_plain_words, is_label

# All are matched against plain words.
_TYPE_NAME = re.compile(
    r"(.* )?((sample|samp|smp|monster|proben?) ?(type?|kind|class|category|purpose|soort|art)( code)?"
    r"|qa ?qc|q[ac])( \w+)?|(tipo|type) (de |d )?(muestra|amostra|echantillon)|type?|tipo|soort|kind"
)
_UNMISTAKABLE = re.compile(
    r"\b((field|trip|equip\w*|method|lab|reagent|rinse)?blanks?|blk|rinsate|blind(wert|probe)|leerwert"
    r"|(veld|methode)blanco|b[lr]anco (de )?(campo|viaje|viagem|equip\w+|metodo)"
    r"|blanc (de )?(terrain|transport|methode)|trip b|matrix spike|[cs]rm|lcsd?"
    r"|reference material|referen[tz](ie)?materiaa?l)\b"
)
_IN_A_TYPE_COLUMN = re.compile(
    r"([femtlr]b|msd?|bs|spiked?|blanco|blanko|branco|blanc|blind|(equip\w*|field|rinse) b|ctrl std"
    r"|(control|reference|check) standard|lab\w* control( sample)?)( \d+)?"
)


def names_sample_types(name: str) -> bool:
    return bool(_TYPE_NAME.fullmatch(plain_words(in_plain_words(name))))


def control_rows(columns: Mapping[str, Sequence[object]], count: int, feedback: Feedback) -> Flags:
    """Of `count` rows, those that a column of sample types or of ids marks. Any other column only gives a warning."""
    controls, doubtful = np.zeros(count, bool), {}
    for name, values in columns.items():
        of_types = names_sample_types(name)
        marks = [text for text in set(values) if isinstance(text, str) and _is_control(text, name, of_types)]
        rows = np.array([value in marks for value in values], bool) if marks else controls[:0]
        if not 0 < rows.sum() < count / 2:  # most rows of a survey are soil
            continue
        facts = {"count": int(rows.sum()), "name": name, "marks": listed(sorted(map(class_name, marks))[:4])}
        if not (of_types or is_label(name)):
            doubtful[name] = rows, facts
        elif (rows & ~controls).any():
            feedback.warn(tr("By '{name}', {count} rows are control samples ({marks}). They are left out.", **facts))
            controls |= rows
    for rows, facts in doubtful.values():
        if (rows & ~controls).any():
            told = tr(
                "By '{name}', {count} rows may be control samples ({marks}). They are used: if so, filter them out."
            )
            feedback.warn(told.format(**facts))
    return controls


def _is_control(text: str, column: str, of_types: bool) -> bool:
    words = plain_words(text)
    # Under a bare 'type', two letters may be a soil's code.
    spelled_out = len(words) > 2 or len(plain_words(column)) > 5 or plain_words(column).startswith("q")
    return bool(_UNMISTAKABLE.search(words) or (of_types and spelled_out and _IN_A_TYPE_COLUMN.fullmatch(words)))
