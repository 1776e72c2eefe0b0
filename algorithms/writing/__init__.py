"""From the core's results to rasters, vectors, tables, styles and sections of the report."""

from typing import TYPE_CHECKING

from ...core.lazy import late_names

if TYPE_CHECKING:
    from .amounts import ChangeAmounts, SimulatedAmounts
    from .areas import write_area_kriging, write_class_means, write_unit_means
    from .classes import ClassPredictions
    from .comparison import write_comparison
    from .delineations import report_delineations, write_delineations
    from .models import (
        write_class_models,
        write_indicator_models,
        write_model,
        write_pair_model,
        write_trend,
        write_two_point,
    )
    from .predictions import Extras, Predictions
    from .prescriptions import write_prescription
    from .profiles import write_profiles, write_stocks
    from .properties import PropertyPredictions
    from .readings import write_cleaned
    from .realisations import ClassRealisations, PropertyRealisations
    from .samples import write_sample_table
    from .sampling import (
        write_coverage,
        write_drawn_pairs,
        write_drawn_points,
        write_means,
        write_qualities,
        write_sampling_grid,
    )
    from .summaries import write_summary
    from .tables import publish
    from .variograms import write_pair_variogram, write_variograms
    from .vectors import write_points
    from .zones import write_zones
else:
    __getattr__ = late_names(__name__)
