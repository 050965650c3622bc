"""Properties of the package as a whole."""

import re
import subprocess
import sys
from pathlib import Path

PACKAGE = Path(__file__).parent.parent / "kmcsd_nb"


def test_import_is_light():
    code = "import sys, kmcsd_nb; print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout
    assert "kmcsd_nb" in loaded.split()
    assert not {"matplotlib", "seaborn", "lifelines", "nbdev", "fastcore"} & set(loaded.split())


def test_modules_import_only_from_earlier_notebooks():
    sources = {path.stem: path.read_text(encoding="utf-8") for path in PACKAGE.glob("[a-z]*.py")}
    number = {name: int(re.search(r"nbs/(\d+)_", source)[1]) for name, source in sources.items()}
    forward = {
        (name, other)
        for name, source in sources.items()
        for other in re.findall(r"from (?:kmcsd_nb)?\.(\w+) import", source)
        if number[other] > number[name]
    }
    assert forward == {("kmcsd", "augment")}  # deferred until augment=True is fitted
