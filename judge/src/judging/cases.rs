//! The cases in a folder: `NAME.in` with `NAME.out` or `NAME.ans`.

use crate::failure::Result;
use crate::files;
use std::path::{Path, PathBuf};

pub struct Case {
    pub name: String,
    pub input: PathBuf,
    pub answer: Option<PathBuf>,
}

/// In natural order: 2 before 10.
pub fn list(folder: &Path) -> Result<Vec<Case>> {
    let mut cases = Vec::new();
    for input in files::list(folder)? {
        let name = input.file_stem().unwrap_or_default().to_string_lossy().into_owned();
        // `._NAME.in` is what macOS adds to an archive.
        if input.extension() == Some("in".as_ref()) && !name.starts_with("._") {
            let answers = ["out", "ans"].map(|extension| input.with_extension(extension));
            let answer = answers.into_iter().find(|answer| answer.is_file());
            cases.push(Case { name, input, answer });
        }
    }
    cases.sort_by_cached_key(|case| (pad_numbers(&case.name), case.name.clone()));
    Ok(cases)
}

fn pad_numbers(name: &str) -> String {
    let is_letter = |symbol: char| !symbol.is_ascii_digit();
    let pad = |part: &str| match part.split_at(part.find(is_letter).unwrap_or(part.len())) {
        ("", letter) => letter.to_string(),
        (digits, letter) => format!("{digits:0>40}{letter}"),
    };
    name.split_inclusive(is_letter).map(pad).collect()
}

/// An answer file's text as UTF-8 without a BOM.
pub fn read_answer(path: &Path) -> Result<Vec<u8>> {
    let from_utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let units: Vec<u16> = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]])).collect();
        String::from_utf16_lossy(&units).into_bytes()
    };
    let bytes = files::read(path)?;
    Ok(match &bytes[..] {
        [0xef, 0xbb, 0xbf, rest @ ..] => rest.to_vec(),
        [0xff, 0xfe, rest @ ..] => from_utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => from_utf16(rest, u16::from_be_bytes),
        _ => bytes,
    })
}
