//! Steel sections to scale.

use super::effective::Void;
use super::section::Section;
use crate::calc::Value;
use crate::catalog::profiles::{Form, Profile};
use crate::results::figure::{Content, Fill, Point, Shape, Side, Sketch, Stroke};
use crate::results::{Figure, Text, text};

/// Adds a profile's outline, with each of its points moved by `place`.
pub fn add_outline(sketch: &mut Sketch, profile: &Profile, place: impl Fn(Point) -> Point) {
    for (index, ring) in profile.outline().into_iter().enumerate() {
        let fill = if index == 1 && profile.is_closed() { Fill::White } else { Fill::Dark };
        sketch.add(Shape::Polygon(ring.into_iter().map(&place).collect(), fill));
    }
}

/// A profile with its axes, its sizes and its thicknesses.
pub fn section(profile: &Profile, title: Option<Text>) -> Sketch {
    let (mut sketch, Profile { h, b, t_w, t_f, form }) = (Sketch { title, ..Sketch::default() }, *profile);
    add_outline(&mut sketch, profile, |point| point);
    let across = profile.outline().into_iter().flatten().map(|(y, _)| y);
    let (left, right) = across.fold((0.0, 0.0), |(left, right): Point, y| (left.min(y), right.max(y)));
    let ((y_c, z_c), beyond, (b_2, t_2)) = (profile.properties().centroid, 0.06 * h.max(b), profile.bottom_flange());
    sketch.add(Shape::Line(vec![(left - beyond, z_c), (right + beyond, z_c)], Stroke::Dashed));
    sketch.add(Shape::Line(vec![(y_c, -beyond), (y_c, h + beyond)], Stroke::Dashed));
    sketch.add(Shape::Label((right + beyond, z_c), Side::Right, Text::symbol("y")));
    sketch.add(Shape::Label((y_c, h + beyond), Side::Right, Text::symbol("z")));
    sketch.add(Shape::Dimensions(Side::Left, vec![0.0, h]));
    sketch.add(Shape::Dimensions(
        Side::Above,
        if profile.is_mono() { vec![-0.5 * b, 0.5 * b] } else { vec![left, right] },
    ));
    let thickness = |name: &str, size: f64| Text::equation(name, Value::exact(size, ""));
    let web = (
        if profile.is_closed() {
            right
        } else if profile.is_i() {
            0.0
        } else {
            t_w
        },
        0.72 * h,
    );
    match form {
        Form::RolledI { .. } | Form::WeldedI { .. } | Form::Channel { .. } | Form::Box { .. } => {
            sketch.add(Shape::Callout(
                (if profile.is_mono() { 0.5 * b } else { right }, 0.5 * t_f),
                thickness("t_f", t_f),
            ));
            sketch.add(Shape::Callout(web, thickness("t_w", t_w)));
        }
        Form::Pipe { .. } => {
            _ = sketch.add(Shape::Callout((0.35 * (h - t_w), 0.15 * h + 0.35 * t_w), thickness("t", t_w)))
        }
        Form::Flat => {}
        _ => _ = sketch.add(Shape::Callout(web, thickness("t", t_w))),
    }
    if profile.is_mono() {
        sketch.add(Shape::Dimensions(Side::Below, vec![-0.5 * b_2, 0.5 * b_2]));
        sketch.add(Shape::Callout((0.5 * b_2, h - 0.5 * t_2), thickness("t_f", t_2)));
    }
    sketch
}

pub fn figure<'a>(sections: impl IntoIterator<Item = &'a Section>) -> Figure {
    let sketches = sections.into_iter().map(|it| section(&it.profile, Some(it.name.as_str().into())));
    Figure::new(text!("figure.section"), Content::Sketches(sketches.collect()))
}

/// The effective section, with what does not work left white. `shift` names the move of its centroid.
pub fn effective(section: &Section, voids: &[Void], shift: &str, (across, down): Point) -> Figure {
    let (mut sketch, profile) = (Sketch::default(), &section.profile);
    add_outline(&mut sketch, profile, |point| point);
    let (mut depths, mut widths) = (vec![0.0, profile.h], Vec::new());
    for Void { centre: (y, z), size: (width, height) } in voids {
        // The void of a thin plate is drawn wide enough to show.
        let (across, down) = (0.5 * width.max(0.03 * profile.h), 0.5 * height.max(0.03 * profile.h));
        sketch.rectangle((y - across, z - down), (y + across, z + down), Fill::White);
        match (*height - profile.t_f).abs() < 1e-9 || (*height - profile.bottom_flange().1).abs() < 1e-9 {
            true => widths.extend([y - 0.5 * width, y + 0.5 * width].into_iter().filter(|_| *z < 0.5 * profile.h)),
            false => depths.extend([z - 0.5 * height, z + 0.5 * height]),
        }
    }
    sketch.add(Shape::Dimensions(Side::Left, depths));
    if widths.len() > 1 {
        sketch.add(Shape::Dimensions(Side::Above, widths));
    }
    let ((y_c, z_c), reach) = (section.properties.centroid, 0.7 * profile.b.max(0.3 * profile.h));
    let mut axes = |size: f64, side: Side, ends: &dyn Fn(f64) -> Vec<Point>| {
        if size != 0.0 {
            sketch.add(Shape::Line(ends(0.0), Stroke::Dashed)).add(Shape::Line(ends(size), Stroke::Medium));
            sketch.add(Shape::Label(ends(size)[1], side, Text::equation(shift, Value::new(size.abs(), "mm"))));
        }
    };
    axes(down, Side::Right, &|by| vec![(y_c - reach, z_c + by), (y_c + reach, z_c + by)]);
    axes(across, Side::Below, &|by| vec![(y_c + by, -0.06 * profile.h), (y_c + by, 1.06 * profile.h)]);
    let caption = if (across, down) != (0.0, 0.0) { "figure.shifted_section" } else { "figure.effective_section" };
    Figure::new(text!(caption), Content::Sketches(vec![sketch]))
}
