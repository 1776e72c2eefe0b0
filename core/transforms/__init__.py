"""The scales on which a property is modelled. Each is a `Transform`."""

from .advice import octile_skew, skewness, transform_advice
from .base import NO_TRANSFORM, ReflectedLog, Transform
from .curved import CurvedScale
from .normalscores import NormalScores
from .power import PowerTransform
