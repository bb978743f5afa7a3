//! A Rust edition, such as 2021. Editions are ordered by their year.

use std::fmt;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub struct Edition {
    year: u16,
}

impl Edition {
    pub const OF_2015: Edition = Edition { year: 2015 };
    pub const OF_2018: Edition = Edition { year: 2018 };
    pub const OF_2021: Edition = Edition { year: 2021 };
    pub const OF_2024: Edition = Edition { year: 2024 };

    pub fn parse(year: &str) -> Option<Self> {
        year.parse().ok().map(|year| Edition { year })
    }
}

impl fmt::Display for Edition {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.year.fmt(f)
    }
}
