//! A *turn* of the KMP automaton: it keeps the text for as long as it is the faster of the two.

use super::matches::Matches;
use super::table::{State, Table};

/// The automaton never hands back while more than this is matched.
const HAND_BACK: usize = 128;
/// The filter passes about this many bytes in the time of one stride.
const FILTER_PACE: usize = 256;
/// However well the automaton has done, some 16 short strides in a row end its turn.
const LONGEST_LEAD: usize = 16 * FILTER_PACE;

/// Goes on from `state`, and returns the state in which it hands back to the filter.
#[inline(always)]
pub fn take_turn(
    table: &Table,
    pattern: &[u8],
    text: &[u8],
    mut state: State,
    matches: &mut Matches,
) -> State {
    // How many bytes further it has come than the filter would have.
    let mut lead = 0;
    while state.at < text.len() {
        let stride = table.stride(pattern, text, state);
        let (step, count) = (stride.cycle, stride.times_at(pattern.len()));
        matches.add_spaced(state.at + step, pattern.len(), step, count);
        state = stride.end();
        lead = (lead + stride.len).min(LONGEST_LEAD).saturating_sub(FILTER_PACE);
        // The filter cannot go back to a start in an earlier piece.
        if lead == 0 && state.matched <= HAND_BACK.min(state.at) {
            break;
        }
    }
    state
}
