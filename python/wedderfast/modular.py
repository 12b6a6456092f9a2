"""The blocks of a group algebra over a finite field of any characteristic."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from .session import Field, Group, ask

IntegerMatrix = tuple[tuple[int, ...], ...]


@dataclass(frozen=True)
class SimpleModule:
    """Its component of FG/J is the matrices of side `degree` over GF(`centre_size`).

    The `layers` of its projective cover, the head first, count each simple module.
    """

    name: str
    dimension: int
    degree: int
    centre_size: int
    projective_dimension: int
    layers: IntegerMatrix | None


@dataclass(frozen=True)
class Block:
    """`simple_modules` are positions, from 0."""

    dimension: int
    defect_group_order: int
    simple_modules: tuple[int, ...]


@dataclass(frozen=True, repr=False)
class BlockDecomposition:
    """The decomposition matrix has a row for each ordinary degree, and a column for each other."""

    blocks: tuple[Block, ...]
    simple_modules: tuple[SimpleModule, ...]
    radical_dimension: int
    cartan_matrix: IntegerMatrix
    decomposition_matrix: IntegerMatrix
    ordinary_degrees: tuple[int, ...]
    brauer_degrees: tuple[int, ...]
    text: str

    def __repr__(self) -> str:
        return self.text


def frozen(data: Any) -> Any:
    """The same JSON with tuples for lists."""
    if isinstance(data, dict):
        return {name: frozen(value) for name, value in data.items()}
    return tuple(map(frozen, data)) if isinstance(data, list) else data


def blocks(group: Group, field: Field, *, layers: bool = True) -> BlockDecomposition:
    """The blocks, the simple modules and the matrices that link them, over a finite `field`.

    The arguments are those of `decompose`. Without `layers` no projective module is built.
    """
    answer = ask("blocks", group, field, bool(layers))
    report = frozen(answer["report"])
    report["blocks"] = tuple(Block(**data) for data in report["blocks"])
    report["simple_modules"] = tuple(SimpleModule(**data) for data in report["simple_modules"])
    return BlockDecomposition(**report, text="\n".join(answer["lines"]))
