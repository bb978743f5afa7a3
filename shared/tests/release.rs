//! Uses every public name of the releases d7f8779, 85f52f0, 23ec2b0, bf5e1ed, 7e0c3fb, 76dbb5b,
//! 6f7f381 and 7ac425c, with its exact path and type. bf5e1ed and 7e0c3fb added no public names.
//! Extend this file after each release. If an existing line stops compiling, the change would also
//! break users' programs.
#![allow(deprecated)]

use shared::batch::Batch;
use shared::deferred::Deferred;
use shared::error::{self, Error, Found};
use shared::input::{Input, LONGEST};
use shared::output::Output;
use shared::search::Searcher;
use shared::vector::{below, common_prefix, Backend, Job, Vector};
use shared::{kmp, stdio, views};
use std::fmt::Arguments;
use std::fs::File;
use std::io::{self, Cursor};

#[test]
fn the_snippet_and_its_views() {
    let fail: Vec<usize> = kmp::fail::<u8>(b"ababa");
    assert!(kmp::borders(&fail, 5).eq([3usize, 1]));
    assert!(kmp::starts::<u8>(b"ababa", b"aba").eq([1usize, 3]));
    assert_eq!(kmp::count::<u8>(b"ababa", b"aba"), 2usize);
    assert_eq!(kmp::count_disjoint::<u8>(b"ababa", b"aba"), 1usize);
    assert_eq!(kmp::find::<u8>(b"ababa", b"ba"), Some(2usize));
    assert_eq!(kmp::find_from::<u8>(b"ababa", b"ba", 3), Some(4usize));
    assert!(kmp::contains::<u8>(b"ababa", b"bab"));
    let mut matcher: kmp::Matcher<'static, u8> = kmp::Matcher::new(b"aba");
    let mut starts: Vec<usize> = Vec::new();
    matcher.feed(b"ababa", |start| starts.push(start));
    assert_eq!(starts, [1, 3]);
    assert_eq!(views::prefix_function::<u8>(b"aaab"), vec![0usize, 1, 2, 0]);
    assert_eq!(views::next::<u8>(b"aaab"), vec![-1isize, 0, 1, 2, 0]);
    assert_eq!(views::nextval::<u8>(b"aaab"), vec![-1isize, -1, -1, 2]);
}

#[test]
fn the_search() {
    fn shareable<T: Send + Sync + Unpin + std::panic::UnwindSafe + 'static>(value: T) -> T {
        value
    }
    fn spelt_out(batch: Batch<'_>) -> Vec<u64> {
        match batch {
            Batch::Marked { first, bits } => {
                (0..64).filter(|bit| bits >> bit & 1u64 == 1).map(|bit| first + bit).collect()
            }
            Batch::Spaced { first, step, count } => {
                (0usize..count).map(|index| first + (index * step) as u64).collect()
            }
            Batch::Listed(bytes) => bytes.iter().map(|&byte: &u8| byte.into()).collect(),
        }
    }
    let mut searcher = shareable(Searcher::new("aba"));
    assert_eq!(std::mem::replace(&mut searcher.backend, Backend::Portable), Backend::Avx2);
    let (mut starts, mut table) = (Vec::new(), Vec::<u64>::new());
    searcher.feed(b"ababa", |batch| starts.extend(spelt_out(batch)));
    searcher.fail_table(|batch| table.extend(batch));
    assert_eq!((starts, table), (vec![1, 3], vec![0, 0, 1]));
    assert_eq!(searcher.count_in(b"ba"), 1u64);
}

#[test]
fn the_reader() {
    let _: fn(&'static File) -> Input = Input::from_file;
    let mut input = Input::new(&b"7 one two three aa aaa\n"[..]);
    assert_eq!(std::mem::replace(&mut input.backend, Backend::Portable), Backend::Avx2);
    assert_eq!(input.number("n").unwrap().leading_zeros(), 61);
    let word: error::Result<Vec<u8>> = input.word("a word");
    let mut words = word.unwrap();
    input.stream("a word", |piece: &[u8]| words.extend(piece)).unwrap();
    let deferred = Deferred::read(&mut input, "a word").unwrap();
    deferred.stream(&mut input, |piece: &[u8]| words.extend(piece)).unwrap();
    assert_eq!(words, b"onetwothree");
    match deferred {
        Deferred::Held(word) => assert_eq!(word, b"three".to_vec()),
        Deferred::InFile { expected, offset } => assert_eq!((expected, offset), ("a word", 10u64)),
    }
    assert!(input.has_leftover());
    assert_eq!(LONGEST, 100_000_000u64);

    let mut input = Input::new(Cursor::new(format!("1 aa aaa{:64}", "")));
    assert_eq!(input.count_short_case(), None, "nothing has arrived");
    input.number("the case count").unwrap();
    assert_eq!(input.count_short_case(), Some(2u64));
    assert!(!input.has_leftover());
}

#[test]
fn the_errors() {
    let _: fn(Arguments) = error::say;
    let _: fn(Arguments) -> ! = error::quit;
    let describe = |found| match found {
        Found::End => String::from("end"),
        Found::Nul => String::from("NUL"),
        Found::LongWord => String::from("long"),
        Found::Word { start, fault } => start + fault,
        Found::ReadError(cause) => io::Error::to_string(&cause),
    };
    let Error { expected, found } = Input::new(&b"-1"[..]).number("n").unwrap_err();
    assert_eq!((expected, &describe(found)[..]), ("n", "-1is negative"));
    let error = Error { expected: "n", found: Found::End };
    assert_eq!(error.to_string(), "expected n, found the end of the input");
    assert_eq!(format!("{error:?}"), "Error { expected: \"n\", found: End }");
}

#[test]
fn the_writer() {
    let path = std::env::temp_dir().join(format!("kmp-release-{}", std::process::id()));
    let mut output = Output::new(File::create(&path).unwrap());
    output.line(1 << 40);
    output.word(1 << 41);
    output.words(Batch::Listed(&[1, 2]));
    output.end_line();
    output.lines(Batch::Spaced { first: 3, step: 2, count: 2 });
    output.text("a");
    output.text(b"b");
    output.text(String::from("c"));
    output.flush();
    let written = std::fs::read_to_string(&path).unwrap();
    drop(output);
    std::fs::remove_file(path).unwrap();
    assert_eq!(written, "1099511627776\n2199023255552 1 2\n3\n5\nabc");

    type Solve = fn(&mut Input, &mut Output) -> error::Result<()>;
    let _: [fn(Solve); 2] = [shared::run, shared::run_cases];
}

#[test]
fn the_vectors() {
    /// A user's own implementation of `Vector` must not need any more items than these.
    #[derive(Clone, Copy)]
    struct OneLane(u8);
    impl Vector for OneLane {
        const WIDTH: usize = 1;
        fn load(bytes: &[u8]) -> Self {
            OneLane(bytes[0])
        }
        fn splat(byte: u8) -> Self {
            OneLane(byte)
        }
        fn equal(self, other: Self) -> Self {
            OneLane(0x80 * (self.0 == other.0) as u8)
        }
        fn plain(self) -> Self {
            OneLane(0x80 * (self.0 as i8 > 32) as u8)
        }
        fn and(self, other: Self) -> Self {
            OneLane(self.0 & other.0)
        }
        fn bits(self) -> u32 {
            self.0 as u32 >> 7
        }
    }
    struct FirstLanes;
    impl Job for FirstLanes {
        type Output = u32;
        fn run<V: Vector>(self) -> u32 {
            let lanes = V::load(&b"ab a".repeat(V::WIDTH));
            assert_eq!(lanes.plain().leading(), 2usize);
            lanes.equal(V::splat(b'a')).and(lanes.plain()).bits() & 0xf
        }
    }
    for backend in [Backend::Avx2, Backend::Portable] {
        let (Backend::Avx2 | Backend::Portable) = backend;
        assert_eq!(backend.run(FirstLanes), 0b1001);
    }
    assert_eq!([below(3), below(128)], [7u128, u128::MAX]);
    assert_eq!(common_prefix::<u64>(b"0123456789", b"012345678x"), 9usize);
    assert_eq!(common_prefix::<OneLane>(b"abc", b"abd"), 2usize);
}

#[test]
fn the_search_of_85f52f0() {
    assert_eq!(kmp::step::<u8>(b"aba", &[0usize, 0, 0, 1], 3usize, &b'b'), 2usize);
    let mut borders = Vec::<u64>::new();
    shared::search::borders(b"abcababcab", |batch: Batch<'_>| borders.extend(batch));
    assert_eq!(borders, [2, 5]);
    let _: fn(usize) = shared::memory::ensure_room_for::<u64>;
}

#[test]
fn the_reader_of_85f52f0() {
    let mut input = Input::new(&b"-7 1.5\na b\nword\n"[..]);
    let signed: error::Result<i64> = input.signed("n");
    let parsed: error::Result<f64> = input.parse::<f64>("x");
    let line: error::Result<Vec<u8>> = input.line("a line");
    assert_eq!((signed.unwrap(), parsed.unwrap(), line.unwrap()), (-7, 1.5, b"a b".to_vec()));
    let _: Deferred = shared::input::Deferred::read(&mut input, "a word").unwrap();
    let at_end: error::Result<bool> = input.at_end();
    assert!(at_end.unwrap());
}

#[test]
fn the_writer_of_85f52f0() {
    let _: fn(&mut Output, Arguments) = Output::write_fmt;
    let path = std::env::temp_dir().join(format!("kmp-release-rows-{}", std::process::id()));
    let mut output = Output::new(File::create(&path).unwrap());
    macro_rules! rows {
        ($($integer:ty),*) => { $(output.row([1 as $integer]);)* };
    }
    rows!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
    output.row([-1, 2].iter());
    output.row([3].iter_mut());
    write!(output, "{}", 4);
    writeln!(output);
    drop(output);
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "1\n".repeat(12) + "-1 2\n3\n4\n");
    std::fs::remove_file(path).unwrap();
}

#[test]
fn the_errors_of_23ec2b0() {
    let error = Error { expected: "n", found: Found::End };
    let boxed: Box<dyn std::error::Error + Send + Sync> = error.into();
    assert_eq!(boxed.to_string(), "expected n, found the end of the input");
}

#[test]
fn the_views_of_76dbb5b() {
    let table: Vec<Vec<usize>> = views::automaton::<u8>(b"a", b"ab");
    assert_eq!(table, [[1, 0], [1, 0]]);
    assert_eq!(views::z::<u8>(b"aab"), vec![3usize, 1, 0]);
}

/// This test checks only the types, because the calls would use the real stdin and stdout.
/// `stdio.rs` in this folder tests their behaviour.
#[test]
fn the_io_snippet_of_76dbb5b() {
    use stdio::{Reader, Writer};
    fn shareable<T: Send + Sync + Unpin + std::panic::UnwindSafe + 'static>() {}
    shareable::<Reader>();
    shareable::<Writer>();
    let _: fn() -> (Reader, Writer) = stdio::open;
    let _: fn() -> Reader = Reader::default;
    let _: [fn(&mut Reader) -> Vec<u8>; 2] = [Reader::word, Reader::line];
    let _: fn(&mut Reader) -> f64 = Reader::read::<f64>;
    let _: fn(&mut Reader, usize) -> Vec<String> = Reader::vec::<String>;
    let _: fn(&mut Reader) -> bool = Reader::at_end;
    let _: [fn(&mut Writer, &'static str); 2] = [Writer::line, Writer::text];
    let _: [fn(&mut Writer, Vec<u8>); 2] = [Writer::row, Writer::text];
    let _: fn(&mut Writer, f64) = Writer::line;
    let _: fn(&mut Writer, std::str::Chars<'static>) = Writer::row;
    let _: fn(&mut Writer, Arguments) = Writer::write_fmt;
    let _: fn(&mut Writer) = Writer::flush;
}

#[test]
fn the_names_of_6f7f381() {
    assert_eq!(views::z_against::<u8>(b"aabab", b"ab"), vec![1usize, 2, 0, 2, 0]);
    let _: fn(&mut stdio::Writer, &'static str) = stdio::Writer::text_line;
    let _: fn(&mut stdio::Writer, Vec<u8>) = stdio::Writer::text_line;
    let _: fn(&mut Output, &'static str) = Output::text_line;
    let _: fn(&mut Output, Vec<u8>) = Output::text_line;
}

#[test]
fn the_names_of_7ac425c() {
    let _: fn(&str) -> stdio::Reader = stdio::Reader::from_file;
}
