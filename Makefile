# Everything but lint needs only Go.
export CGO_ENABLED := 0

# Property tests try the same cases on every run. "make test RAPID_SEED=0" tries new ones.
RAPID_SEED ?= 1916
# Go's test cache does not notice another seed.
UNCACHED := $(if $(filter file,$(origin RAPID_SEED)),,-count=1)

.PHONY: build run test generate lint screenshots bench

build:
	go build -o bin/claru ./cmd/claru

run: build
	bin/claru serve

test:
	RAPID_SEED=$(RAPID_SEED) RAPID_NOFAILFILE=true go test $(UNCACHED) ./...

generate:
	go tool templ generate

lint:
	.ci/lint

# Redraws the pictures in docs/images. It needs Chromium.
screenshots:
	CLARU_SCREENSHOTS="$(CURDIR)/docs/images" go test ./web -count=1 -run '^TestScreenshot'

# Times the requests that people wait for. For another size: make bench BENCH="-records 1000000"
bench: build
	go run ./internal/testkit/bench $(BENCH)
