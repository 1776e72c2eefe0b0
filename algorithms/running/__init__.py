"""The base class of the algorithms, and one run: its parameters, log, CRS, files and resources."""

from typing import TYPE_CHECKING

from ...core.lazy import late_names

if TYPE_CHECKING:
    from .base import Algorithm
    from .crs import in_metres
    from .inputs import Inputs
    from .job import Job
    from .run import run_job
else:
    __getattr__ = late_names(__name__)
