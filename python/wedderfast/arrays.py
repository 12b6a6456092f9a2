"""Matrices over a group algebra, as NumPy arrays of coefficients."""

from __future__ import annotations

import importlib
import numbers
from typing import Any

from .errors import WedderfastError
from .session import Field, Group, algebra, answer
from .values import Cyclotomic, Element, EntryField, element, entry_field, scalar

# NumPy is imported when it is first needed, as the census runs without it.
Array = Any


def numpy() -> Any:
    return importlib.import_module("numpy")


def as_array(caller: str, data: object) -> Array:
    try:
        return numpy().asarray(data)
    except ValueError:
        raise WedderfastError(f"{caller}: the array is ragged") from None


def exact(caller: str, number: object) -> str:
    """A number of characteristic 0 as GAP reads it."""
    if isinstance(number, Cyclotomic):
        root = f"E({int(number.conductor)})"
        terms = (f"({exact(caller, c)})*{root}^{int(k)}" for k, c in number.terms)
        return "+".join(terms) or "0"
    if not isinstance(number, numbers.Rational):
        raise WedderfastError(f"{caller}: {number!r} is not an exact number")
    return f"{int(number.numerator)}/{int(number.denominator)}"


def written(caller: str, data: object) -> str:
    """The same for nested lists."""
    if isinstance(data, list):
        return f"[{','.join(written(caller, part) for part in data)}]"
    return exact(caller, data)


class GroupAlgebra:
    """Linear algebra over the algebra of a finite group. The arguments are those of `decompose`.

    An element is an array of its coefficients at the `elements` of the group. A vector has one more
    axis in front, and a matrix two. Vectors are rows, and a matrix acts from the right.
    """

    elements: tuple[Element, ...]
    field: EntryField

    def __init__(self, group: Group, field: Field = "Rationals") -> None:
        self._algebra = algebra("GroupAlgebra", group, field)
        found = answer("GroupAlgebra", self._algebra)
        self.elements = tuple(map(element, found["elements"]))
        self.field = entry_field(found["field"])
        self._one = found["one"]
        self._size = self.field.characteristic ** (len(self.field.polynomial) - 1)
        self._dtype = "int64" if 0 < self._size <= 2**63 else object
        self._blocks: dict[str, Array] = {}

    def __repr__(self) -> str:
        field = f"GF({self._size})" if self._size else "a number field"
        return f"<algebra of a group of order {len(self.elements)} over {field}>"

    def nullspace(self, matrix: Array) -> Array:
        """Generators of the left module of the vectors that `matrix` maps to zero, as rows."""
        matrix = self._checked("nullspace", matrix)
        return self._ask("nullspace", matrix, matrix[:0], len(matrix))

    def solve(self, matrix: Array, image: Array) -> Array | None:
        """A vector that `matrix` maps to `image`, or None. For rows of images, rows of those."""
        matrix = self._checked("solve", matrix)
        return self._on_vectors("solve", matrix, image, matrix.shape[1], len(matrix))

    def inverse(self, matrix: Array) -> Array | None:
        """That of a square `matrix`, or None."""
        matrix = self._checked("inverse", matrix)
        if matrix.shape[0] != matrix.shape[1]:
            raise WedderfastError("inverse: the matrix must be square")
        identity = numpy().zeros_like(matrix)
        identity[range(len(matrix)), range(len(matrix)), self._one] = 1
        return self._ask("inverse", matrix, identity, len(matrix))

    def product(self, left: Array, right: Array) -> Array:
        """That of a vector or a matrix with a matrix."""
        right = self._checked("product", right)
        return self._on_vectors("product", right, left, len(right), right.shape[1])

    def expand(self, matrix: Array, side: str = "right") -> Array:
        """The matrix over the field, with a block for each entry, which multiplies from `side`."""
        matrix = self._checked("expand", matrix, least=0)
        if side not in ("left", "right"):
            raise WedderfastError('expand: side must be "left" or "right"')
        if side not in self._blocks:
            self._blocks[side] = numpy().array(answer("expand", self._algebra, side))
        height, width, order = matrix.shape
        blocks = matrix[:, :, self._blocks[side]]
        return blocks.transpose(0, 2, 1, 3).reshape(height * order, width * order)

    def _checked(self, caller: str, data: Array, least: int = 1) -> Array:
        """A matrix with a column and the `least` number of rows, in the type of our results."""
        array, order = as_array(caller, data), len(self.elements)
        if array.ndim != 3 or array.shape[2] != order or array.shape[1] < 1 or len(array) < least:
            shape = f"(rows, columns, {order}), not {array.shape}"
            raise WedderfastError(f"{caller}: a matrix has the shape {shape}")
        if array.dtype.kind not in "biuO":
            raise WedderfastError(f"{caller}: the coefficients must be exact, not {array.dtype}")
        if array.dtype.kind == "b":
            array = array.astype("int64")
        if self._size and array.size:
            is_whole = array.dtype.kind != "O" or all(isinstance(c, int) for c in array.flat)
            if not is_whole or int(array.min()) < 0 or int(array.max()) >= self._size:
                last = self._size - 1
                raise WedderfastError(f"{caller}: a coefficient is an integer from 0 to {last}")
        return array.astype(self._dtype, copy=False)

    def _on_vectors(self, caller: str, matrix: Array, data: Array, length: int, width: int) -> Any:
        """For one vector of this `length`, or rows of them. The answers have this `width`."""
        array = as_array(caller, data)
        vectors = self._checked(caller, array[None] if array.ndim == 2 else array, least=0)
        if vectors.shape[1] != length:
            raise WedderfastError(f"{caller}: a vector must have {length} entries")
        if len(vectors) == 0:
            return numpy().zeros((0, width, len(self.elements)), self._dtype)
        rows = self._ask(caller, matrix, vectors, width)
        return rows[0] if rows is not None and array.ndim == 2 else rows

    def _ask(self, caller: str, matrix: Array, vectors: Array, width: int) -> Any:
        lists = matrix.tolist(), vectors.tolist()
        texts = (str(data) if self._size else written(caller, data) for data in lists)
        rows = answer(caller, self._algebra, *texts)
        if rows is None:
            return None
        if not self._size:
            rows = [[[scalar(c, self.field) for c in x] for x in row] for row in rows]
        return numpy().array(rows, self._dtype).reshape(len(rows), width, len(self.elements))
