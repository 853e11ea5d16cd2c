//! Forward DAWG Matching, from Crochemore and Rytter (1994): keep the longest factor of the pattern that
//! ends the text read so far. When it is `m` long, it is the pattern.
//!
//! Each symbol costs one read, however many links it makes the [`suffix_automaton`] follow. The pattern
//! has no alignment of its own, so it is drawn where that factor starts.

use crate::run::prelude::*;
use crate::structures::suffix_automaton::{self, SuffixAutomaton};
use crate::structures::suffix_graph::{self, SuffixGraph};

pseudocode! {
    mod line {
        "q ← 0, k ← 0";
        "for i ← 0 to n − 1" | "for i ← 1 to n";
        READ: "  c ← text[i]";
        "  while q > 0 has no edge for c";
        LINK: "    q ← link(q), k ← its longest factor";
        EDGE: "  if there is one: q ← edge(q, c), k ← k + 1";
        REPORT: "  if k = m: report i − m + 1";
    }
}

const SEARCH: Phase = Phase::search(line::CODE, || ForwardReason::BeginForward.into())
    .with_pointer("i")
    .with_variables(&[I, amount("q"), amount("k")]);

#[derive(Clone, Debug)]
pub(crate) struct ForwardDawg(SuffixAutomaton);

impl Method for ForwardDawg {
    const INFO: Info = Info {
        id: "forward-dawg",
        name: "Forward DAWG Matching",
        phases: &[&suffix_automaton::BUILD_FORWARD, &SEARCH],
        reports: &[&suffix_automaton::FORWARD_REPEATS],
        access: Access::Walks,
        graph: Some(suffix_graph::info("dawg")),
        complexity: Complexity::new(["O(m)", "O(m)"], ["O(n)", "O(m)"]),
        bound: None,
        best: Case::new(ALL_B, ALL_A, Formula::N),
        worst: Case::new(B_LAST, ALL_A, Formula::N),
    };

    fn prepare<S: Symbol, P: Probe>(input: Input<S>, tell: &mut Narrator<P>) -> OrStop<Self> {
        SuffixAutomaton::build(input.pattern, false, tell).map(Self)
    }

    fn automaton(pattern: &[u32]) -> Option<Box<dyn Automaton>> {
        SuffixGraph::of(pattern, false)
    }

    fn size(&self) -> usize {
        self.0.size()
    }

    fn search<S: Symbol, P: Probe>(
        &self,
        input: Input<S>,
        tell: &mut Narrator<P>,
    ) -> OrStop<Ending> {
        let [first, mut q, mut k] = tell.begin_or_resume(&SEARCH)?;
        for (i, &c) in input.text.iter().enumerate().skip(first) {
            tell.checkpoint([i, q, k])?;
            let mut to = self.0.edge(q, c);
            let (walk, lines) = (
                Action::Walk { window: (i - k) as isize, i, from: q, to },
                if to.is_some() { line::READ | line::EDGE } else { line::READ },
            );
            tell.step(lines, walk, ForwardReason::ReadOn { i, from: q, to, k })?;
            if to.is_none() {
                while let Some(link) = self.0.link(q).filter(|_| to.is_none()) {
                    k = self.0.states[link].length as usize;
                    tell.note(line::LINK, ForwardReason::Shorten { i, from: q, to: link, k })?;
                    (q, to) = (link, self.0.edge(link, c));
                }
                let start = if to.is_some() { i - k } else { i + 1 };
                let lines = if to.is_some() { line::EDGE } else { Lines::NONE };
                tell.slide(lines, start, 0, ForwardReason::Restart { i, from: q, to, k })?;
            }
            (q, k) = to.map_or((0, 0), |to| (to, k + 1));
            if k == input.pattern.len() {
                tell.found_because(
                    line::REPORT,
                    i + 1 - k,
                    ForwardReason::FullLength { start: i + 1 - k },
                )?;
            }
        }
        Ok(Ending::TextRead)
    }
}

reasons! {
    /// What becomes of the factor of `k` symbols that ends just before `text[i]`.
    ForwardReason {
        /// The search begins.
        BeginForward,
        /// That symbol leads `from` its state `to` another, or to none.
        ReadOn { i: usize, from: usize, to: Option<usize>, k: usize },
        /// A link leads `from` one state `to` that of the shorter factor.
        Shorten { i: usize, from: usize, to: usize, k: usize },
        /// The shortened factor goes on with that symbol, or not even the empty one does.
        Restart { i: usize, from: usize, to: Option<usize>, k: usize },
        /// The factor is the whole pattern, at `start`.
        FullLength { start: usize },
    }
}

impl Cue for ForwardReason {
    fn assign(self, _m: usize, variables: &mut Variables) {
        match self {
            Self::ReadOn { from, to, k, .. } | Self::Restart { from, to, k, .. } => {
                variables.change("q", from, to.unwrap_or(from));
                variables.change("k", k, k + usize::from(to.is_some()));
            }
            Self::Shorten { from, to, k, .. } => {
                variables.change("q", from, to);
                variables.update("k", k);
            }
            _ => {}
        }
    }

    fn point(self, m: usize, cues: &mut Cues) {
        let (i, factor, edge) = match self {
            Self::BeginForward => return,
            Self::FullLength { start } => (start + m - 1, start..start + m, None),
            Self::ReadOn { i, from, to, k } | Self::Restart { i, from, to, k } => {
                (i, i - k..i + usize::from(to.is_some()), to.map(|to| Edge::Consume { from, to }))
            }
            Self::Shorten { i, from, k, .. } => (i, i - k..i, Some(Edge::Fail { from })),
        };
        (cues.marks.focus, cues.automaton.edge) = (Some(i), edge);
        cues.automaton.state = cues.variables.get("q").unwrap_or(0);
        cues.span(Lane::Top, Role::Factor, factor);
    }
}
