//! The text is streamed, so memory use does not grow with its length.
#![cfg(target_os = "linux")]

#[path = "../../../shared/tests/common/limited.rs"]
mod limited;

use limited::{LongInput, TEXT_LEN};

#[test]
fn a_text_may_be_larger_than_the_memory_limit() {
    let input = LongInput { before: "1\nAAA\n", after: "\n" };
    for script in [r#""$0" < "$1""#, r#"cat "$1" | "$0""#] {
        let output = input.run(env!("CARGO_BIN_EXE_hihocoder-1015"), script);
        assert_eq!(output, format!("{}\n", TEXT_LEN - 2));
    }
}
