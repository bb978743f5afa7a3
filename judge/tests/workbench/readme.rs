//! The README's claims about its own examples and about the bundles.

use crate::common::{repository, Checkout, MAIN};

fn read(path: &str) -> String {
    std::fs::read_to_string(repository().join(path)).unwrap().replace('\r', "")
}

#[test]
fn the_code_example_comes_from_the_plain_solution() {
    let (readme, solution) = (read("README.md"), read("problems/luogu-p3375/src/plain.rs"));
    let example = readme.split("```").find_map(|block| block.strip_prefix("rust\n")).unwrap();
    for line in example.lines() {
        assert!(solution.contains(line.split("//").next().unwrap().trim()), "{line}");
    }
}

#[test]
fn the_stated_size_is_that_of_the_fast_bundle() {
    let checkout = Checkout::new("readme").unchecked();
    checkout.write(MAIN, read("problems/luogu-p3375/src/main.rs"));
    let bundle = checkout.judge(&["bundle", "poj-3461"]).expect(0, &[]).stdout;
    let size = format!("about {} KB", (bundle.len() + 5000) / 10_000 * 10);
    assert!(read("README.md").replace('\n', " ").contains(&size), "the bundle has {size}");
}
