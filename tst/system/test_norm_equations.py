"""A norm equation that takes too long."""

import time

from harness import LAUNCHER, Case, Terminal

# The faithful component of C1217 : C8 is split, by a norm equation with too large numbers.
GROUP = "SmallGroup(8 * 1217, 4)"
CALL = f"Length(WedderburnRepresentations(GroupRing(Rationals, {GROUP}){{}}))"
SCRIPT = f"""
    BreakOnError := false;
    Print(CALL_WITH_CATCH({{}} -> {CALL.format("")}, [])[1], " ");
    Print({CALL.format(" : minimal := false")});
"""


class NormEquations(Case):
    def test_the_time_limit_is_set_and_enforced(self) -> None:
        finished = self.call(LAUNCHER, "--pari-seconds", "1", self.write("script.g", SCRIPT))
        self.assertEqual(finished.stdout, "false 10", finished.stderr)
        self.assertIn("no solution in 1 s", finished.stderr.replace("\\\n", ""))

    def test_ctrl_c_ends_the_search(self) -> None:
        gap = Terminal(self, LAUNCHER, "--", "-b", "-n")
        gap.expect("gap> ")
        gap.type(CALL.format("") + ";\n")
        time.sleep(2)
        gap.type("\x03")
        pressed = time.monotonic()
        self.assertIn("user interrupt", gap.expect("brk> "))
        self.assertLess(time.monotonic() - pressed, 1)
