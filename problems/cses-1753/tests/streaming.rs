//! The text comes before the pattern. From a file, it is read twice instead of held in memory.
#![cfg(target_os = "linux")]

#[path = "../../../shared/tests/common/limited.rs"]
mod limited;

use limited::{LongInput, TEXT_LEN};

#[test]
fn a_text_in_a_file_may_be_larger_than_the_memory_limit() {
    let input = LongInput { before: "", after: "\nAAA\n" };
    let output = input.run(env!("CARGO_BIN_EXE_cses-1753"), r#""$0" < "$1""#);
    assert_eq!(output, format!("{}\n", TEXT_LEN - 2));
}
