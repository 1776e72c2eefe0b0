"""Windows, for the desktop alone. `qgis_process` never imports this package."""

from typing import TYPE_CHECKING

from ..core.lazy import late_names

if TYPE_CHECKING:
    from .dialogs import make_dialog
    from .explorer import Explorer
else:
    __getattr__ = late_names(__name__)
