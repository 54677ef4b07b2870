# The checks that need more than `make test` does. .ci/run installs their tools.

.PHONY: reliability lint test-all test-valgrind test-cpus test-cxx test-peers test-gmp test-reliability test-archive test-generators test-calculator test-install test-packages test-platforms test-asan test-avx512

lint: compare
	$(CARGO) fmt --all --check
	$(CARGO) clippy --locked --workspace --all-targets -- -D warnings
	cd fuzz && $(CARGO) fmt --check && CUSTOM_LIBFUZZER_PATH=never/linked.a $(CARGO) clippy --locked --target-dir $(TARGET) -- -D warnings
	cmp $(generated_header) include/apnum.h
	rustfmt --check --edition=2024 packaging/install.rs tests/generators/user.rs
	clippy-driver --edition=2024 --emit=metadata -D warnings packaging/install.rs --out-dir $(TARGET)
	actionlint .github/workflows/*.yml
	ruff check .
	ruff format --check .
	eslint --config .ci/eslint.config.cjs bindings/node/*.js bindings/node/test/*.js benches/languages/*.js tests/platforms/*.mjs
	cd bindings/node && npm install --silent --no-package-lock --no-audit --no-fund && npx tsc --noEmit
	$(CC) -std=c11 $(WARNINGS) -Wconversion -fsyntax-only -Iinclude -isystem bindings/node/node_modules/node-api-headers/include bindings/node/native/*.c
	mypy --strict --cache-dir=$(TARGET)/mypy bindings/python/src bindings/python/setup.py examples benches/chart.py benches/drop_in benches/languages
	$(CXX) -std=c++17 $(WARNINGS) -fsyntax-only -Iinclude benches/drop_in/main.cpp
	$(CC) -std=c11 $(WARNINGS) -fsyntax-only -Iinclude/apnum/gmp src/gmp/c/*.c
	$(CXX) -std=c++11 $(WARNINGS) -fsyntax-only -Iinclude/apnum/gmp src/gmp/c/*.cpp
	$(CC) -std=c11 -Wall -Wextra -Wconversion -Werror -fsyntax-only -Iinclude bindings/python/native/*.c \
	    -isystem "$$(python3 -c 'import sysconfig; print(sysconfig.get_path("include"))')"

test-all: test test-valgrind test-cpus test-cxx test-peers test-gmp test-reliability test-archive test-generators test-calculator test-install

test-valgrind:
	APNUM_TEST_RUNNER='valgrind -q --error-exitcode=9 --leak-check=full --errors-for-leak-kinds=all' \
	    $(CARGO) test --locked --test c_interface

# One binary on older processors, under qemu-user.
test-cpus: all
	$(CC) -std=c99 $(WARNINGS) c_tests/main_job.c -o $(RELEASE)/main_job $(LINK)
	qemu-x86_64 -cpu Nehalem $(RELEASE)/main_job portable
	qemu-x86_64 -cpu Haswell,check=off $(RELEASE)/main_job avx2
	qemu-x86_64 -cpu Broadwell,check=off $(RELEASE)/main_job avx2
	APNUM_CPU=portable qemu-x86_64 -cpu Broadwell,check=off $(RELEASE)/main_job portable

# `make test` has run these as C++11.
test-cxx: all
	CXX=g++ CXXFLAGS='-fsanitize=address,undefined -fno-sanitize-recover=all' APNUM_TEST_CXX=c++20 \
	    $(CARGO) test --locked --test cpp_interface
	CXX=clang++ APNUM_TEST_CXX=c++17 $(CARGO) test --locked --test cpp_interface
	$(CXX) -std=c++17 $(WARNINGS) -DFMT_HEADER_ONLY -isystem /usr/include/eigen3 c_tests/cpp/libraries.cpp -o $(RELEASE)/libraries $(LINK)
	$(RELEASE)/libraries
	$(CXX) -std=c++17 $(WARNINGS) c_tests/cpp/boost_numerics.cpp -o $(RELEASE)/boost_numerics $(LINK)
	$(RELEASE)/boost_numerics
	$(CXX) -std=c++14 $(WARNINGS) c_tests/cpp/boost_int.cpp -o $(RELEASE)/boost_int $(LINK)
	$(RELEASE)/boost_int
	$(CXX) -std=c++11 $(WARNINGS) -Wconversion c_tests/big_int_flow.cpp -o $(RELEASE)/big_int_flow $(LINK)
	python3 c_tests/big_int_cases.py >$(TARGET)/big_int_cases.txt
	$(RELEASE)/big_int_flow $(TARGET)/big_int_cases.txt $(TARGET)/big_int_flow.log

# Every export that computes has a row in the benchmark, and agrees with GMP or MPFR there. So do
# the whole programs, which are the C++ headers with the optimiser on, and the short arguments.
test-peers: compare
	$(RELEASE)/compare benches/targets.tsv --exports 9 300 >/dev/null
	$(RELEASE)/compare benches/targets.tsv --programs >/dev/null
	$(RELEASE)/compare benches/targets.tsv --short 2000 >/dev/null

on_gmp = -std=gnu11 -g -pthread -Wall -Wextra -Werror -DAPNUM_GMP_WITH_APNUM -I$(GMP_ROOT)/include -L$(GMP_ROOT)/lib \
    -Wl,-rpath,$(OWN_FOLDER)/gmp/lib -lgmp $(LINK) -ldl
memcheck = valgrind -q --error-exitcode=9

# libgmp prints what GMP does, serves real programs and its host, and keeps secrets out of branches and addresses.
test-gmp: all
	c_tests/gmp/compare $(GMP_ROOT) $(TARGET)/gmp-tests
	c_tests/gmp/programs $(GMP_ROOT) $(TARGET)/gmp-tests
	$(CC) c_tests/gmp/host.c -o $(RELEASE)/gmp_host $(on_gmp)
	$(RELEASE)/gmp_host && APNUM_THREADS=2 $(RELEASE)/gmp_host
	$(CC) c_tests/gmp/secrets.c -o $(RELEASE)/gmp_secrets $(on_gmp)
	$(memcheck) $(RELEASE)/gmp_secrets && APNUM_CPU=portable $(memcheck) $(RELEASE)/gmp_secrets
	$(memcheck) $(RELEASE)/gmp_secrets leak 2>/dev/null; [ $$? = 9 ]

reliability: all
	$(call is_fresh,$(RELEASE)/$@,c_tests include) || \
	    $(CXX) -std=c++17 -O1 -pthread $(WARNINGS) -Wconversion c_tests/reliability/*.cpp -o $(RELEASE)/$@ $(LINK) -ldl

run_reliability = LOCPATH=$(TARGET)/locale $(RELEASE)/reliability

# ARGS may name tests, or be `growth`. The first run takes the machine's best CPU path.
test-reliability: reliability
	mkdir -p $(TARGET)/locale && localedef -i de_DE -f UTF-8 $(TARGET)/locale/de_DE.UTF-8
	nm -D --defined-only --format=just-symbols $(RELEASE)/libapnum.so | $(run_reliability) $(ARGS)
	APNUM_CPU=avx2 $(run_reliability) guard_pages rounding_mode_and_locale
	APNUM_CPU=portable $(run_reliability) guard_pages rounding_mode_and_locale
	$(CC) -std=gnu99 -pthread $(WARNINGS) -Iinclude c_tests/unloading.c -o $(RELEASE)/unloading -ldl
	$(RELEASE)/unloading $(RELEASE)/libapnum.so
	$(CC) -std=c99 $(WARNINGS) -Iinclude c_tests/stays_loaded.c -o $(RELEASE)/stays_loaded -ldl
	$(RELEASE)/stays_loaded $(RELEASE)/libapnum.so

# `test-install` does this too, but not on the fully optimised build.
test-archive: all
	mkdir -p $(TARGET)/archive && cd $(TARGET)/archive && $(call quote,$(CURDIR))/tests/install/static-library $(RELEASE)/libapnum.a

test-generators: all
	tests/generators/run $(RELEASE) $(TARGET)/generators

# Needs mpmath.
test-calculator: all
	python3 tests/program/against_mpmath.py $(RELEASE)/apnum
	python3 tests/program/at_a_terminal.py $(RELEASE)/apnum

test-install:
	tests/install/run

# Every package that is published. CI leaves this out, for time.
test-packages: deb wheel npm-package dist
	tests/packages/run $(TARGET)

# ARGS may name some of aarch64, windows, msvc, macos, musl, i686 and wasm. Only with APNUM_GMP_EVERYWHERE=ON
# is libgmp tested on aarch64 and wasm.
test-platforms:
	tests/platforms/run $(TARGET)/platforms $(ARGS)

# Needs a nightly toolchain.
test-asan:
	RUSTFLAGS=-Zsanitizer=address CARGO_PROFILE_DEV_OPT_LEVEL=1 APNUM_TEST_EFFORT=0.1 $(CARGO) +nightly test --locked --lib \
	    --no-default-features --target "$$(rustc --print host-tuple)" -- kernel:: nat::mul nat::div nat::radix host::

# The avx512 kernels on an emulated processor, for machines that lack them. Takes some minutes.
test-avx512:
	.ci/emulate-avx512 kernel:: nat::
