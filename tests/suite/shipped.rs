//! The shipped projects and the tutorials, as a new user meets them.

use std::path::PathBuf;

use rayon::prelude::*;

use crate::support::{Folder, Run, files_under, repository};

/// The files of `projects/` that are no part of another.
fn projects() -> Vec<PathBuf> {
    let mut projects = files_under(&repository("projects"));
    projects.retain(|path| {
        ["project", "published", "unsafe", "two-hinged"].iter().any(|it| path.ends_with(format!("{it}.yaml")))
    });
    assert!(projects.len() > 10);
    projects
}

#[test]
#[ignore = "needs qpdf"]
fn every_shipped_project_is_typeset() {
    projects().par_iter().for_each(|path| {
        let folder = Folder::new();
        let run = folder.run(&["build", path.to_str().unwrap(), "-o", "r.pdf"]);
        assert!(run.code < 2, "{}:\n{}", path.display(), run.err);
        Run::of(&mut folder.program("qpdf", &["--check", "r.pdf"])).exits(0);
    });
}

#[test]
fn the_project_in_the_readme_passes() {
    let readme = std::fs::read_to_string(repository("README.md")).unwrap();
    let project = readme.split("```yaml").nth(1).unwrap().split("```").next().unwrap();
    Folder::with(project).run(&["check", "p.yaml"]).exits(0);
}

#[test]
fn the_library_gives_what_the_command_gives() {
    let folder = Folder::shipped("starter");
    let mut project = statika::Project::load(folder.path("project.yaml")).unwrap();
    assert_eq!(project.calculate().unwrap().status(), statika::Status::Pass);
    assert!(project.set("none", "1").is_err());
    project.set("q_k", "20 kN/m2").unwrap();
    let results = project.calculate().unwrap();
    assert_eq!(results.status(), statika::Status::Fail);
    let run = |command: &[&str]| folder.run(&[command, &["project.yaml", "--set", "q_k=20 kN/m2"]].concat()).exits(1);
    assert_eq!(run(&["check", "--json"]).out.trim(), results.to_json().trim());
    run(&["build"]);
    assert!(folder.bytes("project.pdf") == results.to_pdf().unwrap());
}

#[test]
fn every_shipped_project_renders_in_both_languages() {
    projects().par_iter().for_each(|path| {
        // These hold published examples, of which some fail.
        let may_fail = !path.ends_with("project.yaml")
            || path.parent().is_some_and(|it| it.ends_with("steel-members") || it.ends_with("steel-beams"));
        for (language, title) in [("hu", "Statikai számítás"), ("en", "Structural calculation")] {
            let (folder, path) = (Folder::new(), path.to_str().unwrap());
            let run = folder.run(&["build", path, "--lang", language, "--detail", "full", "-o", "r.typ"]);
            assert!(run.code == 0 || run.code == 1 && may_fail, "{path} in {language}:\n{}", run.err);
            let text = folder.read("r.typ");
            assert!(text.contains(title), "{path} in {language}");
            for stray in ["{0}", "{1}", "{2}", "{3}", "NaN"] {
                assert!(!text.contains(stray), "`{stray}` in {path} in {language}");
            }
        }
    });
}

#[test]
fn both_tutorials_work_step_by_step() {
    for (page, name) in [("docs/tutorial.md", "first"), ("docs/tutorial.hu.md", "elso")] {
        let text = std::fs::read_to_string(repository(page)).unwrap().replace("\r\n", "\n");
        let yaml: Vec<&str> = text.split("```yaml\n").skip(1).map(|rest| rest.split("```").next().unwrap()).collect();
        let (folder, file) = (Folder::new(), format!("{name}/project.yaml"));
        let run = |arguments: &[&str]| Run::of(folder.command(arguments).current_dir(folder.path(name)));
        let check = || run(&["check", "project.yaml"]);
        for step in [&format!("statika new {name}"), "`spans: [6 m]`", "`spans: [6]`", "--set \"q_k=5 kN/m2\""] {
            assert!(text.contains(step), "no `{step}` in {page}");
        }

        folder.run(&["new", name]).exits(0);
        check().exits(0).says("project: pass");
        run(&["build", "project.yaml", "--lang", if name == "first" { "en" } else { "hu" }]).exits(0);
        assert!(folder.bytes(&format!("{name}/project.pdf")).starts_with(b"%PDF"));

        folder.edit(&file, "spans: [5 m]", "spans: [6 m]");
        check().exits(1);
        let bars: Vec<&str> = yaml[0].lines().collect();
        folder.edit(&file, "    bottom: 4Ø16", bars[0]).edit(&file, "    stirrups: Ø8/200", bars[1]);
        check().exits(0);
        folder.edit(&file, "spans: [6 m]", "spans: [6]");
        check().exits(2).says("project.yaml:").says("unit");
        folder.edit(&file, "spans: [6]", "spans: [6 m]");

        run(&["check", "project.yaml", "--set", "q_k=5 kN/m2"]).exits(1);
        folder.write(&file, folder.read(&file) + yaml[1]).edit(&file, "# date:", "date:");
        check().exits(0).says("check_2");
        run(&["build", "project.yaml"]).exits(0);

        for shipped in text.split("--from ").skip(1).map(|rest| rest.split('`').next().unwrap()) {
            Folder::shipped(shipped).run(&["check", "project.yaml"]).exits(0);
        }
    }
}
