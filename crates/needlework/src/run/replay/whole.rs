//! What a frame shows only a part of, whole: for a figure of a small input.

use super::Sketch;
use super::board::{Board, Row};
use super::table_view::{Activity, TableView};
use crate::model::table::Shape;
use crate::run::probe::Listener;
use crate::structures::hashing::stand_in_for;
use crate::{Action, Searcher, Step, Symbol};

/// Every alignment of the search, up to and including this `step` of the run.
///
/// ```
/// # use needlework::{Algorithm, Searcher, replay::alignments};
/// let rows = alignments(&Searcher::new(Algorithm::Horspool, b"ab")?, b"ccab", u64::MAX);
/// assert_eq!(rows.iter().map(|row| (row.window, row.matched)).collect::<Vec<_>>(), [(0, false), (2, true)]);
/// # Ok::<(), needlework::Error>(())
/// ```
pub fn alignments<S: Symbol>(searcher: &Searcher<S>, text: &[S], step: u64) -> Vec<Row> {
    struct Drawer {
        board: Board,
        n: usize,
        searching: bool,
    }
    impl Listener for Drawer {
        fn step(&mut self, _: u64, step: Step) {
            self.searching |= step.action == Action::Begin { search: true };
            if self.searching {
                self.board.draw(step);
            }
            if step.action == Action::End {
                self.board.drop_untried(self.n);
            }
        }
    }
    let board = Board::new(searcher.pattern().len(), usize::MAX);
    let mut drawer = Drawer { board, n: text.len(), searching: false };
    searcher.seek(text, 0..step.saturating_add(1), 0, &mut drawer);
    drawer.board.rows.into()
}

/// The tables as they are when the search begins.
///
/// ```
/// # use needlework::{Algorithm, Searcher, replay::finished_tables};
/// let tables = finished_tables(&Searcher::new(Algorithm::Kmp, b"aab")?, b"");
/// assert_eq!(tables[0].rows[0].cells, [Some(0), Some(1), Some(0)]);
/// # Ok::<(), needlework::Error>(())
/// ```
pub fn finished_tables<S: Symbol>(searcher: &Searcher<S>, text: &[S]) -> Vec<TableView> {
    struct Deaf;
    impl Listener for Deaf {
        fn step(&mut self, _: u64, _: Step) {}
    }
    let mut tables =
        searcher.seek(stand_in_for(text), u64::MAX..u64::MAX, u64::MAX, &mut Deaf).tables;
    tables.list.retain(|table| table.spec.shape != Shape::Word);
    let activity = Activity { phase: 0, values: &[], written: &[], used: &[], idle_column: 0 };
    TableView::all(&tables, &activity)
}
