//! The web of a beam over its supports and under point loads.

use std::ops::Range;

use super::Member;
use super::web::head;
use crate::analysis::beam::{Load, Support};
use crate::analysis::poly::Grid;
use crate::calc::{Given, Sheet, Value};
use crate::codes::ec3::patch_loading::{self, Path};
use crate::codes::ec3::section::Acting;
use crate::codes::ec3::shear_buckling::Panel;
use crate::codes::ec3::{resistance, stiffeners, welds};
use crate::error::Result;
use crate::members::design;
use crate::results::{Block, Place, text};

/// A force on a flange, from a support or from point loads.
struct Patch {
    x: f64,
    /// The force of each part of the loads.
    forces: Vec<f64>,
    /// The distance between the outer ones of several loads that count as one.
    spread: Option<f64>,
    path: Path,
    node: Option<usize>,
}

impl Member<'_> {
    pub(super) fn check_supports(
        &self,
        sheet: &mut Sheet,
        panels: &[(Range<f64>, Panel)],
        slender: bool,
    ) -> Result<()> {
        let layout = self.beam.layout();
        let depth = self.zones[0].section.profile.web_depth();
        if slender && self.input.support_stiffeners.is_none() {
            sheet.check(head("end_post", "9.3"), |sheet| sheet.cannot_check(text!("ec3.needs_support_stiffeners")))?;
        }
        for node in layout.supports().into_iter().filter(|node| layout.support(*node) == Support::Pinned) {
            let (x, reactions, place) =
                (layout.nodes[node], self.beam.envelope.reactions(node), self.beam.support_place(node));
            let Some(plate) = self.input.support_stiffeners else {
                let path = if layout.is_pinned_end(node) {
                    Path::End
                } else if self.forces_within(x - depth..x + depth).iter().any(|it| *it != 0.0) {
                    Path::Through
                } else {
                    Path::Shear
                };
                self.check_patch(
                    sheet,
                    &Patch { x, forces: reactions, spread: None, path, node: Some(node) },
                    panels,
                    place,
                )?;
                continue;
            };
            let spacing = self.input.end_post.as_ref().map(|it| it.size()).filter(|_| layout.is_pinned_end(node));
            sheet.governing(
                head("end_post", "9.3").at(place),
                self.combinations_at(x, &reactions),
                |it| self.beam.name(it),
                |sheet, combination| {
                    sheet.force("N_st_Ed", self.reaction(node, combination).abs());
                    self.enter(sheet, self.sections_at(x)[0])?;
                    stiffeners::bearing(sheet, plate, layout.is_pinned_end(node), spacing)
                },
            )?;
        }
        Ok(())
    }

    pub(super) fn check_point_loads(
        &self,
        sheet: &mut Sheet,
        panels: &[(Range<f64>, Panel)],
        slender: bool,
    ) -> Result<()> {
        let layout = self.beam.layout();
        let places = Grid::new(
            self.beam
                .applied
                .iter()
                .filter_map(|it| if let Load::Point { at, .. } = it.load { Some(at) } else { None }),
        )
        .0;
        let on_support = |x: f64| layout.supports().iter().any(|node| (layout.nodes[*node] - x).abs() < 1.0);
        let bare: Vec<f64> = places.into_iter().filter(|x| !self.is_stiffened(*x) && !on_support(*x)).collect();
        match self.input.bearing {
            None if slender && !bare.is_empty() => {
                sheet.check(head("patch_loading", "6"), |sheet| sheet.cannot_check(text!("ec3.needs_bearing")))?
            }
            None if !bare.is_empty() || self.input.support_stiffeners.is_none() => sheet.out_of_scope("patch_loading"),
            _ => {}
        }
        let depth = self.zones[0].section.profile.web_depth();
        let patch = |run: &[f64]| {
            let (first, last) = (run[0], run[run.len() - 1]);
            let at_tip = [0, layout.spans().end].iter().any(|node| {
                let reach = match layout.support(*node) {
                    Support::Free => depth,
                    Support::Pinned if self.input.support_stiffeners.is_none() => 0.5 * depth,
                    _ => 0.0,
                };
                run.iter().any(|x| (layout.nodes[*node] - x).abs() < reach)
            });
            Patch {
                x: 0.5 * (first + last),
                forces: self.forces_within(first - 1.0..last + 1.0),
                spread: (run.len() > 1).then_some(last - first),
                path: if at_tip { Path::End } else { Path::Shear },
                node: None,
            }
        };
        for (index, x) in bare.iter().enumerate() {
            self.check_patch(sheet, &patch(&[*x]), panels, Place::numbered("load", index))?;
        }
        // 6.3(2): loads that stand close together also count as one, within the depth that a bearing can spread over.
        let runs = (0..bare.len())
            .map(|first| &bare[first..bare.partition_point(|x| *x <= bare[first] + depth)])
            .filter(|run| run.len() > 1);
        runs.enumerate()
            .try_for_each(|(index, run)| self.check_patch(sheet, &patch(run), panels, Place::numbered("loads", index)))
    }

    /// A force on a flange where the web has no stiffener.
    fn check_patch(
        &self,
        sheet: &mut Sheet,
        patch: &Patch,
        panels: &[(Range<f64>, Panel)],
        place: Place,
    ) -> Result<()> {
        if let Some(bearing) = &self.input.bearing {
            return self.check_bearing(sheet, patch, panels, place, bearing);
        }
        // An end support is a connection. Elsewhere the length matters unless the web would bear a knife's edge.
        if patch.node.is_some_and(|node| self.beam.layout().is_pinned_end(node))
            || Block::checks(&sheet.blocks).any(|check| check.id == "patch_loading")
        {
            return Ok(());
        }
        let edge = Value::exact(0.0, "mm").into();
        match design::failures(sheet, |sheet| self.check_bearing(sheet, patch, panels, place, &edge))?.is_empty() {
            true => Ok(()),
            false => sheet.check(head("patch_loading", "6"), |sheet| sheet.cannot_check(text!("ec3.bearing_matters"))),
        }
    }

    fn check_bearing(
        &self,
        sheet: &mut Sheet,
        patch: &Patch,
        panels: &[(Range<f64>, Panel)],
        place: Place,
        bearing: &Given,
    ) -> Result<()> {
        let (x, forces, path, on_top) = (patch.x, &patch.forces, patch.path, patch.node.is_none());
        let length = panels.iter().find(|(range, _)| range.contains(&x)).and_then(|(_, panel)| panel.length);
        let combinations = self.combinations_at(x, forces).into_iter().filter(|it| it.apply(forces) != 0.0);
        let candidates =
            combinations.flat_map(|it| self.sections_at(x).into_iter().map(move |section| (it.clone(), section)));
        let head = head("patch_loading", "6").variant(if on_top { "load" } else { "support" }).at(place);
        sheet.governing(
            head,
            candidates,
            |it| self.beam.name(&it.0),
            |sheet, (combination, section)| {
                let (acting, force) = (
                    self.acting_at(x, combination),
                    patch.node.map_or(combination.apply(forces), |node| self.reaction(node, combination)),
                );
                self.enter(sheet, section)?;
                sheet.given("x # mechanics.x | geometry", Value::new(x, "m"));
                sheet.force("F_Ed", force.abs());
                sheet.given("s_s", patch.spread.map_or(bearing.clone(), |spread| Value::new(spread, "mm").into()));
                patch_loading::check(sheet, section, path, length, on_top, acting.moments[0])?;
                // Positive where the force and the moment both compress this flange, or both stretch it.
                let moment = acting.moments[0] * force.signum() * if on_top { 1.0 } else { -1.0 };
                // 7.2(2): on a flange in tension the yield criterion holds too.
                let yields = self.input.rules.elastic || moment < 0.0 && on_top && force > 0.0;
                if section.profile.throat().is_none() && !yields {
                    return Ok(());
                }
                // The force spreads through the flange and the root at 45°, and at the end of the beam to one side only.
                let (t, root) = (
                    section.flange(if on_top { 1.0 } else { -1.0 }).1,
                    if section.profile.throat().is_some() {
                        "sqrt(2) * a_w"
                    } else if section.profile.fillet() > 0.0 {
                        "r"
                    } else {
                        "0"
                    },
                );
                sheet.step(&format!(
                    "l_eff = s_s + {}({t} + {root}) -> mm",
                    if path == Path::End { "" } else { "2 * " }
                ))?;
                if yields {
                    let seen = Acting { moments: [moment, 0.0], ..acting };
                    seen.define(sheet);
                    resistance::yield_criterion(
                        sheet,
                        section,
                        &seen,
                        Some(&format!("F_Ed / ({} * l_eff * t_w)", section.webs())),
                    )?;
                }
                if section.profile.throat().is_some() {
                    sheet.force("V_Ed", acting.shears[0].abs());
                    welds::neck(sheet, section, Some("F_Ed / l_eff"))?;
                }
                Ok(())
            },
        )
    }
}
