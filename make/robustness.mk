.PHONY: test-gc test-4.16 test-fuzz test-memory test-install

CI_TARGETS += test-install test-4.16 test-gc test-fuzz

test-gc: probe ## run the GAP tests, collecting garbage around each kernel call
	WEDDERFAST_COLLECT=1 bin/wedderfast tst/testall.g </dev/null

test-4.16: probe ## run the GAP tests with the same module on GAP 4.16.1 from PyPI
	tst/long/on-pypi-gap $(MODULE) tst/testall.g

test-fuzz: all ## call every function with junk: make test-fuzz SEED=2
	WEDDERFAST_SEED=$(or $(SEED),1) bin/wedderfast tst/long/fuzz.g -- \
	  -c 'WEDDERFAST_EARLIER_NAMES := Filtered(NamesGVars(), IsBoundGlobal);' </dev/null

test-memory: module ## watch resident memory over 100,000 decompositions
	bin/wedderfast tst/long/memory.g </dev/null

test-install: dist ## install the last commit in three ways, in a temporary home
	python3 -B tst/system/run.py test_install
