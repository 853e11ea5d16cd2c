//! Apostolico and Crochemore's search, of 1991: KMP that starts after the pattern's leading run, and
//! compares that run last. At most `3n/2` comparisons.
//!
//! So there is a stretch known to match on each side of the cut, and a shift keeps what it can of both.

use super::leading_run;
use crate::families::knuth_morris_pratt::kmp_strong::{self, KmpStrong};
use crate::run::prelude::*;
use crate::structures::scan::scan_rightward;

pseudocode! {
    mod line {
        START: "cut ← run mod m, l ← 0, r ← cut" | "cut ← 1 + run mod m, l ← 1, r ← cut";
        "while s ≤ n − m" | "while s ≤ n − m + 1";
        RIGHT: "  while r < m and text[s+r] = pattern[r]" | "  while r ≤ m and text[s+r−1] = pattern[r]";
        RIGHT_ON: "    r ← r + 1";
        "  if r = m" | "  if r > m";
        LEFT: "    while l < cut and text[s+l] = pattern[l]" | "    while l < cut and text[s+l−1] = pattern[l]";
        LEFT_ON: "      l ← l + 1";
        REPORT: "    if l = cut: report s";
        SHIFT: "  s ← s + r − next[r]";
        "  l, r ← what is still known";
    }
}

const SEARCH: Phase = Phase::search(line::CODE, || TwoSidesReason::BeginTwoSides.into())
    .with_variables(&[S, J_OF_LEFT, J_OF_RIGHT]);
const J_OF_LEFT: Variable = Variable::index("l", Follows::Offset(1)).only_on(line::LEFT);
const J_OF_RIGHT: Variable = Variable::index("r", Follows::Offset(1)).only_on(line::RIGHT);

#[derive(Clone, Debug)]
pub(crate) struct ApostolicoCrochemore {
    next: Vec<Option<usize>>,
    cut: usize,
}

impl Method for ApostolicoCrochemore {
    const INFO: Info = Info {
        id: "apostolico-crochemore",
        name: "Apostolico–Crochemore",
        phases: &[&kmp_strong::BUILD, &leading_run::BUILD, &SEARCH],
        reports: &[&kmp_strong::TABLE, &leading_run::TABLE],
        access: Access::Comparisons,
        graph: None,
        complexity: Complexity::new(["O(m)", "O(m)"], ["O(n)", "O(m)"]),
        bound: Some(Formula::THREE_HALVES_N),
        best: Case::new(B_LAST, ALL_B, Formula::TWO_N_OVER_M),
        worst: Case::new(
            B_IN_THE_MIDDLE,
            |m, at| at % (m / 2 * 2 + 1) == m / 2,
            Formula::THREE_HALVES_N,
        ),
    };

    fn prepare<S: Symbol, P: Probe>(input: Input<S>, tell: &mut Narrator<P>) -> OrStop<Self> {
        let next = KmpStrong::prepare(input, tell)?.next;
        Ok(Self { next, cut: leading_run::measure(input.pattern, tell)? % input.pattern.len() })
    }

    fn size(&self) -> usize {
        self.next.len() + 1
    }

    fn search<S: Symbol, P: Probe>(
        &self,
        input: Input<S>,
        tell: &mut Narrator<P>,
    ) -> OrStop<Ending> {
        let (m, cut) = (input.pattern.len(), self.cut);
        // So many symbols are known to match from the pattern's start, and from the cut.
        let [mut s, mut left, mut right] = tell.begin_or_resume(&SEARCH)?;
        if !tell.is_resuming() {
            tell.note(line::START, TwoSidesReason::AtCut { cut })?;
        }
        while s + m <= input.text.len() {
            tell.checkpoint([s, left, right])?;
            let [on_right, on_left] = [(line::RIGHT, line::RIGHT_ON), (line::LEFT, line::LEFT_ON)]
                .map(|(line, if_equal)| Test { line, if_equal });
            let r = scan_rightward(input, s, cut + right..m, on_right, tell)?.unwrap_or(m);
            if r == m && scan_rightward(input, s, left..cut, on_left, tell)?.is_none() {
                tell.found(line::REPORT, s)?;
            }
            let border = self.next[r];
            s += border.map_or(r + 1, |border| r - border);
            left = if r == cut { left.saturating_sub(1) } else { border.unwrap_or(0).min(cut) };
            right = border.unwrap_or(0).saturating_sub(cut);
            let reason = TwoSidesReason::BothSides { r, border: or_none(border), left, right, cut };
            // Anything known right of the cut belongs to a border, which covers the left too.
            tell.slide(line::SHIFT, s, left + right, reason)?;
        }
        Ok(Ending::NoRoom)
    }
}

reasons! {
    /// Why the pattern moves as it does, and what stays known.
    TwoSidesReason {
        /// The search begins.
        BeginTwoSides,
        /// Comparing starts at this `cut`.
        AtCut { cut: usize },
        /// The scan from the `cut` stopped at `r`, whose `next` is `border`. So many symbols stay known on
        /// its `left` and `right`.
        BothSides { r: usize, border: isize, left: usize, right: usize, cut: usize },
    }
}

impl Cue for TwoSidesReason {
    fn assign(self, _m: usize, variables: &mut Variables) {
        if let Self::BothSides { r, left, right, cut, .. } = self {
            variables.set("l", left);
            variables.change("r", r, cut + right);
        }
    }

    fn point(self, _m: usize, cues: &mut Cues) {
        if let Self::BothSides { r, .. } = self {
            cues.uses(kmp_strong::TABLE.at(r));
        }
    }

    fn linger(self, _m: usize, cues: &mut Cues) {
        if let Self::AtCut { cut } | Self::BothSides { cut, .. } = self {
            cues.marks.cut = Some(cut);
        }
    }
}
