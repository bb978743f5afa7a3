//! Tests `Input`, with the data split into reads of many different sizes.

mod common;

use common::reader::{ask, Answer, Call, Model, CALLS};
use common::Random;
use shared::input::Deferred;
use shared::input::Input;
use shared::vector::Backend;
use std::io::{self, Cursor, Read, Seek, Write};

/// A reader that returns at most `most` bytes at a time, and often fails with `Interrupted`.
struct Trickle {
    bytes: Cursor<Vec<u8>>,
    most: usize,
    random: Random,
}

impl Read for Trickle {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.random.below(4) == 0 {
            return Err(io::ErrorKind::Interrupted.into());
        }
        let len = buffer.len().min(1 + self.random.below(self.most));
        self.bytes.read(&mut buffer[..len])
    }
}

/// Imitates a terminal at which the user types nothing more. Reading from it fails the test.
struct Silence;

impl Read for Silence {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        panic!("waited for input that is not needed")
    }
}

fn trickle(bytes: impl Into<Vec<u8>>, most: usize) -> Trickle {
    Trickle { bytes: Cursor::new(bytes.into()), most, random: Random::new(7) }
}

fn in_file(name: &str, bytes: &[u8], start: u64) -> Input {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::File::create(&path).unwrap().write_all(bytes).unwrap();
    let mut file = std::fs::File::open(path).unwrap();
    file.seek(io::SeekFrom::Start(start)).unwrap();
    Input::with_file(Box::leak(Box::new(file)))
}

/// The text without and with a byte order mark.
fn encodings(text: &str) -> [Vec<u8>; 2] {
    [text.into(), format!("\u{feff}{text}").into()]
}

fn first_error(mut input: Input) -> String {
    std::iter::repeat_with(|| input.word("a word")).find_map(Result::err).unwrap().to_string()
}

#[test]
fn any_words_come_back_however_they_are_saved() {
    let spaces = [" ", "\t", "\n", "\r", "\r\n", "\x0b", "\x0c", "\u{a0}", "\u{3000}"];
    // Several of these characters share their first or last bytes with a multi-byte space.
    let rare =
        ['\x01', '\x7f', '\u{a1}', '\u{e0}', '\u{3001}', '\u{3040}', '\u{fefe}', '\u{1f980}'];
    for seed in 0..1000 {
        let (mut random, mut words, mut text) = (Random::new(seed), Vec::new(), String::new());
        for index in 0..random.below(6) {
            let (longest, rarity) = (random.pick(&[3, 70, 700]), random.pick(&[2, 50, 5000]));
            let mut word = String::new();
            for _ in 0..1 + random.below(longest) {
                let letters =
                    if random.below(rarity) == 0 { &rare[..] } else { &['A', 'z', '!', '~'] };
                word.push(random.pick(letters));
            }
            text.extend((0..index.min(1) + random.below(3)).map(|_| random.pick(&spaces)));
            text += &word;
            words.push(word);
        }
        text += random.pick(&["", "\n", "\x1a", "\r\n\x1a", "\u{3000}"]);
        for bytes in encodings(&text) {
            for most in [1, 5, 100_000] {
                let mut input = Input::new(trickle(&bytes[..], most));
                input.backend = random.pick(&[Backend::Avx2, Backend::Portable]);
                for word in &words {
                    assert_eq!(input.word("a word").unwrap(), word.as_bytes(), "seed {seed}");
                }
                assert_eq!(ask(&mut input, Call::Word), Answer::End, "seed {seed}");
            }
        }
    }
}

#[test]
fn any_calls_in_any_order_follow_the_rules() {
    let parts = "7|-3|+5|-|0|12345678|9223372036854775807|9223372036854775808|1.5|word|\u{4e2d}|\u{3001}| | |\t|\n|\n|\r|\r\n|\x1a|\u{a0}|\u{3000}|\u{feff}";
    let parts: Vec<&str> = parts.split('|').collect();
    for seed in 0..4000 {
        let mut random = Random::new(seed);
        let mut text = "a".repeat(random.pick(&[0, 0, 1, 40]));
        for _ in 0..random.below(60) {
            let repeats = if random.below(4000) == 0 { 40_000 } else { random.pick(&[1, 1, 1, 2]) };
            text += &if random.below(300) == 0 {
                "\0".into()
            } else {
                random.pick(&parts).repeat(repeats)
            };
        }
        let encoding = random.below(2);
        let bytes = encodings(&text)[encoding].clone();
        let text = if encoding == 0 { text } else { format!("\u{feff}{text}") };
        let mut input = Input::new(trickle(bytes, random.pick(&[1, 5, 100_000, 100_000])));
        input.backend = random.pick(&[Backend::Avx2, Backend::Portable]);
        let mut model = Model { rest: text.as_bytes(), after_word: false };
        loop {
            let call = random.pick(&CALLS);
            let answer = model.answer(call);
            assert_eq!(ask(&mut input, call), answer, "seed {seed}, {call:?}");
            if matches!(answer, Answer::End | Answer::Nul) {
                break;
            }
        }
    }
}

#[test]
fn lines_keep_their_spaces_and_have_no_getline_trap() {
    for bytes in encodings("2 \r\n  a b \r\n\r\n3 rest\rlast\x1a") {
        let mut input = Input::new(trickle(bytes, 1));
        assert_eq!(input.parse::<usize>("n").unwrap(), 2);
        assert!(!input.at_end().unwrap());
        assert_eq!(input.line("a line").unwrap(), b"  a b ");
        assert_eq!(input.line("a line").unwrap(), b"");
        assert_eq!(input.signed("x").unwrap(), 3);
        assert_eq!(input.line("a line").unwrap(), b" rest");
        assert_eq!(input.line("a line").unwrap(), b"last");
        assert!(input.at_end().unwrap());
        let error = input.line("a line").unwrap_err().to_string();
        assert_eq!(error, "expected a line, found the end of the input");
    }
}

#[test]
fn nothing_is_read_after_a_complete_line_or_number() {
    let typed = |text: &str| Input::new(trickle(text, 100).chain(Silence));
    assert_eq!(typed("a b\r").line("a line").unwrap(), b"a b");
    assert_eq!(typed("\n").line("a line").unwrap(), b"");
    assert_eq!(typed("-1\n").signed("x").unwrap(), -1);
    assert!(!typed(" \n a").at_end().unwrap());
}

/// If each call of `at_end` scanned the blank lines again, this would take 10^12 steps.
#[test]
fn at_end_looks_past_any_number_of_blank_lines() {
    let mut input = Input::new(io::repeat(b'\n').take(2_000_000).chain(&b" a\n\n"[..]));
    let mut lines = Vec::new();
    while !input.at_end().unwrap() {
        lines.push(input.line("a line").unwrap());
    }
    assert_eq!((lines.len(), lines.pop()), (2_000_001, Some(b" a".to_vec())));
}

#[test]
fn a_wide_space_may_lie_across_two_blocks() {
    for len in 65_528..65_540 {
        for bytes in encodings(&format!("{}\u{3000}b", "a".repeat(len))) {
            let mut input = Input::new(Cursor::new(bytes));
            assert_eq!(input.word("a word").unwrap().len(), len);
            assert_eq!(input.word("a word").unwrap(), b"b");
        }
    }
}

#[test]
fn bytes_that_are_not_utf8_are_kept() {
    for word in [&b"\xff"[..], b"\xfea", b"\xef\xbb", b"a\xc2", b"\xe3\x80", b"\xa0\xe3\xe3\x80a"] {
        assert_eq!(Input::new(trickle(word, 1)).word("a word").unwrap(), word);
    }
}

#[test]
fn nothing_is_read_after_a_complete_word() {
    let lines = encodings("a\n").into_iter().chain([b"\xe3\n".to_vec(), b"\xff\r".to_vec()]);
    for line in lines {
        let mut input = Input::new(trickle(line, 1).chain(Silence));
        assert_eq!(input.word("a word").unwrap().len(), 1);
    }
}

#[test]
fn a_deferred_word_is_whole_and_leaves_the_input_where_it_was() {
    let mut random = Random::new(3);
    for len in [1, 65_530, 65_536, 200_000] {
        let word: String = (0..len).map(|_| random.pick(&['a', 'b', 'c'])).collect();
        let last = "z".repeat(100_000);
        for bytes in encodings(&format!("\r\n{word}\u{a0}next {last}")) {
            let file = in_file("deferred", &[b"read by another", &bytes[..]].concat(), 15);
            for mut input in [file, Input::new(Cursor::new(bytes))] {
                let deferred = Deferred::read(&mut input, "the text").unwrap();
                assert_eq!(input.word("a word").unwrap(), b"next");
                let mut streamed = Vec::new();
                deferred.stream(&mut input, |piece| streamed.extend_from_slice(piece)).unwrap();
                assert!(streamed == word.as_bytes());
                assert!(input.word("a word").unwrap() == last.as_bytes());
            }
        }
    }
}

#[test]
fn a_bad_number_is_named() {
    let number = |word: &str| Input::new(trickle(word, 1)).number("n").map_err(|e| e.to_string());
    assert_eq!(number("18446744073709551615"), Ok(u64::MAX));
    assert_eq!(number("007"), Ok(7));
    assert_eq!(number("-3").unwrap_err(), "expected n, found \"-3\", which is negative");
    assert!(number("18446744073709551616").unwrap_err().ends_with("overflows 64 bits"));
    for word in ["ABC", "3x", "1.5", "1e3", "-", "-INF"] {
        assert!(number(word).unwrap_err().ends_with("not a whole number"), "{word}");
    }
    assert!(number(&"A".repeat(10_000)).unwrap_err().len() < 100);

    let input = |word: &[u8]| Input::new(trickle(word, 1));
    assert_eq!(input(b"-9223372036854775808").signed("x").unwrap(), i64::MIN);
    for word in ["-9223372036854775809", "9223372036854775808"] {
        let error = input(word.as_bytes()).signed("x").unwrap_err().to_string();
        assert!(error.ends_with("overflows 64 bits"), "{error}");
    }
    let error = input(b"256").parse::<u8>("n").unwrap_err().to_string();
    assert_eq!(error, "expected n, found \"256\", which is not a valid value of its type");
    assert!(input(b"\xff").parse::<String>("s").unwrap_err().to_string().ends_with("not UTF-8"));
}

#[test]
fn a_nul_is_refused_anywhere_in_a_word() {
    for len in (0..600).chain([65_536]) {
        let bytes = [vec![b'a'; len], vec![0], vec![b'a'; 600]].concat();
        assert!(first_error(Input::new(Cursor::new(bytes))).contains("a NUL byte"));
    }
    assert!(first_error(Input::new(io::repeat(0))).contains("a NUL byte"));
}

#[test]
fn utf16_is_refused() {
    for bytes in [&b"\xff\xfe7\0\n\0"[..], b"\xfe\xff\x007\0\n", b"7\0\n\0"] {
        let error = Input::new(bytes).number("n").unwrap_err().to_string();
        assert!(error.ends_with("save the input as UTF-8, and not as UTF-16"), "{error}");
    }
}

#[test]
fn only_a_held_word_has_a_limit() {
    let letters = |len| Input::new(io::repeat(b'a').take(len));
    assert_eq!(letters(100_000_000).word("a word").unwrap().len(), 100_000_000);
    assert!(first_error(letters(100_000_001)).contains("longer than the limit"));
    let mut len = 0;
    letters(100_000_001).stream("a word", |piece| len += piece.len()).unwrap();
    assert_eq!(len, 100_000_001);
}

#[test]
fn a_line_and_a_look_ahead_have_the_same_limit() {
    let bytes = |byte, len| Input::new(io::repeat(byte).take(len));
    assert_eq!(bytes(b' ', 100_000_000).line("a line").unwrap().len(), 100_000_000);
    for error in
        [bytes(b'a', 100_000_001).line("a line").err(), bytes(b' ', u64::MAX).at_end().err()]
    {
        assert!(error.unwrap().to_string().ends_with("longer than the limit of 10^8 bytes"));
    }
}

/// A word that ends within 1,024 bytes uses a fast path. This tests the lengths on both sides of that
/// limit.
#[test]
fn words_and_gaps_around_the_short_path() {
    for gap in [1, 2, 63, 64, 65] {
        for end in [" ", "\u{3000}", "\u{e9} "] {
            let words = (1..1040).map(|len| "a".repeat(len) + end.trim_end());
            let text: String =
                (1..1040).map(|len| " ".repeat(gap) + &"a".repeat(len) + end).collect();
            let mut input = Input::new(io::Cursor::new(text));
            words.for_each(|word| assert_eq!(input.word("a word").unwrap(), word.as_bytes()));
        }
    }
}

#[test]
fn an_error_can_be_boxed() {
    fn read() -> Result<u64, Box<dyn std::error::Error + Send + Sync>> {
        Ok(Input::new(&b""[..]).number("n")?)
    }
    assert_eq!(read().unwrap_err().to_string(), "expected n, found the end of the input");
}

#[test]
fn a_deferred_word_in_a_file_has_the_same_limit() {
    let mut input = in_file("too long", &vec![b'a'; 100_000_001], 0);
    let error = Deferred::read(&mut input, "the text").err();
    std::fs::remove_file(std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("too long"))
        .unwrap();
    assert!(error.unwrap().to_string().contains("longer than the limit"));
}

/// Many small reads would give the same words, but much more slowly.
#[test]
fn input_is_read_in_large_blocks() {
    struct FewReads(usize);
    impl Read for FewReads {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            self.0 = self.0.checked_sub(1).expect("too many reads");
            io::repeat(b'a').read(buffer)
        }
    }
    let (mut input, mut len) = (Input::new(FewReads(32).take(1_000_000)), 0);
    input.stream("the text", |piece| len += piece.len()).unwrap();
    assert_eq!(len, 1_000_000);
}
