//! Compares our C++ port of POJ 3461 with a brute force, in builds that stop at any memory error or
//! undefined behaviour.
#![cfg(target_os = "linux")]

#[path = "../../../shared/tests/common/mod.rs"]
mod oracles;

use crate::common::{available, Checkout, PORT};
use oracles::{naive_starts, Random};

/// The port reads this many bytes at a time.
const BLOCK_SIZE: usize = 1 << 16;

/// The port changes its method above 25 pattern bytes in a 32-bit build, and above 32 in a 64-bit
/// build. The tests use every length up to this one.
const LONGEST_SHORT_PATTERN: usize = 70;

/// The cases of one input file, without their number, and the brute force's answers.
#[derive(Default)]
struct Cases {
    input: Vec<u8>,
    answers: Vec<usize>,
}

impl Cases {
    fn add(&mut self, pattern: &[u8], text: &[u8], space: &[u8]) {
        self.input.extend([pattern, space, text, space].concat());
        self.answers.push(naive_starts(text, pattern).len());
    }

    /// The number of cases always has the same length, so that `next_offset` is known in advance.
    fn header(&self) -> String {
        format!("{:6}\n", self.answers.len())
    }

    fn next_offset(&self) -> usize {
        self.header().len() + self.input.len()
    }
}

/// A nearly periodic word. Its letters include the bytes that are closest to being whitespace.
fn word(random: &mut Random, len: usize) -> Vec<u8> {
    let letters = random.pick(&[&b"ABCDEFG"[..], b"!\"\x7e\x7f"]);
    random.near_periodic(len).iter().map(|&byte| letters[byte as usize % letters.len()]).collect()
}

fn add_random_cases(cases: &mut Cases) {
    for seed in 0..3000 {
        let mut random = Random::new(seed);
        let longest = random.pick(&[LONGEST_SHORT_PATTERN, LONGEST_SHORT_PATTERN, 600]);
        let source = word(&mut random, 3000);
        let mut pattern = source[random.below(100)..][..1 + random.below(longest)].to_vec();
        if random.below(4) == 0 {
            let index = random.below(pattern.len());
            pattern[index] = random.pick(&source);
        }
        let longest = random.pick(&[20, 400, 3000]);
        let mut text = source[..1 + random.below(longest)].to_vec();
        for _ in 0..random.pick(&[0, 0, 1, 20]) {
            let index = random.below(text.len());
            text[index] = random.pick(b"\x80\xa0\xa1\xff");
        }
        cases.add(&pattern, &text, random.pick(&[&b" "[..], b"\n", b"\r\n", b"\t\x1a"]));
    }
}

/// A block ends at each position in the pattern and the text of one case. Then, for each length of
/// the pattern, a block ends at a random position in a longer text.
fn add_cases_across_blocks(cases: &mut Cases) {
    let mut add_with_boundary = |pattern: &[u8], text: &[u8], boundary: usize| {
        let padding = BLOCK_SIZE - (cases.next_offset() + boundary) % BLOCK_SIZE;
        cases.input.extend(vec![b' '; padding]);
        cases.add(pattern, text, b"\n");
    };
    for boundary in 0..32 {
        add_with_boundary(b"ABABA", b"ABABABABABAABABABABABABA", boundary);
    }
    let mut random = Random::new(3461);
    for len in 1..=LONGEST_SHORT_PATTERN {
        let text = word(&mut random, 400);
        add_with_boundary(&text[..len], &text, len + random.below(text.len()));
    }
    for len in [1, 30, 1000, BLOCK_SIZE + 1] {
        let text = word(&mut random, if len < BLOCK_SIZE { 3 * BLOCK_SIZE } else { len + 500 });
        cases.add(&text[..len], &text, b"\n");
    }
}

fn check_build(flags: &str) {
    let checkout = Checkout::new("port");
    let compiler = format!("g++ -std=c++98 -O2 -fsanitize=address,undefined {flags}");
    let probe = format!("echo 'int main() {{}}' | {compiler} -x c++ - && ./a.out");
    if !available(&compiler, checkout.command("sh").args(["-c", &probe])) {
        return;
    }
    checkout.shell(&format!("{compiler} -fno-sanitize-recover=all {PORT}")).expect(0, &[]);
    let run_on = |input: &[u8]| {
        checkout.write("input", input);
        checkout.shell("./a.out < input")
    };

    let mut cases = Cases::default();
    add_random_cases(&mut cases);
    add_cases_across_blocks(&mut cases);
    let printed = run_on(&[cases.header().as_bytes(), &cases.input].concat()).expect(0, &[]).stdout;
    assert_eq!(printed.lines().count(), cases.answers.len());
    for (index, (line, answer)) in printed.lines().zip(&cases.answers).enumerate() {
        assert_eq!(line, answer.to_string(), "case {index}");
    }

    assert_eq!(run_on(b"\xef\xbb\xbf1 AZA AZAZAZA").expect(0, &[]).stdout, "3\n");
    for utf16 in [&b"\xff\xfe0\0\n\0"[..], b"\xfe\xff\x000\0\n", b"0\0\n\0", b"\x000\0\n"] {
        run_on(utf16).expect(1, &["not as UTF-16"]);
    }
    run_on("1 A\u{a0} AA".as_bytes()).expect(1, &["the pattern is not ASCII"]);
    for space in ['\u{a0}', '\u{3000}', '\u{feff}'] {
        run_on(format!("1 A {space} AA").as_bytes()).expect(1, &["a space that is not ASCII"]);
    }
    checkout
        .shell("(echo 1; tr '\\0' A < /dev/zero) | ./a.out")
        .expect(1, &["more than 10^8 bytes"]);
    checkout.shell("echo 1 A A | ./a.out > /dev/full").expect(1, &["cannot write the output"]);
    run_on(b"-1 A A").expect(1, &["expected the case count"]);
    assert_eq!(run_on(b"2 A AA B").expect(1, &["expected the text"]).stdout, "2\n");
}

#[test]
fn the_native_build_agrees_with_brute_force() {
    check_build("");
}

#[test]
#[cfg(target_arch = "x86_64")]
fn the_32_bit_build_agrees_with_brute_force() {
    check_build("-m32");
}
