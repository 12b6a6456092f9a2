"""The Python interface. test_wheel.py runs this in an environment that has the wheel."""

from __future__ import annotations

import ctypes
import doctest
import importlib
import itertools
import math
import os
import signal
import subprocess
import sys
import threading
import time
import unittest
from collections import defaultdict
from collections.abc import Callable
from contextlib import suppress
from fractions import Fraction
from pathlib import Path
from typing import Any

import wedderfast
from wedderfast import FiniteField, NumberField, WedderfastError, decompose

sage = importlib.import_module("passagemath_gap")
numpy = importlib.import_module("numpy")
alarms = importlib.import_module("cysignals.alarm")
libgap = sage.libgap


def command_line(*arguments: str) -> str:
    command = [str(Path(sys.executable).with_name("wedderfast")), *arguments]
    finished = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (finished.returncode, finished.stderr) == (0, ""), finished
    return finished.stdout


class Decompose(unittest.TestCase):
    def test_it_prints_as_the_command_line_does(self) -> None:
        found = decompose((24, 3), "Rationals")
        self.assertEqual(found.formula, "Q + Q(zeta 3) + M2(Q(zeta 3)) + M3(Q) + H(Q)")
        self.assertEqual(f"{found}\n", command_line("24,3"))
        self.assertEqual(" + ".join(map(repr, found)), found.formula)

    def test_a_notebook_gets_a_formula(self) -> None:
        formatter = importlib.import_module("IPython.core.formatters").DisplayFormatter()
        found = decompose("Q8")
        for shown, latex in (
            (found, r"$4 \mathbb{Q} \oplus \mathbb{H}(\mathbb{Q})$"),
            (found[0], r"$4 \mathbb{Q}$"),
        ):
            self.assertEqual(formatter.format(shown)[0]["text/latex"], latex)

    def test_the_data(self) -> None:
        last = decompose("Q16")[-1]
        self.assertEqual(
            (last.count, last.degree, last.matrix_size, last.centre, last.local_indices),
            (1, 2, 1, NumberField(8, (1, 7)), ((math.inf, 2),)),
        )
        centres = [(c.count, c.centre) for c in decompose("C15", "F4")]
        self.assertEqual(centres, [(3, FiniteField(4)), (6, FiniteField(16))])

    def test_every_way_to_name_a_group_and_a_field(self) -> None:
        expected = decompose("S4")
        self.assertEqual(expected.formula, "2 Q + M2(Q) + 2 M3(Q)")
        for group in (
            (24, 12),
            "S4 x C1",
            [sage.Integer(24), sage.Integer(12)],
            "Group((1,2,3,4), (1,2))",
            libgap.SmallGroup(24, 12),
            sage.SymmetricGroup(4),
            sage.PermutationGroup([[("a", "b", "c", "d")], [("a", "b")]]),
        ):
            self.assertEqual(decompose(group), expected)
        for field in ("Q", sage.QQ, libgap.eval("Rationals")):
            self.assertEqual(decompose("S4", field), expected)
        self.assertEqual(decompose("S4", sage.GF(5)), decompose("S4", "GF(5)"))

    def test_errors_have_our_messages(self) -> None:
        for message, group, field in (
            ("^decompose: .*divides the order", "S3", "GF(3)"),
            ("^decompose: the group is infinite$", "FreeGroup(2)", "Q"),
            ("^decompose: <group> must be a group$", "42", "Q"),
            ("^decompose: <field> must be", "S3", "Integers"),
            ("^decompose: cannot evaluate .*Syntax error", "SmallGroup(8,3", "Q"),
            ("^decompose: cannot evaluate .*5 groups of size 8$", (8, 6), "Q"),
            ("^decompose: .* is not a group$", (8, 3, 1), "Q"),
            ("^decompose: .* is not a group$", object(), "Q"),
            ("^decompose: .*no value$", "Print()", "Q"),
        ):
            with self.subTest(message), self.assertRaisesRegex(WedderfastError, message):
                decompose(group, field)  # type: ignore[arg-type]
        self.assertEqual(decompose("C2").formula, "2 Q")


def after(g: Any, h: Any) -> tuple[int, ...]:
    return tuple(h[point] for point in g)


def product(x: dict[Any, Any], y: dict[Any, Any]) -> dict[Any, Any]:
    terms: dict[Any, Any] = defaultdict(int)
    for (g, a), (h, b) in itertools.product(x.items(), y.items()):
        terms[after(g, h)] += a * b
    return terms


class Idempotents(unittest.TestCase):
    def check(
        self, found: list[dict[Any, Any]], count: int, is_zero: Callable[[Any], bool]
    ) -> None:
        """There are `count` orthogonal idempotents of a permutation group, with sum 1."""
        self.assertEqual(len(found), count)
        support = set().union(*found)
        for e, f in itertools.product(found, found):
            terms = product(e, f)
            self.assertTrue(all(is_zero(terms[g] - (e is f) * e.get(g, 0)) for g in support))
        for g in support:
            self.assertTrue(is_zero(sum(e.get(g, 0) for e in found) - (list(g) == sorted(g))))

    def test_over_each_kind_of_field(self) -> None:
        central, primitive = wedderfast.central_idempotents, wedderfast.primitive_idempotents
        self.check(central("S4"), 5, lambda x: x == 0)
        self.check(central("S4", "F5"), 5, lambda x: x % 5 == 0)
        self.check(primitive("S4", "F5"), 10, lambda x: x % 5 == 0)
        approximate = [{g: complex(c) for g, c in e.items()} for e in central("A4", "CF(12)")]
        self.check(approximate, 4, lambda x: abs(x) < 1e-9)

    def test_other_elements_and_a_field_that_is_not_prime(self) -> None:
        found = wedderfast.central_idempotents("C3", "F4")
        self.assertCountEqual([(e["f1"], e["f1^2"]) for e in found], [(1, 1), (2, 3), (3, 2)])
        self.assertEqual(wedderfast.central_idempotents("Group(())"), [{(): 1}])


class Representations(unittest.TestCase):
    def traces(self, rho: wedderfast.Representation, number: Any, same: Any) -> list[Any]:
        """The character, after a check that the matrices make a homomorphism."""
        size = range(rho.degree)
        identity = tuple(range(len(rho.generators[0])))
        images = {identity: [[int(i == j) for j in size] for i in size]}
        for g in (queue := [identity]):
            for h, matrix in zip(rho.generators, rho.matrices):
                image = [
                    [sum(row[k] * number(matrix[k][j]) for k in size) for j in size]
                    for row in images[g]
                ]
                if after(g, h) not in images:
                    queue.append(after(g, h))
                known = images.setdefault(after(g, h), image)
                self.assertTrue(all(map(same, itertools.chain(*known), itertools.chain(*image))))
        return [sum(image[i][i] for i in size) for image in images.values()]

    def test_over_a_finite_field(self) -> None:
        found = wedderfast.representations("S4", "F5")
        self.assertEqual([rho.degree for rho in found], [1, 1, 2, 3, 3])
        for rho in found:
            traces = self.traces(rho, int, lambda x, y: (x - y) % 5 == 0)
            self.assertEqual(sum(x * x for x in traces) % 5, 24 % 5)

    def test_over_the_rationals(self) -> None:
        found = wedderfast.representations("SL(IsPermGroup,2,3)")
        self.assertCountEqual([rho.degree for rho in found], [1, 1, 2, 2, 3])
        for rho in found:
            traces = self.traces(rho, complex, lambda x, y: abs(x - y) < 1e-9)
            self.assertAlmostEqual(sum(abs(x) ** 2 for x in traces), 24)


class Characters(unittest.TestCase):
    def test_the_columns_have_the_norms_of_the_centralisers(self) -> None:
        table = wedderfast.characters("M22")
        self.assertEqual([chi[0] for chi in table[:4]], [1, 21, 45, 45])
        for entry, column in zip(table.classes, zip(*table)):
            self.assertAlmostEqual(sum(abs(complex(x)) ** 2 for x in column), 443520 / entry.size)
        self.assertEqual(table.classes[0].representative, tuple(range(22)))

    def test_a_refusal_names_its_own_function_and_not_an_earlier_one(self) -> None:
        with self.assertRaisesRegex(WedderfastError, "^characters: "):
            wedderfast.characters("Integers")
        with self.assertRaisesRegex(WedderfastError, "^decompose: "):
            decompose("Integers")


class Blocks(unittest.TestCase):
    def test_it_prints_as_the_command_line_does(self) -> None:
        found = wedderfast.blocks("A5", "F4")
        self.assertEqual(f"{found}\n", command_line("--blocks", "--field", "F4", "A5"))

    def test_without_layers(self) -> None:
        found = wedderfast.blocks("M11", "F3", layers=False)
        self.assertEqual(found.brauer_degrees, (1, 5, 5, 10, 10, 10, 24, 45))
        self.assertEqual({module.layers for module in found.simple_modules}, {None})

    def test_the_other_functions_in_the_modular_case(self) -> None:
        self.assertEqual(
            wedderfast.central_idempotents("S3", "F2")[1], {(1, 2, 0): 1, (2, 0, 1): 1}
        )
        self.assertEqual([rho.degree for rho in wedderfast.representations("S4", "F2")], [1, 2])
        with self.assertRaisesRegex(WedderfastError, "^primitive_idempotents: .*divides"):
            wedderfast.primitive_idempotents("S3", "F2")
        with self.assertRaisesRegex(WedderfastError, "^blocks: the field must be finite$"):
            wedderfast.blocks("S3", "Q")


class Matrices(unittest.TestCase):
    def test_the_operations_agree_with_expanded_matrices(self) -> None:
        random = numpy.random.default_rng(1)
        for group, field, p in (("S4", "F2", 2), ("Q8", "F3", 3), ("S3", "Q", 0)):
            algebra = wedderfast.GroupAlgebra(group, field)
            order = len(algebra.elements)
            matrix, x = (random.integers(p or 5, size=(*s, order)) for s in ((3, 2), (3,)))
            image = algebra.product(x, matrix)
            expected = x.ravel() @ algebra.expand(matrix)
            self.assertEqual(image.ravel().tolist(), (expected % p if p else expected).tolist())
            solution = algebra.solve(matrix, image)
            self.assertEqual(algebra.product(solution, matrix).tolist(), image.tolist())
            kernel = algebra.nullspace(matrix)
            self.assertTrue(kernel.any() and not algebra.product(kernel, matrix).any())

    def test_the_sides_follow_the_stated_elements(self) -> None:
        algebra = wedderfast.GroupAlgebra("S3", "F2")
        elements, g = algebra.elements, algebra.elements[3]
        entry = [[[h == g for h in elements]]]
        for side, times in (("right", lambda x: (x, g)), ("left", lambda x: (g, x))):
            products = [tuple(b[i] for i in a) for a, b in map(times, elements)]
            columns = algebra.expand(entry, side).argmax(axis=1)
            self.assertEqual([elements[j] for j in columns], products)

    def test_inverses_over_other_fields(self) -> None:
        halves = wedderfast.GroupAlgebra("C2").inverse([[[2, 0]]])
        self.assertEqual(halves.tolist(), [[[Fraction(1, 2), 0]]])
        algebra = wedderfast.GroupAlgebra("C2", "F4")
        self.assertEqual(algebra.inverse([[[0, 2]]]).tolist(), [[[0, 3]]])
        self.assertIsNone(algebra.inverse([[[2, 2]]]))
        algebra, i = wedderfast.GroupAlgebra("C2", "CF(4)"), wedderfast.Cyclotomic(4, ((1, 1),))
        self.assertAlmostEqual(complex(algebra.inverse([[[i, 0]]])[0, 0, 0]), -1j)

    def test_bad_arrays(self) -> None:
        algebra = wedderfast.GroupAlgebra("C2", "F3")
        for matrix, message in (
            ([[[1, 0]], [[1, 0], [0, 1]]], "the array is ragged"),
            ([[[1, 0, 0]]], "a matrix has the shape"),
            ([[[0.5, 0]]], "the coefficients must be exact"),
            ([[[3, 0]]], "a coefficient is an integer from 0 to 2"),
        ):
            with self.assertRaisesRegex(WedderfastError, f"^nullspace: {message}"):
                algebra.nullspace(matrix)


class Documentation(unittest.TestCase):
    def test_the_examples(self) -> None:
        page = Path(__file__).resolve().parents[2] / "doc" / "python.md"
        for failed, tried in (doctest.testfile(str(page), False), doctest.testmod(wedderfast)):
            self.assertTrue(failed == 0 < tried)


class StandingIn(unittest.TestCase):
    def test_load_and_the_order_of_wedderga(self) -> None:
        code = """List(PrimitiveCentralIdempotentsByCharacterTable(
            GroupRing(Rationals, SymmetricGroup(3))), e -> CoefficientsAndMagmaElements(e)[2])"""
        for follow, expected in ((True, "[ 1/6, 2/3, 1/6 ]"), (False, "[ 1/6, 1/6, 2/3 ]")):
            wedderfast.load(follow_wedderga=follow)
            self.assertTrue(libgap.LoadPackage("wedderga"))
            self.assertEqual(str(libgap.eval(code)), expected)

    def test_the_time_for_pari(self) -> None:
        wedderfast.load(pari_seconds=90)
        self.assertEqual(libgap.UserPreference("wedderfast", "PariSeconds"), 90)
        self.assertRaisesRegex(WedderfastError, "^load: ", wedderfast.load, pari_seconds=0)


class Census(unittest.TestCase):
    def test_a_sweep_is_read_into_records(self) -> None:
        command_line("census", "--orders", "8,24", "--chunk-size", "10", "--out", "census")
        records = {record.id: record for record in wedderfast.read_census("census")}
        self.assertEqual(len(records), 20)
        self.assertEqual([id for id, record in records.items() if not record.monomial], [(24, 3)])
        self.assertEqual(records[8, 4].components[-1].local_indices, ((2, 2), (math.inf, 2)))
        with self.assertRaisesRegex(WedderfastError, "there is no census"):
            wedderfast.read_census("absent")


class Interrupts(unittest.TestCase):
    @classmethod
    def setUpClass(cls) -> None:
        wedderfast.load()
        libgap.Read(str(Path(__file__).resolve().parents[1] / "probe" / "load.g"))
        libgap.SetWedderfastThreads(2)
        libgap.eval("WEDDERFAST.Call")("probe threads", 2)

    def spin(self, tasks: int, millis: int) -> str:
        return str(libgap.eval("WEDDERFAST.Call")("probe spin", {"tasks": tasks, "millis": millis}))

    def call_with_alarm(self, name: str, request: object, tick: int) -> int:
        libgap.set_global("kernel", libgap.eval("WEDDERFAST_PROBE"))
        for variable, value in (("name", name), ("request", request), ("progress", False)):
            libgap.set_global(variable, value)
        return int(ctypes.PyDLL("./jumping_host.so").call_with_alarm(tick))

    def assert_works(self) -> None:
        self.assertEqual(self.spin(3, 20), "[ 0, 1, 2 ]")
        self.assertEqual(decompose("Q8").formula, "4 Q + H(Q)")

    def assert_stops(self, exception: type[BaseException], work: Callable[[], object]) -> None:
        """A signal is due in 0.3 s."""
        start = time.monotonic()
        self.assertRaises(exception, work)
        self.assertLess(time.monotonic() - start, 1)
        self.assert_works()

    def test_an_alarm(self) -> None:
        for tasks in (1, 8):
            alarms.alarm(0.3)
            self.assert_stops(alarms.AlarmInterrupt, lambda n=tasks: self.spin(n, 10**9))  # type: ignore[misc]

    def test_an_alarm_in_a_search_for_pairs(self) -> None:
        group = libgap.eval("DirectProduct(List([1 .. 6], i -> DihedralGroup(16)))")
        alarms.alarm(0.3)
        self.assert_stops(alarms.AlarmInterrupt, lambda: libgap.StrongShodaPairs(group))

    def test_ctrl_c_while_the_host_has_other_threads(self) -> None:
        done = threading.Event()
        threading.Thread(target=done.wait).start()
        self.addCleanup(done.set)
        with subprocess.Popen(["sh", "-c", f"sleep 0.3; kill -INT {os.getpid()}"]):
            self.assert_stops(KeyboardInterrupt, lambda: self.spin(8, 10**9))

    def test_a_handler_that_jumps_runs_after_rust_has_returned(self) -> None:
        request = {"tasks": 8, "millis": 10**9}
        self.assertEqual(self.call_with_alarm("spin", request, 0), signal.SIGALRM)
        # Had it jumped over Rust, the workers would still be spinning.
        self.assert_works()

    def test_a_jump_past_a_finished_reply_leaks_nothing(self) -> None:
        in_use = ctypes.PyDLL("./jumping_host.so").bytes_in_use
        in_use.restype = ctypes.c_size_t
        before = in_use()
        # A timer that keeps ticking does not stop the call, and so the jump comes after its end.
        for _ in range(4):
            self.assertEqual(self.call_with_alarm("text", 2**26, 5000), signal.SIGALRM)
        self.assertLess(in_use() - before, 2**25)

    def test_a_handler_in_python_runs_at_once(self) -> None:
        def leave(number: int, frame: object) -> None:
            sys.exit(number)

        def through_libgap() -> None:
            with suppress(ValueError):
                self.spin(8, 10**9)

        usual = signal.signal(signal.SIGTERM, leave)
        self.addCleanup(signal.signal, signal.SIGTERM, usual or signal.SIG_DFL)
        group = libgap.eval("PSL(2, 4001)")
        for work in (through_libgap, lambda: decompose(group)):
            with subprocess.Popen(["sh", "-c", f"sleep 0.3; kill -TERM {os.getpid()}"]):
                self.assert_stops(SystemExit, work)

    def test_a_signal_that_the_host_takes_lightly_loses_no_result(self) -> None:
        seen = []
        usual = signal.signal(signal.SIGHUP, lambda number, frame: seen.append(number))
        self.addCleanup(signal.signal, signal.SIGHUP, usual or signal.SIG_DFL)
        with subprocess.Popen(["sh", "-c", f"sleep 0.3; kill -HUP {os.getpid()}"]):
            self.assertEqual(self.spin(2, 600), "[ 0, 1 ]")
        self.assertEqual(seen, [signal.SIGHUP])


unittest.main()
