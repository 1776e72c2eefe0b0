"""What the name of a column says of its contents, in English, Dutch, German, French, Spanish and Portuguese."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

from ..surveys.units import split_unit

CENTIMETRES = {"cm": 1.0, "mm": 0.1, "dm": 10.0, "m": 100.0, "in": 2.54, "inch": 2.54, "inches": 2.54}
CENTIMETRES |= {"ft": 30.48, "feet": 30.48}

_DEPTH = r"\w*(?:depth|diepte|tiefe)[sn]?|profond\w+|profund\w+|prof|dep|dpth|\w*traject"
_LAYER = r"layer|interval\w*|horizon\w*|hz|hzn|laag|schicht|couche|capa|camada|increment"
_FILLER = r"of|the|de|da|do|du|la|sample|soil|range|limite?|boundary|bound|grens|mv|bgs|bgl|r"
_ENDS = {
    "top": r"top|upper|from|start|begin|boven(?:kant|grens)?|van|von|oben|obergrenze|otief|haut|sommet|debut|desde"
    r"|topo|techo|sup|superior|superieure?|inicial|min|hzdept|(?:top|upper|from|boven|begin)(?:depth|dep|diepte)"
    r"|(?:depth|dep|hzn?)(?:top|from)",
    "bottom": r"bottom|bot|btm|base|lower|to|end|einde?|onder(?:kant|grens)?|tot|bis|unten|untergrenze|utief|bas|fin"
    r"|hasta|ate|fondo|inf|inferior|inferieure?|final|max|hzdepb|(?:bottom|bot|lower|to|onder|eind)(?:depth|dep|diepte)"
    r"|(?:depth|dep|hzn?)(?:bottom|bot|to)",
}
_LABEL = re.compile(
    r"id|nr|no|num|number|nummer|numero|\w*code|codigo|\w*class|\w*klasse|classe|clase|\w*type|typ|tipo|category"
    r"|categorie|categoria|unit|eenheid|unidade?|zone|zona|group|groep|gruppe|grupo|name|naam|label|symbol|musym"
    r"|sample|monster|probe|echantillon|muestra|amostra|profile?|profiel|perfil|site|plot|pit|boring|station|horizon"
    r"|horizont|horizonte|texture|textuur|textura|bodenart|drainage|landuse|state"
)
_POSITION = re.compile(
    rf"{_DEPTH}|elev\w*|alt|altitud\w*|altura|height|\w*hoogte|\w*hoe?he|cota|nap|maaiveld|dem|dtm|m?asl|lon|long"
    r"|lng|lat|longitude?|latitude?|easting|northing|coord\w*|\w*temperatu\w+|temp|ph|year|jaar|jahr|annee|ano|date"
    r"|datum|fecha"
)
_SIGNED = re.compile(
    r"[xyz]|eh|orp|redox\w*|\w*poten[tcz]\w+|suction|head|slope|helling|pente|pendiente|aspect|curv\w*|tpi|nd[vwm]i"
    r"|level|niveau|nivel|\w*waterstand|gwl|watertable|inphase|flux|nee|charge|offset|score|pca?|index"
)
_DERIVED = re.compile(
    r"delta\w*|δ\w*|change|diff\w*|verschil|cambio|anomal\w+|resid|residuals?|error|balan[cs]e?|bilanz|log|ln|zscore"
    r"|trend"
)
_ALWAYS_PRESENT = re.compile(
    r"clay|silt|sand|lutum|klei|zand|ton|schluff|argile|limon?|sable|arcilla|arena|argila|silte|areia|density|bd"
    r"|\w*dichte|dichtheid|densite|densidade?"
)
_ELEMENT = re.compile(r"Ag|Al|As|Au|Ba|Be|Bi|Ca|Cd|Co|Cr|Cu|Fe|Hg|Li|Mg|Mn|Mo|Na|Ni|Pb|Sb|Se|Sn|Sr|Ti|Tl|Zn|[BKPSUV]")
_ELEMENT_NAME = re.compile(
    r"as|cd|cr|cu|hg|pb|zn|arse+n\w*|[ck]admi\w+|ch?rom(?:e|o|ium)?|chroom|copper|koper|kupfer|cuivre|cobre|lead|lood"
    r"|blei|plomb|plomo|chumbo|mercur\w+|kwik|quecksilber|nickel|nikkel|niquel|zin[ck]o?|nitra\w+|(?:ph|f)os(?:ph|f)\w+"
)
_CONTENT = re.compile(r"[mµμun]g|pp[mbt]|g/|[cmµμ]?mol|meq|[kc]?bq", re.IGNORECASE)

# The headings of AGS4 and of the Electronic Deliverable Format, in plain words.
_STANDARD_HEADINGS = {
    r"parval|(?:eres|elrg|gchm|cnmt)_(?:rval|resl)": "result",
    r"parvq|(?:eres|elrg)_[li]qlf": "qualifier",
    r"(?:eres|elrg)_detf": "detected",
    r"labdl|(?:eres|elrg)_mdlm|gchm_dlm": "detection limit",
    r"repdl|(?:eres|elrg)_(?:rdlm|qlm)": "reporting limit",
    r"parlabel|(?:eres|elrg|gchm)_name": "analyte",
    r"(?:eres|elrg)_runi|(?:gchm|cnmt)_unit": "unit",
    r"qccode|sacode": "sample type",
}


def in_plain_words(heading: str) -> str:
    """'PARVQ' gives 'qualifier', also after the prefix that a join adds. Other names stay as they are."""
    for pattern, words in _STANDARD_HEADINGS.items():
        if re.fullmatch(rf"(?:.*[_ .])?(?:{pattern})", heading, re.IGNORECASE):
            return words
    return heading


def folded(text: str) -> str:
    """In lower case and without accents."""
    if text.isascii():
        return text.lower()
    return "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))


def words_of(name: str) -> list[str]:
    """'topDepth_cm2' gives top, depth, cm and 2."""
    return re.findall(r"[^\W\d_]+|\d+", folded(re.sub(r"(?<=[a-z])(?<!\bp)(?<!_p)(?=[A-Z])", " ", name)))


def is_label(name: str) -> bool:
    """Of identifiers or classes."""
    words = [word for word in words_of(name) if not word.isdigit()]
    return bool(words and _LABEL.fullmatch(words[-1])) and not is_analyte(name)


def is_analyte(name: str) -> bool:
    """It starts with an element, or has the unit of a content."""
    first = re.split(r"[\W_]", name)[0]
    element = _ELEMENT.fullmatch(first) or _ELEMENT_NAME.fullmatch(folded(first))
    return bool(element or _CONTENT.match(split_unit(name)[1]))


def has_no_limit(name: str) -> bool:
    """Of what no laboratory fails to detect, such as a depth or a pH."""
    return (_has(name, _POSITION) or bool(depth_end(name))) and not is_analyte(name)


def is_always_present(name: str) -> bool:
    """Of texture or density, which are far more often not determined than not detected."""
    return _has(name, _ALWAYS_PRESENT) and not is_analyte(name)


def is_signed(name: str) -> bool:
    """Of a property whose negative values are true ones."""
    if _has(name, _DERIVED) or re.match(r"d(13C|15N|18O|2H|34S)", name, re.IGNORECASE):
        return True
    return has_no_limit(name) or (_has(name, _SIGNED) and not is_analyte(name))


def is_depth(name: str) -> bool:
    return _has(name, re.compile(f"{_DEPTH}|{_LAYER}")) and not is_analyte(name)


def length_unit(name: str) -> str:
    """One of CENTIMETRES, or empty."""
    words = [word for word in words_of(name) if word != "mv"]
    return words[-1] if words and words[-1] in CENTIMETRES else ""


def depth_end(name: str) -> str:
    """'top' or 'bottom' if the name says that and no more, as 'Depth to (cm)' does and 'depth_to_rock' does not."""
    words = [word for word in words_of(name) if not word.isdigit() and word not in CENTIMETRES]
    for end, pattern in _ENDS.items():
        others = [word for word in words if not re.fullmatch(pattern, word)]
        if len(others) < len(words) and all(re.fullmatch(f"{_DEPTH}|{_LAYER}|{_FILLER}", word) for word in others):
            return end
    return ""


def likely_depth_end(names: Sequence[str], end: str) -> str:
    """The field that holds the 'top' or the 'bottom' of horizons. Empty if no name says so."""
    limits = {f"{name}_{side}": name for name in names for side in ("lower", "upper")}
    own = [name for name in names if name not in limits]
    named = [name for name in own if depth_end(name) == end]
    # The lower limit of a range of depths is its top.
    side = "_lower" if end == "top" else "_upper"
    of_ranges = [name for name in names if name in limits and name.endswith(side) and is_depth(limits[name])]
    mentioned = [name for name in own if _has(name, re.compile(_ENDS[end])) and not is_analyte(name)]
    outright = [name for name in named if end in folded(name)]
    written = [name for name in mentioned if name.endswith(f"_{end}") and name.rpartition("_")[0] in names]
    return next(iter([*outright, *written, *named, *of_ranges, *mentioned]), "")


def claim(wanted: str, taken: list[str]) -> str:
    """A name that is not yet `taken`, and now is."""
    name, number = wanted, 1
    while name.casefold() in map(str.casefold, taken):
        number += 1
        name = f"{wanted}_{number}"
    taken.append(name)
    return name


def _has(name: str, word: re.Pattern[str]) -> bool:
    return any(map(word.fullmatch, words_of(name)))
