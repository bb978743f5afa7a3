//! A small library, written as contestants write theirs.

#[macro_use]
mod macros {
    /// Raises a place to a value, and says whether that changed it.
    #[macro_export]
    macro_rules! chmax {
        ($place:expr, $value:expr) => {{
            let value = $crate::ext::larger($place, $value);
            std::mem::replace(&mut $place, value) != value
        }};
    }

    #[macro_export(local_inner_macros)]
    macro_rules! max {
        ($only:expr) => { $only };
        ($first:expr, $($rest:expr),+) => { std::cmp::max($first, max!($($rest),+)) };
    }

    macro_rules! operator {
        ($trait:ident, $method:ident, $sign:tt) => {
            impl<T: Into<Mint>> $trait<T> for Mint {
                type Output = Mint;
                fn $method(self, other: T) -> Mint {
                    Mint::from(self.0 $sign other.into().0)
                }
            }
        };
    }
}

pub mod prelude {
    pub use crate::ext::{Digits as _, Joined};
    pub use crate::modint::*;
    pub use crate::segtree::{Max, SegTree, Sum};
    pub use crate::{chmax, max};
    pub use std::collections::*;
    pub use std::io::Read;
}

pub mod modint {
    use std::fmt;

    pub const MOD: i64 = 13;

    #[derive(Clone, Copy, Default)]
    pub struct Mint(i64);

    pub trait Int: Into<i64> {}
    impl Int for i32 {}
    impl Int for i64 {}

    impl<T: Int> From<T> for Mint {
        fn from(value: T) -> Mint {
            Mint(value.into().rem_euclid(MOD))
        }
    }

    impl Mint {
        pub fn pow(self, times: u32) -> Mint {
            (0..times).fold(Mint(1), |power, _| power * self)
        }

        pub fn never_called(self) {}
    }

    impl fmt::Display for Mint {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
            write!(f, "{} mod {MOD}", self.0)
        }
    }

    mod operators {
        use super::*;
        use std::ops::*;

        operator!(Add, add, +);
        operator!(Sub, sub, -);
        operator!(Mul, mul, *);
    }
}

pub mod segtree {
    use crate::prelude::*;

    pub trait Monoid {
        type Value: Copy + Default;
        fn join(a: Self::Value, b: Self::Value) -> Self::Value;
    }

    pub struct Max;
    impl Monoid for Max {
        type Value = u32;
        fn join(mut a: u32, b: u32) -> u32 {
            chmax!(a, b);
            a
        }
    }

    pub struct Sum;
    impl Monoid for Sum {
        type Value = Mint;
        fn join(a: Mint, b: Mint) -> Mint {
            a + b
        }
    }

    pub struct SegTree<M: Monoid>(Vec<M::Value>);

    impl<M: Monoid> SegTree<M> {
        pub fn new(leaves: &[M::Value]) -> Self {
            let mut nodes = leaves.repeat(2);
            for node in (1..leaves.len()).rev() {
                nodes[node] = M::join(nodes[2 * node], nodes[2 * node + 1]);
            }
            SegTree(nodes)
        }

        pub fn all(&self) -> M::Value {
            self.0[1]
        }
    }
}

pub mod ext {
    pub fn larger<T: Ord>(a: T, b: T) -> T {
        a.max(b)
    }

    pub trait Joined: Iterator + Sized {
        fn joined(self) -> String
        where
            Self::Item: ToString,
        {
            self.map(|item| item.to_string()).collect::<Vec<_>>().join(" ")
        }
    }
    impl<I: Iterator> Joined for I {}

    pub trait Digits {
        fn digits(self) -> usize;
    }

    macro_rules! digits {
        ($($integer:ty)*) => {$(
            impl Digits for $integer {
                fn digits(self) -> usize { self.to_string().len() }
            }
        )*};
    }
    digits!(u8 u32 usize);
}
