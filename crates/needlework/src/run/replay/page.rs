//! A stretch of recorded steps, with the state of the run just before them.

use std::ops::Range;

use crate::model::table::{Cell, Tables};
use crate::run::probe::{Ledger, Listener, Seeker};
use crate::{Action, Step};

/// Pages start at multiples of this.
const PAGE_STEPS: u64 = 2048;

/// A picture that is drawn from the recent steps alone.
pub(crate) trait Sketch: Clone {
    fn draw(&mut self, step: Step);

    /// Whether it has seen enough steps to be right, though it began mid-run.
    fn is_whole(&self) -> bool;
}

/// Runs a search under a [`Seeker`] with these `heard` steps, closing step and listener.
pub(crate) type Seek<'s> = dyn for<'a> Fn(Range<u64>, u64, &'a mut dyn Listener) -> Seeker<'a> + 's;

#[derive(Debug)]
pub(crate) struct Page<B> {
    /// The number of `steps[0]`.
    first: u64,
    ledger: Ledger,
    board: B,
    pub tables: Tables,
    /// One bit for each text position: whether it had been read.
    pub read: Vec<u32>,
    /// Each step, with the end of its writes in `writes`.
    steps: Vec<(Step, usize)>,
    writes: Vec<(Cell, i32)>,
}

/// Draws the steps before the page on a board, and keeps those of the page.
struct Recorder<B> {
    first: u64,
    board: B,
    steps: Vec<(Step, usize)>,
    writes: Vec<(Cell, i32)>,
}

impl<B: Sketch> Listener for Recorder<B> {
    fn step(&mut self, number: u64, step: Step) {
        if number < self.first {
            self.board.draw(step);
        } else {
            self.steps.push((step, self.writes.len()));
        }
    }

    fn write(&mut self, cell: Cell, value: i32) {
        self.writes.push((cell, value));
        if let Some((_, end)) = self.steps.last_mut() {
            *end += 1;
        }
    }
}

impl<B: Sketch> Page<B> {
    /// Records the page that holds `step`.
    pub fn record(step: u64, blank: &B, seek: &Seek) -> Self {
        let first = step - step % PAGE_STEPS;
        // The board shows recent alignments whole, and one of them may take a million steps. So
        // the run-up grows until it is long enough.
        let mut run_up = PAGE_STEPS;
        loop {
            let board = blank.clone();
            let mut recorder = Recorder { first, board, steps: Vec::new(), writes: Vec::new() };
            let heard = first.saturating_sub(run_up)..first + PAGE_STEPS;
            let Seeker { ledger, tables, mut read, .. } = seek(heard, first, &mut recorder);
            if !ledger.tally.searching() {
                read.fill(0);
            }
            if run_up >= first || recorder.board.is_whole() {
                let Recorder { board, steps, writes, .. } = recorder;
                return Self { first, ledger, board, tables, read, steps, writes };
            }
            run_up *= 16;
        }
    }

    /// Whether the search had begun before its first step.
    pub fn starts_in_search(&self) -> bool {
        self.ledger.tally.searching()
    }

    pub fn holds(&self, step: u64) -> bool {
        (self.first..self.first + self.steps.len() as u64).contains(&step)
    }

    /// The books and the picture just after step `last`.
    pub fn after(&self, last: u64) -> (Ledger, B) {
        let (mut ledger, mut board) = (self.ledger.clone(), self.board.clone());
        for (step, written) in self.steps_through(last) {
            ledger.enter(step.action, step.lines);
            board.draw(step);
            written.iter().for_each(|_| ledger.tally.count_write());
        }
        (ledger, board)
    }

    /// The page's steps up to and including `last`, each with its writes.
    pub fn steps_through(&self, last: u64) -> impl Iterator<Item = (Step, &[(Cell, i32)])> {
        (self.first..=last).map(|step| self.get(step))
    }

    pub fn get(&self, step: u64) -> (Step, &[(Cell, i32)]) {
        let at = (step - self.first) as usize;
        let start = at.checked_sub(1).map_or(0, |before| self.steps[before].1);
        let (step, end) = self.steps[at];
        (step, &self.writes[start..end])
    }

    pub fn is_landmark(&self, step: u64, searching: bool) -> bool {
        let (step, writes) = self.get(step);
        match step.action {
            Action::Begin { .. } => true,
            _ if !searching => !writes.is_empty(),
            Action::Slide { .. } | Action::Hash { .. } => true,
            Action::Transition { from, to, .. } => to <= from,
            _ => false,
        }
    }
}
