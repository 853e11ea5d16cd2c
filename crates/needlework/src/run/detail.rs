//! The working of a run, as a student would hand it in.

use std::ops::ControlFlow;

use super::probe::Listener;
use super::program::Source;
use crate::cues::Machine;
use crate::model::cues::Cue;
use crate::model::table::{Cell, Contents, Tables};
use crate::{Action, Step};

/// The tables of a run and the way that it went, from [`Searcher::detail`](crate::Searcher::detail).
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
    pub(crate) fn gather(source: &dyn Source) -> Self {
        let info = source.listing().info;
        let is_dfa = info.graph.is_some_and(|graph| graph.machine == Some(Machine::Dfa));
        let (states, hashes) = (is_dfa.then(Vec::new), info.access.hashes().then(Hashes::default));
        let detail = Self { states, hashes, ..Self::default() };
        let mut gatherer =
            Gatherer { detail, tables: source.blank_tables(), phases: 0, searching: false };
        source.relay(u64::MAX, &mut gatherer);
        let Gatherer { detail, tables, phases, .. } = gatherer;
        let finished = tables.list.iter().filter(|table| table.phase + 1 < phases);
        let reported = finished.filter(|table| info.reports.contains(&table.spec));
        Self {
            tables: reported
                .map(|table| (table.spec.id, table.contents(&tables.alphabet)))
                .collect(),
            ..detail
        }
    }
}

struct Gatherer {
    detail: Detail,
    tables: Tables,
    /// How many have begun.
    phases: usize,
    searching: bool,
}

impl Listener for Gatherer {
    fn write(&mut self, cell: Cell, value: i32) {
        self.tables.write(cell, value);
    }

    fn step(&mut self, _: u64, step: Step) -> ControlFlow<()> {
        let detail = &mut self.detail;
        match step.action {
            Action::Begin { search } => (self.phases, self.searching) = (self.phases + 1, search),
            Action::Transition { to, .. } => {
                detail.states.iter_mut().for_each(|states| states.push(to));
            }
            Action::Hash { hash, .. } => {
                detail.hashes.iter_mut().for_each(|hashes| hashes.windows.push(hash));
            }
            _ => {}
        }
        step.reason.report(detail);
        if self.searching
            && let Some(window) = step.action.alignment()
            && detail.windows.last() != Some(&(window as usize))
        {
            detail.windows.push(window as usize);
        }
        ControlFlow::Continue(())
    }
}
