//! Any step of a run, as the data for a picture.
//!
//! A run is replayed, never stored. To show a step, the search runs again, hurries to the
//! neighbourhood of that step and records one page of steps. So memory does not grow with the
//! number of steps, and moving within a page costs no search at all.

mod board;
mod frame;
mod page;
mod table_view;
mod whole;

pub use board::{Row, RowHash, Run};
pub use frame::{Frame, Grid};
pub use table_view::{CellMark, TableRow, TableView, around};
pub use whole::{alignments, finished_tables};

use crate::{Action, Outcome, Searcher, Symbol};
use board::Board;
pub(crate) use page::{Page, Sketch};

/// How many alignments a frame has.
const ROWS: usize = 48;

/// A counted run that can be looked at step by step, in any order.
///
/// The text is anything that lends a slice, so a replay can own it, borrow it or share it.
///
/// ```
/// use needlework::{Algorithm, Searcher, replay::Replay};
///
/// let searcher = Searcher::new(Algorithm::Kmp, b"aba")?;
/// let mut replay = Replay::new(searcher, b"ababa");
/// let first_match = replay.outcome().match_steps[0];
/// assert_eq!(replay.frame(first_match).counts.comparisons, 3);
/// # Ok::<(), needlework::Error>(())
/// ```
#[derive(Debug)]
pub struct Replay<S, T> {
    searcher: Searcher<S>,
    text: T,
    outcome: Outcome,
    page: Option<Page<Board>>,
}

/// A way through a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Direction {
    Forward,
    Backward,
}

impl<S: Symbol, T: AsRef<[S]>> Replay<S, T> {
    /// Runs the search once, for its totals.
    pub fn new(searcher: Searcher<S>, text: T) -> Self {
        Self::watched(searcher, text, &mut |_| ())
    }

    /// The same, with a `watcher` as for [`Searcher::count_watched`].
    pub fn watched(searcher: Searcher<S>, text: T, watcher: &mut dyn FnMut(f32)) -> Self {
        let outcome = searcher.count_watched(text.as_ref(), watcher);
        Self { searcher, text, outcome, page: None }
    }

    /// What is being replayed.
    pub fn searcher(&self) -> &Searcher<S> {
        &self.searcher
    }

    /// The matches and totals of the whole run.
    pub fn outcome(&self) -> &Outcome {
        &self.outcome
    }

    /// The picture after this `step`, or after the last one if the run is shorter.
    pub fn frame(&mut self, step: u64) -> Frame {
        let step = step.min(self.outcome.steps);
        let (m, n) = (self.searcher.pattern().len(), self.text.as_ref().len());
        let phases = self.searcher.algorithm().phases();
        Frame::compose(self.page_with(step), step, phases, m, n)
    }

    /// The nearest step past `from` that starts an alignment or, before the search, fills in a
    /// table. The ends of the run and the start of each phase count too.
    pub fn landmark(&mut self, from: u64, direction: Direction) -> u64 {
        let last = self.outcome.steps;
        let search_start =
            self.outcome.phase_steps.get(self.searcher.algorithm().phases().len() - 1);
        let search_start = search_start.copied().unwrap_or(u64::MAX);
        nearest(from, direction, last, |step| {
            self.page_with(step).is_landmark(step, step >= search_start)
        })
    }

    /// The last step that the text so far has caused: where the run would wait for more. That is
    /// before its end, and before the slide that follows a match.
    pub fn resting_step(&mut self) -> u64 {
        let last = self.outcome.steps - u64::from(self.outcome.complete);
        let slides = matches!(self.page_with(last).get(last).0.action, Action::Slide { .. });
        let after_match = self.outcome.match_steps.last().is_some_and(|&found| found + 1 == last);
        last - u64::from(slides && after_match)
    }

    fn page_with(&mut self, step: u64) -> &Page<Board> {
        let Self { searcher, text, page, .. } = self;
        // Dropped first, so that two pages' tables are never held at once.
        page.take_if(|page| !page.holds(step));
        page.get_or_insert_with(|| {
            let blank = Board::new(searcher.pattern().len(), ROWS);
            Page::record(step, &blank, &|heard, closes_at, listener| {
                searcher.seek(text.as_ref(), heard, closes_at, listener)
            })
        })
    }
}

/// The nearest step past `from` that is `wanted`, or else the run's first or its `last`.
pub(crate) fn nearest(
    from: u64,
    direction: Direction,
    last: u64,
    mut wanted: impl FnMut(u64) -> bool,
) -> u64 {
    let mut step = from.min(last);
    loop {
        step = match direction {
            Direction::Forward => (step + 1).min(last),
            Direction::Backward => step.saturating_sub(1),
        };
        if step == 0 || step == last || wanted(step) {
            return step;
        }
    }
}
