.PHONY: doc dist lint

VERSION = $(shell sed -n 's/^  Version := "\(.*\)",/\1/p' gap/PackageInfo.g)

MANUAL = doc/manual.six doc/chap*.txt $(addprefix doc/*.,html css js)

doc: doc/manual.six ## build the manual

doc/manual.six: makedoc.g $(filter-out doc/_%,$(wildcard doc/*.xml doc/theory/*.xml)) config.mk
	@rm -f doc/mathjax
	'$(GAP)' -q -A -r --quitonbreak --norepl makedoc.g </dev/null >doc/_build.log

dist: doc ## pack the last commit and the built manual as wedderfast-VERSION.tar.gz
	git archive --prefix=wedderfast-$(VERSION)/doc/ $$(ls $(MANUAL) | sed 's/^/--add-file=/') \
	  --prefix=wedderfast-$(VERSION)/ -o wedderfast-$(VERSION).tar.gz HEAD

lint: doc ## run all linters
	tools/lint

clean::
	rm -f doc/mathjax doc/_* doc/manual.* doc/*.tex $(MANUAL)
