//! The trait for the items of `Output::row`. It covers all integer types and references to them.

use std::convert::TryFrom;
use std::fmt::Display;

pub trait Integer: Display {
    /// Returns `None` if the value does not fit in an `i64`.
    fn to_i64(&self) -> Option<i64>;
}

macro_rules! integers {
    ($($integer:ty),*) => {$(
        impl Integer for $integer {
            #[inline]
            fn to_i64(&self) -> Option<i64> {
                i64::try_from(*self).ok()
            }
        }
    )*};
}

integers!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

impl<T: Integer> Integer for &T {
    fn to_i64(&self) -> Option<i64> {
        T::to_i64(self)
    }
}

impl<T: Integer> Integer for &mut T {
    fn to_i64(&self) -> Option<i64> {
        T::to_i64(self)
    }
}
