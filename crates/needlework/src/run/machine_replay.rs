//! Any step of a [`Recognizer`]'s run, as the data for a picture. It is replayed a page at a time,
//! as in [`crate::replay`].

use crate::families::many_patterns::{self as many, Index, Listing, StateRow, TrieCue};
use crate::families::regular_expressions::{
    self as regex, NfaCue, Thread, Trail, simulate::RegexReason,
};
use crate::machines::{Findings, Recognizer, Tape};
use crate::model::table::Tables;
use crate::run::probe::Seeker;
use crate::run::replay::{Direction, Frame, Page, Sketch, nearest};
use crate::{Action, Reason, Step};

/// The tape has this many lanes for matches, and the latest so many of them.
const MATCH_LANES: usize = 3;
const RECENT_MATCHES: usize = 256;

/// The state of a run just after one step.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct MachineFrame {
    /// What every run has. Its grid and tables are empty: the two fields below take their place.
    pub frame: Frame,
    /// What is being read.
    pub tape: Tape,
    /// Where the automaton stands.
    pub insides: AutomatonState,
}

/// The automaton at one step. Long lists hold only the part around the action.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "js", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "js", serde(tag = "kind", rename_all = "kebab-case"))]
#[cfg_attr(feature = "js", tsify(rename = "Insides"))]
#[non_exhaustive]
pub enum AutomatonState {
    /// Aho–Corasick's.
    Trie {
        /// The states that the step names: each one's number, and the start and the end of what it
        /// spells among the patterns.
        spelled: Vec<[usize; 3]>,
        /// The table of links.
        states: Vec<StateRow>,
        /// The patterns, with their matches.
        listings: Vec<Listing>,
        /// The pattern being inserted, or else the last that matched.
        pattern: Option<usize>,
        /// What to light up.
        #[cfg_attr(feature = "js", serde(skip))]
        cue: TrieCue,
    },
    /// A regular expression's.
    Nfa {
        /// The live states before the current symbol.
        before: Vec<Thread>,
        /// And after it, as far as they are known.
        after: Vec<Thread>,
        /// The states that this step added.
        added: Vec<usize>,
        /// What to light up.
        #[cfg_attr(feature = "js", serde(skip))]
        cue: NfaCue,
    },
}

/// What a picture needs from the steps before its own.
#[derive(Clone, Debug)]
struct Recent {
    /// The last reason that was the algorithm's own.
    reason: Reason,
    trail: Option<Trail>,
}

impl Sketch for Recent {
    fn draw(&mut self, step: Step) {
        if !matches!(step.reason, Reason::CommonReason(_)) {
            self.reason = step.reason;
        }
        self.trail.iter_mut().for_each(|trail| trail.draw(step));
    }

    fn is_whole(&self) -> bool {
        self.trail.as_ref().is_none_or(Trail::is_whole)
    }
}

/// A counted run that can be looked at step by step, in any order.
///
/// ```
/// use needlework::machines::{MachineReplay, Recognizer, Regex};
///
/// let regex = Recognizer::Regex(Regex::new("ab*")?);
/// let mut replay = MachineReplay::new(regex, b"abb".map(u32::from), &mut |_| ());
/// assert_eq!(replay.frame(u64::MAX).frame.counts.matches, 1);
/// # Ok::<(), needlework::Error>(())
/// ```
#[derive(Debug)]
pub struct MachineReplay<T> {
    recognizer: Recognizer,
    text: T,
    findings: Findings,
    index: Index,
    page: Option<Page<Recent>>,
}

impl<T: AsRef<[u32]>> MachineReplay<T> {
    /// Runs the search once, for its totals, with a `watcher` as for [`Recognizer::count_watched`].
    pub fn new(recognizer: Recognizer, text: T, watcher: &mut dyn FnMut(f32)) -> Self {
        let findings = recognizer.count_watched(text.as_ref(), watcher);
        let index = match &recognizer {
            Recognizer::Dictionary(dictionary) => Index::new(dictionary, &findings),
            Recognizer::Regex(_) => Index::default(),
        };
        Self { recognizer, text, findings, index, page: None }
    }

    /// What is being replayed.
    pub fn recognizer(&self) -> &Recognizer {
        &self.recognizer
    }

    /// The matches and totals of the whole run.
    pub fn findings(&self) -> &Findings {
        &self.findings
    }

    /// The picture after this `step`, or after the last one if the run is shorter.
    pub fn frame(&mut self, step: u64) -> MachineFrame {
        let (number, n) = (step.min(self.findings.outcome.steps), self.text.as_ref().len());
        let phases = self.recognizer.id().phases();
        let page = self.page_with(number);
        let (step, (ledger, recent)) = (page.get(number).0, page.after(number));
        let frame = Frame::bare(number, step, &ledger, phases);
        let found = frame.counts.matches as usize;
        let (mut tape, insides) = match (&self.recognizer, &recent.trail) {
            (Recognizer::Dictionary(dictionary), _) => {
                many::picture(dictionary, (&self.findings, &self.index, found), recent.reason, n)
            }
            (_, trail) => {
                let trail = trail.as_ref().expect("a regex's pages have a trail");
                regex::picture(trail, step.reason, n)
            }
        };
        if tape.offset.is_none() {
            let first = found.saturating_sub(RECENT_MATCHES);
            tape.add_matches(&self.findings, first..found, MATCH_LANES);
        }
        MachineFrame { frame, tape, insides }
    }

    /// The nearest step past `from` that starts on a text symbol or, before the search, adds to the
    /// automaton. The ends of the run and the start of each phase count too.
    pub fn landmark(&mut self, from: u64, direction: Direction) -> u64 {
        nearest(from, direction, self.findings.outcome.steps, |number| {
            let (step, writes) = self.page_with(number).get(number);
            matches!(step.action, Action::Begin { .. } | Action::Read { .. })
                || matches!(step.reason, Reason::RegexReason(RegexReason::NewStart { .. }))
                || !writes.is_empty()
        })
    }

    fn page_with(&mut self, step: u64) -> &Page<Recent> {
        let Self { recognizer, text, page, .. } = self;
        page.take_if(|page| !page.holds(step));
        page.get_or_insert_with(|| {
            let trail = match recognizer {
                Recognizer::Dictionary(_) => None,
                Recognizer::Regex(regex) => Some(Trail::new(regex)),
            };
            let blank = Recent { reason: recognizer.id().phases()[0].opening(), trail };
            Page::record(step, &blank, &|heard, closes_at, listener| {
                let tables = Tables::blank::<u32>(&[], &[]);
                recognizer.run(text.as_ref(), Seeker::new(heard, closes_at, listener, tables, 0))
            })
        })
    }
}
