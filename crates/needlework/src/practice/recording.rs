//! A short run, recorded whole.

use crate::model::table::Cell;
use crate::run::probe::Listener;
use crate::{Action, Searcher, Step, limits};

#[derive(Debug)]
pub(super) struct Recording {
    pub searcher: Searcher<u32>,
    pub text: Vec<u32>,
    /// A step's index is its number.
    pub steps: Vec<Step>,
    /// Each with the number of its step.
    pub writes: Vec<(usize, Cell)>,
    /// The step that opens the search.
    pub search: usize,
}

impl Recording {
    /// Unless the search is `wanted`, the record ends where that begins.
    pub fn new(mut searcher: Searcher<u32>, text: &[u32], wanted: bool) -> Self {
        searcher.options.budget = limits::DEFAULT_BUDGET;
        let mut run = Self {
            searcher: searcher.clone(),
            text: text.to_vec(),
            steps: Vec::new(),
            writes: Vec::new(),
            search: 0,
        };
        let searched = if wanted { text } else { crate::structures::hashing::stand_in_for(text) };
        searcher.seek(searched, 0..u64::MAX, 0, &mut run);
        run
    }

    pub fn pattern(&self) -> &[u32] {
        self.searcher.pattern()
    }

    /// The steps of the search, with their numbers.
    pub fn searching(&self) -> impl Iterator<Item = (usize, Step)> {
        self.steps.iter().copied().enumerate().skip(self.search)
    }
}

impl Listener for Recording {
    fn step(&mut self, _: u64, step: Step) {
        if step.action == (Action::Begin { search: true }) {
            self.search = self.steps.len();
        }
        self.steps.push(step);
    }

    fn write(&mut self, cell: Cell, _: i32) {
        self.writes.push((self.steps.len() - 1, cell));
    }
}
