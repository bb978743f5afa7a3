//! Reserves memory for large buffers and tables. If the system refuses, the program prints a
//! one-line error and exits with status 1, instead of aborting.

use crate::error::quit;

/// Checks that a `Vec<T>` with `count` items can be allocated, and exits with an error if not.
pub fn ensure_room_for<T>(count: usize) {
    reserve(&mut Vec::<T>::new(), count);
}

/// Like `Vec::reserve`, but exits with an error if there is not enough memory. It must not be
/// inlined, because the compiler could then remove the unused allocation in `ensure_room_for`.
#[inline(never)]
pub(crate) fn reserve<T>(items: &mut Vec<T>, more: usize) {
    if items.try_reserve(more).is_err() {
        quit(format_args!("out of memory: the input is too large for the limit on this process"));
    }
}
