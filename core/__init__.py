"""Geostatistics on NumPy, SciPy and Shapely. Nothing in this package imports QGIS, GDAL or touches users' files.

The names below are what the toolbox entries call. They may change: programs should use those of `soilgeostat` itself.
"""

from typing import TYPE_CHECKING

from .lazy import late_names

VERSION = "0.5.0"

if TYPE_CHECKING:
    from .cluster import Cluster
    from .comparison.choice import Trial, compare_methods, make_setting
    from .kriging.automatic import FitSettings
    from .kriging.blockmedian import EXTRAS, WithBlockMedians
    from .kriging.cokriging import CrossVariograms
    from .methods.areas import (
        SmoothTrend,
        krige_about_areas,
        krige_areas_and_points,
        krige_from_areas,
    )
    from .methods.automatic import AutomaticSettings, krige_automatically
    from .methods.automaticsimulation import formula_of, simulate_automatically
    from .methods.change import simulate_change
    from .methods.classes import fit_bme, fit_indicators, predicting
    from .methods.classsimulation import markov_classes, sequential_classes
    from .methods.covariates import check_covariates
    from .methods.delineations import settle_delineations
    from .methods.groups import krige_groups
    from .methods.kriging import cokrige, krige_model_assisted, krige_ordinary, krige_universal
    from .methods.models import SettledModel, settle_model
    from .methods.propertymodel import fit_property
    from .methods.propertysimulation import markov_property, sequential_property
    from .methods.softvalues import krige_soft
    from .methods.strata import krige_okpd, krige_strata
    from .methods.variograms import fit_variograms
    from .profiles.depths import profile_depths
    from .profiles.stocks import soil_stocks
    from .sampling.accuracy import assess_maps
    from .sampling.coverage import CoverageSettings, cover
    from .sampling.density import SampleGrid
    from .sampling.densityplan import MEASURES, DensitySettings, quality_by_spacing, widest_spacing
    from .sampling.drawing import Allocation, draw_points
    from .sampling.means import estimate_means
    from .sampling.pairplan import default_lags, draw_pairs
    from .sampling.pairvariogram import fit_pair_model
    from .sampling.recorded import DESIGNS
    from .sampling.strategy import Needs, choose_strategy
    from .sampling.updating import Costs, best_update, compare_updates
    from .simulation.batches import realisations
    from .simulation.classes import ClassSimulator
    from .simulation.potts import PottsSimulator
    from .simulation.stacks import StackSummary
    from .soilmaps.okpd import ZONE_SAMPLES
    from .soilmaps.samplemeans import SampleMeans
    from .soilmaps.soilmap import ValuedMap
    from .surveys.cleaning import clean_readings
    from .tasks import run_task
    from .variograms.coregionalisation import Coregionalisation
    from .zoning.zones import make_zones
else:
    __getattr__ = late_names(__name__)
