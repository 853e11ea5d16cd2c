//! The probe that counts a whole run.

use std::ops::ControlFlow;

use super::{Counts, Probe, Tally};
use crate::model::table::Cell;
use crate::{Action, Step};

/// The watcher hears from a run after each this many steps: every few hundredths of a second.
const REPORT_STEPS: u64 = 1 << 23;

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

pub(crate) struct Counter<'a> {
    tally: Tally,
    outcome: Outcome,
    budget: u64,
    text_length: usize,
    /// OrStop how far the run has come, from 0 to 1.
    watcher: &'a mut dyn FnMut(f32),
    next_report: u64,
}

impl<'a> Counter<'a> {
    pub fn new(budget: u64, text_length: usize, watcher: &'a mut dyn FnMut(f32)) -> Self {
        let (tally, outcome) = (Tally::START, Outcome::default());
        Self { tally, outcome, budget, text_length, watcher, next_report: REPORT_STEPS }
    }

    pub fn finish(self) -> Outcome {
        Outcome { counts: self.tally.counts(), steps: self.tally.steps() - 1, ..self.outcome }
    }

    #[cold]
    #[inline(never)]
    fn must_stop(&mut self, window: isize) -> bool {
        let step = self.tally.steps();
        if step >= self.next_report {
            self.next_report += REPORT_STEPS;
            // The run ends at the text's end or at the budget, whichever comes first.
            let reached = if self.tally.searching() { window as f32 } else { 0.0 };
            let by_text = reached / self.text_length.max(1) as f32;
            (self.watcher)(by_text.max(step as f32 / self.budget as f32).min(1.0));
        }
        self.tally.has_spent(self.budget)
    }
}

impl Outcome {
    // Not `cold`: every search calls it, and would then be taken for cold itself.
    #[inline(never)]
    fn enter(&mut self, action: Action, step: u64) {
        match action {
            Action::Match { start } => {
                self.matches.push(start);
                self.match_steps.push(step);
            }
            Action::Spurious { start } => self.spurious.push(start),
            Action::Begin { .. } => self.phase_steps.push(step),
            _ => self.complete = true,
        }
    }
}

impl Probe for Counter<'_> {
    #[inline(always)]
    fn step(&mut self, Step { action, .. }: Step) -> ControlFlow<()> {
        if self.tally.rings() && self.must_stop(action.place()) {
            return ControlFlow::Break(());
        }
        if let Action::Match { .. } | Action::Spurious { .. } | Action::Begin { .. } | Action::End =
            action
        {
            self.outcome.enter(action, self.tally.steps());
        }
        self.tally.count(action);
        ControlFlow::Continue(())
    }

    #[inline(always)]
    fn write(&mut self, _: Cell, _: i32) {
        self.tally.count_write();
    }
}
