//! All the periods of a pattern, `m` included. `d` is a period when `m − d` is a border's length.
//!
//! There may be `m` of them, but they fall into `O(log m)` arithmetic runs, and only those are kept.
//! They are read off the [`prefix`] function, which is then dropped.

use super::prefix;
use crate::run::prelude::*;

pseudocode! {
    mod line {
        "k ← m";
        "while k > 0";
        NEXT: "  k ← π[k − 1]" | "  k ← π[k]";
        "  if m − k fits the last run";
        EXTEND: "    add m − k to it";
        "  else";
        START: "    begin a run with m − k";
    }
}

pub(crate) const PERIOD: TableSpec =
    TableSpec::single("period", Values::Amounts, Definition::new(|e| period(e.p) as isize));
pub(crate) const BORDERS: Phase =
    Phase { opening: || PeriodsReason::BeginBorders.into(), ..prefix::BUILD };
pub(crate) const BUILD: Phase =
    Phase::building(&[&PERIOD], line::CODE, || PeriodsReason::BeginPeriods.into())
        .with_variables(&[amount("k")]);

/// The periods from `first` to `last`, `step` apart. A run of one fits any step.
#[derive(Clone, Copy, Debug)]
struct Run {
    first: usize,
    last: usize,
    step: usize,
}

/// Never empty, and in increasing order.
#[derive(Clone, Debug)]
pub(crate) struct Periods(Vec<Run>);

impl Periods {
    pub fn build<S: Symbol, P: Probe>(pattern: &[S], tell: &mut Narrator<P>) -> OrStop<Self> {
        let prefix = prefix::build(&BORDERS, pattern, tell)?;
        tell.begin(&BUILD)?;
        let mut runs: Vec<Run> = Vec::new();
        let mut k = pattern.len();
        while k > 0 {
            let (longer, border) = (k, prefix[k - 1]);
            let period = pattern.len() - border;
            let fits = |run: &&mut Run| run.first == run.last || period == run.last + run.step;
            let (lines, first) = if let Some(run) = runs.last_mut().filter(fits) {
                (run.step, run.last) = (period - run.last, period);
                (line::EXTEND, run.first)
            } else {
                runs.push(Run { first: period, last: period, step: 1 });
                (line::START, period)
            };
            let reason = PeriodsReason::PeriodFound { longer, border, first };
            tell.slide(line::NEXT | lines, period, border, reason)?;
            if longer == pattern.len() {
                tell.write(PERIOD.at(0), period as isize);
            }
            k = border;
        }
        Ok(Self(runs))
    }

    pub fn size(&self) -> usize {
        3 * self.0.len()
    }

    /// The least period that is `distance` or more, for a `distance` up to `m`.
    pub fn at_least(&self, distance: usize) -> usize {
        let run = self.0[self.0.partition_point(|run| run.last < distance)];
        run.first + distance.saturating_sub(run.first).next_multiple_of(run.step)
    }
}

reasons! {
    /// How the periods are found.
    PeriodsReason {
        /// Building the prefix function begins.
        BeginBorders,
        /// Listing the periods begins.
        BeginPeriods,
        /// The prefix of length `longer` has this `border`, whose period is in the run that begins
        /// with `first`.
        PeriodFound { longer: usize, border: usize, first: usize },
    }
}

impl Cue for PeriodsReason {
    fn assign(self, m: usize, variables: &mut Variables) {
        match self {
            Self::BeginPeriods => variables.set("k", m),
            Self::PeriodFound { longer, border, .. } => variables.change("k", longer, border),
            Self::BeginBorders => {}
        }
    }

    fn point(self, m: usize, cues: &mut Cues) {
        if let Self::PeriodFound { longer, border, .. } = self {
            cues.uses(prefix::TABLE.at(longer - 1));
            cues.border(m, border);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn periods(pattern: &[u8]) -> Periods {
        Periods::build(pattern, &mut Narrator::silent()).unwrap()
    }

    #[test]
    fn they_are_those_of_the_definition() {
        for bits in 2..1u32 << 13 {
            let pattern: Vec<u8> = (0..bits.ilog2()).map(|at| (bits >> at & 1) as u8).collect();
            let (m, found) = (pattern.len(), periods(&pattern));
            for distance in 1..=m {
                let least = (distance..=m).find(|&d| pattern[d..] == pattern[..m - d]);
                assert_eq!(Some(found.at_least(distance)), least, "{pattern:?}");
            }
        }
    }

    #[test]
    fn many_periods_make_few_runs() {
        assert_eq!(periods(&[0; 5000]).0.len(), 1);
        let ruler: Vec<u8> = (1..4096u32).map(|at| at.trailing_zeros() as u8).collect();
        assert_eq!(periods(&ruler).0.len(), 6);
    }
}
