# `make demo` and `make test` need only Rust, make and a C/C++ compiler.

CARGO ?= cargo
CARGO_TARGET_DIR ?= target
export CARGO_TARGET_DIR
TARGET := $(abspath $(CARGO_TARGET_DIR))
RELEASE := $(TARGET)/release
WARNINGS := -Wall -Wextra -pedantic -Werror
LINK := -Iinclude -Iinclude/apnum/compat -L$(RELEASE) -Wl,-rpath,$(RELEASE) -lapnum
HEADERS := $(shell find include -type f)
JNA_JAR ?= /usr/share/java/jna.jar

.PHONY: all demo test header jar clean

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
	APNUM_CPU=avx2 $(CARGO) test --locked --lib --test c_interface
	APNUM_CPU=portable $(CARGO) test --locked --lib --test c_interface

header:
	cp "$$($(CARGO) check --lib --message-format=json | sed -n 's/.*"out_dir":"\([^"]*\/apnum-[^"]*\)".*/\1/p')/apnum.h" include/

# The jar finds JNA through its manifest, and the library through the system or -Djna.library.path.
jar:
	rm -rf $(TARGET)/java && mkdir -p $(TARGET)/java
	javac --release 11 -Xlint:all -Werror -cp $(JNA_JAR) -d $(TARGET)/java examples/java/arbitraryarithmetic/*.java
	echo 'Class-Path: $(JNA_JAR)' >$(TARGET)/java/manifest
	cd $(TARGET)/java && jar cfme ../aarithmetic.jar manifest arbitraryarithmetic.MyInfArith arbitraryarithmetic

clean:
	$(CARGO) clean

include packaging/install.mk tests/tests.mk benches/benches.mk
