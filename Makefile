# `make` builds the package; `make help` lists the other targets.

.DEFAULT_GOAL := all
.PHONY: all module probe test run-tests check clean help

CARGO ?= cargo
CARGO_TARGET_DIR ?= target

# These goals need no GAP; `test` may have to install it first.
ifneq ($(filter-out clean help test,$(or $(MAKECMDGOALS),all)),)
-include config.mk
endif

GAP_ARCH = $(shell sed -n 's/^GAParch=//p' '$(GAP_ROOT)/sysinfo.gap' 2>/dev/null)
MODULE = bin/$(GAP_ARCH)/wedderfast.so
BUILT = $(CARGO_TARGET_DIR)/release
SUFFIX = $(if $(filter Darwin,$(shell uname)),dylib,so)
# build.rs reads these.
WITH_GAP = GAP_CPPFLAGS='$(GAP_CPPFLAGS)' GAP_ARCH='$(GAP_ARCH)'

all: module doc ## build the package and its manual

config.mk:
	@./configure

# A running GAP has the old file mapped, so it is replaced and never rewritten.
install-module = mkdir -p $(dir $2) && { cmp -s $1 $2 || { cp $1 $2.$$$$ && mv -f $2.$$$$ $2; }; }

module:
	@test -r config.mk
	@CARGO='$(CARGO)' tools/check-toolchain
	$(WITH_GAP) $(CARGO) build --release
	@$(call install-module,$(BUILT)/libwedderfast.$(SUFFIX),$(MODULE))

# The module for tst/probe/*.tst, with calls that misbehave on request.
probe: module
	$(WITH_GAP) $(CARGO) build --release --example probe
	@$(call install-module,$(BUILT)/examples/libprobe.$(SUFFIX),target/probe.so)

test: ## set up, build, and run the Rust, GAP and command-line tests
	@test -w . || { echo "wedderfast: $$PWD cannot be written; run the tests in a copy" >&2; exit 1; }
	@CARGO='$(CARGO)' tools/setup --auto
	@$(MAKE) --no-print-directory run-tests

run-tests: all probe
	@CARGO='$(CARGO)' tools/run-tests

check: module ## run some GAP tests: make check T="tst/kernel.tst doc/pairs.xml"
	@WEDDERFAST_TESTS='$(T)' bin/wedderfast tst/testall.g </dev/null

clean:: ## remove what was built
	rm -rf target dist bin/*/

help: ## list the targets
	@sed -n 's/^\([a-z0-9-]*\):.*## /\1	/p' $(MAKEFILE_LIST) | sort | expand -t 20

include $(sort $(wildcard make/*.mk))

# A file in make/ joins in with `CI_TARGETS += target`.
.PHONY: ci-extra
ci-extra: $(CI_TARGETS) ## run the longer tests that CI adds to `make test`
