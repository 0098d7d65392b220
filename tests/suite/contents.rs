//! The parts, figures and tables that a report must have.

use rayon::prelude::*;

use crate::support::{Folder, files_under, holds, repository};

fn english(folder: &Folder) -> String {
    folder.typst("project.yaml", &["--lang", "en"])
}

#[test]
fn the_parts_of_a_report_stand_in_their_order() {
    let folder = Folder::shipped("starter");
    let front = "\nparameters: {gamma_c: 1.45}\nproject:\n  description: Two storeys.\n  drawings: [{number: S-1, title: Plan}]\n";
    let text = english(folder.edit("project.yaml", "\nproject:", front));
    let parts = [
        "Structural calculation",
        "Signature sheet",
        "T 01-00000",
        "Contents",
        "List of drawings",
        "S-1",
        "Designer's declaration",
        "Summary of results",
        "Two storeys.",
        "Applied standards",
        "National parameters",
        "1.45",
        "member-0",
    ];
    parts.into_iter().fold(text.as_str(), |rest, part| rest.split_once(part).unwrap_or_else(|| panic!("{part}")).1);
}

#[test]
fn a_simple_span_prints_its_hand_formula() {
    let results = Folder::shipped("starter").results("project.yaml");
    let steps = results["members"][0]["steps"].as_array().unwrap();
    assert_eq!(steps.iter().find(|step| step["name"] == "M_Ed_max").unwrap()["formula"], "p_Ed * L^2 / 8");
}

#[test]
fn each_member_type_shows_its_figures_and_tables() {
    let expected: &[(&str, &[&str])] = &[
        ("concrete-sections", &["in state I,", "in state II,", "in state III,", "Interaction diagram with"]),
        (
            "beam-homework",
            &["shifted moment envelope", "shear envelope and the resistance", "elevation", "Bar schedule"],
        ),
        ("punching", &["control perimeters", "Resistances by each code", "Upper limit of the punching resistance"]),
        ("office-building", &["which member rests on which"]),
        ("portal-frame", &["The frame;", "Envelope of", "deflected shape", "proof of equilibrium"]),
        ("steel-members", &["the white parts do not work", "the original axis is dashed"]),
        ("bolted-joints", &["The joint", "Resistance of the components", "governs"]),
        ("roof-beam", &["The prestress along the beam", "Concrete stresses of the", "Magnel diagram, with"]),
        ("post-tensioned-beam", &["equivalent loads, positive", "secondary moments", "order of stressing"]),
    ];
    expected.par_iter().for_each(|(name, parts)| holds(&english(&Folder::shipped(name)), parts));
}

/// An independent computation of K5: pure tension, pure bending, the balanced point and pure compression.
#[test]
fn the_six_point_curve_has_its_points() {
    let text = english(&Folder::shipped("concrete-sections"));
    let table = text.split_once("Points of the simplified interaction diagram").unwrap().1;
    holds(table.split_once("\n)").unwrap().0, &["819.5", "134.2", "1057", "247", "3154"]);
}

#[test]
fn a_joint_is_drawn_with_its_sizes() {
    let folder = Folder::with(
        "members: [{id: J, type: bolted-splice, steel: S235, plate: 190x12, bolts: M20 8.8, \
         layout: {rows: 2, lines: 2, e_1: 47 mm, p_1: 73 mm, p_2: 104 mm}, forces: [{name: U, N: 9 kN}]}]",
    );
    folder.typst("p.yaml", &[]);
    let figure = std::fs::read_to_string(&files_under(&folder.path("r-statika-figures"))[0]).unwrap();
    holds(&figure.replace('\n', ""), &[">47<", ">73<", ">104<", ">43<", "M20"]);
}

#[test]
fn the_magnel_diagram_says_where_the_prestress_lies() {
    let cases = std::fs::read_to_string(repository("tests/cases/prestress.yaml")).unwrap().replace('\r', "");
    let printed = |case: &str| Folder::with(case).typst("p.yaml", &["--lang", "en"]);
    let text: String = cases.split("\n---\n").filter(|case| case.contains("magnel_region")).map(printed).collect();
    holds(&text, &["region is empty"]);
    holds(&english(&Folder::shipped("roof-beam")), &["lies in the feasible region"]);
    holds(&english(&Folder::shipped("post-tensioned-beam")), &["lies outside the region"]);
}

#[test]
fn what_auto_chose_can_be_pasted_into_the_file() {
    let project = "load_cases: [{id: G, type: permanent}]\nmembers:\n  - id: G1\n    type: rc-beam\n    spans: [5 m, 6 m]\n    \
        section: {b: 300 mm, h: 500 mm}\n    concrete: C25/30\n    rebar: B500B\n    cover: 25 mm\n    \
        loads: [{case: G, line: 20 kN/m}]\n    bottom: auto\n    top: auto\n    stirrups: auto\n";
    let folder = Folder::with(project);
    let designed = folder.results("p.yaml")["members"][0].take();
    for (key, value) in designed["chosen"].as_object().unwrap() {
        folder.edit("p.yaml", &format!("{key}: auto"), &format!("{key}: {}", value.as_str().unwrap()));
    }
    assert!(!folder.read("p.yaml").contains("auto"));
    let pasted = &folder.results("p.yaml")["members"][0];
    assert_eq!((&pasted["status"], &pasted["utilisation"]), (&"pass".into(), &designed["utilisation"]));
}
