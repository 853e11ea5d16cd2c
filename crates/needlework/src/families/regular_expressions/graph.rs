//! The NFA as a graph, whose pieces are the parts of the expression.

use super::{MoveKind, NfaCue, PartKind, Regex};
use crate::families::automaton_state::AutomatonState;
use crate::model::graph::{
    Arrangement, Automaton, Graph, GraphCue, GraphStyle, Link, LinkKind, Node, NodeKind, Piece,
    PieceKind,
};

const LONGEST_LABEL: usize = 12;

impl Automaton for Regex {
    fn graph(&self, cue: GraphCue, style: &GraphStyle) -> Graph {
        let (nfa, finished) = (self.nfa(), NfaCue::default());
        let cue = match cue.state {
            Some(AutomatonState::Nfa { cue, .. }) => cue,
            _ => &finished,
        };
        let is_built = |part: usize| cue.built.is_none_or(|built| part < built);
        let written = |part: usize| style.quote(nfa.parts()[part].span.clone(), LONGEST_LABEL);

        let node = |number: usize| {
            let kind = NodeKind::State { number, accepting: number + 1 == nfa.size() };
            Node { built: false, ..Node::new(kind, number.to_string()) }
        };
        let mut nodes: Vec<Node> = (0..nfa.size()).map(node).collect();
        // Backward, so that of two attempts in one state the older is shown.
        for &(state, start) in cue.live.iter().rev() {
            let node = &mut nodes[state];
            (node.current, node.second) = (true, start > 0);
            node.note = (start > 0).then(|| (start + usize::from(style.from_one)).to_string());
        }

        let mut pieces = Vec::new();
        for (index, part) in nfa.parts().iter().enumerate() {
            let ends = nfa.ends(index);
            nodes[ends.0].built |= is_built(index);
            nodes[ends.1].built |= is_built(index);
            let kind = match part.kind {
                PartKind::Empty | PartKind::Symbol => PieceKind::Link(written(index)),
                PartKind::Sequence => PieceKind::Series,
                PartKind::Choice => PieceKind::Parallel,
                PartKind::Star => PieceKind::Wrapped { back: true, round: true },
                PartKind::Plus => PieceKind::Wrapped { back: true, round: false },
                PartKind::Optional => PieceKind::Wrapped { back: false, round: true },
            };
            pieces.push(Piece { kind, ends, inside: part.inside.clone() });
        }

        let links = (0..nfa.size()).flat_map(|state| nfa.moves(state)).map(|edge| {
            let (ends, silent) = ((edge.from, edge.to), edge.kind != MoveKind::Read);
            let kind = match edge.kind {
                MoveKind::Read | MoveKind::Onward => LinkKind::Forward,
                MoveKind::Back => LinkKind::Back,
                MoveKind::Round => LinkKind::Skip,
            };
            Link {
                piece: edge.part,
                label: if silent { "ε".into() } else { written(edge.part) },
                silent,
                lit: cue.lit.contains(&ends),
                refused: cue.refused == Some(ends),
                built: is_built(edge.part),
                ..Link::new(ends, ends, kind)
            }
        });
        Graph {
            pieces,
            focus: cue.focus,
            ..Graph::new(Arrangement::Nested, nfa.size(), nodes, links.collect())
        }
    }
}
