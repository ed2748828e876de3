"""These tests run against the installed package, each in an empty folder."""

import pytest


@pytest.fixture(autouse=True, scope="session")
def _working_folder(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(tmp_path_factory.mktemp("work"))
        yield
