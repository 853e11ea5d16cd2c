//! Turbo-BM, from Crochemore and others (1994): Boyer–Moore that remembers the suffix matched last.
//!
//! The next scan hops over that stretch. If it fails before it has matched as much, the stretch
//! cannot stay whole under the pattern, which allows a *turbo* shift. At most `2n` comparisons.
//!
//! When the bad character wins, the handbook's code raises the shift to one more than what is
//! remembered, and so misses `abacaaba` in `aaaaaabaabacaaba`. What is safe is one more than the lesser
//! of what is remembered and what has matched.

use crate::families::boyer_moore::horspool::{self, Horspool};
use crate::run::prelude::*;
use crate::structures::shift::{self, Offer, Rule, ShiftReason};
use crate::structures::strong_suffix::{self, StrongSuffix};
use crate::structures::{distances, suffix};

pseudocode! {
    mod line {
        "s ← 0, u ← 0" | "s ← 1, u ← 0";
        "while s ≤ n − m" | "while s ≤ n − m + 1";
        "  for j ← m − 1 downto 0" | "  for j ← m downto 1";
        HOP: "    hop over the u remembered symbols";
        TEST: "    if text[s + j] ≠ pattern[j]: break" | "    if text[s+j−1] ≠ pattern[j]: break";
        REPORT: "  if all were equal: report s";
        PERIOD: "    s ← s + period, u ← m − period";
        "  else v ← m − 1 − j" | "  else v ← m − j";
        BAD: "    a ← shift[text[s + j]] − v" | "    a ← shift[text[s+j−1]] − v";
        GOOD: "    b ← goodSuffix[j]";
        TURBO: "    d ← max(a, b, u − v)";
        FLOOR: "    if a wins: d ← max(d, 1 + min(u, v))";
        SHIFT: "    s ← s + d";
        KEEP: "    u ← min(v, m − d) if d = b, or 0";
    }
}

const SEARCH: Phase =
    Phase::search(line::CODE, || TurboReason::BeginTurbo.into()).with_ghosts(3).with_variables(&[
        S,
        J_FALLING,
        Variable::amount("u", Follows::Known),
        shift::FIRST_OFFER,
        shift::SECOND_OFFER,
    ]);

#[derive(Clone, Debug)]
pub(crate) struct TurboBm {
    distances: Horspool,
    good_suffix: StrongSuffix,
}

impl Method for TurboBm {
    const INFO: Info = Info {
        id: "turbo-bm",
        name: "Turbo-BM",
        phases: &[&horspool::BUILD, &suffix::BUILD, &strong_suffix::BUILD, &SEARCH],
        reports: &[&distances::TABLE, &suffix::TABLE, &strong_suffix::TABLE],
        access: Access::Comparisons,
        graph: None,
        complexity: Complexity::new(["O(m)", "O(m)"], ["O(n)", "O(m)"]),
        bound: Some(Formula::TWO_N),
        best: Case::new(ALL_B, ALL_A, Formula::N_OVER_M),
        worst: Case::new(B_IN_THE_MIDDLE, |m, at| at % (m / 2 + 2) == m / 2, Formula::TWO_N),
    };

    fn prepare<S: Symbol, P: Probe>(input: Input<S>, tell: &mut Narrator<P>) -> OrStop<Self> {
        Ok(Self {
            distances: Horspool::prepare(input, tell)?,
            good_suffix: StrongSuffix::build(input.pattern, tell)?,
        })
    }

    fn size(&self) -> usize {
        self.distances.size() + self.good_suffix.size()
    }

    fn search<S: Symbol, P: Probe>(
        &self,
        input: Input<S>,
        tell: &mut Narrator<P>,
    ) -> OrStop<Ending> {
        let Input { pattern, text, .. } = input;
        let m = pattern.len();
        // The `u` symbols that are remembered end at the pattern's index `end`.
        let [mut s, mut u, mut end] = tell.begin_or_resume(&SEARCH)?;
        while s + m <= text.len() {
            tell.checkpoint([s, u, end])?;
            let mut left = m;
            while left > 0
                && tell.compare(
                    Test::only(line::TEST),
                    (text, s + left - 1),
                    (pattern, left - 1),
                )?
            {
                left -= 1;
                if left == end && u > 0 {
                    left -= u;
                    tell.note(line::HOP, TurboReason::Hop { i: s + left, u })?;
                }
            }
            let d;
            if let Some(j) = left.checked_sub(1) {
                (d, u) = self.shift(s, (j, text[s + j]), (u, m), tell)?;
            } else {
                tell.found(line::REPORT, s)?;
                d = self.good_suffix.period();
                u = m - d;
                Offer::new(Rule::Period { known: u }, d).follow(line::PERIOD, s, tell)?;
            }
            (s, end) = (s + d, m - d);
        }
        Ok(Ending::NoRoom)
    }
}

impl TurboBm {
    /// Slides on from a mismatch at `j`. Gives the shift, and how many symbols are then remembered.
    #[inline(always)]
    fn shift<P: Probe>(
        &self,
        s: usize,
        (j, symbol): (usize, impl Symbol),
        (u, m): (usize, usize),
        tell: &mut Narrator<P>,
    ) -> OrStop<(usize, usize)> {
        let v = m - 1 - j;
        let (bad, good) = (self.distances.bad_character(j, v, symbol), self.good_suffix.offer(j));
        let turbo = Offer {
            rule: Rule::Turbo { remembered: u, matched: v },
            shift: u as isize - v as isize,
        };
        tell.note(line::BAD, ShiftReason::Propose { s, offer: bad, rival: None })?;
        tell.note(line::GOOD, ShiftReason::Propose { s, offer: good, rival: Some(bad) })?;
        if u > v {
            tell.note(line::TURBO, TurboReason::TurboOffer { s, bad, good, turbo })?;
        }
        let (winner, d, kept) = if good.shift >= bad.shift.max(turbo.shift) {
            (good, good.shift as usize, v.min(m - good.shift as usize))
        } else if bad.shift > turbo.shift {
            (bad, (bad.shift as usize).max(1 + u.min(v)), 0)
        } else {
            (turbo, turbo.shift as usize, 0)
        };
        let mut lines = line::SHIFT | line::KEEP;
        if u <= v {
            lines = lines | line::TURBO;
        }
        if d > winner.shift as usize {
            lines = lines | line::FLOOR;
        }
        let slide =
            Action::Slide { window: (s + d) as isize, known_from: m - d - kept, known: kept };
        tell.step(lines, slide, TurboReason::TurboSlide { s, winner, d, kept })?;
        Ok((d, kept))
    }
}

reasons! {
    /// What Turbo-BM does with what it remembers.
    TurboReason {
        /// The search begins.
        BeginTurbo,
        /// The `u` symbols from `text[i]` on are remembered, and are not compared.
        Hop { i: usize, u: usize },
        /// A third offer joins the two at window `s`.
        TurboOffer { s: usize, bad: Offer, good: Offer, turbo: Offer },
        /// The `winner` moves the pattern from `s` by `d`, and so many symbols are `kept` in mind.
        TurboSlide { s: usize, winner: Offer, d: usize, kept: usize },
    }
}

impl Cue for TurboReason {
    fn assign(self, _m: usize, variables: &mut Variables) {
        if let (Self::Hop { u, .. }, Some(j)) = (self, variables.get("j")) {
            variables.change("j", j, j - u);
        }
    }

    fn point(self, m: usize, cues: &mut Cues) {
        match self {
            Self::BeginTurbo => {}
            Self::Hop { i, u } => cues.tie(Lane::Pattern, Role::Remembered, i..i + u),
            Self::TurboOffer { s, bad, good, turbo } => {
                cues.marks.ghosts.extend([bad, good, turbo].map(|offer| offer.ghost(s)));
                cues.span(Lane::Top, Role::GoodSuffix, (s + m - matched(turbo))..s + m);
            }
            Self::TurboSlide { s, winner, d, kept } => {
                cues.marks.winner = Some(Offer { shift: d as isize, ..winner });
                if kept == 0 {
                    winner.point(s, m, Lane::Pattern, cues);
                }
            }
        }
    }

    fn linger(self, m: usize, cues: &mut Cues) {
        if let Self::TurboSlide { s, kept, .. } = self {
            cues.span(Lane::Top, Role::Remembered, s + m - kept..s + m);
        }
    }
}

fn matched(turbo: Offer) -> usize {
    if let Rule::Turbo { matched, .. } = turbo.rule { matched } else { 0 }
}
