MODULES     := $(dir $(wildcard go.mod */go.mod))
FUZZTIME    ?= 10s
STATICCHECK := bin/staticcheck-v0.8.2

.PHONY: test lint fuzz bench

test:
	@set -e; for m in $(MODULES); do (cd $$m && go test ./...); done

lint: $(STATICCHECK)
	@unformatted=$$(gofmt -l .); test -z "$$unformatted" || { echo "run gofmt on: $$unformatted"; exit 1; }
	@set -e; for m in $(MODULES); do (cd $$m && go vet ./... && $(CURDIR)/$(STATICCHECK) ./...); done

bin/staticcheck-%:
	GOBIN=$(CURDIR)/bin go install honnef.co/go/tools/cmd/staticcheck@$*
	mv bin/staticcheck $@

# Runs each fuzz target for FUZZTIME.
fuzz:
	@set -e; for dir in $$(grep -rl --include='*_test.go' '^func Fuzz' . | xargs -n1 dirname | sort -u); do \
		for target in $$(cd $$dir && go test -list '^Fuzz' | grep '^Fuzz'); do \
			echo "$$dir $$target"; (cd $$dir && go test -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZTIME)); \
		done; \
	done

bench:
	cd bench && go test -run '^$$' -bench . -benchtime 200ms
