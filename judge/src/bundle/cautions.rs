//! Ways to lose or reorder output that the library cannot prevent.

use super::code::Code;
use super::{modules, paths};
use crate::failure::Result;
use crate::workspace::Problem;

struct Caution {
    /// Any of these tokens calls for it.
    signs: &'static [&'static str],
    text: &'static str,
}

const CAUTIONS: [Caution; 2] = [
    Caution {
        signs: &["println !", "print !"],
        text: "`println!` and `print!` overtake what waits in the Output's buffer; \
               use `writeln!(output, ..)` and `write!(output, ..)`",
    },
    Caution {
        signs: &["exit (", "quit (", "abort ("],
        text: "`process::exit` and its like drop what waits in the Output's buffer; \
               `return Ok(())`, or call `output.flush()` just before",
    },
];

pub fn warn(problem: &Problem) -> Result {
    let source = modules::load(&problem.main_rs())?;
    let code = Code::new(&source);
    if !paths::uses_shared(&code) || !has_output(&code) {
        return Ok(());
    }
    for Caution { signs, text } in CAUTIONS {
        let is_sign = |&index: &usize| signs.iter().any(|sign| code.has(index, sign));
        let is_own = |&index: &usize| code.contains(&format!("fn {}", code.text(index)));
        let mut places = code.all().filter(is_sign).filter(|index| !is_own(index));
        if places.any(|index| !code.is_after_dot(index) && !follows_flush(&code, index)) {
            eprintln!("warning: {}: {text}", problem.name);
        }
    }
    Ok(())
}

/// False if the solution takes `|input, _|` and makes no `Output` of its own.
fn has_output(code: &Code) -> bool {
    let is_runner = |&index: &usize| code.has(index, "run (") || code.has(index, "run_cases (");
    let ignores_output = |index| {
        let comma = code.find(index..code.after(index + 1), ",");
        comma.map_or(false, |at| code.text(at + 1).starts_with('_') && code.has(at + 2, "|"))
    };
    code.contains("Output") || code.all().filter(is_runner).any(|index| !ignores_output(index))
}

fn follows_flush(code: &Code, mut index: usize) -> bool {
    while code.before(index, 1) == "::" {
        index = index.saturating_sub(2);
    }
    index >= 4 && code.has(index - 4, "flush ( ) ;")
}
