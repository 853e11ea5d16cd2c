//! Running other programs, and the folders that they work in.

use std::env;
use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// An error is one sentence for the person at the terminal.
pub type Outcome<T = ()> = Result<T, String>;

pub fn say(doing: &str) {
    eprintln!("==> {doing}");
}

/// The root of the repository. Cargo's value at run time comes first: with a shared target folder,
/// this program may have been compiled in another clone.
pub fn root() -> PathBuf {
    let manifest = env::var_os("CARGO_MANIFEST_DIR").unwrap_or(env!("CARGO_MANIFEST_DIR").into());
    Path::new(&manifest).ancestors().nth(2).expect("xtask lies two folders down").to_owned()
}

/// Where tools are kept for this user, so that a second clone does not build them again.
pub fn cache() -> PathBuf {
    let setting = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let base = (setting("XDG_CACHE_HOME").or_else(|| setting("LOCALAPPDATA")))
        .or_else(|| Some(env::home_dir()?.join(".cache")))
        .unwrap_or_else(|| root().join("target"));
    base.join("needlework")
}

pub fn command(program: impl AsRef<OsStr>) -> Command {
    let mut command = Command::new(program);
    command.current_dir(root());
    command
}

pub fn run(command: &mut Command) -> Outcome {
    let words = std::iter::once(command.get_program()).chain(command.get_args());
    let shown = words.map(OsStr::to_string_lossy).collect::<Vec<_>>().join(" ");
    match command.status() {
        Ok(status) if status.success() => Ok(()),
        Ok(status) => Err(format!("`{shown}` failed ({status})")),
        Err(error) => Err(format!("`{shown}` could not be started: {error}")),
    }
}

/// What a command prints, if it runs and succeeds.
pub fn output(command: &mut Command) -> Option<String> {
    let output = command.stderr(Stdio::null()).output().ok()?;
    output.status.success().then(|| String::from_utf8_lossy(&output.stdout).trim().to_owned())
}

/// From what a program prints as its version, such as `v22.12.0` or `rustc 1.91.1 (…)`.
pub fn major_and_minor(printed: &str) -> Option<(u32, u32)> {
    let mut numbers =
        printed.trim_start_matches(|c: char| !c.is_ascii_digit()).split('.').map(str::parse);
    Some((numbers.next()?.ok()?, numbers.next()?.ok()?))
}

pub fn on_path(program: &str) -> Option<PathBuf> {
    let file = format!("{program}{}", env::consts::EXE_SUFFIX);
    let path = env::var_os("PATH")?;
    env::split_paths(&path).map(|folder| folder.join(&file)).find(|file| file.is_file())
}

/// Installs Debian packages as root. Anyone else is told the command, since it needs their say.
pub fn apt_install(packages: &[&str], purpose: &str) -> Outcome {
    let list = packages.join(" ");
    if output(command("id").arg("-u")).as_deref() != Some("0") {
        return Err(format!(
            "{purpose}: run `sudo apt-get install --no-install-recommends {list}` and try again"
        ));
    }
    say(&format!("Installing {list}"));
    run(command("apt-get").args(["update", "-qq"]))?;
    run(command("apt-get")
        .args(["install", "-y", "-qq", "--no-install-recommends"])
        .args(packages)
        .env("DEBIAN_FRONTEND", "noninteractive"))
}
