//! A *turn* of the KMP automaton: it keeps the text for as long as it is the faster of the two.

use super::matches::Matches;
use super::table::{State, Table};

/// The automaton never hands back while more than this is matched.
const MAX_MATCHED_AT_SWITCH: usize = 128;
/// To trade places takes time too, so a turn begins with a lead of this many bytes.
const FIRST_LEAD: usize = 48;
/// However well the automaton has done, this many short strides in a row end its turn.
const MAX_LEAD_STRIDES: usize = 16;

/// Goes on from `state`, and returns the state in which it hands back to the filter. The filter
/// would pass `pace` bytes in the time of one stride.
#[inline(always)]
pub fn run_phase(
    table: &Table,
    pattern: &[u8],
    text: &[u8],
    mut state: State,
    pace: usize,
    matches: &mut Matches,
) -> State {
    // How many bytes further it has come than the filter would have.
    let mut lead = FIRST_LEAD;
    while state.at < text.len() {
        let stride = table.stride(pattern, text, state);
        let (step, count) = (stride.cycle, stride.times_at(pattern.len()));
        matches.add_spaced(state.at + step, pattern.len(), step, count);
        state = stride.end();
        lead = (lead + stride.len).min(MAX_LEAD_STRIDES * pace).saturating_sub(pace);
        // The filter cannot go back to a start in an earlier piece.
        if lead == 0 && state.matched <= MAX_MATCHED_AT_SWITCH.min(state.at) {
            break;
        }
    }
    state
}
