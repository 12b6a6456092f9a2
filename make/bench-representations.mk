.PHONY: bench-representations bench-least-fields bench-operations bench-kernels

bench-representations: module ## time representations and arithmetic (TABLE=finite EVERY=4 LIMIT=10 ONLY=ours)
	@python3 -B bench/representations.py $(addprefix --table ,$(TABLE)) $(addprefix --every ,$(EVERY)) \
	  $(addprefix --limit ,$(LIMIT)) $(addprefix --only ,$(ONLY))

bench-least-fields: module ## time representations over Q on 16,000 groups (FAMILIES="linear hard" SEED=2)
	WEDDERFAST_SEED=$(or $(SEED),1) $(if $(FAMILIES),WEDDERFAST_FAMILIES='$(FAMILIES)') \
	  bin/wedderfast bench/least-fields.g </dev/null

bench-operations: module ## time GAP's own operations with the package and without (FIRST=1001 COUNT=200)
	@python3 -B bench/operations.py $(addprefix --first ,$(FIRST)) $(addprefix --count ,$(COUNT))

bench-kernels: module ## time kernels of matrices over group rings from Python, against qLDPC
	@tst/long/on-pypi-gap $(MODULE) --version
	@python3 -B bench/kernels.py
