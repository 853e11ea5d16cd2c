//! Writes a laid-out automaton as SVG. It has no ids and no `style`, so that many can share a page
//! and a strict content security policy has nothing to block.

use std::fmt::{self, Write};

use needlework::internal::{Graph, Link, LinkKind, Node, NodeKind, Stroke};

use crate::export::{FONT, escape_xml};
use crate::geometry::{Curve, Point, Px, Rect};
use crate::layout::Layout;

const MARGIN: f32 = 5.0;

/// The `<svg>` element for a page. Its marks are those of [`Automaton::svg`](crate::Automaton::svg).
pub fn graph_svg(mut graph: Graph) -> String {
    let layout = Layout::of(&mut graph);
    let mut svg = String::new();
    // Writing to a string cannot fail.
    let _ = write_picture(&mut svg, &graph, &layout);
    svg
}

fn write_picture(svg: &mut String, graph: &Graph, layout: &Layout) -> fmt::Result {
    let Rect { left, top, right, bottom } = layout.bounds;
    let (x, y) = (Px(left - MARGIN), Px(top - MARGIN));
    let (width, height) = (Px(right - left + 2.0 * MARGIN), Px(bottom - top + 2.0 * MARGIN));
    write!(
        svg,
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="{x} {y} {width} {height}" width="{width}" height="{height}" font-family="{FONT}" font-size="15" text-anchor="middle" direction="ltr" fill="currentColor">"#
    )?;
    for curve in &layout.lead_ins {
        svg.push_str(r#"<g class="edge start">"#);
        write_arrow(svg, curve, Stroke::Solid)?;
        svg.push_str("</g>");
    }
    // Lit edges last, so that they lie on top where they share a lane.
    for lit in [false, true] {
        for (index, link) in graph.links.iter().enumerate() {
            if link.lit == lit && !link.hidden {
                let is_own = graph.nodes[link.source].current;
                write_link(svg, link, is_own, &layout.curves[index], layout.labels[index])?;
            }
        }
    }
    let in_use = || graph.links.iter().filter(|link| link.lit || link.refused);
    // Of several live states, the edges in use tell which the step is about.
    let by_edges_alone =
        in_use().count() > 0 && graph.nodes.iter().filter(|node| node.current).count() > 1;
    for (index, node) in graph.nodes.iter().enumerate() {
        let is_cue = in_use().any(|link| link.source == index || link.target == index)
            || (node.current || node.restart) && !by_edges_alone;
        write_node(svg, node, is_cue, index, layout)?;
    }
    svg.write_str("</svg>")
}

fn when(condition: bool, text: &str) -> &str {
    if condition { text } else { "" }
}

/// The current state's edges are its `own`.
fn write_link(
    svg: &mut String,
    link: &Link,
    is_own: bool,
    curve: &Curve,
    label: Option<Rect>,
) -> fmt::Result {
    write!(
        svg,
        r#"<g class="edge{}{}{}{}{}{}{}" data-from="{}" data-to="{}">"#,
        when(!matches!(link.kind, LinkKind::Forward | LinkKind::Skip), " back"),
        when(link.stroke == Stroke::Dotted, " output"),
        when(link.silent, " silent"),
        when(link.refused, " refused"),
        when(is_own, " own"),
        when(link.lit, " lit"),
        when(!link.built, " unbuilt"),
        link.from,
        link.to.map_or(-1, |to| to as isize),
    )?;
    write_arrow(svg, curve, link.stroke)?;
    if let Some(label) = label {
        write_text(
            svg,
            label.centre(),
            if link.silent { 11 } else { 15 },
            link.growing_label.as_ref().unwrap_or(&link.label),
        )?;
    }
    svg.write_str("</g>")
}

fn write_arrow(svg: &mut String, curve: &Curve, stroke: Stroke) -> fmt::Result {
    let [tip, one, other] = curve.arrowhead();
    // It starts inside the arrowhead, where a thick line does not blunt the tip.
    write!(svg, r#"<path d="M{}"#, tip.toward(one.toward(other, 0.5), 0.6))?;
    for [first, second, end] in curve.backward() {
        write!(svg, "C{first} {second} {end}")?;
    }
    write!(
        svg,
        r#"" fill="none" stroke="currentColor" stroke-width="1.4"{}/><polygon points="{tip} {one} {other}"/>"#,
        match stroke {
            Stroke::Solid => "",
            Stroke::Dashed => r#" stroke-dasharray="5 4""#,
            Stroke::Dotted => r#" stroke-dasharray="0.1 5" stroke-linecap="round""#,
        },
    )
}

fn write_node(
    svg: &mut String,
    node: &Node,
    is_cue: bool,
    index: usize,
    layout: &Layout,
) -> fmt::Result {
    let (centre, radius) = (layout.centres[index], layout.radius);
    write!(
        svg,
        r#"<g class="state{}{}{}{}""#,
        when(node.current, " current"),
        when(node.restart, " restart"),
        when(node.second, " second"),
        when(!node.built, " unbuilt"),
    )?;
    if let NodeKind::State { number, .. } = node.kind {
        write!(svg, r#"{} data-state="{number}""#, when(is_cue, r#" data-cue="""#))?;
    }
    write!(svg, "{}>", when(node.current, r#" aria-current="true""#))?;
    let (x, y) = (Px(centre.x), Px(centre.y));
    let mut circle = |class: &str, radius: f32, dashed: bool| {
        write!(
            svg,
            r#"<circle class="{class}" cx="{x}" cy="{y}" r="{}" fill="none" stroke="currentColor" stroke-width="1.4"{}/>"#,
            Px(radius),
            when(dashed, r#" stroke-dasharray="2 3""#),
        )
    };
    circle("rim", radius, !matches!(node.kind, NodeKind::State { .. }))?;
    if let NodeKind::State { accepting: true, .. } = node.kind {
        circle("accepting", radius - 3.5, false)?;
    }
    let digits = node.label.chars().count();
    let size = (2.6 * radius / digits as f32).min(radius - 1.0).min(15.0) as u32;
    if node.restart {
        write_text(svg, Point { y: centre.y - 6.0, ..centre }, size.min(13), &node.label)?;
        write_text(svg, Point { y: centre.y + 7.0, ..centre }, 12, "X")?;
    } else {
        write_text(svg, centre, size, &node.label)?;
    }
    if let Some(note) = node.note.as_ref().filter(|_| !node.note_hidden) {
        svg.push_str(r#"<g class="note">"#);
        write_text(svg, layout.notes[index], 12, note)?;
        svg.push_str("</g>");
    }
    svg.write_str("</g>")
}

fn write_text(svg: &mut String, centre: Point, size: u32, text: &str) -> fmt::Result {
    let (x, y) = (Px(centre.x), Px(centre.y + 0.33 * size as f32));
    write!(svg, r#"<text x="{x}" y="{y}" font-size="{size}" unicode-bidi="bidi-override">"#)?;
    svg.push_str(&escape_xml(text));
    svg.write_str("</text>")
}
