# Building and testing need only Go.
export CGO_ENABLED := 0

# Property tests try the same cases on every run. "make test RAPID_SEED=0" tries new ones.
RAPID_SEED ?= 1916
# Go's test cache does not notice another seed.
UNCACHED := $(if $(filter file,$(origin RAPID_SEED)),,-count=1)

.PHONY: build run test test-short generate lint screenshots bench

build:
	go build -o bin/claru ./cmd/claru

run: build
	bin/claru serve

# "make lint" runs go vet.
test:
	RAPID_SEED=$(RAPID_SEED) RAPID_NOFAILFILE=true go test -vet=off -timeout 30m $(UNCACHED) ./...

# Leaves out the browser, child processes, outside tools and big inputs.
test-short:
	RAPID_SEED=$(RAPID_SEED) RAPID_NOFAILFILE=true go test -short $(UNCACHED) ./...

generate:
	go tool templ generate

lint:
	.ci/lint

# Archives and Debian packages, in dist/. TARGETS=linux/amd64 builds only that.
.PHONY: dist try-installs try-proxy
dist:
	packaging/dist $(TARGETS)

# Catalogues a record with the archive and the package in dist/, and with "go install" from a clone.
try-installs:
	packaging/try-installs

# Tries the manual's nginx configuration on loopback. It needs nginx and Chromium.
try-proxy:
	CLARU_TRY_PROXY=1 go test ./cmd/claru -count=1 -v -run '^TestBehindNginx'

# Redraws the pictures in docs/images. It needs Chromium.
screenshots:
	CLARU_SCREENSHOTS="$(CURDIR)/docs/images" go test ./web -count=1 -run '^TestScreenshot'

# Times the requests that people wait for. For another size: make bench BENCH="-records 1000000"
bench: build
	go run ./internal/testkit/bench $(BENCH)
