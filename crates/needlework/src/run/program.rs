//! What every kind of search has in common, whether it is for one pattern, many or an expression.

use std::sync::OnceLock;

use super::narrator::{Narrator, OrStop};
use super::probe::{Counter, Findings, Listener, Relay};
use super::replay::Painter;
use crate::catalogue::Listing;
use crate::model::table::{Cell, Tables};
use crate::{Ending, Options, Probe, Step, Symbol};

/// A search that is ready for any text of symbols `S`.
pub(crate) trait Program<S: Symbol> {
    /// What its search needs from its preprocessing.
    type Prepared;

    fn listing(&self) -> &'static Listing;

    fn options(&self) -> Options;

    /// Tells the preprocessing. That is always relayed, since it is the small part of a run.
    fn prepare(&self, text: &[S], tell: &mut Narrator<Relay>) -> OrStop<Self::Prepared>;

    fn search<P: Probe>(
        &self,
        prepared: &Self::Prepared,
        text: &[S],
        tell: &mut Narrator<P>,
    ) -> OrStop<Ending>;

    /// Those that its frames show.
    fn blank_tables(&self) -> Tables {
        Tables::blank::<S>(&[], &[])
    }

    /// One that has drawn nothing, for a run that had these `findings`.
    fn painter(&self, findings: &Findings) -> Box<dyn Painter>;

    /// Tells a whole run to a `probe`, which alone can stop it, and gives the probe back.
    fn tell_to<P: Probe>(&self, text: &[S], probe: P) -> P {
        let (mut listener, find) = (AsListener(probe), self.options().find);
        let relay = Relay { numbers: 0..u64::MAX, listener: &mut listener };
        let prepared = self.prepare(text, &mut Narrator::new(relay, find));
        let mut tell = Narrator::new(listener.0, find);
        let searched = prepared.and_then(|prepared| self.search(&prepared, text, &mut tell));
        let _ = tell.end(searched);
        tell.probe
    }

    /// The same through the loops that tell a replay. That is slower, but a probe of its own would put
    /// one more copy of every search into the page's download.
    fn relay_to<P: Probe>(&self, text: &[S], probe: P) -> P {
        let mut listener = AsListener(probe);
        let mut tell = Narrator::new(
            Relay { numbers: 0..u64::MAX, listener: &mut listener },
            self.options().find,
        );
        let searched = self
            .prepare(text, &mut tell)
            .and_then(|prepared| self.search(&prepared, text, &mut tell));
        let _ = tell.end(searched);
        listener.0
    }
}

struct AsListener<P>(P);

impl<P: Probe> Listener for AsListener<P> {
    fn step(&mut self, _: u64, step: Step) -> std::ops::ControlFlow<()> {
        self.0.step(step)
    }

    fn write(&mut self, cell: Cell, value: i32) {
        self.0.write(cell, value);
    }
}

/// A source of steps: one search of one text. Counting and replaying know nothing else of it, and so
/// are compiled once for all.
pub(crate) trait Source {
    fn listing(&self) -> &'static Listing;

    fn options(&self) -> Options;

    fn text_length(&self) -> usize;

    fn blank_tables(&self) -> Tables;

    fn painter(&self, findings: &Findings) -> Box<dyn Painter>;

    /// Tells the preprocessing. Once that has got to its end, the search can be told any number of
    /// times, from its start or from the variables that `tell` has saved.
    fn prepare(&self, tell: &mut Narrator<Relay>) -> OrStop;

    fn count_search(&self, tell: &mut Narrator<Counter>) -> OrStop;

    fn relay_search(&self, tell: &mut Narrator<Relay>) -> OrStop;

    /// Tells the steps before `end` to a `listener`, as far as the budget goes.
    fn relay(&self, end: u64, listener: &mut dyn Listener) {
        let relay = Relay { numbers: 0..end.min(self.options().end_of_budget()), listener };
        let mut tell = Narrator::new(relay, self.options().find);
        let _ = self.prepare(&mut tell).and_then(|()| self.relay_search(&mut tell));
    }
}

/// A `program` at work on a `text`.
pub(crate) struct Loaded<'a, S: Symbol, G: Program<S>> {
    pub program: &'a G,
    pub text: &'a [S],
    /// Where its tables are kept between the preprocessing and the search.
    pub prepared: &'a OnceLock<G::Prepared>,
}

impl<S: Symbol, G: Program<S>> Loaded<'_, S, G> {
    fn search<P: Probe>(&self, tell: &mut Narrator<P>) -> OrStop {
        let prepared = self.prepared.get().expect("the preprocessing comes first");
        let searched = self.program.search(prepared, self.text, tell);
        tell.end(searched)
    }
}

impl<S: Symbol, G: Program<S>> Source for Loaded<'_, S, G> {
    fn listing(&self) -> &'static Listing {
        self.program.listing()
    }

    fn options(&self) -> Options {
        self.program.options()
    }

    fn text_length(&self) -> usize {
        self.text.len()
    }

    fn blank_tables(&self) -> Tables {
        self.program.blank_tables()
    }

    fn painter(&self, findings: &Findings) -> Box<dyn Painter> {
        self.program.painter(findings)
    }

    fn prepare(&self, tell: &mut Narrator<Relay>) -> OrStop {
        // Told again for a replay, it builds the same tables, and those are dropped.
        let _ = self.prepared.set(self.program.prepare(self.text, tell)?);
        Ok(())
    }

    fn count_search(&self, tell: &mut Narrator<Counter>) -> OrStop {
        self.search(tell)
    }

    fn relay_search(&self, tell: &mut Narrator<Relay>) -> OrStop {
        self.search(tell)
    }
}

/// Lends `work` the run of a `program` over a `text`, for once.
pub(crate) fn with_source<S: Symbol, R>(
    program: &impl Program<S>,
    text: &[S],
    work: impl FnOnce(&dyn Source) -> R,
) -> R {
    work(&Loaded { program, text, prepared: &OnceLock::new() })
}
