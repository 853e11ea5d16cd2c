//! Filling in a table: its cells as questions, and what its definition says against a wrong value.

use super::recording::Recording;
use super::{Ask, Question, Why};
use crate::model::table::Definition::*;
use crate::model::table::{Shape, TableSpec};
use crate::run::replay::{TableView, finished_tables};
use crate::structures::rolling::HashReason;
use crate::{Action, Reason};

pub(super) fn questions(run: &Recording) -> (Vec<Question>, Vec<TableView>) {
    let algorithm = run.searcher.algorithm();
    // Scaffolding is left out, but for the two suffixes that a cut is chosen from.
    let is_asked = |spec: &&TableSpec| {
        let reports = algorithm.reports();
        reports.is_empty()
            || reports.contains(spec)
            || matches!(spec.definition, MaximalSuffix { .. })
    };
    let mut tables = finished_tables(&run.searcher, &run.text);
    for table in &mut tables {
        table.rows.retain(|row| is_asked(&row.spec));
        // The row for all other symbols has nothing to work out.
        if table.rows.len() > 1 && table.symbols.len() == table.rows.len() {
            table.rows.pop();
        }
    }
    tables.retain(|table| !table.rows.is_empty());

    let mut questions = Vec::new();
    for (table, view) in tables.iter_mut().enumerate() {
        for (row, line) in view.rows.iter_mut().enumerate() {
            let spec = line.spec;
            let phase = algorithm.phases().iter().position(|phase| phase.tables.contains(&spec));
            view.phase = phase.unwrap_or(view.phase);
            for (column, cell) in line.cells.iter_mut().enumerate() {
                let symbol = match spec.shape {
                    Shape::Symbols => view.symbols[column],
                    Shape::Transitions | Shape::Masks => view.symbols[row],
                    _ => None,
                };
                let position = spec.values.are_positions();
                let ask = Ask::Cell { table, row, column, id: spec.id, symbol, position };
                let (opening, working) = working(run, spec, symbol, column);
                let range = range(run, spec, column as i64);
                let answer = cell.take().expect("a finished table has every cell").into();
                questions.push(Question::new(ask, answer, range, opening, working));
            }
        }
    }
    (questions, tables)
}

/// The step that opens the cell's phase, and the steps from the write before up to its own last.
fn working(
    run: &Recording,
    spec: &TableSpec,
    symbol: Option<u32>,
    column: usize,
) -> (usize, (usize, usize)) {
    let mut own = run.writes.iter().filter(|(_, cell)| cell.table == spec);
    let written = own.rfind(|(_, cell)| match spec.shape {
        Shape::Symbols => cell.symbol == symbol,
        Shape::Transitions => (cell.symbol, cell.index) == (symbol, column),
        _ => cell.index == column,
    });
    let last = written.expect("every cell is written").0;
    let opens = |&step: &usize| matches!(run.steps[step].action, Action::Begin { .. });
    let opening = (0..last).rfind(opens).unwrap_or(0);
    let before = run.writes.iter().map(|&(step, _)| step).rfind(|&step| step < last);
    (opening, (before.unwrap_or(0).max(opening) + 1, last))
}

fn range(run: &Recording, spec: &TableSpec, column: i64) -> (i64, i64) {
    let m = run.pattern().len() as i64;
    match spec.definition {
        Border => (0, column),
        StrongBorder => (-1, column - 1),
        Transition => (0, m.min(column + 1)),
        LastIndex => (-1, m - 1),
        DistanceToEnd | GoodSuffix => (1, m),
        Reach => (-1, m - 2),
        CommonPrefix => (if column == 0 { m } else { 0 }, m - column),
        Mask => (0, 1),
        MaximalSuffix { .. } | Cut => (0, m - 1),
        ByFirstTwo => (1, m.min(2)),
        HashSum => (0, run.searcher.hashing(&run.text).map_or(0, |h| i64::from(h.modulus) - 1)),
        Unstated => (-1, m + 1),
    }
}

/// `given` is within the cell's range.
pub(super) fn explain(run: &Recording, spec: &TableSpec, question: &Question, given: i64) -> Why {
    let Ask::Cell { symbol, column: at, .. } = question.ask else { return Why::Definition };
    let (p, m) = (run.pattern(), run.pattern().len());
    // Whether the symbols in `stretch` equal those that lie `shift` places before them.
    let clash = |shift: usize, stretch: std::ops::Range<usize>| {
        let b = stretch.into_iter().find(|&b| b >= shift && p[b - shift] != p[b])?;
        Some(Why::Clash { a: b - shift, b })
    };
    let again = |shift: usize| {
        let repeats = at < m && at >= shift && p[at - shift] == p[at];
        repeats.then(|| Why::SameAgain { a: at - shift, b: at })
    };
    let other_symbol = |j: usize| (Some(p[j]) != symbol).then_some(Why::Symbol { j, is: false });
    let outranked = |key: fn(&u32) -> u32, start: usize| {
        let suffix = |start: usize| p[start..].iter().map(key);
        (0..m).find(|&rival| suffix(rival).gt(suffix(start))).map(|rival| Why::Outranked { rival })
    };
    let fault = match (spec.definition, given as usize) {
        // −1 claims only that nothing fits.
        _ if given < 0 => None,
        (Border, length) => clash(at + 1 - length, 0..at + 1),
        (StrongBorder, k) => clash(at - k, 0..at).or_else(|| again(at - k)),
        (Transition, 0) => None,
        (Transition, state) => other_symbol(state - 1).or_else(|| clash(at + 1 - state, 0..at)),
        (LastIndex, j) => other_symbol(j),
        (DistanceToEnd, shift) => (shift < m).then(|| other_symbol(m - 1 - shift)).flatten(),
        (Reach, k) => clash(m - 1 - k, at..m),
        (GoodSuffix, shift) => clash(shift, at + 1..m).or_else(|| again(shift)),
        (CommonPrefix, k) => clash(at, at..at + k).or(Some(Why::GoesOn { a: k, b: at + k })),
        (Mask, bit) => Some(Why::Symbol { j: at, is: bit == 1 }),
        (MaximalSuffix { reversed: false }, start) => outranked(|&c| c, start),
        (MaximalSuffix { reversed: true }, start) => outranked(|&c| !c, start),
        (ByFirstTwo, _) => Some(Why::FirstTwo { equal: p[0] == p[1] }),
        (Cut, _) => Some(Why::NotTheCut),
        (HashSum | Unstated, _) => Some(match run.steps[question.working.1].reason {
            Reason::HashReason(HashReason::Horner { before, value, .. }) => {
                Why::Sum { before, value }
            }
            Reason::HashReason(HashReason::Weigh { before, .. }) => Why::Sum { before, value: 0 },
            Reason::HashReason(HashReason::PatternHashed { .. }) => {
                Why::OutOfRange { least: 1, most: 1 }
            }
            _ => Why::Definition,
        }),
    };
    fault.unwrap_or(Why::NotBest { larger: question.answer > given })
}
