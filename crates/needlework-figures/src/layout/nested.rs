//! A graph of pieces within pieces. Each piece has a box, and is arranged from the boxes inside it.
//! Ways back arch over a box and ways round pass under it, so no two edges cross.

use needlework::internal::{Graph, Link, LinkKind, Piece, PieceKind};

use super::{LABEL_HEIGHT, Layout, label_width};
use crate::geometry::{Curve, Point, Rect, point};

/// A graph with more states than this shows only what lies in a window around the action.
pub(crate) const MOST_STATES: usize = 120;
const WINDOW: Point = Point { x: 880.0, y: 300.0 };
const MOST_EDGES_IN_WINDOW: usize = 200;

/// The length of an edge between two rims, and the room for an arc with its label.
const EDGE: f32 = 27.0;
const ARC: f32 = 30.0;
const BRANCH_GAP: f32 = 8.0;

/// From a piece's first state to its last, and how far it reaches above and below their line.
#[derive(Clone, Copy)]
struct Size {
    width: f32,
    above: f32,
    below: f32,
}

struct Plan<'a> {
    pieces: &'a [Piece],
    radius: f32,
    sizes: Vec<Size>,
    centres: Vec<Point>,
}

pub(super) fn lay_out(graph: &mut Graph) -> Layout {
    let states = graph.nodes.len();
    let plan = Plan::new(&graph.pieces, states);
    let window = (states > MOST_STATES).then(|| {
        // It moves a quarter of its size at a time, so that it stands still for most steps.
        let snap = |at: f32, size: f32| ((4.0 * at / size) as i32) as f32 * size / 4.0;
        let Point { x, y } = plan.centres[graph.focus];
        Rect::around(
            point(snap(x, WINDOW.x).max(0.45 * WINDOW.x), snap(y, WINDOW.y)),
            WINDOW.x,
            WINDOW.y,
        )
    });
    let in_sight = |rect: Rect| window.is_none_or(|window| window.meets(rect.grown(plan.radius)));
    let shown: Vec<usize> = (0..states)
        .filter(|&state| in_sight(Rect::around(plan.centres[state], 0.0, 0.0)))
        .collect();

    let mut layout =
        Layout::blank(plan.radius, shown.iter().map(|&state| plan.centres[state]).collect());
    layout
        .lead_ins
        .push(Curve::from(point(-plan.radius - EDGE, 0.0)).line(point(-plan.radius, 0.0)));
    let under = |&Point { x, y }: &Point| point(x, y + plan.radius + 7.0);
    layout.notes = layout.centres.iter().map(under).collect();
    graph.nodes = shown.iter().map(|&node| graph.nodes[node].clone()).collect();

    let place = |node: usize| shown.binary_search(&node);
    graph.links.retain(|link| place(link.source).or(place(link.target)).is_ok());
    graph.links.truncate(window.map_or(usize::MAX, |_| MOST_EDGES_IN_WINDOW));
    for link in &mut graph.links {
        let (curve, spot) = plan.curve(link);
        layout.add(curve, Some(spot));
        (link.source, link.target) =
            (place(link.source).unwrap_or(0), place(link.target).unwrap_or(0));
    }
    // With room for the number under a state, whether or not one is there.
    let whole = plan.sizes[plan.sizes.len() - 1];
    layout.bounds.bottom = layout.bounds.bottom.max(whole.below);
    layout.bounds = window.unwrap_or(layout.bounds.union(layout.lead_ins[0].bounds));
    layout
}

impl<'a> Plan<'a> {
    fn new(pieces: &'a [Piece], states: usize) -> Self {
        let radius = if states > 1000 { 19.0 } else { 14.0 };
        let centres = vec![point(0.0, 0.0); states];
        let mut plan = Self { pieces, radius, sizes: Vec::new(), centres };
        for piece in 0..pieces.len() {
            plan.sizes.push(plan.measure(piece));
        }
        // From the outside in: each piece's first state has its place before the piece is reached.
        (0..pieces.len()).rev().for_each(|piece| plan.arrange(piece));
        plan
    }

    fn pitch(&self) -> f32 {
        2.0 * self.radius + EDGE
    }

    fn measure(&self, piece: usize) -> Size {
        let Piece { kind, inside, .. } = &self.pieces[piece];
        let inner = || inside.iter().map(|&inner| self.sizes[inner]);
        let most = |side: fn(Size) -> f32| inner().map(side).fold(0.0, f32::max);
        let (width, above, below) = (most(|s| s.width), most(|s| s.above), most(|s| s.below));
        match kind {
            PieceKind::Series => Size { width: inner().map(|size| size.width).sum(), above, below },
            PieceKind::Parallel => {
                let height: f32 = inner().map(|size| size.above + size.below + BRANCH_GAP).sum();
                let (top, bottom) =
                    (self.sizes[inside[0]].above, self.sizes[inside[inside.len() - 1]].below);
                // The fork is level with the middle of the first and the last branch.
                let half = (height - BRANCH_GAP - top - bottom) / 2.0;
                Size {
                    width: width + 2.0 * self.fan(half),
                    above: top + half,
                    below: bottom + half,
                }
            }
            &PieceKind::Wrapped { back, round } => Size {
                width: width + 2.0 * self.pitch(),
                above: above + if back { ARC } else { 0.0 },
                below: below + if round { ARC - 8.0 } else { 0.0 },
            },
            PieceKind::Link(label) => {
                let width = self.pitch().max(2.0 * self.radius + label_width(label) + 14.0);
                Size { width, above: self.radius + 6.0, below: self.radius + 13.0 }
            }
        }
    }

    /// How far right of a fork its branches start, when the outermost is `half` above it.
    fn fan(&self, half: f32) -> f32 {
        self.pitch().max((0.9 * half).min(260.0))
    }

    fn arrange(&mut self, piece: usize) {
        let Piece { kind, inside, ends: (first, last) } = &self.pieces[piece];
        let (size, origin) = (self.sizes[piece], self.centres[*first]);
        self.centres[*last] = point(origin.x + size.width, origin.y);
        let widest = inside.iter().map(|&inner| self.sizes[inner].width).fold(0.0, f32::max);
        let (mut x, mut top) = (origin.x, origin.y - size.above);
        for &inner in inside {
            let Size { width, above, below } = self.sizes[inner];
            let left = origin.x + (size.width - widest) / 2.0;
            self.centres[self.pieces[inner].ends.0] = match kind {
                PieceKind::Series => point(x, origin.y),
                PieceKind::Parallel => point(left, top + above),
                _ => point(left, origin.y),
            };
            (x, top) = (x + width, top + above + below + BRANCH_GAP);
        }
    }

    fn curve(&self, link: &Link) -> (Curve, Rect) {
        let (from, to, r) = (self.centres[link.source], self.centres[link.target], self.radius);
        let size = self.sizes[link.piece];
        let (width, height) =
            (label_width(&link.label), if link.silent { 10.0 } else { LABEL_HEIGHT });
        let (side, level) = match link.kind {
            LinkKind::Back => (-1.0, from.y - size.above + 14.0),
            LinkKind::Skip => (1.0, from.y + size.below - 12.0),
            _ => {
                let curve = self.onward(link, from, to);
                let spot = curve.beside(width, height);
                return (curve, spot);
            }
        };
        let way = (to.x - from.x).signum();
        // A way round leaves aslant, clear of the number under its state.
        let (dx, dy) =
            if link.kind == LinkKind::Skip { (0.75 * r, 0.66 * r) } else { (0.2 * r, 0.98 * r) };
        let (start, end) = (
            point(from.x + way * dx, from.y + side * dy),
            point(to.x - way * dx, to.y + side * dy),
        );
        let corner = way * ((end.x - start.x).abs() / 2.0).min(34.0);
        let curve = Curve::from(start)
            .bend(point(start.x + 0.3 * corner, level), point(start.x + corner, level))
            .line(point(end.x - corner, level))
            .bend(point(end.x - 0.3 * corner, level), end);
        (curve, Rect::around(point((from.x + to.x) / 2.0, level + side * 7.0), width, height))
    }

    /// A short branch runs on, level, as far as the longest before it turns to the join.
    fn onward(&self, link: &Link, from: Point, to: Point) -> Curve {
        let piece = &self.pieces[link.piece];
        let widest = piece.inside.iter().map(|&inner| self.sizes[inner].width).fold(0.0, f32::max);
        let turn = point(to.x - (self.sizes[link.piece].width - widest) / 2.0, from.y);
        if !matches!(piece.kind, PieceKind::Parallel)
            || turn.x - from.x < self.pitch() / 2.0
            || from.y == to.y
        {
            return Curve::between(from, to, self.radius);
        }
        let level_to = point((turn.x - 12.0).max(from.x + self.radius + 1.0), from.y);
        Curve::from(point(from.x + self.radius, from.y))
            .line(level_to)
            .bend(turn, to.toward(turn, self.radius / to.distance(turn)))
    }
}
