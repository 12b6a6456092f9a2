"""bin/wedderfast, as a user calls it."""

import json

from harness import LAUNCHER, Case


class CommandLine(Case):
    def test_text(self) -> None:
        link = self.folder / "a link"
        link.symlink_to(LAUNCHER)
        lines = self.output(link, "SmallGroup(48,28)").splitlines()
        self.assertEqual(lines[0], "2 Q + M2(Q) + 2 M3(Q) + H(Q(sqrt 2)) + M2((-1,-3)/Q)")

    def test_latex_over_a_field(self) -> None:
        printed = self.output(LAUNCHER, "--latex", "--field", "CF(4)", "QuaternionGroup(8)")
        self.assertEqual(printed, "4 \\mathbb{Q}(i) \\oplus M_{2}(\\mathbb{Q}(i))\n")

    def test_json(self) -> None:
        printed = self.output(LAUNCHER, "QuaternionGroup(16)", "--json")
        self.assertEqual(
            json.loads(printed)["components"][-1],
            {
                "count": 1,
                "degree": 2,
                "centre": {"conductor": 8, "stabiliser": [1, 7]},
                "schur_index": 2,
                "local_indices": [["infinity", 2]],
            },
        )

    def test_help_and_version(self) -> None:
        self.assertIn("--latex", self.output(LAUNCHER, "--help"))
        version = self.script('Print(InstalledPackageVersion("wedderfast"));')
        self.assertEqual(self.output(LAUNCHER, "--version"), f"wedderfast {version}\n")

    def test_a_script_stops_at_its_first_error(self) -> None:
        script = self.write("bad.g", 'Print("one\\n"); StrongShodaPairs(1); Print("two\\n");')
        finished = self.call(LAUNCHER, script)
        self.assertNotEqual(finished.returncode, 0)
        self.assertEqual(finished.stdout, "one\n")
        self.assertIn("StrongShodaPairs: <G> must be a group", finished.stderr)

    def test_a_syntax_error_is_a_failure(self) -> None:
        self.write("inner.g", "x := (1;\n")
        for text in ("x := (1;\n", "f := function()\n", "x := 1", 'Read("inner.g");', "\ufeff(;"):
            with self.subTest(text):
                finished = self.call(LAUNCHER, self.write("bad.g", text))
                self.assertEqual(finished.returncode, 1)
                self.assertRegex(finished.stderr, r"^Syntax error: .*(bad|inner)\.g:\d")
        warned = self.write("warned.g", "f := {} -> unbound;\n")
        self.assertEqual(self.call(LAUNCHER, warned).returncode, 0)

    def test_scripts_from_windows(self) -> None:
        text = '# A comment\nPrint(12\\\n3, """a\nb""");\n'
        for variant in ("\ufeff" + text, text.replace("\n", "\r\n")):
            self.assertEqual(self.script(variant + 'Print(Length("""\r\n"""));'), "123a\nb1")

    def formula(self, *arguments: str) -> str:
        return self.output(LAUNCHER, *arguments).splitlines()[0]

    def test_names_and_products(self) -> None:
        for short, full in (
            ("M24", "MathieuGroup(24)"),
            ("S3xC4", "24,5"),
            ("PSL(2,7) x C2", "336,209"),
            ("L2(7)\N{MULTIPLICATION SIGN}C2", "336,209"),
            ("C2^2xExtraspecialGroup(27,3)", "108,30"),
            ("[8,4] x C3 x Group(List([(1,2)], x -> x))", "48,46"),
        ):
            with self.subTest(short):
                self.assertEqual(self.formula(short), self.formula(full))

    def test_the_reals_and_the_complex_numbers(self) -> None:
        for expected, *arguments in (
            ("R + C + M2(C) + M3(R) + H", "--field", "R", "SL(2,3)"),
            ("3 C + 3 M2(C) + M3(C)", "--field", "C", "SL(2,3)"),
            ("R + 2 M3(R) + M4(R) + M5(R) + 2 H + M2(H) + M3(H)", "--field=R", "SL(2,5)"),
            ("R + 2 M3(R) + M4(R) + M5(R) + 2 H + M2(H) + M3(H)", "--field=R", "--table", "2.A5"),
            ("4 \\mathbb{R} \\oplus \\mathbb{H}", "--field=R", "--latex", "Q8"),
        ):
            with self.subTest(arguments):
                self.assertEqual(self.formula(*arguments), expected)
        self.assertEqual(
            self.formula("--field=R", "--json", "C1"),
            '{"components":[{"count":1,"degree":1,"centre":{"name":"R"},'
            '"schur_index":1,"local_indices":[]}]}',
        )
        self.assert_refused(
            self.call(LAUNCHER, "--representations", "--field=C", "S3"), "only with"
        )

    def test_short_spellings(self) -> None:
        (self.folder / "S4").mkdir()
        for short, full in (
            ("48,28", "SmallGroup(48,28)"),
            ("[48, 28]", "SmallGroup(48,28)"),
            ("S4 --field Q", "SymmetricGroup(4)"),
            ("A5", "AlternatingGroup(5)"),
            ("C6", "CyclicGroup(6)"),
            ("D8", "DihedralGroup(8)"),
            ("Q8", "QuaternionGroup(8)"),
            ("C15 --field F4", "CyclicGroup(15) --field GF(4)"),
        ):
            with self.subTest(short):
                self.assertEqual(
                    self.output(LAUNCHER, *short.split()), self.output(LAUNCHER, *full.split())
                )

    def test_a_table_of_the_library(self) -> None:
        for options in (("--field", "CF(3)", "--json"), ("--field", "F7")):
            with self.subTest(options):
                self.assertEqual(
                    self.output(LAUNCHER, "--table", "2.A5", *options),
                    self.output(LAUNCHER, "SL(2,5)", *options),
                )
        self.assertRegex(self.output(LAUNCHER, "--table=J2"), r"336 +Q +2 +2, 3\n")
        self.assertRegex(self.output(LAUNCHER, "--table", "2^12:J2"), r"U1 .* \(undecided: 1 or 2")
        for arguments, cause in (
            (["J22"], "no character table 'J22'"),
            (["A5mod2"], "Brauer table"),
            (["A5", "--field", "F4"], "divides the order"),
            ([], "needs the name"),
        ):
            self.assert_refused(self.call(LAUNCHER, "--table", *arguments), cause)

    def test_a_talkative_gaprc_spoils_nothing(self) -> None:
        (self.folder / ".gap").mkdir()
        (self.folder / "gap").symlink_to(".gap")
        self.write(".gap/gaprc", 'Print("{hello\\n"); S4 := CyclicGroup(2);')
        home = {"HOME": str(self.folder), "PARALLEL": "--tag --dry-run", "PARALLEL_ENV": "exit;"}
        finished = self.call(LAUNCHER, "--json", "S4", **home)
        self.assertEqual(finished.stderr, "{hello\n")
        self.assertEqual([c["count"] for c in json.loads(finished.stdout)["components"]], [2])
        finished = self.call(LAUNCHER, "census", "--orders", "1-20", "--out", "out", **home)
        self.assertEqual(finished.returncode, 0, finished.stderr)
        self.assertIn("54 of 54 groups", finished.stdout)

    def test_output_keeps_its_place_in_a_file_or_fails(self) -> None:
        self.output("sh", "-c", '{ echo a; "$0" --latex C2; echo b; } >out', LAUNCHER)
        self.assertEqual((self.folder / "out").read_text(), "a\n2 \\mathbb{Q}\nb\n")
        self.assert_refused(self.call("sh", "-c", '"$0" C2 >/dev/full', LAUNCHER), "cannot write")

    def test_follow_wedderga(self) -> None:
        script = self.write(
            "order.g",
            """G := SymmetricGroup(3);
            for e in PrimitiveCentralIdempotentsByCharacterTable(GroupRing(Rationals, G)) do
              Print(CoefficientsAndMagmaElements(e)[2], " ");
            od;""",
        )
        self.assertEqual(self.output(LAUNCHER, script), "1/6 1/6 2/3 ")
        self.assertEqual(self.output(LAUNCHER, "--follow-wedderga", script), "1/6 2/3 1/6 ")

    def test_mistakes_get_one_line(self) -> None:
        for cause, *arguments in (
            ("unknown option", "--tex"),
            ("--field needs", "--field"),
            ("only one of", "--latex", "--json", "SL(2,3)"),
            ("give a group", "--json"),
            ("one group or one script", "SmallGroup(8,", "3)"),
            ("cannot read the script", "absent.g"),
            ("cannot evaluate", "SmallGroup(8,3"),
            ("is not a group", "42"),
            ("infinite", "FreeGroup(2)"),
            ("is not an abelian number field", "--field=Integers", "SL(2,3)"),
            ("divides the order", "--field", "GF(3)", "SL(2,3)"),
        ):
            with self.subTest(cause):
                self.assert_refused(self.call(LAUNCHER, *arguments), cause)
