"""Names: which spellings mean the same, and the order of classes."""

from __future__ import annotations

import math
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from .arrays import Integers
from .messages import SILENT, Feedback, tr

_WHOLE_NUMBER = re.compile(r"(-?\d+)[.,]0+")


def class_key(label: object, match_case: bool = False) -> str:
    """What two labels share if they name one class: 1, 1.0 and "1"; "Clay " and "clay". Empty for no class."""
    return class_name(label) if match_case else class_name(label).casefold()


def class_name(label: object) -> str:
    """A label as tidy text."""
    if label is None or (isinstance(label, float) and math.isnan(label)):
        return ""
    text = " ".join(unicodedata.normalize("NFC", visible(str(label))).split())
    whole = _WHOLE_NUMBER.fullmatch(text)
    return whole[1] if whole else text


def visible(text: str) -> str:
    """Without soft hyphens, zero-width spaces and the like, which come along from PDFs and web pages."""
    return text if text.isascii() else "".join(letter for letter in text if unicodedata.category(letter) != "Cf")


def plain_words(name: str) -> str:
    """'AñoMuestreo_2' gives 'ano muestreo 2'."""
    parted = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", without_accents(visible(name)))
    return " ".join(re.findall(r"[a-z]+|\d+", parted.lower()))


def without_accents(text: str) -> str:
    if text.isascii():
        return text
    return "".join(letter for letter in unicodedata.normalize("NFKD", text) if not unicodedata.combining(letter))


@dataclass(frozen=True)
class Legend:
    """The names of classes in sorted order. A class's code is its position."""

    names: tuple[str, ...]
    match_case: bool = False

    @classmethod
    def of(cls, labels: Iterable[object], feedback: Feedback = SILENT, match_case: bool = False) -> Legend:
        """The classes among some labels, each under its commonest spelling."""
        spellings: dict[str, list[object]] = {}
        for label, _ in Counter(labels).most_common():
            if class_key(label):
                spellings.setdefault(class_key(label, match_case), []).append(label)
        for forms in spellings.values():
            if len(forms) > 1:
                merged = ", ".join(f"'{form}'" for form in forms)
                note = tr("Merged {labels} into one class, '{name}'.", labels=merged, name=class_name(forms[0]))
                if len(set(map(class_name, forms))) > 1:
                    note += " " + tr("If letter case tells them apart, set MATCH_CASE.")
                feedback.warn(note)
        return cls(tuple(class_name(spellings[key][0]) for key in sorted(spellings, key=_sort_key)), match_case)

    def __len__(self) -> int:
        return len(self.names)

    def codes(self, labels: Sequence[object]) -> Integers:
        """The code of each label; -1 for no class, or one that is not in the legend."""
        by_key = {class_key(name, self.match_case): code for code, name in enumerate(self.names)}
        by_label = {label: by_key.get(class_key(label, self.match_case), -1) for label in set(labels)}
        return np.array([by_label.get(label, -1) for label in labels], np.intp)

    def pair_name(self, pair: tuple[int, int]) -> str:
        return f"{self.names[pair[0]]} | {self.names[pair[1]]}"

    def listing(self, codes: Iterable[int]) -> str:
        """The names of some classes, short enough for a message."""
        names = [f"'{self.names[code]}'" for code in codes]
        if len(names) <= 8:
            return ", ".join(names)
        return tr("{few} and {n} more", few=", ".join(names[:6]), n=len(names) - 6)


def _sort_key(key: str) -> tuple[float, str, str]:
    """Numbers by their value, then words."""
    return float(key) if re.fullmatch(r"-?\d+(\.\d+)?", key) else math.inf, key.casefold(), key
