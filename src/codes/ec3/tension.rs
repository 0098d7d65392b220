//! EN 1993-1-1 6.2.3 and EN 1993-1-8 3.10.3: tension, with holes.

use super::joints::{bolts, rule};
use super::section::Section;
use super::{EC3, JOINTS};
use crate::calc::{Given, Sheet, Value};
use crate::catalog::profiles::{Form, Profile};
use crate::error::Result;
use crate::results::text;

/// A line of holes that zigzags across the member.
#[derive(Clone)]
pub struct Staggered {
    pub count: usize,
    /// Along and across the member.
    pub s: Given,
    pub p: Given,
}

/// One line of bolts in one leg of an angle.
#[derive(Clone)]
pub struct OneLeg {
    pub bolts: usize,
    /// `p_1`, or `e_2` of a single bolt.
    pub distance: Given,
    /// Whether the bolts are in the shorter leg.
    pub short_leg: bool,
}

#[derive(Clone)]
pub struct Holes {
    pub diameter: Given,
    /// In the worst straight cross-section.
    pub count: usize,
    pub thickness: Option<Given>,
    pub staggered: Option<Staggered>,
    pub one_leg: Option<OneLeg>,
    /// In the flange that bending stretches.
    pub in_flange: usize,
    pub slip_resistant: bool,
}

/// Defines `N_u_Rd` from `A_net`: fracture, and in a slip-resistant joint yield of the net section too.
pub fn net_resistance(sheet: &mut Sheet, slip_resistant: bool) -> Result<&'static str> {
    sheet.cite(EC3).step("N_u_Rd = 0.9 * A_net * f_u / gamma_M2 -> kN | (6.7)")?;
    if !slip_resistant {
        return Ok("N_u_Rd");
    }
    sheet.step("N_net_Rd = A_net * f_y / gamma_M0 -> kN | (6.8)").map(|_| "N_u_Rd; N_net_Rd")
}

/// Defines `A_net` and `N_u_Rd` of one angle or a pair, from `d_0` and `p_1` or `e_2`.
pub fn angle_resistance(sheet: &mut Sheet, section: &Section, bolts: usize, short_leg: bool) -> Result<()> {
    let times = if matches!(section.profile.form, Form::Angle { gap: Some(_), .. }) { "2 * " } else { "" };
    // An unequal angle held by its shorter leg counts as an equal one of that leg.
    let surplus = if short_leg && section.profile.h != section.profile.b {
        format!(" - {times}abs(h - b) * t")
    } else {
        String::new()
    };
    sheet.cite(EC3).step(&format!("A_net = A{surplus} - {times}d_0 * t -> cm2 | 6.2.2.2"))?;
    let (low, high) = if bolts == 2 { (0.4, 0.7) } else { (0.5, 0.7) };
    match bolts {
        1 => sheet.cite(JOINTS).steps(&[&format!(
            "N_u_Rd = {times}2 * (e_2 - 0.5 * d_0) * t * f_u / gamma_M2 -> kN # ec3.N_u_Rd | (3.11)"
        )]),
        _ => sheet.cite(JOINTS).steps(&[
            &format!("beta = interp(min(max(p_1 / d_0; 2.5); 5); 2.5; {low}; 5; {high}) # beta_angle | T3.8"),
            "N_u_Rd = beta * A_net * f_u / gamma_M2 -> kN # ec3.N_u_Rd | 3.10.3(2)",
        ]),
    }
}

/// Defines `N_t_Rd`.
pub fn resistance(sheet: &mut Sheet, section: &Section, holes: Option<&Holes>) -> Result<()> {
    sheet.cite(EC3).step("N_pl_Rd = A * f_y / gamma_M0 -> kN | (6.6)")?;
    let Some(holes) = holes else { return sheet.steps(&["N_t_Rd = N_pl_Rd | 6.2.3(2)"]) };
    sheet.given("d_0", holes.diameter.clone());
    let net = match &holes.one_leg {
        Some(leg) => {
            sheet.cite(JOINTS).given(if leg.bolts == 1 { "e_2" } else { "p_1" }, leg.distance.clone());
            angle_resistance(sheet, section, leg.bolts, leg.short_leg)?;
            if holes.slip_resistant { "N_u_Rd; A_net * f_y / gamma_M0" } else { "N_u_Rd" }
        }
        None => {
            sheet.given_or("t_0", holes.thickness.as_ref(), Value::exact(section.profile.thickest(), "mm"));
            let mut lost = format!("{} * d_0", holes.count);
            if let Some(Staggered { count, s, p }) = &holes.staggered {
                sheet.given("s # s_stagger", s.clone());
                sheet.given("p # p_stagger", p.clone());
                lost = format!("max({lost}; {count} * d_0 - {} * s^2 / (4 * p))", count - 1);
            }
            sheet.step(&format!("A_net = max(A - {lost} * t_0; 0) -> cm2 | 6.2.2.2"))?;
            net_resistance(sheet, holes.slip_resistant)?
        }
    };
    sheet.cite(EC3).steps(&[&format!("N_t_Rd = min(N_pl_Rd; {net}) -> kN | 6.2.3(2)")])
}

pub fn check(sheet: &mut Sheet, section: &Section, holes: Option<&Holes>) -> Result<()> {
    resistance(sheet, section, holes)?;
    if section.profile.is_angle() && holes.is_none_or(|holes| holes.one_leg.is_none()) {
        sheet.note(text!("ec3.angle_is_concentric"));
    }
    sheet.verify("N_Ed <= N_t_Rd")
}

/// EN 1993-1-8 Table 3.3: the holes of a flat or an angle keep their distances, and lie clear of the angle's root.
pub fn check_room(sheet: &mut Sheet, section: &Section, holes: &Holes) -> Result<()> {
    let Profile { h, b, .. } = section.profile;
    let flat = if (h < b) == holes.one_leg.as_ref().is_some_and(|it| it.short_leg) { "h - t - r" } else { "b - t - r" };
    sheet.check(rule("least_distances", "T3.3"), |sheet| {
        sheet.cite(JOINTS).given("d_0", holes.diameter.clone());
        if section.profile.form == Form::Flat {
            // Two edges of 1.2 d_0, and 2.4 d_0 between the holes.
            return sheet.verify(&format!("h >= {} * 2.4 * d_0", holes.count));
        }
        let mut edge = "1.2 * d_0";
        match &holes.one_leg {
            Some(leg) if leg.bolts == 1 => {
                sheet.given("e_2", leg.distance.clone());
                bolts::verify_least(sheet, &["e_2"], [None; 2])?;
                edge = "e_2";
            }
            Some(leg) => {
                sheet.given("p_1", leg.distance.clone());
                bolts::verify_least(sheet, &[], [Some("p_1"), None])?;
            }
            None => {}
        }
        sheet.verify(&format!("{flat} >= {edge} + d_0 / 2"))
    })
}
