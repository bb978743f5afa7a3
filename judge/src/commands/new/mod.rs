//! `cargo judge new`: creates a problem from the files in `judge/template/`.

use super::{Args, Command};
use crate::cargo::{self, Metadata};
use crate::failure::{Failure, Result};
use crate::files;
use crate::judging::cases;

pub const COMMAND: Command = Command {
    name: "new",
    usage: "NAME [--plain | --fast]",
    help:
        "Creates problems/NAME and testdata/NAME with a working example. It never overwrites a file.
--plain  Use only std and the snippets, so that the bundle is short. This is the default.
--fast   Use the fast input and output. The bundle is much longer.",
    run,
};

/// The names of our own packages, and the names that cargo does not allow for a binary.
const TAKEN: [&str; 7] =
    ["judge", "kmp-shared", "shared", "build", "deps", "examples", "incremental"];

const MANIFEST: &str = include_str!("../../../template/manifest.toml");
const FAST_MAIN: &str = include_str!("../../../template/main.rs");
const PLAIN_MAIN: &str = include_str!("../../../template/plain.rs");

fn run(mut args: Args) -> Result {
    let main = match (args.flag("--plain"), args.flag("--fast")) {
        (true, true) => return Err(Failure::Usage("use only one of --plain and --fast".into())),
        (_, false) => PLAIN_MAIN,
        (_, true) => FAST_MAIN,
    };
    let [name] = args.exactly("one name, such as luogu-p4391")?;
    let allowed = |symbol: char| symbol.is_ascii_alphanumeric() || symbol == '-' || symbol == '_';
    if !name.starts_with(|first: char| first.is_ascii_alphabetic()) || !name.chars().all(allowed) {
        let rule = "start with a letter, then use letters, digits, - and _";
        return Err(Failure::Usage(format!("`{name}` is not a valid name; {rule}")));
    }
    if TAKEN.contains(&name.as_str()) {
        return Err(Failure::Usage(format!("the name `{name}` is reserved; choose another name")));
    }
    let workspace = cargo::find_workspace()?;
    let problem = workspace.place(&name);
    let manifest = problem.folder.join("Cargo.toml");
    if manifest.exists() || problem.main_rs().exists() {
        return Err(Failure::Error(format!("problems/{name} already exists; choose another name")));
    }
    // Cargo does not allow two packages with the same name. The name may be in use even if the
    // folder is free, because renaming a problem's folder does not rename its package.
    if let Some(owner) = Metadata::of(&workspace)?.owner_of_name(&name) {
        let (owner, advice) =
            (owner.manifest.display(), "choose another name, or change the name in that file");
        return Err(Failure::Error(format!("the name `{name}` is taken by {owner}; {advice}")));
    }

    let fill = |template: &str| template.replace("{name}", &name);
    // Create the manifest first, because a `src` folder without a manifest breaks every cargo
    // command.
    files::create(&manifest, fill(MANIFEST))?;
    files::create(&problem.main_rs(), fill(main))?;
    say!("created problems/{name}/src/main.rs");
    let answer = problem.testdata.join("sample.out");
    if cases::list(&problem.testdata)?.cases.is_empty() && !answer.exists() {
        files::create(&problem.testdata.join("sample.in"), "ababa\naba\n")?;
        files::create(&answer, "2\n")?;
        say!("created testdata/{name}/sample.in and sample.out");
    }
    say!("Replace the example with your solution and the problem's sample.");
    say!("Then run: cargo judge test {name}");
    Ok(())
}
