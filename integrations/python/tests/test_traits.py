"""The traits, with reports written here in the browser's place. tests/hosts has the real exchange."""

from fractions import Fraction
from typing import Any

import anywidget
import ipywidgets
import numpy as np
import pytest
import traitlets

from cgviz_widget import Figure
from cgviz_widget._scenes import SCENES


def report(figure: Figure, edits: dict[str, str | None], **fields: Any) -> None:
    script = figure.get_state("_script")["_script"]
    texts = {"b": "1 2", "methods": "sd cg", "maxiter": "1000", "details": "true"} | script["texts"] | edits
    state = {name: text for name, text in texts.items() if text is not None}
    usual: dict[str, Any] = {"revision": script["revision"], "errors": [], "busy": False, "runs": None}
    figure.set_state({"_report": usual | {"edits": edits, "state": state} | fields})


def send_runs(figure: Figure, numbers: bytes, parts: int = 0) -> None:
    shapes = {"x": [2], "f": [2], "residual": [2], "alpha": [1], "beta": [1], "path": [2, 2]}
    starts = [0, 2, 4, 6, 7, 8]
    arrays = {
        name: {"start": start, "shape": shapes[name]} for name, start in zip(shapes, starts, strict=True)
    }
    runs = {"cg": {"steps": 1, "stop": "converged", "notes": [], "exact": None, "arrays": arrays}}
    figure.set_state({"_runs": {"id": "r", "runs": runs, "numbers": memoryview(numbers), "parts": parts}})


NUMBERS = np.arange(12.0).tobytes()


def test_a_drag_and_the_presets_values_come_out_typed() -> None:
    figure = Figure(x0=[0, 0])
    assert (figure.busy, figure.runs, figure.b) == (True, {}, None)
    report(figure, {"x0": "-1.5 2e-3", "a": "3 1/2; 1/2 6"})
    assert figure.x0.tolist() == [-1.5, 0.002]
    assert figure.state["a"].tolist() == [[3, 0.5], [0.5, 6]]
    assert (figure.methods, figure.maxiter, figure.details, figure.busy) == (("sd", "cg"), 1000, True, False)
    with pytest.raises(ValueError, match="read-only"):
        figure.x0[0] = 1


@pytest.mark.parametrize(
    "text", ["1,5 2,5", "1/0 1", "1e999 1", "nan 1", "1 2; 3", "[1, [2]]", "[{}, 1]", ""]
)
def test_what_the_reader_types_in_another_notation_stays_text(text: str) -> None:
    figure = Figure()
    report(figure, {"b": text})
    assert figure.b == text


def test_a_typed_list_is_an_array() -> None:
    figure = Figure()
    report(figure, {"a": "[[3, 2], [2, 6]]", "b": "[2, -8]"})
    assert np.linalg.solve(figure.a, figure.b) == pytest.approx([2, -2])


def test_observers_see_all_of_a_change_and_only_changes() -> None:
    figure = Figure(x0=[0, 0])
    report(figure, {})
    seen = []
    figure.observe(
        lambda change: seen.append((change.name, figure.x0[0], len(figure.runs))), ["x0", "b", "runs"]
    )
    send_runs(figure, NUMBERS)
    for _ in range(2):
        report(figure, {"x0": "5 0", "step": str(len(seen))}, runs="r")
    assert seen == [("x0", 5, 1), ("runs", 5, 1)]


def test_long_runs_are_put_together_whichever_part_comes_last() -> None:
    figure = Figure()
    send_runs(figure, NUMBERS[64:], parts=2)
    report(figure, {}, runs="r")
    for part in (1, 0):
        assert (figure.busy, figure.runs) == (True, {})
        figure._handle_custom_msg({"id": "r", "part": part}, [NUMBERS[32 * part : 32 * part + 32]])
    run = figure.runs["cg"]
    assert (figure.busy, run.stop, run.h) == (False, "converged", None)
    assert (run.x.tolist(), run.path.tolist()) == ([0, 1], [[8, 9], [10, 11]])


def test_a_part_that_comes_early_is_kept_and_one_that_was_overtaken_is_not() -> None:
    figure = Figure()
    for name in ("earlier", "r", "later"):
        figure._handle_custom_msg({"id": name, "part": 0}, [NUMBERS[:32]])
    send_runs(figure, NUMBERS[32:], parts=1)
    report(figure, {}, runs="r")
    assert (list(figure.runs), list(figure._parts)) == (["cg"], [("later", 0)])


def test_a_late_report_does_not_move_a_linked_slider_back() -> None:
    figure, slider = Figure(), ipywidgets.IntSlider(1)
    traitlets.link((slider, "value"), (figure, "maxiter"))
    earlier = figure._script["revision"]
    slider.value = 2
    report(figure, {"maxiter": "1"}, revision=earlier)
    assert (slider.value, figure.busy) == (2, True)
    report(figure, {"maxiter": "9"})
    assert slider.value == 9


def test_an_update_keeps_the_readers_other_changes_and_a_reset_or_preset_does_not() -> None:
    figure = Figure(x0=[0, 0])
    report(figure, {"x0": "5 5"})
    figure.b = [7, 7]
    assert (figure.x0[0], figure.b[0]) == (5, 7)
    figure.reset()
    assert (figure.x0[0], figure.b[0]) == (0, 7)
    report(figure, {"x0": "5 5"})
    figure.update(preset="round", b=None)
    assert (figure.x0[0], figure.b) == (0, None)


def test_a_refused_update_changes_nothing() -> None:
    figure = Figure(x0=[0, 0])
    before = figure.get_state("_script")
    with pytest.raises(ValueError, match="tol"):
        figure.update(x0=[1, 1], tol=-1)
    with pytest.raises(traitlets.TraitError):
        figure.runs = {}
    assert (figure.get_state("_script"), figure.x0[0]) == (before, 0)


def test_another_scene_keeps_the_problem_exactly() -> None:
    figure = Figure("descent", preset="round", b=[Fraction(1, 3), 1], overlay=True)
    figure.scene = "directions"
    assert figure._script["texts"] == {"scene": "directions", "b": "1/3 1"}


def test_a_state_can_be_given_to_another_figure() -> None:
    first, second = Figure("whitening"), Figure(overlay=True)
    report(first, {"x0": "0.1 0.30000000000000004"})
    second.state = first.state
    assert second._script["texts"] == {
        "scene": "whitening",
        "b": "1 2",
        "methods": "sd cg",
        "x0": "0.1 0.30000000000000004",
    }


def test_a_state_is_told_from_what_was_set_by_name() -> None:
    figure = Figure()
    figure.state = {"tol": 1e-8, "b": [1, 2]}
    figure.tol = 1e-8
    assert figure._script["implied"] == ["b"]


def test_a_near_miss_is_not_kept_in_silence() -> None:
    figure = Figure()
    with pytest.raises(AttributeError, match="Did you mean 'a'"):
        figure.A = np.eye(2)
    with pytest.raises(TypeError, match="It belongs to: spectrum"):
        figure.eigenvalues = [1, 2]
    figure.open = "problem"
    assert figure.state["open"] == "problem"


def test_no_attribute_hides_a_member_of_the_widget() -> None:
    names = {name for attributes in SCENES.values() for name in attributes}
    own = set(vars(Figure)) | set(dir(anywidget.AnyWidget))
    assert names & own == {"open"}


def test_a_file_travels_once() -> None:
    a = np.random.default_rng(1).normal(size=(60, 60))
    figure = Figure("spectrum", a=a)
    sendings: list[object] = []
    figure.observe(sendings.append, "_files")
    report(figure, {})
    figure.update(a=a.copy(), tol=1e-3)
    assert np.array_equal(figure.a, a)
    assert sendings == []
