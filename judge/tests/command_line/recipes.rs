//! Runs the programs in `docs/recipes.md`, with input from a file and from a pipe.

use crate::common::{has_cpp, repository, Checkout, CHECKER, MAIN, OWN};
use std::path::Path;

struct Sample {
    heading: &'static str,
    input: &'static str,
    answer: &'static str,
    /// The folder of real cases under `$FAMILY_DATA`. It is used only if that variable is set.
    real_cases: Option<&'static str>,
}

const SAMPLES: [Sample; 9] = [
    Sample {
        heading: "Until the end of the input",
        input: "ababcababababcabab\naaaaa\n",
        answer: "2 4 9 18\n1 2 3 4 5\n",
        real_cases: Some("poj-2752"),
    },
    Sample {
        heading: "Lines with spaces",
        input: "p\r\nPopup\r\nhelo\r\nHello there!\r\n a\r\n a b a\r\n",
        answer: "2 4\n\n0 4\n",
        real_cases: None,
    },
    Sample {
        heading: "A sequence of integers",
        input: "2\n5 2\n1 -2 1 2 3\n1 2\n3 2\n1 2 3\n3 1\n",
        answer: "3\n-1\n",
        real_cases: None,
    },
    Sample {
        heading: "Periods",
        input: "abcd\naaaa\nababab\nababa\n.\n",
        answer: "1\n4\n3\n1\n",
        real_cases: Some("poj-2406"),
    },
    Sample {
        heading: "Periods in C++",
        input: "abcd\naaaa\nababab\nababa\na\n.\n",
        answer: "1\n4\n3\n1\n1\n",
        real_cases: Some("poj-2406"),
    },
    Sample {
        heading: "Running KMP step by step",
        input: "whatthemomooofun\nmoo\n",
        answer: "whatthefun\n",
        real_cases: Some("usaco-censoring"),
    },
    // The pattern cannot occur twice in 6 letters. It has 2 places, and the other letter is free.
    Sample {
        heading: "Counting strings with the automaton",
        input: "6\nABCDB\n",
        answer: "52\n",
        real_cases: Some("cses-1112"),
    },
    Sample {
        heading: "The shortest bundle",
        input: "ABABABC\r\nABA\r\n",
        answer: "1\n3\n0 0 1\n",
        real_cases: Some("../judge-data/luogu-p3375"),
    },
    // This expected output differs from the recipe's, 1000, so the case needs the checker. The
    // checker stays in use, so this sample must be the last.
    Sample {
        heading: "Several correct answers",
        input: "0001\n10\n",
        answer: "0010\n",
        real_cases: None,
    },
];

fn sections() -> Vec<String> {
    let page = std::fs::read_to_string(repository().join("docs/recipes.md")).unwrap();
    page.split("\n## ").skip(1).map(String::from).collect()
}

fn section(heading: &str) -> String {
    sections().into_iter().find(|section| section.lines().next() == Some(heading)).unwrap()
}

fn programs<'a>(section: &'a str, language: &str) -> Vec<&'a str> {
    section.split("```").filter_map(|code| code.strip_prefix(language)).collect()
}

fn use_checker(checkout: &Checkout, source: &str) {
    checkout.judge(&["checker", "own"]).expect(0, &[]);
    checkout.write(CHECKER, source);
}

/// Writes the section's first program as the solution, and any second program as the checker.
/// Returns the value for `--lang`.
fn use_recipe(checkout: &Checkout, section: &str) -> &'static str {
    if let [port] = programs(section, "cpp")[..] {
        checkout.write("problems/own/main.cpp", port);
        return "cpp";
    }
    let programs = programs(section, "rust");
    checkout.write(OWN, programs[0]);
    if let Some(checker) = programs.get(1) {
        use_checker(checkout, checker);
    }
    "rust"
}

#[test]
fn every_recipe_answers_its_cases() {
    // "Decimal answers" has no solution, so it has its own test.
    assert_eq!(sections().len(), SAMPLES.len() + 1);
    let data = std::env::var_os("FAMILY_DATA");
    let checkout = Checkout::new("recipes");
    let checkout = if data.is_some() { checkout.optimised() } else { checkout };
    checkout.judge(&["new", "own"]).expect(0, &[]);
    for sample in SAMPLES {
        let language = use_recipe(&checkout, &section(sample.heading));
        if language == "cpp" && !has_cpp() {
            continue;
        }
        checkout.write("cases/sample.in", sample.input);
        checkout.write("cases/sample.out", sample.answer);
        let real = data.as_ref().zip(sample.real_cases);
        let real = real.map(|(data, folder)| Path::new(data).join(folder));
        for cases in real.into_iter().chain(["cases".into()]) {
            let cases = cases.to_str().unwrap();
            let test = ["test", "own", "--lang", language, "--cases", cases];
            for feed in [&[][..], &["--pipe"]] {
                let ran = checkout.judge(&[&test[..], feed].concat());
                assert_eq!(ran.expect(0, &[" passed, 0 failed"]).stderr, "", "{}", sample.heading);
            }
        }
    }
}

/// Tries every binary string of the length of `s`, and prints the last of the best rearrangements.
const CAMP_BRUTE_FORCE: &str = r#"fn main() {
    let (mut input, _) = shared::stdio::open();
    let (s, t) = (input.read::<String>(), input.word());
    let all = (0..1u32 << s.len()).map(|bits| format!("{bits:0len$b}", len = s.len()));
    let rearrangements = all.filter(|it| it.matches('1').count() == s.matches('1').count());
    let occurrences = |it: &String| it.as_bytes().windows(t.len()).filter(|&w| w == t).count();
    println!("{}", rearrangements.max_by_key(occurrences).unwrap());
}"#;

#[test]
fn the_camp_schedule_agrees_with_a_brute_force_and_its_checker_rejects_wrong_outputs() {
    let checkout = Checkout::with_solution("", "110110\n");
    checkout.write("testdata/own/sample.in", "101101\n110\n");
    use_recipe(&checkout, &section("Several correct answers"));
    checkout.judge(&["test", "own"]).expect(0, &["1 passed"]);
    checkout.judge(&["stress", "own", "--init"]).expect(0, &[]);
    checkout.write("problems/own/src/bin/brute.rs", CAMP_BRUTE_FORCE);
    let generator = checkout.read("problems/own/src/bin/gen.rs").replace("1..=20", "1..=10");
    let generator = generator.replace(r#"&b"abc"[..random.between(1, 3)]"#, r#"b"01""#);
    checkout.write("problems/own/src/bin/gen.rs", generator);
    checkout.judge(&["stress", "own"]).expect(0, &["100 runs, no disagreement"]);

    let judge_output = |output: &str| {
        checkout.write(OWN, format!("fn main() {{ print!({output:?}) }}"));
        checkout.judge(&["test", "own"])
    };
    for (output, message) in [
        ("101101", "t occurs 1 times, but 2 is possible"),
        ("110111", "not a rearrangement"),
        ("110110110", "wrong length"),
        ("110110 0", "more than one word"),
    ] {
        judge_output(output).expect(1, &["  WA ", message]);
    }
    checkout.write("testdata/own/sample.out", "101101\n");
    judge_output("110110").expect(1, &["  FAIL ", "better than the expected output"]);
}

#[test]
#[cfg(unix)]
fn the_decimal_checker_allows_only_a_small_error() {
    let checkout = Checkout::with_solution("", "0.5 2000000\n");
    use_checker(&checkout, programs(&section("Decimal answers"), "rust")[0]);
    let judge_output = |output: &str| {
        checkout.script("solution", &format!("echo {output}"));
        checkout.judge(&["test", "own", "--program", "solution"])
    };
    for output in ["0.5000009 2000001.9", "0.4999991 2e6"] {
        assert_eq!(judge_output(output).expect(0, &["  AC "]).stderr, "");
    }
    for (output, message) in [
        ("0.5000011 2000000", "expected 0.5, found 0.5000011"),
        ("0.5 1999997.9", "found 1999997.9"),
        ("NaN 2000000", "found NaN"),
        ("0.5 inf", "found inf"),
        ("half 2000000", "cannot parse `half`"),
        ("0.5", "too few numbers"),
        ("0.5 2000000 0", "too many numbers"),
    ] {
        judge_output(output).expect(1, &["  WA ", message]);
    }
}

#[test]
fn the_shortest_bundle_has_its_stated_length() {
    let checkout = Checkout::new("shortest").unchecked();
    let section = section("The shortest bundle");
    checkout.write(MAIN, programs(&section, "rust")[0].trim_start());
    let lines = checkout.judge(&["bundle", "oj-3461"]).expect(0, &[]).stdout.lines().count();
    let stated = format!("about {} lines", (lines + 5) / 10 * 10);
    assert!(section.contains(&stated), "the bundle has {stated}");
}

#[test]
fn the_fast_examples_in_the_manual_count_matches() {
    let page = std::fs::read_to_string(repository().join("docs/input.md")).unwrap();
    let examples = page.split("```").filter_map(|block| block.strip_prefix("rust"));
    let examples: Vec<&str> = examples.filter(|code| code.contains("fn main")).collect();
    assert_eq!(examples.len(), 2);
    let checkout = Checkout::new("fast examples");
    checkout.judge(&["new", "own"]).expect(0, &[]);
    for (example, input) in examples.into_iter().zip(["aba ababa", "ababa aba"]) {
        checkout.write(OWN, example);
        checkout.write("testdata/own/sample.in", input);
        assert_eq!(checkout.judge(&["test", "own"]).expect(0, &["1 passed"]).stderr, "");
    }
}
