import numpy as np
import pytest
import xarray as xr
from test_results import WAVE

import breather

X = np.linspace(0, 2 * np.pi, 16, endpoint=False)
FINE = np.linspace(0, 2 * np.pi, 41)
SQUARE = {**WAVE, "equation": "u_tt - Lap u + 4*u = 0", "domain": ((0, 2 * np.pi), (0, 2 * np.pi))}
PLANE = np.cos(2 * X)[:, None] * np.cos(X)


@pytest.mark.parametrize(
    "initial",
    [
        {"u": np.cos(2 * X)},
        {"u": np.cos(2 * X), "ut": 0},
        {"x": FINE, "u": np.cos(2 * FINE)},
        {"u": xr.DataArray(np.cos(2 * X), {"x": X}), "ut": 0 * X},
        xr.Dataset({"u": ("x", np.cos(2 * X))}, {"x": X}),
    ],
)
def test_initial_data(initial):
    result = breather.run(WAVE, initial=initial)
    np.testing.assert_allclose(result.u[-1], np.cos(2 * X) * np.cos(3), atol=1e-6)


@pytest.mark.parametrize("u", [PLANE, xr.DataArray(PLANE, {"x": X, "y": X}).T])
def test_axes_keep_their_order(u):
    np.testing.assert_allclose(breather.run(SQUARE, initial={"u": u}).u[-1], PLANE * np.cos(3), atol=1e-6)


def test_number_stands_for_a_whole_field():
    pair = {**WAVE, "equation": "a_tt - a_xx + 5*a = 0; b_tt - b_xx + b = 0", "initial": {}}
    result = breather.run(pair, initial={"a": np.cos(2 * X), "b": 2})
    np.testing.assert_allclose(result.b[-1], 2 * np.cos(1), atol=1e-6)


def test_result_goes_on():
    later = breather.run(WAVE, initial=breather.run(WAVE), end=2)
    np.testing.assert_allclose(later.u[-1], np.cos(2 * X) * np.cos(6), atol=1e-6)


@pytest.mark.parametrize(
    ("u", "words"),
    [(np.cos(FINE), "shape"), (np.exp(1j * X), "complex"), (np.ma.masked_less(np.cos(X), 0), "no value")],
)
def test_doubtful_arrays_are_refused(u, words):
    with pytest.raises(breather.InputError, match=words):
        breather.run(WAVE, initial={"u": u})


@pytest.mark.parametrize("form", [tuple, np.column_stack, lambda pair: xr.DataArray(pair[1], {"s": pair[0]})])
def test_function_stays_with_the_results(form, tmp_path):
    s = np.linspace(-1, 7, 400)
    keys = {"functions": {"shape": form([s, np.cos(2 * s)])}, "initial": {"u": "shape(x)"}}
    result = breather.run(WAVE, **keys, out=tmp_path / "out")
    np.testing.assert_allclose(result.u[-1], np.cos(2 * X) * np.cos(3), atol=1e-6)
    np.testing.assert_array_equal(breather.run(tmp_path / "out/config.yaml").u, result.u)


def leapfrog(cell):
    k = np.meshgrid(*(np.fft.fftfreq(axis.size, 1 / axis.size) for axis in cell.axes), indexing="ij")

    def force(u):
        return np.fft.ifftn(-sum(np.square(k)) * np.fft.fftn(u)).real - cell.parameters["m"] * np.sin(u)

    u, ut = cell.u, cell.ut
    for _ in range(cell.steps):
        ut = ut + cell.step / 2 * force(u)
        u = u + cell.step * ut
        ut = ut + cell.step / 2 * force(u)
    return u, ut


@pytest.mark.parametrize("keys", [{**WAVE, "points": [24, 32]}, {**SQUARE, "points": "24x32"}])
def test_method_in_numpy_is_measured_like_its_twin(keys):
    errors = breather.compare(
        keys,
        equation="u_tt - Lap u + m*sin(u) = 0",
        parameters={"m": [1, 2]},
        initial={"u": "cos(x)/2"},
        step=[0.03, 0.015],
        integrator=["Mine", "leapfrog"],
        outside={"Mine": leapfrog},
    )
    mine, twin = (errors[errors.integrator == name] for name in ("mine", "leapfrog"))
    np.testing.assert_allclose(mine.error_energy, twin.error_energy, rtol=1e-6)
    assert len(mine) >= 4
    assert (mine.status == "ok").all()


def test_method_may_return_u_alone_but_no_other_shape():
    keys = {"step": [0.1], "integrator": "exact", "norm": "l2"}
    errors = breather.compare(WAVE, **keys, outside={"exact": lambda cell: np.cos(2 * cell.x) * np.cos(3) + 0.01})
    assert errors.error_l2.item() == pytest.approx(0.01)
    with pytest.raises(breather.InputError, match=r"outside\.exact.*\(16,\)"):
        breather.compare(WAVE, **keys, outside={"exact": lambda cell: cell.u[1:]})
