import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
os.environ.setdefault("HEXMORPH", str(ROOT / "hexmorph"))
os.environ["MPLBACKEND"] = "Agg"


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def without_the_optimizing_compiler(monkeypatch):
    # Small searches are over before it could pay for itself.
    monkeypatch.setenv("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Dhexmorph.kernel=scalar")


@pytest.fixture
def root():
    return ROOT
