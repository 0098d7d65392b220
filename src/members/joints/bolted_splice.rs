//! `bolted-splice`: plates in a lap or between covers, and angles on a gusset.

use super::bolting::{self, Loaded};
use super::forces::{self, JointForces};
use super::{drawing, misfit, section_of, steel_of, thickness};
use crate::calc::{Dim, Sheet, Value};
use crate::catalog::profiles::{Form, Plate};
use crate::codes::ec3::joints::group::{Demand, Group};
use crate::codes::ec3::joints::plates::{self, Ply};
use crate::codes::ec3::joints::{head, sizes};
use crate::codes::ec3::section::{Section, Steel};
use crate::codes::ec3::{EC3, JOINTS, tension};
use crate::error::{Error, Result, gather};
use crate::input::{Field, Key, Shape};
use crate::members::forces::{CASE, Component, N, Row, SHEAR_Z};
use crate::members::steel::{STEEL, plate};
use crate::members::{Job, Kind};
use crate::results::figure::{Fill, Shape as Mark, Side, Sketch, Stroke};
use crate::results::{Category, Check, Figure, Text, text};

const PULL: &[Key] =
    &[Key::quantity("V_y", "Force along the bolts, which pulls the plates apart. Include any prying.")];

const STAGGER: &[Key] =
    &[Key::flag("staggered", "Shifts every second line by half of `p_1`. Each line has `rows` bolts.")];

const KEYS: &[Key] = &[
    Key::text("plate", "The plates that are joined, such as `200x12`."),
    Key::text("covers", "Each of two cover plates. Without them it is a lap joint."),
    Key::text("section", "Instead of `plate`: one angle or a pair, held by the leg that is written first."),
    Key::quantity("gusset", "Thickness of the gusset that angles or a plate are bolted to."),
    Key::map("layout", &[bolting::LAYOUT, bolting::LINES, STAGGER], "The bolts on one side of the joint."),
    Key::quantity("gap", "Between the plates that covers join. Default: 0."),
    Key::quantity(
        "eccentricity",
        "Distance of `V_z` from the centre of the bolts. Default: that of the middle of the joint.",
    ),
    Key::new("forces", Shape::Rows(&[CASE, N, SHEAR_Z, forces::MOMENT, PULL]), "Rows of forces that act together."),
];

pub const KIND: Kind = Kind {
    name: "bolted-splice",
    doc: "A bolted lap or cover-plate joint, or angles on a gusset.",
    keys: &[KEYS, STEEL, bolting::BOLTS, bolting::FITTING, forces::FROM, forces::PLACE],
    calculate,
};

enum Parts {
    /// With the thickness of the other plate.
    Lap(Plate, f64),
    Covers(Plate, Plate),
    /// With the thickness of the gusset.
    Angles(Box<Section>, f64),
}

struct Splice {
    parts: Parts,
    steel: Steel,
    gap: f64,
    eccentricity: Option<f64>,
    forces: JointForces,
}

const PLATE: Ply = Ply { area: "b * t", thickness: "t", width: "b", is_cantilever: true };
const COVERS: Ply = Ply { area: "2 * b_c * t_c", thickness: "2 * t_c", width: "b_c", is_cantilever: false };

fn parts(input: Field, joined: Option<&Section>) -> Result<Parts> {
    if input.get("plate").is_none() && (joined.is_some() || input.get("section").is_some()) {
        input.refuse(&["covers", "gap", "eccentricity"], "for angles")?;
        let mut section = section_of(input, joined)?;
        // The gusset sets the gap of a pair.
        section.name.truncate(section.name.find('/').unwrap_or(section.name.len()));
        return match section.profile.is_angle() {
            true => Ok(Parts::Angles(Box::new(section), input.read("gusset", thickness)?)),
            false => Err(misfit(input, "section", "only angles are bolted to a gusset here", "give the `plate`")),
        };
    }
    input.refuse(&["section"], "beside `plate`")?;
    let main = input.read("plate", plate)?;
    match input.optional("covers", plate)? {
        Some(covers) => input.refuse(&["gusset"], "beside `covers`").map(|()| Parts::Covers(main, covers)),
        None => {
            input.refuse(&["gap"], "without `covers`")?;
            Ok(Parts::Lap(main, input.optional("gusset", thickness)?.unwrap_or(main.1)))
        }
    }
}

fn calculate(input: Field, job: &Job, sheet: &mut Sheet) -> Result<()> {
    gather! {
        let forces = JointForces::read(input, job, &["tension"]);
        let bolting = bolting::read(input, input, true);
        let gap = input.optional("gap", |it| it.within(0.0, 200.0, "mm"));
        let eccentricity = input.optional("eccentricity", |it| it.at_least_zero(Dim::LENGTH));
    }
    let (parts, steel) = (parts(input, forces.section.as_ref())?, steel_of(input, forces.section.as_ref())?);
    let (width, planes) = match &parts {
        Parts::Lap(main, _) => (Some(main.0), 1),
        Parts::Covers(main, covers) => (Some(main.0.min(covers.0)), 2),
        Parts::Angles(it, _) => (None, if matches!(it.profile.form, Form::Angle { gap: Some(_), .. }) { 2 } else { 1 }),
    };
    let (layout, rows) = input.read("layout", |it| bolting::layout(it, &bolting, 1, width))?;
    if let Parts::Angles(section, _) = &parts
        && (layout.lines > 1
            || layout.e_2 + 0.5 * bolting.hole() > section.profile.h - section.profile.t_w - section.profile.fillet())
    {
        return Err(misfit(
            input,
            "layout",
            "an angle takes one line of bolts, within its leg and clear of the root",
            "`e_2` is from its toe",
        ));
    }
    let (gap, eccentricity) = (gap.map_or(0.0, |it| it.size()), eccentricity.map(|it| it.size()));
    let splice = Splice { parts, steel, gap, eccentricity, forces };
    rows.design(sheet, job, ("layout.rows", ""), |sheet, rows| {
        let mut group = Group { bolting, layout, planes, force: "N_Ed" };
        group.layout.rows = rows;
        splice.work(sheet, job, group)
    })
}

impl Splice {
    fn print(&self, sheet: &mut Sheet, group: &Group) -> Result<()> {
        sheet.heading("joint");
        sheet.figure(|| self.draw(group));
        let (thickest, bearing, outer) = match &self.parts {
            Parts::Lap((b, t), other) => {
                sizes(sheet, [("b # b_plate", *b), ("t # t_plate", *t), ("t_g", *other)]);
                (t.max(*other), "min(t; t_g)", "t_b")
            }
            Parts::Covers((b, t), (b_c, t_c)) => {
                sizes(sheet, [("b # b_plate", *b), ("t # t_plate", *t), ("b_c # b_cover", *b_c), ("t_c", *t_c)]);
                sizes(sheet, [("g # gap", self.gap)]);
                (t.max(*t_c), "min(t; 2 * t_c)", "t_c")
            }
            Parts::Angles(section, gusset) => {
                sheet.note(text!("ec3.section", section.name.as_str(), self.steel.grade.name));
                section.define_sizes(sheet);
                sheet.given("A | geometry", Value::new(section.properties.area, "cm2"));
                sizes(sheet, [("t_g", *gusset)]);
                let pair = group.planes == 2;
                (
                    gusset.max(section.profile.t_w),
                    if pair { "min(2 * t; t_g)" } else { "min(t; t_g)" },
                    if pair { "t" } else { "t_b" },
                )
            }
        };
        self.steel.define(sheet, thickest)?;
        group.define(sheet, bearing, outer)
    }

    /// Defines `N_t_Rd` of the part that is joined.
    fn strength(&self, sheet: &mut Sheet, group: &Group) -> Result<f64> {
        let Parts::Angles(section, _) = &self.parts else { return PLATE.tension(sheet, group) };
        sheet.cite(EC3).step("N_pl_Rd = A * f_y / gamma_M0 -> kN | (6.6)")?;
        tension::angle_resistance(sheet, section, group.layout.rows, section.profile.h < section.profile.b)?;
        let yielding = if group.bolting.never_slips() { "; A_net * f_y / gamma_M0" } else { "" };
        sheet.cite(EC3).step(&format!("N_t_Rd = min(N_pl_Rd; N_u_Rd{yielding}) -> kN | 6.2.3(2)"))
    }

    fn load(&self, sheet: &mut Sheet, group: &Group, row: &Row) -> Result<(Demand, bool)> {
        let (shear, moment, pull) = (row[Component::Vz], row.effects.m_y(), row[Component::Vy]);
        if group.layout.staggered && (shear != 0.0 || moment != 0.0) {
            return Err(Error::new("staggered bolts take no `V_z` or `M_y`").hint("set them in straight rows"));
        }
        forces::define(sheet, "N_Ed", row[Component::N]);
        forces::define(sheet, "V_Ed", shear);
        let to_middle = if let Parts::Covers(..) = self.parts { 0.5 * (self.gap + group.layout.length()) } else { 0.0 };
        // Between covers, the group that lies further from the force governs.
        let arm = self.eccentricity.map_or(to_middle, |it| it.max(2.0 * to_middle - it));
        if arm * shear == 0.0 {
            forces::define(sheet, "M_Ed", moment);
        } else {
            forces::define(sheet, "M", moment);
            sizes(sheet, [("e # arm", arm)]);
            sheet.step(if moment == 0.0 {
                "M_Ed = V_Ed * e -> kNm # M_group"
            } else {
                "M_Ed = M + V_Ed * e -> kNm # M_group"
            })?;
        }
        if pull != 0.0 {
            sheet.cite(JOINTS).given("N_t_Ed | analysis", Value::design(pull.abs(), "kN"));
        }
        Ok((Demand { is_eccentric: shear != 0.0 || moment != 0.0, is_pulled: pull != 0.0 }, row[Component::N] < 0.0))
    }

    fn work(&self, sheet: &mut Sheet, job: &Job, group: Group) -> Result<()> {
        self.print(sheet, &group)?;
        let limits = bolting::limits(&group.bolting);
        let forces = self.forces.print(sheet, job, limits, |sheet, _| self.strength(sheet, &group))?;
        let loaded = Loaded { group, forces: &forces, load: &|sheet, row| self.load(sheet, &group, row) };
        sheet.heading("strength");
        loaded.check_bolts(sheet)?;
        let pitch = (group.layout.rows > 1).then_some("p_1");
        match &self.parts {
            Parts::Angles(..) => self.check_angles(sheet, &loaded)?,
            Parts::Lap(..) => loaded.check_ply(sheet, "plate", PLATE, pitch)?,
            Parts::Covers(..) => {
                loaded.check_ply(sheet, "plate", PLATE, None)?;
                let free = match pitch {
                    Some(_) if group.layout.staggered => "2 * e_1 + g + p_1",
                    Some(_) => "max(p_1; 2 * e_1 + g)",
                    None => "2 * e_1 + g",
                };
                loaded.check_ply(sheet, "covers", COVERS, Some(free))?;
            }
        }
        if !matches!(self.parts, Parts::Angles(..)) {
            loaded.check_block_tearing(sheet)?;
        }
        if forces.has(Component::Vy) {
            sheet.check(head("plate_bending", "3.11"), |sheet| sheet.cannot_check(text!("joints.prying")))?;
        }
        if matches!(self.parts, Parts::Angles(..)) || matches!(self.parts, Parts::Lap((_, t), other) if t != other) {
            sheet.out_of_scope("gusset");
        }
        sheet.heading("detailing");
        loaded.check_distances(sheet)?;
        sheet.out_of_scope("joint");
        Ok(())
    }

    fn check_angles(&self, sheet: &mut Sheet, loaded: &Loaded) -> Result<()> {
        let (group, pulls) = (&loaded.group, |_: &Sheet, _: Demand, pushes: bool| !pushes);
        loaded.governing(
            sheet,
            Check::new("net_section", Category::Strength, JOINTS, "3.10.3"),
            pulls,
            |sheet, _| {
                self.strength(sheet, group)?;
                sheet.verify("N_Ed <= N_t_Rd")
            },
        )?;
        loaded.governing(sheet, head("block_tearing", "3.10.2"), pulls, |sheet, _| {
            let shear = format!("({}) * t_b", group.layout.net_length());
            plates::block(sheet, "", "(e_2 - 0.5 * d_0) * t_b", &shear, true)?;
            sheet.verify("N_Ed <= V_eff_Rd")
        })?;
        let head_of = Check::new("compression", Category::Strength, EC3, "6.2.4");
        loaded.governing(
            sheet,
            head_of,
            |_, _, pushes| pushes,
            |sheet, _| {
                sheet.cite(EC3).step("N_c_Rd = A * f_y / gamma_M0 -> kN | (6.10)")?;
                sheet.verify("N_Ed <= N_c_Rd")
            },
        )?;
        sheet.out_of_scope("angle_offset");
        let bent = |_: &Sheet, demand: Demand, _| demand.is_eccentric;
        loaded.governing(sheet, head("plate_stresses", "3.10"), bent, |sheet, _| {
            sheet.cannot_check(text!("joints.bent_angle"))
        })
    }

    /// The plan, and the joint from the side.
    fn draw(&self, group: &Group) -> Figure {
        let (layout, hole, mut plan, mut side) =
            (&group.layout, group.bolting.hole(), Sketch::default(), Sketch::default());
        let (length, diameter) = (layout.length(), group.bolting.bolt.diameter);
        let (tail, mut chain, mut middle) = (0.25 * length + 40.0, drawing::row_chain(layout, 0.0), 0.0);
        // The plies as their two ends, their width and their thickness, from the top.
        let (plies, names): (Vec<(f64, f64, f64, f64)>, Vec<Text>) = match &self.parts {
            Parts::Lap((b, t), other) => {
                (vec![(0.0, length + tail, *b, *t), (-tail, length, *b, *other)], vec![drawing::plate_name((*b, *t))])
            }
            Parts::Covers((b, t), (b_c, t_c)) => {
                let start = -self.gap - length;
                chain.extend(drawing::row_chain(layout, start));
                let cover = (start, length, *b_c, *t_c);
                side.rectangle((start - tail, *t_c), (-self.gap, t_c + t), Fill::Light);
                plan.rectangle((start - tail, -0.5 * b), (-self.gap, 0.5 * b), Fill::Light);
                let covers = Text::join(["2".into(), drawing::plate_name((*b_c, *t_c))], " × ");
                (vec![cover, (0.0, length + tail, *b, *t), cover], vec![covers, drawing::plate_name((*b, *t))])
            }
            Parts::Angles(section, gusset) => {
                let (h, t) = (section.profile.h, section.profile.t_w);
                middle = 0.5 * h - layout.e_2;
                let angle = (0.0, length + tail, h, t);
                let plies = [angle, (-tail, length, 2.0 * h, *gusset), angle];
                (plies[..=group.planes].to_vec(), vec![section.name.as_str().into()])
            }
        };
        let mut depth = 0.0;
        for (index, (from, to, _, thickness)) in plies.iter().enumerate() {
            side.rectangle((*from, depth), (*to, depth + thickness), if index == 1 { Fill::Light } else { Fill::Dark });
            depth += thickness;
        }
        for (index, (from, to, width, _)) in plies.iter().enumerate().take(2).rev() {
            plan.rectangle(
                (*from, -0.5 * width),
                (*to, 0.5 * width),
                if index == 1 { Fill::Light } else { Fill::White },
            );
        }
        let top = plies[0];
        drawing::holes(&mut plan, layout, hole, (0.0, middle), 1.0);
        let mut axes: Vec<f64> = layout.along().collect();
        match &self.parts {
            Parts::Angles(section, _) => {
                let heel = section.profile.t_w - 0.5 * top.2;
                plan.add(Mark::Line(vec![(top.0, heel), (top.1, heel)], Stroke::Medium));
                plan.add(Mark::Dimensions(Side::Left, vec![-0.5 * top.2, middle, 0.5 * top.2]));
            }
            _ => drawing::line_chain(&mut plan, layout, top.2, 0.0),
        }
        if let Parts::Covers(..) = self.parts {
            drawing::holes(&mut plan, layout, hole, (-self.gap, 0.0), -1.0);
            axes.extend(layout.along().map(|x| -self.gap - x));
        }
        for x in [plies[1].1.min(length), 0.0].into_iter().take(if group.planes == 2 { 2 } else { 1 }) {
            plan.add(Mark::Line(vec![(x, -0.5 * top.2), (x, 0.5 * top.2)], Stroke::Dashed));
        }
        plan.add(Mark::Dimensions(Side::Above, chain));
        for (name, (_, to, width, _)) in names.into_iter().zip(&plies) {
            plan.add(Mark::Callout((to - 10.0, -0.4 * width + if *to > length { 0.8 * width } else { 0.0 }), name));
        }
        let bolts = format!("{} {}", layout.rows * layout.lines, group.bolting.bolt);
        let last = layout.e_1 + (layout.rows - 1) as f64 * layout.p_1;
        plan.add(Mark::Callout((last, middle + layout.across()[0]), bolts.into()));
        // The side view stands below the plan, so that the two line up.
        let below = 0.5 * top.2.max(plies[1].2) + 2.5 * diameter;
        axes.into_iter().for_each(|x| drawing::bolt(&mut side, (x, 0.0), (x, depth), diameter));
        plan.shapes.extend(side.shapes.into_iter().map(|shape| match shape {
            Mark::Polygon(points, fill) => {
                Mark::Polygon(points.into_iter().map(|(x, y)| (x, y + below)).collect(), fill)
            }
            Mark::Line(points, stroke) => Mark::Line(points.into_iter().map(|(x, y)| (x, y + below)).collect(), stroke),
            other => other,
        }));
        drawing::figure(vec![Sketch { large: true, ..plan }])
    }
}
