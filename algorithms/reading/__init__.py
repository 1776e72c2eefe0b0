"""From layers and parameters to the objects of the core."""

from typing import TYPE_CHECKING

from ...core.lazy import late_names

if TYPE_CHECKING:
    from .amounts import read_two_dates, read_zoned_properties
    from .areas import read_area_order, read_area_settings, read_old_map
    from .classes import read_bme_settings, read_class_covariates, read_class_survey, read_indicator_settings
    from .covariates import read_covariates
    from .delineations import read_delineation_settings
    from .maps import (
        read_feature_classes,
        read_map,
        read_map_as_polygons,
        read_not_soil,
        read_unit_map,
        read_units,
        read_valued_map,
        read_valued_units,
    )
    from .models import (
        read_class_variograms,
        read_given_model,
        read_neighbourhood,
        read_trend,
        read_typed_model,
    )
    from .places import read_draws, read_quantities, read_range, read_region, read_request, read_targets
    from .prescriptions import read_rule
    from .profiles import read_depth_settings, read_horizons, read_stock_horizons, read_stock_settings
    from .properties import read_properties
    from .samples import read_readings, read_secondary, read_soft_survey, read_survey, read_transform, read_validation
    from .sampling import read_allocation, read_existing, read_judged_maps, read_pairs, read_probability
    from .simulations import read_property_simulation
    from .stacks import StackFile, read_zones
    from .tables import read_sample_table
    from .zones import read_zoning
else:
    __getattr__ = late_names(__name__)
