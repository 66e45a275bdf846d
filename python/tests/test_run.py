import numpy as np
import pytest

import hexmorph


def test_frames_and_body_are_the_programs_own():
    run = hexmorph.run("w=0.47", seed=1, frames=[400, 1])
    assert (run.fate, run["activeCellCount"], run.offspring) == ("limbs", 698, None)
    assert run.frames.shape == (2, 150, 150)
    assert run.frames.sum(axis=(1, 2)).tolist() == [698, 1257]
    assert np.array_equal(run.frames[0], run.body)


def test_a_start_keeps_its_rows_and_columns():
    start = np.zeros((150, 150), dtype=bool)
    start[3, 10:20] = True
    assert np.array_equal(hexmorph.run(start=start, steps=1).body, start)


def test_a_dead_body_has_empty_frames():
    run = hexmorph.run({"X": np.int64(5)}, frames=np.array([1, 400]))
    assert run.frames.any(axis=(1, 2)).tolist() == [True, False]


def test_a_preset_takes_changes_and_an_objective_its_trial():
    assert hexmorph.run("healer size=64", objective="homeostasis").success == 1


def test_a_mistake_raises_hexmorphs_sentence_and_the_next_run_works():
    with pytest.raises(hexmorph.HexmorphError, match=r"^Unknown key 'latancy'; did you mean"):
        hexmorph.run("latancy=0.2")
    assert hexmorph.run(steps=1).activeCellCount == 1257
    with pytest.raises(hexmorph.HexmorphError, match="did you mean limbs"):
        hexmorph.run(objective="limb")
    with pytest.raises(hexmorph.HexmorphError, match="Cannot find the program"):
        hexmorph.run(launcher="./nowhere")


def test_more_seeds_than_the_pipes_hold_come_back_in_order():
    with hexmorph.Evaluator(set={"size": 16}, threads=2) as evaluator:
        runs = evaluator.repeat("radius=5", range(4000), steps=2)
    assert [run.seed for run in runs] == list(range(4000))


def test_hexagons_of_odd_rows_lie_half_a_cell_to_the_right():
    axes = hexmorph.draw([[1, 0], [1, 0]], color="red")
    first, second = (path.vertices[:6].mean(axis=0) for path in axes.collections[-1].get_paths())
    assert second - first == pytest.approx([0.5, np.sqrt(3) / 2])
    assert axes.yaxis_inverted()


def test_a_small_start_lies_in_the_middle():
    rows, columns = np.nonzero(hexmorph.run(start=np.ones((10, 40), bool), steps=1).body)
    assert (rows.min(), rows.max(), columns.min(), columns.max()) == (70, 79, 55, 94)


def test_two_layers_and_a_formula_with_spaces_run():
    assert hexmorph.run("starfish", steps=50).coreCellCount > 0
    run = hexmorph.run("formula=sum(1) + a * neighbours a=2", steps=1, potentials=True)
    assert run.potentials[75, 75] == 13
    assert np.array_equal(np.isfinite(run.potentials), run.body)


def test_an_infinite_potential_is_infinite():
    for sign in (1, -1):
        run = hexmorph.run(f"formula={sign}*sumX/0", steps=1, potentials=True)
        assert run.potentials[75, 75] == sign * np.inf


def test_a_set_is_judged_by_the_objective_that_it_suggests():
    run = hexmorph.run("glider")
    assert (run.success, run.timeStep) == (1, 2000)
