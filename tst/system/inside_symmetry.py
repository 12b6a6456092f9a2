"""Symmetry-adapted bases from Python. test_wheel.py runs this in an environment with the wheel."""

from __future__ import annotations

import itertools
import unittest
from fractions import Fraction

import numpy
from sympy.combinatorics import AlternatingGroup, Permutation
from wedderfast import Cyclotomic, WedderfastError, invariant_form, symmetry_adapted_basis

QUATERNIONS = [
    [[0, 1, 0, 0], [-1, 0, 0, 0], [0, 0, 0, -1], [0, 0, 1, 0]],
    [[0, 0, 1, 0], [0, 0, 0, 1], [-1, 0, 0, 0], [0, -1, 0, 0]],
]


def on_subsets(n, k):
    subsets = [frozenset(x) for x in itertools.combinations(range(n), k)]
    numbers = {x: i for i, x in enumerate(subsets)}
    cycles = [*range(1, n), 0], [1, 0, *range(2, n)]
    return subsets, [[numbers[frozenset(g[i] for i in x)] for x in subsets] for g in cycles]


def metacyclic(n, order, unit):
    """The regular action of a cyclic group of this `order` that acts on Z/n by a `unit`."""
    points = list(itertools.product(range(n), range(order)))
    moves = (
        lambda a, b: ((a + pow(unit, b, n)) % n, b),
        lambda a, b: (a, (b + 1) % order),
    )
    return [[points.index(move(*x)) for x in points] for move in moves]


def as_matrix(g):
    g = numpy.asarray(g)
    return numpy.eye(len(g), dtype=int)[g] if g.ndim == 1 else g


def down_the_diagonal(parts, i):
    blocks = [part.matrices[i] for part in parts for _ in range(part.multiplicity)]
    size = sum(map(len, blocks))
    matrix, start = numpy.zeros((size, size), numpy.result_type(*blocks)), 0
    for block in blocks:
        matrix[start : start + len(block), start : start + len(block)] = block
        start += len(block)
    return matrix


def shapes(found):
    return sorted((part.degree, part.multiplicity) for part in found.parts)


def averaged(generators, matrix):
    """The sum of its conjugates under a small orthogonal group."""
    elements = [numpy.eye(len(matrix), dtype=int)]
    met = {elements[0].tobytes()}
    for x in elements:
        for y in (x @ as_matrix(g) for g in generators):
            if y.tobytes() not in met:
                met.add(y.tobytes())
                elements.append(y)
    return sum(x.T @ matrix @ x for x in elements)


class Exact(unittest.TestCase):
    def assert_adapted(self, generators, found, modulus=None):
        for i, g in enumerate(generators):
            basis = found.basis.astype(object)
            difference = basis @ as_matrix(g) - down_the_diagonal(found.parts, i) @ basis
            self.assertFalse((difference % modulus if modulus else difference).any())

    def test_each_form_of_generators(self):
        images = [[1, 2, 0, 3], [1, 0, 2, 3]]
        forms = (
            images,
            numpy.array(images),
            [Permutation(0, 1, 2, size=4), Permutation(0, 1)],
            [as_matrix(g) for g in images],
            [images[0], as_matrix(images[1]).astype(float)],
        )
        for generators in forms:
            found = symmetry_adapted_basis(generators)
            self.assertEqual(shapes(found), [(1, 2), (2, 1)])
            self.assert_adapted(images, found)
        self.assertEqual(shapes(symmetry_adapted_basis(AlternatingGroup(5))), [(1, 1), (4, 1)])

    def test_other_fields(self):
        cycle = [[1, 2, 3, 4, 0]]
        self.assertEqual(shapes(symmetry_adapted_basis(cycle, "CF(5)")), [(1, 1)] * 5)
        self.assertEqual(shapes(symmetry_adapted_basis(cycle, "F4")), [(1, 1), (2, 1), (2, 1)])
        found = symmetry_adapted_basis(QUATERNIONS, "F7")
        self.assertEqual(shapes(found), [(2, 2)])
        self.assert_adapted(QUATERNIONS, found, 7)
        self.assertEqual(found.blocks(-numpy.eye(4))[0].tolist(), [[6, 0], [0, 6]])

    def test_fractions_and_the_form(self):
        generators = [[[0, Fraction(1, 3)], [3, 0]]]
        self.assert_adapted(generators, symmetry_adapted_basis(generators))
        self.assertEqual(invariant_form(generators).tolist(), [[1, 0], [0, 9]])
        root = Cyclotomic(5, ((2, Fraction(1)),))
        blocks = symmetry_adapted_basis(generators).blocks([[root, 0], [0, root]])
        self.assertEqual([block.tolist() for block in blocks], [[[root]]] * 2)

    def test_bad_input(self):
        for generators, cause in (
            ([], "expected some lists"),
            (5, "must come in a list"),
            ([[1, 2, 3]], "generator 0 is no permutation"),
            ([[[1, 0], [0]]], "ragged"),
            ([[[1, 0, 0], [0, 1, 0]]], "must be square"),
            ([[[0.6, 0.8], [-0.8, 0.6]]], "must be exact"),
            ([[[1, 1], [0, 1]]], "do not generate a finite group"),
            ([[[1, 1], [1, 1]]], "do not generate a finite group"),
            ([[[None]]], "not an exact number"),
        ):
            with self.assertRaisesRegex(WedderfastError, f"^symmetry_adapted_basis: .*{cause}"):
                symmetry_adapted_basis(generators)
        found = symmetry_adapted_basis([[1, 0]])
        for blocks in (found.blocks, found.orthonormal().blocks):
            self.assertRaisesRegex(WedderfastError, "does not commute", blocks, [[1, 0], [0, 2]])
            self.assertRaisesRegex(WedderfastError, "must have the shape", blocks, [[1]])
        self.assertRaisesRegex(WedderfastError, "float or complex", found.orthonormal, int)
        other = symmetry_adapted_basis([[1, 0]], "F3")
        self.assertRaisesRegex(WedderfastError, "over the rationals", other.orthonormal)


class Floats(unittest.TestCase):
    def assert_close(self, a, b):
        self.assertLess(abs(a - b).max(), 1e-10 * max(1, abs(a).max()))

    def assert_orthonormal(self, generators, found):
        back = found.form @ found.basis.conj().T
        self.assert_close(found.basis @ back, numpy.eye(len(back)))
        for i, g in enumerate(generators):
            self.assert_close(found.basis @ as_matrix(g) @ back, down_the_diagonal(found.parts, i))

    def test_real_complex_and_quaternionic_parts(self):
        twice = [numpy.kron(numpy.eye(2, dtype=int), g) for g in QUATERNIONS]
        random = numpy.random.default_rng(1)
        for generators, real, complex_ in (
            (twice, [(4, 2)], [(2, 4)]),
            (metacyclic(5, 2, 4), [(1, 1)] * 2 + [(2, 2)] * 2, [(1, 1)] * 2 + [(2, 2)] * 2),
            (metacyclic(7, 3, 2), [(1, 1), (2, 1), (6, 3)], [(1, 1)] * 3 + [(3, 3)] * 2),
            # The Schur index is 3, but 1 over the real numbers.
            (
                metacyclic(7, 9, 2),
                [(1, 1)] + [(2, 1)] * 4 + [(6, 3)] * 3,
                [(1, 1)] * 9 + [(3, 3)] * 6,
            ),
            (
                metacyclic(5, 4, 4),
                [(1, 1)] * 2 + [(2, 1)] + [(2, 2)] * 2 + [(4, 1)] * 2,
                [(1, 1)] * 4 + [(2, 2)] * 4,
            ),
        ):
            exact = symmetry_adapted_basis(generators)
            root = random.integers(-3, 4, exact.basis.shape)
            a, b = averaged(generators, root @ root.T), averaged(generators, root)
            for dtype, expected in ((float, real), (complex, complex_)):
                found = exact.orthonormal(dtype)
                self.assertEqual(found.basis.dtype, dtype)
                self.assertEqual(shapes(found), expected)
                self.assert_orthonormal(generators, found)
                values = []
                for part, x, y, z in zip(found.parts, *map(found.blocks, (a, b, a @ b))):
                    self.assert_close(x, x.conj().T)
                    self.assert_close(x @ y, z)
                    repeats = part.degree * part.multiplicity // len(x)
                    values += list(numpy.linalg.eigvalsh(x)) * repeats
                self.assert_close(numpy.sort(values), numpy.linalg.eigvalsh(a))

    def test_generators_that_are_not_orthogonal(self):
        generators = [[[0, 1], [-1, -1]], [[0, 1], [1, 0]]]
        found = symmetry_adapted_basis(generators).orthonormal()
        self.assert_close(found.form, numpy.array([[1, -0.5], [-0.5, 1]]))
        self.assert_orthonormal(generators, found)

    def test_the_kneser_graph(self):
        subsets, generators = on_subsets(12, 4)
        found = symmetry_adapted_basis(generators).orthonormal()
        self.assert_orthonormal(generators, found)
        self.assert_close(found.basis @ found.basis.T, numpy.eye(495))
        blocks = found.blocks([[not x & y for x in subsets] for y in subsets])
        self.assert_close(numpy.array(blocks), numpy.array([70, -35, 15, -5, 1])[:, None, None])


unittest.main()
