"""The same rasters from a Dask cluster as from threads."""

import socket
import sys

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from helpers.cluster import LoopbackCluster, wait_until
from helpers.layers import Feedback, make_points, run, write_raster
from helpers.site import SOUTH, WEST
from helpers.trial import RESULTS, Trial
from soilgeostat.core import cluster as remote

pytestmark = pytest.mark.xdist_group("cluster")
RASTER_MAKERS = [name for name, (output, *_) in RESULTS.items() if output not in ("OUTPUT", "REPORT", "CLASSES")]


@pytest.fixture(scope="module")
def started(tmp_path_factory):
    cluster = LoopbackCluster(tmp_path_factory.mktemp("cluster"))
    yield cluster
    cluster.close()


@pytest.fixture
def cluster(started):
    started.fill()
    return started


def tasks_done(cluster):
    return cluster.client.run(lambda dask_worker: dask_worker.state.executed_count)


def tasks_running(cluster):
    return sum(cluster.client.run(lambda dask_worker: len(dask_worker.active_threads)).values())


@pytest.mark.parametrize("algorithm", RASTER_MAKERS)
def test_every_method_gives_the_same_rasters(algorithm, cluster):
    trial, before = Trial(algorithm, mapped=True), sum(tasks_done(cluster).values())
    options = {"NEIGHBOURS": 12, "REALISATIONS": 3}
    outcome = trial(*["REPORT"] * (algorithm == "mrfclasses"), SCHEDULER=cluster.address, **options)
    assert sum(tasks_done(cluster).values()) > before
    assert "could not be drawn" not in outcome.warnings
    np.testing.assert_array_equal(outcome.numbers, trial(**options).numbers)


@pytest.mark.parametrize("algorithm", ["bmesimulation", "indicatorsimulation", "gaussiansimulation"])
def test_a_seed_gives_the_same_tiles(algorithm, cluster, small_tiles):
    trial, before = Trial(algorithm, mapped=True), sum(tasks_done(cluster).values())
    options = {"CELL_SIZE": 8, "REALISATIONS": 2}
    np.testing.assert_array_equal(trial(SCHEDULER=cluster.address, **options).numbers, trial(**options).numbers)
    assert sum(tasks_done(cluster).values()) >= before + 5


@pytest.mark.parametrize("tiled", [False, True])
def test_covariates_and_class_stacks_are_read_here_and_sent_along(tiled, cluster, small_tiles, tmp_path):
    covariate = write_raster(tmp_path / "c.tif", np.add.outer(range(10), np.arange(10) ** 2), WEST, SOUTH + 1000, 100)
    stack = Trial("bmesimulation")()["STACK"]
    for algorithm in ("universalkriging", "gaussiansimulation"):
        trial, options = Trial(algorithm), {"COVARIATES": [covariate], "CLASS_STACK": stack, "TILED": tiled}
        np.testing.assert_array_equal(trial(SCHEDULER=cluster.address, **options).numbers, trial(**options).numbers)


@pytest.mark.parametrize(
    ("algorithm", "options"),
    [
        ("bmeclasses", {}),
        ("bmesimulation", {"REALISATIONS": 1}),
    ],
)
def test_covariates_of_classes_are_read_here(algorithm, options, cluster, small_tiles, tmp_path):
    rng = np.random.default_rng(0)
    height, xy = rng.normal(size=(20, 20)), rng.uniform(0, 1000, (80, 2))
    high = height[19 - (xy[:, 1] // 50).astype(int), (xy[:, 0] // 50).astype(int)] > 0
    output = "STACK" if options else "PROBABILITIES"
    given = {"INPUT": make_points(np.add(xy, (WEST, SOUTH)), z=np.where(high, 1, 2)), "FIELD": "z", "CELL_SIZE": 14}
    given |= {"COVARIATES": [write_raster(tmp_path / "c.tif", height, WEST, SOUTH + 1000, 50)], **options}
    there, here = (run(algorithm, output, SCHEDULER=address, **given) for address in (cluster.address, None))
    assert "The covariates help" in there.notes
    np.testing.assert_array_equal(there.cells(output), here.cells(output))


@pytest.mark.parametrize("tiled", [False, True])
def test_strata_are_drawn_apart_there_too(tiled, cluster, small_tiles):
    trial = Trial("gaussiansimulation", mapped=True)
    options = {"STRATIFIED": True, "TILED": tiled, "CELL_SIZE": 14, "VARIOGRAM": "1 Nug + 4 Sph(300)"}
    np.testing.assert_array_equal(trial(SCHEDULER=cluster.address, **options).numbers, trial(**options).numbers)


@pytest.mark.parametrize(
    ("algorithm", "options"),
    [("ordinarykriging", {"CELL_SIZE": 0.8}), ("gaussiansimulation", {"CELL_SIZE": 8, "REALISATIONS": 500})],
)
def test_a_worker_may_stop_midway(algorithm, options, cluster):
    trial, feedback, before = Trial(algorithm), Feedback(), tasks_done(cluster)
    stopped_at = []

    def stop_one(percent):
        # A worker that has just started may finish its first task late.
        if percent > 50 and not stopped_at and all(n > before[worker] for worker, n in tasks_done(cluster).items()):
            stopped_at.append(percent)
            cluster.stop_worker()

    feedback.progressChanged.connect(stop_one)
    outcome = trial(SCHEDULER=cluster.address, feedback=feedback, **options)
    assert len(cluster.workers) == 1
    assert stopped_at[0] < 80
    np.testing.assert_array_equal(outcome.numbers, trial(**options).numbers)


def test_the_run_outlives_every_worker_that_had_the_model(cluster):
    trial, feedback, first = Trial("ordinarykriging"), Feedback(), {worker.pid for worker in cluster.workers}

    def replace_all(percent):
        if percent > 50 and first & {worker.pid for worker in cluster.workers}:
            while cluster.workers:
                cluster.stop_worker()
            cluster.fill()

    feedback.progressChanged.connect(replace_all)
    outcome = trial(SCHEDULER=cluster.address, feedback=feedback, CELL_SIZE=0.8)
    assert not first & {worker.pid for worker in cluster.workers}
    np.testing.assert_array_equal(outcome.numbers, trial(CELL_SIZE=0.8).numbers)


def test_progress_and_cancelling_reach_the_workers(cluster):
    feedback, executor = Feedback(), remote.Cluster(cluster.address)

    class Impatient:
        cancelled = feedback.isCanceled

        def progress(self, fraction):
            if fraction > 0:
                feedback.cancel()

    def endless(_):
        from time import sleep

        from soilgeostat.core.tasks import checkpoint

        while True:
            checkpoint(0.5)
            sleep(0.01)

    read = []
    with pytest.raises(remote.SoilGeostatError, match="Cancelled"):
        list(executor.run(read.append, endless, range(1000), Impatient()))
    wait_until(lambda: not tasks_running(cluster))
    executor.close()
    assert len(read) < 30


def test_errors_of_the_method_come_back_as_they_are(cluster):
    executor = remote.Cluster(cluster.address)
    from soilgeostat.core.variograms.text import parse_model

    with pytest.raises(remote.SoilGeostatError, match="^Cannot read the variogram"):
        list(executor.run(str, parse_model, ["1 Sph("], remote.SILENT))
    executor.close()


def test_workers_that_cannot_serve_are_named(cluster, monkeypatch):
    trial, feedback = Trial("ordinarykriging"), Feedback()
    with monkeypatch.context() as patch:
        patch.setattr(remote, "VERSION", "9.9")
        with pytest.raises(QgsProcessingException, match="this machine has soilgeostat 9.9.*Install the same"):
            trial(SCHEDULER=cluster.address)
    feedback.progressChanged.connect(lambda percent: percent > 40 and cluster.workers and cluster.stop_worker())
    monkeypatch.setattr(remote, "PATIENCE", 4)
    with pytest.raises(QgsProcessingException, match="Cannot use the cluster.*workers' logs"):
        trial(SCHEDULER=cluster.address, feedback=feedback, CELL_SIZE=0.5)
    monkeypatch.undo()
    with pytest.raises(QgsProcessingException, match="has no workers"):
        trial(SCHEDULER=cluster.address)
    cluster.fill(1, with_core=False)
    with pytest.raises(QgsProcessingException, match="Install the soilgeostat wheel"):
        trial(SCHEDULER=cluster.address)
    cluster.stop_worker()


def test_a_scheduler_that_is_not_there_is_named(monkeypatch):
    trial = Trial("ordinarykriging")
    with socket.socket() as silent:
        silent.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{silent.getsockname()[1]}"
        with pytest.raises(QgsProcessingException, match=f"Cannot use the cluster at {address}.*Check the address"):
            trial(SCHEDULER=address)
        with pytest.raises(QgsProcessingException, match="like tcp://host:8786"):
            trial(SCHEDULER="my cluster")
        monkeypatch.setitem(sys.modules, "distributed", None)
        with pytest.raises(QgsProcessingException, match="needs the Python package 'distributed'"):
            trial(SCHEDULER=address)
