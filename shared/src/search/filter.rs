//! Rules out starts a window at a time by probing a few of the pattern's bytes.
//! It learns which from the starts that it should have ruled out.

use crate::vector::{below, Vector};

/// Probes lie in this many first bytes of the pattern.
const REACH: usize = 128;
/// What the probes of one window can read.
const SPAN: usize = 128 + REACH;
const AT_FIRST: usize = 4;
const FEWEST: usize = 2;
const MOST: usize = 32;
/// A probe costs less than checking 8 candidates in this many bytes.
const CROWDED: u64 = 8192;

#[derive(Clone, Copy, Default)]
struct Probe {
    offset: u8,
    byte: u8,
}

#[derive(Default)]
pub struct Filter {
    /// The first `count` are in use, each at its own offset.
    probes: [Probe; MOST],
    pub count: usize,
    checked: u32,
    checked_since: u64,
}

impl Filter {
    /// Drops the oldest probe but the first: it is learnt again if it still pays.
    #[inline]
    pub fn refresh(&mut self, pattern: &[u8]) {
        if self.count == 0 {
            (0..pattern.len().min(AT_FIRST)).for_each(|offset| self.add(pattern, offset));
        } else if self.count > FEWEST {
            self.probes.copy_within(2.., 1);
            self.count -= 1;
        }
    }

    fn add(&mut self, pattern: &[u8], offset: usize) {
        self.probes[self.count] = Probe { offset: offset as u8, byte: pattern[offset] };
        self.count += 1;
    }

    /// Notes that the candidate at `position` matched `len` bytes.
    #[inline]
    pub fn learn(&mut self, pattern: &[u8], position: u64, len: usize) {
        if len >= REACH || len == pattern.len() && len > MOST {
            return;
        }
        self.checked += 1;
        if self.checked % 8 > 0 || self.count == MOST {
            return;
        }
        let distance = position - std::mem::replace(&mut self.checked_since, position);
        // A whole match goes unchecked only once every byte is probed.
        let mut wanted = if len < pattern.len() { len..len + 1 } else { 0..len };
        if distance < CROWDED / wanted.len().saturating_sub(self.count).max(1) as u64 {
            let probes = &self.probes[..self.count];
            if let Some(at) = wanted.find(|&at| probes.iter().all(|p| p.offset as usize != at)) {
                self.add(pattern, at);
            }
        }
    }

    /// Bit `i`, of `4 * V::WIDTH`, is clear if no match can start at `text[i]`.
    #[inline(always)]
    pub fn candidates<V: Vector>(&self, text: &[u8]) -> u128 {
        if text.len() >= SPAN {
            return passing::<V>(&self.probes[..self.count], &text[..SPAN]);
        }
        // A probe past the end passes: its byte may come in the next piece.
        let mut padded = [0; SPAN];
        padded[..text.len()].copy_from_slice(text);
        let mut bits = below(text.len().min(4 * V::WIDTH));
        for probe in &self.probes[..self.count] {
            let known = below(text.len().saturating_sub(probe.offset as usize));
            bits &= passing::<V>(&[*probe], &padded) | !known;
        }
        bits
    }
}

#[inline(always)]
fn passing<V: Vector>(probes: &[Probe], span: &[u8]) -> u128 {
    let mut lanes = [V::splat(0xff); 4];
    for probe in probes {
        let (bytes, wanted) = (&span[probe.offset as usize % REACH..], V::splat(probe.byte));
        for (index, lane) in lanes.iter_mut().enumerate() {
            *lane = lane.and(V::load(&bytes[index * V::WIDTH..]).equal(wanted));
        }
    }
    let mut bits = 0;
    for (index, lane) in lanes.iter().enumerate() {
        bits |= (lane.bits() as u128) << (index * V::WIDTH);
    }
    bits
}
