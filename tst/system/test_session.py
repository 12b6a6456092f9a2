"""The user's GAP session survives whatever happens in the kernel."""

import time

from harness import LAUNCHER, LOAD_PROBE, Case, Terminal

SPIN = 'WEDDERFAST.Call("probe spin", rec(tasks := {tasks}, millis := {millis}))'
THREADS = 'SetWedderfastThreads({0}); WEDDERFAST.Call("probe threads", {0});;'
COMPONENTS = "Length(WedderburnDecompositionInfo(GroupRing(Rationals, SmallGroup(48, 28))))"


class Interrupts(Case):
    def setUp(self) -> None:
        super().setUp()
        self.gap = Terminal(self, LAUNCHER, "--", "-b", "-n")
        self.gap.expect("gap> ")
        self.enter(f"{LOAD_PROBE} SetInfoLevel(InfoWedderga, 2); {THREADS.format(2)}")

    def enter(self, line: str) -> str:
        self.gap.type(line + "\n")
        return self.gap.expect("gap> ")

    def interrupt(self, line: str) -> None:
        """Presses Ctrl-C once a line of progress shows that the kernel is at work."""
        self.gap.type(line + "\n")
        self.gap.expect(r"#I  [^\n]*: \d+ of \d+")
        self.gap.type("\x03")
        pressed = time.monotonic()
        self.assertIn("user interrupt", self.gap.expect("brk> "))
        self.assertLess(time.monotonic() - pressed, 1)

    def test_quit_abandons_the_call_on_one_thread_and_on_many(self) -> None:
        for tasks in (1, 8):
            self.interrupt(SPIN.format(tasks=tasks, millis=10**9) + ";")
            self.enter("quit;")
            self.assertIn("[ 0, 1, 2 ]", self.enter(SPIN.format(tasks=3, millis=20) + ";"))
            self.assertRegex(self.enter(COMPONENTS + ";"), r"\n7\r")

    def test_an_error_in_the_break_loop_names_its_own_function(self) -> None:
        for name in ("StrongShodaPairs", "IsStronglyMonomial"):
            self.gap.type(f"{name}(FreeGroup(1));\n")
            self.assertIn(f"Error, {name}: the group is", self.gap.expect(r"brk\w*> "))

    def test_induction_shows_progress_and_can_be_stopped(self) -> None:
        self.enter("G := PSL(2, 4001);;")
        self.interrupt("WedderburnDecompositionInfo(GroupRing(Rationals, G));")
        self.enter("quit;")
        self.assertRegex(self.enter(COMPONENTS + ";"), r"\n7\r")

    def test_the_search_for_simple_modules_can_be_stopped(self) -> None:
        self.interrupt("WedderburnQuotientInfo(GroupRing(GF(5), MathieuGroup(24)));")
        self.enter("quit;")
        self.assertRegex(self.enter(COMPONENTS + ";"), r"\n7\r")

    def test_return_runs_the_call_again(self) -> None:
        self.interrupt(SPIN.format(tasks=2, millis=2000) + ";")
        # The kernel is free for other work while the call waits.
        self.gap.type(COMPONENTS + ";\n")
        self.assertRegex(self.gap.expect("brk> "), r"\n7\r")
        self.assertIn("[ 0, 1 ]", self.enter("return;"))


class Processes(Case):
    def test_forked_children_have_threads_of_their_own(self) -> None:
        work = f"[{SPIN.format(tasks=3, millis=1)}, {COMPONENTS}]"
        printed = self.script(f"""
            LoadPackage("io", false);
            {LOAD_PROBE} {THREADS.format(2)}
            Work := x -> {work};
            expected := Work(0);
            Print(expected, "\\n");
            Print(ParListByFork([1, 2], Work, rec(NumberJobs := 2)) = [expected, expected], "\\n");
            Print(IO_CallWithTimeout(rec(seconds := 60), Work, 0) = [true, expected], "\\n");
            child := IO_fork();
            if child = 0 then IO_exit(Number([Work(0)], x -> x <> expected)); fi;
            Print(IO_WaitPid(child, true).status, " ", Work(0) = expected, "\\n");
        """)
        self.assertEqual(printed, "[ [ 0, 1, 2 ], 7 ]\ntrue\ntrue\n0 true\n")

    def test_a_workspace_is_restored(self) -> None:
        spin = SPIN.format(tasks=3, millis=1)
        self.script(f"""
            {LOAD_PROBE} G := SmallGroup(48, 28); pairs := StrongShodaPairs(G); {spin};
            QG := GroupRing(Rationals, G); WedderburnDecompositionInfo(QG);
            SaveWorkspace("saved");
        """)
        printed = self.script(
            f"""Print({spin}, {COMPONENTS}, ForAll(pairs, x -> IsStrongShodaPair(G, x[1], x[2])),
                      Collected(List(WedderburnDecompositionInfo(QG), SchurIndex)));""",
            *("-L", "saved"),
        )
        self.assertEqual(printed, "[ 0, 1, 2 ]7true[ [ 1, 5 ], [ 2, 2 ] ]")

    def test_progress_is_off_by_default(self) -> None:
        self.assertEqual(self.script(LOAD_PROBE + SPIN.format(tasks=1, millis=1200) + ";"), "")

    def test_only_a_large_group_starts_threads(self) -> None:
        printed = self.script("""
            SetWedderfastThreads(2);
            for G in [SmallGroup(1944, 2293), SymmetricGroup(6), SymmetricGroup(7)] do
              WedderburnDecompositionInfo(GroupRing(Rationals, G));
              Print(Length(DirectoryContents("/proc/self/task")) > 3, " ");
            od;
        """)
        self.assertEqual(printed, "false false true ")

    def test_the_environment_sets_the_threads(self) -> None:
        self.assertEqual(self.script("Print(WedderfastThreads());", WEDDERFAST_THREADS="5"), "5")


class Limits(Case):
    def capped(self, code: str) -> str:
        """What a session prints, errors included, in 2 GB and 30 s of processor time."""
        shell = 'ulimit -v 2000000 -t 30 && exec "$0" -- -q -T -x 500 -s 1g <"$1" 2>&1'
        return self.output(
            "bash", "-c", shell, LAUNCHER, self.write("session.g", LOAD_PROBE + code)
        )

    def test_a_panic_and_a_failed_allocation_are_errors(self) -> None:
        printed = self.capped(f"""
            WEDDERFAST.Call("probe allocate", 2 ^ 32);
            WEDDERFAST.Call("probe panic", 8);
            {COMPONENTS};
        """)
        self.assertRegex(
            printed,
            r"^Error, Wedderfast: out of memory: cannot get 4096 MiB\n"
            r"Error, Wedderfast: internal error, please report it: on request \(tst/.*\)\n7\n$",
        )

    def test_many_small_blocks_are_stopped_in_time(self) -> None:
        hoard = 'WEDDERFAST.Call("probe hoard", {});'
        printed = self.capped(f"{hoard.format(1)}\n{hoard.format(4)}\n{COMPONENTS};")
        self.assertRegex(printed, r"^(Error, Wedderfast: out of memory: .*\n){2}7\n$")

    def test_work_goes_on_when_threads_are_refused(self) -> None:
        spin = SPIN.format(tasks=3, millis=1)
        printed = self.capped(
            "".join(f"{THREADS.format(n)} {spin};\n" for n in (1024, 60, 100, 200, 2))
        )
        self.assertEqual(printed, "[ 0, 1, 2 ]\n" * 5)

    def test_work_past_a_limit_is_refused_and_leaves_no_trace(self) -> None:
        printed = self.capped("""
            G := ElementaryAbelianGroup(2 ^ 40);; QG := GroupRing(Rationals, G);;
            WedderburnDecompositionInfo(QG);
            StrongShodaPairs(G);
            QS := GroupRing(Rationals, SymmetricGroup(15));;
            PrimitiveCentralIdempotentsByCharacterTable(QS);
            PrimitiveCentralIdempotentsByStrongSP(QS);
            [HasWedderburnDecompositionInfo(QG), HasStrongShodaPairs(G),
             HasPrimitiveCentralIdempotentsByStrongSP(QS)];
        """).splitlines()
        self.assertEqual(len(printed), 5, printed)
        for line in printed[:-1]:
            self.assertRegex(line, r"^Error, \w+: .*(limit.*\d|\d.*limit)")
        self.assertEqual(printed[-1], "[ false, false, false ]")
