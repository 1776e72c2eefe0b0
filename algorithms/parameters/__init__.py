"""What dialogs show: the sets of parameters that mean the same in every algorithm."""

from typing import TYPE_CHECKING

from ...core.lazy import late_names

if TYPE_CHECKING:
    from .automatic import (
        all_covariates,
        error_fields,
        mapped_fields,
        realisations,
        thresholds,
        total,
        zone_amounts,
        zones,
    )
    from .classes import bme, class_predictions, class_rasters, correlation, indicators, observations
    from .horizons import horizon_fields, horizon_layer
    from .inputs import (
        areal_values,
        group_field,
        map_raster,
        match_case,
        probability_sample,
        samples,
        share_field,
        soil_map,
    )
    from .methods import (
        area_neighbours,
        area_raster,
        class_variograms,
        delineation_settings,
        design,
        known_mean,
        model_output,
        neighbourhood,
        neighbours,
        pooling,
        seed,
        steps,
        transform,
        trend,
        variogram,
        variogram_text,
    )
    from .outputs import (
        cell_size,
        cells,
        classical,
        coherence_output,
        cross_validation,
        grid,
        limit_rasters,
        limit_settings,
        predictions,
        report,
        target_crs,
        units,
        value_range,
        variogram_file_output,
    )
    from .simulations import class_realisations, property_simulation, strata, tiled
else:
    __getattr__ = late_names(__name__)
