//! Lays down, or takes away, an installed copy of apnum. Both the makefile and CMake build this with
//! rustc alone, and run it in the project's root:
//!
//!     install <install|uninstall> BUILT PREFIX LIBDIR [--destdir=FOLDER] [--movable]
//!
//! What cargo left in `BUILT` tells which system it is for. With `--movable`, pkg-config finds the
//! prefix from the place of its file.

#![allow(clippy::disallowed_macros, clippy::disallowed_methods, clippy::disallowed_types)]

use std::path::{Component, Path, PathBuf};
use std::process::{Command, ExitCode};
use std::{env, fs, io};

/// The interface only ever grows, so these do not follow the version.
const ELF_NAME: &str = "libapnum.so.0";
const MACH_O_NAME: &str = "libapnum.0.dylib";
const GMP_HEADERS: &str = "include/apnum/gmp";

#[derive(Clone, Copy, PartialEq)]
enum System {
    Elf,
    Apple,
    MinGw,
    Msvc,
}

impl System {
    /// With nothing built, as for uninstalling after `make clean`, it is this one.
    fn of(built: &Path) -> Self {
        let signs = [
            ("libapnum.so", Self::Elf),
            ("libapnum.dylib", Self::Apple),
            ("libapnum.dll.a", Self::MinGw),
            ("apnum.dll.lib", Self::Msvc),
        ];
        let here = if cfg!(target_vendor = "apple") { Self::Apple } else { Self::Elf };
        signs.into_iter().find(|(file, _)| built.join(file).exists()).map_or(here, |sign| sign.1)
    }

    /// What the static library needs after it.
    fn libraries(self) -> &'static [&'static str] {
        match self {
            Self::Elf => &["pthread", "dl", "m"],
            Self::Apple => &[],
            Self::MinGw | Self::Msvc => &["ntdll", "userenv", "ws2_32", "dbghelp"],
        }
    }
}

enum Content {
    /// A copy that may be run or loaded.
    Program(PathBuf),
    Copy(PathBuf),
    Link(String),
    Text(String),
}

struct Installation {
    system: System,
    version: String,
    built: PathBuf,
    prefix: PathBuf,
    /// As it was given: absolute, or relative to the prefix.
    libdir: PathBuf,
    destdir: PathBuf,
    is_movable: bool,
}

impl Installation {
    fn libraries(&self) -> PathBuf {
        self.prefix.join(&self.libdir)
    }

    /// The shared library, what a program links with if that is another file, and the static library.
    fn library_files(&self) -> (PathBuf, Option<PathBuf>, PathBuf) {
        let (lib, dll) =
            (|name: &str| self.libraries().join(name), self.prefix.join("bin/apnum.dll"));
        match self.system {
            System::Elf => (lib(&format!("libapnum.so.{}", self.version)), None, lib("libapnum.a")),
            System::Apple => (lib(MACH_O_NAME), None, lib("libapnum.a")),
            System::MinGw => (dll, Some(lib("libapnum.dll.a")), lib("libapnum.a")),
            System::Msvc => (dll, Some(lib("apnum.lib")), lib("apnum_static.lib")),
        }
    }

    /// Laid out as GMP installs itself, where no loader or compiler looks unasked.
    fn gmp_root(&self) -> PathBuf {
        self.libraries().join("apnum-gmp")
    }

    /// The names of libgmpxx and libgmp, as archives. Only ELF has them as shared libraries too.
    fn gmp_archives(&self) -> [&'static str; 2] {
        match self.system {
            System::Msvc => ["gmpxx.lib", "gmp.lib"],
            _ => ["libgmpxx.a", "libgmp.a"],
        }
    }

    /// A build without a C++ compiler has none. With no libgmp either, as for uninstalling, it counts.
    fn has_gmpxx(&self) -> bool {
        let [gmpxx, gmp] = self.gmp_archives().map(|name| self.built.join("gmp/lib").join(name));
        gmpxx.exists() || !gmp.exists()
    }

    /// Every file of [`Self::gmp_root`], by its place there.
    fn gmp_files(&self) -> io::Result<Vec<(PathBuf, Content)>> {
        let mut files = Vec::new();
        for header in files_under(Path::new(GMP_HEADERS))? {
            let name = relative(&header, Path::new(GMP_HEADERS));
            files.push((Path::new("include").join(name), Content::Copy(header)));
        }
        let place = |name: &str| Path::new("lib").join(name);
        let built = |name: &str| self.built.join("gmp/lib").join(name);
        let libraries = self.gmp_archives().into_iter().zip([("gmpxx", 4), ("gmp", 10)]);
        for (archive, (name, version)) in libraries.skip(usize::from(!self.has_gmpxx())) {
            files.push((place(archive), Content::Copy(built(archive))));
            files.push((
                place(&format!("pkgconfig/{name}.pc")),
                self.filled(&format!("{name}.pc"))?,
            ));
            if self.system == System::Elf {
                let soname = format!("lib{name}.so.{version}");
                files.push((place(&soname), Content::Program(built(&soname))));
                files.push((place(&format!("lib{name}.so")), Content::Link(soname)));
            }
        }
        Ok(files)
    }

    /// Makes, beside cargo's files, the form of the shared library that is installed.
    ///
    /// Cargo's own shared library has no soname, so that programs can run against it where it is built.
    fn prepare(&self) -> io::Result<()> {
        let script = match self.system {
            System::Elf => {
                r#"${CC:-cc} -shared $LDFLAGS -o "$1/libapnum.installed" -Wl,-soname,$2,--no-undefined,--gc-sections \
                    -Wl,--whole-archive "$1/libapnum.a" -Wl,--no-whole-archive -lpthread -ldl -lm"#
            }
            System::Apple => {
                r#"rm -f "$1/libapnum.installed" && cp "$1/libapnum.dylib" "$1/libapnum.installed" &&
                "${INSTALL_NAME_TOOL:-install_name_tool}" -id "@rpath/$3" "$1/libapnum.installed""#
            }
            System::MinGw | System::Msvc => return Ok(()),
        };
        let mut shell = Command::new("sh");
        shell.args(["-c", script, "sh"]).arg(&self.built).args([ELF_NAME, MACH_O_NAME]);
        let succeeded = shell.status()?.success();
        succeeded
            .then_some(())
            .ok_or_else(|| io::Error::other("the shared library could not be prepared"))
    }

    /// Every file that is installed, by its place.
    fn files(&self) -> io::Result<Vec<(PathBuf, Content)>> {
        let (built, lib) = (|name: &str| self.built.join(name), self.libraries());
        let (program, shared, import, archive) = match self.system {
            System::Elf | System::Apple => ("apnum", "libapnum.installed", "", "libapnum.a"),
            System::MinGw => ("apnum.exe", "apnum.dll", "libapnum.dll.a", "libapnum.a"),
            System::Msvc => ("apnum.exe", "apnum.dll", "apnum.dll.lib", "apnum.lib"),
        };
        let places = self.library_files();
        let mut files = vec![
            (self.prefix.join("bin").join(program), Content::Program(built(program))),
            (places.0, Content::Program(built(shared))),
            (places.2, Content::Copy(built(archive))),
        ];
        files.extend(places.1.map(|place| (place, Content::Copy(built(import)))));
        let mut link =
            |name: &str, to: &str| files.push((lib.join(name), Content::Link(to.into())));
        if self.system == System::Elf {
            link(ELF_NAME, &format!("libapnum.so.{}", self.version));
            link("libapnum.so", ELF_NAME);
        } else if self.system == System::Apple {
            link("libapnum.dylib", MACH_O_NAME);
        }
        for header in files_under(Path::new("include"))? {
            if !header.starts_with(GMP_HEADERS) {
                files.push((self.prefix.join(&header), Content::Copy(header)));
            }
        }
        for (folder, name) in [
            ("pkgconfig", "apnum.pc"),
            ("pkgconfig", "apnum-gmp.pc"),
            ("cmake/apnum", "apnumConfig.cmake"),
            ("cmake/apnum", "apnumConfigVersion.cmake"),
        ] {
            files.push((lib.join(folder).join(name), self.filled(name)?));
        }
        files.extend(
            self.gmp_files()?.into_iter().map(|file| (self.gmp_root().join(file.0), file.1)),
        );
        Ok(files)
    }

    /// The template for a file of that name, with each `@NAME@` replaced.
    fn filled(&self, file: &str) -> io::Result<Content> {
        let template = fs::read_to_string(format!("packaging/{file}.in"))?;
        let pieces = template.split('@').enumerate();
        let filled =
            pieces.map(|(i, piece)| if i % 2 == 0 { piece.into() } else { self.value(piece) });
        Ok(Content::Text(filled.collect()))
    }

    fn value(&self, name: &str) -> String {
        let from_libraries = |path: &Path| escaped(&relative(path, &self.libraries()));
        let (shared, import, archive) = self.library_files();
        let (is_elf, is_apple) = (self.system == System::Elf, self.system == System::Apple);
        let in_gmp_root = |names: [&str; 2]| {
            let paths = names.map(|name| format!("${{_apnum_gmp}}/lib/{name}"));
            paths[usize::from(!self.has_gmpxx())..].join(";")
        };
        match name {
            "VERSION" => self.version.clone(),
            "PREFIX" if self.is_movable => {
                format!("${{pcfiledir}}/../{}", from_libraries(&self.prefix))
            }
            "PREFIX" => escaped(&self.prefix),
            "LIBDIR" if self.libdir.has_root() => escaped(&self.libdir),
            "LIBDIR" => format!("${{prefix}}/{}", escaped(&self.libdir)),
            "LIBDIR_TO_PREFIX" => from_libraries(&self.prefix),
            "SHARED" => from_libraries(&shared),
            "IMPORT" => from_libraries(import.as_ref().unwrap_or(&shared)),
            "STATIC" => from_libraries(&archive),
            "SONAME" if is_apple => format!("@rpath/{MACH_O_NAME}"),
            "SONAME" => ELF_NAME.into(),
            "RPATH" => (if is_apple { " -Wl,-rpath,${libdir}" } else { "" }).into(),
            "SYSTEM_LIBRARIES" => self.system.libraries().join(";"),
            "SYSTEM_FLAGS" => {
                self.system.libraries().iter().map(|name| format!(" -l{name}")).collect()
            }
            // The archive is one object, of which a program would otherwise get all.
            "PRUNING" if is_elf => " -Wl,--gc-sections".into(),
            "PRUNING" => (if is_apple { " -Wl,-dead_strip" } else { "" }).into(),
            "GMP_ROOT" if self.is_movable => "${pcfiledir}/../..".into(),
            "GMP_ROOT" => escaped(&self.gmp_root()),
            "GMP_ARCHIVES" => in_gmp_root(self.gmp_archives()),
            "GMP_LIBRARIES" if is_elf => in_gmp_root(["libgmpxx.so", "libgmp.so"]),
            "GMP_LIBRARIES" => self.value("GMP_ARCHIVES") + ";" + &self.value("SYSTEM_LIBRARIES"),
            "GMPXX_FLAG" => (if self.has_gmpxx() { " -lgmpxx" } else { "" }).into(),
            // Only the old form of a path also serves the libraries that a program uses.
            "GMP_FLAGS" if is_elf => " -Wl,--disable-new-dtags,-rpath,${gmproot}/lib".into(),
            "GMP_FLAGS" => self.value("SYSTEM_FLAGS"),
            // There, libgmp cannot ask whether the program has libapnum.
            "GMP_NEEDS" => {
                (if is_elf || is_apple { "" } else { " -L${gmproot}/.. -lapnum" }).into()
            }
            _ => unreachable!("a template has the unknown name {name}"),
        }
    }

    fn staged(&self, place: &Path) -> PathBuf {
        if self.destdir.as_os_str().is_empty() {
            return place.into();
        }
        let is_root = |part: &Component| matches!(part, Component::Prefix(_) | Component::RootDir);
        self.destdir.join(place.components().skip_while(is_root).collect::<PathBuf>())
    }

    fn install(&self) -> io::Result<()> {
        self.prepare()?;
        for (place, content) in self.files()? {
            let place = self.staged(&place);
            write(&place, &content).map_err(|error| about(&place, error))?;
        }
        Ok(())
    }

    fn uninstall(&self) -> io::Result<()> {
        for (place, _) in self.files()? {
            let place = self.staged(&place);
            remove(&place).map_err(|error| about(&place, error))?;
        }
        // Our own folders go too, unless something else was put there.
        let headers = self.prefix.join("include/apnum");
        let package = self.libraries().join("cmake/apnum");
        let inner = ["compat", "detail"].map(|name| headers.join(name));
        let gmp = ["include/apnum_gmp", "include", "lib/pkgconfig", "lib", ""];
        let gmp = gmp.map(|name| self.gmp_root().join(name));
        for folder in inner.into_iter().chain(gmp).chain([headers, package]) {
            let _ = fs::remove_dir(self.staged(&folder));
        }
        Ok(())
    }
}

fn about(place: &Path, error: io::Error) -> io::Error {
    io::Error::other(format!("{}: {error}", place.display()))
}

fn files_under(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        files.extend(if path.is_dir() { files_under(&path)? } else { vec![path] });
    }
    Ok(files)
}

/// The way from `start` to `path`, by their names alone.
fn relative(path: &Path, start: &Path) -> PathBuf {
    let [path, start] = [path, start].map(|whole| {
        let mut parts = Vec::new();
        for part in whole.components() {
            if part != Component::ParentDir || parts.pop().is_none() {
                parts.push(part);
            }
        }
        parts
    });
    let shared = path.iter().zip(&start).take_while(|(a, b)| a == b).count();
    let up = start[shared..].iter().map(|_| Component::ParentDir);
    up.chain(path[shared..].iter().copied()).collect()
}

/// pkg-config and CMake both take a backslash before what would split or end a path.
fn escaped(path: &Path) -> String {
    let mut text = String::new();
    for character in path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/").chars() {
        if "\\ \t\"#&()'".contains(character) {
            text.push('\\');
        }
        text.push(character);
    }
    text
}

fn remove(place: &Path) -> io::Result<()> {
    match fs::remove_file(place) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(()),
        outcome => outcome,
    }
}

/// Everyone may read what is installed, whatever the installer's umask.
#[cfg(unix)]
fn set_mode(place: &Path, mode: u32) -> io::Result<()> {
    fs::set_permissions(place, std::os::unix::fs::PermissionsExt::from_mode(mode))
}

#[cfg(not(unix))]
fn set_mode(_: &Path, _: u32) -> io::Result<()> {
    Ok(())
}

fn make_folder(folder: &Path) -> io::Result<()> {
    if folder.as_os_str().is_empty() || folder.is_dir() {
        return Ok(());
    }
    folder.parent().map_or(Ok(()), make_folder)?;
    fs::create_dir_all(folder)?;
    set_mode(folder, 0o755)
}

/// An old file is removed and not overwritten, as a running program may have it mapped.
fn write(place: &Path, content: &Content) -> io::Result<()> {
    #[cfg(unix)]
    use std::os::unix::fs::symlink;
    #[cfg(windows)]
    use std::os::windows::fs::symlink_file as symlink;

    place.parent().map_or(Ok(()), make_folder)?;
    remove(place)?;
    match content {
        Content::Program(source) => fs::copy(source, place).and_then(|_| set_mode(place, 0o755)),
        Content::Copy(source) => fs::copy(source, place).and_then(|_| set_mode(place, 0o644)),
        Content::Text(text) => fs::write(place, text).and_then(|()| set_mode(place, 0o644)),
        Content::Link(target) => symlink(target, place),
    }
}

fn run(arguments: &[String]) -> io::Result<()> {
    let [action, built, prefix, libdir, options @ ..] = arguments else {
        return Err(io::Error::other("the top of packaging/install.rs lists the arguments"));
    };
    let manifest = fs::read_to_string("Cargo.toml")?;
    let version = manifest.lines().find_map(|line| line.strip_prefix("version = "));
    let destdir = options.iter().find_map(|option| option.strip_prefix("--destdir="));
    let installation = Installation {
        system: System::of(Path::new(built)),
        version: version.expect("the manifest has a version").trim_matches('"').into(),
        built: built.into(),
        prefix: if prefix.is_empty() { "/" } else { prefix }.into(),
        libdir: libdir.into(),
        destdir: destdir.unwrap_or_default().into(),
        is_movable: options.iter().any(|option| option == "--movable"),
    };
    if action == "uninstall" { installation.uninstall() } else { installation.install() }
}

fn main() -> ExitCode {
    match run(&env::args().skip(1).collect::<Vec<_>>()) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("cannot install apnum: {error}");
            ExitCode::FAILURE
        }
    }
}
