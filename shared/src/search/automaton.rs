//! Runs a *KMP phase*: the part of the search between a switch from the filter to the KMP automaton
//! and the switch back. The phase lasts as long as KMP is faster than the filter would be.
//!
//! The automaton moves in strides, which `table.rs` defines.

use super::matches::Matches;
use super::table::{State, Table};

/// The search never switches back to the filter while more than this many bytes are matched.
const MAX_MATCHED_AT_SWITCH: usize = 128;
/// The lead, in bytes, with which a phase starts. It accounts for the cost of switching.
const FIRST_LEAD: usize = 48;
/// The lead is capped at the distance that the filter covers in the time of this many strides. So
/// this many very short strides in a row always use up the lead.
const MAX_LEAD_STRIDES: usize = 16;

/// Runs KMP from `state` until the text ends or the search should switch back to the filter, and
/// returns the final state. `pace` estimates how many bytes the filter would cover in the time that
/// KMP needs for one stride.
#[inline(always)]
pub fn run_phase(
    table: &Table,
    pattern: &[u8],
    text: &[u8],
    mut state: State,
    pace: usize,
    matches: &mut Matches,
) -> State {
    // The *lead* is how many bytes further KMP has come than the filter would have in the same
    // time.
    let mut lead = FIRST_LEAD;
    while state.at < text.len() {
        let stride = table.stride(pattern, text, state);
        let (step, count) = (stride.cycle, stride.times_at(pattern.len()));
        matches.add_spaced(state.at + step, pattern.len(), step, count);
        state = stride.end();
        lead = (lead + stride.len).min(MAX_LEAD_STRIDES * pace).saturating_sub(pace);
        // The filter resumes where the partial match starts, so that position must be in this
        // piece.
        if lead == 0 && state.matched <= MAX_MATCHED_AT_SWITCH.min(state.at) {
            break;
        }
    }
    state
}
