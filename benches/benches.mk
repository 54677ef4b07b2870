# These need Debian's libgmp-dev, libmpfr-dev and libboost-dev, or the same from elsewhere.

.PHONY: compare bench bench-arm bench-cores bench-gmp bench-gmpxx bench-java bench-languages chart tune

compare: all
	$(call is_fresh,$(RELEASE)/$@,benches include) || \
	    $(CXX) -std=c++17 -O2 $(WARNINGS) benches/*.cpp -o $(RELEASE)/$@ $(LINK) -lmpfr -lgmpxx -lgmp

# ARGS picks operations, sizes and threads, as in `make bench ARGS="mul 1000000 --threads 2"`.
# `ARGS=--exports` times every exported function, `ARGS=--programs` only the whole C++ programs,
# and `ARGS=--short` functions of short arguments.
bench: compare
	$(RELEASE)/compare benches/targets.tsv $(ARGS)

# libgmp beside GMP, in the programs of benches/drop_in/installed.tsv. ARGS may name some.
bench-gmp: all
	python3 benches/drop_in/installed.py $(GMP_ROOT)/lib $(ARGS)

# The whole C++ programs on mpz_class, compiled on GMP's headers and on ours.
class_programs = $(CXX) -std=c++17 -O2 $(WARNINGS) benches/drop_in/main.cpp benches/programs_*.cpp $(LINK) -lgmpxx -lgmp
bench-gmpxx: all
	$(class_programs) -o $(RELEASE)/on_gmp
	$(class_programs) -o $(RELEASE)/on_apnum -I$(GMP_ROOT)/include -L$(GMP_ROOT)/lib -Wl,-rpath,$(OWN_FOLDER)/gmp/lib
	python3 benches/drop_in/classes.py $(RELEASE)/on_gmp $(RELEASE)/on_apnum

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

# Work and span, and the gain from two threads. ARGS may give digits and name operations.
bench-cores:
	$(CARGO) bench --locked --no-default-features --bench cores -- $(ARGS)
