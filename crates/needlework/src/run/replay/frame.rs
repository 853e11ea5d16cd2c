//! One step as every panel shows it. All of it comes from one place, so the panels agree.

use super::board::{Board, Row};
use super::page::Page;
use super::table_view::{Activity, TableView};
use crate::model::cues::{AutomatonCue, Cue, Cues, Edge, Marks};
use crate::run::probe::Ledger;
use crate::{Action, Counts, Phase, Reason, Step};

/// The grid reaches this many columns, or twice as many, to each side of the action.
const GRID_REACH: usize = 512;

/// The state of a run just after one step.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "js", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
#[non_exhaustive]
pub struct Frame {
    /// The step's number.
    pub step: u64,
    /// Its phase, as an index into [`Algorithm::phases`](crate::Algorithm::phases).
    pub phase: usize,
    /// Why it happened.
    pub reason: Reason,
    /// The lines of the phase's pseudocode that it ran, from the top.
    pub lines: Vec<usize>,
    /// For each line of that pseudocode, how often it has run, if it is a working line.
    pub line_runs: Vec<Option<u64>>,
    /// The work so far.
    pub counts: Counts,
    /// The alignments.
    pub grid: Grid,
    /// The algorithm's tables, as far as they are filled.
    pub tables: Vec<TableView>,
    /// What to light up, if the algorithm has an automaton.
    #[cfg_attr(feature = "js", serde(skip))]
    pub automaton: AutomatonCue,
}

/// The recent alignments of the pattern, under the text or under itself.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "js", derive(serde::Serialize, tsify::Tsify), serde(rename_all = "camelCase"))]
#[non_exhaustive]
pub struct Grid {
    /// Whether the top row is the text. While a table is built it is the pattern.
    pub over_text: bool,
    /// The alignments, oldest first.
    pub rows: Vec<Row>,
    /// Whether this step moved the pattern to the last row.
    pub moved: bool,
    /// The column to keep in view.
    pub anchor: usize,
    /// What the step points at.
    pub marks: Marks,
    /// The first of the columns around the anchor that are worth drawing: a multiple of 32.
    pub start: usize,
    /// The end of those columns, which may lie past the end of the top row.
    pub end: usize,
    /// One bit for each column from `start`, 32 to a word: whether the text was read there.
    pub read: Vec<u32>,
}

impl Frame {
    pub(super) fn compose(
        page: &Page<Board>,
        number: u64,
        phases: &[&Phase],
        m: usize,
        n: usize,
    ) -> Self {
        let (ledger, mut board) = page.after(number);
        let (mut reads, mut writes, mut in_search) =
            (Vec::new(), Vec::new(), page.starts_in_search());
        for (step, written) in page.steps_through(number) {
            in_search |= step.action == Action::Begin { search: true };
            reads.extend(step.action.read().filter(|_| in_search));
            writes.extend_from_slice(written);
        }
        let (step, written) = page.get(number);
        let (phase, searching) = (ledger.phases - 1, ledger.tally.searching());
        let over_text = searching || number == 0;
        if number == 0 {
            board.pose_problem();
        }

        let mut cues = Cues::default();
        cues.marks.focus = step.action.read();
        cues.automaton.state = board.state;
        cues.automaton.edge = edge_taken(step.action);
        if let Some(context) = board.context {
            if !searching {
                let mut earlier = Cues::default();
                context.point(m, &mut earlier);
                cues.automaton.growth = earlier.automaton.growth;
            }
            context.linger(m, &mut cues);
        }
        step.reason.point(m, &mut cues);

        let anchor = cues.marks.focus.unwrap_or(board.column);
        let idle_column = if searching { board.state } else { anchor };
        writes.append(&mut cues.values);
        let activity = Activity { phase, values: &writes, written, used: &cues.used, idle_column };
        let tables = TableView::all(&page.tables, &activity);

        if step.action == Action::End {
            board.drop_untried(n);
            cues.marks.spans.clear();
        }
        let rows = Vec::from(board.rows);
        let start = (anchor - anchor % GRID_REACH).saturating_sub(GRID_REACH);
        let end = start + 3 * GRID_REACH;
        let mut read: Vec<u32> =
            page.read.iter().skip(start / 32).take((end - start) / 32).copied().collect();
        for column in reads.into_iter().filter(|column| (start..end).contains(column)) {
            read[(column - start) / 32] |= 1 << (column % 32);
        }

        let Cues { marks, automaton, .. } = cues;
        let grid = Grid { over_text, rows, moved: board.moved, anchor, marks, start, end, read };
        Self { grid, tables, automaton, ..Self::bare(number, step, &ledger, phases) }
    }

    /// With the pseudocode and the counts, and no picture.
    pub(crate) fn bare(number: u64, step: Step, ledger: &Ledger, phases: &[&Phase]) -> Self {
        let phase = ledger.phases - 1;
        let code = phases[phase].code;
        let working: Vec<usize> = (0..code.len()).filter(|&line| code[line].working).collect();
        let mut line_runs = vec![None; code.len()];
        for (&line, runs) in working.iter().zip(ledger.line_runs) {
            line_runs[line] = Some(runs);
        }
        Self {
            step: number,
            phase,
            reason: step.reason,
            lines: step.lines.iter().map(|line| working[line]).collect(),
            line_runs,
            counts: ledger.tally.counts(),
            grid: Grid::default(),
            tables: Vec::new(),
            automaton: AutomatonCue::default(),
        }
    }
}

fn edge_taken(action: Action) -> Option<Edge> {
    match action {
        Action::Compare { j, equal: true, .. } => Some(Edge::Consume { from: j, to: j + 1 }),
        Action::Transition { from, to, .. } => Some(Edge::Consume { from, to }),
        _ => None,
    }
}
