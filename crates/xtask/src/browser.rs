//! The browsers that the tests drive.

use std::env;
use std::path::PathBuf;

use crate::shell::{Outcome, apt_install, on_path};

/// The environment variable that names the browser.
pub const SETTING: &str = "NEEDLEWORK_CHROMIUM";

/// Chromium without its windows. It opens a page with a third of the work, and most tests open one.
const HEADLESS_SHELL: &str = "chromium-headless-shell";

/// The browser for the tests. A whole one that is there already will do, and saves an install.
pub fn for_tests() -> Outcome<PathBuf> {
    find_or_install(HEADLESS_SHELL)
}

/// The browser as users have it, for the benchmarks.
pub fn whole() -> Outcome<PathBuf> {
    find_or_install("chromium")
}

/// `preferred` names both a command and its Debian package.
fn find_or_install(preferred: &str) -> Outcome<PathBuf> {
    if let Some(found) = find(preferred) {
        return Ok(found);
    }
    let missing = format!("install Chromium, Chrome or Edge, or set {SETTING} to its path");
    if on_path("apt-get").is_none() {
        return Err(missing);
    }
    let packages = [preferred, "fonts-noto-core", "fonts-noto-color-emoji"];
    apt_install(&packages, "the browser tests need Chromium")?;
    find(preferred).ok_or(missing)
}

/// Installs Firefox, and WebKit with a screen for it to draw on. Gives the path of Firefox.
pub fn install_others() -> Outcome<PathBuf> {
    let firefox = || ["firefox-esr", "firefox"].into_iter().find_map(on_path);
    let programs = [
        ("WebKitWebDriver", "webkit2gtk-driver"),
        ("xvfb-run", "xvfb"),
        ("xauth", "xauth"),
        ("dbus-run-session", "dbus-daemon"),
    ];
    let lacking = programs.into_iter().filter(|(program, _)| on_path(program).is_none());
    let mut packages: Vec<_> = lacking.map(|(_, package)| package).collect();
    packages.extend(firefox().is_none().then_some("firefox-esr"));
    if !packages.is_empty() {
        on_path("apt-get").ok_or("Firefox and WebKit are tested only where there is apt-get")?;
        apt_install(&packages, "these tests need Firefox and WebKit")?;
    }
    firefox().ok_or("install Firefox".into())
}

fn find(preferred: &str) -> Option<PathBuf> {
    let commands =
        ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];
    let setting = |name: &str| env::var_os(name).map(PathBuf::from);
    (setting(SETTING))
        .or_else(|| [preferred].into_iter().chain(commands).find_map(on_path))
        .or_else(|| applications(setting).into_iter().find(|path| path.is_file()))
}

/// Where macOS and Windows put a browser, for all users or for this one.
fn applications(setting: impl Fn(&str) -> Option<PathBuf>) -> Vec<PathBuf> {
    let mut paths = Vec::new();
    for home in [PathBuf::from("/")].into_iter().chain(setting("HOME")) {
        let names = ["Google Chrome", "Chromium", "Microsoft Edge"];
        paths.extend(
            names.map(|name| home.join(format!("Applications/{name}.app/Contents/MacOS/{name}"))),
        );
    }
    for folder in
        ["ProgramFiles", "ProgramFiles(x86)", "LOCALAPPDATA"].into_iter().filter_map(&setting)
    {
        let programs =
            [("Google/Chrome", "chrome"), ("Chromium", "chrome"), ("Microsoft/Edge", "msedge")];
        paths.extend(
            programs.map(|(maker, name)| folder.join(format!("{maker}/Application/{name}.exe"))),
        );
    }
    paths
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn looks_for_edge_chromium_and_a_users_own_chrome() {
        let paths = applications(|name| Some(name.into()));
        for wanted in [
            "/Applications/Chromium.app/Contents/MacOS/Chromium",
            "HOME/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
            "LOCALAPPDATA/Google/Chrome/Application/chrome.exe",
            "ProgramFiles(x86)/Microsoft/Edge/Application/msedge.exe",
        ] {
            assert!(paths.contains(&wanted.into()), "{wanted}");
        }
    }
}
