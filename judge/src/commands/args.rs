//! Parses the command line. A command first removes each option that it knows, and then takes the
//! remaining words as its arguments.

use crate::failure::{Failure, Result};

pub struct Args(pub Vec<String>);

impl Args {
    pub fn from_env() -> Result<Self> {
        let not_unicode = |arg| {
            Failure::Usage(format!(
                "the argument {arg:?} is not valid Unicode; if it is a file, rename the file"
            ))
        };
        let args = std::env::args_os().skip(1).map(|arg| arg.into_string().map_err(not_unicode));
        args.collect::<Result<_>>().map(Args)
    }

    pub fn command(&mut self) -> Option<String> {
        (!self.0.first()?.starts_with('-')).then(|| self.0.remove(0))
    }

    pub fn flag(&mut self, name: &str) -> bool {
        let index = self.options().position(|arg| arg == name);
        index.map(|index| self.0.remove(index)).is_some()
    }

    /// Removes an option that is written as `NAME VALUE` or `NAME=VALUE`, and returns its value.
    pub fn value(&mut self, name: &str) -> Result<Option<String>> {
        let index = self.options().position(|arg| arg.split('=').next() == Some(name));
        let take = |index| match self.0.remove(index).split_once('=') {
            Some((_, value)) => Ok(value.to_string()),
            None if index < self.0.len() => Ok(self.0.remove(index)),
            None => Err(Failure::Usage(format!("{name} needs a value; see --help"))),
        };
        index.map(take).transpose()
    }

    pub fn positive(&mut self, name: &str, default: usize) -> Result<usize> {
        self.value(name)?.map_or(Ok(default), |value| {
            let number = value.parse().ok().filter(|&number| number > 0);
            number.ok_or(Failure::Usage(format!(
                "{name} needs a positive whole number, not `{value}`"
            )))
        })
    }

    pub fn words(mut self) -> Result<Vec<String>> {
        if let Some(option) = self.options().find(|arg| arg.starts_with('-')) {
            return Err(Failure::Usage(format!("unexpected option `{option}`; see --help")));
        }
        if let Some(index) = self.0.iter().position(|arg| arg == "--") {
            self.0.remove(index);
        }
        Ok(self.0)
    }

    pub fn exactly<const N: usize>(self, expected: &str) -> Result<[String; N]> {
        let wrong = |_| Failure::Usage(format!("expected {expected}; see --help"));
        self.words()?.try_into().map_err(wrong)
    }

    fn options(&self) -> impl Iterator<Item = &String> {
        self.0.iter().take_while(|arg| *arg != "--")
    }
}
