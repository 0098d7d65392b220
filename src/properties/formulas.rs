//! What is printed must give the same when it is read again. The test's own arithmetic is the reference.

use proptest::prelude::*;
use rayon::prelude::*;

use super::{calculated, seeded};
use crate::calc::{parse, size_of};
use crate::results::json::Document;

/// Variables with their sizes in N and mm. Two lengths lie close together, so that their difference needs digits.
const LENGTHS: [(&str, f64); 4] = [("a", 1234.5678), ("b", 1234.4321), ("c", -87.654321), ("d", 0.0456789)];
const DEFINITIONS: &str = "a = 1.2345678 m * 1, b = 123.44321 cm * 1, c = -87.654321 mm * 1, d = 0.0456789 mm * 1";

/// A formula without a dimension, bracketed throughout, with its value.
fn formula() -> impl Strategy<Value = (String, f64)> {
    let length = || prop::sample::select(&LENGTHS[..]);
    let leaf = prop_oneof![
        (-40..40).prop_map(|it| (format!("({})", f64::from(it) / 4.0), f64::from(it) / 4.0)),
        (length(), length()).prop_map(|(x, y)| (format!("({} / {})", x.0, y.0), x.1 / y.1)),
        (length(), length()).prop_map(|(x, y)| (format!("(({} - {}) / 3 cm)", x.0, y.0), (x.1 - y.1) / 30.0)),
        length().prop_map(|x| (format!("{}[m]", x.0), x.1 / 1000.0)),
    ];
    leaf.prop_recursive(4, 24, 2, |inner| {
        (0..11, inner.clone(), inner).prop_map(|(kind, (x, u), (y, v))| match kind {
            0 => (format!("({x} + {y})"), u + v),
            1 | 2 => (format!("({x} - {y})"), u - v),
            3 => (format!("({x} * {y})"), u * v),
            4 | 5 if v.abs() > 1e-6 => (format!("({x} / {y})"), u / v),
            6 => (format!("(-{x})"), -u),
            7 => (format!("({x}^2)"), u * u),
            8 => (format!("sqrt(abs({x}))"), u.abs().sqrt()),
            9 => (format!("if({x} < 0.37; {y}; {x})"), if u < 0.37 { v } else { u }),
            _ => (format!("min({x}; {y})"), u.min(v)),
        })
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_printed_substitution_gives_the_printed_result((text, value) in formula()) {
        prop_assume!((1e-6..1e12).contains(&value.abs()));
        let lines = format!("{}\\nx = {text}", DEFINITIONS.replace(", ", "\\n"));
        let calculation = calculated(format!("members: [{{id: S, type: sheet, cells: [{{calc: \"{lines}\"}}]}}]")).unwrap();
        let results: serde_json::Value = serde_json::from_str(&Document::of(&calculation, true).to_json()).unwrap();
        let step = &results["members"][0]["steps"][4];
        prop_assert!((step["value"].as_f64().unwrap() / value - 1.0).abs() < 1e-6, "{step}");
        if let Some(substitution) = step["substitution"].as_str() {
            let read = |text: &str| size_of(&parse::formula(text).unwrap().0).unwrap();
            prop_assert!((read(substitution) / read(step["printed"].as_str().unwrap()) - 1.0).abs() < 0.005, "{step}");
        }
    }

    #[test]
    fn a_printed_formula_reads_back_as_itself((text, _) in formula()) {
        let printed = parse::formula(&text).unwrap().0.to_string();
        prop_assert_eq!(parse::formula(&printed).unwrap().0.to_string(), printed);
    }
}

#[test]
fn every_substitution_of_the_shipped_projects_gives_its_printed_result() {
    let folders = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/projects")).unwrap();
    let counts = folders.par_bridge().map(|folder| {
        let path = folder.unwrap().path().join("project.yaml");
        let results = crate::Project::load(&path).unwrap().calculate().unwrap().to_json();
        let results: serde_json::Value = serde_json::from_str(&results).unwrap();
        let list = |value: &serde_json::Value| value.as_array().cloned().unwrap_or_default();
        let owners = list(&results["members"]).into_iter().flat_map(|it| list(&it["checks"]).into_iter().chain([it]));
        let worked = owners.flat_map(|it| list(&it["steps"])).filter(|step| step["substitution"].is_string());
        worked.fold(0, |count, step| {
            let read = |text: &str| size_of(&parse::formula(text).unwrap().0).unwrap_or_else(|| panic!("{step}"));
            let unit = Some(step["unit"].as_str().unwrap()).filter(|it| !it.is_empty()).map_or(1.0, |it| {
                match it.strip_prefix("1/") {
                    Some(divisor) => 1.0 / read(&format!("1 {divisor}")),
                    None => read(&format!("1 {it}")),
                }
            });
            let (again, printed) =
                (read(step["substitution"].as_str().unwrap()) / unit, read(step["printed"].as_str().unwrap()));
            assert!((again - printed).abs() <= 0.005 * printed.abs() + 1e-9, "{again} in {}: {step}", path.display());
            count + 1
        })
    });
    assert!(counts.sum::<usize>() > 3000);
}
