//! Brute force from right to left: every window, compared from the pattern's last symbol.
//!
//! It costs the same as [`brute_force`](super::brute_force) at worst. It is Boyer–Moore with every
//! shift equal to 1, and so the starting point for that family.
//!
//! ```
//! # use needlework::{Algorithm, Searcher};
//! let outcome = Searcher::new(Algorithm::BruteForceReverse, b"aab")?.count(b"aaaab");
//! assert_eq!((outcome.matches, outcome.counts.comparisons), (vec![2], 5));
//! # Ok::<(), needlework::Error>(())
//! ```

use super::brute_force::BruteForceReason;
use crate::run::prelude::*;
use crate::structures::scan::scan_leftward;

pseudocode! {
    mod line {
        "s ← 0" | "s ← 1";
        "while s ≤ n − m" | "while s ≤ n − m + 1";
        "  j ← m − 1" | "  j ← m";
        "  while j ≥ 0" | "  while j ≥ 1";
        TEST: "    if text[s + j] ≠ pattern[j]: break" | "    if text[s+j−1] ≠ pattern[j]: break";
        RETREAT: "    j ← j − 1";
        "  if j < 0" | "  if j = 0";
        REPORT: "    report s";
        SLIDE: "  s ← s + 1";
    }
}

const SEARCH: Phase = Phase::search(line::CODE, || ReverseReason::BeginReverse.into())
    .with_variables(&[S, J_FALLING]);
const TEST: Test = Test { line: line::TEST, if_equal: line::RETREAT };

#[derive(Clone, Debug)]
pub(crate) struct Reverse;

impl Method for Reverse {
    const INFO: Info = Info {
        id: "brute-force-reverse",
        name: "Brute force, right to left",
        phases: &[&SEARCH],
        reports: &[],
        access: Access::Comparisons,
        graph: None,
        complexity: Complexity::new(["0", "0"], ["O(n·m)", "O(1)"]),
        bound: None,
        best: Case::new(ALL_B, ALL_A, Formula::N),
        worst: Case::new(B_FIRST, ALL_A, Formula::N_TIMES_M),
    };

    fn prepare<S: Symbol, P: Probe>(_: Input<S>, _: &mut Narrator<P>) -> OrStop<Self> {
        Ok(Self)
    }

    fn search<S: Symbol, P: Probe>(
        &self,
        input: Input<S>,
        tell: &mut Narrator<P>,
    ) -> OrStop<Ending> {
        let (m, n) = (input.pattern.len(), input.text.len());
        let [mut s] = tell.begin_or_resume(&SEARCH)?;
        while s + m <= n {
            tell.checkpoint([s])?;
            let mismatch = scan_leftward(input, s, 0..m, TEST, tell)?;
            if mismatch.is_none() {
                tell.found(line::REPORT, s)?;
            }
            s += 1;
            let matched = mismatch.map_or(m, |j| m - 1 - j);
            tell.slide(line::SLIDE, s, 0, BruteForceReason::SlideOne { matched })?;
        }
        Ok(Ending::NoRoom)
    }
}

reasons! {
    /// Why right-to-left brute force does what it does.
    ReverseReason {
        /// The search begins.
        BeginReverse,
    }
}

impl Cue for ReverseReason {}
