PREFIX ?= /usr/local
# Relative to PREFIX, unless it starts with a slash.
LIBDIR ?= lib

VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)
# The interface only ever grows, so this number does not follow the version.
SONAME := libapnum.so.0
SHARED := libapnum.so.$(VERSION)
SYSTEM_LIBS := -lpthread -ldl -lm

libdir = $(if $(filter /%,$(LIBDIR)),$(LIBDIR),$(PREFIX)/$(LIBDIR))
pc_prefix = $(PREFIX)
fill = sed -e 's|@VERSION@|$(VERSION)|; s|@SONAME@|$(SONAME)|; s|@SYSTEM_LIBS@|$(SYSTEM_LIBS)|' \
    -e 's|@PREFIX@|$(pc_prefix)|; s|@LIBDIR@|$(if $(filter /%,$(LIBDIR)),,$${prefix}/)$(LIBDIR)|' \
    -e "s|@LIBDIR_TO_PREFIX@|$$(realpath -ms --relative-to="$(libdir)" "$(PREFIX)")|"
described = pkgconfig/apnum.pc cmake/apnum/apnumConfig.cmake cmake/apnum/apnumConfigVersion.cmake

.PHONY: install uninstall dist

# Cargo's own shared library has no soname, so that programs can run against it where it is built.
# The installed one is linked from the same code, with one.
install: all
	$(CC) -shared $(LDFLAGS) -o $(RELEASE)/$(SHARED) -Wl,-soname,$(SONAME),-z,nodelete,--no-undefined \
	    -Wl,--version-script=packaging/exports.map,--gc-sections,--strip-debug \
	    -Wl,--whole-archive $(RELEASE)/libapnum.a -Wl,--no-whole-archive $(SYSTEM_LIBS)
	install -Dm755 $(RELEASE)/apnum "$(DESTDIR)$(PREFIX)/bin/apnum"
	install -Dm755 $(RELEASE)/$(SHARED) "$(DESTDIR)$(libdir)/$(SHARED)"
	install -m644 $(RELEASE)/libapnum.a "$(DESTDIR)$(libdir)"
	ln -sf $(SHARED) "$(DESTDIR)$(libdir)/$(SONAME)"
	ln -sf $(SONAME) "$(DESTDIR)$(libdir)/libapnum.so"
	@for header in $(HEADERS); do install -Dm644 $$header "$(DESTDIR)$(PREFIX)/$$header" || exit; done
	@for file in $(described); do \
	    $(fill) packaging/$${file##*/}.in | install -Dm644 /dev/stdin "$(DESTDIR)$(libdir)/$$file" || exit; \
	done

uninstall:
	@for file in bin/apnum $(HEADERS); do rm -f "$(DESTDIR)$(PREFIX)/$$file"; done
	@for file in $(SHARED) $(SONAME) libapnum.so libapnum.a $(described); do rm -f "$(DESTDIR)$(libdir)/$$file"; done
	@for folder in "$(PREFIX)/include/apnum/compat" "$(PREFIX)/include/apnum" "$(libdir)/cmake/apnum"; do \
	    ! [ -d "$(DESTDIR)$$folder" ] || rmdir --ignore-fail-on-non-empty "$(DESTDIR)$$folder"; \
	done

DIST := apnum-$(VERSION)-$(shell uname -m)-linux

# A tree that works wherever it is unpacked, without Rust.
dist:
	rm -rf $(TARGET)/dist
	$(MAKE) install DESTDIR=$(TARGET)/dist PREFIX=/$(DIST) LIBDIR=lib 'pc_prefix=$$$${pcfiledir}/../..'
	tar -c --exclude=node_modules --exclude=__pycache__ README.md LICENSE-* docs examples | tar -xC $(TARGET)/dist/$(DIST)
	tar -czf $(TARGET)/$(DIST).tar.gz -C $(TARGET)/dist $(DIST)
	@echo $(TARGET)/$(DIST).tar.gz
