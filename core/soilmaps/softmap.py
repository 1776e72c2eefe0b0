"""An import path of release 0.2.0."""

from ..lazy import released_names

released_names(__name__, "softmap", "from_classes", "from_values")
