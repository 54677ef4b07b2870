"""Builds the Rust library, and links a private copy of it into the extension."""

import os
import re
import shutil
import subprocess
import sys
import sysconfig
import tomllib
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.sdist import sdist

HERE = Path(__file__).resolve().parent
# A source distribution carries the crate inside it.
CRATE = HERE / "crate" if (HERE / "crate").is_dir() else HERE.parents[1]
LICENCES = ["LICENSE-APACHE", "LICENSE-MIT"]
CRATE_FILES = ["Cargo.toml", "Cargo.lock", "build.rs", "cbindgen.toml", "README.md", *LICENCES]
CRATE_FOLDERS = [".cargo", "benches", "include", "packaging", "src"]

# Only the module's entry point is exported, so another apnum in the process never meets this one.
if sys.platform == "win32":
    LIBRARIES, LINK_FLAGS = ["ntdll", "userenv", "ws2_32", "dbghelp"], []
elif sys.platform == "darwin":
    LIBRARIES = []
    LINK_FLAGS = ["-Wl,-exported_symbol,_PyInit__native", "-Wl,-dead_strip"]
else:
    LIBRARIES = ["pthread", "dl", "m"]
    LINK_FLAGS = ["-Wl,--version-script=native/exports.map,--gc-sections,--strip-debug"]


def rust_targets() -> list[str]:
    """Those of the processors that a Python on macOS compiles for. Elsewhere there are none."""
    flags = os.environ.get("ARCHFLAGS", sysconfig.get_config_var("CFLAGS") or "")
    names = dict.fromkeys(re.findall(r"-arch\s+(\S+)", flags) if sys.platform == "darwin" else [])
    return [name.replace("arm64", "aarch64") + "-apple-darwin" for name in names]


def build_archives() -> list[Path]:
    """One for each processor. Apple's linker passes over those for another."""
    if shutil.which("cargo") is None:
        sys.exit("Building apnum needs Rust, and there is no cargo on PATH.")
    folder = CRATE / os.environ.get("CARGO_TARGET_DIR", "target") / "bindings"
    targets = rust_targets()
    options = ["--release", "--locked", "--package=apnum-unsealed", f"--target-dir={folder}"]
    options += [f"--target={target}" for target in targets]
    if subprocess.run(["cargo", "build", *options], cwd=CRATE, check=False).returncode != 0:
        advice = f" It needs `rustup target add {' '.join(targets)}`, or fewer in ARCHFLAGS."
        sys.exit("Cargo could not build apnum." + (advice if targets else ""))
    name = "apnum_unsealed.lib" if sys.platform == "win32" else "libapnum_unsealed.a"
    return [folder / target / "release" / name for target in targets or [""]]


class BuildWithRust(build_ext):
    def build_extension(self, ext: Extension) -> None:
        archives = build_archives()
        ext.extra_objects = [str(archive) for archive in archives]
        self.force = True
        super().build_extension(ext)
        for archive in archives:
            archive.unlink()
        for name in LICENCES:
            shutil.copy(CRATE / name, Path(self.get_ext_fullpath(ext.name)).parent)


class SourcesWithCrate(sdist):
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        for name in CRATE_FOLDERS:
            shutil.copytree(CRATE / name, Path(base_dir, "crate", name))
        for name in CRATE_FILES:
            shutil.copy(CRATE / name, Path(base_dir, "crate"))


def native_files(pattern: str) -> list[str]:
    return sorted(f"native/{path.name}" for path in (HERE / "native").glob(pattern))


setup(
    version=tomllib.loads((CRATE / "Cargo.toml").read_text("utf-8"))["package"]["version"],
    cmdclass={"build_ext": BuildWithRust, "sdist": SourcesWithCrate},
    ext_modules=[
        Extension(
            "apnum._native",
            native_files("*.c"),
            depends=native_files("*.h") + native_files("*.map"),
            include_dirs=[str(CRATE / "include")],
            libraries=LIBRARIES,
            extra_compile_args=[] if sys.platform == "win32" else ["-fvisibility=hidden"],
            extra_link_args=LINK_FLAGS,
            py_limited_api=True,
        )
    ],
)
