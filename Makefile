# Each target installs what it needs, and says so.

export PATH := $(PATH):$(HOME)/.cargo/bin
# It makes the page of a package smaller. A build works without it.
WITH_WASM_OPT = WASM_OPT=$(CURDIR)/target/binaryen/node_modules/.bin/wasm-opt

.PHONY: build run quick test odds page-size lint bench package fuzz

build:
	scripts/setup build
	cargo build --locked --release

run:
	scripts/setup build
	cargo run --locked -- serve --demo

# The dev profile compiles in seconds. ONLY=dnssec picks other whole checks, by a part of their names.
QUICK = cargo test --locked --quiet --profile dev --package dnscase-shared
quick:
	scripts/setup build
	$(QUICK) --lib --test catalogues --test headings --test layers
	$(QUICK) --test simulated -- $(or $(ONLY),checks:: stories::)

# Building the binary compiles the page, which is the type check for WebAssembly.
test: lint
	cargo test --locked --workspace --no-fail-fast

# Ten times the seeds of `make test`.
odds:
	scripts/setup build
	DNSCASE_ALL_SEEDS=1 cargo test --locked --workspace --test simulated -- chance:: odds:: random_paths::

page-size:
	scripts/setup small-page
	$(WITH_WASM_OPT) DNSCASE_SMALL_PAGE=1 cargo test --locked --workspace --test product -- --ignored --nocapture all_that_the_html_asks_for

lint:
	scripts/setup test
	cargo fmt --all --check
	DNSCASE_WITHOUT_PAGE=1 cargo clippy --locked --workspace --all-targets -- --deny warnings
	shellcheck .ci/run scripts/* tests/ground/ground tests/oracle/oracle tests/replica/replica tests/services/services \
		tests/fixtures/pipe-backend
	target/python/bin/ruff format --check tests
	target/python/bin/ruff check tests
	target/python/bin/mypy --config-file tests/pyproject.toml tests/ground
	target/python/bin/mypy --config-file tests/pyproject.toml tests/replica
	target/python/bin/mypy --config-file tests/pyproject.toml tests/servers
	MYPYPATH=tests/ground target/python/bin/mypy --config-file tests/pyproject.toml tests/oracle
	MYPYPATH=tests/ground target/python/bin/mypy --config-file tests/pyproject.toml tests/services
	npx --no stylelint frontend/*.css shared/src/export/html/*.css
	npx --no eslint frontend/*.js tests/servers/*.mjs eslint.config.mjs
	npx --no -- tsc --noEmit --allowJs --checkJs --strict --target es2022 --skipLibCheck frontend/*.js \
		tests/servers/*.mjs tests/servers/*.d.ts

# ONLY=score,race picks some.
bench:
	scripts/setup bench
	$(WITH_WASM_OPT) cargo bench --locked --bench figures -- $(ONLY)

package:
	scripts/setup package
	$(WITH_WASM_OPT) scripts/package

SECONDS_TO_FUZZ ?= 60
fuzz:
	scripts/setup fuzz
	mkdir -p .fuzz/corpus/parsers
	RUSTC_BOOTSTRAP=1 cargo fuzz run --fuzz-dir .fuzz --features libfuzzer --sanitizer none parsers \
		.fuzz/corpus/parsers .fuzz/seeds tests/fixtures/inputs -- -max_total_time=$(SECONDS_TO_FUZZ) -timeout=10
