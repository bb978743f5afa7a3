//! Writes the files of a new problem, and tells the user what was written.

use super::message::{Page, Sample};
use crate::failure::Result;
use crate::files;
use crate::judging::cases;
use crate::judging::limits::{PAGE_LINK, PAGE_TITLE};
use crate::workspace::Problem;

const MANIFEST: &str = include_str!("../../../template/manifest.toml");

#[derive(Clone, Copy)]
pub enum Template {
    Plain,
    Fast,
}

impl Template {
    fn source(self) -> &'static str {
        match self {
            Template::Plain => include_str!("../../../template/plain.rs"),
            Template::Fast => include_str!("../../../template/main.rs"),
        }
    }

    /// The source without the comment at its top, which describes the example.
    fn code(self) -> String {
        self.source().split_inclusive('\n').skip_while(|line| line.starts_with("//!")).collect()
    }
}

/// Creates the example solution. Also creates the example's sample, unless the problem already has
/// cases.
pub fn example(problem: &Problem, template: Template) -> Result {
    package(problem, &template.source().replace("{name}", &problem.name))?;
    let has_cases = !cases::list(&problem.testdata)?.cases.is_empty();
    if !has_cases && !cases::is_taken(&problem.testdata, "sample") {
        case(problem, "sample", &Sample { input: "ababa\naba\n".into(), output: "2\n".into() })?;
    }
    say!("Replace the example with your solution and the problem's sample.");
    Ok(())
}

/// Creates the example solution with the page's title, link, limits and samples.
pub fn from_page(problem: &Problem, template: Template, page: &Page) -> Result {
    say!("Title: {}", page.title);
    say!("Limits: {}", limits(page).as_deref().unwrap_or("none"));
    say!("Samples: {}", page.samples.len());
    package(problem, &(comment(page) + &template.code()))?;
    let mut number = 1;
    for sample in &page.samples {
        number = first_free_number(problem, number);
        case(problem, &format!("sample-{number}"), sample)?;
    }
    warn_about(page);
    if page.samples.is_empty() {
        files::create_folder(&problem.testdata)?;
        let number = first_free_number(problem, 1);
        say!(
            "The page has no samples. Add one as testdata/{}/sample-{number}.in and \
             sample-{number}.out.",
            problem.name
        );
    }
    say!("Replace the example with your solution.");
    Ok(())
}

fn first_free_number(problem: &Problem, mut number: usize) -> usize {
    while cases::is_taken(&problem.testdata, &format!("sample-{number}")) {
        number += 1;
    }
    number
}

fn comment(page: &Page) -> String {
    let mut comment = format!("{PAGE_TITLE} {}\n{PAGE_LINK} {}\n", page.title, page.link);
    if let Some(limits) = limits(page) {
        comment += &format!("//! Limits: {limits}\n");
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

fn package(problem: &Problem, main: &str) -> Result {
    // Create the manifest first, because a `src` folder without a manifest breaks every cargo
    // command.
    files::create(&problem.folder.join("Cargo.toml"), MANIFEST.replace("{name}", &problem.name))?;
    files::create(&problem.main_rs(), main)?;
    say!("created problems/{}/src/main.rs", problem.name);
    Ok(())
}

fn case(problem: &Problem, name: &str, sample: &Sample) -> Result {
    files::create(&problem.testdata.join(format!("{name}.in")), &sample.input)?;
    files::create(&problem.testdata.join(format!("{name}.out")), &sample.output)?;
    say!("created testdata/{}/{name}.in and {name}.out", problem.name);
    Ok(())
}
