//! The rows of a table of forces, without its titles, repeated heads and other members.

use std::sync::Arc;

use super::layout::{Force, Layout, parse_unit};
use crate::error::{Error, Result};
use crate::input::Field;
use crate::input::table::Table;
use crate::members::forces::given::COMPONENTS;
use crate::members::forces::{Component, Effects};

/// A row of the table.
#[derive(Clone)]
pub struct Line {
    pub row: usize,
    pub member: Arc<str>,
    pub label: Arc<str>,
    pub place: Arc<str>,
    pub effects: Effects,
}

pub fn lines(field: Field, table: &Table, layout: &Layout, accepted: &[&str]) -> Result<Vec<Line>> {
    let wanted = field.optional("member", |list| list.each(Field::string))?;
    let (mut lines, mut faults, mut members) = (Vec::new(), Vec::new(), indexmap::IndexSet::<Arc<str>>::new());
    let above = layout
        .head
        .checked_sub(1)
        .map(|row| table.rows[row].iter().filter(|cell| !cell.text.is_empty()).collect::<Vec<_>>());
    let title = above.filter(|cells| cells.len() == 1 && layout.member.is_none()).map_or("", |cells| &cells[0].text);
    let (mut member, mut label): (Arc<str>, Arc<str>) = (title.into(), "".into());
    let mut seen = std::collections::HashSet::new();
    for row in layout.head + 1..table.rows.len() {
        let (cell, filled) = (
            |force: &Force| table.text(row, force.column),
            table.rows[row].iter().filter(|cell| !cell.text.is_empty()),
        );
        let repeats = |model: usize| {
            layout
                .forces
                .iter()
                .all(|it| cell(it) == table.text(model, it.column) && table.number(row, it.column).is_none())
        };
        let alone = filled.clone().next().filter(|_| {
            filled.clone().count() == 1
                && layout.forces.iter().all(|it| {
                    cell(it).is_empty()
                        || it.column == 0
                            && layout.forces.len() > 1
                            && !cell(it).starts_with(|c: char| c.is_ascii_digit() || "+-−".contains(c))
                })
        });
        // A row with one text is a title, which names the member of the rows below it where no column does.
        member = alone
            .filter(|_| layout.member.is_none_or(|column| !table.text(row, column).is_empty()))
            .map_or(member, |title| (*title.text).into());
        let is_units =
            layout.forces.iter().all(|it| parse_unit(cell(it)).is_some_and(|unit| unit.size() == it.scale.abs()));
        if alone.is_some()
            || repeats(layout.head)
            || is_units
            || layout.forces.iter().all(|it| cell(it).is_empty())
                && layout.label.is_none_or(|column| {
                    table.text(row, column).is_empty()
                        || layout.place.is_some_and(|column| table.text(row, column).is_empty())
                })
        {
            continue;
        }
        let next = |column: Option<usize>, last: &Arc<str>| {
            column
                .map(|column| table.text(row, column))
                .filter(|text| !text.is_empty() && *text != &**last)
                .map_or(last.clone(), Arc::from)
        };
        // A design row without a name must not take over the limit state of the one above.
        (member, label) =
            (next(layout.member, &member), next(layout.label, &if layout.is_design { "".into() } else { label }));
        table.ensure_within(layout.head, row)?;
        members.insert(member.clone());
        // The extremes that some programs add repeat rows, which must not count twice in a combination.
        let is_extreme = !layout.is_design
            && table.rows[row].iter().any(|cell| {
                ["min", "max", "ext"].iter().any(|word| cell.text.trim_end_matches('.').eq_ignore_ascii_case(word))
            });
        if wanted.as_ref().is_some_and(|ids| !ids.iter().any(|id| id.eq_ignore_ascii_case(&member))) {
            continue;
        }
        let mut effects = Effects::default();
        for force in &layout.forces {
            match table.number(row, force.column).map(|number| number * force.scale).filter(|size| size.abs() < 1e20) {
                Some(size) if size != 0.0 && !accepted.contains(&force.key) => {
                    return Err(table
                        .error(row, force.column, &format!("this type of member does not take `{}`", force.key))
                        .hint(format!("if it can be neglected, write `columns: {{{}: none}}`", force.key)));
                }
                Some(size) => COMPONENTS
                    .iter()
                    .filter(|(key, _)| *key == force.key)
                    .flat_map(|(_, all)| all.iter())
                    .for_each(|it: &Component| effects = effects.with(*it, size + 0.0)),
                None if faults.len() < 20 => faults.push(
                    table
                        .error(
                            row,
                            force.column,
                            &format!("`{}` is no number, or can be read in two ways", cell(force)),
                        )
                        .hint("write one number in every cell of a force"),
                ),
                None => {}
            }
        }
        let place = layout.place.map_or(String::new(), |column| {
            table.number(row, column).map_or(table.text(row, column).into(), |x| x.to_string())
        });
        if !layout.is_design
            && !seen.insert((member.clone(), label.clone(), place.clone(), effects.0.map(f64::to_bits)))
            && is_extreme
        {
            continue;
        }
        lines.push(Line { row, member: member.clone(), label: label.clone(), place: place.into(), effects });
    }
    faults.into_iter().reduce(Error::and).map_or(Ok(()), Err)?;
    match wanted.iter().flatten().find(|id| !members.iter().any(|own| own.eq_ignore_ascii_case(id))) {
        Some(id) => Err(field
            .need("member")?
            .error(format!("`{}` has no member `{id}`", table.name))
            .suggest(id, members.iter().map(|it| &**it))),
        None if lines.is_empty() => {
            Err(field.error(format!("`{}` has no rows of forces", table.name)).hint("is it the right file?"))
        }
        None => Ok(lines),
    }
}
