MODULES     := $(dir $(wildcard go.mod */go.mod compat/*/go.mod adapt/*/go.mod examples/*/go.mod))
HEAVY       := integration/heavy
TAGS        := servers,replaced
# The data of the ICU 78 in Node.js, which judges package locale.
CLDR        := 48.1.0
NEXT_GO     := go1.27.3
FUZZTIME    ?= 10s
STATICCHECK := bin/staticcheck-v0.8.2
SQLC        := bin/sqlc-v1.31.1
MYSQL       := bin/mysql-server-9.6
MONGODB     := bin/mongodb-8.3

.PHONY: test test-all test-modules test-db test-duckdb test-purego test-race test-next test-install
.PHONY: test-release test-bounds test-portable test-generators test-conda
.PHONY: cover api tables lint fuzz bench bench-adapters compare compare-against

# The library alone, with a tenth of the random cases. Vetting is left to lint.
test:
	go test -short -vet=off ./...

test-all: test-modules test-db test-duckdb test-purego test-race test-next test-install

test-release: cover test-bounds test-portable test-generators

test-modules:
	@set -e; for m in $(MODULES); do (cd $$m && go test -vet=off ./...); done
	go test -vet=off ./internal/test/api -run ReleasedAPI -adapters
	go test -vet=off ./internal/test/release -run OtherModules -modules

test-purego:
	go test -vet=off -short -tags purego ./...

# Of the root module, these packages have tests with goroutines, or take slices through unsafe. arrowdec shares nothing
# between goroutines, and Arrow is slow to build again.
test-race:
	go test -vet=off -short -race ./dec128 ./columns ./dotnet ./money ./stats
	@set -e; for m in compat/decimal adapt/pgxdec adapt/validatordec; do (cd $$m && go test -vet=off -short -race ./...); done

# Inlining rests on the compiler's rules, so the next release of Go is asked too.
test-next:
	GOTOOLCHAIN=$(NEXT_GO) GOFLAGS= go test -vet=off ./dec128 -run Inlining

test-bounds:
	go test ./internal/test/mutants -count 1 -timeout 30m -mutate

test-db:
	cd integration && ./with-servers.sh go test -tags servers -count 1 -run 'Postgres|GORM|MariaDB|Redis' . ./moved ./dropin

test-conda: $(MYSQL) $(MONGODB)
	cd integration && PATH="$(CURDIR)/$(MYSQL)/bin:$(CURDIR)/$(MONGODB)/bin:$$PATH" SERVERS='mysql mongodb' \
		./with-servers.sh go test -tags servers -count 1 -run 'MySQL|MongoDB' .

test-duckdb:
	cd $(HEAVY) && go test -vet=off -skip GeneratedCode .

test-generators: $(SQLC)
	cd $(HEAVY) && SQLC=$(CURDIR)/$(SQLC) SERVERS=postgres ../with-servers.sh go test -count 1 -timeout 30m -run GeneratedCode .

# Not every machine runs 32-bit programs. Under qemu-i386, Go's preemption signals crash them.
EMULATE_386 = $(shell GOARCH=386 go run ./examples/invoice >/dev/null 2>&1 || echo "-exec 'env GODEBUG=asyncpreemptoff=1 qemu-i386' -short")

# Emulation is slow, so those runs take fewer random cases.
test-portable:
	GOARCH=386 go test $(EMULATE_386) ./...
	cd integration && GOARCH=386 go test $(EMULATE_386) -short ./dropin -skip APIIsComplete
	GOARCH=arm64 go test -exec qemu-aarch64 -short ./...
	GOARCH=s390x go test -exec qemu-s390x -short ./...
	@set -e; for target in linux/386 windows/amd64 darwin/arm64 js/wasm wasip1/wasm; do \
		echo "build $$target"; GOOS=$${target%/*} GOARCH=$${target#*/} go build ./...; \
	done

test-install:
	.ci/install-check

cover:
	@set -e; for package in dec128 internal/mul96 internal/div96; do \
		go test -short -cover ./$$package | awk '{ print } $$1 == "ok" && $$(NF-2) + 0 >= 97 { enough = 1 } END { exit !enough }'; \
	done

api:
	go test ./internal/test/api -run ReleasedAPI -adapters -update

# Rebuilds the generated files. Those from the CLDR need npm.
tables:
	go run ./internal/generate/tables .
	@set -e; for package in cldr-core cldr-numbers-full; do \
		rm -rf bin/cldr/$$package; mkdir -p bin/cldr/$$package; \
		(cd bin/cldr && tar -xzf "$$(npm pack --silent $$package@$(CLDR))" -C $$package --strip-components 1); \
	done
	go run ./internal/generate/currencies bin/cldr/cldr-core >bin/iso4217.go.new
	mv bin/iso4217.go.new money/iso4217_generated.go
	go run ./internal/generate/locales bin/cldr locale

lint: $(STATICCHECK)
	@unformatted=$$(gofmt -l .); test -z "$$unformatted" || { echo "run gofmt on: $$unformatted"; exit 1; }
	@set -e; for m in $(MODULES) $(HEAVY); do (cd $$m && go vet -tags $(TAGS) ./... && $(CURDIR)/$(STATICCHECK) -tags $(TAGS) ./...); done

bin/staticcheck-%:
	GOBIN=$(CURDIR)/bin go install honnef.co/go/tools/cmd/staticcheck@$*
	mv bin/staticcheck $@

bin/sqlc-%:
	CGO_ENABLED=0 GOBIN=$(CURDIR)/bin go install github.com/sqlc-dev/sqlc/cmd/sqlc@$*
	mv bin/sqlc $@

bin/mysql-server-%:
	$(call conda,mysql-server=$*)

bin/mongodb-%:
	$(call conda,mongodb=$*)

conda = micromamba create --yes --quiet --prefix $(CURDIR)/$@ --override-channels --channel conda-forge $(1) || { rm -rf $@; false; }

# Runs each fuzz target for FUZZTIME. Without a limit, shrinking one new input can take all of that time.
fuzz:
	@set -e; for dir in $$(grep -rl --include='*_test.go' '^func Fuzz' . | xargs -n1 dirname | sort -u); do \
		for target in $$(cd $$dir && go test -list '^Fuzz' | grep '^Fuzz'); do \
			echo "$$dir $$target"; (cd $$dir && go test -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 100x); \
		done; \
	done

bench:
	cd bench && go test -run '^$$' -bench . -benchtime 200ms

bench-adapters:
	@set -e; for m in adapt/*/; do (cd $$m && go test -run '^$$' -bench . -benchtime 300ms); done
	cd integration && ./with-servers.sh go test -tags servers -run '^$$' -bench Postgres -benchtime 5x .

# Prints the comparison. ARGS=all adds the other tables.
compare:
	@cd bench && go run ./cmd/compare $(ARGS)

# Races the work tree against the commit REV. Both run on one processor, where taskset can see to that.
compare-against:
	@rm -rf bin/against && mkdir -p bin/against && git archive $(or $(REV),HEAD) | tar -x -C bin/against
	@trap 'rm -rf $(CURDIR)/bin/against' EXIT; cd bench && \
		$$(command -v taskset >/dev/null && echo taskset -c 0) go run ./cmd/compare -against $(CURDIR)/bin/against $(ARGS)
