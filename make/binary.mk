.PHONY: stage dist-binary wheel test-archive test-wheel test-wheel-from-git test-qldpc

CI_TARGETS += test-archive test-wheel

STAGE = $(CARGO_TARGET_DIR)/stage/wedderfast-$(VERSION)

# No flag of the builder's, such as target-cpu=native, may reach a release.
stage: export CARGO_ENCODED_RUSTFLAGS =
stage: doc
	rm -rf $(STAGE)
	CARGO='$(CARGO)' $(WITH_GAP) tools/stage $(STAGE) --portable

dist-binary: stage ## pack dist/wedderfast-VERSION-linux-x86_64.tar.gz, which needs no compiler
	mkdir -p dist
	tar -cz --owner=0 --group=0 -f dist/wedderfast-$(VERSION)-linux-x86_64.tar.gz \
	  -C $(dir $(STAGE)) $(notdir $(STAGE))

wheel: stage ## build the wheel for Python and Sage, in dist/
	WEDDERFAST_STAGE=$(abspath $(STAGE)) python3 -m pip wheel --quiet --no-deps --wheel-dir dist .

test-archive: dist-binary ## run the GAP tests from the archive, on this GAP or CONDA_GAP=4.15.1
	CONDA_GAP=$(CONDA_GAP) python3 -B tst/system/run.py test_archive

test-wheel: wheel probe ## install the wheel in a new virtual environment, and test it there
	python3 -B tst/system/run.py test_wheel.Wheel

test-wheel-from-git: ## have pip build and install the last commit
	python3 -B tst/system/run.py test_wheel.FromGit

test-qldpc: wheel ## have qLDPC, unchanged, take its idempotents from the wheel
	python3 -B tst/system/run.py test_wheel.QLDPC
