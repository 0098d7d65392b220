//! Parts that the drawings of joints share.

use crate::codes::ec3::joints::group::Layout;
use crate::results::figure::{Content, Fill, Point, Shape, Side, Sketch, Stroke};
use crate::results::{Figure, Text, text};

pub fn figure(sketches: Vec<Sketch>) -> Figure {
    Figure::new(text!("figure.joint"), Content::Sketches(sketches))
}

pub fn plate_name((width, thickness): (f64, f64)) -> Text {
    Text::join([Text::number(width, ""), Text::number(thickness, "")], "×")
}

pub fn throat_name(throat: f64) -> Text {
    Text::equation("a", crate::calc::Value::exact(throat, ""))
}

pub fn hole(sketch: &mut Sketch, (x, y): Point, diameter: f64) {
    let reach = 0.75 * diameter;
    sketch.add(Shape::Circle((x, y), 0.5 * diameter, Fill::White));
    sketch.add(Shape::Line(vec![(x - reach, y), (x + reach, y)], Stroke::Thin));
    sketch.add(Shape::Line(vec![(x, y - reach), (x, y + reach)], Stroke::Thin));
}

/// The holes of a group whose rows count from `start` in a `direction` along x, and whose middle is at `y`.
pub fn holes(sketch: &mut Sketch, layout: &Layout, diameter: f64, (start, y): Point, direction: f64) {
    for (along, across) in layout.bolts() {
        hole(sketch, (start + direction * along, y + across), diameter);
    }
}

/// The chain of the rows from `start`, between the ends of their plates.
pub fn row_chain(layout: &Layout, start: f64) -> Vec<f64> {
    [0.0].into_iter().chain(layout.along()).chain([layout.length()]).map(|it| start + it).collect()
}

/// Dimensions the lines of a group in the middle of a `width`, whose middle is at `y`.
pub fn line_chain(sketch: &mut Sketch, layout: &Layout, width: f64, y: f64) {
    let stations = layout.across().into_iter().chain([-0.5 * width, 0.5 * width]);
    sketch.add(Shape::Dimensions(Side::Left, stations.map(|it| y + it).collect()));
}

/// A bolt from the side, through what lies between two points on one vertical or horizontal line.
pub fn bolt(sketch: &mut Sketch, from: Point, to: Point, diameter: f64) {
    let upright = from.0 == to.0;
    let turned = |(along, across): Point| if upright { (from.0 + across, along) } else { (along, from.1 + across) };
    let (start, end, head) = if upright { (from.1, to.1, 0.65 * diameter) } else { (from.0, to.0, 0.65 * diameter) };
    for (a, b) in [(start - head, start), (end, end + head)] {
        sketch.rectangle(turned((a, -0.8 * diameter)), turned((b, 0.8 * diameter)), Fill::White);
    }
    sketch.add(Shape::Line(vec![turned((start - 1.5 * head, 0.0)), turned((end + 1.5 * head, 0.0))], Stroke::Thin));
}

/// An I-section from the side, between two places, with its top at `y = 0`.
pub fn beam(sketch: &mut Sketch, profile: &crate::catalog::profiles::Profile, left: f64, right: f64) {
    sketch.rectangle((left, 0.0), (right, profile.h), Fill::White);
    sketch.rectangle((left, 0.0), (right, profile.t_f), Fill::Light);
    sketch.rectangle((left, profile.h - profile.t_f), (right, profile.h), Fill::Light);
}
