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

use super::rabin_karp::RabinKarp;
use crate::run::prelude::*;
use crate::structures::prefix::prefix_function;
use crate::structures::rolling::{self, Roll};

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

const SEARCH: Phase = Phase::search(line::CODE, || MonteCarloReason::BeginMonteCarlo.into());
const ROLL: Roll = Roll {
    phase: &SEARCH,
    first: line::FIRST,
    test: line::TEST_HASH,
    leave: line::LEAVE,
    enter: line::ENTER,
};

#[derive(Clone, Debug)]
pub(crate) struct MonteCarlo;

impl Method for MonteCarlo {
    const INFO: Info = Info {
        id: "rabin-karp-monte-carlo",
        name: "Rabin–Karp (Monte Carlo)",
        phases: &[&rolling::BUILD, &SEARCH],
        compares: false,
        complexity: Complexity::new(["O(m)", "O(1)"], ["O(n)", "O(1)"]),
        worst: Case::new(ALL_A, ALL_A, Formula::TWO_N),
        ..RabinKarp::INFO
    };

    fn prepare<S: Symbol, P: Probe>(_: &[S], _: &mut Narrator<P>) -> OrStop<Self> {
        Ok(Self)
    }

    fn size(&self) -> usize {
        rolling::KEPT
    }

    fn search<S: Symbol, P: Probe>(
        &self,
        input: Input<S>,
        tell: &mut Narrator<P>,
    ) -> OrStop<Ending> {
        let mut referee = Referee::default();
        rolling::search(&ROLL, input, tell, |start, tell| {
            let wrong = !P::MATCHES_ONLY && !referee.is_match(input, start);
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

/// KMP, run only over the windows that it is asked about. Comparing each afresh would be quadratic
/// work that no budget limits.
#[derive(Default)]
struct Referee {
    prefix: Vec<usize>,
    /// The text has been read up to here, and ends in this many `matched` symbols.
    read: usize,
    matched: usize,
}

impl Referee {
    /// Each `start` must be greater than the last.
    fn is_match<S: Symbol>(&mut self, Input { pattern, text, .. }: Input<S>, start: usize) -> bool {
        if self.prefix.is_empty() {
            self.prefix = prefix_function(pattern);
        }
        if self.read < start {
            (self.read, self.matched) = (start, 0);
        }
        let end = start + pattern.len();
        for symbol in &text[self.read..end] {
            while self.matched > 0 && pattern.get(self.matched) != Some(symbol) {
                self.matched = self.prefix[self.matched - 1];
            }
            self.matched += usize::from(pattern[self.matched] == *symbol);
        }
        self.read = end;
        self.matched == pattern.len()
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
