//! What the other crates of the workspace and the tests need, and no program should use. It may
//! change in any release.

use crate::Searcher;
use crate::table::TableSpec;

/// What the definition of the table `spec` puts in the cell for this `symbol` and position.
pub fn defined_value(
    spec: &TableSpec,
    (searcher, text): (&Searcher<u32>, &[u32]),
    symbol: Option<u32>,
    at: usize,
) -> Option<i32> {
    spec.definition.value.map(|value| value(searcher.entry(text, symbol, at)) as i32)
}
