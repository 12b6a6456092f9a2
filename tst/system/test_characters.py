"""bin/wedderfast --characters, read by a program that knows only the manual."""

import cmath
import json

from harness import LAUNCHER, Case


def number(entry, conductor):
    return sum(cmath.rect(a / b, cmath.tau * k / conductor) for k, a, b in entry)


class Characters(Case):
    def test_the_rows_are_orthonormal(self):
        for group, order in [("M11", 7920), ("48,28", 48), ("SL(2,7)", 336), ("C1", 1)]:
            table = json.loads(self.output(LAUNCHER, "--characters", "--json", group))
            sizes = [entry["size"] for entry in table["classes"]]
            rows = [
                [number(x, chi["field"]["conductor"]) for x in chi["values"]]
                for chi in table["characters"]
            ]
            self.assertEqual([row[0] for row in rows], [x["degree"] for x in table["characters"]])
            self.assertEqual((sum(sizes), len(rows)), (order, len(sizes)))
            for chi in rows:
                for psi in rows:
                    product = sum(n * x * y.conjugate() for n, x, y in zip(sizes, chi, psi))
                    self.assertAlmostEqual(product, order * (chi is psi))

    def test_representatives(self):
        table = json.loads(self.output(LAUNCHER, "--characters", "--json", "S3"))
        self.assertEqual(
            table["classes"][1],
            {"representative": "(1,2)", "order": 2, "size": 3, "permutation": [1, 0, 2]},
        )

    def test_text(self):
        self.assertEqual(
            self.output(LAUNCHER, "--characters", "C3").splitlines()[1:4],
            ["size   1       1       1", "X.1    1       1       1", "X.2    1    E(3)  E(3)^2"],
        )

    def test_refusals(self):
        for arguments, message in [
            (["--field", "F2", "S3"], "--characters takes no --field"),
            (["--latex", "S3"], "--characters goes with --json, but not --latex"),
            (["S40"], "the group has 37338 conjugacy classes, and the limit is 16384"),
        ]:
            finished = self.call(LAUNCHER, "--characters", *arguments)
            self.assertEqual(
                (finished.returncode, finished.stdout, finished.stderr),
                (2, "", f"wedderfast: {message}\n"),
            )
