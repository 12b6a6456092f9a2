.PHONY: bench bench-threads

BENCH = python3 -B bench/tables.py

bench: module ## time both packages on 60 small groups (COLUMN=pairs LIMIT=30)
	@$(BENCH) compare $(addprefix --column ,$(COLUMN)) $(addprefix --limit ,$(LIMIT))

bench-threads: module ## time the kernel on one thread and on two
	@$(BENCH) threads
