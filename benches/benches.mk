# These need Debian's libgmp-dev, libmpfr-dev and libboost-dev, or the same from elsewhere.

.PHONY: compare bench bench-arm bench-gmp bench-java bench-languages chart tune

compare: all
	$(call is_fresh,$(RELEASE)/$@,benches include) || \
	    $(CXX) -std=c++17 -O2 $(WARNINGS) benches/*.cpp -o $(RELEASE)/$@ $(LINK) -lmpfr -lgmpxx -lgmp

# ARGS picks operations, sizes and threads, as in `make bench ARGS="mul 1000000 --threads 2"`.
# `ARGS=--exports` times every exported function, `ARGS=--programs` only the whole C++ programs,
# and `ARGS=--short` functions of short arguments.
bench: compare
	$(RELEASE)/compare benches/targets.tsv $(ARGS)

# The drop-in for GMP beside GMP itself, on the whole C++ programs.
bench-gmp: all
	for kind in int decimal; do \
	    $(CXX) -std=c++17 -O2 $(WARNINGS) -Iinclude -Iinclude/apnum/gmp -Dbench=drop_in -c benches/programs_$$kind.cpp -o $(RELEASE)/drop_in_$$kind.o || exit; \
	done
	$(CXX) -std=c++17 -O2 $(WARNINGS) benches/drop_in/main.cpp benches/programs_*.cpp $(RELEASE)/drop_in_*.o -o $(RELEASE)/drop_in $(LINK) -lgmpxx -lgmp
	$(RELEASE)/drop_in

# Instruction counts on AArch64. It needs what `make test-platforms` does, and ARGS may give digits.
bench-arm:
	benches/arm/run $(TARGET)/arm $(ARGS)

bench-java: jar
	java -cp $(TARGET)/aarithmetic.jar benches/languages/Benchmark.java

# Each package beside its language's own integers. It downloads gmpy2.
bench-languages: wheel npm-package bench-java
	benches/languages/run $(TARGET)/packages

chart: compare
	$(RELEASE)/compare benches/targets.tsv --sweep add mul div parse print job fmul fdiv >$(TARGET)/sweep.tsv
	python3 benches/chart.py <$(TARGET)/sweep.tsv >docs/speed.svg

# Measures the thresholds of the CPU path in use again; they stand in src/thresholds.rs. ARGS may name some.
tune:
	$(CARGO) bench --locked --no-default-features --bench thresholds -- $(ARGS)
