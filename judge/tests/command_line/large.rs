//! Tests our programs on inputs that are too large to store in `testdata/`.
#![cfg(target_os = "linux")]

use crate::common::{repository, run, Checkout};
use std::path::Path;
use std::process::Command;

#[test]
fn words_at_the_size_limit_get_an_answer_or_one_line() {
    let checkout = Checkout::new("memory");
    let word = ["a".repeat(99_999_999), "b\n".into()].concat();
    checkout.write("word", word);
    let under = |kib: u32, problem: &str, input: &str| {
        let mut cargo = Command::new("cargo");
        cargo.args(["build", "--quiet", "--release", "-p", problem]).current_dir(repository());
        run(&mut cargo).expect(0, &[]);
        let binary = Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("release").join(problem);
        let script = format!("ulimit -v {kib}; cat {input} | \"$0\"");
        run(checkout.command("sh").args(["-c", &script]).arg(binary))
    };
    let gib = 1 << 20;
    assert_eq!(under(gib, "cses-1732", "word").expect(0, &[]).stdout, "\n");
    assert_eq!(under(gib, "cses-1753", "word word").expect(0, &[]).stdout, "1\n");
    for refused in [
        under(gib / 2, "codevs-1204", "word word"),
        under(gib / 16, "cses-1732", "word"),
        under(gib / 5, "cses-1732", "word"),
    ] {
        assert_eq!(refused.expect(1, &["error: out of memory"]).stderr.lines().count(), 1);
    }
}
