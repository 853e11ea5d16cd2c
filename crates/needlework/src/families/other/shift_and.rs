//! Shift-And, as Ziviani's book has it: [`shift_or`](super::shift_or) with every bit inverted.
//!
//! Here 1 means "matches", and `pattern[0]` has the top bit, so the vector moves by a right shift, which
//! must bring in a 1. That takes one operation more than Shift-Or, and is easier to read.

use super::shift_or::{ShiftOrReason, scan};
use crate::run::prelude::*;
use crate::structures::masks::{self, BITS, Masks, word_row};

pseudocode! {
    mod line {
        "D ← 00…0";
        "for i ← 0 to n − 1" | "for i ← 1 to n";
        _UPDATE: "  D ← (D >> 1 | 10…0) & mask[text[i]]";
        _WORD: "    … and so for each further word";
        "  if D[m − 1] = 1" | "  if D[m] = 1";
        _REPORT: "    report i − m + 1";
    }
}

const SEARCH: Phase = Phase::search(line::CODE, || ShiftAndReason::BeginShiftAnd.into())
    .with_pointer("i")
    .showing(&[
        &word_row("shifted", "D >> 1 | 1…", Values::Ones),
        &word_row("used", "& mask", Values::Ones),
        &word_row("vector", "= D", Values::Ones),
    ])
    .with_variables(&[I]);

#[derive(Clone, Debug)]
pub(crate) struct ShiftAnd(Masks);

impl Method for ShiftAnd {
    const INFO: Info = Info {
        id: "shift-and",
        name: "Shift-And",
        phases: &[&masks::BUILD, &SEARCH],
        reports: &[],
        access: Access::Transitions,
        graph: None,
        complexity: Complexity::new(["O(m)", "O(m)"], ["O(n·⌈m/32⌉)", "O(m)"]),
        bound: None,
        best: Case::new(ALL_B, ALL_A, Formula::N),
        worst: Case::new(B_LAST, ALL_A, Formula::N),
    };

    fn prepare<S: Symbol, P: Probe>(input: Input<S>, tell: &mut Narrator<P>) -> OrStop<Self> {
        Masks::build(input.pattern, tell).map(Self)
    }

    fn size(&self) -> usize {
        self.0.size()
    }

    fn search<S: Symbol, P: Probe>(
        &self,
        input: Input<S>,
        tell: &mut Narrator<P>,
    ) -> OrStop<Ending> {
        scan(&self.0, &SEARCH, |step| ShiftAndReason::Inverted { step }.into(), input, tell)
    }
}

reasons! {
    /// Why the vector holds what it does.
    ShiftAndReason {
        /// The search begins.
        BeginShiftAnd,
        /// It is this `step` of Shift-Or, with every bit inverted.
        Inverted { step: ShiftOrReason },
    }
}

impl Cue for ShiftAndReason {
    fn point(self, m: usize, cues: &mut Cues) {
        let Self::Inverted { step } = self else { return };
        step.point(m, cues);
        if let ShiftOrReason::Update { symbol, word, .. }
        | ShiftOrReason::LowerWord { symbol, word, .. } = step
        {
            cues.uses(masks::ONES.of(symbol, word.number * BITS));
        }
    }

    fn linger(self, m: usize, cues: &mut Cues) {
        match self {
            Self::BeginShiftAnd => ShiftOrReason::BeginShiftOr.linger(m, cues),
            Self::Inverted { step } => step.linger(m, cues),
        }
        cues.values.iter_mut().for_each(|(_, bit)| *bit ^= 1);
    }
}
