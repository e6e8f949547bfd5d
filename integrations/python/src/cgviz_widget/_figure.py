"""The widget: what Python has written, what the reader has made of it, and the traits that show both."""

from collections.abc import Mapping, Sequence
from difflib import get_close_matches
from typing import TYPE_CHECKING, Any, TypeVar, cast

import anywidget
import numpy as np
import traitlets
from traitlets.utils.bunch import Bunch

from ._runs import Run, read_runs
from ._scenes import DEFAULT_SCENE, SCENES, STATIC, attribute_of
from ._values import Encoded, decode, encode

T = TypeVar("T")


class _Shown(traitlets.TraitType[T, Any]):
    """A trait whose value the figure keeps, so that all of them change before any observer is called."""

    def get(self, obj: traitlets.HasTraits, cls: type[Any] | None = None) -> T:
        return cast("T", cast("Figure", obj)._read(str(self.name)))

    def set(self, obj: traitlets.HasTraits, value: Any) -> None:
        figure = cast("Figure", obj)
        if self.name == "state":
            figure._write(value, replace=True, implied=True)
        else:
            figure._write({str(self.name): value})


# `open` is a method of every widget, and so cannot be a trait.
_NAMES = sorted({name for attributes in SCENES.values() for name in attributes} - {"open"})

if TYPE_CHECKING:

    class _Attributes(anywidget.AnyWidget):
        def __getattr__(self, name: str) -> Any: ...

else:
    _Attributes = type("_Attributes", (anywidget.AnyWidget,), {name: _Shown() for name in _NAMES})


class Figure(_Attributes):
    """A live figure. Each attribute of `<cg-viz>` is a keyword here, and a trait.

    The browser does the computing. So `runs`, the preset's values and whatever the reader drags
    arrive after the figure has been displayed, and between cells: read them in a later cell, or
    `observe` them.

    >>> figure = Figure("spectrum", a=scipy.sparse.diags_array([1.0, 2.0, 9.0]), methods=["sd", "cg"])
    >>> figure.observe(lambda change: print(change.new), "runs")
    """

    state = _Shown[dict[str, Any]](help="Every value in use. Assigning replaces them all.")
    runs = _Shown[dict[str, Run]](
        read_only=True, help="Each method's latest finished run; none while there are errors."
    )
    errors = _Shown[tuple[str, ...]](read_only=True, help="What the figure says is wrong.")
    busy = _Shown[bool](read_only=True, help="Whether `runs` has yet to catch up with `state`.")
    continuous_update = traitlets.Bool(help="Whether the traits follow a drag, or wait for its end.").tag(
        sync=True
    )

    _esm = (STATIC / "widget.js").read_text("utf-8")
    # frontend/model.ts describes these four.
    _files = traitlets.Dict().tag(sync=True)
    _script = traitlets.Dict().tag(sync=True)
    _runs = traitlets.Dict().tag(sync=True, echo_update=False)
    _report = traitlets.Dict().tag(sync=True, echo_update=False)

    def __init__(
        self, scene: str = DEFAULT_SCENE, *, continuous_update: bool = False, **attributes: Any
    ) -> None:
        self._authored: dict[str, Encoded] = {}
        self._implied: set[str] = set()
        self._in_use: dict[str, Encoded] = {}
        self._results: dict[str, Any] = {"runs": {}, "errors": (), "busy": True}
        self._runs_id: str | None = None
        self._parts: dict[tuple[str, int], bytes] = {}
        own = {name: attributes.pop(name) for name in ("layout", "tabbable", "tooltip") if name in attributes}
        # First, so that a mistake leaves no half-made widget in the browser.
        self._write({"scene": scene, **attributes}, replace=True)
        super().__init__(continuous_update=continuous_update, **own)
        self.on_msg(self._receive_part)

    def update(self, **attributes: Any) -> None:
        """Sets several attributes at once, or none if one is wrong. `None` removes an attribute.

        The reader's other changes stay, unless `preset` or another `scene` is set.
        """
        self._write(attributes)

    def reset(self) -> None:
        """Takes back whatever the reader has changed."""
        self._publish(self._authored, {}, afresh=True)

    def __setattr__(self, name: str, value: Any) -> None:
        """Refuses a near miss such as `figure.A`, which would otherwise be kept and do nothing."""
        if name == "open":
            self.update(open=value)
            return
        if not name.startswith("_") and not hasattr(self, name):
            for meant in get_close_matches(name.lower(), _NAMES, n=1, cutoff=0.8):
                raise AttributeError(f"A figure has no attribute {name!r}. Did you mean {meant!r}?")
        super().__setattr__(name, value)

    def __repr__(self) -> str:
        return f"Figure({self._read('scene')!r})"

    def _read(self, name: str) -> Any:
        if name == "state":
            return {name: held.value for name, held in self._in_use.items()}
        if name in self._results:
            return self._results[name]
        return self._in_use[name].value if name in self._in_use else None

    def _write(self, values: Mapping[str, Any], *, replace: bool = False, implied: bool = False) -> None:
        if not isinstance(values, Mapping):
            raise TypeError(f"state must be a dict of attributes, not a {type(values).__name__}.")
        implied_names = set(values) if implied else self._implied - values.keys()
        kept = {} if replace else self._authored
        before = str(kept["scene"].content) if kept else DEFAULT_SCENE
        named = values.get("scene", before)
        chosen = encode(SCENES[before]["scene"], DEFAULT_SCENE if named is None else named)
        scene = str(chosen.content)
        if scene != before:
            # What both scenes have is carried over, and checked again.
            shared = SCENES[scene].keys() - {"preset", "panels", "handles", "step"}
            values = {name: held.given for name, held in kept.items() if name in shared} | dict(values)
        changes: dict[str, Encoded | None] = {}
        for name, value in values.items():
            attribute = attribute_of(scene, name)
            # A value that was read from the figure and is handed back keeps its exact fractions.
            if name in self._in_use and isinstance(value, np.ndarray) and value is self._in_use[name].value:
                value = self._in_use[name].given
            if name != "scene":
                changes[name] = None if value is None else encode(attribute, value)
        merged = {**(kept if scene == before else {}), "scene": chosen, **changes}
        authored = {name: held for name, held in merged.items() if held is not None}
        self._implied = implied_names & authored.keys()
        # A link in the figure may have taken the reader to another scene.
        moved = scene != before or ("scene" in values and scene != self._read("scene"))
        self._publish(authored, changes, afresh=replace or moved or "preset" in changes)

    def _publish(
        self, authored: dict[str, Encoded], changes: Mapping[str, Encoded | None], *, afresh: bool
    ) -> None:
        revision = self._script.get("revision", 0) + 1
        self._authored = authored
        with self.hold_sync():
            self._files = {
                name: held.content for name, held in authored.items() if isinstance(held.content, bytes)
            }
            self._script = {
                "revision": revision,
                "texts": {
                    name: held.content for name, held in authored.items() if isinstance(held.content, str)
                },
                "implied": sorted(self._implied),
                "replaced": revision if afresh else self._script["replaced"],
                "written": {} if afresh else self._script["written"] | dict.fromkeys(changes, revision),
            }
        in_use = authored if afresh else self._in_use | dict(changes)
        self._show({name: held for name, held in in_use.items() if held is not None}, busy=True)

    def _receive_part(self, _widget: object, content: Mapping[str, Any], buffers: Sequence[bytes]) -> None:
        self._parts[content["id"], content["part"]] = bytes(buffers[0])
        self._receive()

    @traitlets.observe("_report", "_runs")
    def _receive(self, _change: object = None) -> None:
        report = self._report
        # An answer to an earlier script would undo what has been written since.
        if report.get("revision") != self._script["revision"]:
            return
        attributes = SCENES.get(report["state"].get("scene"), {})
        in_use = {name: held for name, held in self._authored.items() if name not in report["edits"]}
        for name, text in report["state"].items():
            if name in attributes and name not in in_use:
                in_use[name] = Encoded(text, decode(attributes[name], text))
        runs = self._unpack(report["runs"])
        busy = report["busy"] or runs is None
        self._show(
            in_use, runs=self.runs if runs is None else runs, errors=tuple(report["errors"]), busy=busy
        )

    def _unpack(self, wanted: str | None) -> dict[str, Run] | None:
        """The runs with that id, unless some of them are still on their way."""
        if wanted in (None, self._runs_id):
            return self.runs
        packed = self._runs
        keys = [(packed["id"], part) for part in range(packed["parts"])] if packed else []
        if packed.get("id") != wanted or any(key not in self._parts for key in keys):
            return None
        numbers = b"".join([*(self._parts[key] for key in keys), packed["numbers"]])
        self._runs_id = wanted
        # Parts that came before these are of runs that were overtaken. Later ones are of runs yet to come.
        while any(key in self._parts for key in keys):
            del self._parts[next(iter(self._parts))]
        return read_runs(packed["runs"], numbers)

    def _show(self, in_use: dict[str, Encoded], **results: Any) -> None:
        """Takes on the new values, and then tells the observers of those that differ."""
        changed = sorted(
            name for name in {*in_use, *self._in_use} if in_use.get(name) != self._in_use.get(name)
        )
        names = [name for name in changed if self.has_trait(name)] + (["state"] if changed else [])
        names += [name for name, value in results.items() if value != self._results[name]]
        before = {name: self._read(name) for name in names}
        self._in_use = in_use
        self._results |= results
        for name, old in before.items():
            self.notify_change(Bunch(name=name, old=old, new=self._read(name), owner=self, type="change"))
