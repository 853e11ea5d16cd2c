//! Comparing a part of the pattern with the window, in either direction.

use std::ops::Range;

use crate::run::prelude::*;

/// Compares this `part` of the pattern at window `s`, from left to right, and gives the index of
/// the first mismatch.
#[inline(always)]
pub(crate) fn scan_rightward<S: Symbol, P: Probe>(
    input: Input<S>,
    s: usize,
    part: Range<usize>,
    test: Test,
    tell: &mut Narrator<P>,
) -> OrStop<Option<usize>> {
    for j in part {
        if !tell.compare(test, (input.text, s + j), (input.pattern, j))? {
            return Ok(Some(j));
        }
    }
    Ok(None)
}

/// Compares this `part` of the pattern at window `s`, from right to left, and gives the index of
/// the first mismatch.
#[inline(always)]
pub(crate) fn scan_leftward<S: Symbol, P: Probe>(
    input: Input<S>,
    s: usize,
    part: Range<usize>,
    test: Test,
    tell: &mut Narrator<P>,
) -> OrStop<Option<usize>> {
    for j in part.rev() {
        if !tell.compare(test, (input.text, s + j), (input.pattern, j))? {
            return Ok(Some(j));
        }
    }
    Ok(None)
}
