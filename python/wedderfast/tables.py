"""The irreducible characters of a group."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, overload

from .session import Group, ask
from .values import Element, Scalar, element, entry_field, scalar

Character = tuple[Scalar, ...]


@dataclass(frozen=True)
class ConjugacyClass:
    """`order` is that of its elements."""

    representative: Element
    order: int
    size: int


@dataclass(frozen=True)
class CharacterTable(Sequence[Character]):
    """The irreducible `characters`, each as its values on the `classes`."""

    classes: tuple[ConjugacyClass, ...]
    characters: tuple[Character, ...]

    def __len__(self) -> int:
        return len(self.characters)

    @overload
    def __getitem__(self, index: int) -> Character: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[Character, ...]: ...
    def __getitem__(self, index: int | slice) -> Character | tuple[Character, ...]:
        return self.characters[index]


def conjugacy_class(data: dict[str, Any]) -> ConjugacyClass:
    representative = element(data.get("permutation", data["representative"]))
    return ConjugacyClass(representative, data["order"], data["size"])


def character(data: dict[str, Any]) -> Character:
    field = entry_field(data["field"])
    return tuple(scalar(x, field) for x in data["values"])


def characters(group: Group) -> CharacterTable:
    """The irreducible characters by ascending degree, the trivial one first.

    The argument is that of `decompose`.
    """
    answer = ask("characters", group, "Rationals")
    classes = tuple(map(conjugacy_class, answer["classes"]))
    return CharacterTable(classes, tuple(map(character, answer["characters"])))
