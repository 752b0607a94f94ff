//! A list of breaches that a driver which is wrong in a loop cannot fill.

use alloc::vec::Vec;

use super::Violation;

/// How many are listed one by one, before repeats are only counted.
const MAX_LISTED: usize = 1000;

#[derive(Debug, Default)]
pub(super) struct Ledger {
    entries: Vec<Violation>,
    counts_repeats: bool,
}

impl Ledger {
    pub(super) fn add(&mut self, breach: Violation) {
        if self.counts_repeats {
            count(&mut self.entries, breach);
            return;
        }
        self.entries.push(breach);
        if self.entries.len() == MAX_LISTED {
            (self.entries, self.counts_repeats) = (self.by_rule(), true);
        }
    }

    pub(super) fn entries(&self) -> Vec<Violation> {
        self.entries.clone()
    }

    /// The first breach of each rule, with its repeats counted.
    pub(super) fn by_rule(&self) -> Vec<Violation> {
        let mut firsts = Vec::new();
        for breach in &self.entries {
            count(&mut firsts, breach.clone());
        }
        firsts
    }
}

fn count(firsts: &mut Vec<Violation>, breach: Violation) {
    match firsts.iter_mut().find(|first| first.rule == breach.rule) {
        Some(first) => first.times += breach.times,
        None => firsts.push(breach),
    }
}
