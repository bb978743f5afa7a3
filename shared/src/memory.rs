//! Asks for memory so that a refusal is one line on stderr, and not an abort.

use crate::error::quit;

/// Ends the program with a message unless a `Vec` of `count` such items can be made.
pub fn ensure_room_for<T>(count: usize) {
    reserve(&mut Vec::<T>::new(), count);
}

/// `Vec::reserve`. Inlined, the compiler could drop a request whose memory is never used.
#[inline(never)]
pub(crate) fn reserve<T>(items: &mut Vec<T>, more: usize) {
    if items.try_reserve(more).is_err() {
        quit(format_args!("out of memory: the input is too large for the limit on this process"));
    }
}
