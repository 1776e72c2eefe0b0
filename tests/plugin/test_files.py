"""Shapefiles, and files that Windows holds open."""

import os
import threading
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProject, QgsRasterLayer, QgsVectorLayer

from helpers.layers import Feedback, make_points, run, save
from helpers.site import VALUES, XY, run_on_site, samples
from soilgeostat.algorithms.running import staging


def contents(folder):
    return {path.name: path.read_bytes() if path.is_file() else None for path in folder.iterdir()}


@pytest.fixture
def locked(monkeypatch):
    """Names of files that can be neither moved, replaced nor removed, as on Windows while a program has them open."""
    names = set()
    monkeypatch.setattr(staging, "LONGEST_LOCK", 0.3)

    def guarded(function):
        def call(*paths, **options):
            if names & {Path(path).name for path in paths if os.path.exists(path) and ".soilgeostat-" not in str(path)}:
                raise PermissionError(13, "The process cannot access the file")
            return function(*paths, **options)

        return call

    for name in ("rename", "replace", "unlink"):
        monkeypatch.setattr(os, name, guarded(getattr(os, name)))
    return names


def test_a_loaded_output_is_refused_before_the_work_with_its_layer(locked, tmp_path):
    outputs = {"PREDICTION": tmp_path / "pred.tif", "VARIANCE": tmp_path / "var.tif"}
    run_on_site("ordinarykriging", **outputs)
    project, context, feedback = QgsProject(), QgsProcessingContext(), Feedback()
    project.addMapLayer(QgsRasterLayer(str(outputs["VARIANCE"]), "Clay: variance"))
    context.setProject(project)
    before = contents(tmp_path)
    locked.add("var.tif")
    with pytest.raises(QgsProcessingException, match="Remove the layer 'Clay: variance'"):
        run_on_site("ordinarykriging", context=context, feedback=feedback, **outputs)
    assert "variogram" not in feedback.notes
    with pytest.raises(QgsProcessingException, match="var.tif' is open in some program"):
        run_on_site("ordinarykriging", **outputs)
    assert contents(tmp_path) == before


@pytest.mark.parametrize("name", ["pred.tif", "var.tif", "points.dbf", "page.html"])
def test_a_file_that_is_locked_during_the_run_leaves_all_as_they_were(name, locked, tmp_path):
    files = {"PREDICTION": "pred.tif", "VARIANCE": "var.tif", "CROSS_VALIDATION": "points.shp", "REPORT": "page.html"}
    outputs, feedback = {output: tmp_path / file for output, file in files.items()}, Feedback()
    run_on_site("ordinarykriging", **outputs)
    before = contents(tmp_path)
    feedback.progressChanged.connect(lambda percent: locked.add(name) if percent > 50 else None)
    with pytest.raises(QgsProcessingException, match="Cannot write"):
        run_on_site(
            "ordinarykriging",
            INPUT=samples(values=2 * VALUES),
            LOWER=tmp_path / "new.tif",
            feedback=feedback,
            **outputs,
        )
    assert contents(tmp_path) == before


@pytest.mark.parametrize("when", ["before", "at the end"])
def test_a_lock_of_a_moment_is_waited_out(when, locked, monkeypatch, tmp_path):
    monkeypatch.setattr(staging, "LONGEST_LOCK", 60)
    path, feedback, release = tmp_path / "pred.tif", Feedback(), threading.Timer(0.4, locked.clear)
    earlier = run_on_site("ordinarykriging", PREDICTION=path).cells()

    def lock(percent=100):
        if percent == 100 and release.ident is None:
            locked.add("pred.tif")
            release.start()

    if when == "before":
        lock()
    feedback.progressChanged.connect(lock)
    later = run_on_site("ordinarykriging", INPUT=samples(values=VALUES + 5), PREDICTION=path, feedback=feedback)
    assert release.ident and not locked
    np.testing.assert_allclose(later.cells(), earlier + 5, rtol=1e-3)
    assert list(contents(tmp_path)) == ["pred.tif"]


def test_unsaved_edits_of_an_earlier_output_are_not_lost(tmp_path):
    path, project, context = tmp_path / "means.gpkg", QgsProject(), QgsProcessingContext()
    run_on_site("mapunitmeans", OUTPUT=path)
    layer = project.addMapLayer(QgsVectorLayer(str(path), "Means"))
    context.setProject(project)
    layer.startEditing()
    with pytest.raises(QgsProcessingException, match="while the layer 'Means' is being edited"):
        run_on_site("mapunitmeans", OUTPUT=path, context=context)
    layer.rollBack()


def test_files_are_staged_in_a_folder_that_is_not_private(tmp_path):
    modes, feedback = set(), Feedback()
    (tmp_path / "usual").mkdir()
    feedback.progressChanged.connect(lambda _: modes.update(p.stat().st_mode for p in tmp_path.glob(".soilgeostat-*")))
    run_on_site("ordinarykriging", PREDICTION=tmp_path / "pred.tif", feedback=feedback)
    assert modes == {(tmp_path / "usual").stat().st_mode}


def test_a_table_is_no_shapefile(tmp_path):
    with pytest.raises(QgsProcessingException, match="A shapefile cannot hold a table"):
        run_on_site("variogram", OUTPUT=tmp_path / "lags.shp")


def test_an_old_projection_file_goes_with_its_shapefile(tmp_path):
    (tmp_path / "lab.csv").write_text("x,y,z\n500001,5700000,1\n500002,5700009,2\n")
    for crs in ("EPSG:32631", None):
        run("importsamples", INPUT=tmp_path / "lab.csv", CRS=crs, OUTPUT=tmp_path / "lab.shp")
        assert (tmp_path / "lab.prj").exists() == bool(crs)


def classes_with(names, soft=None, **outputs):
    observed = make_points(XY[:30], soil=np.array(names)[np.digitize(VALUES[:30], [20.5, 23.5])])
    targets = make_points(XY[30:] + (0 if soft is None else 20))
    return run("bmeclasses", "OUTPUT", INPUT=observed, FIELD="soil", TARGETS=targets, SOFT=soft, **outputs)


def test_probabilities_from_a_shapefile_are_matched_or_refused(tmp_path):
    names = ["Argovian", "Kimmeridgian", "Sequanian"]
    whole, cut = (classes_with(names, OUTPUT=tmp_path / name) for name in ("soft.gpkg", "soft.shp"))
    assert "cuts field names to 10 letters, such as 'p_Kimmeridgian'" in cut.warnings
    assert "cuts" not in whole.warnings
    expected, found = (classes_with(names, one["OUTPUT"]).table() for one in (whole, cut))
    np.testing.assert_allclose(found["p_Kimmeridgian"], expected["p_Kimmeridgian"], atol=1e-9)
    names = ["sand", "Clay loam, dry", "Clay loam, wet"]
    with pytest.raises(
        QgsProcessingException, match="was cut short, and may be for 'Clay loam, dry', 'Clay loam, wet'"
    ):
        classes_with(names, save(classes_with(names)["OUTPUT"], tmp_path / "alike.shp"))


def test_a_single_probability_is_not_made_certain():
    soft = make_points(XY[30:32], p_a=[0.2, 0.7])
    with pytest.raises(QgsProcessingException, match="has a probability only for 'a'"):
        classes_with(["a", "b", "c"], soft)
    one, both = (
        classes_with(["a", "b", "b"], layer) for layer in (soft, make_points(XY[30:32], p_a=[0.2, 0.7], p_b=[0.8, 0.3]))
    )
    np.testing.assert_allclose(one.table()["p_a"], both.table()["p_a"])
