"""The entries of the Processing toolbox.

An entry imports whole packages, such as `reading` and `core`, which load their names when it runs (`core/lazy.py`).
"""

from .classes.bmeclasses import BmeClassesAlgorithm
from .classes.indicatorkriging import IndicatorKrigingAlgorithm
from .classes.managementzones import ManagementZonesAlgorithm
from .classes.prescription import PrescriptionAlgorithm
from .kriging.automatickriging import AutomaticKrigingAlgorithm
from .kriging.bmecontinuous import BmeContinuousAlgorithm
from .kriging.cokriging import CokrigingAlgorithm
from .kriging.modelassistedkriging import ModelAssistedKrigingAlgorithm
from .kriging.ordinarykriging import OrdinaryKrigingAlgorithm
from .kriging.soilchange import SoilChangeAlgorithm
from .kriging.universalkriging import UniversalKrigingAlgorithm
from .prepare.cleanreadings import CleanReadingsAlgorithm
from .prepare.importsamples import ImportSamplesAlgorithm
from .prepare.mapunitmeans import MapUnitMeansAlgorithm
from .prepare.profiledepths import ProfileDepthsAlgorithm
from .prepare.soilstocks import SoilStocksAlgorithm
from .prepare.variogram import VariogramAlgorithm
from .sampling.choosestrategy import ChooseStrategyAlgorithm
from .sampling.coveragesample import CoverageSampleAlgorithm
from .sampling.estimatemeans import EstimateMeansAlgorithm
from .sampling.mapaccuracy import MapAccuracyAlgorithm
from .sampling.pairsample import PairSampleAlgorithm
from .sampling.pairvariogram import PairVariogramAlgorithm
from .sampling.probabilitysample import ProbabilitySampleAlgorithm
from .sampling.samplingdensity import SamplingDensityAlgorithm
from .sampling.updatingstrategies import UpdatingStrategiesAlgorithm
from .simulation.automaticsimulation import AutomaticSimulationAlgorithm
from .simulation.bmesimulation import BmeSimulationAlgorithm
from .simulation.gaussiansimulation import GaussianSimulationAlgorithm
from .simulation.indicatorsimulation import IndicatorSimulationAlgorithm
from .simulation.mrfclasses import MrfClassesAlgorithm
from .simulation.mrfcontinuous import MrfContinuousAlgorithm
from .simulation.summariserealisations import SummariseRealisationsAlgorithm
from .soilmaps.aapkriging import AreaAndPointKrigingAlgorithm
from .soilmaps.atpkriging import AreaToPointKrigingAlgorithm
from .soilmaps.comparemethods import CompareMethodsAlgorithm
from .soilmaps.delineations import DelineationsAlgorithm
from .soilmaps.okpd import OkpdAlgorithm
from .soilmaps.residualkriging import ResidualKrigingAlgorithm
from .soilmaps.stratifiedkriging import StratifiedKrigingAlgorithm

ALGORITHMS = (
    ImportSamplesAlgorithm,
    CleanReadingsAlgorithm,
    ProfileDepthsAlgorithm,
    SoilStocksAlgorithm,
    VariogramAlgorithm,
    MapUnitMeansAlgorithm,
    AutomaticKrigingAlgorithm,
    OrdinaryKrigingAlgorithm,
    UniversalKrigingAlgorithm,
    CokrigingAlgorithm,
    BmeContinuousAlgorithm,
    ModelAssistedKrigingAlgorithm,
    SoilChangeAlgorithm,
    DelineationsAlgorithm,
    OkpdAlgorithm,
    StratifiedKrigingAlgorithm,
    AreaToPointKrigingAlgorithm,
    AreaAndPointKrigingAlgorithm,
    ResidualKrigingAlgorithm,
    CompareMethodsAlgorithm,
    BmeClassesAlgorithm,
    IndicatorKrigingAlgorithm,
    ManagementZonesAlgorithm,
    PrescriptionAlgorithm,
    AutomaticSimulationAlgorithm,
    BmeSimulationAlgorithm,
    IndicatorSimulationAlgorithm,
    MrfClassesAlgorithm,
    GaussianSimulationAlgorithm,
    MrfContinuousAlgorithm,
    SummariseRealisationsAlgorithm,
    ChooseStrategyAlgorithm,
    SamplingDensityAlgorithm,
    CoverageSampleAlgorithm,
    ProbabilitySampleAlgorithm,
    EstimateMeansAlgorithm,
    MapAccuracyAlgorithm,
    UpdatingStrategiesAlgorithm,
    PairSampleAlgorithm,
    PairVariogramAlgorithm,
)
