//! An automaton by itself, with no step lit: as a drawing, or as a graph for Graphviz to lay out.

use std::fmt::Write;

use needlework::internal::{Arrangement, Graph, LinkKind, NodeKind, Stroke};

use super::{Format, finish};
use crate::drawing::{Drawing, Pen, Shape};
use crate::geometry::Rect;
use crate::layout::{Layout, label_width};

pub(super) fn write(graph: Graph, format: Format) -> String {
    if format == Format::Dot { dot(&graph) } else { finish(drawing(graph), format) }
}

fn drawing(mut graph: Graph) -> Drawing {
    let Layout { radius, centres, notes, lead_ins, curves, labels, .. } = Layout::of(&mut graph);
    let pen = |dashed| if dashed { Pen::Dashed } else { Pen::Plain };
    // The layout's own bounds keep room for the hidden edges.
    let mut bounds = Rect::around(centres[0], 0.0, 0.0);
    let mut shapes = Vec::new();
    for curve in lead_ins {
        bounds = bounds.union(curve.bounds);
        shapes.push(Shape::Arrow { curve, pen: Pen::Plain });
    }
    for ((link, curve), label) in graph.links.into_iter().zip(curves).zip(labels) {
        if !link.hidden {
            bounds = bounds.union(curve.bounds).union(label.unwrap_or(bounds));
            let pen = if link.stroke == Stroke::Dotted {
                Pen::Dotted
            } else {
                pen(link.stroke == Stroke::Dashed)
            };
            shapes.push(Shape::Arrow { curve, pen });
            let width = if link.silent { 7.5 } else { f32::MAX };
            shapes.extend(label.map(|at| Shape::label(at.centre(), width, link.label, false)));
        }
    }
    for (index, (node, centre)) in graph.nodes.into_iter().zip(centres).enumerate() {
        bounds = bounds.union(Rect::around(centre, 2.0 * radius, 2.0 * radius));
        shapes.push(Shape::Circle { centre, radius, pen: pen(node.kind == NodeKind::BeforeStart) });
        if let NodeKind::State { accepting: true, .. } = node.kind {
            shapes.push(Shape::Circle { centre, radius: radius - 3.5, pen: Pen::Plain });
        }
        shapes.push(Shape::label(centre, 1.5 * radius, node.label, false));
        if let Some(text) = node.note {
            let centre = notes[index];
            bounds = bounds.union(Rect::around(centre, 0.85 * label_width(&text), 14.0));
            shapes.push(Shape::Label { centre, size: 12.0, text, faint: false });
        }
    }
    Drawing { bounds, shapes }
}

fn dot(graph: &Graph) -> String {
    let mut dot = String::from(
        "digraph automaton {\n  rankdir=LR\n  node [shape=circle, fontname=monospace]\n  \
             edge [fontname=monospace]\n  start [shape=none, label=\"\", width=0]\n",
    );
    for (index, node) in graph.nodes.iter().enumerate() {
        let look = match node.kind {
            NodeKind::State { accepting: true, .. } => ", shape=doublecircle",
            NodeKind::State { .. } => "",
            _ => ", style=dashed",
        };
        let note = node.note.as_ref().map(|note| format!(", xlabel=\"{}\"", escape(note)));
        let _ = writeln!(
            dot,
            "  n{index} [label=\"{}\"{look}{}]",
            node.label,
            note.unwrap_or_default()
        );
    }
    let before_start = graph.nodes[0].kind == NodeKind::BeforeStart;
    dot += if before_start {
        "  n0 -> n1 [weight=100]\n  start -> n1 [constraint=false]\n"
    } else {
        "  start -> n0 [weight=100]\n"
    };
    for link in graph.links.iter().filter(|link| !link.hidden) {
        let look = match (link.kind, link.stroke) {
            (LinkKind::Forward, _) => ", weight=100",
            // On a spine, such weight would pull the states out of their row.
            (LinkKind::Skip, _) if graph.arrangement != Arrangement::Spine => ", weight=100",
            (_, Stroke::Dashed) => ", style=dashed, constraint=false",
            (_, Stroke::Dotted) => ", style=dotted, constraint=false",
            _ => "",
        };
        let (from, to, label) = (link.source, link.target, escape(&link.label));
        let _ = writeln!(dot, "  n{from} -> n{to} [label=\"{label}\"{look}]");
    }
    dot + "}\n"
}

/// For a quoted string. Graphviz reads HTML's entities in one, and its own escapes.
fn escape(label: &str) -> String {
    let mut escaped = String::new();
    for character in label.chars() {
        match character {
            '"' | '\\' => escaped.extend(['\\', character]),
            '&' => escaped.push_str("&amp;"),
            _ => escaped.push(character),
        }
    }
    escaped
}
