//! How an algorithm speaks to its probe.
//!
//! Everything here is inlined into the algorithm's loop, where the compiler drops whatever the
//! probe does not look at.

use crate::model::table::Cell;
use crate::run::method::CommonReason;
use crate::{Action, Ending, Find, Lines, Phase, Probe, Reason, Step, Symbol};

/// Why a loop was left early.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stop {
    /// The probe has seen enough.
    Probe,
    /// Only the first match was wanted.
    FirstMatch,
}

/// A value, or the reason why the run must stop. `?` then leaves the loop.
pub(crate) type OrStop<T = ()> = Result<T, Stop>;

/// The lines that a comparison runs, when the symbols differ and when they are equal.
#[derive(Clone, Copy)]
pub(crate) struct Test {
    pub line: Lines,
    pub if_equal: Lines,
}

impl Test {
    /// A comparison that runs one `line`, whatever its result.
    pub const fn only(line: Lines) -> Self {
        Self { line, if_equal: Lines::NONE }
    }
}

pub(crate) struct Narrator<P> {
    pub probe: P,
    find: Find,
}

impl<P: Probe> Narrator<P> {
    pub fn new(probe: P, find: Find) -> Self {
        Self { probe, find }
    }

    #[inline(always)]
    pub fn step(&mut self, lines: Lines, action: Action, reason: impl Into<Reason>) -> OrStop {
        let flow = self.probe.step(Step { action, reason: reason.into(), lines });
        if flow.is_break() { Err(Stop::Probe) } else { Ok(()) }
    }

    #[inline(always)]
    pub fn begin(&mut self, phase: &Phase) -> OrStop {
        self.step(Lines::NONE, Action::Begin { search: phase.is_search }, phase.opening())
    }

    /// Tells the last step of a run that was not cut short, and gives the probe back.
    #[inline(always)]
    pub fn end(mut self, searched: OrStop<Ending>) -> P {
        let ending = match searched {
            Ok(ending) => ending,
            Err(Stop::FirstMatch) => Ending::FirstMatch,
            Err(Stop::Probe) => return self.probe,
        };
        // The run is over whether or not the probe takes this step.
        let _ = self.step(Lines::NONE, Action::End, CommonReason::End { ending });
        self.probe
    }

    #[inline(always)]
    pub fn note(&mut self, lines: Lines, reason: impl Into<Reason>) -> OrStop {
        self.step(lines, Action::Note, reason)
    }

    /// Shows a value in a table, as part of the step just told.
    #[inline(always)]
    pub fn write(&mut self, cell: Cell, value: isize) {
        self.probe.write(cell, value as i32);
    }

    /// Compares `above[i]` with `pattern[j]`. `above` is the text, or the pattern itself while a
    /// table is built. The algorithm learns the result only from here, so no comparison can go
    /// uncounted.
    #[inline(always)]
    pub fn compare<S: Symbol>(
        &mut self,
        test: Test,
        (above, i): (&[S], usize),
        (pattern, j): (&[S], usize),
    ) -> OrStop<bool> {
        let window = i as isize - j as isize;
        // Two calls rather than one with a flag: each then has constant lines to count.
        if above[i] == pattern[j] {
            let action = Action::Compare { window, j, equal: true };
            self.step(test.line | test.if_equal, action, CommonReason::Equal { i, j })?;
            Ok(true)
        } else {
            let action = Action::Compare { window, j, equal: false };
            self.step(test.line, action, CommonReason::Differ { i, j })?;
            Ok(false)
        }
    }

    /// Moves the pattern to `window`, where its first `known` symbols are known to match.
    #[inline(always)]
    pub fn slide(
        &mut self,
        lines: Lines,
        window: usize,
        known: usize,
        reason: impl Into<Reason>,
    ) -> OrStop {
        self.step(lines, Action::Slide { window: window as isize, known_from: 0, known }, reason)
    }

    /// Moves the pattern `window` places along itself, where the last `known` of the symbols that
    /// overlap are known to agree.
    #[inline(always)]
    pub fn slide_along_itself(
        &mut self,
        lines: Lines,
        (m, window): (usize, usize),
        known: usize,
        reason: impl Into<Reason>,
    ) -> OrStop {
        let known_from = m - window - known;
        self.step(lines, Action::Slide { window: window as isize, known_from, known }, reason)
    }

    /// Reports a match whose symbols have all been seen to be equal.
    #[inline(always)]
    pub fn found(&mut self, lines: Lines, start: usize) -> OrStop {
        self.found_because(lines, start, CommonReason::Found { start })
    }

    #[inline(always)]
    pub fn found_because(
        &mut self,
        lines: Lines,
        start: usize,
        reason: impl Into<Reason>,
    ) -> OrStop {
        self.step(lines, Action::Match { start }, reason)?;
        match self.find {
            Find::All => Ok(()),
            Find::First => Err(Stop::FirstMatch),
        }
    }
}
