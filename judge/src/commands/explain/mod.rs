//! `cargo judge explain`: prints the tables from `tables.rs`, and draws each step of a KMP search.

mod tables;

use super::{Args, Command};
use crate::failure::{Failure, Result};
use tables::Tables;

pub const COMMAND: Command = Command {
    name: "explain",
    usage: "[TEXT] PATTERN",
    help: "Prints the pattern's tables. With a TEXT, it also draws each step of the search.",
    run,
};

const TABLES_LEGEND: &str = "
A border is a prefix that is also a suffix, shorter than the whole.
fail[i] is the length of the longest border of the first i letters.
After a mismatch at a letter, next gives the pattern index to try, counted from 0.
The value -1 means that the search moves on to the next letter of the text.
nextval is like next, but skips indexes where the same letter would fail again.";

const SEARCH_LEGEND: &str = "
The search uses fail, and never moves backward in the text.
  = compared and equal    x compared and different    . known equal, not compared";

/// One placement of the pattern under the text.
struct Alignment {
    /// The number of text letters before the start of the pattern.
    shift: usize,
    /// The number of letters that are already known to match, and so are not compared again.
    known: usize,
    matched: usize,
}

fn run(args: Args) -> Result {
    let letters = |word: &String| word.chars().collect::<Vec<char>>();
    let (text, pattern) = match &args.words()?[..] {
        [pattern] => (None, letters(pattern)),
        [text, pattern] => (Some(letters(text)), letters(pattern)),
        _ => {
            let fault = "expected a pattern, or a text and a pattern; see --help";
            return Err(Failure::Usage(fault.into()));
        }
    };
    if pattern.is_empty() {
        return Err(Failure::Usage(
            "the pattern is empty; give a pattern with at least one letter".into(),
        ));
    }
    let Tables { fail, next, nextval } = Tables::of(&pattern);
    let last_position = text.as_ref().map_or(0, Vec::len).max(pattern.len());
    let grid = Grid(last_position.to_string().len().max(2) + 1);
    grid.row("position", 0, 1..=pattern.len());
    grid.row("pattern", 0, &pattern);
    grid.row("fail", 0, &fail[1..]);
    grid.row("next", 0, next);
    grid.row("nextval", 0, nextval);
    say!("{TABLES_LEGEND}");
    if let Some(text) = text {
        draw_search(&grid, &text, &pattern, &fail);
    }
    Ok(())
}

fn draw_search(grid: &Grid, text: &[char], pattern: &[char], fail: &[usize]) {
    say!("{SEARCH_LEGEND}");
    let length = pattern.len();
    let align = |shift: usize, known: usize| {
        let pairs = text.get(shift..shift + length)?.iter().zip(pattern).skip(known);
        Some(Alignment { shift, known, matched: known + pairs.take_while(|(a, b)| a == b).count() })
    };
    let slide = |last: &Alignment| {
        align(last.shift + (last.matched - fail[last.matched]).max(1), fail[last.matched])
    };
    let alignments: Vec<Alignment> = std::iter::successors(align(0, 0), slide).collect();
    for (index, alignment) in alignments.iter().enumerate() {
        let Alignment { shift, known, matched } = *alignment;
        say!("\nAlignment {}: the pattern starts at position {}", index + 1, shift + 1);
        grid.row("position", 0, 1..=text.len());
        grid.row("text", 0, text);
        grid.row("pattern", shift, pattern);
        let miss = if matched < length { "x" } else { "" };
        grid.row("", shift, (".".repeat(known) + &"=".repeat(matched - known) + miss).chars());
        narrate(alignment, text, pattern, fail[matched]);
    }
    let subject = if alignments.is_empty() { "The" } else { "After that slide the" };
    say!("\n{subject} pattern runs past the end of the text, so the search is over.\n");

    let matches = alignments.iter().filter(|alignment| alignment.matched == length);
    let starts: Vec<String> = matches.map(|alignment| (alignment.shift + 1).to_string()).collect();
    say!("Matches start at: {}", if starts.is_empty() { "none".into() } else { starts.join(", ") });
    let comparisons = |alignment: &Alignment| length.min(alignment.matched + 1) - alignment.known;
    let by_kmp: usize = alignments.iter().map(comparisons).sum();
    let naive: usize = (0..).map_while(|shift| align(shift, 0)).map(|at| comparisons(&at)).sum();
    say!("Comparisons: {by_kmp} for KMP, {naive} for naive search (which always slides by 1)");
}

fn narrate(alignment: &Alignment, text: &[char], pattern: &[char], border: usize) {
    let Alignment { shift, matched, .. } = *alignment;
    match pattern.get(matched) {
        None => say!("  The whole pattern matches, from position {}.", shift + 1),
        Some(wanted) => {
            let (position, found) = (shift + matched + 1, text[shift + matched]);
            say!("  Position {position} of the text is {found:?}, but the pattern has {wanted:?}.");
        }
    }
    let [part, kept] = [matched, border].map(|len| pattern[..len].iter().collect::<String>());
    if matched == 0 {
        say!("  Nothing matched, so slide by 1.");
    } else if border == 0 {
        say!("  The matched part {part:?} has no border (fail[{matched}] = 0), so no later");
        say!("  match can start inside it: slide by {matched}.");
    } else {
        let slide = matched - border;
        say!("  The matched part {part:?} starts and ends with {kept:?} (fail[{matched}] = {border}).");
        say!("  Slide by {matched} - {border} = {slide}, to put the first {kept:?} where the last one was.");
    }
}

/// Prints rows of cells. The field is the width of a cell in terminal columns.
struct Grid(usize);

impl Grid {
    fn row(&self, label: &str, indent: usize, cells: impl IntoIterator<Item = impl ToString>) {
        let mut line = format!("  {label:<8}{}", " ".repeat(indent * self.0));
        for cell in cells {
            let cell = cell.to_string().replace(char::is_whitespace, "\u{2423}");
            // CJK letters and emoji take two columns.
            let width = self.0 - cell.chars().filter(|&letter| letter >= '\u{2e80}').count();
            line += &format!("{cell:>width$}");
        }
        say!("{line}");
    }
}
