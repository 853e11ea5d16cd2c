//! Node and the npm packages.

use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

use crate::shell::{Outcome, command, major_and_minor, output, root, run, say};

/// npm's settings that say how to reach a registry, as opposed to what one command is to do.
const NETWORK_SETTINGS: [&str; 14] = [
    "registry",
    "proxy",
    "cache",
    "_ca",
    "cert",
    "_key",
    "ssl",
    "auth",
    "fetch",
    "offline",
    "userconfig",
    "globalconfig",
    "_//",
    "address",
];

/// Vite's native parts are installed only for these, and npm leaves them out elsewhere in silence.
fn is_supported(version: (u32, u32)) -> bool {
    ((20, 19)..(21, 0)).contains(&version) || version >= (22, 12)
}

pub fn check_version() -> Outcome {
    let version = output(command("node").arg("--version"));
    if version.as_deref().and_then(major_and_minor).is_some_and(is_supported) {
        return Ok(());
    }
    let found = version.unwrap_or("none".into());
    Err(format!("install Node 22.12 or later, or Node 20 from 20.19 (found: {found})"))
}

/// When npm runs this build as a package's script, it hands on its own flags, such as `--global`
/// and `--dry-run`, in the environment. The npm that is started here must not obey them.
fn is_outer_flag(variable: &str) -> bool {
    let name = variable.to_lowercase();
    let setting = name.strip_prefix("npm_config");
    setting.is_some_and(|setting| !NETWORK_SETTINGS.iter().any(|word| setting.contains(word)))
}

/// Installs the locked packages, unless the last time installed them for this very Node.
pub fn install_packages() -> Outcome {
    let lock = fs::read_to_string(root().join("package-lock.json")).map_err(|e| e.to_string())?;
    let node =
        output(command("node").args(["-p", "process.version + process.platform + process.arch"]));
    let wanted = format!("{}\n{lock}", node.unwrap_or_default());
    let stamp = root().join("node_modules/.installed");
    if fs::read_to_string(&stamp).is_ok_and(|installed| installed == wanted) {
        return Ok(());
    }
    say("Installing the npm packages");
    let mut npm = command(if cfg!(windows) { "npm.cmd" } else { "npm" });
    for (variable, _) in env::vars_os() {
        if is_outer_flag(&variable.to_string_lossy()) {
            npm.env_remove(variable);
        }
    }
    run(npm.args([
        "ci",
        "--include=dev",
        "--include=optional",
        "--ignore-scripts",
        "--no-audit",
        "--no-fund",
    ]))?;
    fs::write(stamp, wanted).map_err(|error| error.to_string())
}

/// To install from a git URL, npm clones it and runs `npm install` there. With `--global` that inner npm
/// links the clone into the global folder; the outer one then unpacks through the link, and deletes the
/// clone. So the link is turned back into the empty folder that it replaced.
pub fn undo_link_to_npm_clone() -> Outcome {
    let is_global = env::var("npm_config_global").is_ok_and(|flag| flag == "true");
    let is_npm_clone = env::var_os("_PACOTE_NO_PREPARE_").is_some();
    let Some(prefix) =
        env::var_os("npm_config_global_prefix").filter(|_| is_global && is_npm_clone)
    else {
        return Ok(());
    };
    let link = PathBuf::from(prefix)
        .join(if cfg!(windows) { "" } else { "lib" })
        .join("node_modules/needlework");
    if !link.is_symlink() || fs::canonicalize(&link).ok() != fs::canonicalize(root()).ok() {
        return Ok(());
    }
    // Given a link, this removes only the link.
    fs::remove_dir_all(&link)
        .and_then(|()| fs::create_dir(&link))
        .map_err(|error| error.to_string())
}

pub fn tools_folder() -> PathBuf {
    root().join("node_modules").join(".bin")
}

/// A command from one of the packages.
pub fn tool(name: &str) -> Command {
    command(tools_folder().join(if cfg!(windows) { format!("{name}.cmd") } else { name.into() }))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_nodes_that_vite_runs_on_pass() {
        let passes = |printed| major_and_minor(printed).is_some_and(is_supported);
        assert!(["v20.19.0", "v20.20.2", "v22.12.0", "v23.0.0", "v24.1.0"].into_iter().all(passes));
        assert!(!["v18.20.4", "v20.9.0", "v21.7.3", "v22.11.0", "node"].into_iter().any(passes));
    }

    #[test]
    fn the_outer_npm_keeps_its_flags_and_shares_its_network() {
        let flags =
            ["npm_config_global", "npm_config_dry_run", "NPM_CONFIG_PREFIX", "npm_config_omit"];
        assert!(flags.into_iter().all(is_outer_flag));
        let kept = ["NPM_CONFIG_REGISTRY", "npm_config_https_proxy", "npm_config_cafile", "PATH"];
        assert!(!kept.into_iter().any(is_outer_flag));
    }
}
