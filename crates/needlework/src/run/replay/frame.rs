//! One step as every panel shows it. All of it comes from one place, so the panels agree.

use super::board::Row;
use super::table_view::TableView;
use crate::model::cues::{AutomatonCue, Marks};
use crate::run::probe::Totals;
use crate::{Counts, Phase, Reason, Step};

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
    /// With the pseudocode and the counts, and no picture.
    pub(crate) fn bare(number: u64, step: Step, totals: &Totals, phases: &[&Phase]) -> Self {
        let phase = totals.phases - 1;
        let code = phases[phase].code;
        let working: Vec<usize> = (0..code.len()).filter(|&line| code[line].working).collect();
        let mut line_runs = vec![None; code.len()];
        for (&line, runs) in working.iter().zip(totals.line_runs) {
            line_runs[line] = Some(runs);
        }
        Self {
            step: number,
            phase,
            reason: step.reason,
            lines: step.lines.iter().map(|line| working[line]).collect(),
            line_runs,
            counts: totals.tally.counts(),
            grid: Grid::default(),
            tables: Vec::new(),
            automaton: AutomatonCue::default(),
        }
    }
}
