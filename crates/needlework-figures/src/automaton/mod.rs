//! The KMP automaton of a pattern, for a program that draws it by itself.

#[cfg(test)]
mod tests;

use needlework::cues::{AutomatonCue, Machine};
use needlework::internal::{Graph, GraphStyle, KmpAutomaton};
use needlework::{Symbol, Unit};

use crate::{glyph, graph_svg};

/// The automaton of one pattern, ready to be drawn at any step.
///
/// Transitions are worked out from the failure links for the states on show, so drawing the DFA of
/// a very long pattern needs no DFA table.
#[derive(Clone, Debug)]
pub struct Automaton {
    automaton: KmpAutomaton,
    unit: Unit,
}

/// The choices that a reader has about the picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Style {
    /// Which edges to draw.
    pub machine: Machine,
    /// Whether to draw the edges to state 0, which are many and say little. One that has just been
    /// taken is drawn in any case.
    pub zero_edges: bool,
    /// Whether positions count from 1. Only the states of [`Machine::StrongLinks`] are positions.
    pub from_one: bool,
}

impl Style {
    /// The plainest picture of `machine`.
    pub fn new(machine: Machine) -> Self {
        Self { machine, zero_edges: false, from_one: false }
    }
}

impl Automaton {
    /// The automaton of `pattern`, whose symbols are of this `unit`.
    pub fn new<S: Symbol>(pattern: &[S], unit: Unit) -> Self {
        let pattern: Vec<u32> = pattern.iter().map(|&symbol| symbol.into()).collect();
        Self { automaton: KmpAutomaton::new(&pattern, Machine::Links), unit }
    }

    /// The picture at the step that `cue` comes from, as an `<svg>` element.
    ///
    /// Each state has `data-state`, and the current one `aria-current="true"`. The colour is
    /// `currentColor`; the classes `current`, `restart`, `lit` and `unbuilt` are for a style sheet.
    /// A long pattern shows the states around the action.
    pub fn svg(&self, style: Style, cue: AutomatonCue) -> String {
        graph_svg(self.graph(style, cue))
    }

    fn graph(&self, Style { machine, zero_edges, from_one }: Style, cue: AutomatonCue) -> Graph {
        let glyph = &|symbol| glyph(symbol, self.unit);
        self.automaton.drawn_as(
            machine,
            cue,
            &GraphStyle { dfa: None, zero_edges, from_one, typed: &[], glyph },
        )
    }
}
