//! A mock of the Windows programs that `.ci/cross` needs under Wine, such as `cargo` and `rustc`.
//! The name of the executable selects which program it imitates.

use std::{env, fs, io};

const METADATA: &str = r#"{"target_directory":"Z:TARGET", "packages":[{
    "name":"kmp-shared", "manifest_path":"shared/Cargo.toml", "edition":"2021",
    "targets":[{"kind":["lib"], "name":"shared", "edition":"2021", "src_path":"shared/src/lib.rs"}]
}, {
    "name":"poj-3461", "manifest_path":"problems/poj-3461/Cargo.toml", "edition":"2021",
    "targets":[{"kind":["bin"], "name":"poj-3461", "edition":"2021",
        "src_path":"problems/poj-3461/src/main.rs"}]
}]}"#;

fn main() -> io::Result<()> {
    let program = env::current_exe()?;
    match program.file_stem().and_then(|name| name.to_str()) {
        Some("clip") => drop(io::copy(&mut io::stdin(), &mut fs::File::create("clipboard")?)?),
        Some("taskkill") => fs::write(program.with_file_name("killed"), "")?,
        // This checker accepts any output if its arguments are three files that are not empty.
        Some("checker") => {
            let files = env::args().skip(1).flat_map(fs::read);
            assert_eq!(files.filter(|content| !content.is_empty()).count(), 3);
        }
        Some("cmd") if env::args().any(|arg| arg == "/D") => println!("200000"),
        Some("cmd") => println!("what an AutoRun command prints"),
        Some("cargo") => println!("{}", METADATA.replace("TARGET", &variable("CARGO_TARGET_DIR"))),
        // The version contains the solution's path, so that each solution has its own cache entry.
        Some("rustc") if env::args().any(|arg| arg == "--version") => {
            println!("rustc 1.63.0 ({})", variable("SOLUTION"));
        }
        Some("rustc") => {
            fs::copy(variable("SOLUTION"), "main.exe")?;
            fs::write("main.d", "")?;
        }
        Some("spin") => loop {
            std::thread::yield_now();
        },
        Some("sleep") => std::thread::sleep(std::time::Duration::from_millis(1500)),
        _ => println!("{}", depth(200_000)),
    }
    Ok(())
}

fn variable(name: &str) -> String {
    env::var(name).unwrap_or_default()
}

/// Recurses `levels` times. Without optimisation, each level uses more than 100 bytes of stack.
fn depth(levels: u32) -> u32 {
    let frame = [1u8; 100];
    if levels == 0 {
        0
    } else {
        depth(levels - 1) + frame[99] as u32
    }
}
