//! Programs that are built from their crates, once for each user and version.

use std::env;
use std::path::PathBuf;

use crate::shell::{Outcome, cache, command, on_path, output, run, say};

/// Finds this version of a tool on the PATH or in the cache, or else builds it into the cache.
pub fn cargo_tool(package: &str, binary: &str, version: &str, flags: &[&str]) -> Outcome<PathBuf> {
    let home = cache().join(format!("{package}-{version}"));
    let cached = home.join("bin").join(format!("{binary}{}", env::consts::EXE_SUFFIX));
    let is_right = |tool: &PathBuf| {
        output(command(tool).arg("--version")).is_some_and(|v| v == format!("{binary} {version}"))
    };
    if let Some(found) = on_path(binary).into_iter().chain([cached.clone()]).find(is_right) {
        return Ok(found);
    }
    say(&format!("Building {package} {version} (once, a few minutes)"));
    // Unoptimized and without debug info: it runs for a second, but would compile for minutes more.
    run(command("cargo")
        .args(["install", package, "--quiet", "--force", "--debug", "--version", version])
        .args(["--bin", binary])
        .args(flags)
        .arg("--root")
        .arg(&home)
        .env("CARGO_PROFILE_DEV_DEBUG", "0"))?;
    Ok(cached)
}
