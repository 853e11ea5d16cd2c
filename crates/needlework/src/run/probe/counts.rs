//! The counting rules. They are applied here and nowhere else.

use crate::Action;

/// The work done in a run, or in its steps so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "js", derive(serde::Serialize, tsify::Tsify))]
#[non_exhaustive]
pub struct Counts {
    /// Tests of a text symbol against a pattern symbol, equal or not.
    pub comparisons: u64,
    /// Comparisons, plus every other fetch of a text symbol.
    pub reads: u64,
    /// Windows at which a symbol was compared, a transition taken or a hash tested.
    pub alignments: u64,
    /// Matches reported.
    pub matches: u64,
    /// Windows with the pattern's hash and other content.
    pub spurious: u64,
    /// The work on the pattern alone, which is in none of the above.
    pub preprocessing: Preprocessing,
}

/// The work done on the pattern before the search.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "js", derive(serde::Serialize, tsify::Tsify))]
#[non_exhaustive]
pub struct Preprocessing {
    /// Tests of one pattern symbol against another.
    pub comparisons: u64,
    /// Values written to tables. A cell that is written twice counts twice.
    pub writes: u64,
}

// The counts that change at nearly every step share one word, so that a step costs one addition,
// and asking whether to stop costs a test of its sign. These are the units of its fields.
/// Set while the pattern lies at a window where nothing has been counted. Added to itself, it
/// clears, and carries into the alignments.
const NEW_WINDOW: u64 = 1;
const ALIGNMENT: u64 = 1 << 1;
const COMPARISON: u64 = 1 << 21;
const STEP: u64 = 1 << 42;
/// The steps' field is set so as to reach this, the sign bit, when the alarm is due.
const RINGING: u64 = (1 << 63) / STEP;
/// The most steps between alarms: half of what the narrowest field holds.
const LONGEST_LEG: u64 = 1 << 19;

/// Running counts, kept in the form that is cheapest to update.
///
/// It has an alarm. Whoever counts a long run with it must set that again whenever it rings, which
/// is also when the packed counts are moved out, before they overflow.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Tally {
    packed: u64,
    /// The number of the step before which the alarm rings.
    alarm: u64,
    /// Of the preprocessing at first, then of the search.
    comparisons: u64,
    other_reads: u64,
    alignments: u64,
    matches: u64,
    spurious: u64,
    writes: u64,
    /// The window of the last transition.
    window: isize,
    /// Known once the search has begun.
    preprocessing_comparisons: Option<u64>,
}

impl Tally {
    /// Its alarm is ringing.
    pub const START: Self = Self {
        packed: RINGING * STEP,
        alarm: 0,
        comparisons: 0,
        other_reads: 0,
        alignments: 0,
        matches: 0,
        spurious: 0,
        writes: 0,
        window: isize::MIN,
        preprocessing_comparisons: None,
    };

    #[inline(always)]
    pub fn count(&mut self, action: Action) {
        self.packed += STEP;
        match action {
            Action::Compare { .. } => self.packed += COMPARISON + (self.packed & NEW_WINDOW),
            Action::Test { .. } => self.packed += COMPARISON,
            Action::Slide { .. } => self.packed |= NEW_WINDOW,
            Action::Hash { .. } => self.packed = (self.packed & !NEW_WINDOW) + ALIGNMENT,
            Action::Transition { i, from, .. } => {
                let window = (i - from) as isize;
                self.packed += ALIGNMENT * u64::from(window != self.window);
                (self.window, self.other_reads) = (window, self.other_reads + 1);
            }
            Action::Read { .. } => self.other_reads += 1,
            Action::Match { .. } => self.matches += 1,
            Action::Spurious { .. } => self.spurious += 1,
            Action::Begin { search: true } => {
                self.end_preprocessing();
                self.packed |= NEW_WINDOW;
            }
            _ => {}
        }
    }

    #[inline(never)]
    fn end_preprocessing(&mut self) {
        self.set_alarm(self.alarm);
        self.preprocessing_comparisons = Some(self.comparisons);
        (self.comparisons, self.alignments) = (0, 0);
    }

    #[inline(always)]
    pub fn count_write(&mut self) {
        self.writes += 1;
    }

    /// Steps taken, which is also the number of the next one.
    #[inline(always)]
    pub fn steps(&self) -> u64 {
        self.alarm + self.packed / STEP - RINGING
    }

    #[inline(always)]
    pub fn rings(&self) -> bool {
        self.packed >= RINGING * STEP
    }

    /// Makes it ring before this `step`, or earlier if that is far off; or go on ringing, if that
    /// step is not still to come.
    pub fn set_alarm(&mut self, step: u64) {
        let now = self.steps();
        (self.comparisons, self.alignments) = self.unpacked();
        self.alarm = step.clamp(now, now + LONGEST_LEG);
        self.packed = (RINGING - (self.alarm - now)) * STEP + (self.packed & NEW_WINDOW);
    }

    /// Whether the next step is past the `budget`. To be asked when the alarm rings.
    #[cold]
    #[inline(never)]
    pub fn has_spent(&mut self, budget: u64) -> bool {
        self.set_alarm(budget.saturating_add(1));
        self.rings()
    }

    /// The comparisons and the alignments.
    fn unpacked(&self) -> (u64, u64) {
        let (comparisons, alignments) =
            (self.packed % STEP / COMPARISON, self.packed % COMPARISON / ALIGNMENT);
        (self.comparisons + comparisons, self.alignments + alignments)
    }

    #[inline(always)]
    pub fn searching(&self) -> bool {
        self.preprocessing_comparisons.is_some()
    }

    pub fn counts(&self) -> Counts {
        let (comparisons, alignments) = self.unpacked();
        let preprocessing = Preprocessing {
            comparisons: self.preprocessing_comparisons.unwrap_or(comparisons),
            writes: self.writes,
        };
        if !self.searching() {
            return Counts { preprocessing, ..Counts::default() };
        }
        let Self { matches, spurious, .. } = *self;
        Counts {
            comparisons,
            reads: comparisons + self.other_reads,
            alignments,
            matches,
            spurious,
            preprocessing,
        }
    }
}

impl Action {
    /// Roughly where in the text it happens, or 0 if it does not say.
    #[inline(always)]
    pub(crate) fn place(self) -> isize {
        match self {
            Self::Compare { window, .. }
            | Self::Slide { window, .. }
            | Self::Hash { window, .. } => window,
            Self::Transition { i, .. }
            | Self::Read { i }
            | Self::Test { i }
            | Self::Match { start: i } => i as isize,
            _ => 0,
        }
    }

    /// The window, if this action is one that makes it count as an alignment.
    #[inline(always)]
    pub fn alignment(self) -> Option<isize> {
        match self {
            Self::Compare { window, .. } | Self::Hash { window, .. } => Some(window),
            Self::Transition { i, from, .. } => Some((i - from) as isize),
            _ => None,
        }
    }

    /// The position that this action reads: in the text, once the search has begun.
    #[inline(always)]
    pub fn read(self) -> Option<usize> {
        match self {
            Self::Compare { window, j, .. } => Some(j.wrapping_add_signed(window)),
            Self::Transition { i, .. } | Self::Read { i } | Self::Test { i } => Some(i),
            _ => None,
        }
    }
}
