//! The computed properties against the manufacturers' tables. Each table names its origin.

use super::{Properties, family, lookup};
use crate::catalog::data;

const I_SECTIONS: &str = include_str!("../../../tests/fixtures/profiles/i-sections.csv");
const OTHERS: &str = include_str!("../../../tests/fixtures/profiles/others.csv");

/// In powers of cm.
fn computed(it: &Properties, symbol: &str) -> f64 {
    match symbol {
        "A" => it.area / 1e2,
        "I_y" => it.inertia[0] / 1e4,
        "I_z" => it.inertia[1] / 1e4,
        "I_v" => it.principal[1] / 1e4,
        "W_el_y" => it.elastic[0] / 1e3,
        "W_pl_y" => it.plastic[0] / 1e3,
        "W_pl_z" => it.plastic[1] / 1e3,
        "I_t" => it.torsion / 1e4,
        "I_w" => it.warping / 1e6,
        _ => panic!("no column {symbol}"),
    }
}

/// The tables round to three digits. docs/steel-members.md lists the wider departures.
fn tolerance(name: &str, symbol: &str) -> f64 {
    match symbol {
        "I_w" if name.starts_with("UP") => 0.13,
        "I_t" if name.starts_with("HEAA") || name == "IPE 80" => 0.08,
        "I_w" if name == "IPE 80" => 0.02,
        _ if name.starts_with("UPN") => 0.025,
        _ => 0.006,
    }
}

/// Asserts every value of a table whose first `naming` columns give the designation. Returns the designations.
fn hold(table: &'static str, naming: usize) -> Vec<String> {
    let heads: Vec<&str> = table.lines().find(|line| !line.starts_with('#')).unwrap().split(',').collect();
    let (mut names, mut faults) = (Vec::new(), Vec::new());
    for row in data::rows(table) {
        let (name, profile) = lookup(&row[..naming].join(" ")).unwrap();
        let properties = profile.properties();
        for (symbol, cell) in heads.iter().zip(&row).skip(naming).filter(|(_, cell)| !cell.is_empty()) {
            let deviation = computed(&properties, symbol) / data::number(cell) - 1.0;
            if deviation.is_nan() || deviation.abs() > tolerance(&name, symbol) {
                faults.push(format!("{name} {symbol}: {:+.2} % from {cell}", 100.0 * deviation));
            }
        }
        names.push(name);
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    names
}

#[test]
fn every_rolled_i_section_has_its_catalogue_values() {
    assert_eq!(
        hold(I_SECTIONS, 2).len(),
        ["IPE", "HEA", "HEB", "HEM", "HEAA"].map(|it| family(it).len()).iter().sum::<usize>()
    );
}

#[test]
fn channels_angles_and_tubes_have_their_catalogue_values() {
    assert_eq!(hold(OTHERS, 1).len(), 41);
}
