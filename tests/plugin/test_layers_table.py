"""Every kind of awkward layer, against every algorithm that can meet it. Each case is a function with `@against`."""

import resource
import signal
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject
from shapely.affinity import translate
from shapely.geometry import Point, Polygon, box

from helpers.layers import Feedback, load_results, make_layer, make_points, point_wkts, reproject, run, save
from helpers.site import CLASS_METHODS, CLASS_SIMULATORS, CLASSES, MAP_MAKERS, MEANS, SHAPES, SOUTH, WEST, XY
from helpers.trial import OF_HORIZONS, RESULTS, Trial, definition
from soilgeostat.algorithms.writing import styles

EVERY = set(RESULTS)
NO_SAMPLES = {"importsamples", "choosestrategy", "probabilitysample", "pairsample", "summariserealisations"}
DESIGN_BASED = {"estimatemeans", "mapaccuracy", "updatingstrategies", "pairvariogram"}
KRIGING = {*MAP_MAKERS, "modelassistedkriging", "automatickriging"}
SIMULATION = {*CLASS_SIMULATORS, "gaussiansimulation", "mrfcontinuous", "automaticsimulation", "soilchange"}
NO_SAMPLES |= {"coveragesample", "managementzones", "prescription"}
BY_ROW = {"cleanreadings", *OF_HORIZONS}  # they neither skip nor merge rows as others do, and have tests of their own
WITH_SAMPLES = EVERY - NO_SAMPLES - BY_ROW
BY_SURVEY = {"soilchange"}  # it counts the samples of each of its surveys apart
WITH_NUMBERS = WITH_SAMPLES - set(CLASS_METHODS)
WITH_GRID = KRIGING | SIMULATION | {*CLASS_METHODS, "comparemethods"}
WITH_TARGETS = WITH_GRID - SIMULATION
WITH_POLYGONS = EVERY - {"importsamples", "choosestrategy", "pairvariogram", "modelassistedkriging"}
WITH_POLYGONS -= {"ordinarykriging", "cokriging", "managementzones", *BY_ROW}
WITH_CLASS_MAP = WITH_POLYGONS - {"samplingdensity", "summariserealisations", "prescription"}
WITH_MODEL_FILE = {*MAP_MAKERS, "gaussiansimulation", "mrfcontinuous", "samplingdensity"} - {"cokriging"}
WITH_LOGS = WITH_NUMBERS - DESIGN_BASED - {"atpkriging", "aapkriging", "residualkriging", "mapunitmeans"}
WITH_LOGS = WITH_LOGS - {"comparemethods", "automatickriging", "automaticsimulation", "soilchange"} | {"pairvariogram"}
CASES = []


def against(algorithms, *variants):
    def add(check):
        for algorithm in sorted(algorithms):
            for variant in [(v,) for v in variants] or [()]:
                name = "-".join([check.__name__, *map(str, variant), algorithm])
                CASES.append(pytest.param(check, algorithm, variant, id=name))

    return add


def refused(message):
    return pytest.raises(QgsProcessingException, match=message)


def same_as_clean(trial, *outputs, tolerance=1e-6, **changes):
    outcome = trial(*outputs, **changes)
    expected, near_zero = trial.expected(), 1e-6 * trial.of_classes
    if trial.algorithm == "soilchange":  # a change passes through zero, where no error is small beside it
        near_zero = tolerance * np.median(np.abs(expected))
    np.testing.assert_allclose(outcome.numbers, expected, rtol=tolerance, atol=near_zero)
    assert np.isfinite(outcome.numbers).any()
    return outcome


def works(outcome, values=None):
    """A map has about the mean of the site's samples or, for other `values`, a mean among them."""
    trial, mean = outcome.trial, np.nanmean(outcome.numbers)
    if trial.output == "PROBABILITIES":
        assert np.nanmax(np.abs(outcome.numbers.sum(axis=0) - 1)) < 1e-5
    elif trial.output == "STACK" and trial.of_classes:
        assert {1, 2} <= set(np.unique(outcome.numbers)) or values is not None
    elif trial.output in ("PREDICTION", "STACK") and values is None:
        assert mean == pytest.approx(trial.values.mean(), abs=trial.values.std())
    elif trial.output in ("PREDICTION", "STACK"):
        assert min(values) <= mean <= max(values)
    assert np.isfinite(outcome.numbers).any()
    assert "could not be drawn" not in outcome.warnings
    return outcome


@against(WITH_SAMPLES - BY_SURVEY)
def missing_values_are_skipped_and_counted(trial):
    more = [*zip(point_wkts(XY[:2] + 5), (None, np.nan)), (None, 1), ("POINT EMPTY", 2)]
    outcome = same_as_clean(trial, "REPORT", INPUT=trial.samples(more=more))
    assert "Skipped 4" in outcome.warnings
    assert "Skipped 4" in outcome.report()


@against({"soilstocks"})
def numbers_as_text_give_the_same_and_a_blank_gives_an_empty_stock(trial):
    texts = [f" {value} ".replace(".", ",") for value in trial.values]
    outcome = trial(INPUT=trial.samples(values=texts, more=[(point_wkts(XY + 5)[0], " ")]))
    np.testing.assert_allclose(outcome.numbers, [*trial.expected(), np.nan])


@against(WITH_SAMPLES | {"profiledepths"})
def numbers_as_text_give_the_same(trial):
    texts = [f" {value} ".replace(".", ",") if row % 2 else str(value) for row, value in enumerate(trial.values)]
    same_as_clean(trial, INPUT=trial.samples(values=texts, more=[(point_wkts(XY + 5)[0], " ")]))


@against(WITH_NUMBERS)
def other_text_is_refused_with_an_example(trial):
    for text in ("<0.5", "n.d.", "1_0", "1.234,5"):
        with refused(f"'{text}'.*importsamples"):
            trial(INPUT=trial.samples(values=[text, *map(str, trial.values[1:])]))


@against(WITH_NUMBERS - BY_SURVEY)
def missing_value_codes_get_a_warning(trial):
    warnings = trial(INPUT=trial.samples(values=np.append([-9999, -9999, -999, -999], trial.values[4:]))).warnings
    assert warnings.count("missing-value code") == 2


@against(WITH_SAMPLES - DESIGN_BASED - BY_SURVEY)  # in a probability sample they are separate draws
def samples_at_one_place_are_merged(trial):
    values = np.append(trial.values, trial.values[:3])
    if not trial.of_classes:
        values[:3] -= 1
        values[-3:] += 1
    outcome = same_as_clean(trial, INPUT=trial.samples(np.vstack([XY, XY[:3] + [[0], [0], [1e-9]]]), values))
    assert ("Merged 6 samples" if trial.of_classes else "Averaged 6 samples") in outcome.warnings


@against({*MAP_MAKERS, "gaussiansimulation", "mrfcontinuous"} - {"atpkriging"}, 0, 16)
def a_gaussian_model_without_nugget_is_stabilised(trial, neighbours):
    layer = trial.samples(np.vstack([XY, XY[:3] + 0.001]), np.append(trial.values, trial.values[:3] + 1))
    outcome = trial("VARIANCE", INPUT=layer, VARIOGRAM="8 Gau(300)", NEIGHBOURS=neighbours)
    assert "Stabilised" in outcome.warnings
    assert trial.values.min() - 5 < outcome.numbers.min() < outcome.numbers.max() < trial.values.max() + 5
    assert outcome.cells("VARIANCE").min() >= 0


@against({"indicatorkriging", "indicatorsimulation"})
def a_gaussian_model_without_nugget_gives_probabilities(trial):
    layer = trial.samples(np.vstack([XY, XY[:3] + 0.001]), np.append(trial.values, 3 - trial.values[:3]))
    outcome = trial("PROBABILITIES", INPUT=layer, VARIOGRAM="0.25 Gau(300)")
    shares = outcome.cells("PROBABILITIES")
    assert "Stabilised" in outcome.warnings
    np.testing.assert_allclose(shares.sum(axis=0), 1, rtol=1e-6)
    assert shares[0, :, :4].mean() > 0.6 > 0.4 > shares[0, :, 6:].mean()


FIT_A_VARIOGRAM = WITH_NUMBERS - DESIGN_BASED - {"mapunitmeans", "delineations", "modelassistedkriging"}


@against(FIT_A_VARIOGRAM - BY_SURVEY | set(CLASS_METHODS), "five", "line", "empty lags", "mostly zero")
def poor_surveys_give_a_map_and_a_warning(trial, case):
    offsets, five = XY - (WEST, SOUTH), np.argsort(XY[:, 0])[::20]
    xy, values = {
        "five": (XY[five], trial.values[five]),
        "line": (np.column_stack([XY[:, 0], np.full(90, SOUTH + 300)]), trial.values),
        "empty lags": (np.round(offsets / 900) * 900 + offsets / 50 + (WEST, SOUTH), trial.values),
        "mostly zero": (XY, np.where(np.arange(90) < 6, trial.values, 0)),
    }[case]
    outcome = works(trial("REPORT", INPUT=trial.samples(xy, values), FOLDS=5 if case == "five" else 2), values)
    if (trial.algorithm, case) == ("residualkriging", "mostly zero"):  # the residuals are not zero, but biased
        assert "differ from the trend" in outcome.warnings
    elif not (trial.of_classes and case == "mostly zero"):  # a class may well be common
        assert "unreliable" in outcome.warnings


@against(WITH_SAMPLES - BY_SURVEY)
def too_few_samples_are_refused(trial):
    for count in (0, 1) if trial.algorithm in DESIGN_BASED else (0, 2):
        with refused("at least 3|under [24]"):
            trial(INPUT=trial.samples(trial.xy[:count], trial.values[:count]))


@against(WITH_SAMPLES - {"estimatemeans", "mapaccuracy", "updatingstrategies"})  # a constant has a mean all the same
def equal_values_are_refused(trial):
    with refused("values are equal|one class|values that differ"):
        trial(INPUT=trial.samples(values=0 * trial.values + 7))


@against(WITH_NUMBERS | {"summariserealisations"}, 1e-9, 1e9)
def tiny_and_huge_values_give_the_same_rescaled(trial, factor):
    same_as_clean(replace(trial, factor=factor), tolerance=1e-5)


@against(EVERY - {"choosestrategy"})
def feet_give_the_same(trial):
    same_as_clean(replace(trial, length=3937 / 1200, crs="EPSG:2263"), tolerance=1e-5)


@against(WITH_SAMPLES, "EPSG:4326", "EPSG:3857")
def degrees_and_web_mercator_are_projected(trial, crs):
    assert "EPSG:32631" in same_as_clean(trial, tolerance=1e-5, INPUT=reproject(trial.samples(), crs)).notes


@against(WITH_SAMPLES)
def degrees_labelled_as_metres_are_noticed(trial):
    feedback = Feedback()
    try:
        trial(INPUT=trial.samples((trial.xy - (WEST, SOUTH)) / 1e5 + (3, 51)), feedback=feedback, CELL_SIZE=1e-3)
    except QgsProcessingException as error:  # the other layers are far off
        feedback.notes += str(error)
    assert "look like degrees" in feedback.warnings


@against(WITH_POLYGONS)
def a_map_in_another_crs_is_reprojected(trial):
    extent, trial = f"{WEST},{WEST + 1000},{SOUTH},{SOUTH + 1000}", replace(trial, mapped=True)
    outcome = trial("POINTS", polygons=reproject(trial.polygons(), "EPSG:4326"), EXTENT=extent)
    np.testing.assert_allclose(outcome.numbers, trial(EXTENT=extent).numbers, rtol=1e-4)
    assert "Reprojected" in outcome.notes


# A pilot study for the sampling density may well come from elsewhere.
@against(WITH_POLYGONS - {"probabilitysample", "coveragesample", "pairsample", "samplingdensity"})
def layers_that_do_not_overlap_show_both_extents(trial):
    field = {"MASK": trial.polygons()} if trial.algorithm == "prescription" else {}
    with refused(r"x 590000 to 591000.* and x 5000\d\d"):
        trial(polygons=trial.polygons([translate(shape, 90_000) for shape in SHAPES]), **field)


@against(WITH_SAMPLES | OF_HORIZONS)
def multipoints_with_z_and_m_work(trial):
    same_as_clean(trial, INPUT=trial.samples(kind="MultiPointZM", shape="MULTIPOINT ZM(({!r} {!r} 5 6))"))


@against(WITH_SAMPLES)
def selected_features_only(trial):
    from processing.tools.dataobjects import createContext

    layer = QgsProject.instance().addMapLayer(trial.samples(more=[(wkt, 500) for wkt in point_wkts(XY[:9] + 7)]))
    layer.selectByExpression("z < 500")
    same_as_clean(trial, INPUT=QgsProcessingFeatureSourceDefinition(layer.id(), True), context=createContext())
    QgsProject.instance().removeAllMapLayers()


@against(WITH_SAMPLES | OF_HORIZONS)
def a_missing_field_and_a_layer_without_points_are_named(trial):
    with refused("no field 'zinc'"):
        trial(FIELD="zinc")
    with refused("without geometry.*importsamples"):
        trial(INPUT=trial.samples(kind="None", shape=None))
    with refused("must have points"):
        trial(INPUT=make_layer("Polygon", [SHAPES[0].wkt], z=[1], pair=[1], year=[1]))


@against(WITH_POLYGONS)
def curved_polygons_with_z_work(trial):
    def curved(west, south, east, north):
        arc = f"CIRCULARSTRING Z({west} {south} 1, {(west + east) / 2} {south} 1, {east} {south} 1)"
        rest = f"({east} {south} 1, {east} {north} 1, {west} {north} 1, {west} {south} 1)"
        return f"CURVEPOLYGON Z(COMPOUNDCURVE Z({arc}, {rest}))"

    layer = make_layer("CurvePolygonZ", [curved(*shape.bounds) for shape in SHAPES], unit=CLASSES, mean=MEANS)
    same_as_clean(replace(trial, mapped=True), "POINTS", polygons=layer)


@against(WITH_POLYGONS)
def a_messy_map_is_mended_and_every_repair_is_told(trial):
    shapes = [
        Polygon([(0, 0), (500, 500), (500, 0), (0, 500)]),  # a bow tie, which leaves gaps
        box(0, 500, 560, 1000).difference(Point(200, 700).buffer(80)),  # a hole, and an overlap
        *(translate(shape, -WEST, -SOUTH) for shape in SHAPES[2:]),
        box(201, 701, 204, 704),  # smaller than a cell
        box(100, 10, 400, 60),
    ]
    shapes = [*(translate(shape, WEST, SOUTH) for shape in shapes), None]
    layer = trial.polygons(shapes, [*CLASSES, "peat", None, "peat"], [*MEANS, 22, None, 22])
    outcome = works(trial("REPORT", "POINTS", polygons=layer))
    told = ["Repaired 1 invalid", "Skipped 1 features"]
    told += ["overlap", "1 polygons have no class"] * (trial.algorithm in WITH_CLASS_MAP)
    if trial.algorithm in ("atpkriging", "aapkriging"):
        told += ["1 areas hold no cell centre", "1 polygons have no areal value"]
        assert outcome["COHERENCE_ERROR"] < 1e-9
    assert [words for words in told if words not in outcome.warnings] == []


@against(WITH_CLASS_MAP & WITH_SAMPLES - {"delineations"})
def classes_with_one_sample_or_none_get_a_warning(trial):
    extra = [Point(XY[0]).buffer(2), Point(WEST + 3, SOUTH + 3).buffer(2)]
    layer = trial.polygons(SHAPES + extra, [*CLASSES, "one", "none"], [*MEANS, 22, 22])
    assert "'none'" in works(trial(polygons=layer, AREA_FIELD=None)).warnings


@against(WITH_CLASS_MAP, "Clay ,clay,sand,sand", "1,1.0,2,2")
def spellings_of_a_class_are_merged_and_logged(trial, classes):
    layer = trial.polygons(classes=classes.split(","))
    merged = trial(polygons=layer)
    plain = (
        trial(polygons=trial.polygons(classes=list("1122"))).numbers if "1" in classes and trial.of_classes else None
    )
    np.testing.assert_allclose(merged.numbers, replace(trial, mapped=True).clean() if plain is None else plain, 1e-6)
    assert "Merged" in merged.warnings


@against(WITH_LOGS)
def logs_of_zero_are_refused_with_a_shift_that_works(trial):
    layer = trial.samples(values=np.append([0, -2], trial.values[2:]))
    with refused(r"2 values are zero or negative.*SHIFT\) to 3,"):
        trial(INPUT=layer, TRANSFORM=1)
    works(trial(INPUT=layer, TRANSFORM=1, SHIFT=3), [-2, *trial.values])


@against({*MAP_MAKERS, "gaussiansimulation", "mrfcontinuous"})
def negative_predictions_from_positive_data_suggest_logs(trial):
    layer, polygons = trial.samples(values=np.where(np.arange(90) < 6, 100, 0.01)), None
    if trial.algorithm == "atpkriging":
        polygons = trial.polygons(classes=list("abcd"), means=[100, 0.01, 0.01, 0.01])
    outcome = trial("VARIANCE", INPUT=layer, polygons=polygons, VARIOGRAM="0.01 Nug + 9 Gau(120)")
    assert outcome.numbers.min() < 0 <= outcome.cells("VARIANCE").min()
    assert "negative" in outcome.warnings
    assert "log transform" in outcome.warnings


@against(WITH_MODEL_FILE)
def a_variogram_file_of_another_scale_or_unit_is_refused(trial):
    fit = Trial("variogram")
    with refused("fitted on logs.*untransformed"):
        trial(VARIOGRAM_FILE=fit("OUTPUT_FILE", TRANSFORM=1)["OUTPUT_FILE"])
    with refused("fitted in feet.*metres"):
        trial(VARIOGRAM_FILE=replace(fit, crs="EPSG:2263")("OUTPUT_FILE")["OUTPUT_FILE"])


@against(WITH_GRID)
def far_too_small_cells_are_refused_with_a_size_that_works(trial):
    with refused(r"gives [\d,]{13,} cells.*such as 0.5\."):
        trial(CELL_SIZE=0.001)


@against(WITH_GRID)
def the_cell_size_is_kept_and_the_extent_grows(trial):
    name = "PREDICTION" if trial.algorithm == "comparemethods" else trial.output
    raster = trial(name, EXTENT=f"{WEST + 3},{WEST + 913},{SOUTH + 20},{SOUTH + 990}").raster(name)
    assert (raster.transform, raster.values.shape[-2:]) == ((WEST + 3, 100, 0, SOUTH + 990, 0, -100), (10, 10))


@against(SIMULATION)
def one_realisation_works(trial):
    assert works(trial("REPORT", "VARIANCE", "ENTROPY", REALISATIONS=1)).numbers.shape == (10, 10)


@against(WITH_POLYGONS - {"delineations"})
def one_polygon_of_one_class_works(trial):
    layer = trial.polygons([box(WEST, SOUTH, WEST + 1000, SOUTH + 1000)], ["all"], [22])
    outcome = works(trial("REPORT", "POINTS", polygons=layer))
    if trial.algorithm in KRIGING:
        assert outcome.numbers.mean() == pytest.approx(22, rel=1e-6 if "COHERENCE_ERROR" in outcome else 0.05)


@against(WITH_TARGETS - {"comparemethods"})
def fields_of_the_targets_are_not_overwritten(trial):
    old, new = ("P_max", "p_max_2") if trial.of_classes else ("Pred", "pred_2")
    old, new = (f"z_{old}", f"z_{new}") if trial.has("FIELDS") else (old, new)
    targets = reproject(make_points(XY[:4], **{old: [1, 2, 3, 4]}, fid=[7, 7, 7, 7]), "EPSG:4326")
    table = trial(TARGETS=targets, OUTPUT=Path(trial.folder, "targets.gpkg")).table()
    assert table[old].tolist() == [1, 2, 3, 4]
    assert np.isfinite(table[new]).all()


@against(WITH_SAMPLES | OF_HORIZONS)
def odd_names_stay_text_in_the_report(trial):
    trial, names = replace(trial, name="<script>é\"'{z}$\\q$"), ["=1+1", "<img src=x>$\\q$; {0}"]
    layer = trial.samples(values=[names[int(code) - 1] for code in trial.values] if trial.of_classes else None)
    outcome = works(trial("REPORT", INPUT=layer, polygons=trial.polygons(classes=np.repeat(names, 2))))
    assert "<script" not in outcome.report()
    assert "<img src=x" not in outcome.report()
    assert trial.algorithm in DESIGN_BASED or "&lt;script&gt;é" in outcome.report()


@against({"mapunitmeans", "delineations", "variogram", "probabilitysample", "pairsample", "estimatemeans"})
def a_class_like_a_formula_stays_text_in_tables(trial):
    path = Path(trial.folder, "table.csv")
    polygons = trial.polygons(classes=["=1+1", "=1+1", "=2", "=2"])
    run(trial.algorithm, **trial.parameters(polygons, OUTPUT=path))
    assert path.read_text().count("'=") == path.read_text().count("=") > 0


def earlier_file(trial):
    suffix = {"OUTPUT": "gpkg", "REPORT": "html"}.get(trial.output, "tif")
    path = Path(trial.folder, "out", f"earlier.{suffix}")
    path.parent.mkdir(exist_ok=True)
    path.write_text("earlier")
    return path


def untouched(path):
    return list(path.parent.iterdir()) == [path] and path.read_text() == "earlier"


@against(EVERY, 45, 99)
def cancelling_leaves_the_earlier_file(trial, when):
    path, feedback = earlier_file(trial), Feedback()
    feedback.progressChanged.connect(lambda percent: feedback.cancel() if percent > when else None)
    with refused("Cancelled"):
        trial(feedback=feedback, **{"REPORT": path.with_name("r.html"), trial.output: path})
    assert untouched(path)


@against(EVERY)
def a_full_disk_leaves_the_earlier_file(trial):
    path, limits = earlier_file(trial), resource.getrlimit(resource.RLIMIT_FSIZE)
    parameters, handler = trial.parameters(**{trial.output: path}), signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (600, limits[1]))
    try:
        with refused("Cannot write .*earlier"):
            run(trial.algorithm, **parameters)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)
    assert untouched(path)


@against(EVERY)
def an_unwritable_path_stops_the_run_before_anything_is_replaced(trial):
    path = earlier_file(trial)
    other = "REPORT" if trial.has("REPORT") else trial.output
    with refused("Cannot write"):
        trial(**{trial.output: path} | {other: path.parent / "absent" / "report.html"})
    assert untouched(path)


@against(EVERY - {"choosestrategy", "managementzones"})
def an_output_may_not_be_an_input(trial):
    name = "INPUT" if trial.has("INPUT") else "MAP"
    source = trial.parameters()[name]
    path = source if isinstance(source, str) else save(source, Path(trial.folder, "layer.gpkg"))
    before = Path(path).read_bytes()
    for output in [path, *[f"ogr:dbname='{path}' table=\"layer\" (geom)"] * path.endswith("gpkg")]:
        with refused("would overwrite the input"):
            trial(**{name: path, trial.output: output})
    assert Path(path).read_bytes() == before


@against(WITH_GRID - {"comparemethods"} | {"mapunitmeans", "delineations", "summariserealisations"})
def a_failure_while_styling_is_a_warning(trial):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(styles, "QColor", lambda _: 1 / 0)
        layers, warnings = load_results(trial.algorithm, {trial.output: earlier_file(trial)}, **trial.parameters())
    assert "keeps the default style" in warnings
    assert layers[trial.output][1]


@pytest.mark.parametrize(("check", "algorithm", "variant"), CASES)
def test_awkward_layer(check, algorithm, variant, monkeypatch):
    if check is not odd_names_stay_text_in_the_report and variant != ("five",):
        # Plots are still made, but not turned into pixels, which takes most of a report's time.
        monkeypatch.setattr("matplotlib.backends.backend_agg.FigureCanvasAgg.print_png", lambda *_, **__: None)
    check(Trial(algorithm), *variant)


def test_the_cases_reach_every_algorithm_that_has_their_parameter():
    every = {one.name() for one in QgsApplication.processingRegistry().providerById("soilgeostat").algorithms()}
    assert every == EVERY
    for listed, names in (
        (WITH_SAMPLES | BY_ROW, ["FIELD", "FIELDS"]),
        (WITH_GRID, ["EXTENT"]),
        (WITH_TARGETS, ["TARGETS"]),
        (WITH_POLYGONS | {"managementzones"}, ["MAP", "ZONES"]),
        (WITH_CLASS_MAP, ["MAP_FIELD"]),
        (WITH_MODEL_FILE | {"coveragesample"}, ["VARIOGRAM_FILE"]),
        (WITH_LOGS, ["TRANSFORM"]),
    ):
        assert listed == {one for one in every if any(map(definition(one).parameterDefinition, names))}
