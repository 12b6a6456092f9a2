"""Symmetry-adapted bases of a representation that is given by the images of some generators."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from .arrays import Array, as_array, numpy, written
from .errors import WedderfastError
from .orthonormal import DivisionAlgebra, OrthonormalBasis, orthonormal_basis
from .session import Field, answer, call, to_gap
from .values import EntryField, entry_field, scalar


def exact_array(caller: str, data: object) -> Array:
    """Floats pass if they are integers."""
    array = as_array(caller, getattr(data, "array_form", data))
    if array.dtype.kind == "f" and (abs(array) < 2**53).all() and (array % 1 == 0).all():
        return array.astype("int64")
    if array.dtype.kind not in "biuO":
        raise WedderfastError(f"{caller}: the entries must be exact, not {array.dtype}")
    return array.astype("int64") if array.dtype.kind == "b" else array


def text(caller: str, array: Array) -> str:
    return written(caller, array.tolist()) if array.dtype.kind == "O" else str(array.tolist())


def checked_generators(caller: str, generators: Iterable[object]) -> Array:
    """One array, of permutations if all are, and else of matrices."""
    np = numpy()
    try:
        arrays = [exact_array(caller, g) for g in getattr(generators, "generators", generators)]
    except TypeError:
        raise WedderfastError(f"{caller}: the generators must come in a list") from None
    if not arrays or any(g.ndim not in (1, 2) or g.size == 0 for g in arrays):
        raise WedderfastError(f"{caller}: expected some lists of images, or some matrices")
    degree = max(map(len, arrays))
    for i, g in enumerate(arrays):
        if g.ndim == 2 and g.shape != (degree, degree):
            raise WedderfastError(f"{caller}: the matrices must be square, and of one size")
        if g.ndim == 1:
            if set(g.tolist()) != set(range(len(g))):
                raise WedderfastError(f"{caller}: generator {i} is no permutation of 0, 1, 2, ...")
            arrays[i] = np.array([*map(int, g), *range(len(g), degree)])
    if all(g.ndim == 1 for g in arrays):
        return np.array(arrays)
    return np.array([np.eye(degree, dtype="int64")[g] if g.ndim == 1 else g for g in arrays])


def matrices(data: dict[str, Any]) -> Array:
    """Those of gap/lib/output/symmetry.gi."""
    np, field = numpy(), entry_field(data["field"])
    values = [scalar(x, field) for x in data["values"]]
    is_small = all(isinstance(x, int) and abs(x) < 2**31 for x in values)
    return np.array(values, "int64" if is_small else object)[np.array(data["labels"], "int64")]


def division_algebra(data: dict[str, Any] | None) -> DivisionAlgebra | None:
    if data is None:
        return None
    samples = matrices(data["samples"])
    return DivisionAlgebra(data["index"], data["conjugates"], data["indicator"], samples)


def invariant_form(generators: Iterable[object]) -> Array:
    """A positive definite Hermitian matrix H with g H g* = H for all `generators`."""
    caller = "invariant_form"
    return matrices(answer(caller, text(caller, checked_generators(caller, generators))))[0]


@dataclass(frozen=True, eq=False)
class AdaptedPart:
    """An irreducible representation, with one of the `matrices` for each generator."""

    degree: int
    multiplicity: int
    matrices: Array


class AdaptedBasis:
    """For the rows B of `basis`, B g B^-1 has the matrices of the `parts` down the diagonal."""

    basis: Array
    parts: tuple[AdaptedPart, ...]
    field: EntryField

    def __init__(self, generators: Iterable[object], field: Field = "Rationals") -> None:
        caller = "symmetry_adapted_basis"
        self._generators = checked_generators(caller, generators)
        scalars = to_gap(caller, field, "Field")
        if scalars is None:
            raise WedderfastError(f"{caller}: the expression has no value")
        self._adapted = call("AdaptedForPython", caller, scalars, text(caller, self._generators))
        found = answer(caller, self._adapted)
        self.basis, self.field = matrices(found["basis"])[0], entry_field(found["basis"]["field"])
        parts = ((matrices(part["matrices"]), part["multiplicity"]) for part in found["parts"])
        self.parts = tuple(AdaptedPart(own.shape[1], count, own) for own, count in parts)

    def __repr__(self) -> str:
        parts = " + ".join(f"{part.multiplicity} x {part.degree}" for part in self.parts)
        return f"<adapted basis: {parts}>"

    def blocks(self, matrix: Array) -> list[Array]:
        """One small matrix for each part, if `matrix` commutes with the generators."""
        caller, degree = "commutant_blocks", len(self.basis)
        array = exact_array(caller, matrix)
        if array.shape != (degree, degree):
            raise WedderfastError(f"{caller}: the matrix must have the shape {(degree, degree)}")
        return [matrices(x)[0] for x in answer(caller, self._adapted, text(caller, array))]

    def orthonormal(self, dtype: type = float) -> OrthonormalBasis:
        """A basis in floats, whose parts are irreducible over the real or the complex numbers."""
        if dtype not in (float, complex):
            raise WedderfastError("orthonormal: dtype must be float or complex")
        if self.field.conductor != 1:
            raise WedderfastError("orthonormal: it starts from a basis over the rationals")
        algebras = map(division_algebra, answer("orthonormal", self._adapted))
        ends = numpy().cumsum([part.multiplicity * part.degree for part in self.parts])
        copies = [
            rows.reshape(part.multiplicity, part.degree, -1)
            for part, rows in zip(self.parts, numpy().split(self.basis, ends))
        ]
        form = invariant_form(self._generators) if self._generators.ndim == 3 else None
        return orthonormal_basis(self._generators, form, zip(copies, algebras), dtype)


def symmetry_adapted_basis(
    generators: Iterable[object], field: Field = "Rationals"
) -> AdaptedBasis:
    """The exact basis for lists of images from 0, SymPy's permutations, or matrices on rows."""
    return AdaptedBasis(generators, field)
