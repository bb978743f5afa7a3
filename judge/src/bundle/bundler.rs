//! The one path from a version of a solution to a program: it makes the file to submit, and
//! compiles that file as its judge does. `test`, `run`, `stress` and `bundle` all use this path.

use super::assembly::Bundle;
use super::causes::Rejection;
use super::mixed_io;
use super::modules::{self, LoadError};
use super::size;
use super::sources::Sources;
use crate::compile::judges::{self, Judge};
use crate::compile::{Build, CppCompiler, Profile, Project, RustCompiler, Shelf};
use crate::diagnostics;
use crate::failure::{Failure, Result};
use crate::files;
use crate::judging::limits::Stated;
use crate::process::Executable;
use crate::text::Text;
use crate::workspace::{Problem, Version};

#[derive(Clone, Copy)]
pub struct Bundler<'a> {
    pub project: &'a Project,
    pub problem: &'a Problem,
    pub limits: &'a Stated,
    pub profile: Profile,
}

/// A file to submit that its judge's settings accept, and the program that it compiles to.
pub struct Submission<Compiler> {
    pub source: Text,
    pub executable: Executable,
    pub compiler: Compiler,
}

impl Bundler<'_> {
    pub fn judge(&self) -> Option<&'static Judge> {
        judges::of(&self.problem.name)
    }

    /// Bundles a Rust version with the pruned library. If that does not compile, it tries the whole
    /// library.
    pub fn rust(&self, version: Version) -> Result<Submission<RustCompiler>> {
        // Finding the compiler mostly waits for other programs, so we load the sources meanwhile.
        let (compiler, loaded) = std::thread::scope(|scope| {
            let loaded = scope.spawn(|| Sources::load(self.project, &version.path(self.problem)));
            (
                self.rust_compiler(version.file()),
                loaded.join().expect("loading the sources panicked"),
            )
        });
        let compiler = compiler?;
        let build = |source: &Text| compiler.build(&self.shelf(version), source);
        let sources = match loaded {
            Ok(sources) => sources,
            Err(LoadError::Failed(failure)) => return Err(failure),
            Err(LoadError::Unbalanced(file)) => {
                let summary = self.does_not_build(version, &compiler);
                return Err(Failure::Rejected { messages: build(&file)?.messages, summary });
            }
        };
        let pruned = Bundle::pruned(&sources)?;
        let mut source = pruned.within_size_limit();
        let mut built = build(&source)?;
        if built.executable.is_none() {
            // The errors come from the whole library before it is minified. So they quote readable
            // lines, and they can suggest the item that the user meant.
            let whole = Bundle::whole(&sources)?;
            let written = whole.as_written();
            let Build { executable, messages } = build(&written)?;
            if executable.is_none() {
                let notes = self.explain(version, &sources, &written, &messages)?;
                let summary = format!("{}\n{notes}", self.does_not_build(version, &compiler));
                return Err(Failure::Rejected { messages, summary });
            }
            eprintln!(
                "note: the bundle contains the whole library, because it did not compile without \
                 the items that seemed unused: {}",
                built.messages.lines().find(|line| line.starts_with("error")).unwrap_or_default()
            );
            source = whole.within_size_limit();
            built = build(&source)?;
        }
        let submission = self.finish(version, source, built, compiler)?;
        mixed_io::check(&pruned.as_written(), &submission.compiler).map(|()| submission)
    }

    /// Makes the check in `mixed_io.rs` for a `file` of the package that cargo builds. A program
    /// that cannot be bundled passes.
    pub fn check_input_and_output(&self, file: &str) -> Result {
        match Bundle::of_file(self.project, &self.problem.folder.join(file)) {
            Some(bundle) => mixed_io::check(&bundle.as_written(), &self.rust_compiler(file)?),
            None => Ok(()),
        }
    }

    pub fn port(&self) -> Result<Submission<CppCompiler>> {
        let compiler = CppCompiler::find().ok_or(Failure::Error(
            "the C++ port needs g++; install it, and put it on your PATH".into(),
        ))?;
        let mut compiler = compiler.for_a_port(self.profile);
        if judges::without_rust(&self.problem.name).is_some() {
            compiler = compiler.like_poj(&self.project.workspace)?;
        }
        let path = Version::Cpp.path(self.problem);
        let source = modules::read(&path)?;
        let mut built = compiler.build(&self.shelf(Version::Cpp), &source)?;
        let own_name = format!("{}:", files::relative(&path).display());
        built.messages = built.messages.replace("main.cpp:", &own_name);
        self.finish(Version::Cpp, source, built, compiler)
    }

    fn rust_compiler(&self, file: &str) -> Result<RustCompiler> {
        let package = self.project.metadata()?.package_in(&self.problem.folder)?;
        let compiler = self.project.compilers.like(self.judge(), package.edition_of(file))?;
        Ok(match self.profile {
            Profile::Release => compiler,
            Profile::Checked => compiler.with("-C debug-assertions"),
        })
    }

    fn shelf(&self, version: Version) -> Shelf<'_> {
        let name = format!("{}/{}", self.problem.name, version.file_name());
        Shelf::named(&self.project.workspace, &name)
    }

    /// Prints the warnings. Fails if the judge would reject the file.
    fn finish<Compiler: ToString>(
        &self,
        version: Version,
        source: Text,
        built: Build,
        compiler: Compiler,
    ) -> Result<Submission<Compiler>> {
        let Build { executable, messages } = built;
        let executable = executable.ok_or_else(|| Failure::Rejected {
            messages: messages.clone(),
            summary: self.does_not_build(version, &compiler),
        })?;
        diagnostics::show(&messages);
        size::check(self.judge(), self.limits.source_bytes, &source)?;
        Ok(Submission { source, executable, compiler })
    }

    fn does_not_build(&self, version: Version, compiler: &impl ToString) -> String {
        let path = version.path(self.problem);
        let judge = self.judge().filter(|_| version != Version::Cpp);
        format!(
            "{} does not build with {}`{}`",
            files::relative(&path).display(),
            judge.map_or(String::new(), |judge| format!("{}'s settings, ", judge.name)),
            compiler.to_string()
        )
    }

    /// Saves a copy of the rejected `bundle`. Returns notes with the known causes and that path.
    fn explain(
        &self,
        version: Version,
        sources: &Sources,
        bundle: &str,
        errors: &str,
    ) -> Result<String> {
        let folder = self.project.workspace.target.join("rejected").join(&self.problem.name);
        let kept = folder.join(version.file_name());
        files::write_with_folders(&kept, bundle)?;
        let dependencies = &self.project.metadata()?.other_crates(&self.problem.folder);
        let solution = &sources.solution;
        let notes =
            Rejection { problem: self.problem, dependencies, solution, bundle, errors }.notes();
        Ok(format!(
            "{notes}note: the rejected bundle is saved as {}",
            files::relative(&kept).display()
        ))
    }
}
