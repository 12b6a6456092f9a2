.PHONY: bench-reach bench-sweep library-tables check-induction

bench-reach: module ## time groups too large to list against two peers (some rows: ROWS=Mathieu)
	@python3 -B bench/reach.py $(ROWS)

bench-sweep: module ## time and check 100 large groups that are drawn with a seed: SEED=2
	@python3 -B bench/sweep.py $(or $(SEED),1)

library-tables: module ## compare large groups with GAP's library of character tables
	bin/wedderfast tst/long/library-tables.g </dev/null

check-induction: module ## hold induced characters against the descent on seeded groups: SEED=2
	WEDDERFAST_SEED=$(or $(SEED),1) bin/wedderfast tst/long/induction.g </dev/null
