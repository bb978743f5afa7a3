//! Counts matches without listing them.

use super::batch::Batch;
use super::search::Searcher;

impl Searcher {
    /// Feeds `piece` and counts the matches that end in it.
    pub fn count_in(&mut self, piece: &[u8]) -> u64 {
        let mut total = 0;
        self.feed(piece, |starts| match starts {
            Batch::Marked { bits, .. } => total += bits.count_ones() as u64,
            Batch::Spaced { count, .. } => total += count as u64,
            Batch::Listed(bytes) => total += bytes.len() as u64,
        });
        total
    }
}
