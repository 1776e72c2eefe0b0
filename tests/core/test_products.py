"""Products and factorisations by the routes that are taken where NumPy is slow, against sums written out."""

from pathlib import Path

import numpy as np
import pytest
import scipy

from soilgeostat.core import products
from soilgeostat.core.linalg import blas, factorisations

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
    """The names of SciPy's routines that are called by their addresses."""
    made, routine = [], blas.routine

    def noting(name):
        def call(*arguments):
            made.append(name)
            routine(name)(*arguments)

        return call

    monkeypatch.setattr(blas, "numpy_is_slow", lambda: True)
    monkeypatch.setattr(blas, "routine", noting)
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


@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_product_with_a_vector(layout, calls):
    rng = np.random.default_rng(0)
    matrix, left, right = LAYOUTS[layout](rng.normal(size=(300, 200))), rng.normal(size=300), rng.normal(size=400)[::-2]
    np.testing.assert_allclose(products.product(matrix, right), (matrix * right).sum(axis=1), atol=1e-11)
    np.testing.assert_allclose(products.product(left, matrix), (left[:, None] * matrix).sum(axis=0), atol=1e-11)
    assert calls == ["dgemv", "dgemv"]
    with pytest.raises(ValueError, match="mismatch"):
        products.product(matrix, left)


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


def test_a_fast_numpy_keeps_its_products(calls, monkeypatch):
    monkeypatch.setattr(blas, "numpy_is_slow", lambda: False)
    assert (products.product(np.ones((60, 60)), np.ones((60, 60))) == 60).all()
    assert not calls


def test_blas_gets_its_threads_back_and_a_triangle_takes_one_call(calls):
    threads = blas.openblas_threads()
    if threads is None:
        pytest.skip("SciPy has another BLAS, or hides this one")
    rng, before = np.random.default_rng(0), threads.get()
    rows, lower = rng.normal(size=(500, 60)), np.tril(rng.normal(size=(60, 60)))
    threads.set(2)
    with pytest.raises(ZeroDivisionError), blas.one_blas_thread():
        with blas.one_blas_thread():
            expected = (written_out(rows, lower.T) ** 2).sum(axis=1)
            np.testing.assert_allclose(products.squared_lengths(rows, lower), expected)
        products.product_on_thread(rows, lower)
        assert (threads.get(), calls) == (1, ["dtrmm", "dgemm"])
        raise ZeroDivisionError
    assert threads.get() == 2
    threads.set(before)


def test_the_openblas_in_a_wheel_of_scipy_is_reached():
    if not any(Path(scipy.__file__).parent.with_name("scipy.libs").glob("*openblas*")):
        pytest.skip("this SciPy brings no OpenBLAS of its own")
    assert blas.openblas_threads().get() >= 1


@pytest.fixture
def scipy_alone(calls, monkeypatch):
    """NumPy's factorisations are gone."""
    for name in ("cholesky", "eigh", "qr", "solve", "inv"):
        monkeypatch.setattr(np.linalg, name, None)


def positive_definite(*shape):
    roots = np.random.default_rng(0).normal(size=(*shape, 2 * shape[-1]))
    return written_out(roots, roots.swapaxes(-1, -2)) / shape[-1]


@pytest.mark.parametrize("layout", ["rows", "columns", "window", "every other", "backwards"])
@pytest.mark.parametrize("shape", [(70,), (3, 70)])
def test_a_cholesky_factor_gives_its_matrix_back(shape, layout, scipy_alone):
    matrices = LAYOUTS[layout](positive_definite(*shape))
    lower = factorisations.cholesky(matrices)
    assert not np.triu(lower, 1).any()
    np.testing.assert_allclose(written_out(lower, lower.swapaxes(-1, -2)), matrices, atol=1e-12)
    with pytest.raises(np.linalg.LinAlgError):
        factorisations.cholesky(-matrices)


def test_so_does_one_that_is_found_on_one_thread(scipy_alone):
    matrices = positive_definite(3, 70)
    lower = np.tril(factorisations.cholesky_on_thread(matrices.copy()))
    np.testing.assert_allclose(written_out(lower, lower.swapaxes(1, 2)), matrices, atol=1e-12)
    with pytest.raises(np.linalg.LinAlgError):
        factorisations.cholesky_on_thread(-matrices)


def test_eigenvalues_rise_and_give_their_matrix_back(scipy_alone):
    matrix = positive_definite(70)
    spectrum, axes = factorisations.eigh(matrix)
    assert (np.diff(spectrum) > 0).all()
    np.testing.assert_allclose(written_out(axes.T, axes), np.eye(70), atol=1e-12)
    np.testing.assert_allclose(written_out(axes * spectrum, axes.T), matrix, atol=1e-12)


@pytest.mark.parametrize("columns", [1, 20, 70])
def test_orthonormal_columns_and_a_triangle_give_their_matrix_back(columns, scipy_alone):
    matrix = np.random.default_rng(0).normal(size=(70, columns))
    basis, triangle = factorisations.qr(matrix)
    assert not np.tril(triangle, -1).any()
    np.testing.assert_allclose(written_out(basis.T, basis), np.eye(columns), atol=1e-12)
    np.testing.assert_allclose(written_out(basis, triangle), matrix, atol=1e-12)


def test_solutions_satisfy_their_equations(scipy_alone):
    rng = np.random.default_rng(0)
    matrices, right = rng.normal(size=(3, 70, 70)), rng.normal(size=(3, 70, 2))
    np.testing.assert_allclose(written_out(matrices, factorisations.solve(matrices, right)), right, atol=1e-9)
    matrix, vector = matrices[0], right[0, :, 0]
    np.testing.assert_allclose((matrix * factorisations.solve(matrix, vector)).sum(axis=1), vector, atol=1e-9)
    np.testing.assert_allclose(written_out(matrix, factorisations.inverse(matrix)), np.eye(70), atol=1e-9)
    with pytest.raises(np.linalg.LinAlgError):
        factorisations.solve(np.ones((70, 70)), vector)
