//! Simon's search, of 1993: the KMP automaton, keeping only the edges that do not lead to state 0.
//!
//! At most `m` of those go backward, whatever the alphabet, and a state's are tried in turn. So it takes
//! `O(m)` space, and at most `2n − 1` comparisons.
//!
//! The handbook gives 24 for its example, which is one for each text symbol. Its code makes 26, as
//! this does. The order of trying is the handbook's: that of the longest border's edges, reversed.

use super::simon_graph::{self, SimonGraph};
use crate::run::prelude::*;
use crate::structures::prefix;

pseudocode! {
    mod build_line {
        "for q ← 1 to m − 1";
        "  b ← π[q − 1]" | "  b ← π[q]";
        "  for each edge of b, to a state k";
        TEST: "    if pattern[q] ≠ pattern[k − 1]" | "    if pattern[q + 1] ≠ pattern[k]";
        KEEP: "      give q an edge to k";
    }
}

pseudocode! {
    mod line {
        "q ← 0";
        "for i ← 0 to n − 1" | "for i ← 1 to n";
        TEST: "  if text[i] = pattern[q]" | "  if text[i] = pattern[q + 1]";
        ADVANCE: "    q ← q + 1";
        "  else";
        "    for each backward edge, to k";
        TRY: "      if text[i] = pattern[k − 1]: break" | "      if text[i] = pattern[k]: break";
        BACK: "    q ← k, or 0";
        REPORT: "  if q = m: report i − m + 1";
        RESUME: "    q ← π[m − 1]" | "    q ← π[m]";
    }
}

/// Edges count as writes under this name.
const EDGES: TableSpec = TableSpec::single("edge", Values::Amounts, Definition::NONE);

const BUILD: Phase = Phase::building(&[], build_line::CODE, || SimonReason::BeginEdges.into())
    .with_variables(&[amount("q"), amount("k")]);
const SEARCH: Phase = Phase::search(line::CODE, || SimonReason::BeginSimon.into())
    .with_pointer("i")
    .with_variables(&[I, Variable::amount("q", Follows::Matched)]);
const TEST: Test = Test { line: line::TEST, if_equal: line::ADVANCE };

#[derive(Clone, Debug)]
pub(crate) struct Simon {
    /// Where the backward edges lead, state after state. An edge into `k` reads `pattern[k − 1]`.
    targets: Vec<usize>,
    /// Where each state's begin among those, and then where they end.
    starts: Vec<usize>,
    pub(super) border: usize,
}

impl Simon {
    #[inline(always)]
    pub(super) fn edges(&self, q: usize) -> &[usize] {
        &self.targets[self.starts[q]..self.starts[q + 1]]
    }
}

impl Method for Simon {
    const INFO: Info = Info {
        id: "simon",
        name: "Simon",
        phases: &[&prefix::BORDERS, &BUILD, &SEARCH],
        reports: &[&prefix::TABLE],
        access: Access::Comparisons,
        graph: Some(simon_graph::INFO),
        complexity: Complexity::new(["O(m)", "O(m)"], ["O(n)", "O(m)"]),
        bound: Some(Formula::new("2n − 1", |n, _| 2 * n - 1)),
        best: Case::new(ALL_B, ALL_A, Formula::N),
        worst: Case::new(B_LAST, ALL_A, Formula::TWO_N),
    };

    fn prepare<S: Symbol, P: Probe>(input: Input<S>, tell: &mut Narrator<P>) -> OrStop<Self> {
        let (pattern, m) = (input.pattern, input.pattern.len());
        let prefix = prefix::build(&prefix::BORDERS, pattern, tell)?;
        tell.begin(&BUILD)?;
        let (mut targets, mut starts) = (Vec::new(), vec![0, 0]);
        for q in 1..m {
            let b = prefix[q - 1];
            for edge in (starts[b]..starts[b + 1]).rev().map(Some).chain([None]) {
                let k = edge.map_or(b + 1, |edge| targets[edge]);
                tell.slide(Lines::NONE, q + 1 - k, k - 1, SimonReason::BorderEdge { q, b, k })?;
                if !tell.compare(Test::only(build_line::TEST), (pattern, q), (pattern, k - 1))? {
                    targets.push(k);
                    tell.note(build_line::KEEP, SimonReason::KeepEdge { q, k })?;
                    tell.write(EDGES.at(0), k as isize);
                }
            }
            starts.push(targets.len());
        }
        Ok(Self { targets, starts, border: prefix[m - 1] })
    }

    fn automaton(pattern: &[u32]) -> Option<Box<dyn Automaton>> {
        let simon = Self::prepare(Input::of(pattern), &mut Narrator::silent()).ok()?;
        Some(Box::new(SimonGraph { pattern: pattern.to_vec(), simon }))
    }

    fn size(&self) -> usize {
        self.targets.len() + self.starts.len()
    }

    fn search<S: Symbol, P: Probe>(
        &self,
        input: Input<S>,
        tell: &mut Narrator<P>,
    ) -> OrStop<Ending> {
        let Input { pattern, text, .. } = input;
        let [first, mut q] = tell.begin_or_resume(&SEARCH)?;
        for (i, &symbol) in text.iter().enumerate().skip(first) {
            tell.checkpoint([i, q])?;
            if tell.compare(TEST, (text, i), (pattern, q))? {
                q += 1;
            } else {
                let from = std::mem::take(&mut q);
                for &k in self.edges(from) {
                    let equal = symbol == pattern[k - 1];
                    tell.step(
                        line::TRY,
                        Action::Test { i },
                        SimonReason::TestArc { i, q: from, k, equal },
                    )?;
                    if equal {
                        q = k;
                        break;
                    }
                }
                tell.slide(line::BACK, i + 1 - q, q, SimonReason::TakeArc { i, from, to: q })?;
            }
            if q == pattern.len() {
                tell.found(line::REPORT, i + 1 - q)?;
                q = self.border;
                tell.slide(line::RESUME, i + 1 - q, q, SimonReason::ToBorder { i, border: q })?;
            }
        }
        Ok(Ending::TextRead)
    }
}

reasons! {
    /// Why Simon's automaton has the edges that it does, and which it takes.
    SimonReason {
        /// Building begins.
        BeginEdges,
        /// State `q` has the longest border `b`, and that state has an edge to `k`.
        BorderEdge { q: usize, b: usize, k: usize },
        /// State `q` gets an edge to `k` too.
        KeepEdge { q: usize, k: usize },
        /// The search begins.
        BeginSimon,
        /// `text[i]` is tested against the edge from `q` to `k`.
        TestArc { i: usize, q: usize, k: usize, equal: bool },
        /// `text[i]` leads back `from` one state `to` another.
        TakeArc { i: usize, from: usize, to: usize },
        /// A match ended at `text[i]`, and the pattern's longest `border` stays matched.
        ToBorder { i: usize, border: usize },
    }
}

impl Cue for SimonReason {
    fn assign(self, _m: usize, variables: &mut Variables) {
        if let Self::BorderEdge { q, k, .. } = self {
            variables.set("q", q);
            variables.set("k", k);
        }
    }

    fn point(self, m: usize, cues: &mut Cues) {
        let (focus, edge) = match self {
            Self::BeginEdges | Self::BeginSimon => return,
            Self::BorderEdge { q, b, k } => {
                cues.uses(prefix::TABLE.at(q - 1));
                (q, Edge::Consume { from: b, to: k })
            }
            Self::KeepEdge { q, k } => (q, Edge::Consume { from: q, to: k }),
            Self::TestArc { i, q, k, .. } => (i, Edge::Consume { from: q, to: k }),
            Self::TakeArc { i, from, to } => {
                cues.border(i + 1, to);
                (i, Edge::Consume { from, to })
            }
            Self::ToBorder { i, border } => {
                cues.uses(prefix::TABLE.at(m - 1));
                cues.border(i + 1, border);
                (i, Edge::Fail { from: m })
            }
        };
        (cues.marks.focus, cues.automaton.edge) = (Some(focus), Some(edge));
    }
}
