//! Checks that AVX2 is used exactly when the CPU has it. Answers cannot show this, so these tests
//! look at the assembly and at the call stack.
#![cfg(all(target_arch = "x86_64", target_os = "linux"))]

#[path = "common/child.rs"]
mod child;

/// A copy of the real module, because `Backend::call` is private to the library.
#[path = "../src/vector/mod.rs"]
#[allow(dead_code, unused_imports)]
mod vector;

use std::process::Command;
use vector::Backend;

#[test]
fn work_runs_in_the_avx2_function_if_the_cpu_allows_it() {
    if let Some(mode) = child::mode() {
        let backend = if mode == "Avx2" { Backend::Avx2 } else { Backend::Portable };
        backend.call(|| panic!("show the call stack"));
    }
    let uses_avx2 = |mode| {
        let output = child::run("work_runs_in_the_avx2_function_if_the_cpu_allows_it", mode);
        let backtrace = String::from_utf8(output.stderr).unwrap();
        assert!(backtrace.contains("show the call stack"), "{backtrace}");
        backtrace.contains("with_avx2")
    };
    // If the whole test is compiled for AVX2, that function may be inlined and leave no trace.
    if !cfg!(target_feature = "avx2") {
        assert_eq!(uses_avx2("Avx2"), is_x86_feature_detected!("avx2"));
    }
    assert!(!uses_avx2("Portable"));
}

/// Compiles the library with a judge's flags. Three loops must get a copy that compares 32 bytes
/// at a time: the loops for tiles, for strips, and for finding the end of a word.
#[test]
fn the_three_hot_loops_use_avx2_and_no_other_code_does() {
    let file = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("shared.s");
    let mut rustc = Command::new("rustc");
    rustc.args(["--edition=2021", "--crate-type=lib", "-Copt-level=2", "--emit=asm", "src/lib.rs"]);
    let status = rustc.arg("-o").arg(&file).current_dir(env!("CARGO_MANIFEST_DIR")).status();
    assert!(status.unwrap().success());

    let mut vectorised = 0;
    for function in std::fs::read_to_string(file).unwrap().split("\t.type\t").skip(1) {
        let name = function.lines().next().unwrap();
        let compares_32_bytes = |line: &str| line.contains("vpcmp") && line.contains("%ymm");
        if name.contains("with_avx2") {
            vectorised += function.lines().any(compares_32_bytes) as usize;
        } else {
            assert!(!function.contains("%ymm"), "{name} would crash on a CPU without AVX2");
        }
    }
    assert!(vectorised >= 3, "only {vectorised} loops use AVX2");
}
