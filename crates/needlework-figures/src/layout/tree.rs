//! A tidy tree that grows to the right: each leaf has a row of its own, and each other state lies
//! midway between its first and its last child.

use needlework::internal::{Graph, LinkKind};

use super::route::Obstacles;
use super::{LABEL_HEIGHT, Layout, label_width};
use crate::geometry::{Curve, Point, Rect, point};

/// The links that go back must come after all the others, since they are led round those.
pub(super) fn lay_out(graph: &Graph) -> Layout {
    let mut parents = vec![None; graph.nodes.len()];
    for link in graph.links.iter().filter(|link| link.kind == LinkKind::Forward) {
        parents[link.target] = Some(link.source);
    }
    let radius = if graph.states > 10_000 { 24.0 } else { 16.0 };
    let centres = tidy(&parents, radius);

    let mut layout = Layout::blank(radius, centres.clone());
    let start = Curve::from(point(-radius - 28.0, centres[0].y));
    layout.lead_ins.push(start.line(point(-radius, centres[0].y)));
    layout.bounds = layout.bounds.union(layout.lead_ins[0].bounds);
    let mut taken = Vec::new();
    for (index, (node, &Point { x, y })) in graph.nodes.iter().zip(&centres).enumerate() {
        let width = 0.85 * label_width(node.note.as_deref().unwrap_or_default());
        let is_leaf = !parents.contains(&Some(index));
        let spot = if is_leaf {
            point(x + radius + 4.0 + width / 2.0, y)
        } else {
            point(x, y + radius + 10.0)
        };
        let spot = Rect::around(spot, width, LABEL_HEIGHT - 2.0);
        taken.extend(node.note.is_some().then_some(spot));
        layout.notes.push(spot.centre());
    }

    let back = graph.links.partition_point(|link| link.kind != LinkKind::Back);
    for link in &graph.links[..back] {
        let (from, width) = (centres[link.source], label_width(&link.label));
        let (curve, spot);
        if link.kind == LinkKind::Loop {
            curve = loop_at(from, radius);
            spot = Rect::around(point(from.x - 10.0, curve.bounds.top - 8.0), width, LABEL_HEIGHT);
        } else {
            curve = Curve::between(from, centres[link.target], radius);
            spot = curve.beside(width, LABEL_HEIGHT);
        }
        taken.push(spot);
        layout.add(curve, Some(spot));
    }
    layout.bounds = taken.iter().fold(layout.bounds, |bounds, &spot| bounds.union(spot));

    let obstacles = Obstacles { centres: &centres, radius, labels: &taken, bounds: layout.bounds };
    let mut last = ([0, 0], 0.0);
    for link in &graph.links[back..] {
        let ends = [link.source, link.target];
        let curve = if ends == last.0 {
            obstacles.beside(ends, last.1, &layout.curves[..layout.curves.len() - 1])
        } else {
            let (curve, offset) = obstacles.route(ends, &layout.curves);
            last = (ends, offset);
            curve
        };
        layout.add(curve, None);
    }
    layout
}

fn loop_at(Point { x, y }: Point, radius: f32) -> Curve {
    Curve::from(point(x + 0.2 * radius, y - radius)).cubic(
        point(x + 8.0, y - radius - 32.0),
        point(x - radius - 20.0, y - radius - 22.0),
        point(x - 0.72 * radius, y - 0.7 * radius),
    )
}

fn tidy(parents: &[Option<usize>], radius: f32) -> Vec<Point> {
    fn place(
        node: usize,
        depth: f32,
        parents: &[Option<usize>],
        leaves: &mut f32,
        spots: &mut [Point],
    ) {
        let children: Vec<usize> =
            (0..parents.len()).filter(|&n| parents[n] == Some(node)).collect();
        children.iter().for_each(|&child| place(child, depth + 1.0, parents, leaves, spots));
        let row = match children[..] {
            [] => std::mem::replace(leaves, *leaves + 1.0),
            [first, .., last] => (spots[first].y + spots[last].y) / 2.0,
            [only] => spots[only].y,
        };
        spots[node] = point(depth, row);
    }
    let (mut spots, mut leaves) = (vec![point(0.0, 0.0); parents.len()], 0.0);
    place(0, 0.0, parents, &mut leaves, &mut spots);
    let deepest = spots.iter().map(|spot| spot.x).fold(1.0, f32::max);
    // Not `clamp`, whose panic would bring all of float formatting into the WebAssembly.
    let column = f32::max(2.0 * radius + 52.0, (560.0 / deepest).min(140.0));
    let row = f32::max(2.0 * radius + 24.0, (250.0 / leaves).min(84.0));
    spots.into_iter().map(|spot| point(spot.x * column, spot.y * row)).collect()
}
