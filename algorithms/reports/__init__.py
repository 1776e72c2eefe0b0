"""HTML pages and plots, built from the core's results."""

from typing import TYPE_CHECKING

from ...core.lazy import late_names

if TYPE_CHECKING:
    from .classes import trace_section
    from .cokriging import coregionalisation_section
    from .names import family_names
    from .openings import of_accuracy, of_delineations, of_density, of_unit_means, of_updates
    from .samples import distribution_section
    from .simulations import markov_section
    from .soilmaps import unit_means_section
else:
    __getattr__ = late_names(__name__)
