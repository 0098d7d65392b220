//! Running `statika` in a temporary folder.

use std::path::{Path, PathBuf};
use std::process::Command;

use serde_json::Value;

/// The binary under test. `STATIKA_BIN` names another one, such as an installed copy.
pub fn binary() -> PathBuf {
    std::env::var_os("STATIKA_BIN").map_or(env!("CARGO_BIN_EXE_statika").into(), PathBuf::from)
}

pub fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// Every file under a folder, in order.
pub fn files_under(folder: &Path) -> Vec<PathBuf> {
    let mut entries: Vec<PathBuf> = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    entries.sort();
    entries.into_iter().flat_map(|path| if path.is_dir() { files_under(&path) } else { vec![path] }).collect()
}

/// Asserts parts of a report's source.
#[track_caller]
pub fn holds(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "no `{part}` in\n{:.20000}", &text[text.find("member-0").unwrap_or(0)..]);
    }
}

pub struct Folder(tempfile::TempDir);

pub struct Run {
    pub code: i32,
    pub out: String,
    pub err: String,
}

impl Run {
    pub fn of(command: &mut Command) -> Run {
        let output = command.output().unwrap_or_else(|error| panic!("cannot run {command:?}: {error}"));
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Run { code: output.status.code().unwrap_or(-1), out: text(&output.stdout), err: text(&output.stderr) }
    }

    #[track_caller]
    pub fn exits(self, code: i32) -> Run {
        assert_eq!(self.code, code, "stdout:\n{:.3000}\nstderr:\n{}", self.out, self.err);
        self
    }

    /// Asserts a text on stdout or stderr.
    #[track_caller]
    pub fn says(self, text: &str) -> Run {
        assert!(self.out.contains(text) || self.err.contains(text), "no `{text}` in\n{:.3000}\n{}", self.out, self.err);
        self
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap_or_else(|_| panic!("no JSON; stderr:\n{}", self.err))
    }
}

impl Folder {
    pub fn new() -> Folder {
        Folder(tempfile::tempdir().unwrap())
    }

    /// A folder with one project, `p.yaml`.
    pub fn with(project: &str) -> Folder {
        let folder = Folder::new();
        folder.write("p.yaml", project);
        folder
    }

    /// A folder with a copy of a shipped project.
    pub fn shipped(name: &str) -> Folder {
        let folder = Folder::new();
        folder.run(&["new", ".", "--from", name]).exits(0);
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Folder {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
        self
    }

    #[track_caller]
    pub fn bytes(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap_or_else(|error| panic!("{name}: {error}"))
    }

    #[track_caller]
    pub fn read(&self, name: &str) -> String {
        String::from_utf8(self.bytes(name)).unwrap()
    }

    #[track_caller]
    pub fn edit(&self, name: &str, old: &str, new: &str) -> &Folder {
        assert!(self.read(name).contains(old), "no `{old}` in {name}");
        self.write(name, self.read(name).replacen(old, new, 1))
    }

    pub fn program(&self, program: impl AsRef<std::ffi::OsStr>, arguments: &[&str]) -> Command {
        let mut command = Command::new(program);
        command.args(arguments).current_dir(self.0.path());
        command
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        self.program(binary(), arguments)
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        Run::of(&mut self.command(arguments))
    }

    /// The Typst source of a project's report, with every kind of space as a plain one. Its checks may fail.
    #[track_caller]
    pub fn typst(&self, file: &str, options: &[&str]) -> String {
        let run = self.run(&[&["build", file, "-o", "r.typ"], options].concat());
        assert!(matches!(run.code, 0 | 1), "{}", run.err);
        self.read("r.typ").replace(['\u{a0}', '\u{202f}', '\u{2009}'], " ")
    }

    /// Needs poppler.
    pub fn text_of(&self, pdf: &str) -> String {
        Run::of(&mut self.program("pdftotext", &["-layout", pdf, "-"])).exits(0).out
    }

    #[track_caller]
    pub fn results(&self, file: &str) -> Value {
        self.run(&["check", file, "--json"]).json()
    }
}
