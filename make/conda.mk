.PHONY: test-conda
CI_TARGETS += test-conda

test-conda: probe ## test the same module on conda-forge's GAP 4.15.1, or CONDA_GAP=4.14.0
	tst/long/on-conda-gap $(or $(CONDA_GAP),4.15.1) $(MODULE)
