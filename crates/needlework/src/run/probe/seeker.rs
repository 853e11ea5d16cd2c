//! The probe that hurries to a given step and hands on only what comes from there.

use std::ops::{ControlFlow, Range};

use super::{Probe, Tally};
use crate::model::table::{Cell, Tables};
use crate::{Action, Lines, Step};

/// Everything that depends on all the steps so far, and not just on recent ones.
#[derive(Clone, Debug)]
pub(crate) struct Ledger {
    pub tally: Tally,
    /// How many phases have begun.
    pub phases: usize,
    /// How often each working line of the current phase has run.
    pub line_runs: [u64; Lines::MOST],
}

impl Ledger {
    pub const START: Self = Self { tally: Tally::START, phases: 0, line_runs: [0; Lines::MOST] };

    #[inline(always)]
    pub fn enter(&mut self, action: Action, lines: Lines) {
        self.tally.count(action);
        if let Action::Begin { .. } = action {
            self.phases += 1;
            self.line_runs = [0; Lines::MOST];
        }
        for line in lines.iter() {
            self.line_runs[line] += 1;
        }
    }
}

/// Hears the steps that a [`Seeker`] does not hurry past.
pub(crate) trait Listener {
    fn step(&mut self, number: u64, step: Step);

    /// A table write made after the seeker's own books were closed.
    fn write(&mut self, _cell: Cell, _value: i32) {}
}

/// The listener is a trait object so that all its kinds share one copy of each algorithm's code.
pub(crate) struct Seeker<'a> {
    /// The steps that the listener hears. The run stops after them.
    heard: Range<u64>,
    /// `ledger`, `tables` and `read` take in the steps before this one. Not below `heard.start`.
    closes_at: u64,
    listener: &'a mut dyn Listener,
    /// How many steps came after the books were closed.
    late: u64,
    pub ledger: Ledger,
    pub tables: Tables,
    /// One bit for each text position: whether it has been read. It means nothing before the search.
    pub read: Vec<u32>,
}

impl<'a> Seeker<'a> {
    pub fn new(
        heard: Range<u64>,
        closes_at: u64,
        listener: &'a mut dyn Listener,
        tables: Tables,
        text_length: usize,
    ) -> Self {
        let read = vec![0; text_length.div_ceil(32)];
        Self { heard, closes_at, listener, late: 0, ledger: Ledger::START, tables, read }
    }

    #[inline(always)]
    fn enter(&mut self, action: Action, lines: Lines) {
        self.ledger.enter(action, lines);
        // Wiping what the preprocessing "read" spares every read a test.
        if action == (Action::Begin { search: true }) {
            self.read.fill(0);
        }
        if let Some(i) = action.read()
            && let Some(bits) = self.read.get_mut(i / 32)
        {
            *bits |= 1 << (i % 32);
        }
    }

    #[cold]
    #[inline(never)]
    fn hand_on(&mut self, step: Step) -> ControlFlow<()> {
        let number = self.ledger.tally.steps() + self.late;
        self.ledger.tally.set_alarm(self.heard.start);
        if number < self.heard.start {
            self.enter(step.action, step.lines);
            return ControlFlow::Continue(());
        }
        if number >= self.heard.end {
            return ControlFlow::Break(());
        }
        self.listener.step(number, step);
        if number < self.closes_at {
            self.enter(step.action, step.lines);
        } else {
            self.late += 1;
        }
        ControlFlow::Continue(())
    }
}

impl Probe for Seeker<'_> {
    #[inline(always)]
    fn step(&mut self, step: Step) -> ControlFlow<()> {
        if self.ledger.tally.rings() {
            return self.hand_on(step);
        }
        self.enter(step.action, step.lines);
        ControlFlow::Continue(())
    }

    #[inline(never)]
    fn write(&mut self, cell: Cell, value: i32) {
        if self.late > 0 {
            self.listener.write(cell, value);
        } else {
            self.ledger.tally.count_write();
            self.tables.write(cell, value);
        }
    }
}
