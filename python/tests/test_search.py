import itertools
import signal
import subprocess
import sys

import numpy as np
import pytest

import hexmorph

SMALL = {"set": {"size": 16, "radius": 4}, "steps": 8, "runs": 500, "vary": {"w": (0.3, 0.6)}}

pytestmark = pytest.mark.usefixtures("without_the_optimizing_compiler")


def height(run):
    return run.body.any(axis=1).sum() / 16, run.holes == 0


def failing_after(runs, failure):
    count = itertools.count()
    return lambda run: height(run) if next(count) < runs else failure()


def processes_of(folder):
    listing = subprocess.run(["ps", "-eww", "-o", "args"], capture_output=True, text=True).stdout
    return [line for line in listing.splitlines() if f"--out={folder}" in line]


def test_no_failure_loses_anything_or_leaves_java_behind(tmp_path):
    whole = hexmorph.search(height, out="whole", **SMALL).rows()
    assert max(row["score"] for row in whole) > 0.5
    with pytest.raises(ZeroDivisionError):
        hexmorph.search(failing_after(120, lambda: 1 / 0), out="parts", **SMALL)
    assert hexmorph.Study("parts").rows()
    # A process that was started in the background inherits a SIGINT that is ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        interrupt = failing_after(120, lambda: signal.raise_signal(signal.SIGINT))
        hexmorph.search(interrupt, out="parts", **SMALL)
    with pytest.raises(hexmorph.HexmorphError, match=r"^The scorer's .* is 'NaN', but must be"):
        hexmorph.search(failing_after(50, lambda: float("nan")), out="parts", **SMALL)
    with pytest.raises(hexmorph.HexmorphError, match="The fitness gave None"):
        hexmorph.search(lambda run: None, out="parts", **SMALL)
    assert processes_of(tmp_path / "parts") == []
    assert hexmorph.search(height, out="parts", threads=1, **SMALL).rows() == whole


def test_progress_is_rewritten_in_a_notebook(monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "ipykernel", sys)
    study = hexmorph.search(lambda run: run.coverage, out="-odd name", cells=False, **SMALL)
    said = capsys.readouterr()
    assert said.out == ""
    assert "\r1 runs scored" in said.err and "report.html" in said.err
    assert [row["rank"] for row in study.top(1)] == [1]
    assert len(study.top(30, all=True)) == 30


def test_a_refusal_is_the_exceptions_whole_message():
    with pytest.raises(hexmorph.HexmorphError, match=r"^[^\n]*LO must not be above HI\.$"):
        hexmorph.search(height, out="study", vary={"w": (0.6, 0.3)})
    with pytest.raises(hexmorph.HexmorphError, match="holds no study"):
        hexmorph.Study("study").top()


def test_a_fitness_sees_time_and_potentials_among_walls_and_its_rows_run_again():
    start, walls = np.ones((4, 6), bool), np.zeros((16, 16), bool)
    walls[:, 7] = True

    def growth(run):
        assert run.frames[0].sum() == 20 and not (run.body & walls).any()
        assert np.array_equal(np.isfinite(run.frame_potentials), run.frames)
        return run.frames[1].mean()

    asked = {"start": start, "walls": walls, "frames": [1, 8], "potentials": True}
    row = hexmorph.search(growth, out="tall", **SMALL, **asked).top()[0]
    by_rank = hexmorph.run("tall@1")
    assert (by_rank.seed, by_rank.timeStep) == (row["seed"], 8)
    assert np.array_equal(hexmorph.run(row, start=start, walls=walls).body, by_rank.body)
    with pytest.raises(hexmorph.HexmorphError, match="needs its study's start"):
        hexmorph.run(row)
    with pytest.raises(hexmorph.HexmorphError, match="changed"):
        hexmorph.search(lambda run: 1 - growth(run), out="tall", **SMALL, **asked)


def test_a_run_that_was_given_up_has_no_frame_of_a_later_step():
    seen = set()

    def fitness(run):
        seen.add((run.fate, len(run.frames), len(run.frame_potentials)))
        return 0

    eager = {"G": -9, "R": -99, "Ro": 99, "radius": 3}
    asked = {"frames": [200, 2, 300], "potentials": True, "vary": {"w": (0.3, 0.4)}, "time": "0.1s"}
    hexmorph.search(fitness, out="eager", set=eager, **asked)
    assert seen == {("overgrown", 1, 1)}


def test_a_search_takes_terms_and_a_fitness_sees_each_formula(tmp_path):
    seen = set()

    def fitness(run):
        seen.add(str(run.formula))
        return height(run)

    asked = SMALL | {"invent": True, "term": ["min(cellAge, 2)", "sumX*sumX"], "runs": 1200}
    rows = hexmorph.search(fitness, out=tmp_path, progress=False, **asked).rows()
    assert {row["terms"] for row in rows} == {0, 1, 2, 3}
    assert {str(row["formula"]) for row in rows} <= seen
    assert all(any(term in formula for formula in seen) for term in ["sum(3)", "min(cellAge,2)"])
