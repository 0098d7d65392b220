//! The web of a beam: its panels in shear, its stiffeners, and the forces on its flanges.

use std::ops::Range;

use super::Member;
use crate::actions::Combination;
use crate::analysis::beam::{Load, Support};
use crate::analysis::envelope::Effect;
use crate::analysis::poly::Grid;
use crate::calc::{Given, Sheet, Value};
use crate::codes::ec3::patch_loading::{self, Path};
use crate::codes::ec3::section::{Acting, Section};
use crate::codes::ec3::shear_buckling::{self, Panel};
use crate::codes::ec3::{PLATES, classification, resistance, stiffeners, welds};
use crate::error::Result;
use crate::members::design;
use crate::results::{Block, Category, Check, Place, text};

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

fn head(id: &str, clause: &str) -> Check {
    Check::new(id, Category::Stability, PLATES, clause)
}

impl Member<'_> {
    fn stiffener_places(&self) -> &[f64] {
        self.input.stiffeners.as_ref().map_or(&[], |(_, places)| places)
    }

    fn is_stiffened(&self, x: f64) -> bool {
        self.stiffener_places().iter().any(|place| (place - x).abs() < 1.0)
    }

    /// The panels between supports and stiffeners. One that lacks a stiffener at either end counts as endless.
    fn panels(&self) -> Vec<(Range<f64>, Panel)> {
        let layout = self.beam.layout();
        let mut cuts = Grid::new(layout.nodes.iter().chain(self.stiffener_places()).copied());
        cuts.0.dedup_by(|next, kept| *next - *kept < 1.0);
        let over_support = |x: f64| {
            self.input.support_stiffeners.is_some()
                && layout.supports().iter().any(|node| (layout.nodes[*node] - x).abs() < 1.0)
        };
        let posted = self.input.end_post.is_some() && layout.ends.contains(&Support::Pinned);
        let panel = |pair: &[f64]| {
            let bounded =
                pair.iter().all(|x| self.is_stiffened(*x) || over_support(*x)) && !self.stiffener_places().is_empty();
            (
                pair[0]..pair[1],
                Panel {
                    length: bounded.then(|| pair[1] - pair[0]),
                    rigid_end: posted && !layout.is_cantilever(layout.span_at(0.5 * (pair[0] + pair[1]))),
                },
            )
        };
        cuts.0.windows(2).map(panel).collect()
    }

    pub fn check_web(&self, sheet: &mut Sheet) -> Result<()> {
        let section = &self.zones[0].section;
        if section.webs() == 0 {
            return Ok(());
        }
        let (panels, mut slender) = (self.panels(), false);
        for (index, (range, panel)) in panels.iter().enumerate() {
            let mut scratch = sheet.scratch();
            self.enter(&mut scratch, section)?;
            if panel.is_slender(&mut scratch)? {
                slender = true;
                let place = if self.stiffener_places().is_empty() {
                    self.beam.span_place(index)
                } else {
                    Place::numbered("panel", index)
                };
                self.check_panel(sheet, range, panel, place)?;
            }
        }
        if let Some((_, longest)) = panels
            .iter()
            .max_by(|a, b| a.1.length.unwrap_or(f64::MAX).total_cmp(&b.1.length.unwrap_or(f64::MAX)))
            .filter(|_| !slender)
        {
            sheet.aside(|sheet| longest.is_slender(sheet))?;
        }
        if section.profile.throat().is_some() {
            let (mut scratch, widest) = (
                sheet.scratch(),
                self.zones
                    .iter()
                    .map(|zone| &zone.section)
                    .max_by(|a, b| a.properties.area.total_cmp(&b.properties.area))
                    .unwrap_or(section),
            );
            self.enter(&mut scratch, widest)?;
            let class =
                self.input.rules.class(classification::classify(&mut scratch, widest, &Acting::bending(0, 1.0))?);
            let factor = if self.input.plastic {
                0.3
            } else if class <= 2 || self.input.rules.effective_web {
                0.4
            } else {
                0.55
            };
            sheet.check(head("flange_induced_buckling", "8"), |sheet| {
                self.enter(sheet, widest).and_then(|()| shear_buckling::flange_induced(sheet, widest, factor))
            })?;
        }
        self.check_stiffeners(sheet, &panels)?;
        self.check_supports(sheet, &panels, slender)?;
        self.check_point_loads(sheet, &panels, slender)
    }

    fn check_panel(&self, sheet: &mut Sheet, range: &Range<f64>, panel: &Panel, place: Place) -> Result<()> {
        let (envelope, mut candidates) = (&self.beam.envelope, Vec::new());
        for combination in
            envelope.candidates(&envelope.combiner.ultimate_limits(), &[Effect::Shear, Effect::Moment], range.clone())
        {
            let [moment, shear] = [Effect::Moment, Effect::Shear]
                .map(|effect| envelope.model.grid.largest(&envelope.curve(effect, &combination), range.clone()).1);
            let acting = Acting { n: 0.0, moments: [moment, 0.0], shears: [shear, 0.0] };
            candidates.extend(self.within(range.clone()).map(|(_, section)| (combination.clone(), section, acting)));
        }
        sheet.governing(
            head("shear_buckling", "5").at(place.clone()),
            candidates,
            |it| self.beam.name(&it.0),
            |sheet, (_, section, acting)| {
                self.enter(sheet, section)?;
                shear_buckling::check(sheet, section, panel, acting)
            },
        )?;
        let scope = |section: &Section| {
            let mut scratch = sheet.scratch();
            self.enter(&mut scratch, section).map(|()| scratch)
        };
        let mut cuts = Vec::new();
        for cut in self.cuts(range.clone(), |section| Ok(0.5 * panel.web_resistance(&mut scope(section)?, section)?))? {
            if shear_buckling::interacts(&scope(cut.section)?, cut.section, panel, &cut.acting)? {
                cuts.push(cut);
            }
        }
        sheet.governing(
            head("shear_buckling_interaction", "7.1").at(place),
            cuts,
            |it| self.beam.name(&it.combination),
            |sheet, cut| {
                self.enter(sheet, cut.section)?;
                cut.print_place(sheet);
                shear_buckling::interaction(sheet, cut.section, panel, &cut.acting)
            },
        )
    }

    /// The point loads of each part within a range.
    fn forces_within(&self, range: Range<f64>) -> Vec<f64> {
        let force = |load: &Load| {
            if let Load::Point { at, force } = *load
                && range.contains(&at)
            {
                force
            } else {
                0.0
            }
        };
        self.beam.envelope.loads.iter().map(|loads| loads.iter().map(force).sum()).collect()
    }

    fn forces_at(&self, x: f64) -> Vec<f64> {
        self.forces_within(x - 1.0..x + 1.0)
    }

    /// The combinations that make a force, or the moment or a shear at its place, extreme.
    fn combinations_at(&self, x: f64, forces: &[f64]) -> Vec<Combination> {
        let (envelope, grid) = (&self.beam.envelope, &self.beam.envelope.model.grid);
        let effects = [
            forces.to_vec(),
            envelope.effects(Effect::Moment, grid.left_of(x)),
            envelope.effects(Effect::Shear, grid.left_of(x)),
            envelope.effects(Effect::Shear, grid.right_of(x)),
        ];
        let limits = envelope.combiner.ultimate_limits().into_iter();
        let each = limits.flat_map(|limit| {
            effects.iter().flat_map(move |it| {
                [1.0, -1.0].into_iter().flat_map(move |sense| envelope.combiner.extremes(limit, it, sense))
            })
        });
        Combination::distinct(each)
    }

    /// The larger moment and the larger shear of the two sides of a place.
    fn acting_at(&self, x: f64, combination: &Combination) -> Acting {
        let (envelope, grid) = (&self.beam.envelope, &self.beam.envelope.model.grid);
        let larger = |effect: Effect| {
            [grid.left_of(x), grid.right_of(x)]
                .map(|at| combination.apply(&envelope.effects(effect, at)))
                .into_iter()
                .fold(0.0, |a: f64, b| if b.abs() > a.abs() { b } else { a })
        };
        Acting { n: 0.0, moments: [larger(Effect::Moment), 0.0], shears: [larger(Effect::Shear), 0.0] }
    }

    fn sections_at(&self, x: f64) -> Vec<&Section> {
        self.within(x - 1.0..x + 1.0).map(|(_, section)| section).collect()
    }

    fn check_stiffeners(&self, sheet: &mut Sheet, panels: &[(Range<f64>, Panel)]) -> Result<()> {
        let Some((plate, places)) = &self.input.stiffeners else { return Ok(()) };
        for (index, x) in places.iter().enumerate() {
            let beside: Vec<&(Range<f64>, Panel)> =
                panels.iter().filter(|(range, _)| (range.start - 1.0..range.end + 1.0).contains(x)).collect();
            let lengths = || beside.iter().map(|(range, _)| range.end - range.start);
            let joined = Panel {
                length: beside.iter().map(|(_, panel)| panel.length).reduce(|a, b| Some(a?.max(b?))).flatten(),
                rigid_end: false,
            };
            let (forces, section) = (self.forces_at(*x), self.sections_at(*x)[0]);
            let head = head("stiffener", "9.3.3").at(Place::numbered("stiffener", index));
            sheet.governing(
                head,
                self.combinations_at(*x, &forces),
                |it| self.beam.name(it),
                |sheet, combination| {
                    // The greatest shear of the two panels stands in for that at h_w/2 from their ends.
                    let shear = self.beam.envelope.curve(Effect::Shear, combination);
                    let greatest = beside
                        .iter()
                        .map(|(range, _)| self.beam.envelope.model.grid.largest(&shear, range.clone()).1.abs())
                        .fold(0.0, f64::max);
                    let force = combination.apply(&forces).abs();
                    sheet.given("x # mechanics.x | geometry", Value::new(*x, "m"));
                    sheet.force("V_Ed", greatest);
                    if force > 0.0 {
                        sheet.force("F_Ed", force);
                    }
                    self.enter(sheet, section)?;
                    stiffeners::intermediate(
                        sheet,
                        section,
                        *plate,
                        &joined,
                        lengths().fold(f64::MAX, f64::min),
                        force > 0.0,
                    )
                },
            )?;
        }
        Ok(())
    }

    fn check_supports(&self, sheet: &mut Sheet, panels: &[(Range<f64>, Panel)], slender: bool) -> Result<()> {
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

    fn check_point_loads(&self, sheet: &mut Sheet, panels: &[(Range<f64>, Panel)], slender: bool) -> Result<()> {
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
