//! EN 1993-1-5 4.3 and 4.4: the effective cross-sections of class 4, under one force at a time.

use super::classification::{Plate, plates};
use super::section::Section;
use super::{AXES, PLATES, drawing};
use crate::calc::{Sheet, Value};
use crate::codes::{mm, sum};
use crate::error::Result;
use crate::results::figure::Point;

/// A rectangle that does not work, with its width and height.
pub struct Void {
    pub centre: Point,
    pub size: Point,
}

impl Void {
    fn area(&self) -> f64 {
        self.size.0 * self.size.1
    }
}

/// How far the centroid moves across and down, when the voids leave an area `left`.
fn centroid_shift(section: &Section, voids: &[Void], left: f64) -> Point {
    let (y_c, z_c) = section.properties.centroid;
    let along = |lever: &dyn Fn(Point) -> f64| {
        let shift = -voids.iter().map(|it| it.area() * lever(it.centre)).sum::<f64>() / left;
        if shift.abs() > 1e-6 { shift } else { 0.0 }
    };
    (along(&|it| it.0 - y_c), along(&|it| it.1 - z_c))
}

/// Defines `rho_TAG` under uniform compression.
pub fn uniform(sheet: &mut Sheet, plate: &Plate) -> Result<f64> {
    plate.define(sheet)?;
    reduction(sheet, plate, if plate.outstand { "0.43" } else { "4" })
}

/// Defines `rho_TAG` of the outstands of an I under `M_z`, whose stress grows towards their free edge.
fn graded(sheet: &mut Sheet, plate: &Plate) -> Result<f64> {
    let (tag, root) = (plate.tag, mm(plate.strips[0][0].0.abs()));
    plate.define(sheet)?;
    sheet.cite(PLATES).steps(&[
        &format!("psi_{tag} = {root} / ({root} + c_{tag}) # psi | 4.4(3)"),
        &format!("k_sigma_{tag} = 0.57 - 0.21 * psi_{tag} + 0.07 * psi_{tag}^2 # k_sigma | T4.2"),
    ])?;
    reduction(sheet, plate, &format!("k_sigma_{tag}"))
}

fn reduction(sheet: &mut Sheet, plate: &Plate, buckling: &str) -> Result<f64> {
    let (tag, t) = (plate.tag, plate.thickness);
    let (limit, relief) = if plate.outstand { (0.748, 0.188) } else { (0.673, 0.22) };
    let slenderness = format!("lambda_bar_p_{tag}");
    sheet.cite(PLATES).step(&format!(
        "{slenderness} = c_{tag} / {t} / (28.4 * epsilon * sqrt({buckling})) # lambda_bar_p | 4.4(2)"
    ))?;
    sheet.step(&format!("rho_{tag} = if({slenderness} <= {limit}; 1; min(({slenderness} - {relief}) / {slenderness}^2; 1)) # rho_plate | 4.4(2)"))
}

/// The stretch of a strip between two shares of its length.
fn void([from, to]: &[Point; 2], shares: (f64, f64), thickness: f64) -> Void {
    let (middle, length) = (0.5 * (shares.0 + shares.1), shares.1 - shares.0);
    let extent = |span: f64| if span == 0.0 { thickness } else { length * span.abs() };
    Void {
        centre: (from.0 + middle * (to.0 - from.0), from.1 + middle * (to.1 - from.1)),
        size: (extent(to.0 - from.0), extent(to.1 - from.1)),
    }
}

/// Reduces the strips of a plate that `pressed` accepts. Gives their voids, and the formula of the area lost.
fn reduce(
    sheet: &mut Sheet,
    plate: &Plate,
    share: fn(&mut Sheet, &Plate) -> Result<f64>,
    pressed: impl Fn(&[Point; 2]) -> bool,
) -> Result<Option<(Vec<Void>, String)>> {
    let strips: Vec<&[Point; 2]> = plate.strips.iter().filter(|strip| pressed(strip)).collect();
    let rho = if strips.is_empty() { 1.0 } else { share(sheet, plate)? };
    let (shares, thickness) =
        (if plate.outstand { (rho, 1.0) } else { (0.5 * rho, 1.0 - 0.5 * rho) }, sheet.size(plate.thickness)?);
    let count = if strips.len() > 1 { format!("{} * ", strips.len()) } else { String::new() };
    let lost = format!("{count}(1 - rho_{0}) * c_{0} * {1}", plate.tag, plate.thickness);
    Ok((rho < 1.0).then(|| (strips.into_iter().map(|strip| void(strip, shares, thickness)).collect(), lost)))
}

/// Defines `A_eff`, and gives how far its centroid moves: the lever for M_y, then that for M_z.
pub fn compression(sheet: &mut Sheet, section: &Section) -> Result<[f64; 2]> {
    let (mut voids, mut losses) = (Vec::new(), String::new());
    for plate in plates(section) {
        if let Some((own, lost)) = reduce(sheet, &plate, uniform, |_| true)? {
            voids.extend(own);
            losses += &format!(" - {lost}");
        }
    }
    let area = sheet.cite(PLATES).step(&format!("A_eff = A{losses} -> cm2 | 4.3(3)"))?;
    let moved = centroid_shift(section, &voids, area);
    let shifts = [moved.1.abs(), moved.0.abs()];
    for (axis, shift) in AXES.iter().zip(shifts).filter(|(_, shift)| *shift > 0.0) {
        sheet.given(&format!("e_N_{axis} # e_N | geometry"), Value::new(shift, "mm"));
    }
    if !voids.is_empty() {
        sheet.figure(|| drawing::effective(section, &voids, "e_N", moved));
    }
    Ok(shifts)
}

/// Defines `W_eff_y` or `W_eff_z`. The flanges are reduced first, and the web follows from the stresses with them.
pub fn bending(sheet: &mut Sheet, section: &Section, axis: usize, moment: f64) -> Result<()> {
    let (centroid, name) = (section.properties.centroid, AXES[axis]);
    // The distance from the gross centroid towards the compressed edge.
    let lever = |point: Point| if axis == 0 { moment.signum() * (centroid.1 - point.1) } else { point.0 - centroid.0 };
    // The sense of M_z on a channel is not known, so all of it is reduced.
    let either = axis == 1 && !section.profile.is_doubly_symmetric() && !section.profile.is_i();
    let (webs, flanges): (Vec<Plate>, Vec<Plate>) =
        plates(section).into_iter().partition(|it| !it.outstand && it.graded_by() == axis);
    let (mut voids, mut losses) = (Vec::new(), Vec::new());
    let share = if axis == 1 && section.profile.is_i() { graded } else { uniform };
    for plate in &flanges {
        if let Some((own, lost)) = reduce(sheet, plate, share, |strip| either || lever(strip[1]) > 1e-6)? {
            let (area, arm) = (format!("Delta_A_{}", plate.tag), format!("z_{}", plate.tag));
            sheet.step(&format!("{area} = {lost} -> cm2 # Delta_A"))?;
            sheet.given(&format!("{arm} # z_void | geometry"), Value::new(lever(own[0].centre), "mm"));
            losses.push((
                area,
                arm,
                if plate.outstand && axis == 1 { mm(own[0].size.0) } else { plate.thickness.into() },
            ));
            voids.extend(own);
        }
    }
    let shift = |losses: &[(String, String, String)]| {
        let areas: String = losses.iter().map(|(area, ..)| format!(" - {area}")).collect();
        format!("({}) / (A{areas})", sum(losses.iter().map(|(area, arm, _)| format!("{area} * {arm}"))))
    };
    for plate in &webs {
        let (tag, t, width) = (plate.tag, plate.thickness, plate.define(sheet)?);
        let ordered =
            |strip: &[Point; 2]| if lever(strip[0]) > lever(strip[1]) { *strip } else { [strip[1], strip[0]] };
        sheet.cite(PLATES).given("z_0 # z_w | geometry", Value::new(lever(ordered(&plate.strips[0])[0]), "mm"));
        let depth = if losses.is_empty() { "z_0".into() } else { format!("z_0 + {}", shift(&losses)) };
        if sheet.step(&format!("b_c = {depth} -> mm"))? < 0.25 * width {
            // Table 4.1 ends at ψ = −3; a shallower compressed zone is taken as that deep.
            sheet.step(&format!("b_c = c_{tag} / 4"))?;
        }
        let psi = sheet.step(&format!("psi = 1 - c_{tag} / b_c | 4.4(3)"))?;
        sheet.steps(&[
            "k_sigma = if(psi >= 0; 8.2 / (1.05 + psi); if(psi >= -1; 7.81 - 6.29 * psi + 9.78 * psi^2; 5.98 * (1 - psi)^2)) | T4.1",
            &format!("lambda_bar_p = c_{tag} / {t} / (28.4 * epsilon * sqrt(k_sigma)) | 4.4(2)"),
        ])?;
        let limit = "0.5 + sqrt(0.085 - 0.055 * psi)";
        let rho = sheet.step(&format!("rho_{tag} = if(lambda_bar_p <= {limit}; 1; (lambda_bar_p - 0.055 * (3 + psi)) / lambda_bar_p^2) # rho_plate | (4.2)"))?;
        if rho >= 1.0 {
            continue;
        }
        let (pressed, share) = if psi < 0.0 { ("b_c".into(), "0.4") } else { (format!("c_{tag}"), "2 / (5 - psi)") };
        let kept = sheet.step(&format!("b_e1 = {share} * rho_{tag} * {pressed} -> mm | T4.1"))?;
        let idle = sheet.step(&format!("b_0 = (1 - rho_{tag}) * {pressed} -> mm # b_idle"))?;
        sheet.step(&format!(
            "Delta_A_{tag} = {}b_0 * {t} -> cm2 # Delta_A",
            if plate.strips.len() > 1 { "2 * " } else { "" }
        ))?;
        sheet.step(&format!("z_{tag} = z_0 - b_e1 - b_0 / 2 # z_void"))?;
        losses.push((format!("Delta_A_{tag}"), format!("z_{tag}"), "b_0".into()));
        let thickness = sheet.size(t)?;
        voids.extend(
            plate.strips.iter().map(|strip| void(&ordered(strip), (kept / width, (kept + idle) / width), thickness)),
        );
    }
    if losses.is_empty() {
        return sheet.cite(PLATES).steps(&[&format!("W_eff_{name} = W_el_{name} # W_eff | 4.3(4)")]);
    }
    let reach = |sense: f64| {
        mm(section.profile.outline().into_iter().flatten().map(|point| sense * lever(point)).fold(0.0, f64::max))
    };
    let areas: String = losses.iter().map(|(area, ..)| format!(" - {area}")).collect();
    let inertias: String =
        losses.iter().map(|(area, arm, depth)| format!(" - {area} * ({arm}^2 + ({depth})^2 / 12)")).collect();
    sheet.cite(PLATES).steps(&[
        &format!("e_M = {} -> mm", shift(&losses)),
        &format!("I_eff = I_{name}{inertias} - (A{areas}) * e_M^2 -> cm4"),
        &format!("W_eff_{name} = I_eff / max({} + e_M; {} - e_M) -> cm3 # W_eff | 4.3(4)", reach(1.0), reach(-1.0)),
    ])?;
    sheet.figure(|| {
        let left = section.properties.area - voids.iter().map(Void::area).sum::<f64>();
        drawing::effective(section, &voids, "e_M", centroid_shift(section, &voids, left))
    });
    Ok(())
}
