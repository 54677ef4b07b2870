"""The recipe for Conan 2: `conan create packaging/conan`. Building needs Rust and CMake on PATH."""

import re
from pathlib import Path
from typing import Any, ClassVar

from conan import ConanFile
from conan.tools.cmake import CMake, CMakeToolchain, cmake_layout
from conan.tools.files import copy, rm, rmdir


class Apnum(ConanFile):
    name = "apnum"
    description = "Arbitrary-precision integers and decimals for C and C++"
    license = "MIT OR Apache-2.0"
    topics = ("bignum", "decimal", "arbitrary-precision")
    package_type = "library"
    settings = ("os", "arch", "compiler", "build_type")
    options: ClassVar[Any] = {"shared": [True, False]}
    default_options: ClassVar[dict[str, bool]] = {"shared": False}

    def export_sources(self) -> None:
        root = Path(self.recipe_folder).parents[1]
        files = ["Cargo.*", "CMakeLists.txt", "LICENSE-*", "README.md", "build.rs"]
        folders = [".cargo/*", "benches/*.rs", "include/*", "packaging/*", "src/*"]
        for pattern in files + folders:
            copy(
                self,
                pattern,
                root,
                self.export_sources_folder,
                excludes=["target", "packaging/conan"],
            )

    def set_version(self) -> None:
        manifest = Path(self.recipe_folder, "../../Cargo.toml").read_text("utf-8")
        self.version = re.findall(r'^version = "(.*)"', manifest, re.MULTILINE)[0]

    def configure(self) -> None:
        # The binaries are Rust, and all the C++ is in headers.
        self.settings.rm_safe("compiler.cppstd")
        self.settings.rm_safe("compiler.libcxx")

    def layout(self) -> None:
        cmake_layout(self)

    def generate(self) -> None:
        toolchain = CMakeToolchain(self)
        toolchain.cache_variables.update(APNUM_TESTS=False, APNUM_CXX_TESTS=False)
        toolchain.generate()

    def build(self) -> None:
        cmake = CMake(self)
        cmake.configure()
        cmake.build()

    def package(self) -> None:
        CMake(self).install()
        package = Path(self.package_folder)
        copy(self, "LICENSE-*", self.source_folder, package / "licenses")
        for folder in "apnum-gmp", "cmake", "pkgconfig":
            rmdir(self, package / "lib" / folder)
        shared = ["libapnum.so*", "*.dylib", "apnum.dll", "libapnum.dll.a", "apnum.lib"]
        for pattern in ["libapnum.a", "apnum_static.lib"] if self.options.shared else shared:
            rm(self, pattern, package, recursive=True)

    def package_info(self) -> None:
        is_static_for_msvc = self.settings.compiler == "msvc" and not self.options.shared
        self.cpp_info.libs = ["apnum_static" if is_static_for_msvc else "apnum"]
        self.cpp_info.set_property("cmake_target_name", "apnum::apnum")
        if self.options.shared:
            return
        if self.settings.os == "Windows":
            self.cpp_info.system_libs = ["ntdll", "userenv", "ws2_32", "dbghelp"]
        elif self.settings.os == "Linux":
            self.cpp_info.system_libs = ["pthread", "dl", "m"]
            self.cpp_info.exelinkflags = self.cpp_info.sharedlinkflags = ["-Wl,--gc-sections"]
