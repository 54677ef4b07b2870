# shellcheck shell=bash
# Has cargo build for other targets on Debian. That takes Debian's Rust, whose standard library comes as
# source, so no target need be downloaded. A user on the platform itself needs none of this.
export RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 CARGO_UNSTABLE_BUILD_STD=std,panic_abort,panic_unwind
export CARGO_TARGET_AARCH64_UNKNOWN_LINUX_GNU_LINKER=aarch64-linux-gnu-gcc
export CARGO_TARGET_I686_UNKNOWN_LINUX_GNU_LINKER=i686-linux-gnu-gcc
cargo=/usr/bin/cargo
on_arm=(qemu-aarch64 -L /usr/aarch64-linux-gnu)
