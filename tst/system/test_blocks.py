"""bin/wedderfast --blocks, read by a program that knows only the manual."""

import json

from harness import LAUNCHER, Case


def dot(left, right):
    return sum(x * y for x, y in zip(left, right, strict=True))


class Blocks(Case):
    def read(self, *arguments):
        return json.loads(self.output(LAUNCHER, "--blocks", "--json", *arguments))

    def test_the_numbers_fit_together(self):
        for group, field, order in [("M11", "F2", 7920), ("SL(2,5)", "F9", 120), ("S3", "F5", 6)]:
            found = self.read("--field", field, group)
            modules = found["simple_modules"]
            dimensions = [module["dimension"] for module in modules]
            for module, row in zip(modules, found["cartan_matrix"], strict=True):
                self.assertEqual(list(map(sum, zip(*module["layers"]))), row)
                self.assertEqual(module["projective_dimension"], dot(row, dimensions))
            for block in found["blocks"]:
                own = [modules[i] for i in block["simple_modules"]]
                dimension = sum(x["degree"] * x["projective_dimension"] for x in own)
                self.assertEqual(block["dimension"], dimension)
            self.assertEqual(sum(block["dimension"] for block in found["blocks"]), order)
            quotient = dot(dimensions, [module["degree"] for module in modules])
            self.assertEqual(found["radical_dimension"], order - quotient)
            degrees = [dot(row, found["brauer_degrees"]) for row in found["decomposition_matrix"]]
            self.assertEqual(degrees, found["ordinary_degrees"])

    def test_without_layers(self):
        found = self.read("--field", "F2", "--no-layers", "M22")
        self.assertEqual(found["brauer_degrees"], [1, 10, 10, 34, 70, 70, 98])
        self.assertEqual({module["layers"] for module in found["simple_modules"]}, {None})

    def test_the_picture(self):
        lines = self.output(LAUNCHER, "--blocks", "--field", "F4", "A5").splitlines()
        start = lines.index("Loewy layers of P(1)") + 1
        self.assertEqual(
            lines[start : start + 5], ["      1", "    2a 2b", "     1 1", "    2a 2b", "      1"]
        )

    def test_refusals(self):
        for arguments, message in [
            (["--blocks", "S3"], "--blocks needs a finite field, such as --field F2"),
            (["--blocks", "--field", "Q", "S3"], "the field must be finite"),
            (["--no-layers", "S3"], "--no-layers goes with --blocks"),
            (
                ["--blocks", "--field", "F2", "--latex", "S3"],
                "--blocks goes with --json, but not --latex",
            ),
            (
                ["--field", "F2", "S3"],
                "the characteristic 2 divides the order of the group; "
                "for this case see --blocks and --representations",
            ),
        ]:
            finished = self.call(LAUNCHER, *arguments)
            self.assertEqual(
                (finished.returncode, finished.stdout, finished.stderr),
                (2, "", f"wedderfast: {message}\n"),
            )
