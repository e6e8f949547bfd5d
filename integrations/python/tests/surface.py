"""Prints the package's public names, which tests/package/surface.test.mjs compares with api/widget.txt."""

import dataclasses
import inspect
from collections.abc import Iterable, Iterator

import anywidget
import traitlets

import cgviz_widget


def public(names: Iterable[str]) -> set[str]:
    return {name for name in names if not name.startswith("_")}


def parameters(name: str, function: object) -> Iterator[str]:
    assert callable(function)
    for parameter in inspect.signature(function).parameters.values():
        if parameter.name != "self":
            yield f"{name}({'**' if parameter.kind is parameter.VAR_KEYWORD else parameter.name})"


def widget_members(name: str, kind: type[anywidget.AnyWidget]) -> Iterator[str]:
    """Those of a live widget, so that what its constructor sets counts too."""
    yield from parameters(f"{name} takes {name}", kind.__init__)
    for member in public(dir(kind())) - public(dir(anywidget.AnyWidget())):
        value = getattr(kind, member, None)
        if isinstance(value, traitlets.TraitType):
            yield f"{name} {'read-only ' if value.read_only else ''}trait {member}"
        elif callable(value):
            yield f"{name} method {member}"
            yield from parameters(f"{name} takes {member}", value)
        else:
            yield f"{name} attribute {member}"


def surface() -> Iterator[str]:
    for name in public(dir(cgviz_widget)):
        yield name
        value = getattr(cgviz_widget, name)
        if dataclasses.is_dataclass(value):
            members = public([*dir(value), *(field.name for field in dataclasses.fields(value))])
            yield from (f"{name} attribute {member}" for member in members)
        elif isinstance(value, type) and issubclass(value, anywidget.AnyWidget):
            yield from widget_members(name, value)
        elif callable(value):
            yield from parameters(f"{name} takes {name}", value)


if __name__ == "__main__":
    print("\n".join(surface()))
