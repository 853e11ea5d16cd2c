//! Hancart's "not so naive" search, from 1992, as in Charras and Lecroq's handbook.
//!
//! The second symbol is compared first, and the first symbol last. Whether those two are equal then
//! tells when the next window can be passed. Constant time and space to prepare; `n/2` comparisons
//! at best, and `n·m` at worst. A pattern of one symbol is searched for as by brute force.
//!
//! ```
//! # use needlework::{Algorithm, Searcher};
//! let searcher = Searcher::new(Algorithm::NotSoNaive, b"GCAGAGAG")?;
//! assert_eq!(searcher.count(b"GCATCGCAGAGAGTATACAGTACG").counts.comparisons, 27);
//! # Ok::<(), needlework::Error>(())
//! ```

use crate::run::prelude::*;
use crate::structures::scan::scan_rightward;

pseudocode! {
    mod build_line {
        TEST: "if pattern[1] = pattern[0]" | "if pattern[2] = pattern[1]";
        ALIKE: "  k ← 2, ℓ ← 1";
        "else";
        UNLIKE: "  k ← 1, ℓ ← 2";
    }
}

pseudocode! {
    mod line {
        "s ← 0" | "s ← 1";
        "while s ≤ n − m" | "while s ≤ n − m + 1";
        SECOND: "  if text[s + 1] ≠ pattern[1]" | "  if text[s + 1] ≠ pattern[2]";
        BY_K: "    s ← s + k";
        "  else";
        "    for j in 2, …, m − 1, 0" | "    for j in 3, …, m, 1";
        TEST: "      if text[s + j] ≠ pattern[j]: break" | "      if text[s+j−1] ≠ pattern[j]: break";
        "    if all were equal";
        REPORT: "      report s";
        BY_L: "    s ← s + ℓ";
    }
}

const K: TableSpec = TableSpec::single("k", Values::Amounts, two_if_first_two::<true>());
const L: TableSpec = TableSpec::single("ℓ", Values::Amounts, two_if_first_two::<false>());

/// A shift that is 2 if the first two symbols are `EQUAL`, or are not, and otherwise 1.
const fn two_if_first_two<const EQUAL: bool>() -> Definition {
    Definition::new(|e| if e.m > 1 && (e.p[0] == e.p[1]) == EQUAL { 2 } else { 1 })
        .asked(|e| (1, e.m.min(2) as isize), |e, _| Some(Why::FirstTwo { equal: e.p[0] == e.p[1] }))
}

const BUILD: Phase =
    Phase::building(&[&K, &L], build_line::CODE, || NotSoNaiveReason::BeginFirstTwo.into());
const SEARCH: Phase = Phase::search(line::CODE, || NotSoNaiveReason::BeginNotSoNaive.into())
    .with_variables(&[S, J_RISING.only_on(line::TEST)]);

#[derive(Clone, Debug)]
pub(crate) struct NotSoNaive {
    /// The shifts after the second symbol has differed, and after it has matched.
    k: usize,
    l: usize,
}

impl Method for NotSoNaive {
    const INFO: Info = Info {
        id: "not-so-naive",
        name: "Not So Naive",
        phases: &[&BUILD, &SEARCH],
        reports: &[],
        access: Access::Comparisons,
        graph: None,
        complexity: Complexity::new(["O(1)", "O(1)"], ["O(n·m)", "O(1)"]),
        bound: None,
        best: Case::new(ALL_B, ALL_A, Formula::new("n/2", |n, _| n / 2)),
        worst: Case::new(ALL_A, ALL_A, Formula::N_TIMES_M),
    };

    fn prepare<S: Symbol, P: Probe>(input: Input<S>, tell: &mut Narrator<P>) -> OrStop<Self> {
        use build_line as line;
        let pattern = input.pattern;
        tell.begin(&BUILD)?;
        let (lines, k, l) = if pattern.len() == 1 {
            (Lines::NONE, 1, 1)
        } else if tell.compare(Test::only(line::TEST), (pattern, 1), (pattern, 0))? {
            (line::ALIKE, 2, 1)
        } else {
            (line::UNLIKE, 1, 2)
        };
        tell.note(lines, NotSoNaiveReason::TwoShifts { k, l })?;
        tell.write(K.at(0), k as isize);
        tell.write(L.at(0), l as isize);
        Ok(Self { k, l })
    }

    fn size(&self) -> usize {
        [self.k, self.l].len()
    }

    fn search<S: Symbol, P: Probe>(
        &self,
        input: Input<S>,
        tell: &mut Narrator<P>,
    ) -> OrStop<Ending> {
        let Input { pattern, text, .. } = input;
        let (m, test) = (pattern.len(), Test::only(line::TEST));
        let [mut s] = tell.begin_or_resume(&SEARCH)?;
        while s + m <= text.len() {
            tell.checkpoint([s])?;
            let equal =
                m == 1 || tell.compare(Test::only(line::SECOND), (text, s + 1), (pattern, 1))?;
            if equal
                && scan_rightward(input, s, 2..m, test, tell)?.is_none()
                && tell.compare(test, (text, s), (pattern, 0))?
            {
                tell.found(line::REPORT, s)?;
            }
            let (lines, shift) = if equal { (line::BY_L, self.l) } else { (line::BY_K, self.k) };
            let reason = NotSoNaiveReason::BySecond { i: s + 1, equal, shift };
            s += shift;
            tell.slide(lines, s, 0, reason)?;
        }
        Ok(Ending::NoRoom)
    }
}

reasons! {
    /// Why it slides by 1 or by 2.
    NotSoNaiveReason {
        /// The test of the first two symbols begins.
        BeginFirstTwo,
        /// It has given the shifts `k` and `l`.
        TwoShifts { k: usize, l: usize },
        /// The search begins.
        BeginNotSoNaive,
        /// Whether `text[i]` was `equal` to the second symbol decides the `shift`.
        BySecond { i: usize, equal: bool, shift: usize },
    }
}

impl Cue for NotSoNaiveReason {
    fn point(self, m: usize, cues: &mut Cues) {
        if let Self::BySecond { i, equal, .. } = self {
            cues.uses(if equal { L.at(0) } else { K.at(0) });
            cues.marks.focus = (m > 1).then_some(i);
        }
    }
}
