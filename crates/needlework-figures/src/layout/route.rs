//! Finds a way for a link between any two states, past the other states and the labels.

use crate::geometry::{Curve, Point, Rect, point};

/// How far a curve may swing out, as a part of its length, from the least.
const SWINGS: [f32; 13] = [0.0, 0.07, 0.13, 0.2, 0.26, 0.33, 0.41, 0.5, 0.6, 0.72, 0.85, 1.0, 1.2];
const TWIN_GAP: f32 = 20.0;
const CLEARANCE: f32 = 5.0;

pub(super) struct Obstacles<'a> {
    pub centres: &'a [Point],
    pub radius: f32,
    pub labels: &'a [Rect],
    /// What the picture takes up without its links.
    pub bounds: Rect,
}

impl Obstacles<'_> {
    /// The gentlest curve from one state to another that is clear of everything, and does not run
    /// along any of the `others`. It comes with how far it swings out.
    pub fn route(&self, ends: [usize; 2], others: &[Curve]) -> (Curve, f32) {
        self.best(ends, &mut self.swings(ends), others)
    }

    /// A second link between the same states runs beside the first, which swings out by `offset`.
    pub fn beside(&self, ends: [usize; 2], offset: f32, others: &[Curve]) -> Curve {
        let gaps = self.swings(ends).map(|(swing, _)| (swing, (swing - offset).abs() / TWIN_GAP));
        self.best(ends, &mut gaps.filter(|&(_, gap)| gap >= 1.0), others).0
    }

    /// Offsets to try, each with what speaks against it.
    fn swings(&self, ends: [usize; 2]) -> impl Iterator<Item = (f32, f32)> {
        // A long link swings no further than one of a few columns.
        let span = self.centres[ends[0]].distance(self.centres[ends[1]]).min(260.0);
        let swings = SWINGS.into_iter().flat_map(|swing| [swing, -swing]).skip(1);
        swings.map(move |swing| (swing * span, 6.0 * swing.abs()))
    }

    fn best(
        &self,
        ends: [usize; 2],
        choices: &mut dyn Iterator<Item = (f32, f32)>,
        others: &[Curve],
    ) -> (Curve, f32) {
        let tried = choices.map(|(offset, penalty)| {
            let curve = self.curve(ends, offset);
            (penalty + self.cost(&curve, ends, others), curve, offset)
        });
        let (_, curve, offset) =
            tried.min_by(|one, other| one.0.total_cmp(&other.0)).expect("there is a choice");
        (curve, offset)
    }

    fn curve(&self, ends: [usize; 2], offset: f32) -> Curve {
        let [start, end] = ends.map(|node| self.centres[node]);
        if offset == 0.0 {
            return Curve::between(start, end, self.radius);
        }
        let length = start.distance(end);
        let across = point((end.y - start.y) / length, (start.x - end.x) / length);
        let out = |fraction| {
            let Point { x, y } = start.toward(end, fraction);
            point(x + across.x * offset, y + across.y * offset)
        };
        let shoulder = (70.0 / length).min(0.3);
        let (first, second) = (out(shoulder), out(1.0 - shoulder));
        let rim =
            |centre: Point, way: Point| centre.toward(way, self.radius / centre.distance(way));
        Curve::from(rim(start, first)).cubic(first, second, rim(end, second))
    }

    fn cost(&self, curve: &Curve, ends: [usize; 2], others: &[Curve]) -> f32 {
        let reach = self.radius + CLEARANCE;
        let is_struck = |&(node, &centre): &(usize, &Point)| {
            !ends.contains(&node) && curve.comes_within(reach, centre)
        };
        let states = self.centres.iter().enumerate().filter(is_struck).count();
        let labels = self.labels.iter().filter(|&&label| curve.enters(label.grown(2.0))).count();
        let near =
            others.iter().filter(|other| other.bounds.grown(8.0).meets(curve.bounds.grown(1.0)));
        let touches: usize = near
            .map(|other| curve.trail.iter().filter(|&&at| other.comes_within(7.0, at)).count())
            .map(|touches| touches * touches)
            .sum();
        let whole = self.bounds.union(curve.bounds);
        let overhang = self.bounds.top - whole.top + whole.bottom - self.bounds.bottom;
        1000.0 * states as f32 + 200.0 * labels as f32 + 0.5 * touches as f32 + overhang / 25.0
    }
}
