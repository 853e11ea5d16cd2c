//! What a frame shows only a part of, whole: for a figure of a small input.

use super::board::{Board, Row};
use super::page;
use super::table_view::{Activity, TableView};
use crate::model::table::Shape;
use crate::run::program::with_source;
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
    let (mut board, mut searching) = (Board::new(searcher.pattern().len(), usize::MAX), false);
    let mut draw = |_, Step { action, .. }| {
        searching |= action == Action::Begin { search: true };
        if searching {
            board.draw(action);
        }
        if action == Action::End {
            board.drop_untried(text.len());
        }
    };
    with_source(searcher, text, |source| source.relay(step.saturating_add(1), &mut draw));
    board.rows.into()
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
    let mut tables = with_source(searcher, text, page::finished_tables);
    tables.list.retain(|table| !matches!(table.spec.shape, Shape::Word | Shape::Lanes));
    let activity =
        Activity { phase: 0, values: &[], written: &[], used: &[], upcoming: None, idle_column: 0 };
    TableView::all(&tables, &activity)
}
