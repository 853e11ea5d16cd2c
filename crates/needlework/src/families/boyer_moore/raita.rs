//! Raita's tuning of [`horspool`], from 1992.
//!
//! Neighbouring letters of a word go together, so a mismatch is sought far apart first: at the last
//! symbol, the first and the middle one. The rest follows from the left, the middle one again among
//! it. The shifts are Horspool's, and `n·m` comparisons is still the worst.
//!
//! The order is that of the text and the worked example in Charras and Lecroq's handbook, whose code
//! tests the middle symbol before the first.
//!
//! ```
//! # use needlework::{Algorithm, Searcher};
//! let searcher = Searcher::new(Algorithm::Raita, b"GCAGAGAG")?;
//! assert_eq!(searcher.count(b"GCATCGCAGAGAGTATACAGTACG").counts.comparisons, 18);
//! # Ok::<(), needlework::Error>(())
//! ```

use super::horspool::{self, Horspool};
use crate::run::prelude::*;
use crate::structures::distances;

pseudocode! {
    mod line {
        "s ← 0" | "s ← 1";
        "while s ≤ n − m" | "while s ≤ n − m + 1";
        "  for j in m−1, 0, ⌊m/2⌋, 1, …, m−2" | "  for j in m, 1, ⌊m/2⌋+1, 2, …, m−1";
        TEST: "    if text[s + j] ≠ pattern[j]: break" | "    if text[s+j−1] ≠ pattern[j]: break";
        "  if all were equal";
        REPORT: "    report s";
        SHIFT: "  s ← s + shift[text[s + m − 1]]";
    }
}

const SEARCH: Phase =
    Phase::search(line::CODE, || RaitaReason::BeginRaita.into()).with_variables(&[S, J_RISING]);

#[derive(Clone, Debug)]
pub(crate) struct Raita(Horspool);

impl Method for Raita {
    const INFO: Info = Info {
        id: "raita",
        name: "Raita",
        phases: &[&horspool::BUILD, &SEARCH],
        reports: &[&distances::TABLE],
        access: Access::Comparisons,
        graph: None,
        complexity: Complexity::new(["O(m)", "O(σ)"], ["O(n·m)", "O(σ)"]),
        bound: None,
        best: Case::new(ALL_B, ALL_A, Formula::N_OVER_M),
        worst: Case::new(ALL_A, ALL_A, Formula::N_TIMES_M),
    };

    fn prepare<S: Symbol, P: Probe>(input: Input<S>, tell: &mut Narrator<P>) -> OrStop<Self> {
        Horspool::prepare(input, tell).map(Self)
    }

    fn size(&self) -> usize {
        self.0.size()
    }

    fn search<S: Symbol, P: Probe>(
        &self,
        input: Input<S>,
        tell: &mut Narrator<P>,
    ) -> OrStop<Ending> {
        let Input { pattern, text, .. } = input;
        let m = pattern.len();
        let [mut s] = tell.begin_or_resume(&SEARCH)?;
        while let Some(&last) = text.get(s + m - 1) {
            tell.checkpoint([s])?;
            'window: {
                let mut before = m;
                for j in [m - 1, 0, m / 2].into_iter().chain(1..m - 1) {
                    // One pair tested twice running is one comparison, as with 1 symbol or 3.
                    if std::mem::replace(&mut before, j) == j {
                        continue;
                    }
                    if !tell.compare(Test::only(line::TEST), (text, s + j), (pattern, j))? {
                        break 'window;
                    }
                }
                tell.found(line::REPORT, s)?;
            }
            s = self.0.offer(last).follow(line::SHIFT, s, tell)?;
        }
        Ok(Ending::NoRoom)
    }
}

reasons! {
    /// This search's own reasons. Those for its shifts are in [`shift`](crate::structures::shift).
    RaitaReason {
        /// The search begins.
        BeginRaita,
    }
}

impl Cue for RaitaReason {}
