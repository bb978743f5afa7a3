//! Compares two slices a vector at a time.

use super::lanes::Vector;

/// How many leading bytes `a` and `b` share.
#[inline(always)]
pub fn common_prefix<V: Vector>(a: &[u8], b: &[u8]) -> usize {
    match a.len().min(b.len()) {
        len if len >= V::WIDTH => compare::<V>(&a[..len], &b[..len]),
        len if len >= 8 => compare::<u64>(&a[..len], &b[..len]),
        _ => a.iter().zip(b).take_while(|(a, b)| a == b).count(),
    }
}

/// The slices are equally long, and fill a vector. The last may overlap the one before.
#[inline(always)]
fn compare<V: Vector>(a: &[u8], b: &[u8]) -> usize {
    let last = a.len() - V::WIDTH;
    let mut at = 0;
    loop {
        let same = V::load(&a[at..]).equal(V::load(&b[at..])).leading();
        if same < V::WIDTH || at == last {
            return at + same;
        }
        at = last.min(at + V::WIDTH);
    }
}
