import warnings
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import xarray as xr

import breather

ROOT = Path(__file__).resolve().parents[3]

# u = cos(2x) cos(3t).
WAVE = {
    "equation": "u_tt - u_xx + 5*u = 0",
    "domain": (0, "2*pi"),
    "points": 16,
    "initial": {"u": "cos(2*x)"},
    "end": 1,
    "step": 0.05,
    "integrator": "blanes-moan4",
}


def test_pulse_has_its_published_peak_and_writes_nothing():
    pulse = breather.run(
        equation="u_tt - u_xx + sin(u) = 0",
        domain=(-40, 40),
        end=30,
        tolerance=1e-6,
        initial={"u": 0, "ut": "3*sech(x)"},
        measure={"peak": "highest(at(u, 0))"},
    )
    assert isinstance(pulse, xr.Dataset)
    assert pulse.u.dims == ("t", "x")
    assert abs(float(pulse.peak) - 2.677091) < float(pulse.peak_error) + 1e-6 < 3e-6
    assert pulse.accuracy == "verified"
    assert list(Path.cwd().iterdir()) == []


def test_files_are_kept_and_hold_the_same_numbers(tmp_path):
    result = breather.run(WAVE, observe={"left_end": "at(u, 0)"}, output={"sample": 0.25}, out=tmp_path / "a b")
    np.testing.assert_array_equal(result.u, xr.load_dataset(tmp_path / "a b/fields.nc").u)
    np.testing.assert_allclose(result.left_end, np.cos(3 * np.linspace(0, 1, 5)), atol=1e-6)
    np.testing.assert_allclose(result.t_sample, np.linspace(0, 1, 5))
    result.to_netcdf(tmp_path / "again.nc")
    with pytest.raises(breather.InputError, match="overwrite"):
        breather.run(WAVE, out=tmp_path / "a b")
    assert breather.run(WAVE, end=2, out=tmp_path / "a b", overwrite=True).time == 2


def test_scan_follows_its_sweeps():
    masses = np.array([1.0, 2.0, 3.0])
    scan = breather.scan(
        WAVE,
        equation="u_tt - u_xx + m*u = 0",
        parameters={"m": masses, "a": [1, 2]},
        initial={"u": "a*cos(2*x)"},
        observe={"edge": "at(u, 0)"},
        measure={"low": "lowest(edge)"},
        check="all",
    )
    exact = scan.a * np.cos(np.sqrt(4 + scan.m))
    assert scan.edge.dims == ("m", "a", "t")
    assert (abs(scan.edge_end - exact) <= scan.edge_error).all()
    assert (abs(scan.low - exact) < 1e-6).all()
    assert (scan.status == "ok").all()


def test_threshold_has_an_error_that_holds():
    scan = breather.scan(
        WAVE,
        equation="u_tt - u_xx + m*u = 0",
        parameters={"m": [1, 2]},
        end=0.7,
        observe={"c": "at(u, 0)"},
        find={"parameter": "m", "where": "c < -0.05", "within": 1e-4},
    )
    assert abs(scan.edge_m.item() - (np.arccos(-0.05) ** 2 / 0.49 - 4)) <= scan.edge_m_error.item() < 1e-3


def test_table_of_the_paper():
    errors = breather.compare(ROOT / "examples/paper-table.yaml")
    assert isinstance(errors, pd.DataFrame)
    published = pd.read_csv(ROOT / "runner/app/src/test/resources/paper-table.csv", index_col=0)
    np.testing.assert_allclose(errors.error_energy.to_numpy().reshape(6, 6), published, rtol=0.006)


def test_faults_and_warnings_leave_it_usable():
    with pytest.raises(breather.InputError, match=r"^unknown key 'stpe'.*'step'"):
        breather.run(WAVE, stpe=0.1)
    with pytest.raises(breather.RunError, match="blew up"), warnings.catch_warnings():
        warnings.simplefilter("ignore")
        breather.run(WAVE, equation="u_tt - u_xx - u^3 = 0", initial={"u": 9})
    with pytest.warns(breather.BreatherWarning, match="points") as caught:
        breather.run(WAVE, initial={"u": "cos(7*x)"})
    assert caught[0].filename == __file__
    assert breather.run(WAVE, error_at="worst", dealias=True).accuracy == "verified"


@pytest.mark.parametrize("value", [[], 1j, np.sin, np.ones((2, 2)), {"--out": 1, "a=b": 1}])
def test_values_that_no_config_has_are_refused(value):
    with pytest.raises(breather.InputError, match="step"):
        breather.run(WAVE, step=value)


def test_plugins_are_loaded():
    source = next(ROOT.glob("plugins/lawson-rk4/src/main/java/**/LawsonRk4.java"))
    assert breather.run(WAVE, integrator="lawson-rk4", plugins=[source]).integrator == "lawson-rk4"
    with pytest.raises(breather.InputError, match="lawson-rk4"):
        breather.run(WAVE, integrator="lawson-rk4")


def test_notebook_gets_the_report(monkeypatch):
    monkeypatch.setattr("breather._display.is_notebook", lambda: True)
    result = breather.run(WAVE)
    assert "&lt;math&gt;" in result._repr_html_()
    assert "srcdoc" not in result.isel(t=0)._repr_html_()
    errors = breather.compare(WAVE, step=[0.1, 0.05])
    assert "srcdoc" in errors._repr_html_()
    assert "srcdoc" not in errors[["step"]]._repr_html_()
