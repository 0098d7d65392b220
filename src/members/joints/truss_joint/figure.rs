//! The elevation of a truss joint.

use crate::calc::Value;
use crate::codes::ec3::joints::hollow::{Brace, Joint};
use crate::members::joints::drawing;
use crate::results::figure::{Fill, Shape as Mark, Side, Sketch, Stroke};
use crate::results::{Figure, Text};

pub fn draw(joint: &Joint, throat: f64) -> Figure {
    let (mut sketch, chord) = (Sketch { large: true, ..Sketch::default() }, &joint.chord.profile);
    let footprint = |brace: &Brace| brace.section.profile.h / brace.angle.sin();
    let rise = 1.6 * joint.braces.iter().map(|it| it.section.profile.h).fold(0.0, f64::max);
    let mut chain = Vec::new();
    let mut reach: f64 = 1.5 * chord.h;
    for (brace, sign) in joint.braces.iter().zip([-1.0, 1.0]) {
        let toe = if joint.is_gap() { 0.5 * sign * joint.gap } else { 0.5 * footprint(brace) };
        let (heel, run) = (toe + sign * footprint(brace), sign / brace.angle.tan());
        let along = |x: f64, height: f64| (x + run * height, -height);
        let middle = 0.5 * (toe + heel);
        sketch.add(Mark::Polygon(vec![(toe, 0.0), (heel, 0.0), along(heel, rise), along(toe, rise)], Fill::Light));
        if joint.is_cross {
            let [near, far] = [-chord.h, -chord.h - rise];
            sketch.add(Mark::Polygon(
                vec![along(toe, near), along(heel, near), along(heel, far), along(toe, far)],
                Fill::Light,
            ));
        }

        let name = Text::join(
            [
                format!("{}. {}", 1 + usize::from(sign > 0.0), brace.section.name).into(),
                Text::equation("theta", Value::new(brace.angle, "deg")),
            ],
            ", ",
        );

        sketch.add(Mark::Label(along(middle, 1.1 * rise), Side::Above, name));
        chain.extend([toe, heel]);
        reach = reach.max(1.3 * heel.abs());
        sketch.add(Mark::Line(vec![along(middle, 1.1 * rise), along(middle, -0.9 * chord.h)], Stroke::Dashed));
    }
    sketch.add(Mark::Callout((chain[chain.len() - 1], -0.05 * rise), drawing::throat_name(throat)));
    let mut below = Sketch::default();
    below.rectangle((-reach, 0.0), (reach, chord.h), Fill::White);
    let wall = if chord.is_i() { chord.t_f } else { chord.t_w };
    [0.0, chord.h - wall].into_iter().for_each(|y| _ = below.rectangle((-reach, y), (reach, y + wall), Fill::Light));
    for (x, (thickness, _)) in chain.iter().flat_map(|x| joint.stiffeners.map(|it| (x, it))) {
        below.rectangle((x - 0.5 * thickness, wall), (x + 0.5 * thickness, chord.h - wall), Fill::Dark);
    }
    sketch.shapes.splice(..0, below.shapes);
    sketch.add(Mark::Line(vec![(-1.1 * reach, 0.5 * chord.h), (1.1 * reach, 0.5 * chord.h)], Stroke::Dashed));
    if let [first, second] = &joint.braces[..] {
        let depth = (0.5 * (footprint(first) + footprint(second)) + joint.gap)
            / (1.0 / first.angle.tan() + 1.0 / second.angle.tan());
        sketch.add(Mark::Dimensions(Side::Right, vec![0.5 * chord.h, depth]));
    }
    sketch
        .add(Mark::Dimensions(if joint.is_cross { Side::Above } else { Side::Below }, chain))
        .add(Mark::Dimensions(Side::Left, vec![0.0, chord.h]));
    sketch.title = Some(joint.chord.name.as_str().into());
    drawing::figure(vec![sketch])
}
