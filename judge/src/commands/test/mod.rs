//! `cargo judge test`, which is also `./run_tests.sh`.

use super::args::Args;
use super::command::Command;
use crate::bundle::{self, Form};
use crate::compile;
use crate::failure::{Context, Failure, Result};
use crate::judging::cases::{self, Case};
use crate::judging::compare::Comparison;
use crate::judging::limits;
use crate::judging::verdict::{self, Verdict};
use crate::process::{Limits, MIB};
use crate::workspace::{Problem, Workspace};
use std::path::{Path, PathBuf};

pub const COMMAND: Command = Command {
    name: "test",
    usage: "[PROBLEM...] [--cases DIR] [--exact] [--bundles] [--all] [--program FILE]",
    help: "Gives each case a verdict: AC, WA, TLE, MLE or RE. Also run as ./run_tests.sh.
--cases DIR     take the cases from DIR instead of testdata/PROBLEM
--exact         compare bytes, not as Luogu does
--bundles       judge the files to paste as well
--all           --bundles, after `cargo test`
--program FILE  judge this executable instead of building the problem",
    run,
};

struct Tester {
    workspace: Workspace,
    folder: Option<PathBuf>,
    program: Option<PathBuf>,
    comparison: Comparison,
    bundles: bool,
    passed: usize,
    failed: usize,
}

fn run(mut args: Args) -> Result {
    let all = args.flag("--all");
    let mut tester = Tester {
        workspace: Workspace::find()?,
        folder: args.value("--cases")?.map(PathBuf::from),
        program: args.value("--program")?.map(|file| Path::new(".").join(file)),
        comparison: if args.flag("--exact") { Comparison::Exact } else { Comparison::Luogu },
        bundles: args.flag("--bundles") || all,
        passed: 0,
        failed: 0,
    };
    let mut names = args.words()?;
    if names.is_empty() {
        if tester.folder.is_some() || tester.program.is_some() {
            return Err(Failure::Usage("--cases and --program need a problem".into()));
        }
        names = tester.workspace.names()?;
    }
    let problems = names.iter().map(|name| tester.workspace.problem(name));
    let problems = problems.collect::<Result<Vec<Problem>>>()?;
    if let Some(folder) = tester.folder.as_ref().filter(|folder| !folder.is_dir()) {
        return Err(Failure::Usage(format!("{} is not a folder", folder.display())));
    }

    if all {
        let mut cargo = tester.workspace.cargo();
        let passed =
            cargo.args(["test", "--workspace", "--quiet"]).status().about("cargo")?.success();
        say!("cargo test: {}", if passed { "passed" } else { "FAILED" });
        tester.count(passed);
    }
    for problem in &problems {
        if let Err(failure) = tester.problem(problem) {
            failure.report();
            tester.count(false);
        }
    }
    say!("{} passed, {} failed", tester.passed, tester.failed);
    (tester.failed == 0).then_some(()).ok_or(Failure::Reported)
}

impl Tester {
    fn problem(&mut self, problem: &Problem) -> Result {
        let folder = self.folder.as_ref().unwrap_or(&problem.testdata);
        let (cases, limits) = (cases::list(folder)?, limits::of(problem)?);
        if cases.is_empty() {
            return Err(Failure::Error(format!("no cases (NAME.in) in {}", folder.display())));
        }
        let binary =
            self.program.clone().map_or_else(|| self.workspace.build(&problem.folder), Ok)?;
        if self.program.is_none() {
            bundle::warn(problem)?;
        }
        say!("{} ({:?}, {} MiB)", problem.name, limits.time, limits.memory_bytes / MIB);
        self.judge(&binary, &cases, limits)?;
        if !self.bundles {
            return Ok(());
        }
        for form in Form::of(problem) {
            let title = format!("{}, {form}", problem.name);
            let compiler = if form == Form::Cpp { compile::CPP98 } else { compile::RUST };
            if !compiler.is_installed() {
                say!("SKIP {title}: {} is not installed", compiler.program);
                continue;
            }
            say!("{title}");
            let executable = compiler.compile(&form.source(&self.workspace, problem)?)?;
            self.judge(&executable.path, &cases, limits)?;
        }
        Ok(())
    }

    fn judge(&mut self, program: &Path, cases: &[Case], limits: Limits) -> Result {
        for Case { name, input, answer } in cases {
            if let Some(answer) = answer {
                let answer = cases::read_answer(answer)?;
                let judgement = verdict::judge(program, input, &answer, limits, self.comparison)?;
                judgement.print(name);
                self.count(judgement.verdict == Verdict::Accepted);
            } else {
                say!("  FAIL {name}: the answer file, {name}.out or {name}.ans, is missing");
                self.count(false);
            }
        }
        Ok(())
    }

    fn count(&mut self, passed: bool) {
        *(if passed { &mut self.passed } else { &mut self.failed }) += 1;
    }
}
