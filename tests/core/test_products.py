"""Matrix products by the route that is taken inside QGIS, against sums written out."""

import numpy as np
import pytest

from soilgeostat.core import products

LAYOUTS = {
    "rows": lambda a: a,
    "columns": lambda a: a.swapaxes(-1, -2).copy().swapaxes(-1, -2),
    "window": lambda a: np.pad(a, 3, constant_values=np.nan)[(slice(3, -3),) * a.ndim],
    "every other": lambda a: np.repeat(a, 2, axis=-1)[..., ::2],
    "backwards": lambda a: np.flip(np.flip(a).copy()),
    "repeated row": lambda a: np.broadcast_to(a[..., :1, :], a.shape),
}
SHAPES = [
    ((70, 50), (50, 30)),
    ((3, 70, 50), (50, 30)),
    ((3, 70, 50), (3, 50, 30)),
    ((1, 300), (300, 200)),
    ((300, 200), (200, 1)),
    ((300, 1), (1, 200)),
]


@pytest.fixture
def calls(monkeypatch):
    made, dgemm = [], products._dgemm()
    monkeypatch.setattr(products, "_is_shadowed", lambda: True)
    monkeypatch.setattr(products, "_dgemm", lambda: lambda *arguments: made.append(dgemm(*arguments)))
    return made


def written_out(left, right):
    return (left[..., None] * right[..., None, :, :]).sum(axis=-2)


@pytest.mark.parametrize("shapes", SHAPES)
def test_every_layout_gives_the_product(shapes, calls):
    left, right = (np.random.default_rng(0).normal(size=shape) for shape in shapes)
    for a in (layout(left) for layout in LAYOUTS.values()):
        for b in (layout(right) for layout in LAYOUTS.values()):
            calls.clear()
            np.testing.assert_allclose(products.product(a, b), written_out(a, b), atol=1e-11)
            assert len(calls) == (3 if a.ndim == 3 else 1)


@pytest.mark.parametrize("rows", [0, 5, 64, 1000])
def test_pieces_add_up_to_the_product(rows, calls):
    rng = np.random.default_rng(0)
    left, right = rng.normal(size=(rows, 259))[:, :240], rng.normal(size=(24, 240)).T
    np.testing.assert_allclose(products.product_on_thread(left, right), written_out(left, right), atol=1e-11)
    assert bool(calls) == (rows > 5)


def test_what_the_routine_cannot_take_is_left_to_numpy(calls):
    ones = np.ones((2, 60, 60))
    for left, right in ((ones.astype(np.float32), ones), (ones[:1], ones), (ones[0], ones), (ones[0], ones[0, 0])):
        assert (products.product(left, right) == 60).all()
    with pytest.raises(ValueError, match="mismatch"):
        products.product(ones, ones[:, 1:])
    assert not calls


def test_a_factorisation_on_one_thread_is_that_of_numpy():
    roots = np.random.default_rng(0).normal(size=(3, 70, 90))
    matrices = roots @ roots.swapaxes(1, 2)
    np.testing.assert_allclose(np.tril(products.cholesky_on_thread(matrices.copy())), np.linalg.cholesky(matrices))
    with pytest.raises(np.linalg.LinAlgError):
        products.cholesky_on_thread(-matrices)


def test_blas_gets_its_threads_back_and_a_triangle_takes_one_call(calls):
    library = products._openblas()
    if library is None:
        pytest.skip("SciPy has another BLAS, or hides this one")
    rng, before = np.random.default_rng(0), library.openblas_get_num_threads()
    rows, lower = rng.normal(size=(500, 60)), np.tril(rng.normal(size=(60, 60)))
    library.openblas_set_num_threads(2)
    with pytest.raises(ZeroDivisionError), products.one_blas_thread():
        with products.one_blas_thread():
            np.testing.assert_allclose(products.squared_lengths(rows, lower), ((rows @ lower.T) ** 2).sum(axis=1))
        products.product_on_thread(rows, lower)
        assert (library.openblas_get_num_threads(), len(calls)) == (1, 1)
        raise ZeroDivisionError
    assert library.openblas_get_num_threads() == 2
    library.openblas_set_num_threads(before)
