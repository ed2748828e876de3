import re

import pytest
from test_results import ROOT


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```$", (ROOT / page).read_text("utf-8"), re.S | re.M)


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_page_runs(page, tmp_path, monkeypatch):
    monkeypatch.setenv("MPLBACKEND", "agg")
    monkeypatch.chdir(tmp_path)
    (tmp_path / "pulse.yaml").write_text(blocks("README.md", "yaml")[0], "utf-8")
    names = {}
    exec("".join(blocks(page, "python")), names)
    assert float(names["pulse"].peak) == pytest.approx(2.677091, abs=2e-6)
    if page != "README.md":
        assert list(names["errors"].order.dropna()) == pytest.approx(4 * [2], abs=0.05)
