//! What is known about a paste, and rules by which some facts give another.

use super::items::Id;
use std::collections::{HashMap, HashSet};

/// What a word may stand for, by the tokens around it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Role {
    Item,
    /// A method, or another member of an `impl` or a trait.
    Member,
    Module,
    Macro,
    /// It is in a macro's brackets, and the macro may put it in any place.
    Loose,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Fact<'a> {
    Stays(Id),
    /// The solution, or an item that stays, has this word in this role.
    Said(Role, &'a str),
    /// The word may stand for a thing of this sort, directly or through an alias or a macro.
    Is(Role, &'a str, Sort),
    /// The item has such a thing inside it, or a word that stands for one.
    Names(Id, Sort),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Sort {
    /// A type or a trait that stays.
    Type,
    /// An `impl` inside a function or a macro.
    Impl,
    /// A macro with `struct $name` or its like: any word that it is given may become a type.
    TypeMaker,
}

struct Rule<'a> {
    needs: Vec<Fact<'a>>,
    gives: Fact<'a>,
}

#[derive(Default)]
pub struct Facts<'a> {
    known: HashSet<Fact<'a>>,
    /// Each rule that has not fired waits for one fact that it lacks.
    waiting: HashMap<Fact<'a>, Vec<Rule<'a>>>,
}

impl<'a> Facts<'a> {
    /// Makes `gives` hold as soon as all of `needs` do, now or later.
    pub fn add(&mut self, needs: &[Fact<'a>], gives: Fact<'a>) {
        let mut ready = vec![Rule { needs: needs.to_vec(), gives }];
        while let Some(mut rule) = ready.pop() {
            match rule.needs.pop() {
                Some(need) if self.hold(need) => ready.push(rule),
                Some(need) => self.waiting.entry(need).or_default().push(rule),
                None => {
                    self.known.insert(rule.gives);
                    ready.extend(self.waiting.remove(&rule.gives).unwrap_or_default());
                }
            }
        }
    }

    pub fn hold(&self, fact: Fact<'a>) -> bool {
        self.known.contains(&fact)
    }
}
