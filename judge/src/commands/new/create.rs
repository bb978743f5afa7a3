//! Writes the files of a new problem, and tells the user what was written.
//!
//! Nothing is printed until all the files exist, because a closed stdout ends the program.

use super::message::{Page, Sample};
use crate::compile::{cargo, judges, Edition};
use crate::failure::Result;
use crate::files::Draft;
use crate::judging::cases::{self, TakenNames};
use crate::judging::limits::{PAGE_LINK, PAGE_TITLE};
use crate::process::interrupt;
use crate::workspace::{Problem, Version};

const MANIFEST: &str = include_str!("../../../template/manifest.toml");

#[derive(Clone, Copy)]
pub enum Template {
    Plain,
    Fast,
    Cpp,
}

impl Template {
    fn source(self) -> &'static str {
        match self {
            Template::Plain => include_str!("../../../template/plain.rs"),
            Template::Fast => include_str!("../../../template/main.rs"),
            Template::Cpp => include_str!("../../../template/main.cpp"),
        }
    }

    /// The source without the comment at its top, which describes the example.
    fn code(self) -> String {
        self.source().split_inclusive('\n').skip_while(|line| line.starts_with("//")).collect()
    }

    fn version(self) -> Version {
        match self {
            Template::Plain | Template::Fast => Version::Main,
            Template::Cpp => Version::Cpp,
        }
    }
}

/// A sample, with the name that its files will have.
struct NewCase<'a> {
    name: String,
    sample: &'a Sample,
}

/// Creates the example solution. Also creates the example's sample, unless the problem already has
/// cases.
pub fn example(problem: &Problem, template: Template) -> Result {
    let sample = Sample { input: "ababa\naba\n".into(), output: "2\n".into() };
    let case = NewCase { name: "sample".into(), sample: &sample };
    let has_cases = !cases::list(&problem.testdata)?.cases.is_empty();
    let is_taken = TakenNames::of(&problem.testdata)?.contains(&case.name);
    let cases = if has_cases || is_taken { Vec::new() } else { vec![case] };
    write(problem, template, &template.source().replace("{name}", &problem.name), &cases)?;
    list_files(problem, template, &cases);
    say!("Replace the example with your solution and the problem's sample.");
    Ok(())
}

/// Creates the example solution with the page's title, link, limits and samples.
pub fn from_page(problem: &Problem, template: Template, page: &Page) -> Result {
    let taken = TakenNames::of(&problem.testdata)?;
    let mut free_names =
        (1..).map(|number| format!("sample-{number}")).filter(|name| !taken.contains(name));
    let named = page.samples.iter().zip(&mut free_names);
    let cases: Vec<NewCase> = named.map(|(sample, name)| NewCase { name, sample }).collect();
    write(problem, template, &(comment(page, template) + &template.code()), &cases)?;

    say!("Title: {}", page.title);
    say!("Limits: {}", limits(page).as_deref().unwrap_or("none"));
    say!("Samples: {}", page.samples.len());
    list_files(problem, template, &cases);
    warn_about(page);
    if page.samples.is_empty() {
        let name = free_names.next().unwrap_or_default();
        say!(
            "The page has no samples. Add one as testdata/{}/{name}.in and {name}.out.",
            problem.name
        );
    }
    say!("Replace the example with your solution.");
    Ok(())
}

fn comment(page: &Page, template: Template) -> String {
    let mark = if template.version() == Version::Cpp { "//" } else { "//!" };
    let mut comment =
        format!("{mark} {PAGE_TITLE} {}\n{mark} {PAGE_LINK} {}\n", page.title, page.link);
    if let Some(limits) = limits(page) {
        comment += &format!("{mark} Limits: {limits}\n");
    }
    comment
}

/// The page's limits in our own form, such as `2000 ms, 256 MB`.
fn limits(page: &Page) -> Option<String> {
    let time = page.millis.map(|millis| format!("{millis} ms"));
    let memory = page.megabytes.map(|megabytes| format!("{megabytes} MB"));
    match (time, memory) {
        (Some(time), Some(memory)) => Some(format!("{time}, {memory}")),
        (time, memory) => time.or(memory),
    }
}

fn warn_about(page: &Page) {
    if page.millis.is_none() {
        eprintln!("warning: the page has no usable time limit, so the default applies");
    }
    if page.megabytes.is_none() {
        eprintln!("warning: the page has no usable memory limit, so the default applies");
    }
    let scope = "`cargo judge` judges only stdin and stdout";
    if page.is_interactive {
        eprintln!("warning: this problem is interactive, but {scope}, with a fixed input");
    }
    if page.uses_files {
        eprintln!("warning: this problem reads or writes files, but {scope}");
    }
}

/// Creates the complete problem, or nothing if a file cannot be created.
fn write(problem: &Problem, template: Template, source: &str, cases: &[NewCase]) -> Result {
    let version = template.version();
    let manifest = (version == Version::Main).then(|| manifest(problem)).transpose()?;
    interrupt::postponed(|| {
        let mut draft = Draft::default();
        // Create the manifest first, because a `src` folder without a manifest breaks every cargo
        // command.
        if let Some(manifest) = manifest {
            draft.file(&problem.manifest(), manifest)?;
        }
        draft.file(&version.path(problem), source)?;
        draft.folder(&problem.testdata)?;
        for NewCase { name, sample } in cases {
            draft.file(&problem.testdata.join(format!("{name}.in")), &sample.input)?;
            draft.file(&problem.testdata.join(format!("{name}.out")), &sample.output)?;
        }
        draft.keep();
        Ok(())
    })
}

/// The manifest has the judge's edition, so that the user's editor and `cargo run` agree with the
/// judge.
fn manifest(problem: &Problem) -> Result<String> {
    let wanted = judges::of(&problem.name).map_or(Edition::OF_2021, |judge| judge.editions[0]);
    let edition = cargo::nearest_edition(wanted)?.to_string();
    Ok(MANIFEST.replace("{name}", &problem.name).replace("{edition}", &edition))
}

fn list_files(problem: &Problem, template: Template, cases: &[NewCase]) {
    say!("created problems/{}/{}", problem.name, template.version().file());
    for NewCase { name, .. } in cases {
        say!("created testdata/{}/{name}.in and {name}.out", problem.name);
    }
}
