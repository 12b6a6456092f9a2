.PHONY: test-released-manual

RELEASES = 488084b fe85b0d

test-released-manual: module ## run the examples in the manuals of the releases, from git
	rm -rf target/released
	for release in $(RELEASES); do mkdir -p target/released/$$release && \
	  git archive $$release doc | tar -x -C target/released/$$release || exit; done
	WEDDERFAST_TESTS="$$(grep -l '<Example>' target/released/*/doc/*.xml | xargs)" \
	  bin/wedderfast tst/testall.g </dev/null
