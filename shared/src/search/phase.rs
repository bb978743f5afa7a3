//! Runs a *KMP phase*. The search normally uses the filter in `filter.rs`, but it switches to the
//! KMP automaton when the filter becomes slow. The phase ends when the filter would be faster
//! again.
//!
//! The automaton moves in *strides*, each of which consumes one or more bytes (see `table.rs`). To
//! decide when to stop, the phase tracks its *lead*: the number of bytes by which KMP is ahead of
//! where the filter would be after the same time.

use super::matches::Matches;
use super::table::{State, Table};

/// The search never switches back to the filter while more than this many bytes are matched.
const MAX_MATCHED_AT_SWITCH: usize = 128;
/// The lead, in bytes, with which a phase starts. It accounts for the cost of switching.
const FIRST_LEAD: usize = 48;
/// The lead is limited to the number of bytes that the filter would cover in the time of this many
/// strides. Without a limit, KMP could build a huge lead on an easy part of the text. It would then
/// keep running long after the filter had become the faster choice.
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
    let mut lead = FIRST_LEAD;
    while state.at < text.len() {
        let stride = table.stride(pattern, text, state);
        let (step, count) = (stride.cycle, stride.times_at(pattern.len()));
        matches.add_spaced(state.at + step, pattern.len(), step, count);
        state = stride.end();
        lead = (lead + stride.len).min(MAX_LEAD_STRIDES * pace).saturating_sub(pace);
        // The filter would resume at the start of the partial match, but it can read only the
        // current piece of the text. So we switch back only if the partial match starts in this
        // piece.
        if lead == 0 && state.matched <= MAX_MATCHED_AT_SWITCH.min(state.at) {
            break;
        }
    }
    state
}
