//! The checkout and its problems.

use crate::failure::{Context, Failure, Result};
use crate::files;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub struct Workspace {
    pub root: PathBuf,
}

pub struct Problem {
    pub name: String,
    pub folder: PathBuf,
    pub testdata: PathBuf,
}

impl Problem {
    pub fn main_rs(&self) -> PathBuf {
        self.folder.join("src/main.rs")
    }
}

impl Workspace {
    /// The checkout that cargo ran us from, or else the one around the caller.
    pub fn find() -> Result<Self> {
        let start = match std::env::var_os("CARGO_MANIFEST_DIR") {
            Some(folder) => PathBuf::from(folder),
            None => std::env::current_dir().about("the current folder")?,
        };
        match start.ancestors().find(|folder| folder.join("shared/src/kmp.rs").is_file()) {
            Some(root) => Ok(Workspace { root: root.to_path_buf() }),
            None => Err(Failure::Usage("run this inside the checkout".into())),
        }
    }

    pub fn library(&self) -> PathBuf {
        self.root.join("shared/src/lib.rs")
    }

    /// Where a problem of this name lives, whether or not it exists.
    pub fn place(&self, name: &str) -> Problem {
        let under = |folder| self.root.join(folder).join(name);
        Problem { name: name.to_string(), folder: under("problems"), testdata: under("testdata") }
    }

    pub fn names(&self) -> Result<Vec<String>> {
        let folders = files::list(&self.root.join("problems"))?;
        let packages = folders.iter().filter(|folder| folder.join("Cargo.toml").is_file());
        let mut names: Vec<String> =
            packages.filter_map(|folder| Some(folder.file_name()?.to_str()?.into())).collect();
        names.sort();
        Ok(names)
    }

    /// Also takes `problems/NAME/`, as a shell completes it.
    pub fn problem(&self, name: &str) -> Result<Problem> {
        let (names, bare) =
            (self.names()?, name.trim_start_matches("problems/").trim_end_matches('/'));
        if names.iter().any(|known| known == bare) {
            return Ok(self.place(bare));
        }
        Err(Failure::Usage(format!("no problem `{name}`; there are:\n  {}", names.join("\n  "))))
    }

    pub fn cargo(&self) -> Command {
        let mut cargo = Command::new(std::env::var_os("CARGO").unwrap_or_else(|| "cargo".into()));
        cargo.current_dir(&self.root);
        cargo
    }

    /// Builds the release binary. Cargo says where it is, as the target folder can be moved.
    pub fn build(&self, package: &Path) -> Result<PathBuf> {
        let output = (self.cargo().stderr(Stdio::inherit()))
            .args(["build", "--quiet", "--release", "--message-format=json-render-diagnostics"])
            .arg("--manifest-path")
            .arg(package.join("Cargo.toml"))
            .output()
            .about("cargo")?;
        match executable(&String::from_utf8_lossy(&output.stdout)) {
            Some(path) if output.status.success() => Ok(path),
            _ => Err(Failure::Error(format!("{} does not build", package.display()))),
        }
    }
}

fn executable(messages: &str) -> Option<PathBuf> {
    let mut json = messages.rsplit_once("\"executable\":\"")?.1.chars();
    let mut path = String::new();
    loop {
        match json.next()? {
            '"' => return Some(path.into()),
            '\\' => path.push(json.next()?),
            letter => path.push(letter),
        }
    }
}
