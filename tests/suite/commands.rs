//! The commands: exit statuses, messages, and which files they read and write.

use std::path::PathBuf;

use serde_json::{Value, json};

use crate::support::{Folder, Run, files_under, repository};

const PASSING: &str = "\
variables: {F: 6 kN}
members:
  - id: S
    type: sheet
    cells:
      - calc: M = F * 2 m
      - {check: M <= 20 kNm, id: bending}
";

/// A section in skew bending, whose crack width is not checked.
const INCOMPLETE: &str = "\
members:
  - id: K
    type: rc-section
    concrete: C25/30
    rebar: B500B
    cover: 25 mm
    creep: 2
    section: {b: 300 mm, h: 500 mm}
    bottom: 4Ø20
    forces:
      - {name: ULS, M_y: 50 kNm}
      - {name: SLS, limit_state: quasi-permanent, M_y: 30 kNm, M_z: 5 kNm}
";

fn contents(folder: &Folder) -> Vec<(PathBuf, Vec<u8>)> {
    files_under(&folder.path("")).into_iter().map(|path| (path.clone(), std::fs::read(path).unwrap())).collect()
}

/// Runs a command that must end with status 2 and leave every file as it was.
#[track_caller]
fn refused(folder: &Folder, arguments: &[&str]) -> Run {
    let before = contents(folder);
    let run = folder.run(arguments).exits(2);
    assert!(contents(folder) == before, "{arguments:?} changed a file");
    assert!(run.out.is_empty() && !run.err.contains("panicked"), "{}\n{}", run.out, run.err);
    run
}

fn sheet(id: &str, cell: &str) -> String {
    format!("members: [{{id: {id}, type: sheet, cells: [{cell}]}}]\n")
}

#[test]
fn a_passing_project_exits_with_0_and_check_writes_nothing() {
    let folder = Folder::with(PASSING);
    let run = folder.run(&["check", "p.yaml"]).exits(0).says("bending").says("0.60");
    assert!(run.out.ends_with("project: pass\n") && run.err.is_empty());
    assert_eq!(contents(&folder).len(), 1);
}

#[test]
fn a_failing_check_exits_with_1_and_the_report_says_so() {
    let folder = Folder::with(&PASSING.replace("6 kN", "11 kN"));
    folder.run(&["check", "p.yaml"]).exits(1).says("project: fail");
    assert_eq!(folder.run(&["check", "p.yaml", "--json"]).exits(1).json()["status"], "fail");
    folder.run(&["build", "p.yaml", "--lang", "en", "-o", "r.pdf", "-o", "r.typ"]).exits(1).says("a check fails");
    assert!(folder.bytes("r.pdf").starts_with(b"%PDF"));
    assert!(folder.read("r.typ").contains("Not adequate: at least one check fails."));
}

#[test]
fn a_missing_check_exits_with_1_until_the_engineer_takes_it_over() {
    let folder = Folder::with(INCOMPLETE);
    folder.run(&["check", "p.yaml"]).exits(1).says("not-checked").says("project: incomplete");
    folder.run(&["build", "p.yaml", "--lang", "en", "-o", "r.typ"]).exits(1).says("a check is missing");
    assert!(folder.read("r.typ").contains("The calculation is incomplete"));

    let note = "    checked_elsewhere: {crack_width: Annex 3, sustained_stress: Annex 4}\n";
    folder.write("p.yaml", format!("{INCOMPLETE}{note}"));
    folder.run(&["build", "p.yaml", "-o", "r.typ"]).exits(0);
    assert!(folder.read("r.typ").contains("Annex 3"));
}

#[test]
fn the_pdf_goes_beside_the_project_and_is_the_same_each_time() {
    let folder = Folder::new();
    folder.write("job/p.yaml", PASSING).run(&["build", "job/p.yaml"]).exits(0);
    let elsewhere = Folder::with(PASSING);
    Run::of(elsewhere.command(&["build", "p.yaml"]).env("TZ", "Asia/Tokyo")).exits(0);
    assert!(folder.bytes("job/p.pdf") == elsewhere.bytes("p.pdf"));
    assert_eq!(contents(&folder).len(), 2);
}

#[test]
fn warnings_stay_out_of_the_json() {
    let folder = Folder::with(&format!("load_cases: [{{id: idle, type: snow}}]\n{PASSING}"));
    let run = folder.run(&["check", "p.yaml", "--json"]).exits(0);
    assert!(run.err.contains("warning") && run.err.contains("idle"));
    assert_eq!(run.json()["warnings"].as_array().unwrap().len(), 1);
}

#[test]
fn an_error_shows_its_file_line_text_and_hint() {
    let folder = Folder::with(&PASSING.replace("cells:", "cels:"));
    refused(&folder, &["check", "p.yaml"]).says("p.yaml:5:5").says("    cels:").says("did you mean `cells`");
}

#[test]
fn the_errors_of_several_members_and_files_come_at_once() {
    let folder = Folder::with(&format!("include: [parts/more.yaml]\n{}", PASSING.replace("F * 2 m", "F + 2 m")));
    folder.write(
        "parts/more.yaml",
        "members:
  - {id: A, type: sheet, cells: [{calc: x = 1 / 0}]}
  - {id: B, type: sheet, cells: [{calc: x = missing}]}",
    );
    let run = refused(&folder, &["check", "p.yaml"]).says("p.yaml:7:").says("more.yaml:2:").says("more.yaml:3:");
    assert_eq!(run.err.matches("error:").count(), 3, "the check of the faulty `M` is no fourth:\n{}", run.err);
}

#[test]
fn what_is_no_project_is_refused() {
    let folder = Folder::new();
    folder.write("empty.yaml", "").write("list.yaml", "- 1\n").write("binary.yaml", [0, 159, 146, 150, 255, 1]);
    for name in ["empty.yaml", "list.yaml", "binary.yaml", "missing.yaml"] {
        refused(&folder, &["build", name]).says(name);
    }
    refused(&folder, &["check", "."]);
    refused(&folder, &["watch", "missing.yaml", "--no-open"]).says("cannot read");
    refused(&folder, &["chek", "p.yaml"]).says("check");
}

#[test]
fn an_error_leaves_earlier_reports_as_they_were() {
    let folder = Folder::with(PASSING);
    let build = ["build", "p.yaml", "-o", "r.pdf", "-o", "r.html", "-o", "r.typ"];
    folder.run(&build).exits(0);
    folder.edit("p.yaml", "2 m", "2 mx");
    refused(&folder, &build);
    refused(&folder, &["build", "p.yaml", "-o", "new/r.pdf"]);
    assert!(!folder.path("new").exists());
}

#[test]
fn one_refused_output_stops_the_others() {
    refused(&Folder::with(PASSING), &["build", "p.yaml", "-o", "r.typ", "-o", "r.docx"]).says(".pdf, .html or .typ");
}

#[test]
fn an_output_that_cannot_be_written_stops_the_others() {
    let folder = Folder::with(PASSING);
    folder.write("taken.html/note.txt", "a folder of that name");
    refused(&folder, &["build", "p.yaml", "-o", "r.typ", "-o", "taken.html"]).says("taken.html");
}

#[test]
fn a_report_of_its_own_is_replaced() {
    let folder = Folder::with(PASSING);
    for name in ["r.pdf", "r.html", "r.typ"] {
        folder.run(&["build", "p.yaml", "-o", name]).exits(0);
        let first = folder.bytes(name);
        folder.run(&["build", "p.yaml", "-o", name, "--set", "F=7 kN"]).exits(0);
        assert!(folder.bytes(name) != first, "{name}");
    }
}

#[test]
fn a_file_of_the_user_is_never_replaced() {
    let folder = Folder::with(PASSING);
    for name in ["p.pdf", "notes.html", "notes.typ"] {
        folder.write(name, "%PDF-1.7 the user's own");
        refused(&folder, &["build", "p.yaml", "-o", name]).says("was not written by statika");
    }
    refused(&folder, &["build", "p.yaml"]).says("was not written by statika");
    refused(&folder, &["build", "p.yaml", "-o", "p.yaml"]).says("one of the project's sources");
}

#[test]
fn a_signed_report_is_never_replaced() {
    let folder = Folder::with(PASSING);
    folder.run(&["build", "p.yaml"]).exits(0);
    folder.write("p.pdf", [folder.bytes("p.pdf"), b"\n<< /Type /Sig /ByteRange [0 1 2 3] >>\n".to_vec()].concat());
    refused(&folder, &["build", "p.yaml"]).says("has been signed");
}

#[test]
fn new_starts_a_project_that_passes() {
    let folder = Folder::new();
    folder.run(&["new", "első munka/a"]).exits(0).says("next: statika build");
    folder.run(&["check", "első munka/a/project.yaml"]).exits(0);
    refused(&folder, &["new", "b", "--from", "flor"]).says("floor");
}

#[test]
fn new_writes_nothing_if_one_of_its_files_is_there() {
    let folder = Folder::new();
    folder.write("job/footing.svg", "the user's own");
    refused(&folder, &["new", "job", "--from", "pad-footing"]).says("footing.svg").says("never overwrites");
}

fn validator() -> jsonschema::Validator {
    jsonschema::validator_for(&Folder::new().run(&["schema"]).exits(0).json()).unwrap()
}

#[test]
fn the_schema_accepts_every_shipped_project() {
    let (validator, mut count, mut faults) = (validator(), 0, Vec::new());
    for path in files_under(&repository("projects")).iter().filter(|it| it.extension().is_some_and(|it| it == "yaml")) {
        let file: Value = serde_yaml::from_slice(&std::fs::read(path).unwrap()).unwrap();
        // Assignments, answers and files of cells have other forms.
        if file.get("members").or(file.get("include")).is_some() {
            count += 1;
            faults.extend(validator.iter_errors(&file).map(|it| format!("{path:?} {}: {it}", it.instance_path())));
        }
    }
    assert!(count > 10 && faults.is_empty(), "{count} projects:\n{}", faults.join("\n"));
}

#[test]
fn the_schema_refuses_misspelt_keys_and_choices() {
    let validator = validator();
    assert!(validator.is_valid(&json!({"members": [{"id": "B", "type": "beam", "spans": ["4 m"]}]})));
    for project in [
        json!({"langauge": "en"}),
        json!({"language": "de"}),
        json!({"members": [{"type": "beam"}]}),
        json!({"members": [{"id": "B", "type": "baem"}]}),
        json!({"members": [{"id": "B", "type": "beam", "span": "4 m"}]}),
        json!({"members": [{"id": "B", "type": "beam", "loads": [{"case": "G", "lien": "1 kN/m"}]}]}),
        json!({"members": [{"id": "S", "type": "sheet", "cells": [{"clac": "x = 1"}]}]}),
    ] {
        assert!(!validator.is_valid(&project), "{project}");
    }
}

#[test]
fn the_schema_describes_every_key() {
    fn visit(schema: &Value) {
        let keys = schema["properties"].as_object().filter(|_| schema["additionalProperties"] == false);
        for (name, key) in keys.into_iter().flatten() {
            assert!(key["description"].as_str().is_some_and(|text| !text.is_empty()), "`{name}` has no description");
        }
        schema.as_object().into_iter().flat_map(|it| it.values()).for_each(visit);
        schema.as_array().into_iter().flatten().for_each(visit);
    }
    visit(&Folder::new().run(&["schema"]).json());
}

#[test]
fn completions_name_the_commands_and_options() {
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        Folder::new().run(&["completions", shell]).exits(0).says("watch").says("no-open");
    }
    refused(&Folder::new(), &["completions", "cmd"]).says("bash");
}

#[test]
fn set_changes_a_variable_and_those_that_use_it() {
    let folder = Folder::with(&PASSING.replace("{F: 6 kN}", "{F: a + b, a: 1 kN, b: 1 kN}"));
    let run = folder.run(&["check", "p.yaml", "--json", "--set", "a=4,5 kN", "--set", "b = 2 * 3 kN"]).exits(1);
    assert_eq!(run.json()["members"][0]["values"]["M"], json!({"value": 21.0, "unit": "kNm"}));
}

#[test]
fn set_changes_a_designation() {
    let folder =
        Folder::with(&format!("variables: {{profile: IPE 200}}\n{}", sheet("S", "{catalog: {section: profile}}")));
    let run = folder.run(&["check", "p.yaml", "--json", "--set", "profile=HEA 300"]).exits(0);
    assert_eq!(run.json()["members"][0]["values"]["h"]["value"], 290.0);
}

#[test]
fn a_faulty_set_is_refused() {
    let folder = Folder::with(PASSING);
    refused(&folder, &["check", "p.yaml", "--set", "F"]).says("NAME=VALUE");
    refused(&folder, &["check", "p.yaml", "--set", "f=1 kN"]).says("`F`");
    refused(&folder, &["build", "p.yaml", "--set", "F=1 kNN"]).says("--set");
    refused(&folder, &["build", "p.yaml", "--set", "F=7"]);
}

#[test]
fn included_members_stand_where_include_stands_and_paths_start_from_their_file() {
    let folder = Folder::with(&format!("{}include: [parts/b.yaml]\n", sheet("A", "{calc: x = 2 * B.y}")));
    folder.write("parts/b.yaml", format!("include: [../c.yaml]\n{}", sheet("B", "{use: cells.yaml, with: {a: F}}")));
    folder.write("parts/cells.yaml", "inputs: {a: }\ncells: [{calc: y = a + 1 kN}]\n");
    folder.write("c.yaml", format!("variables: {{F: 3 kN}}\n{}", sheet("C", "{calc: z = F}")));
    let results = folder.results("p.yaml");
    let ids: Vec<&Value> = results["members"].as_array().unwrap().iter().map(|member| &member["id"]).collect();
    assert_eq!(ids, ["A", "C", "B"]);
    assert_eq!(results["members"][0]["values"]["x"]["value"], 8.0);
}

#[test]
fn files_outside_the_folder_are_read_only_when_it_is_allowed() {
    let folder = Folder::new();
    // The name of the other folder starts like the project's.
    folder.write("job2/more.yaml", sheet("B", "{calc: x = 1}")).write("job2/cells.yaml", "cells: [{calc: x = 1}]");
    folder.write("job2/logo.svg", r#"<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>"#);
    folder.write("job2/cover.typ", "Cover");
    for project in [
        format!("include: [../job2/more.yaml]\n{PASSING}"),
        format!("include: ['{}']\n{PASSING}", folder.path("job2/more.yaml").display()),
        format!("templates: [../job2/cover.typ]\n{PASSING}"),
        format!("project: {{office: {{logo: ../job2/logo.svg}}}}\n{PASSING}"),
        sheet("S", "{image: ../job2/logo.svg}"),
        sheet("S", "{use: ../job2/cells.yaml}"),
    ] {
        folder.write("job/p.yaml", project);
        refused(&folder, &["build", "job/p.yaml"]).says("outside the project's folder").says("--allow");
        folder.run(&["build", "job/p.yaml", "-o", "r.typ", "--allow", "job2"]).exits(0);
    }
}

#[cfg(unix)]
#[test]
fn a_link_does_not_lead_out_of_the_folder() {
    let folder = Folder::new();
    folder.write("job/p.yaml", "include: [link.yaml]\n").write("other/more.yaml", PASSING);
    std::os::unix::fs::symlink("../other/more.yaml", folder.path("job/link.yaml")).unwrap();
    refused(&folder, &["check", "job/p.yaml"]).says("outside the project's folder");
    folder.run(&["check", "job/link.yaml"]).exits(0);
}

#[test]
fn a_closed_pipe_does_not_change_the_exit_status() {
    let folder = Folder::with(PASSING);
    let commands: [(&[&str], i32); 6] = [
        (&["check", "p.yaml"], 0),
        (&["check", "p.yaml", "--json", "--set", "F=11 kN"], 1),
        (&["check", "missing.yaml"], 2),
        (&["build", "p.yaml", "-o", "r.typ"], 0),
        (&["schema"], 0),
        (&["completions", "bash"], 0),
    ];
    for (arguments, code) in commands {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let status = folder.command(arguments).stdout(writer.try_clone().unwrap()).stderr(writer).status().unwrap();
        assert_eq!(status.code(), Some(code), "{arguments:?}");
    }
}

/// The values are the catalogue's.
#[test]
fn section_prints_a_profile_or_lists_a_family() {
    let run = |name: &str| Folder::new().run(&["section", name]);
    run("ipe270").exits(0).says("IPE 270").says("45.95").says("419.9");
    run("L 70x70x7").exits(0).says("I_v");
    run("upe").exits(0).says("UPE 200");
    run("IPE 275").exits(2).says("IPE 270");
}
