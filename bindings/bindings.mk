# The packages for other languages. Each carries the library, and so suits the machine that built it.

JNA_JAR ?= /usr/share/java/jna.jar
jna = $(call quote,$(call resolve,$(CURDIR),$(JNA_JAR)))

.PHONY: wheel npm-package jar

# Also the source distribution.
wheel: export ZIG := $(ZIG)
wheel:
	bindings/python/make-wheel $(TARGET)

npm-package:
	rm -f $(TARGET)/packages/*.tgz && mkdir -p $(TARGET)/packages
	cd bindings/node && npm pack --silent --pack-destination $(TARGET)/packages

# The jar finds JNA through a URL in its manifest.
jar: all
	rm -rf $(TARGET)/java && mkdir -p $(TARGET)/java/arbitraryarithmetic
	javac --release 11 -Xlint:all -Werror -cp $(jna) -sourcepath bindings/java/annotations -implicit:none \
	    -d $(TARGET)/java bindings/java/src/arbitraryarithmetic/*.java
	cp LICENSE-* $(RELEASE)/libapnum.$(if $(filter Darwin,$(SYSTEM)),dylib,so) $(TARGET)/java/arbitraryarithmetic
	printf '%s\n' $(jna) | sed 's/%/%25/g; s/ /%20/g; s/#/%23/g; s/?/%3F/g; s/^/Class-Path: /' >$(TARGET)/java/manifest
	echo 'Enable-Native-Access: ALL-UNNAMED' >>$(TARGET)/java/manifest
	cd $(TARGET)/java && jar cfme ../aarithmetic.jar manifest arbitraryarithmetic.MyInfArith arbitraryarithmetic
