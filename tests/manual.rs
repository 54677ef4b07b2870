//! The examples in the manual. A C or C++ block is a whole program, and the `text` block after it
//! is what it prints. In a `console` block, each `$` line prints the lines under it.

#![cfg(feature = "cli")]
#![allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)]

mod support;

use std::path::Path;
use std::process::Command;

use support::{
    ROOT, command, compiler, library_dir, link, outcome, scratch_path, succeed, with_gmp,
};

/// The language and the contents of every fenced block, page after page.
fn blocks() -> Vec<(String, String)> {
    let docs =
        std::fs::read_dir(Path::new(ROOT).join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let pages = docs
        .filter(|path| path.extension().unwrap() == "md")
        .chain([Path::new(ROOT).join("README.md")]);
    let text: String = pages.map(|page| std::fs::read_to_string(page).unwrap()).collect();
    let fenced = text.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap());
    fenced.map(|(language, contents)| (language.into(), contents.into())).collect()
}

#[test]
fn programs_print_what_the_manual_says() {
    let (blocks, mut count) = (blocks(), 0);
    for (i, (language, source)) in
        blocks.iter().enumerate().filter(|(_, block)| ["c", "cpp"].contains(&&*block.0))
    {
        let path = scratch_path(&format!("manual-{i}.{language}"));
        std::fs::write(&path, source).unwrap();
        let mut compiler = compiler(if language == "c" { "c99" } else { "c++11" });
        compiler.args(["-O0", "-Iinclude/apnum/compat"]).arg(path);
        if source.contains("#include <gmp") {
            with_gmp(&mut compiler);
        }
        let program = link(&mut compiler, &format!("manual-{i}"));
        assert_eq!(("text".into(), succeed(&mut command(&program))), blocks[i + 1], "{source}");
        count += 1;
    }
    assert!(count >= 5);
}

/// The command is run as it is written, in a folder that is laid out as a checkout.
#[test]
fn the_readme_says_how_to_build_its_example() {
    let blocks = blocks();
    let last_in_c = blocks.iter().rposition(|block| block.0 == "c").unwrap();
    let [(_, source), (_, printed), (_, line)] = blocks[last_in_c..].first_chunk().unwrap();
    let folder = scratch_path("readme");
    let _ = std::fs::remove_dir_all(&folder);
    std::fs::create_dir_all(folder.join("target")).unwrap();
    std::os::unix::fs::symlink(Path::new(ROOT).join("include"), folder.join("include")).unwrap();
    std::os::unix::fs::symlink(library_dir(), folder.join("target/release")).unwrap();
    std::fs::write(folder.join("square.c"), source).unwrap();
    assert_eq!(&succeed(Command::new("sh").args(["-c", line]).current_dir(folder)), printed);
}

#[test]
fn commands_print_what_the_manual_says() {
    let folder = Path::new(env!("CARGO_BIN_EXE_apnum")).parent().unwrap();
    let path = format!("{}:{}", folder.display(), std::env::var("PATH").unwrap());
    let sessions: String =
        blocks().into_iter().filter(|block| block.0 == "console").map(|block| block.1).collect();
    assert!(sessions.matches("$ ").count() >= 5);
    for (line, printed) in sessions.split("$ ").skip(1).map(|step| step.split_once('\n').unwrap()) {
        let (_, stdout, stderr) = outcome(
            Command::new("sh").args(["-c", line]).env("PATH", &path).current_dir(scratch_path("")),
        );
        assert_eq!(stdout + &stderr, printed, "{line}");
    }
}
