"""GAP's own operations have the same values with the package as without."""

from harness import LAUNCHER, ROOT, Case, setting

CALLS = 300
FIXED = 100
SCRIPT = f'Read("{ROOT}/tst/support/operations.g"); RunOperations(1, {CALLS}); QuitGap();'


class Operations(Case):
    patience = 300

    def values(self, *command: str) -> dict[str, str]:
        lines = self.call(*command, self.write("script.g", SCRIPT)).stdout.splitlines()
        rows = [line.split("\t") for line in lines if line.startswith("@")]
        self.assertEqual(len(rows), CALLS + FIXED)
        return {name: value for name, _, value in rows}

    def test_the_values_are_those_of_gap_alone(self) -> None:
        theirs = self.values(setting("GAP"), "-q", "-b", "-r")
        known = {name: value for name, value in theirs.items() if value != "error"}
        self.assertGreater(len(known), 0.95 * CALLS)
        ours = self.values(str(LAUNCHER))
        self.assertEqual({name: ours[name] for name in known}, known)
