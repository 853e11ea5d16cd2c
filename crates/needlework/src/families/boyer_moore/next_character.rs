//! Feofiloff's first Boyer–Moore algorithm, whose shift is Sunday's.
//!
//! Whatever happened in the window, the symbol just past it decides: the pattern slides until its
//! last copy of that symbol lies under it. That costs one read, and gives shifts of up to `m + 1`.
//!
//! ```
//! # use needlework::{Algorithm, Searcher};
//! let detail = Searcher::new(Algorithm::NextCharacter, b"NEEDLE")?.detail(b"INAHAYSTACKNEEDLEINA");
//! assert_eq!(detail.windows, [0, 7, 8, 11]);
//! # Ok::<(), needlework::Error>(())
//! ```

use crate::run::prelude::*;
use crate::structures::last::{self, Last};
use crate::structures::scan::scan_leftward;
use crate::structures::shift::{Offer, Rule};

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
        "  if s + m = n" | "  if s + m > n";
        ONE: "    s ← s + 1";
        "  else";
        PEEK: "    c ← text[s + m]";
        SHIFT: "    s ← s + m − last[c]" | "    s ← s + m + 1 − last[c]";
    }
}

const SEARCH: Phase = Phase::search(line::CODE, || NextCharacterReason::BeginNextCharacter.into())
    .with_variables(&[S, J_FALLING]);
const TEST: Test = Test { line: line::TEST, if_equal: line::RETREAT };

#[derive(Clone, Debug)]
pub(crate) struct NextCharacter(Last);

impl Method for NextCharacter {
    const INFO: Info = Info {
        id: "next-character",
        name: "Boyer–Moore (next character)",
        phases: &[&last::BUILD, &SEARCH],
        reports: &[&last::TABLE],
        access: Access::Comparisons,
        graph: None,
        complexity: Complexity::new(["O(m)", "O(σ)"], ["O(n·m)", "O(σ)"]),
        bound: None,
        best: Case::new(ALL_B, ALL_A, Formula::TWO_N_OVER_M),
        worst: Case::new(B_FIRST, ALL_A, Formula::N_TIMES_M),
    };

    fn prepare<S: Symbol, P: Probe>(input: Input<S>, tell: &mut Narrator<P>) -> OrStop<Self> {
        Last::build(input.pattern, tell).map(Self)
    }

    fn size(&self) -> usize {
        self.0.size()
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
            let offer = peek(&self.0, input, s, line::PEEK, tell)?;
            s = offer.follow(if s + m == n { line::ONE } else { line::SHIFT }, s, tell)?;
        }
        Ok(Ending::NoRoom)
    }
}

/// Reads the symbol past window `s`, if there is one, and gives the shift that it allows.
#[inline(always)]
pub(crate) fn peek<S: Symbol, P: Probe>(
    last: &Last,
    Input { pattern, text, .. }: Input<S>,
    s: usize,
    lines: Lines,
    tell: &mut Narrator<P>,
) -> OrStop<Offer> {
    let i = s + pattern.len();
    let Some(&symbol) = text.get(i) else { return Ok(Offer::new(Rule::TextEnd, 1)) };
    tell.step(lines, Action::Read { i }, NextCharacterReason::Peek { i })?;
    Ok(last.next_character(pattern.len(), symbol))
}

reasons! {
    /// This search's own reasons. Those for its shifts are in [`shift`](crate::structures::shift).
    NextCharacterReason {
        /// The search begins.
        BeginNextCharacter,
        /// `text[i]`, just past the window, is read.
        Peek { i: usize },
    }
}

impl Cue for NextCharacterReason {}
