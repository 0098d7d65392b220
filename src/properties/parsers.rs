//! No input may panic a parser, or bring a number that is not finite into the results.

use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::sample::Index;

use super::{calculated, seeded};
use crate::calc::{parse, size_of};
use crate::catalog::bolts::Bolt;
use crate::catalog::concrete::{Concrete, Rebar};
use crate::catalog::profiles;
use crate::input::table::Table;
use crate::input::{designation, front};
use crate::results::json::Document;

const PIECES: &[&str] = &[
    "0", "1", "4", "20", "300", "1e308", "1e-308", "1,5", "1.250", "-", "−", "+", "*", "/", "^", "(", ")", "[", "]",
    ";", ",", ".", " ", "\u{a0}", "\n", "\t", "\"", "=", "<", "->", "#", "|", "m", "kN", "m2", "²", "%", "°", "x", "×",
    "Ø", "é", "γ_", "min(", "if(", "sqrt(", "IPE", "HE", "L", "2L", "SHS", "CHS", "M", "8.8", "C", "B", "2026. ",
    "december",
];

const VALUES: &[&str] = &[
    "0",
    "-1",
    "0 mm",
    "-5 m",
    "1e-9 mm",
    "1e15 m",
    "1e300 kN/m",
    "-1e9 kN/m",
    "auto",
    "[]",
    "{}",
    "~",
    "[1 m, 2 m]",
    "[[1]]",
    "*x",
    "99999Ø40",
    "1Ø0",
    "Ø8/0",
    "G1.R_1",
    "0/0",
    "\"\"",
];

fn soup() -> impl Strategy<Value = String> {
    prop::collection::vec(prop::sample::select(PIECES), 0..14).prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn formulas_and_quantities_are_read_or_refused(text in soup()) {
        _ = (parse::line(&format!("x = {text}")), parse::line(&text), parse::conditions(&text));
        if let Some(size) = parse::formula(&text).ok().and_then(|(expr, _)| size_of(&expr)) {
            prop_assert!(size.is_finite());
        }
    }

    #[test]
    fn designations_are_read_or_refused(text in soup()) {
        _ = (Bolt::parse(&text), Concrete::parse(&text), Rebar::parse(&text), front::date(&text));
        let bars = designation::layers(&text).into_iter().flatten().flatten().map(|bars| bars.area());
        let spacing = designation::spaced(&text).map(|it| it.spacing);
        let plate = designation::plate(&text).map(|(width, thickness)| width * thickness);
        let area = profiles::lookup(&text).map(|(_, profile)| profile.properties().area);
        prop_assert!(bars.chain(spacing).chain(plate).chain(area).all(|size| size > 0.0 && size.is_finite()));
    }

    #[test]
    fn tables_are_read_or_refused(text in soup(), more in soup()) {
        if let Ok(table) = Table::of_bytes(format!("{text}\n{more}").as_bytes(), "t.csv", None, 1 << 20) {
            let cells = table.rows.iter().enumerate().flat_map(|(row, cells)| (0..cells.len()).map(move |it| (row, it)));
            prop_assert!(cells.filter_map(|(row, column)| table.number(row, column)).all(f64::is_finite));
        }
    }
}

/// Each member of the test cases as a small project of its own, which gives every type its turn.
static SEEDS: LazyLock<Vec<String>> = LazyLock::new(|| {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cases")).unwrap();
    let mut seeds = Vec::new();
    for text in folder.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap().replace('\r', "")) {
        for (head, members) in text.split("\n---\n").filter_map(|project| project.split_once("members:\n  - ")) {
            seeds.extend(members.split("\n  - ").map(|member| format!("{head}members:\n  - {member}")));
        }
    }
    // `auto` is slow, and runs the same code.
    seeds.retain(|seed| !seed.contains("auto"));
    seeds.sort();
    seeds
});

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn a_damaged_project_is_calculated_or_refused(
        (seed, line, word) in any::<(Index, Index, Index)>(),
        damage in 0..8u8,
        value in prop_oneof![prop::sample::select(VALUES).prop_map(String::from), soup()],
    ) {
        let mut lines: Vec<String> = seed.get(&SEEDS).lines().map(String::from).collect();
        lines.retain(|line| !line.trim_start().starts_with('#') && !line.is_empty());
        let at = line.index(lines.len());
        let old = lines[at].clone();
        let starts: Vec<usize> = old.match_indices(": ").map(|(start, _)| start + 2).chain([old.len()]).collect();
        let start = *word.get(&starts[..(starts.len() - 1).max(1)]);
        lines[at] = match damage {
            0 => String::new(),
            1 => format!("{old}\n{old}"),
            2 => old.chars().take(word.index(old.len())).collect(),
            _ => format!("{}{value}{}", &old[..start], old[start..].trim_start_matches(|c| !",}".contains(c))),
        };
        match calculated(lines.join("\n")) {
            Ok(calculation) => prop_assert!(!Document::of(&calculation, true).to_json().contains("\"value\": null")),
            Err(error) => prop_assert!(!error.to_string().trim().is_empty()),
        }
    }
}
