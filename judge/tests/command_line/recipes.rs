//! Runs the programs in `docs/recipes.md` as binaries and as bundles, with input from a file and
//! from a pipe.

use crate::common::{repository, Checkout, OWN};
use std::path::Path;

struct Sample {
    heading: &'static str,
    input: &'static str,
    answer: &'static str,
    /// The folder of real cases under `$FAMILY_DATA`. It is used only if that variable is set.
    real_cases: Option<&'static str>,
}

const SAMPLES: [Sample; 6] = [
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
];

#[test]
fn every_recipe_answers_its_cases() {
    let page = std::fs::read_to_string(repository().join("docs/recipes.md")).unwrap();
    let sections: Vec<&str> = page.split("\n## ").skip(1).collect();
    assert_eq!(sections.len(), SAMPLES.len());
    let data = std::env::var_os("FAMILY_DATA");
    let checkout = Checkout::new("recipes");
    let checkout = if data.is_some() { checkout.optimised() } else { checkout }.cached();
    checkout.judge(&["new", "recipe"]).expect(0, &[]);
    for (section, sample) in sections.iter().zip(SAMPLES) {
        assert!(section.starts_with(sample.heading), "{section}");
        let program = section.split("```").nth(1).and_then(|code| code.strip_prefix("rust"));
        checkout.write("problems/recipe/src/main.rs", program.unwrap());
        checkout.write("cases/sample.in", sample.input);
        checkout.write("cases/sample.out", sample.answer);
        let real = data.as_ref().zip(sample.real_cases);
        let real = real.map(|(data, folder)| Path::new(data).join(folder));
        for cases in real.into_iter().chain(["cases".into()]) {
            let test = ["test", "recipe", "--bundles", "--cases", cases.to_str().unwrap()];
            for feed in [&[][..], &["--pipe"]] {
                let ran = checkout.judge(&[&test[..], feed].concat());
                assert_eq!(ran.expect(0, &[" passed, 0 failed"]).stderr, "", "{}", sample.heading);
            }
        }
    }
}

#[test]
fn the_fast_examples_in_the_manual_count_matches() {
    let page = std::fs::read_to_string(repository().join("docs/input.md")).unwrap();
    let examples = page.split("```").filter_map(|block| block.strip_prefix("rust"));
    let examples: Vec<&str> = examples.filter(|code| code.contains("shared::run")).collect();
    assert_eq!(examples.len(), 2);
    let checkout = Checkout::new("fast examples");
    checkout.judge(&["new", "own"]).expect(0, &[]);
    for (example, input) in examples.into_iter().zip(["ababa aba", "1 ababa aba"]) {
        checkout.write(OWN, example);
        checkout.write("testdata/own/sample.in", input);
        assert_eq!(checkout.judge(&["test", "own"]).expect(0, &["1 passed"]).stderr, "");
    }
}
