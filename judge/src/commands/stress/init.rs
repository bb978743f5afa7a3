//! `cargo judge stress --init`: adds an example generator and brute force to a problem.
//!
//! Cargo would name these binaries `gen` and `brute` in every problem, and would then warn that
//! their output files collide. So each new binary gets a manifest entry with a unique name.

use super::helper::{Role, BRUTE_FORCE, GENERATOR};
use crate::cargo::{Metadata, Package};
use crate::failure::{Failure, Result};
use crate::files;
use crate::rustc::Edition;
use crate::workspace::{Problem, Workspace};

const ROLES: [Role; 2] = [GENERATOR, BRUTE_FORCE];

pub fn run(workspace: &Workspace, problem: &Problem) -> Result {
    // Read the metadata first, because cargo would report the new files as binaries.
    let (metadata, name) = (Metadata::of(workspace)?, &problem.name);
    // Create the files first, so that the manifest never lists a file that does not exist.
    let file = |role: &Role| problem.folder.join(role.source());
    let (kept, created): (Vec<&Role>, Vec<&Role>) = ROLES.iter().partition(|it| file(it).exists());
    let result = created.iter().try_for_each(|it| files::write_atomically(&file(it), it.template));
    if let Err(failure) = result.and_then(|()| update_manifest(workspace, problem, &metadata)) {
        for role in created {
            let _ = std::fs::remove_file(file(role));
        }
        return Err(failure);
    }
    for role in kept {
        say!("kept problems/{name}/{}, which already exists", role.source());
    }
    for role in created {
        say!("created problems/{name}/{}", role.source());
    }
    say!(
        "Adapt both files to your problem: gen.rs prints a random input, and brute.rs solves it in \
         the simplest way.\nThen run: cargo judge stress {name}"
    );
    Ok(())
}

/// Adds the settings that the new binaries need to the problem's `Cargo.toml`, and changes no
/// existing line. If cargo rejects the new manifest, the old manifest is restored.
fn update_manifest(workspace: &Workspace, problem: &Problem, metadata: &Metadata) -> Result {
    let package = metadata.package_in(&problem.folder)?;
    let old = String::from_utf8_lossy(&files::read(&package.manifest)?).into_owned();
    let (keys, tables) = (package_keys(package, &old), binary_tables(metadata, package));
    if keys.is_empty() && tables.is_empty() {
        return Ok(());
    }
    if let Some(new) = with_lines(&old, &keys, &tables) {
        files::write_atomically(&package.manifest, new)?;
        if Metadata::of(workspace).is_ok() {
            say!("updated problems/{}/Cargo.toml", problem.name);
            return Ok(());
        }
        files::write_atomically(&package.manifest, old)?;
    }
    Err(Failure::Error(format!(
        "cannot update problems/{}/Cargo.toml automatically. Add these settings yourself, and \
         then run this command again:\n[package]\n{keys}{tables}",
        problem.name
    )))
}

/// The lines that `[package]` needs so that `cargo run` still runs the solution.
fn package_keys(package: &Package, manifest: &str) -> String {
    let mut keys = String::new();
    if let Some(main) = package.binary_at("src/main.rs").filter(|_| !package.has_default_run) {
        keys += &format!("default-run = \"{}\"\n", main.name);
    }
    // In edition 2015, the first `[[bin]]` table stops cargo from finding `src/main.rs` by itself.
    let lists_binaries =
        manifest.lines().any(|line| starts_with(line, "[[bin]]") || starts_with(line, "autobins="));
    if package.edition == Edition::OF_2015 && !lists_binaries {
        keys += "autobins = true\n";
    }
    keys
}

/// Returns the `[[bin]]` tables for `gen.rs` and `brute.rs`. If one of these files is already a
/// binary, it gets no table, so that it keeps its name.
fn binary_tables(metadata: &Metadata, package: &Package) -> String {
    let mut tables = String::new();
    for role in ROLES.iter().filter(|role| package.binary_at(&role.source()).is_none()) {
        let (mut name, mut copy) = (format!("{}-{}", package.name, role.name), 1);
        while metadata.owner_of_name(&name).is_some() {
            copy += 1;
            name = format!("{}-{}-{copy}", package.name, role.name);
        }
        tables += &format!("\n[[bin]]\nname = \"{name}\"\npath = \"{}\"\n", role.source());
    }
    tables
}

/// Inserts `keys` below the `[package]` header and appends `tables`, with the manifest's own line
/// endings. Returns `None` if there is no such header.
fn with_lines(manifest: &str, keys: &str, tables: &str) -> Option<String> {
    let line_end = if manifest.contains("\r\n") { "\r\n" } else { "\n" };
    let mut lines: Vec<String> = manifest.split_inclusive('\n').map(String::from).collect();
    let header = lines.iter().position(|line| starts_with(line, "[package]"))?;
    lines.insert(header + 1, keys.replace('\n', line_end));
    lines.push(tables.replace('\n', line_end));
    Some(lines.concat())
}

/// Whether a line of a manifest starts with this table header or key, apart from spaces and quotes.
/// So a mention of the setting in a comment or in a value does not count.
fn starts_with(line: &str, setting: &str) -> bool {
    line.replace([' ', '\t', '\u{feff}', '"', '\''], "").starts_with(setting)
}
