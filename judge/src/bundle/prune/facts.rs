//! A small rule engine for the pruner. A *fact* is a statement about the bundle, such as "this item
//! is kept". A *rule* says that one fact holds once certain other facts hold.

use super::items::Id;
use std::collections::{HashMap, HashSet};

/// What an identifier may refer to, judged by the tokens around it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Role {
    /// An item, such as `count` in `count(..)` or `Table` in `Table::new()`.
    Item,
    /// A member of an impl or a trait, such as `new` in `Table::new()` or in `table.new()`.
    Member,
    /// A method whose only parameter is `self`, such as `line` in `input.line()`. A mention of a
    /// `Member` has this role too, unless it is a call with an argument, such as `output.line(1)`.
    SelfOnlyMethod,
    /// A module, such as `kmp` in `kmp::count`.
    Module,
    /// A macro, such as `chmax` in `chmax!(..)`.
    Macro,
    /// An identifier that a macro may use in any role. See `Macros::may_change_role`.
    InMacro,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Fact<'a> {
    /// The item is included in the bundle.
    Kept(Id),
    /// The solution or a kept item contains this identifier. The `Role` says how the identifier is
    /// used there, for example as a module or as a macro.
    Mentioned(Role, &'a str),
    /// The identifier may refer to a *kept type*, which is a type or a trait that is kept.
    IsKeptType(&'a str),
    /// The item mentions a type or a trait that is kept. A mention inside a macro that the item
    /// calls also counts.
    MentionsKeptType(Id),
}

#[derive(Default)]
pub struct Facts<'a> {
    known: HashSet<Fact<'a>>,
    /// The rules that cannot be applied yet. Each is stored under one of the facts that it still
    /// needs.
    waiting: HashMap<Fact<'a>, Vec<Rule<'a>>>,
}

struct Rule<'a> {
    needs: Vec<Fact<'a>>,
    gives: Fact<'a>,
}

/// An unfinished rule. `Facts::when` creates it, and `then` completes it.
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
    /// Completes a rule with its conclusion, `gives`. The conclusion becomes true as soon as all
    /// the needed facts are true, whether that is now or later. So rules can be added in any order.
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
