# `make demo` and `make test` need only Rust, make and a C/C++ compiler.

CARGO ?= cargo
CARGO_TARGET_DIR ?= target
export CARGO_TARGET_DIR
TARGET := $(abspath $(CARGO_TARGET_DIR))
RELEASE := $(TARGET)/release
WARNINGS := -Wall -Wextra -pedantic -Werror
LINK := -Iinclude -L$(RELEASE) -Wl,-rpath,$(RELEASE) -lapnum

.PHONY: all demo test lint test-valgrind test-cpus test-avx512 bench tune header clean

all:
	$(CARGO) build --release --locked

demo: all
	$(CC) -std=c99 $(WARNINGS) examples/calculator.c -o $(RELEASE)/calculator $(LINK)
	$(RELEASE)/calculator 14344163160445929942680697312322 x 23017167694823904478474013730519
	! $(RELEASE)/calculator 1 / 0
	! $(RELEASE)/calculator 3273947j6568 + 1

# The second and third runs cap the CPU path. A machine never goes above its own.
test:
	$(CARGO) test --locked
	APNUM_CPU=avx2 $(CARGO) test --locked --lib
	APNUM_CPU=portable $(CARGO) test --locked --lib

lint:
	$(CARGO) fmt --check
	$(CARGO) clippy --locked --all-targets -- -D warnings

test-valgrind:
	APNUM_TEST_RUNNER='valgrind -q --error-exitcode=9 --leak-check=full --errors-for-leak-kinds=all' \
	    $(CARGO) test --locked --test c_interface

# One binary on older processors, under qemu-user.
test-cpus: all
	$(CC) -std=c99 $(WARNINGS) c_tests/main_job.c -o $(RELEASE)/main_job $(LINK)
	qemu-x86_64 -cpu Nehalem $(RELEASE)/main_job portable
	qemu-x86_64 -cpu Haswell $(RELEASE)/main_job avx2
	qemu-x86_64 -cpu Broadwell $(RELEASE)/main_job avx2
	APNUM_CPU=portable qemu-x86_64 -cpu Broadwell $(RELEASE)/main_job portable

# The avx512 kernels on an emulated processor, for machines that lack them. Takes some minutes.
test-avx512:
	.ci/emulate-avx512

$(RELEASE)/compare: $(wildcard benches/*.cpp benches/*.hpp include/*.h*) | all
	$(CXX) -std=c++17 -O2 $(WARNINGS) $(filter %.cpp,$^) -o $@ $(LINK) -lmpfr -lgmp

# ARGS picks operations, sizes and threads, as in `make bench ARGS="mul 1000000 --threads 2"`.
bench: all $(RELEASE)/compare
	$(RELEASE)/compare benches/targets.tsv $(ARGS)

# Measures the thresholds of the CPU path in use again; they stand in src/nat/thresholds.rs.
tune:
	$(CARGO) bench --locked --bench thresholds

header:
	cp "$$($(CARGO) check --lib --message-format=json | sed -n 's/.*"out_dir":"\([^"]*\/apnum-[^"]*\)".*/\1/p')/apnum.h" include/

clean:
	$(CARGO) clean
