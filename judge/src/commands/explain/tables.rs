//! Computes the tables that `explain` prints. It does not use the `shared` library, so that
//! `cargo judge` still works while the user's changes to that library do not compile.

pub struct Tables {
    /// `fail[i]` is the length of the longest border of the first `i` letters, and `fail[0]` is 0.
    pub fail: Vec<usize>,
    /// For each index, the pattern index to try after a mismatch there. The value -1 means that the
    /// search moves on to the next letter of the text.
    pub next: Vec<isize>,
    /// Like `next`, but after a mismatch it never tries the same pattern letter again, because that
    /// comparison would fail too.
    pub nextval: Vec<isize>,
}

impl Tables {
    pub fn of(pattern: &[char]) -> Self {
        let mut tables = Tables { fail: vec![0], next: Vec::new(), nextval: Vec::new() };
        for (index, &letter) in pattern.iter().enumerate() {
            let border = tables.fail[index];
            let next = if index == 0 { -1 } else { border as isize };
            let fails_again = index > 0 && pattern[border] == letter;
            tables.next.push(next);
            tables.nextval.push(if fails_again { tables.nextval[border] } else { next });
            // Adding one letter makes the longest border at most one letter longer.
            let prefix = &pattern[..=index];
            let is_border = |&len: &usize| len < prefix.len() && prefix.ends_with(&prefix[..len]);
            tables.fail.push((0..=border + 1).rev().find(is_border).unwrap_or(0));
        }
        tables
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use shared::{kmp, views};

    #[test]
    fn they_are_the_librarys_for_every_short_pattern() {
        for len in 1..=8 {
            for number in 0..3usize.pow(len) {
                let letter = |place| ['a', 'b', 'c'][number / 3usize.pow(place) % 3];
                let pattern: Vec<char> = (0..len).map(letter).collect();
                let tables = Tables::of(&pattern);
                assert_eq!(tables.fail, kmp::fail(&pattern), "{pattern:?}");
                assert_eq!(tables.next, views::next(&pattern)[..pattern.len()], "{pattern:?}");
                assert_eq!(tables.nextval, views::nextval(&pattern), "{pattern:?}");
            }
        }
    }
}
