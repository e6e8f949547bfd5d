"""The scenes and their attributes, as the build found them declared."""

import json
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path
from typing import Literal

STATIC = Path(__file__).with_name("static")


@dataclass(frozen=True)
class Attribute:
    """What one attribute of one scene can hold."""

    name: str
    kind: Literal["matrix", "vector", "source", "text", "number", "whole", "switch", "choice", "set"]
    limits: Sequence[float] = ()
    """The least and the greatest value of a number."""
    choices: Sequence[str] = ()


SCENES: dict[str, dict[str, Attribute]] = {
    scene: {fields["name"]: Attribute(**fields) for fields in attributes}
    for scene, attributes in json.loads((STATIC / "scenes.json").read_text("utf-8")).items()
}
DEFAULT_SCENE = next(iter(SCENES))


def suggestion(word: str, known: Collection[str]) -> str:
    """A sentence with the word that was probably meant, or else with all of them."""
    near = get_close_matches(word.lower(), known, n=1, cutoff=0.7)
    return f"Did you mean {near[0]!r}?" if near else f"Choose from: {', '.join(known)}."


def attribute_of(scene: str, name: str) -> Attribute:
    """The scene's attribute of that name. A TypeError says where to look if there is none."""
    if name in SCENES[scene]:
        return SCENES[scene][name]
    owners = [other for other, attributes in SCENES.items() if name in attributes]
    advice = f"It belongs to: {', '.join(owners)}." if owners else suggestion(name, SCENES[scene])
    raise TypeError(f"The scene {scene!r} has no attribute {name!r}. {advice}")
