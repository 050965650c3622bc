"""The notebooks are the tests: each one is run from top to bottom."""

import os
from pathlib import Path

import pytest
from nbdev.test import test_nb as run_notebook

NBS = Path(__file__).parent.parent / "nbs"
NOTEBOOKS = sorted(path for path in NBS.rglob("*.ipynb") if ".ipynb_checkpoints" not in path.parts)
NEED_DATA = {"45_vzv", "46_news", "serosurvey"}


def test_notebooks_are_found():
    assert {path.stem for path in NOTEBOOKS} > NEED_DATA


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_notebook(path, monkeypatch):
    if path.stem in NEED_DATA:
        folder = os.environ.get("KMCSD_DATA")
        if not folder or not Path(folder).is_dir():
            pytest.skip("KMCSD_DATA does not name a folder with the published data")
        monkeypatch.setenv("KMCSD_DATA", str(Path(folder).resolve()))  # notebooks run in their own folder
    passed, _ = run_notebook(path, skip_flags=["notest"])
    assert passed, f"{path.name} failed; its traceback is in the captured output"
