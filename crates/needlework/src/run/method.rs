//! What an algorithm is: two functions that tell a narrator what they do.

use crate::catalogue::Info;
use crate::model::cues::Cue;
use crate::model::step::reasons;
use crate::run::narrator::{Narrator, OrStop};
use crate::structures::hashing::Hashing;
use crate::{Ending, Probe, Symbol};

/// An algorithm. A value of the type holds its tables for one pattern.
pub(crate) trait Method: Sized {
    const INFO: Info;

    /// Builds the tables. The pattern is never empty.
    fn prepare<S: Symbol, P: Probe>(pattern: &[S], tell: &mut Narrator<P>) -> OrStop<Self>;

    /// How many numbers the search keeps from the preprocessing.
    fn size(&self) -> usize {
        0
    }

    /// Searches to the end of the text, unless `tell` stops it.
    fn search<S: Symbol, P: Probe>(
        &self,
        input: Input<'_, S>,
        tell: &mut Narrator<P>,
    ) -> OrStop<Ending>;
}

/// What a search works on.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Input<'a, S> {
    pub pattern: &'a [S],
    pub text: &'a [S],
    /// For Rabin–Karp. It depends on the whole text, of which `text` may be only the rest.
    pub hashing: Option<Hashing>,
}

reasons! {
    /// The reasons that all algorithms share.
    CommonReason {
        /// `pattern[j]` equals the symbol above it, at `i`.
        Equal { i: usize, j: usize },
        /// `pattern[j]` differs from the symbol above it, at `i`.
        Differ { i: usize, j: usize },
        /// Every symbol of the pattern matches at `start`.
        Found { start: usize },
        /// The run is over.
        End { ending: Ending },
    }
}

impl Cue for CommonReason {}
