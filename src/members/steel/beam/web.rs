//! The web of a beam: its panels in shear, and its stiffeners.

use std::ops::Range;

use super::Member;
use crate::actions::Combination;
use crate::analysis::beam::{Load, Support};
use crate::analysis::envelope::Effect;
use crate::analysis::poly::Grid;
use crate::calc::{Sheet, Value};
use crate::codes::ec3::section::{Acting, Section};
use crate::codes::ec3::shear_buckling::{self, Panel};
use crate::codes::ec3::{PLATES, classification, stiffeners};
use crate::error::Result;
use crate::results::{Category, Check, Place};

pub fn head(id: &str, clause: &str) -> Check {
    Check::new(id, Category::Stability, PLATES, clause)
}

impl Member<'_> {
    fn stiffener_places(&self) -> &[f64] {
        self.input.stiffeners.as_ref().map_or(&[], |(_, places)| places)
    }

    pub(super) fn is_stiffened(&self, x: f64) -> bool {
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
    pub(super) fn forces_within(&self, range: Range<f64>) -> Vec<f64> {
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

    pub(super) fn forces_at(&self, x: f64) -> Vec<f64> {
        self.forces_within(x - 1.0..x + 1.0)
    }

    /// The combinations that make a force, or the moment or a shear at its place, extreme.
    pub(super) fn combinations_at(&self, x: f64, forces: &[f64]) -> Vec<Combination> {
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
    pub(super) fn acting_at(&self, x: f64, combination: &Combination) -> Acting {
        let (envelope, grid) = (&self.beam.envelope, &self.beam.envelope.model.grid);
        let larger = |effect: Effect| {
            [grid.left_of(x), grid.right_of(x)]
                .map(|at| combination.apply(&envelope.effects(effect, at)))
                .into_iter()
                .fold(0.0, |a: f64, b| if b.abs() > a.abs() { b } else { a })
        };
        Acting { n: 0.0, moments: [larger(Effect::Moment), 0.0], shears: [larger(Effect::Shear), 0.0] }
    }

    pub(super) fn sections_at(&self, x: f64) -> Vec<&Section> {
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
}
