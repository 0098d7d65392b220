//! Cells that could print something other than what was meant. Their values are in `tests/cases`.

use crate::support::{Folder, holds};

/// A project of one `calc` cell, whose lines are parted by ` ;; `.
fn sheet(head: &str, lines: &str) -> Folder {
    let lines: String = lines.split(" ;; ").map(|line| format!("          {line}\n")).collect();
    Folder::with(&format!("{head}\nmembers:\n  - id: S\n    type: sheet\n    cells:\n      - calc: |\n{lines}"))
}

/// Typst's maths without its quotes and narrow spaces.
fn maths(folder: &Folder) -> String {
    folder.typst("p.yaml", &[]).replace('"', "").replace(" dot ", "·")
}

#[test]
fn brackets_signs_units_and_typed_numbers_print_as_they_are_meant() {
    for (lines, printed) in [
        ("h = 300 ;; t = 10 ;; r = 15 ;; c = h - 2*(t + r)", "h - 2·(t + r) = 300 - 2·(10 + 15) = 250"),
        ("a = 4 ;; b = 8 ;; c = 1/2*(a + b)", "frac(1, 2)·(a + b) = frac(1, 2)·(4 + 8) = 6"),
        ("x = -4 ;; y = x^2", "= (-4)^(2) = 16"),
        ("x = -4 ;; y = -x^2", "= -(-4)^(2) = -16"),
        ("x = -4 ;; y = 5 - x", "= 5 - (-4) = 9"),
        ("d = 20 mm ;; A = d^2", "= (20 mm)^(2) = 400 mm^(2)"),
        ("q = 10 kN/m² ;; L = 4 m ;; M = q*L^2/8 -> kNm/m", "= 20 kNm/m"),
        ("M = 12 kN * 2.5 m", "12 kN·2,5 m = 30 kNm"),
        ("f = 30 MPa ;; g = (0.30 * f[MPa]^(2/3)) MPa", r"(0,30·30^(2\/3)) MPa = 2,896 MPa"),
        ("e = 50 MPa / 200 GPa", "= 0,00025"),
        ("k = 1.8 ;; v = 0.035 * k^1.5", "0,035·k^(1,5) = 0,035·1,8^(1,5)"),
        ("erő = 2 kN ;; σ = erő / 100 mm2", "σ = frac(word(erő), 100 mm^(2)) = frac(2 kN, 100 mm^(2)) = 20 MPa"),
        ("a = 4 ;; z = if(a > 3; 1 m; 2 m)", "z = 1 m $, none, conditions: ($ a = 4 > 3 $"),
    ] {
        holds(&maths(&sheet("", lines)), &[printed]);
    }
}

#[test]
fn bare_numbers_multiply_out() {
    let lines = "W = 500 cm³ ;; f_y = 235 MPa ;; M = W * f_y -> kNm";
    holds(&maths(&sheet("substitution: numbers", lines)), &["= 500·10^(3)·235 Nmm = 117,5 kNm"]);
    holds(&maths(&sheet("substitution: numbers\nunits: kN-cm", lines)), &["= 500·23,5 kNcm = 117,5 kNm"]);
}

#[test]
fn a_narrow_failure_shows_the_digits_that_make_it_one() {
    let folder = Folder::with("members: [{id: S, type: sheet, cells: [{check: 100.004 kN <= 100 kN}]}]");
    holds(&maths(&folder), &["100,004 kN > 100 kN $, 1,00004, fail, Nem felel meg"]);
    folder.run(&["check", "p.yaml"]).exits(1).says("1.00004");
}

#[test]
fn a_product_in_a_text_keeps_its_signs() {
    for text in ["2*3*4 holes", "For $5 each, 2*3*4 holes"] {
        let folder = Folder::with(&format!("members: [{{id: S, type: sheet, cells: [{{text: '{text}'}}]}}]"));
        holds(&folder.typst("p.yaml", &[]), &[text]);
    }
}

#[test]
fn a_damaged_picture_is_reported_at_its_line() {
    for head in ["project: {office: {logo: cut.svg}}", "project: {description: [{image: cut.svg}]}"] {
        let folder = sheet(head, "x = 1");
        folder.write("cut.svg", r#"<svg xmlns="http://www.w3.org/2000/svg"><re"#);
        folder.run(&["build", "p.yaml"]).exits(2).says("p.yaml:1:");
    }
}

#[test]
fn a_column_with_text_does_not_inherit_the_totals_of_an_earlier_table() {
    let folder = Folder::with(
        "members:
  - id: S
    type: sheet
    cells:
      - table: {columns: [t], rows: [[1 m]]}
      - table: {columns: [t], rows: [[none], [9 m]]}
      - check: t.max <= 2 m",
    );
    folder.run(&["check", "p.yaml"]).exits(2).says("p.yaml:7:");
}
