"""A posterior as plain data: dictionaries, lists, texts and numbers. Restoring it needs no new fit."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from typing import Any

import numpy as np

from ..samples import Samples
from ..transforms import NormalScores, PowerTransform
from ..variograms.models import Structure, Variogram
from .blur import Blur
from .data import PropertySamples
from .draws import ModelDraw, ModelDraws
from .fitting import likely_blurs
from .influence import Influence
from .model import DateEffects, Model
from .places import Covariates, Places, Scaling
from .posterior import Posterior

_OF_THE_DATA = (PropertySamples, Samples, Places)
_OF_THE_DRAWS = (
    ModelDraws,
    ModelDraw,
    Model,
    DateEffects,
    Variogram,
    Structure,
    PowerTransform,
    NormalScores,
    Influence,
)
KINDS = {kind.__name__: kind for kind in (*_OF_THE_DATA, *_OF_THE_DRAWS)}
"""Nothing else is ever built from stored data."""


def stored(posterior: Posterior) -> dict[str, Any]:
    """Its covariates are only named, and a blurred map only has its width."""
    parts = {name: _plain(getattr(posterior, name)) for name in ("data", "draws", "used", "inflation")}
    return parts | {"covariates": list(posterior.covariates.names)}


def restored(plain: Mapping[str, Any], covariates: Covariates) -> Posterior:
    """With the `covariates` that it was fitted on."""
    if covariates.names != plain["covariates"]:
        raise ValueError(f"The posterior was fitted on the covariates {plain['covariates']}.")
    data, used = _built(plain["data"], {}), _built(plain["used"], {})
    scaling = Scaling(data.places, covariates.names)
    blurs = {blur.width: blur for blur in likely_blurs(covariates, scaling, data.samples.xy[used]).get(0, ())}
    return Posterior(data, scaling, _built(plain["draws"], blurs), used, covariates, plain["inflation"])


def _plain(value: Any) -> Any:
    if isinstance(value, Blur):
        return {"kind": "blur", "width": float(value.width)}
    if is_dataclass(value):
        own = {one.name: _plain(getattr(value, one.name)) for one in fields(value) if one.init}
        return {"kind": type(value).__name__, "fields": own}
    if isinstance(value, np.ndarray):
        kind = "integers" if value.dtype.kind == "i" else "numbers"
        return {"kind": kind, "shape": list(value.shape), "values": value.ravel().tolist()}
    if isinstance(value, Mapping):
        return {"kind": "pairs", "values": [[key, _plain(own)] for key, own in value.items()]}
    if isinstance(value, (list, tuple)):
        return [_plain(own) for own in value]
    return value.item() if isinstance(value, np.generic) else value


def _built(plain: Any, blurs: Mapping[float, Blur]) -> Any:
    if isinstance(plain, list):
        return tuple(_built(own, blurs) for own in plain)
    if not isinstance(plain, dict):
        return plain
    kind = plain["kind"]
    if kind == "blur":
        return blurs[plain["width"]]
    if kind in ("integers", "numbers"):
        return np.array(plain["values"], np.intp if kind == "integers" else float).reshape(plain["shape"])
    if kind == "pairs":
        return {key: _built(own, blurs) for key, own in plain["values"]}
    return KINDS[kind](**{name: _built(own, blurs) for name, own in plain["fields"].items()})
