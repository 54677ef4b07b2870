PREFIX ?= /usr/local
# Relative to PREFIX, unless it starts with a slash.
LIBDIR ?= lib

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
# The interface only ever grows, so this number does not follow the version.
SONAME := libapnum.so.0
SHARED := libapnum.so.$(VERSION)
SYSTEM_LIBS := -lpthread -ldl -lm

libdir = $(call resolve,$(PREFIX),$(LIBDIR))
staged_prefix = $(call quote,$(DESTDIR)$(PREFIX))
staged_libdir = $(call quote,$(DESTDIR)$(libdir))
pc_prefix = $(PREFIX)
fill = packaging/fill VERSION=$(VERSION) SONAME=$(SONAME) SYSTEM_LIBS='$(SYSTEM_LIBS)' \
    PREFIX=$(call quote,$(pc_prefix)) LIBDIR=$(call quote,$(call resolve,$${prefix},$(LIBDIR))) \
    LIBDIR_TO_PREFIX="$$(realpath -ms --relative-to=$(call quote,$(libdir)) $(call quote,$(PREFIX)/))"
described = pkgconfig/apnum.pc cmake/apnum/apnumConfig.cmake cmake/apnum/apnumConfigVersion.cmake

.PHONY: install uninstall dist

# Cargo's own shared library has no soname, so that programs can run against it where it is built.
# The installed one is linked from the same code, with one.
install: all
	$(CC) -shared $(LDFLAGS) -o $(RELEASE)/$(SHARED) -Wl,-soname,$(SONAME),-z,nodelete,--no-undefined \
	    -Wl,--version-script=packaging/exports.map,--gc-sections,--strip-debug \
	    -Wl,--whole-archive $(RELEASE)/libapnum.a -Wl,--no-whole-archive $(SYSTEM_LIBS)
	packaging/seal $(RELEASE)/libapnum.a $(RELEASE)/libapnum-sealed.a
	install -Dm755 $(RELEASE)/apnum $(staged_prefix)/bin/apnum
	install -Dm755 $(RELEASE)/$(SHARED) $(staged_libdir)/$(SHARED)
	install -m644 $(RELEASE)/libapnum-sealed.a $(staged_libdir)/libapnum.a
	ln -sf $(SHARED) $(staged_libdir)/$(SONAME)
	ln -sf $(SONAME) $(staged_libdir)/libapnum.so
	@for header in $(HEADERS); do install -Dm644 $$header $(staged_prefix)/$$header || exit; done
	@for file in $(described); do \
	    text=$$($(fill) <packaging/$${file##*/}.in) && \
	    printf '%s\n' "$$text" | install -Dm644 /dev/stdin $(staged_libdir)/$$file || exit; \
	done

uninstall:
	@for file in bin/apnum $(HEADERS); do rm -f $(staged_prefix)/$$file || exit; done
	@for file in $(SHARED) $(SONAME) libapnum.so libapnum.a $(described); do rm -f $(staged_libdir)/$$file || exit; done
	@for folder in $(staged_prefix)/include/apnum/compat $(staged_prefix)/include/apnum/detail $(staged_prefix)/include/apnum $(staged_libdir)/cmake/apnum; do \
	    ! [ -d "$$folder" ] || rmdir --ignore-fail-on-non-empty "$$folder" || exit; \
	done

DIST := apnum-$(VERSION)-$(shell uname -m)-linux

# A tree that works wherever it is unpacked, without Rust. The inner make expands `$` once more.
dist:
	rm -rf $(TARGET)/dist
	$(MAKE) install DESTDIR=$(subst $$,$$$$,$(TARGET))/dist PREFIX=/$(DIST) LIBDIR=lib 'pc_prefix=$$$${pcfiledir}/../..'
	tar -cf $(TARGET)/dist/manual.tar --exclude=node_modules --exclude=__pycache__ README.md LICENSE-* docs examples
	cd $(TARGET)/dist && tar -xf manual.tar -C $(DIST) && tar -czf ../$(DIST).tar.gz $(DIST)
	@printf '%s\n' $(TARGET)/$(DIST).tar.gz
