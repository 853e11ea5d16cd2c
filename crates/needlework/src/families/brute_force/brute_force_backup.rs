//! Brute force with one text pointer, which backs up after every window.
//!
//! It is the form in Sedgewick and Wayne's *Algorithms*, section 5.3, carried on after a match.
//! The loop ends only when the pointer reaches `n`, so its last windows overhang the text and it
//! may compare more than [`brute_force`](super::brute_force).
//!
//! ```
//! # use needlework::{Algorithm, Searcher};
//! let outcome = Searcher::new(Algorithm::BruteForceBackup, b"abc")?.count(b"ab");
//! assert_eq!((outcome.matches, outcome.counts.comparisons), (vec![], 2));
//! # Ok::<(), needlework::Error>(())
//! ```

use crate::run::prelude::*;

pseudocode! {
    mod line {
        "i ← 0, j ← 0" | "i ← 1, j ← 1";
        "while i < n" | "while i ≤ n";
        TEST: "  if text[i] = pattern[j]";
        ADVANCE: "    i ← i + 1, j ← j + 1";
        "  else";
        BACK_UP: "    i ← i − j + 1, j ← 0" | "    i ← i − j + 2, j ← 1";
        "  if j = m" | "  if j > m";
        REPORT: "    report i − m";
        RESTART: "    i ← i − m + 1, j ← 0" | "    i ← i − m + 1, j ← 1";
    }
}

const SEARCH: Phase = Phase::search(line::CODE, || BackupReason::BeginBackup.into())
    .with_pointer("i")
    .with_variables(&[
        Variable::index("i", Follows::ComparedEnd),
        Variable::index("j", Follows::Matched),
    ]);
const TEST: Test = Test { line: line::TEST, if_equal: line::ADVANCE };

#[derive(Clone, Debug)]
pub(crate) struct Backup;

impl Method for Backup {
    const INFO: Info = Info {
        id: "brute-force-backup",
        name: "Brute force, backing up",
        phases: &[&SEARCH],
        reports: &[],
        access: Access::Comparisons,
        graph: None,
        complexity: Complexity::new(["0", "0"], ["O(n·m)", "O(1)"]),
        bound: None,
        best: Case::new(ALL_B, ALL_A, Formula::N),
        worst: Case::new(B_LAST, ALL_A, Formula::N_TIMES_M),
    };

    fn prepare<S: Symbol, P: Probe>(_: Input<S>, _: &mut Narrator<P>) -> OrStop<Self> {
        Ok(Self)
    }

    fn search<S: Symbol, P: Probe>(
        &self,
        input: Input<S>,
        tell: &mut Narrator<P>,
    ) -> OrStop<Ending> {
        let Input { pattern, text, .. } = input;
        let (m, n) = (pattern.len(), text.len());
        let [mut i, mut j] = tell.begin_or_resume(&SEARCH)?;
        while i < n {
            tell.checkpoint([i, j])?;
            if tell.compare(TEST, (text, i), (pattern, j))? {
                (i, j) = (i + 1, j + 1);
            } else {
                let to = i - j + 1;
                tell.slide(line::BACK_UP, to, 0, BackupReason::BackUp { from: i, to })?;
                (i, j) = (to, 0);
            }
            if j == m {
                tell.found(line::REPORT, i - m)?;
                let to = i - m + 1;
                tell.slide(line::RESTART, to, 0, BackupReason::BackUp { from: i, to })?;
                (i, j) = (to, 0);
            }
        }
        Ok(Ending::TextRead)
    }
}

reasons! {
    /// Why brute force with one pointer does what it does.
    BackupReason {
        /// The search begins.
        BeginBackup,
        /// The text pointer goes `from` where it was `to` one past the last window's start.
        BackUp { from: usize, to: usize },
    }
}

impl Cue for BackupReason {
    fn assign(self, _m: usize, variables: &mut Variables) {
        match self {
            Self::BeginBackup => variables.set("i", 0),
            Self::BackUp { from, to } => variables.change("i", from, to),
        }
    }

    fn point(self, _m: usize, cues: &mut Cues) {
        if let Self::BackUp { to, .. } = self {
            cues.marks.focus = Some(to);
        }
    }
}
