//! The working of a run, as a student would hand it in.

use crate::model::cues::Machine;
use crate::model::table::Contents;
use crate::run::probe::Listener;
use crate::structures::rolling::HashReason;
use crate::{Action, Family, Reason, Searcher, Step, Symbol};

/// The tables of a run and the way that it went, from [`Searcher::detail`].
///
/// ```
/// # use needlework::{Algorithm, Searcher, table::Contents};
/// let detail = Searcher::new(Algorithm::Kmp, b"aba")?.detail(b"ababa");
/// assert_eq!(detail.windows, [0, 2]);
/// assert_eq!(detail.tables, [("prefix", Contents::List(vec![0, 0, 1]))]);
/// # Ok::<(), needlework::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Detail {
    /// The windows that count as alignments, in order.
    pub windows: Vec<usize>,
    /// The tables, by id. One that the budget left unfinished is left out.
    pub tables: Vec<(&'static str, Contents)>,
    /// For a DFA, its state after each text symbol.
    pub states: Option<Vec<usize>>,
    /// For Rabin–Karp, its hashes.
    pub hashes: Option<Hashes>,
}

/// The hashes of a Rabin–Karp run.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Hashes {
    /// The pattern's, unless the budget ran out before it was known.
    pub pattern: Option<u32>,
    /// That of each of [`Detail::windows`].
    pub windows: Vec<u32>,
}

impl Detail {
    pub(crate) fn gather<S: Symbol>(searcher: &Searcher<S>, text: &[S]) -> Self {
        let states = (searcher.algorithm().machine() == Some(Machine::Dfa)).then(Vec::new);
        let hashes = (searcher.algorithm().family() == Family::RabinKarp).then(Hashes::default);
        let detail = Self { states, hashes, ..Self::default() };
        let mut gatherer = Gatherer { detail, searching: false };
        let seeker = searcher.seek(text, 0..u64::MAX, u64::MAX, &mut gatherer);
        let finished = seeker.tables.list.iter().filter(|t| t.phase + 1 < seeker.ledger.phases);
        let reported = finished.filter(|t| searcher.algorithm().reports().contains(&t.spec));
        let tables = reported.map(|t| (t.spec.id, t.contents(&seeker.tables.alphabet))).collect();
        Self { tables, ..gatherer.detail }
    }
}

struct Gatherer {
    detail: Detail,
    searching: bool,
}

impl Listener for Gatherer {
    fn step(&mut self, _: u64, step: Step) {
        let detail = &mut self.detail;
        match step.action {
            Action::Begin { search } => self.searching = search,
            Action::Transition { to, .. } => {
                detail.states.iter_mut().for_each(|states| states.push(to));
            }
            Action::Hash { hash, .. } => {
                detail.hashes.iter_mut().for_each(|hashes| hashes.windows.push(hash));
            }
            _ => {}
        }
        if let Reason::HashReason(HashReason::PatternHashed { hash }) = step.reason {
            detail.hashes.iter_mut().for_each(|hashes| hashes.pattern = Some(hash));
        }
        if self.searching
            && let Some(window) = step.action.alignment()
            && detail.windows.last() != Some(&(window as usize))
        {
            detail.windows.push(window as usize);
        }
    }
}
