//! The command line. Each command has a file of its own.

mod assign;
mod build;
mod check;
mod diff;
mod extract;
mod folder;
mod grade;
mod log;
mod new;
mod output;
mod section;
mod source;
mod templates;
mod text;
mod verify;
mod watch;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use crate::STACK;
use crate::error::Result;
use crate::input::schema;

/// Eurocode calculations from YAML, typeset as a Hungarian static calculation.
///
/// Exit status: 0 when all passes; 1 when a check fails or is missing; 2 when the input cannot be calculated.
#[derive(Parser)]
#[command(name = "statika", version)]
enum Command {
    /// Start a project from a shipped one
    New(new::Arguments),
    /// Calculate, and print the utilisations or the results as JSON
    Check(check::Arguments),
    /// Calculate, and write the report
    Build(build::Arguments),
    /// Preview the report in the browser while you edit
    Watch(watch::Arguments),
    /// Show what changed between two states of a project
    Diff(diff::Arguments),
    /// Show each member's utilisation commit by commit
    Log(log::Arguments),
    /// Recalculate a report from its embedded sources, and compare its results and pages
    Verify(verify::Arguments),
    /// Restore the project that a report carries
    Extract(extract::Arguments),
    /// Print results as lines, for `git diff`
    Text(text::Arguments),
    /// Write a personal task sheet for each student
    Assign(assign::Arguments),
    /// Mark the submissions of a class
    Grade(grade::Arguments),
    /// Print the sizes and properties of a steel profile
    Section(section::Arguments),
    /// Write the report's templates into a folder, to change them for a project
    Templates(templates::Arguments),
    /// Print the JSON Schema of the project file, for editors
    Schema,
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
}

/// Whether all was well. `false` is exit status 1: a failed or missing check, or a difference.
type Outcome = Result<bool>;

fn run(command: Command) -> Outcome {
    match command {
        Command::New(arguments) => new::run(&arguments),
        Command::Check(arguments) => check::run(&arguments),
        Command::Build(arguments) => build::run(&arguments),
        Command::Watch(arguments) => watch::run(&arguments),
        Command::Diff(arguments) => diff::run(&arguments),
        Command::Log(arguments) => log::run(&arguments),
        Command::Verify(arguments) => verify::run(&arguments),
        Command::Extract(arguments) => extract::run(&arguments),
        Command::Text(arguments) => text::run(&arguments),
        Command::Assign(arguments) => assign::run(&arguments),
        Command::Grade(arguments) => grade::run(&arguments),
        Command::Section(arguments) => section::run(&arguments),
        Command::Templates(arguments) => templates::run(&arguments),
        Command::Schema => output::print(&format!("{:#}\n", schema::project())).map(|()| true),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Command::command(), "statika", &mut script);
            output::print(&String::from_utf8_lossy(&script)).map(|()| true)
        }
    }
}

/// Runs the `statika` command with the arguments of this process.
#[doc(hidden)]
pub fn main() -> ExitCode {
    let command = Command::parse();
    crate::report::watchdog::enable();
    _ = rayon::ThreadPoolBuilder::new().stack_size(STACK).build_global();
    let worker = std::thread::Builder::new().stack_size(STACK).spawn(|| run(command));
    match worker.map(|worker| worker.join()) {
        Ok(Ok(Ok(well))) => ExitCode::from(u8::from(!well)),
        Ok(Ok(Err(error))) => {
            output::report(&error.to_string());
            ExitCode::from(2)
        }
        _ => ExitCode::from(2),
    }
}
