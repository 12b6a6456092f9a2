"""From a symmetry-adapted basis over the rationals to an orthonormal one in floats.

All dimensions are known exactly, so no rank is judged. The copies of a part are made orthonormal in
step. If the part is not absolutely irreducible, the eigenspaces of a self-adjoint endomorphism
split it, and another endomorphism aligns those that are isomorphic (Murota, Kanno, Kojima and
Kojima 2010).
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from .arrays import Array, numpy
from .errors import WedderfastError

# An equation holds if its sides differ by no more than this share of their largest entry.
TOLERANCE = 1e-8


@dataclass(frozen=True, eq=False)
class DivisionAlgebra:
    """The endomorphisms of a part, with two random `samples`, and the kind of its characters."""

    index: int
    conjugates: int
    indicator: int
    samples: Array


@dataclass(frozen=True, eq=False)
class OrthonormalPart:
    """The block of a matrix is its action on the orthonormal rows `seeds`."""

    degree: int
    multiplicity: int
    matrices: Array
    seeds: Array


class OrthonormalBasis:
    """The rows Q of `basis` are orthonormal for the invariant `form` H: Q H Q* is the identity."""

    basis: Array
    parts: tuple[OrthonormalPart, ...]
    form: Array

    def __init__(
        self, generators: Array, form: Array, basis: Array, parts: Iterable[OrthonormalPart]
    ) -> None:
        self._generators, self.form, self.basis, self.parts = generators, form, basis, tuple(parts)

    def __repr__(self) -> str:
        parts = " + ".join(f"{part.multiplicity} x {part.degree}" for part in self.parts)
        return f"<orthonormal basis: {parts}>"

    def blocks(self, matrix: Array) -> list[Array]:
        """One small matrix for each part, if `matrix` commutes with the generators."""
        np = numpy()
        try:
            matrix = np.asarray(matrix, complex if np.iscomplexobj(matrix) else float)
        except (TypeError, ValueError):
            raise WedderfastError("blocks: expected a matrix of numbers") from None
        if matrix.shape != self.basis.shape:
            raise WedderfastError(f"blocks: the matrix must have the shape {self.basis.shape}")
        for g in self._generators:
            if not are_close(moved(matrix, g), matrix[g] if g.ndim == 1 else g @ matrix):
                raise WedderfastError("blocks: the matrix does not commute with the generators")
        return [part.seeds @ matrix @ adjoint(part.seeds @ self.form) for part in self.parts]


def adjoint(matrix: Array) -> Array:
    return matrix.conj().swapaxes(-1, -2)


def are_close(a: Array, b: Array) -> bool:
    return bool(abs(a - b).max() <= TOLERANCE * abs(a).max())


def moved(rows: Array, generator: Array) -> Array:
    """Their images under a permutation or a matrix."""
    return rows[..., generator.argsort()] if generator.ndim == 1 else rows @ generator


def floats(exact: Array) -> Array:
    """The multiple whose largest entry is 1, which cannot overflow."""
    return (exact / abs(exact).max()).astype(float)


def polar(matrix: Array) -> Array:
    """The nearest matrix with orthonormal rows. It intertwines whatever `matrix` does."""
    left, _, right = numpy().linalg.svd(matrix, full_matrices=False)
    return left @ right


def in_step(copies: Array) -> tuple[Array, Array]:
    """Orthonormal copies that still have equal matrices, and the first on its new basis."""
    linalg = numpy().linalg
    lower = linalg.qr(copies[0].T, mode="r").T
    unitary = linalg.solve(lower[None], copies)
    return polar(unitary.reshape(-1, copies.shape[2])).reshape(copies.shape), lower


def constituents(
    algebra: DivisionAlgebra, lower: Array, dtype: type
) -> Iterator[tuple[Array, Array]]:
    """For each, its aligned copies in the part, and the images of their first vector under all
    endomorphisms of the constituent. The rows of `lower` are the part's exact basis."""
    np, degree = numpy(), len(lower)
    first, second = (np.linalg.solve(lower, floats(x) @ lower) for x in algebra.samples)
    first, second = (floats(x - np.eye(degree) * x.trace() / degree) for x in (first, second))
    # The dimension of a constituent's endomorphisms, and how often it occurs.
    span = 1 if dtype is complex else {1: 1, 0: 2, -1: 4}[algebra.indicator]
    count = algebra.index // 2 if span == 4 else algebra.index
    size = degree // (algebra.index * algebra.conjugates) * min(span, 2)
    generic = first + 1j * second if dtype is complex else first
    spaces = list(adjoint(np.linalg.eigh(generic + adjoint(generic))[1]).reshape(-1, size, degree))
    while spaces:
        own = spaces.pop(0)
        copies, image = [own], own @ (first + second)
        for _ in range(count - 1):
            other = spaces.pop(np.argmax([abs(image @ adjoint(x)).max() for x in spaces]))
            copies.append(polar(image @ adjoint(other)) @ other)
        a, b = own @ first @ adjoint(own), image @ adjoint(own)
        line = np.array([np.eye(size)[0], a[0], b[0], a[0] @ b][:span])
        yield np.array(copies), np.linalg.qr(line.T)[0].T


def orthonormal_basis(
    generators: Array,
    form: Array | None,
    parts: Iterable[tuple[Array, DivisionAlgebra | None]],
    dtype: type,
) -> OrthonormalBasis:
    """From the exact copies of each part. Permutations need no invariant `form`."""
    np, degree = numpy(), generators.shape[1]
    gram = np.eye(degree) if form is None else floats(form)
    generators = generators if form is None else generators.astype(float)
    try:
        root = np.linalg.cholesky(gram)
    except np.linalg.LinAlgError:
        raise WedderfastError("orthonormal: the generators are too skew for floats") from None
    found = []
    for exact, algebra in parts:
        copies, lower = in_step(np.array([floats(copy) for copy in exact]) @ root)
        if algebra is None:
            found.append((copies, np.eye(len(lower))[:1]))
            continue
        for spaces, line in constituents(algebra, lower, dtype):
            found.append(((spaces[None] @ copies[:, None]).reshape(-1, len(line[0]), degree), line))
    # One step of Newton's method removes what rounding has left between the parts.
    rows = np.concatenate([copies.reshape(-1, degree) for copies, _ in found]).astype(dtype)
    rows = 1.5 * rows - 0.5 * (rows @ adjoint(rows)) @ rows
    basis = rows if form is None else np.linalg.solve(root.T, rows.T).T
    ends = np.cumsum([len(copies) * copies.shape[1] for copies, _ in found])
    checked = [
        checked_part(generators, gram, own.reshape(copies.shape), line)
        for own, (copies, line) in zip(np.split(basis, ends), found)
    ]
    if not are_close(np.eye(degree), rows @ adjoint(rows)):
        raise WedderfastError("orthonormal: the exact basis is too skew for floats")
    return OrthonormalBasis(generators, gram, basis, checked)


def checked_part(generators: Array, form: Array, copies: Array, line: Array) -> OrthonormalPart:
    images = numpy().array([moved(copies, g) for g in generators])
    matrices = images[:, 0] @ adjoint(copies[0] @ form)
    if not are_close(images, matrices[:, None] @ copies):
        raise WedderfastError("orthonormal: the exact basis is too skew for floats")
    seeds = (line @ copies).reshape(-1, copies.shape[2])
    return OrthonormalPart(copies.shape[1], len(copies), matrices, seeds)
