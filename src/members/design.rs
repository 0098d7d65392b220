//! `auto`: the lightest choice that passes every check.

use super::Job;
use crate::calc::{Code, Sheet};
use crate::error::Result;
use crate::results::{Block, Category, Check, Status, Text, text};

/// The keys whose choices the report also names in words.
const NAMED: &[&str] = &["section", "bottom", "top", "bars", "stirrups", "thickness", "throat", "length", "rows"];

/// The checks that a trial fails, and how many it leaves undone. Nothing is recorded.
pub fn trial(sheet: &Sheet, work: impl FnOnce(&mut Sheet) -> Result<()>) -> Result<(Vec<Check>, usize)> {
    let mut trial = sheet.trial();
    work(&mut trial)?;
    let undone = Block::checks(&trial.blocks).filter(|check| check.status() == Status::Incomplete).count();
    let checks =
        trial.blocks.into_iter().filter_map(|block| if let Block::Check(check) = block { Some(*check) } else { None });
    // No size mends a support that lifts.
    Ok((checks.filter(|check| check.status() == Status::Fail && check.id != "uplift").collect(), undone))
}

pub fn failures(sheet: &Sheet, work: impl FnOnce(&mut Sheet) -> Result<()>) -> Result<Vec<Check>> {
    Ok(trial(sheet, work)?.0)
}

fn severity(failures: &[Check]) -> f64 {
    failures.iter().map(|check| check.severity().min(1e3)).sum()
}

/// The first of the candidates that passes, or else the one that fails least. The flag says which.
/// A candidate that a method refuses is passed over.
pub fn first_passing<T>(
    candidates: impl IntoIterator<Item = T>,
    mut trial: impl FnMut(&T) -> Result<Vec<Check>>,
) -> Result<(T, bool)> {
    let mut best: Result<(f64, T)> =
        Err(crate::error::Error::new("`auto` has nothing to choose from").hint("give the value instead"));
    for candidate in candidates {
        match trial(&candidate) {
            Ok(failures) if failures.is_empty() => return Ok((candidate, true)),
            Ok(failures) if best.as_ref().is_ok_and(|(least, _)| *least <= severity(&failures)) => {}
            Ok(failures) => best = Ok((severity(&failures), candidate)),
            Err(error) => best = best.or(Err(error)),
        }
    }
    best.map(|(_, candidate)| (candidate, false))
}

/// Chooses an index for each of several slots, whose `counts` candidates each run from light to heavy.
///
/// Every slot that `blame` names for a failing check takes its next candidate, until all checks pass. Then each slot
/// goes back to the lightest candidate with which they still do. The second value holds what still fails.
pub fn search(
    counts: &[usize],
    trial: impl Fn(&[usize]) -> Result<Vec<Check>>,
    blame: impl Fn(&Check) -> Vec<usize>,
) -> Result<(Vec<usize>, Vec<Check>)> {
    let mut choice = vec![0; counts.len()];
    let mut failures = trial(&choice)?;
    let mut best = (choice.clone(), failures.clone());
    while !failures.is_empty() {
        let mut next: Vec<usize> =
            failures.iter().flat_map(&blame).filter(|slot| choice[*slot] + 1 < counts[*slot]).collect();
        next.sort_unstable();
        next.dedup();
        if next.is_empty() {
            return Ok(best);
        }
        next.into_iter().for_each(|slot| choice[slot] += 1);
        failures = trial(&choice)?;
        if severity(&failures) < 0.99 * severity(&best.1) {
            best = (choice.clone(), failures.clone());
        }
    }
    loop {
        let before = choice.clone();
        for slot in 0..choice.len() {
            for lighter in 0..choice[slot] {
                let attempt = [&choice[..slot], &[lighter], &choice[slot + 1..]].concat();
                if trial(&attempt)?.is_empty() {
                    choice = attempt;
                    break;
                }
            }
        }
        if choice == before {
            return Ok((choice, Vec::new()));
        }
    }
}

/// Moves weight between the first two slots of a passing choice, whose candidates have these rising `weights`, and gives
/// the lightest pair that passes. Under an axial force each face of a section can stand in for the other.
pub fn trade(mut best: Vec<usize>, weights: &[f64], trial: impl Fn(&[usize]) -> Result<Vec<Check>>) -> Vec<usize> {
    /// A heavier candidate can fail where a lighter one passes, but not many in a row.
    const PATIENCE: usize = 4;
    for first in 0..weights.len() {
        let mut misses = 0;
        for second in (0..weights.len()).rev() {
            if misses < PATIENCE && weights[first] + weights[second] < weights[best[0]] + weights[best[1]] - 1e-6 {
                let attempt = [&[first, second], &best[2..]].concat();
                match trial(&attempt).is_ok_and(|failures| failures.is_empty()) {
                    true => (best, misses) = (attempt, 0),
                    false => misses += 1,
                }
            }
        }
    }
    best
}

/// Reports what was chosen. Where nothing passes, a failed check names what limits the design.
pub fn report(sheet: &mut Sheet, job: &Job, chosen: Vec<(&str, String)>, found: bool) -> Result<()> {
    if chosen.is_empty() {
        return Ok(());
    }
    sheet.heading("design");
    sheet.note(text!(if found { "design.found" } else { "design.nearest" }));
    let lines = chosen.iter().flat_map(|(key, value)| {
        let name = key.rsplit('.').next().filter(|it| NAMED.contains(it)).map(|it| text!(format!("design.{it}")));
        [Text::LineBreak, Text::join(name.into_iter().chain([Text::Verbatim(format!("{key}: {value}"))]), " – ")]
    });
    sheet.push(Block::Paragraph(Text::Sequence(lines.skip(1).collect())));
    job.links.borrow_mut().chosen.extend(chosen.into_iter().map(|(key, value)| (key.to_owned(), value)));
    if found {
        return Ok(());
    }
    let failing = Block::checks(&sheet.blocks).filter(|check| check.status() == Status::Fail);
    let titles: indexmap::IndexMap<&str, Text> =
        failing.map(|check| (check.id.as_str(), check.title.clone())).collect();
    let reason = text!("design.limited_by", Text::join(titles.into_values(), "; "));
    sheet.check(Check { clause: None, ..Check::new("design", Category::Strength, Code::NONE, "") }, |sheet| {
        sheet.fail(reason)
    })
}

/// Whether a comparison with this name on either side fails.
pub fn fails_on(check: &Check, name: &str) -> bool {
    check.comparisons().any(|it| !it.holds && (it.left.expr.uses(name) || it.right.expr.uses(name)))
}
