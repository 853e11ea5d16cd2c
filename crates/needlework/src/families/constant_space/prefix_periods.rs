//! Galil and Seiferas's cut, in `O(m)` time and constant space.
//!
//! A *prefix period* of a word is the length of a root, itself no repetition, that the word starts with four
//! times over. The pattern is cut so that the part after the cut has at most one. Its *extent* is how far
//! that part keeps the period. Where it has none, its own least period takes that place.

use crate::run::prelude::*;

/// How many times a root must repeat.
pub(super) const POWER: usize = 4;

pseudocode! {
    mod line {
        "cut ← 0, p ← 1" | "cut ← 1, p ← 1";
        "repeat";
        TEST: "  q ← how far the rest agrees, shifted by p";
        NEXT: "  if q < 3p: p ← p + 1 + ⌊q/4⌋, or stop";
        FIRST: "  else if it is the first: look for a second";
        SECOND: "  else go back to the shorter periods";
        DROP: "    while one repeats 4 times: cut ← cut + p";
    }
}

fn reach(w: &[u32], d: usize) -> usize {
    d + w[d..].iter().zip(w).take_while(|(a, b)| a == b).count()
}

/// The cut, the period and the extent, by their definitions.
fn defined(p: &[u32]) -> [isize; 3] {
    let prefix_periods = |w: &[u32]| {
        let is_primitive = |d: usize| period(&w[..d]) == d || !d.is_multiple_of(period(&w[..d]));
        (1..=w.len() / POWER)
            .filter(|&d| reach(w, d) >= POWER * d && is_primitive(d))
            .collect::<Vec<_>>()
    };
    let mut cut = 0;
    while let [_, second, ..] = prefix_periods(&p[cut..])[..] {
        while let Some(&first) = prefix_periods(&p[cut..]).first().filter(|&&first| first < second)
        {
            cut += first;
        }
    }
    let only = prefix_periods(&p[cut..]).first().copied().unwrap_or(period(&p[cut..]));
    [cut, only, reach(&p[cut..], only)].map(|number| number as isize)
}

pub(super) const CUT: TableSpec =
    TableSpec::single("cut", Values::Positions, Definition::new(|e| defined(e.p)[0]));
pub(super) const PERIOD: TableSpec =
    TableSpec::single("period", Values::Amounts, Definition::new(|e| defined(e.p)[1]));
pub(super) const EXTENT: TableSpec =
    TableSpec::single("extent", Values::Amounts, Definition::new(|e| defined(e.p)[2]));

pub(super) const BUILD: Phase =
    Phase::building(&[&CUT, &PERIOD, &EXTENT], line::CODE, || PowerReason::BeginPowers.into())
        .with_variables(&[Variable::amount("p", Follows::Window)]);

#[derive(Clone, Copy, Debug)]
pub(crate) struct Decomposition {
    pub cut: usize,
    pub period: usize,
    pub extent: usize,
}

/// The part after the `cut`, and a copy of it `p` places along, which agree on their first `q` symbols.
struct Copies<'a, S> {
    pattern: &'a [S],
    cut: usize,
    p: usize,
    q: usize,
}

impl<S: Symbol> Copies<'_, S> {
    fn is_at_end(&self) -> bool {
        self.cut + self.p + self.q >= self.pattern.len()
    }

    fn has_power(&self) -> bool {
        self.p + self.q >= POWER * self.p
    }

    /// Compares on, as far as they agree or `is_enough` says.
    fn extend<P: Probe>(&mut self, is_enough: fn(&Self) -> bool, tell: &mut Narrator<P>) -> OrStop {
        while !self.is_at_end() && !is_enough(self) {
            let j = self.cut + self.q;
            if !tell.compare(
                Test::only(line::TEST),
                (self.pattern, j + self.p),
                (self.pattern, j),
            )? {
                break;
            }
            self.q += 1;
        }
        Ok(())
    }

    fn move_to<P: Probe>(
        &mut self,
        (p, q): (usize, usize),
        lines: Lines,
        reason: PowerReason,
        tell: &mut Narrator<P>,
    ) -> OrStop {
        (self.p, self.q) = (p, q);
        tell.step(
            lines,
            Action::Slide { window: p as isize, known_from: self.cut, known: q },
            reason,
        )
    }

    /// A period nearer than this would have made a shorter prefix period.
    fn skip_on<P: Probe>(&mut self, tell: &mut Narrator<P>) -> OrStop {
        let Self { cut, p, q, .. } = *self;
        self.move_to((p + 1 + q / POWER, 0), line::NEXT, PowerReason::NoPower { cut, p, q }, tell)
    }
}

pub(super) fn decompose<S: Symbol, P: Probe>(
    pattern: &[S],
    tell: &mut Narrator<P>,
) -> OrStop<Decomposition> {
    tell.begin(&BUILD)?;
    let mut copies = Copies { pattern, cut: 0, p: 1, q: 0 };
    // Prefix periods below this are cut away.
    let mut second = 0;
    let found = loop {
        copies.extend(|_| false, tell)?;
        while copies.p < second && copies.has_power() {
            let Copies { cut, p, q, .. } = copies;
            copies.cut += p;
            copies.move_to(
                (p, q - p),
                line::DROP,
                PowerReason::DropRoot { cut: cut + p, p },
                tell,
            )?;
        }
        let first =
            Decomposition { cut: copies.cut, period: copies.p, extent: copies.p + copies.q };
        if copies.has_power() {
            let Some(longer) = second_period(&mut copies, first, tell)? else { break first };
            second = longer;
            let Decomposition { cut, period, extent } = first;
            copies.move_to(
                (period, extent - period),
                line::SECOND,
                PowerReason::SecondPower { cut, p: longer },
                tell,
            )?;
        } else if copies.is_at_end() {
            break first;
        } else {
            copies.skip_on(tell)?;
        }
    };
    let Decomposition { cut, period, extent } = found;
    tell.note(Lines::NONE, PowerReason::Decomposed { cut, period, extent })?;
    for (table, value) in [(&CUT, cut), (&PERIOD, period), (&EXTENT, extent)] {
        tell.write(table.at(0), value as isize);
    }
    Ok(found)
}

/// Searches the part after the cut in itself, just as the text will be searched.
fn second_period<S: Symbol, P: Probe>(
    copies: &mut Copies<S>,
    first: Decomposition,
    tell: &mut Narrator<P>,
) -> OrStop<Option<usize>> {
    let Decomposition { cut, period, extent } = first;
    copies.move_to(
        (extent - period, 0),
        line::FIRST,
        PowerReason::FirstPower { cut, p: period, extent },
        tell,
    )?;
    loop {
        copies.extend(Copies::has_power, tell)?;
        let Copies { p, q, .. } = *copies;
        if copies.has_power() || copies.is_at_end() {
            return Ok(copies.has_power().then_some(p));
        } else if q == extent {
            copies.move_to(
                (p + period, q - period),
                line::NEXT,
                PowerReason::ByKnownPeriod { period, extent },
                tell,
            )?;
        } else {
            copies.skip_on(tell)?;
        }
    }
}

reasons! {
    /// How the pattern is cut. A copy of the part after the `cut` lies `p` places along.
    PowerReason {
        /// Cutting begins.
        BeginPowers,
        /// They agree on only `q` symbols.
        NoPower { cut: usize, p: usize, q: usize },
        /// `p` is the least prefix period, with this `extent`.
        FirstPower { cut: usize, p: usize, extent: usize },
        /// Just the `extent` agreed, so the copy moves by its `period`.
        ByKnownPeriod { period: usize, extent: usize },
        /// `p` is a second prefix period.
        SecondPower { cut: usize, p: usize },
        /// The cut has moved past one root of `p` symbols.
        DropRoot { cut: usize, p: usize },
        /// These are the three numbers.
        Decomposed { cut: usize, period: usize, extent: usize },
    }
}

/// Marks the first few periods of the `extent` symbols from `start`.
pub(super) fn show_periods(
    lane: Lane,
    start: usize,
    period: usize,
    extent: usize,
    cues: &mut Cues,
) {
    for from in (0..extent).step_by(period).take(2 * POWER) {
        cues.span(lane, Role::Period, start + from..start + extent.min(from + period));
    }
}

impl Cue for PowerReason {
    fn point(self, _m: usize, cues: &mut Cues) {
        match self {
            Self::FirstPower { cut, p: period, extent }
            | Self::Decomposed { cut, period, extent } => {
                show_periods(Lane::Top, cut, period, extent, cues);
            }
            Self::SecondPower { cut, p } => show_periods(Lane::Top, cut, p, POWER * p, cues),
            _ => {}
        }
    }

    fn linger(self, _m: usize, cues: &mut Cues) {
        if let Self::NoPower { cut, .. }
        | Self::FirstPower { cut, .. }
        | Self::DropRoot { cut, .. }
        | Self::Decomposed { cut, .. } = self
        {
            cues.marks.cut = Some(cut).filter(|&cut| cut > 0);
        }
    }
}
