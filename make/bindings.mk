.PHONY: bindings fresh-bindings check-bindings
CI_TARGETS += check-bindings

FRESH = $(abspath $(CARGO_TARGET_DIR))/bindings

fresh-bindings:
	$(WITH_GAP) WEDDERFAST_BINDINGS=$(FRESH)/$$$$.rs $(CARGO) check --quiet --target-dir $(FRESH) && \
	  mv $(FRESH)/$$$$.rs $(FRESH)/bindings.rs

bindings: fresh-bindings ## renew the bindings that serve without headers or libclang
	cp $(FRESH)/bindings.rs src/boundary/bindings.rs

check-bindings: fresh-bindings ## compare those, and headerless.h, with GAP's headers
	diff src/boundary/bindings.rs $(FRESH)/bindings.rs
	$(CC) -fsyntax-only -DHAVE_GAP_HEADERS $(GAP_CPPFLAGS) -include src/boundary/shim.h \
	  src/boundary/headerless.h
