//! Adds example helpers to a problem, for `stress --init` and for `checker`.
//!
//! Cargo would give these binaries the same names in every problem, such as `gen`, and would then
//! warn that their output files collide. So each new binary gets a manifest entry with a unique
//! name.

use super::helper_file::HelperFile;
use crate::compile::{Edition, Metadata, Package, Project};
use crate::failure::{Failure, Result};
use crate::files::{self, Draft};
use crate::process::interrupt;
use crate::workspace::Problem;
use std::path::Path;

/// The manifest for the helpers of a problem that has only a C++ port.
const HELPERS_MANIFEST: &str = include_str!("../../template/helpers.toml");

/// Creates each of the `helpers` that has no file yet, and says what it has done. The settings that
/// `extra` returns are added to the manifest too.
pub fn add(
    project: &Project,
    problem: &Problem,
    helpers: &[HelperFile],
    extra: impl FnOnce(&Package) -> Result<Settings>,
) -> Result {
    // This metadata was read before the new files exist, so it does not list them as binaries.
    let (metadata, name) = (project.metadata()?, &problem.name);
    let is_package = problem.is_package();
    let planned = Package::planned(package_name(metadata, name), problem.manifest());
    let package = if is_package { metadata.package_in(&problem.folder)? } else { &planned };
    let manifest = match is_package {
        true => String::from_utf8_lossy(&files::read(&package.manifest)?).into_owned(),
        false => HELPERS_MANIFEST.replace("{name}", &package.name),
    };
    let extra = extra(package)?;
    let settings = Settings {
        keys: package_keys(package, &manifest) + &extra.keys,
        tables: extra.tables + &binary_tables(metadata, package, helpers),
    };

    let file = |helper: &HelperFile| problem.folder.join(helper.source());
    let (kept, created): (Vec<&HelperFile>, Vec<&HelperFile>) =
        helpers.iter().partition(|it| file(it).exists());
    interrupt::postponed(|| -> Result {
        let mut draft = Draft::default();
        if !is_package {
            draft.file(&package.manifest, &manifest)?;
        }
        // Create the files first, so that the manifest never lists a file that does not exist.
        created.iter().try_for_each(|it| draft.file(&file(it), it.template))?;
        update_manifest(&project.workspace.root, problem, &manifest, &settings)?;
        draft.keep();
        Ok(())
    })?;

    if !settings.is_empty() {
        say!("{} problems/{name}/Cargo.toml", if is_package { "updated" } else { "created" });
    }
    for helper in kept {
        say!("kept problems/{name}/{}, which already exists", helper.source());
    }
    for helper in created {
        say!("created problems/{name}/{}", helper.source());
    }
    Ok(())
}

/// The lines to add to a manifest.
#[derive(Default)]
pub struct Settings {
    /// The lines for the `[package]` table.
    pub keys: String,
    /// The tables for the end of the file.
    pub tables: String,
}

impl Settings {
    fn is_empty(&self) -> bool {
        self.keys.is_empty() && self.tables.is_empty()
    }
}

/// Adds the settings to the problem's `Cargo.toml`, and changes no existing line. If cargo rejects
/// the new manifest, the `old` manifest is restored.
fn update_manifest(root: &Path, problem: &Problem, old: &str, settings: &Settings) -> Result {
    if settings.is_empty() {
        return Ok(());
    }
    let Settings { keys, tables } = settings;
    let file = problem.manifest();
    if let Some(new) = with_lines(old, keys, tables) {
        files::write_atomically(&file, new)?;
        if Metadata::read(root).is_ok() {
            return Ok(());
        }
        files::write_atomically(&file, old)?;
    }
    Err(Failure::Error(format!(
        "cannot update problems/{}/Cargo.toml automatically. Add these settings yourself, and \
         then run this command again. If a header that starts with `[package` is already in the \
         file, add its keys to the existing table, and do not repeat the header:\n\
         [package]\n{keys}{tables}",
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

/// Returns the `[[bin]]` tables for the helpers. If a helper's file is already a binary, it
/// gets no table, so that it keeps its name.
fn binary_tables(metadata: &Metadata, package: &Package, helpers: &[HelperFile]) -> String {
    let mut tables = String::new();
    for helper in helpers.iter().filter(|helper| package.binary_at(&helper.source()).is_none()) {
        let name = free_name(metadata, &format!("{}-{}", package.name, helper.name));
        tables += &format!("\n[[bin]]\nname = \"{name}\"\npath = \"{}\"\n", helper.source());
    }
    tables
}

/// A folder's name may start with a digit or contain any character, but a package's name may not.
fn package_name(metadata: &Metadata, folder_name: &str) -> String {
    let name = folder_name.replace(|symbol: char| !symbol.is_ascii_alphanumeric(), "-");
    free_name(metadata, &format!("helpers-of-{name}"))
}

/// Returns `wanted`, with a number at its end if a package or a binary already has that name.
fn free_name(metadata: &Metadata, wanted: &str) -> String {
    let (mut name, mut copy) = (wanted.to_string(), 1);
    while metadata.owner_of_name(&name).is_some() {
        copy += 1;
        name = format!("{wanted}-{copy}");
    }
    name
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
