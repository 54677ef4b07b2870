PREFIX ?= /usr/local
# Relative to PREFIX, unless it starts with a slash.
LIBDIR ?= lib
RUSTC ?= rustc

.PHONY: installer install uninstall dist deb

installer:
	@$(call is_fresh,$(RELEASE)/$@,packaging/install.rs) || \
	    { mkdir -p $(RELEASE) && $(RUSTC) --edition=2024 packaging/install.rs -o $(RELEASE)/$@; }

places = $(RELEASE) $(call quote,$(PREFIX)) $(call quote,$(LIBDIR)) --destdir=$(call quote,$(DESTDIR))

install: all
	CC=$(call quote,$(CC)) LDFLAGS=$(call quote,$(LDFLAGS)) $(RELEASE)/installer install $(places)

uninstall: installer
	$(RELEASE)/installer uninstall $(places)

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
DIST := apnum-$(VERSION)-$(shell uname -m)-$(shell uname -s | tr A-Z a-z)
# Linking through zig gives a tarball for any glibc from 2.17 on. `make dist ZIG=` does without it.
ifeq ($(SYSTEM),Linux)
ZIG ?= $(shell command -v zig || command -v python-zig)
endif
dist_linker = $(if $(ZIG),CC=packaging/old-glibc-cc LDFLAGS=-lunwind,CC=$(call quote,$(CC)) LDFLAGS=$(call quote,$(LDFLAGS)))
# A handler may throw through libgmp, so that needs the same unwinder as C++.
dist_gmp_linker = CC=packaging/old-glibc-cc CXX= LDFLAGS="$$($(CC) -print-file-name=libgcc_s.so.1)"

# A tree that works wherever it is unpacked, without Rust.
dist: export ZIG := $(ZIG)
dist: all
	$(if $(ZIG),$(CARGO) rustc --release --locked --bin apnum -- -C linker=$(call quote,$(CURDIR)/packaging/old-glibc-cc))
	$(if $(ZIG),$(dist_gmp_linker) packaging/gmp/assemble $(RELEASE))
	rm -rf $(TARGET)/dist
	$(dist_linker) $(RELEASE)/installer install $(RELEASE) /$(DIST) lib --destdir=$(TARGET)/dist --movable
	packaging/notices >$(TARGET)/dist/$(DIST)/NOTICES
	tar -cf $(TARGET)/dist/manual.tar README.md CHANGELOG.md CONTRIBUTING.md LICENSE-* docs examples
	cd $(TARGET)/dist && tar -xf manual.tar -C $(DIST) && tar -czf ../$(DIST).tar.gz $(DIST)
	@printf '%s\n' $(TARGET)/$(DIST).tar.gz

deb: all
	rm -rf $(TARGET)/deb
	CC=$(call quote,$(CC)) $(RELEASE)/installer install $(RELEASE) /usr lib/$$(dpkg-architecture -qDEB_HOST_MULTIARCH) --destdir=$(TARGET)/deb/all
	packaging/make-debs $(VERSION) $(TARGET)/deb $(TARGET)/packages
