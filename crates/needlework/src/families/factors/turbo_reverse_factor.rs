//! Turbo Reverse Factor, from Crochemore and others (1994): [Reverse Factor](super::reverse_factor), which remembers that
//! each window starts with a prefix of the pattern. At most `2n` reads.
//!
//! If all the rest is a suffix, that is a match with no more reading. If it is some other factor, the
//! next match could start in the prefix only in its last period, or else in its second half, so no more
//! than that is read again.

use super::reverse_factor::{FactorReason, Reading};
use crate::run::prelude::*;
use crate::structures::prefix;
use crate::structures::suffix_automaton::{self, SuffixAutomaton};
use crate::structures::suffix_graph::{self, SuffixGraph};

pseudocode! {
    mod line {
        "while s ≤ n − m" | "while s ≤ n − m + 1";
        "  q ← 0, d ← m";
        "  for each j after the u known, leftward";
        _WALK: "    q ← edge(q, text[s + j]), or else break" | "    q ← edge(q, text[s+j−1]), or else break";
        _PREFIX: "    if q is marked: d ← j" | "    if q is marked: d ← j − 1";
        REPORT: "  if that is a suffix: report s, d ← period";
        "  else if all were read: p ← period of the u";
        HALF: "    if p > u/2: read on through their half";
        PERIOD: "    else read on through p of them";
        ALIGN: "      if all were read: d ← to their last copy";
        SHIFT: "  s ← s + d, u ← m − d";
    }
}

const SEARCH: Phase = Phase::search(line::CODE, || TurboFactorReason::BeginTurboFactor.into())
    .with_variables(&[
        S,
        J_FALLING,
        amount("q"),
        amount("d"),
        Variable::amount("u", Follows::Known),
    ]);

#[derive(Clone, Debug)]
pub(crate) struct TurboReverseFactor {
    automaton: SuffixAutomaton,
    prefix: Vec<usize>,
}

impl Method for TurboReverseFactor {
    const INFO: Info = Info {
        id: "turbo-reverse-factor",
        name: "Turbo Reverse Factor",
        phases: &[&suffix_automaton::BUILD_BACKWARD, &prefix::BORDERS, &SEARCH],
        reports: &[&suffix_automaton::BACKWARD_REPEATS, &prefix::TABLE],
        access: Access::Walks,
        graph: Some(suffix_graph::info("reversed-dawg")),
        complexity: Complexity::new(["O(m)", "O(m)"], ["O(n)", "O(m)"]),
        bound: None,
        best: Case::new(ALL_B, ALL_A, Formula::N_OVER_M),
        worst: Case::new(B_LAST, ALL_A, Formula::TWO_N),
    };

    fn prepare<S: Symbol, P: Probe>(input: Input<S>, tell: &mut Narrator<P>) -> OrStop<Self> {
        let automaton = SuffixAutomaton::build(input.pattern, true, tell)?;
        Ok(Self { automaton, prefix: prefix::build(&prefix::BORDERS, input.pattern, tell)? })
    }

    fn automaton(pattern: &[u32]) -> Option<Box<dyn Automaton>> {
        SuffixGraph::of(pattern, true)
    }

    fn size(&self) -> usize {
        self.automaton.size() + self.prefix.len()
    }

    fn search<S: Symbol, P: Probe>(
        &self,
        input: Input<S>,
        tell: &mut Narrator<P>,
    ) -> OrStop<Ending> {
        use TurboFactorReason::*;
        let (m, text) = (input.pattern.len(), input.text);
        let period_of = |length: usize| length - self.prefix[length - 1];
        // How far before the pattern's end the last copy of what has been read ends.
        let displacement = |reading: Reading| {
            self.automaton.states[reading.q].first_end as usize - (m - reading.left)
        };
        let [mut s, mut u] = tell.begin_or_resume(&SEARCH)?;
        while s + m <= text.len() {
            tell.checkpoint([s, u])?;
            let mut reading = Reading::new(s, m);
            if reading.down_to(u, &self.automaton, text, tell)? {
                if displacement(reading) == 0 {
                    reading.d = period_of(m);
                    tell.found_because(
                        line::REPORT,
                        s,
                        RestIsSuffix { start: s, u, d: reading.d },
                    )?;
                } else {
                    let period = period_of(u);
                    let is_periodic = period <= u / 2;
                    let again = if is_periodic { period } else { u / 2 + 1 };
                    tell.note(
                        if is_periodic { line::PERIOD } else { line::HALF },
                        ReadAgain { s, u, period, again },
                    )?;
                    if reading.down_to(u - again, &self.automaton, text, tell)? && is_periodic {
                        reading.d = displacement(reading);
                        tell.note(
                            line::ALIGN,
                            ToLastCopy { s, i: s + reading.left, d: reading.d },
                        )?;
                    }
                }
            }
            (s, u) = (s + reading.d, m - reading.d);
            tell.slide(line::SHIFT, s, u, FactorReason::ToLongestPrefix { s, d: reading.d })?;
        }
        Ok(Ending::NoRoom)
    }
}

reasons! {
    /// What is done about the `u` symbols with which window `s` is known to start.
    TurboFactorReason {
        /// The search begins.
        BeginTurboFactor,
        /// The rest is a suffix of the pattern, so there is a match at `start`. The pattern's period is `d`.
        RestIsSuffix { start: usize, u: usize, d: usize },
        /// The rest is another factor. They have this `period`, and so many are read `again`.
        ReadAgain { s: usize, u: usize, period: usize, again: usize },
        /// The text from `i` to the window's end last occurs `d` places before the pattern's end.
        ToLastCopy { s: usize, i: usize, d: usize },
    }
}

impl Cue for TurboFactorReason {
    fn assign(self, _m: usize, variables: &mut Variables) {
        if let Self::RestIsSuffix { d, .. } | Self::ToLastCopy { d, .. } = self {
            variables.update("d", d);
        }
    }

    fn point(self, m: usize, cues: &mut Cues) {
        match self {
            Self::BeginTurboFactor => {}
            Self::RestIsSuffix { start, u, .. } => {
                cues.span(Lane::Top, Role::Remembered, start..start + u);
                cues.span(Lane::Pattern, Role::Suffix, start + u..start + m);
            }
            Self::ReadAgain { s, u, .. } => {
                cues.uses(prefix::TABLE.at(u - 1));
                cues.span(Lane::Top, Role::Remembered, s..s + u);
            }
            Self::ToLastCopy { s, i, .. } => cues.span(Lane::Top, Role::Factor, i..s + m),
        }
    }
}
