//! The probe that counts, and keeps the matches.

use std::ops::{ControlFlow, Range};

use super::{Counts, Probe, Totals};
use crate::model::table::Cell;
use crate::{Action, Step, limits};

/// What a counted run found, and what it cost.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Outcome {
    /// Where each match starts, in order.
    pub matches: Vec<usize>,
    /// The number of the step that reported each match.
    pub match_steps: Vec<u64>,
    /// Where each spurious hit starts. Monte Carlo Rabin–Karp has these in `matches` too.
    pub spurious: Vec<usize>,
    /// The number of the step that opened each phase that was reached.
    pub phase_steps: Vec<u64>,
    /// The work done.
    pub counts: Counts,
    /// The number of the last step.
    pub steps: u64,
    /// `false` if the budget ran out, in which case all the rest is "so far".
    pub complete: bool,
}

/// What a counted run found. Its lists are in the order in which the matches were reported.
///
/// A run stops short, as at its budget, before a match past [`limits::MATCHES`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Findings {
    /// The counts, and where each match starts.
    pub outcome: Outcome,
    /// Where each match ends.
    pub ends: Vec<usize>,
    /// For a [`Dictionary`](crate::machines::Dictionary), the pattern of each match.
    pub patterns: Vec<usize>,
}

impl Findings {
    /// The part of the text that the `nth` match covers.
    pub fn span(&self, nth: usize) -> Range<usize> {
        self.outcome.matches[nth]..self.ends[nth]
    }

    /// For a regular expression, whether the whole of a text of `n` symbols, 1 or more, is in its language.
    /// If it is, that is the leftmost and the longest match.
    pub(crate) fn covers(&self, n: usize) -> bool {
        !self.ends.is_empty() && self.span(0) == (0..n)
    }

    // Not `cold`: every search calls it, and would then be taken for cold itself.
    #[inline(never)]
    fn enter(&mut self, action: Action, step: u64) -> ControlFlow<()> {
        let outcome = &mut self.outcome;
        match action {
            Action::Match { .. } if self.ends.len() == limits::MATCHES => {
                return ControlFlow::Break(());
            }
            Action::Match { start } => {
                outcome.matches.push(start);
                outcome.match_steps.push(step);
            }
            Action::Spurious { start } => outcome.spurious.push(start),
            Action::Begin { .. } => outcome.phase_steps.push(step),
            _ => outcome.complete = true,
        }
        ControlFlow::Continue(())
    }

    /// Forgets what was found after the steps that make these `totals`.
    pub(crate) fn go_back_to(&mut self, totals: &Totals) {
        let Counts { matches, spurious, .. } = totals.tally.counts();
        for list in [&mut self.outcome.matches, &mut self.ends, &mut self.patterns] {
            list.truncate(matches as usize);
        }
        self.outcome.match_steps.truncate(matches as usize);
        self.outcome.spurious.truncate(spurious as usize);
        self.outcome.phase_steps.truncate(totals.phases);
        self.outcome.complete = false;
    }
}

/// It knows no budget, so that a step costs it only a few additions.
pub(crate) struct Counter {
    pub totals: Totals,
    pub findings: Findings,
    /// It pauses at the first checkpoint from this step on.
    pub pause_at: u64,
}

impl Probe for Counter {
    #[inline(always)]
    fn step(&mut self, Step { action, lines, .. }: Step) -> ControlFlow<()> {
        if let Action::Match { .. } | Action::Spurious { .. } | Action::Begin { .. } | Action::End =
            action
        {
            self.findings.enter(action, self.totals.tally.steps())?;
        }
        self.totals.count(action, lines);
        ControlFlow::Continue(())
    }

    #[inline(always)]
    fn write(&mut self, _: Cell, _: i32) {
        self.totals.tally.count_write();
    }

    #[inline(always)]
    fn wants_pause(&self) -> bool {
        self.totals.tally.steps() >= self.pause_at
    }

    fn match_extent(&mut self, end: usize, pattern: Option<usize>) {
        self.findings.ends.push(end);
        self.findings.patterns.extend(pattern);
    }
}
