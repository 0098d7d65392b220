//! Files as people save them, doubtful values, and reports that cannot be written.

use serde_json::Value;

use crate::expectation::find;
use crate::support::{Folder, Run};

const SHEET: &str = "\
variables:
  erő: -1250.5 kN
members:
  - id: Őr
    type: sheet
    cells:
      - calc: |
          M = erő * 2 m  # Nyomaték a tetőn
";

const BEAM: &str = "\
load_cases:
  - {id: G, type: permanent}
  - {id: Q, type: imposed, category: B, psi: [0.7, 0.5, 0.3]}
members:
  - id: G1
    type: rc-beam
    spans: [4.5 m]
    section: {b: 300 mm, h: 700 mm}
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    bottom: 4Ø16
    stirrups: Ø8/200
    loads: [{case: G, line: 2.5 kN/m}, {case: Q, line: 3 kN/m}]
";

const COLUMN: &str = "\
members:
  - id: O1
    type: rc-column
    section: {b: 300 mm, h: 300 mm}
    concrete: C30/37
    rebar: B500B
    cover: 25 mm
    bars: 4Ø20
    stirrups: Ø8/200
    length: 3 m
    buckling_length: 3 m
    forces: [{name: ULS, N: 100 kN}]
";

fn check(project: impl AsRef<[u8]>) -> Run {
    Folder::new().write("p.yaml", project).run(&["check", "p.yaml", "--json"])
}

#[track_caller]
fn expect(results: &Value, path: &str, expected: &str) {
    let found = find(results, path);
    assert!(found.agrees(expected, 1e-9), "{path}: expected {expected}, found {}", found.describe());
}

#[track_caller]
fn edited(text: &str, edits: &[(&str, &str)]) -> String {
    edits.iter().fold(text.to_owned(), |text, (old, new)| {
        assert!(text.contains(old), "no `{old}`");
        text.replace(old, new)
    })
}

/// A text in each of the forms that editors save it in.
fn saved_forms(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let (marked, windows) = (format!("\u{feff}{text}"), text.replace('\n', "\r\n"));
    vec![
        ("UTF-8 with a BOM", marked.clone().into()),
        ("UTF-16 LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16 BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16 without a BOM", utf16(text, u16::to_le_bytes)),
        ("Windows-1250", encoding_rs::WINDOWS_1250.encode(&windows).0.into()),
        ("CR LF", windows.into()),
        ("CR", text.replace('\n', "\r").into()),
        ("no last line ending", text.trim_end().into()),
        ("decomposed accents", text.replace('ő', "o\u{30b}").replace('Ő', "O\u{30b}").into()),
        ("no-break spaces", text.replace(' ', "\u{a0}").into()),
        ("tabs", text.replace("  ", "\t").into()),
    ]
}

/// Saves one file in each form, and asserts that the command prints what it did for the clean one.
#[track_caller]
pub fn reads_every_form(folder: &Folder, file: &str, arguments: &[&str]) -> Run {
    let clean = folder.run(arguments).exits(0);
    for (form, bytes) in saved_forms(&folder.read(file)) {
        let run = folder.write(file, bytes).run(arguments);
        assert_eq!((run.code, &run.out), (0, &clean.out), "{form}: {}", run.err);
    }
    clean
}

#[test]
fn a_project_is_read_in_every_saved_form() {
    let run = reads_every_form(&Folder::with(SHEET), "p.yaml", &["check", "p.yaml", "--json"]);
    expect(&run.json(), "Őr M", "-2501 kNm");
}

#[test]
fn an_included_file_is_read_in_every_saved_form() {
    let folder = Folder::with("include: [tető.yaml]");
    let run = reads_every_form(folder.write("tető.yaml", SHEET), "tető.yaml", &["check", "p.yaml", "--json"]);
    expect(&run.json(), "Őr M", "-2501 kNm");
}

#[test]
fn a_sheet_file_is_read_in_every_saved_form() {
    let folder = Folder::with("members: [{id: S, type: sheet, cells: [{use: s.yaml, with: {erő: 3 kN}}]}]");
    folder.write("s.yaml", "inputs:\n  erő:\ncells:\n  - calc: M = erő * 2 m\n");
    expect(&reads_every_form(&folder, "s.yaml", &["check", "p.yaml", "--json"]).json(), "S M", "6 kNm");
}

#[test]
fn results_are_read_as_powershell_redirects_them() {
    let folder = Folder::with(SHEET);
    let json = format!("\u{feff}{}", check(SHEET).out.replace('\n', "\r\n"));
    folder.write("r.json", json.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>());
    folder.run(&["diff", "r.json", "p.yaml"]).exits(0);
}

#[test]
fn damaged_results_are_not_taken_for_a_project() {
    let folder = Folder::with(SHEET);
    folder.write("r.json", check(SHEET).out.trim_end().trim_end_matches('}'));
    folder.run(&["diff", "r.json", "p.yaml"]).exits(2).says("holds no results");
}

#[test]
fn a_damaged_byte_is_refused_with_its_line() {
    check([SHEET.as_bytes(), b"# \xff\n"].concat()).exits(2).says("p.yaml:9").says("encoding is damaged");
}

#[test]
fn signs_spaces_and_quotes_from_a_word_processor_are_read() {
    for force in ["−1250,5 kN", "–1250,5 kN", "-1\u{a0}250,5\u{202f}kN", "„-1250,5 kN”", "“-1250.5 kN”"] {
        expect(&check(edited(SHEET, &[("-1250.5 kN", force)])).json(), "Őr M", "-2501 kNm");
    }
}

#[test]
fn a_number_with_two_marks_is_refused() {
    for force in ["1.250,5 kN", "1,250.5 kN"] {
        check(edited(SHEET, &[("-1250.5 kN", force)])).exits(2).says("p.yaml:2");
    }
}

#[test]
fn decimal_commas_do_not_split_lists_and_mappings() {
    let commas = edited(BEAM, &[("[0.7, 0.5, 0.3]", "[0,7, 0,5, 0,3]"), ("4.5 m", "4,5 m"), ("2.5 kN", "2,5 kN")]);
    assert_eq!(check(commas).json(), check(BEAM).json());
}

#[test]
fn a_list_without_spaces_is_refused_with_its_cause() {
    check(edited(BEAM, &[("[0.7, 0.5, 0.3]", "[0.7,0.5,0.3]")])).exits(2).says("space after each comma");
}

#[test]
fn letter_case_does_not_matter_in_designations_and_choices() {
    let edits =
        [("rc-beam", "RC-Beam"), ("permanent", "PERMANENT"), ("y: B", "y: b"), ("C25", "c25"), ("B500B", "b500b")];
    let typed = edited(&edited(BEAM, &edits), &[("4Ø16", "4D16"), ("Ø8/200", "FI 8 / 200")]);
    assert_eq!(check(typed).json(), check(BEAM).json());
}

#[test]
fn hungarian_dates_are_read_and_others_are_not_guessed() {
    let build = |date: &str| {
        let folder = Folder::with(&format!("project:\n  date: {date}\n{SHEET}"));
        (folder.run(&["build", "p.yaml", "-o", "r.typ"]), folder)
    };
    for date in ["2026-12-18", "2026. 12. 18.", "2026. december 18.", "2026. XII. 18."] {
        let (run, folder) = build(date);
        run.exits(0);
        assert!(folder.read("r.typ").replace('\u{a0}', " ").contains("2026. december 18."), "{date}");
    }
    for date in ["01/02/2026", "2026. 02. 30."] {
        build(date).0.exits(2).says("is not a date");
    }
}

#[test]
fn ids_stay_as_they_are_written() {
    for id in ["1.10", "no", "010", "1e3"] {
        assert_eq!(check(edited(SHEET, &[("Őr", id)])).json()["members"][0]["id"], id);
    }
}

#[test]
fn two_spellings_of_one_id_are_refused() {
    let member = |id: &str| format!("{{id: {id}, type: sheet, cells: [{{calc: a = 1}}]}}");
    check(format!("members: [{}, {}]", member("γ"), member("gamma"))).exits(2).says("two members are called");
}

#[test]
fn a_merge_key_fills_in_what_a_member_lacks() {
    let project = "members:\n  - &first {id: A, type: sheet, cells: [{calc: a = 2 m}]}\n  - {<<: *first, id: B}\n";
    expect(&check(project).json(), "B a", "2 m");
}

#[test]
fn a_key_given_twice_is_refused_with_both_lines() {
    check(format!("{BEAM}    cover: 30 mm\n")).exits(2).says("given twice").says("p.yaml:15").says("line 11");
}

/// Asserts a warning in the terminal and in the Hungarian report.
#[track_caller]
fn warns(project: &str, terminal: &str, report: &str) {
    let folder = Folder::with(project);
    folder.run(&["build", "p.yaml", "-o", "r.typ"]).says("warning:").says(terminal);
    assert!(folder.read("r.typ").contains(report), "the report lacks `{report}`");
}

#[test]
fn usual_values_get_no_warning() {
    for project in [BEAM, &edited(COLUMN, &[("100 kN", "-100 kN")])] {
        assert_eq!(check(project).json()["warnings"], serde_json::json!([]));
    }
}

#[test]
fn a_span_of_6_mm_gets_a_warning() {
    let beam = "load_cases: [{id: G, type: permanent}]\n\
        members: [{id: B, type: beam, spans: [6 mm], self_weight: false, loads: [{case: G, line: 2 kN/m}]}]";
    warns(beam, "`spans` is 6 mm", "Szokatlan érték");
}

#[test]
fn a_cover_of_25_cm_gets_a_warning() {
    warns(&edited(BEAM, &[("25 mm", "25 cm"), ("300 mm", "900 mm")]), "`cover` is 25 cm", "Szokatlan érték");
}

#[test]
fn a_column_that_is_only_in_tension_gets_a_warning() {
    warns(COLUMN, "never in compression", "egyik kombinációban sem nyomott");
}

#[test]
fn a_load_case_that_nothing_uses_gets_a_warning() {
    warns(&edited(BEAM, &[("case: Q", "case: G")]), "Nothing uses the load case Q", "Egyetlen elemet sem terhel");
}

/// Builds a report, changes its project, and asserts that `rebuild` leaves the report as it was.
#[track_caller]
fn keeps_the_report(rebuild: impl FnOnce(&Folder)) {
    let folder = Folder::with(SHEET);
    folder.run(&["build", "p.yaml", "-o", "out/r.pdf"]).exits(0);
    let old = folder.bytes("out/r.pdf");
    rebuild(folder.edit("p.yaml", "2 m", "3 m"));
    assert!(folder.bytes("out/r.pdf") == old, "the report was changed");
}

/// Builds with room for only the start of the PDF. The write past it kills the process, unless `setup` prevents that.
#[cfg(unix)]
fn build_without_room(folder: &Folder, setup: &str) -> Run {
    let script = format!("{setup}; ulimit -c 0; ulimit -f 8; exec \"$0\" build p.yaml -o out/r.pdf");
    Run::of(folder.program("sh", &["-c", &script]).arg(crate::support::binary()))
}

#[cfg(unix)]
#[test]
fn a_build_that_is_killed_while_it_writes_leaves_the_old_report_whole() {
    keeps_the_report(|folder| _ = build_without_room(folder, "true").exits(-1));
}

#[cfg(unix)]
#[test]
fn a_full_disk_leaves_the_old_report_whole_and_nothing_beside_it() {
    keeps_the_report(|folder| {
        build_without_room(folder, "trap '' XFSZ").exits(2).says("free some space");
        assert_eq!(crate::support::files_under(&folder.path("out")), [folder.path("out/r.pdf")]);
    });
}

/// Unix has no locks that stop a write, so a read-only folder stands in for the viewer.
#[cfg(unix)]
#[test]
fn a_locked_report_gets_a_clear_message() {
    use std::os::unix::fs::PermissionsExt;
    keeps_the_report(|folder| {
        let allow = |mode| std::fs::set_permissions(folder.path("out"), PermissionsExt::from_mode(mode)).unwrap();
        allow(0o555);
        // Nothing is locked for root.
        let is_locked = std::fs::write(folder.path("out/probe"), "").is_err();
        let run = is_locked.then(|| folder.run(&["build", "p.yaml", "-o", "out/r.pdf"]));
        allow(0o755);
        if let Some(run) = run {
            run.exits(2).says("close the file in any viewer");
        }
    });
}

#[cfg(windows)]
#[test]
fn a_locked_report_gets_a_clear_message() {
    use std::os::windows::fs::OpenOptionsExt;
    const SHARE_READ: u32 = 1;
    keeps_the_report(|folder| {
        let _viewer =
            std::fs::File::options().read(true).share_mode(SHARE_READ).open(folder.path("out/r.pdf")).unwrap();
        folder.run(&["build", "p.yaml", "-o", "out/r.pdf"]).exits(2).says("close the file in any viewer");
    });
}
