"""Places that were sampled more than once."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence

import numpy as np

from ..arrays import Floats, Integers
from ..labels import class_key, class_name, plain_words
from ..messages import Feedback, tr
from .dates import named_as_date, read_dates
from .seasons import remedy_for_dates

MOST_REPEATS = 2000
_LEVEL = (
    r"(top|bot|bottom|base|dpth|upper|lower|from|to|\w*depth(top|bottom|from|to)?|(hz|hzn)(dep[tb]|name|top|bot)?"
    r"|horizon[te]?|layer|laag|schicht|couche|capa|camada|\w*diepte|boven(grens|kant)?|onder(grens|kant)?"
    r"|\w*tiefe|(ober|unter)grenze|profondeur|profundidade?)"
)
_FILLER = (
    r"(\d+|c?m|mm|in|ft|id|nr|no|code|name|class|of|de|van|tot|von|bis|min|max|mid|start|end|sup|inf|limit|boundary"
    r"|range|interval|sample|sampling|soil|master|designation|samp|spec|[lrh])"
)
# The whole name must be about depth: 'depth_top_cm' is, and 'top_P', 'topsoil_P' and 'bottom_ash' are not.
DEPTHS = re.compile(rf"({_FILLER} )*{_LEVEL}( ({_LEVEL}|{_FILLER}))*")
_LENGTH = r"(?:[cm]?m|ft|in|['\"])"
_NUMBER = r"\d+(?:[.,]\d+)?"
_END_OF_ID = r"(?: ?(?:bgl|bgs|-?mv))?[)\]]?(?:[ _-][a-z]+)?$"
_RANGE_IN_ID = re.compile(rf"(?<![\d.,])({_NUMBER}) ?{_LENGTH}? ?(?:[-–_/]|to) ?({_NUMBER}) ?{_LENGTH}?{_END_OF_ID}")
_DEPTH_IN_ID = re.compile(rf"(?<=[ _@/(-])(\d+[.,]\d+ ?{_LENGTH}?|\d+ ?{_LENGTH}|(?<=@)\d+){_END_OF_ID}")
_LAYER_IN_ID = re.compile(
    r"(?<![a-z])(top|sub|surface|shallow|deep|upper|lower|boven|onder|ober|unter|superficial|profund[oa])"
    r"(?:soil|grond|boden)?(?![a-z])"
)
REPLICATES = re.compile(r"\b(rep|dup)(l[io]\w*)?\b")


def repeated_places(xy: Floats) -> tuple[Integers, Integers]:
    """The first of the points that share their place with another, and a number for that place."""
    placed = np.flatnonzero(np.isfinite(xy).all(axis=1))[: 10 * MOST_REPEATS]
    _, place, counts = np.unique(xy[placed] @ (1, 1j), return_inverse=True, return_counts=True)
    repeated = np.flatnonzero(counts[place] > 1)[:MOST_REPEATS]
    return placed[repeated], place[repeated]


def warn_of_repeats(
    places: Integers,
    columns: Mapping[str, Sequence[object]],
    feedback: Feedback,
    can_group: bool = False,
    groups: Sequence[object] = (),
) -> None:
    """Name the fields that differ between the samples at one place: by their names, or else by having few values.

    Samples in different `groups` are not mixed. Fields with real dates are left to `warn_of_seasons`.
    """
    sites = list(zip(places.tolist(), map(class_key, groups))) if groups else places.tolist()
    count = len(set(sites))
    differing = [name for name, values in columns.items() if len(set(zip(sites, values))) >= 1.5 * count]
    dated = [name for name in differing if read_dates(name, columns[name])]
    differing = [name for name in differing if name not in dated]
    few = [name for name in differing if len(set(columns[name])) <= min(count / 2, 12)]
    depths = [name for name in differing if DEPTHS.fullmatch(plain_words(name))]
    depths = depths or [name for name in differing if _state_depths(sites, columns[name])]
    dates = [name for name in differing if named_as_date(name) and len(set(columns[name])) <= 12]
    likely = depths + dates
    if not likely and not dated:
        likely = [name for name in few if _tells_rounds_apart(name, sites, columns[name])]
    if not likely:
        return
    if depths:
        kind, remedy = (
            tr("depths"),
            tr("First run Profile depths (profiledepths) or Soil stocks (soilstocks), or filter the layer to one."),
        )
    else:
        kind, remedy = tr("dates") if dates else tr("depths or dates"), remedy_for_dates(can_group)
    feedback.warn(
        tr(
            "Samples at one place differ in {fields}, so they seem to be of several {kind}. Mixing those gives a map "
            "of none of them. {remedy}",
            remedy=remedy,
            fields=", ".join(f"'{name}'" for name in list(dict.fromkeys(likely))[:4]),
            kind=kind,
        )
    )


def _tells_rounds_apart(name: str, sites: Sequence[object], values: Sequence[object]) -> bool:
    """A depth or a visit comes once at each place, and most places have the same ones. A rounded property does not."""
    if REPLICATES.search(plain_words(name)):
        return False
    once = len(set(zip(sites, values))) >= 0.95 * len(values)
    return once and Counter(values).most_common(1)[0][1] >= 0.7 * len(set(sites))


def _state_depths(sites: Sequence[object], ids: Sequence[object]) -> bool:
    """Whether ids such as 'BH1_0.0-0.2' or 'TP3 @ 0.5m' tell the samples of a place apart by a few recurring depths."""
    depths = [_depth_in(class_name(one).casefold()) if isinstance(one, str) else "" for one in ids]
    stated = {(site, depth) for site, depth in zip(sites, depths) if depth}
    return len(stated) >= 1.5 * len(set(sites)) and len(set(depths)) <= max(len(ids) / 2, 3)


def _depth_in(text: str) -> str:
    """Empty for none. In such as '12-1' and '12-2', the first number is that of the place."""
    if found := _RANGE_IN_ID.search(text):
        top, bottom = (float(end.replace(",", ".")) for end in found.groups())
        if top < bottom and found.start() and not text[found.start() - 1].isalpha():
            return f"{top:g}-{bottom:g}"
    found = _DEPTH_IN_ID.search(text) or _LAYER_IN_ID.search(text)
    return found[1] if found else ""
