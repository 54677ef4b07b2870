//! Generates the C header and the tables of function values into `OUT_DIR`, and sets how the shared library is linked.

#![allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)]

#[path = "src/math/one_pass/generate.rs"]
mod generate;

use std::env;
use std::error::Error;
use std::path::Path;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=build.rs");
    // The tests that compile C need to know the target.
    println!("cargo::rustc-env=APNUM_TARGET={}", env::var("TARGET")?);

    #[cfg(feature = "header")]
    write_header()?;
    std::fs::write(Path::new(&env::var("OUT_DIR")?).join("tables.rs"), generate::tables())?;

    if env::var("CARGO_CFG_TARGET_OS")? == "macos" {
        // By default the name is the path where it was built. Installing gives it a longer one.
        println!("cargo::rustc-cdylib-link-arg=-Wl,-install_name,@rpath/libapnum.dylib");
        println!("cargo::rustc-cdylib-link-arg=-Wl,-headerpad_max_install_names");
    }
    Ok(())
}

#[cfg(feature = "header")]
fn write_header() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=src/ffi");
    println!("cargo::rerun-if-changed=cbindgen.toml");
    let mut config = cbindgen::Config::from_file("cbindgen.toml")?;
    let mut preamble = String::from("\n/** The version of this header. */\n");
    for part in ["MAJOR", "MINOR", "PATCH"] {
        preamble += &format!(
            "#define AP_VERSION_{part} {}\n",
            env::var(format!("CARGO_PKG_VERSION_{part}"))?
        );
    }
    config.after_includes = Some(preamble + &config.after_includes.unwrap_or_default());
    let header =
        cbindgen::Builder::new().with_config(config).with_src("src/ffi/mod.rs").generate()?;
    header.write_to_file(Path::new(&env::var("OUT_DIR")?).join("apnum.h"));
    Ok(())
}
