"""Windows, for the desktop alone. `qgis_process` never imports this package."""

from typing import TYPE_CHECKING

from ..core.lazy import late_names

if TYPE_CHECKING:
    from .dialogs import open_dialog, tidied_dialog
    from .examples import example_table, open_example
    from .explorer import Explorer
    from .tidying import tidy
else:
    __getattr__ = late_names(__name__)
