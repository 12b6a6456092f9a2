.PHONY: bench-linear bench-modular check-modular modular-tables

LINEAR_PEERS = libm4ri-dev libm4rie-dev fflas-ffpack libgivaro-dev libopenblas-dev

bench-linear: ## time products and ranks against M4RI, M4RIE and FFLAS-FFPACK, which it installs from Debian
	@dpkg -s $(LINEAR_PEERS) >/dev/null 2>&1 || \
	  $$([ "$$(id -u)" = 0 ] || echo sudo) apt-get install -qq --no-install-recommends $(LINEAR_PEERS)
	@$(WITH_GAP) python3 -B bench/linear.py

bench-modular: module ## time simple modules, radicals and Loewy layers against GAP's MeatAxe
	@python3 -B bench/modular.py $(PARTS)

# The MeatAxe of GAP 4.12 raises errors over fields of more than 256 elements.
check-modular: module ## hold the modular case against GAP on the groups up to order 100, and on others: SEED=2
	WEDDERFAST_SEED=$(or $(SEED),1) tst/long/on-pypi-gap $(MODULE) tst/long/modular.g

modular-tables: module ## compare Brauer tables with GAP's library
	bin/wedderfast tst/long/brauer-tables.g </dev/null
