# `make demo` and `make test` need only Rust, make and a C/C++ compiler.

# Paths may hold spaces and quotes. Make's own path functions and targets split those, so a path from
# outside reaches a recipe only through `quote`, and is never a target.
quote = '$(subst ','\'',$1)'
# $(call resolve,FOLDER,PATH) is PATH, taken as relative to FOLDER unless it starts with a slash.
resolve = $(if $(filter /%,$(firstword $2)),,$1/)$2
# $(call is_fresh,PROGRAM,SOURCES) is a shell test that nothing in SOURCES is newer than PROGRAM.
is_fresh = [ -e $1 ] && [ -z "$$(find $2 -newer $1)" ]

CARGO ?= cargo
CARGO_TARGET_DIR ?= target
export CARGO_TARGET_DIR
ifeq ($(strip $(CARGO_TARGET_DIR)),)
$(error CARGO_TARGET_DIR is empty)
endif
# Both are already quoted. Recipes remove folders under TARGET, so nothing else may set it.
override TARGET := $(call quote,$(call resolve,$(CURDIR),$(CARGO_TARGET_DIR)))
override RELEASE := $(TARGET)/release
SYSTEM := $(shell uname -s)
WARNINGS := -Wall -Wextra -pedantic -Werror
# For programs that are put beside the library.
OWN_FOLDER := $(if $(filter Darwin,$(SYSTEM)),@loader_path,'$$ORIGIN')
LINK := -Iinclude -Iinclude/apnum/compat -L$(RELEASE) -Wl,-rpath,$(OWN_FOLDER) -lapnum
override GMP_ROOT := $(RELEASE)/gmp
compilers = CC=$(call quote,$(CC)) CXX=$(call quote,$(CXX)) LDFLAGS=$(call quote,$(LDFLAGS))

.PHONY: all demo test header clean

all: installer
	$(CARGO) build --release --locked --workspace
	@$(call is_fresh,$(RELEASE)/libapnum.a,$(RELEASE)/libapnum_unsealed.a packaging/seal) || \
	    packaging/seal $(RELEASE)/libapnum_unsealed.a $(RELEASE)/libapnum.a 'ap_*'
	@rm -f $(RELEASE)/libapnum_unsealed.a
	@$(call is_fresh,$(RELEASE)/gmp/lib/libgmpxx.a,$(RELEASE)/libapnum_gmp.a packaging include/apnum/gmp src/gmp/c) || \
	    $(compilers) packaging/gmp/assemble $(RELEASE)

demo: all
	$(CC) -std=c99 $(WARNINGS) examples/calculator.c -o $(RELEASE)/calculator $(LINK)
	$(RELEASE)/calculator 14344163160445929942680697312322 x 23017167694823904478474013730519
	$(RELEASE)/calculator 1 / 0; [ $$? = 1 ]
	$(RELEASE)/calculator 3273947j6568 + 1; [ $$? = 1 ]

test:
	tests/each-path $(CARGO)

generated_header = "$$($(CARGO) check --lib --features header --message-format=json | \
    sed -n 's/.*"out_dir":"\([^"]*\/apnum-[0-9a-f]*\/out\)".*/\1/p')/apnum.h"

header:
	cp $(generated_header) include/

clean:
	$(CARGO) clean

include packaging/install.mk bindings/bindings.mk tests/tests.mk benches/benches.mk
