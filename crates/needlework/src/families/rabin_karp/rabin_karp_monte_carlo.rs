//! Rabin–Karp in its Monte Carlo form, as in Sedgewick and Wayne's *Algorithms*, section 5.3: a
//! window with the pattern's [`rolling`] hash is reported at once.
//!
//! It takes `2n − m` reads on any text, and may be wrong. A counted run has a referee beside it,
//! whose work is not counted, so that its wrong answers can be shown as such.
//!
//! ```
//! # use needlework::{Algorithm, Options, Searcher};
//! let options = Options::default().modulus(13);
//! let searcher = Searcher::with_options(Algorithm::RabinKarpMonteCarlo, b"31415", options)?;
//! let outcome = searcher.count(b"2359023141526739921");
//! assert_eq!((outcome.matches, outcome.spurious), (vec![6, 12], vec![12]));
//! # Ok::<(), needlework::Error>(())
//! ```

use std::sync::OnceLock;

use crate::run::prelude::*;
use crate::structures::prefix::prefix_function;
use crate::structures::rolling::{self, PatternHash, Roll};

pseudocode! {
    mod line {
        "if m > n: stop";
        "h ← 0";
        "for i ← 0 to m − 1" | "for i ← 1 to m";
        FIRST: "  h ← (h·R + text[i]) mod Q";
        "for s ← 0 to n − m" | "for s ← 1 to n − m + 1";
        TEST_HASH: "  if h = p";
        REPORT: "    report s";
        "  if s < n − m" | "  if s ≤ n − m";
        LEAVE: "    h ← (h − text[s]·w) mod Q";
        ENTER: "    h ← (h·R + text[s + m]) mod Q";
    }
}

const SEARCH: Phase = Phase::search(line::CODE, || MonteCarloReason::BeginMonteCarlo.into())
    .with_variables(rolling::VARIABLES.split_at(4).0);
const ROLL: Roll = Roll {
    phase: &SEARCH,
    first: line::FIRST,
    test: line::TEST_HASH,
    leave: line::LEAVE,
    enter: line::ENTER,
};

#[derive(Clone, Debug)]
pub(crate) struct MonteCarlo {
    hash: PatternHash,
    /// For the referee, which most runs never call.
    prefix: OnceLock<Vec<usize>>,
}

impl Method for MonteCarlo {
    const INFO: Info = Info {
        id: "rabin-karp-monte-carlo",
        name: "Rabin–Karp (Monte Carlo)",
        phases: &[&rolling::BUILD, &SEARCH],
        reports: &[],
        access: Access::Hashes,
        graph: None,
        complexity: Complexity::new(["O(m)", "O(1)"], ["O(n)", "O(1)"]),
        bound: None,
        best: Case::new(B_LAST, ALL_A, Formula::TWO_N),
        worst: Case::new(ALL_A, ALL_A, Formula::TWO_N),
    };

    const TABLES_DEPEND_ON_TEXT: bool = true;

    fn prepare<S: Symbol, P: Probe>(input: Input<S>, tell: &mut Narrator<P>) -> OrStop<Self> {
        Ok(Self { hash: rolling::prepare(input, tell)?, prefix: OnceLock::new() })
    }

    fn size(&self) -> usize {
        rolling::KEPT
    }

    fn search<S: Symbol, P: Probe>(
        &self,
        input: Input<S>,
        tell: &mut Narrator<P>,
    ) -> OrStop<Ending> {
        rolling::search(&ROLL, self.hash, input, tell, |start, progress, tell| {
            let wrong = !P::MATCHES_ONLY && !self.is_match(input, start, progress);
            if wrong {
                tell.step(
                    Lines::NONE,
                    Action::Spurious { start },
                    MonteCarloReason::Unnoticed { start },
                )?;
            }
            tell.found_because(line::REPORT, start, MonteCarloReason::Trusted { start, wrong })
        })
    }
}

impl MonteCarlo {
    /// The referee: KMP, run only over the windows that it is asked about. Comparing each afresh
    /// would be quadratic work that no budget limits.
    ///
    /// It has `read` the text up to a position, before which so many symbols are `matched`. Each
    /// `start` must be greater than the last.
    fn is_match<S: Symbol>(
        &self,
        Input { pattern, text, .. }: Input<S>,
        start: usize,
        [read, matched]: &mut [usize; 2],
    ) -> bool {
        let prefix = self.prefix.get_or_init(|| prefix_function(pattern));
        if *read < start {
            (*read, *matched) = (start, 0);
        }
        let end = start + pattern.len();
        for symbol in &text[*read..end] {
            while *matched > 0 && pattern.get(*matched) != Some(symbol) {
                *matched = prefix[*matched - 1];
            }
            *matched += usize::from(pattern[*matched] == *symbol);
        }
        *read = end;
        *matched == pattern.len()
    }
}

reasons! {
    /// What trusting adds to the [`rolling`] hash's reasons.
    MonteCarloReason {
        /// The search begins.
        BeginMonteCarlo,
        /// The hit at `start` is spurious, which the algorithm does not see.
        Unnoticed { start: usize },
        /// A match is reported at `start` on the hash alone, which may be `wrong`.
        Trusted { start: usize, wrong: bool },
    }
}

impl Cue for MonteCarloReason {}
