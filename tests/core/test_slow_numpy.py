"""Telling a slow NumPy from a fast one. The clock is made up, so that no test depends on the machine's speed."""

import itertools

import numpy as np
import pytest

from soilgeostat.core.linalg import blas

FOUND, ABSENT = {"name": "scipy-openblas", "found": True}, {"name": "none"}
PAUSE = 5000  # for which another program has the processor


@pytest.fixture
def verdict(monkeypatch):
    """For a record of NumPy's build, and the microseconds that its products and SciPy's take, over and over."""

    def judge(record, of_numpy, of_scipy):
        now = [0.0]

        def taking(times):
            times = itertools.cycle(times)

            def work(*arguments, **options):
                now[0] += next(times) / 1e6

            return work

        with monkeypatch.context() as patch:
            patch.setattr(np.__config__, "CONFIG", record, raising=False)
            patch.setattr(np, "matmul", taking(of_numpy))
            patch.setattr(blas, "routine", lambda name, keep_lock: taking(of_scipy) if of_scipy else None)
            patch.setattr(blas, "perf_counter", lambda: now[0])
            return blas.numpy_is_slow.__wrapped__()

    return judge


@pytest.mark.parametrize(
    ("of_numpy", "of_scipy", "slow"),
    [
        ([15], [15], False),
        ([30], [15], False),
        ([15], [150], False),
        ([150], [15], True),
        ([PAUSE] * 9 + [15], [15], False),
        ([15] + [PAUSE] * 9, [15], False),
        ([150], [PAUSE] * 9 + [15], True),
        ([150, PAUSE], [PAUSE, PAUSE, 15], True),
    ],
)
def test_only_a_far_slower_product_is_slow_also_on_a_busy_machine(of_numpy, of_scipy, slow, verdict):
    assert verdict({}, of_numpy, of_scipy) == slow


@pytest.mark.parametrize(
    ("libraries", "slow"),
    [
        ({"blas": FOUND, "lapack": FOUND}, False),
        ({"blas": ABSENT, "lapack": ABSENT}, True),
        ({"blas": FOUND, "lapack": {"name": "auto", "found": False}}, True),
    ],
)
def test_a_build_without_libraries_is_slow_whatever_the_clock_says(libraries, slow, verdict):
    assert verdict({"Build Dependencies": libraries}, [15], [15]) == slow


def test_a_build_with_libraries_is_measured_since_another_may_shadow_them(verdict):
    assert verdict({"Build Dependencies": {"blas": FOUND, "lapack": FOUND}}, [150], [15])


def test_numpy_is_kept_if_the_routine_of_scipy_cannot_be_called(verdict):
    assert not verdict({"Build Dependencies": {"blas": ABSENT, "lapack": ABSENT}}, [150], None)
