import copy
import gc
import pickle
import subprocess
import sys
import time

import pytest

import hexmorph

pytestmark = pytest.mark.usefixtures("without_the_optimizing_compiler")


def javas(mark):
    listing = subprocess.run(["ps", "-eww", "-o", "args"], capture_output=True, text=True).stdout
    return sum("org.hexmorph.app.Main" in line and mark in line for line in listing.splitlines())


def test_a_copy_starts_its_own_java_and_a_dropped_one_ends_it():
    first = hexmorph.Evaluator(set={"w": 0.471113})
    area = first.run(steps=5).activeCellCount
    others = [copy.deepcopy(first), pickle.loads(pickle.dumps(first))]
    assert [other.run(steps=5).activeCellCount for other in others] == [area, area]
    assert javas("w=0.471113") == 3
    del first, others
    gc.collect()
    assert javas("w=0.471113") == 0


def test_java_ends_when_python_is_killed_in_a_long_run(root):
    code = (
        "import hexmorph; long = hexmorph.Evaluator(set={'w': 0.440017}); long.run(steps=1);"
        "print(flush=True); long.run('k=0.02 latency=0.1', steps=1_000_000)"
    )
    python = subprocess.Popen(
        [sys.executable, "-c", code], cwd=root / "python/src", stdout=subprocess.PIPE
    )
    with python:
        python.stdout.readline()
        time.sleep(0.5)
        assert javas("w=0.440017") == 1
        python.kill()
    deadline = time.monotonic() + 20
    while javas("w=0.440017") and time.monotonic() < deadline:
        time.sleep(0.2)
    assert javas("w=0.440017") == 0
