//! Building the WebAssembly, and installing the tools for it.

mod standard_library;

use std::path::{Path, PathBuf};
use std::time::SystemTime;
use std::{env, fs, io};

use crate::node;
use crate::shell::{Outcome, command, root, run, say};
use crate::tools::cargo_tool;
use standard_library::StandardLibrary;

const WASM_PACK: &str = "0.15.1";

/// Each module: its crate, the name of its files, and its features.
const MODULES: [(&str, &str, &str); 4] = [
    ("crates/needlework-wasm", "bindings", "watch"),
    ("crates/needlework-wasm", "extras", "extras"),
    ("crates/needlework-wasm", "full", "api"),
    ("crates/needlework-lab", "lab", ""),
];

/// The page must know the algorithms before it has a module, to read its link and choose one.
const WRITE_CATALOGUE: &str = r#"
import { readFileSync, writeFileSync } from "node:fs";
import * as full from "./www/wasm/full.js";
full.initSync({ module: readFileSync("www/wasm/full_bg.wasm") });
const entries = JSON.stringify(full.algorithms(), null, 2);
writeFileSync("www/wasm/catalogue.ts", `export const CATALOGUE = ${entries} as const;\n`);
"#;

pub struct Tools {
    wasm_pack: PathBuf,
    wasm_bindgen: PathBuf,
    standard_library: StandardLibrary,
}

impl Tools {
    pub fn install() -> Outcome<Self> {
        let lock = fs::read_to_string(root().join("Cargo.lock")).map_err(|e| e.to_string())?;
        // The command must be of the very version of the library that is linked in.
        let bindgen =
            locked_version(&lock, "wasm-bindgen").ok_or("Cargo.lock lacks wasm-bindgen")?;
        std::thread::scope(|scope| {
            let standard_library = scope.spawn(StandardLibrary::find_or_install);
            let wasm_pack = cargo_tool("wasm-pack", "wasm-pack", WASM_PACK, &["--locked"])?;
            // Not `--locked`: its lock file names a version that some registries lack.
            let wasm_bindgen = cargo_tool("wasm-bindgen-cli", "wasm-bindgen", bindgen, &[])?;
            let standard_library = standard_library.join().map_err(|_| "the set-up panicked")??;
            Ok(Self { wasm_pack, wasm_bindgen, standard_library })
        })
    }

    /// Writes the modules, their glue their types and the catalogue to `www/wasm/`.
    pub fn build(&self) -> Outcome {
        let stamp = root().join("www/wasm/.built");
        let sources = ["Cargo.toml", "Cargo.lock", "package-lock.json", "crates"];
        let edited = sources.iter().filter_map(|source| last_change(root().join(source))).max();
        if last_change(stamp.clone()) > edited {
            return Ok(());
        }
        say("Building the WebAssembly");
        // wasm-pack looks for wasm-bindgen and wasm-opt on the PATH before it downloads them.
        let ours = [self.wasm_bindgen.with_file_name(""), node::tools_folder()];
        let theirs = env::var_os("PATH").unwrap_or_default();
        let path = env::join_paths(ours.into_iter().chain(env::split_paths(&theirs)));
        let path = path.map_err(|error| error.to_string())?;
        for (folder, name, features) in MODULES {
            // wasm-pack optimizes every module in its output folder, so each gets its own.
            let packed = root().join("target/wasm/packed").join(name);
            let mut build = command(&self.wasm_pack);
            build
                .args(["--log-level", "error", "build", folder, "--release"])
                .args(["--mode", "force", "--target", "web", "--no-pack", "--no-gitignore"])
                .args(["--out-name", name, "--out-dir"])
                .arg(&packed)
                .args(["--", "--features", features])
                .env("PATH", &path)
                // Its own folder, since it may be built by another compiler than the native code.
                .env("CARGO_TARGET_DIR", root().join("target/wasm"))
                .env("CARGO_ENCODED_RUSTFLAGS", compiler_flags());
            self.standard_library.configure(&mut build);
            run(&mut build)?;
            copy_files(&packed, &root().join("www/wasm")).map_err(|error| error.to_string())?;
        }
        run(command("node").args(["--input-type=module", "--eval", WRITE_CATALOGUE]))?;
        fs::write(stamp, "").map_err(|error| error.to_string())
    }
}

fn copy_files(from: &Path, to: &Path) -> io::Result<()> {
    fs::create_dir_all(to)?;
    for file in fs::read_dir(from)? {
        let file = file?;
        fs::copy(file.path(), to.join(file.file_name()))?;
    }
    Ok(())
}

fn compiler_flags() -> String {
    // Panic messages name source files, and a published site should not name the builder's folders.
    let folders = env::home_dir().into_iter().chain([root()]);
    let flags = folders.map(|folder| format!("--remap-path-prefix={}=", folder.display()));
    flags.chain(["-Ctarget-feature=+simd128".into()]).collect::<Vec<_>>().join("\x1f")
}

fn last_change(path: PathBuf) -> Option<SystemTime> {
    let entries = fs::read_dir(&path).into_iter().flatten().flatten();
    let own = fs::metadata(&path).and_then(|metadata| metadata.modified()).ok();
    entries.filter_map(|entry| last_change(entry.path())).chain(own).max()
}

fn locked_version<'a>(lock: &'a str, package: &str) -> Option<&'a str> {
    let mut lines = lock.lines().skip_while(|line| *line != format!("name = \"{package}\""));
    lines.nth(1)?.strip_prefix("version = \"")?.strip_suffix('"')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_the_version_of_exactly_that_package() {
        let lock =
            "name = \"a-b\"\r\nversion = \"1.0.0\"\r\n\r\nname = \"a\"\r\nversion = \"0.2.3\"\r\n";
        assert_eq!(locked_version(lock, "a"), Some("0.2.3"));
        assert_eq!(locked_version(lock, "b"), None);
    }
}
