.PHONY: bench-symmetry check-symmetry

bench-symmetry: module ## time symmetry-adapted bases against RepnDecomp and Repsn (PARTS=large)
	@python3 -B bench/symmetry.py $(PARTS)

check-symmetry: module ## decompose 200 seeded representations, and hold them against characters: SEED=2
	WEDDERFAST_SEED=$(or $(SEED),1) bin/wedderfast tst/long/symmetry.g </dev/null
