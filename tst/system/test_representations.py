"""bin/wedderfast --representations, read by a program that knows only the manual."""

from __future__ import annotations

import json
from fractions import Fraction
from typing import Any, Union

from harness import LAUNCHER, Case

# A polynomial in the root of the field, from degree 0.
Number = tuple[Union[int, Fraction], ...]
Matrix = list[list[Number]]


class Field:
    def __init__(self, description: dict[str, Any]) -> None:
        self.characteristic: int = description["characteristic"]
        self.polynomial: list[int] = description["polynomial"]
        self.degree = len(self.polynomial) - 1

    def reduce(self, terms: list[Any]) -> Number:
        terms = terms + [0] * self.degree
        while len(terms) > self.degree:
            leading = terms.pop()
            for i, c in enumerate(self.polynomial[:-1], len(terms) - self.degree):
                terms[i] -= leading * c
        return tuple(c % self.characteristic if self.characteristic else c for c in terms)

    def read(self, entry: Any) -> Number:
        if p := self.characteristic:
            return tuple(entry // p**i % p for i in range(self.degree))
        terms: list[Any] = [0] * (1 + max((term[0] for term in entry), default=0))
        for exponent, numerator, denominator in entry:
            terms[exponent] += Fraction(numerator, denominator)
        return self.reduce(terms)

    def dot(self, row: list[Number], column: list[Number]) -> Number:
        terms: list[Any] = [0] * (2 * self.degree)
        for a, b in zip(row, column):
            for i, x in enumerate(a):
                for j, y in enumerate(b if x else ()):
                    terms[i + j] += x * y
        return self.reduce(terms)

    def multiply(self, a: Matrix, b: Matrix) -> Matrix:
        return [[self.dot(row, list(column)) for column in zip(*b)] for row in a]

    def identity(self, side: int) -> Matrix:
        return [[self.reduce([int(i == j)]) for j in range(side)] for i in range(side)]


class Representations(Case):
    def read(self, *arguments: str) -> Any:
        return json.loads(self.output(LAUNCHER, "--representations", "--json", *arguments))

    def image_order(self, permutations: list[list[int]], representation: Any) -> int:
        """Checks every relation of the group, by following each edge of its Cayley graph."""
        field = Field(representation["field"])
        matrices = [
            [[field.read(entry) for entry in row] for row in matrix]
            for matrix in representation["matrices"]
        ]
        elements = [tuple(range(len(permutations[0])))]
        images = {elements[0]: field.identity(representation["degree"])}
        for x in elements:
            for permutation, matrix in zip(permutations, matrices):
                y, image = tuple(permutation[i] for i in x), field.multiply(images[x], matrix)
                if y not in images:
                    elements.append(y)
                self.assertEqual(images.setdefault(y, image), image)
        return len({tuple(map(tuple, image)) for image in images.values()})

    def shapes(self, *arguments: str) -> list[tuple[int, int, int]]:
        """The degree of each representation and of its field, and the order of its image."""
        answer = self.read(*arguments)
        return sorted(
            (r["degree"], Field(r["field"]).degree, self.image_order(answer["permutations"], r))
            for r in answer["representations"]
        )

    def test_a_prime_field(self) -> None:
        shapes = [(1, 1, 1), (3, 2, 60), (4, 1, 60), (5, 1, 60)]
        self.assertEqual(self.shapes("--field", "F7", "A5"), shapes)

    def test_a_field_that_is_not_prime(self) -> None:
        group = "DihedralGroup(IsPermGroup, 14)"
        self.assertEqual(self.shapes("--field", "F9", group), [(1, 2, 1), (1, 2, 2), (2, 6, 14)])
        fields = [r["field"] for r in self.read("--field", "F9", group)["representations"]]
        # The root of the base field satisfies its polynomial in the extension too.
        field = Field(fields[-1])
        one, root = field.read(1), field.read(fields[-1]["base_root"])
        powers = [one, root, field.dot([root], [root])]
        coefficients = [field.read(c) for c in fields[0]["polynomial"]]
        self.assertEqual(field.dot(coefficients, powers), field.read(0))

    def test_a_field_with_no_conway_polynomial(self) -> None:
        shapes = self.shapes("--field", "F5", "CyclicGroup(IsPermGroup, 131)")
        self.assertEqual(shapes, [(1, 1, 1), (1, 65, 131), (1, 65, 131)])

    def test_the_rationals(self) -> None:
        shapes = [(1, 1, 1), (1, 1, 2), (2, 1, 6), (3, 1, 24), (3, 1, 24)]
        self.assertEqual(self.shapes("S4"), shapes)

    def test_cyclotomic_entries(self) -> None:
        for options in [[], ["--field", "CF(3)"], ["--any-splitting-field"]]:
            shapes = self.shapes(*options, "SL(IsPermGroup, 2, 3)")
            images = {(degree, order) for degree, _, order in shapes}
            self.assertEqual(images, {(1, 1), (1, 3), (2, 24), (3, 12)})

    def test_text(self) -> None:
        lines = self.output(LAUNCHER, "--representations", "--field", "F2", "C3").splitlines()
        self.assertEqual(
            lines[:3], ["representation 1 of degree 1 over GF(2)", "  f1 ->", "    [Z(2)^0]"]
        )
        self.assertEqual(
            lines[3], "representation 2 of degree 1 over GF(2^2), where Z(2^2) is a root of x^2+x+1"
        )

    def test_the_modular_case(self) -> None:
        found = self.read("--field", "F2", "A5")["representations"]
        shapes = [(rho["degree"], rho["field"]["degree"]) for rho in found]
        self.assertEqual(shapes, [(1, 1), (2, 2), (4, 1)])

    def test_the_trivial_group(self) -> None:
        (representation,) = self.read("--field", "F4", "C1")["representations"]
        self.assertEqual(representation["degree"], 1)

    def test_refusals(self) -> None:
        for arguments, message in [
            (
                ["--table", "J2"],
                "give only one of --table, --representations, --characters and --blocks",
            ),
            (["--latex", "S3"], "--representations goes with --json, but not --latex"),
        ]:
            finished = self.call(LAUNCHER, "--representations", *arguments)
            self.assertEqual(
                (finished.returncode, finished.stdout, finished.stderr),
                (2, "", f"wedderfast: {message}\n"),
            )
