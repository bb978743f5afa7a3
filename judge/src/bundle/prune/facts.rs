//! What is known about a paste, and how one fact follows from others.

use super::items::Id;
use std::collections::{HashMap, HashSet};

/// What a word may stand for, by the tokens around it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Role {
    /// `count` in `count(..)`, or `Table` in `Table::new()`.
    Item,
    /// `new` in `Table::new()` or `table.new()`: a member of an `impl` or of a trait.
    Member,
    /// `kmp` in `kmp::count`.
    Module,
    /// `chmax` in `chmax!(..)`.
    Macro,
    /// Any word in a macro's brackets.
    InMacro,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Fact<'a> {
    /// The item is in the paste.
    Kept(Id),
    /// The solution, or an item that stays, has this word in this role.
    Mentioned(Role, &'a str),
    /// The word may stand for a *kept type*: a type or a trait that stays.
    IsKeptType(&'a str),
    /// The item has such a word in it, or calls a macro that has.
    MentionsKeptType(Id),
}

#[derive(Default)]
pub struct Facts<'a> {
    known: HashSet<Fact<'a>>,
    /// Each rule that has not fired waits for one fact that it lacks.
    waiting: HashMap<Fact<'a>, Vec<Rule<'a>>>,
}

struct Rule<'a> {
    needs: Vec<Fact<'a>>,
    gives: Fact<'a>,
}

/// The first half of `facts.when([..]).then(..)`.
#[must_use]
pub struct When<'f, 'a> {
    facts: &'f mut Facts<'a>,
    needs: Vec<Fact<'a>>,
}

impl<'a> Facts<'a> {
    pub fn hold(&self, fact: Fact<'a>) -> bool {
        self.known.contains(&fact)
    }

    pub fn always(&mut self, fact: Fact<'a>) {
        self.when([]).then(fact);
    }

    pub fn when(&mut self, needs: impl IntoIterator<Item = Fact<'a>>) -> When<'_, 'a> {
        When { facts: self, needs: needs.into_iter().collect() }
    }
}

impl<'a> When<'_, 'a> {
    /// Makes `gives` hold as soon as all the needs do, now or later. So the order of the rules
    /// does not matter.
    pub fn then(self, gives: Fact<'a>) {
        let When { facts, needs } = self;
        let mut ready = vec![Rule { needs, gives }];
        while let Some(mut rule) = ready.pop() {
            match rule.needs.pop() {
                Some(need) if facts.hold(need) => ready.push(rule),
                Some(need) => facts.waiting.entry(need).or_default().push(rule),
                None => {
                    facts.known.insert(rule.gives);
                    ready.extend(facts.waiting.remove(&rule.gives).unwrap_or_default());
                }
            }
        }
    }
}
