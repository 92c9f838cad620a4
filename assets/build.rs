//! Lists the data files, so that a new one is embedded just by being there.

use std::fmt::Write;
use std::path::PathBuf;
use std::{env, fs};

const FOLDERS: [&str; 6] = ["presets", "rooms", "grammar", "terrain", "biomes", "pieces"];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=.");
    let mut code = String::new();
    for folder in FOLDERS {
        let entries = fs::read_dir(folder).into_iter().flatten().flatten();
        let mut files: Vec<_> =
            entries.filter_map(|entry| entry.file_name().into_string().ok()).collect();
        files.sort();
        writeln!(code, "const {}: &[(&str, &str)] = &[", folder.to_uppercase())?;
        for file in &files {
            // Other extensions are an editor's backups or a system's litter.
            if let Some((name, "ron" | "txt")) = file.split_once('.') {
                let path = format!("/{folder}/{file}");
                let text = format!("include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {path:?}))");
                writeln!(code, "    ({name:?}, {text}),")?;
            }
        }
        writeln!(code, "];")?;
    }
    Ok(fs::write(PathBuf::from(env::var("OUT_DIR")?).join("data.rs"), code)?)
}
