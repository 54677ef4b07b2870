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
    let mut text = Vec::new();
    header.write(&mut text);
    let text = with_typed_constants(&String::from_utf8(text)?);
    Ok(std::fs::write(Path::new(&env::var("OUT_DIR")?).join("apnum.h"), text)?)
}

/// bindgen takes a macro that is a plain number for unsigned, and drops any other. So each signed
/// constant is a macro that it drops, after a variable of the same name that it finds.
#[cfg(feature = "header")]
fn with_typed_constants(header: &str) -> String {
    let (mut text, mut variables) = (String::new(), String::new());
    for line in header.lines() {
        let kind = match line.split(['_', ' ']).collect::<Vec<_>>()[..] {
            ["#define", "AP", "OK" | "ERR" | "ROUND", ..] => "int32_t",
            ["#define", "AP", "SCALE", ..] => "int64_t",
            _ => "",
        };
        match line.split(' ').collect::<Vec<_>>()[..] {
            [_, name, value] if !kind.is_empty() => {
                let value = if kind == "int32_t" { &format!("INT32_C({value})") } else { value };
                variables +=
                    &format!("static const {kind} {name} __attribute__((unused)) = {value};\n");
                text += &format!("#define {name} {value}\n");
            }
            _ => text.extend([line, "\n"]),
        }
    }
    text.replace("@VARIABLES@\n", &variables)
}
