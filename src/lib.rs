//! Eurocode calculations from YAML, typeset as a Hungarian static calculation.
//!
//! ```no_run
//! let mut project = statika::Project::load("floor.yaml")?;
//! project.set("q_k", "4 kN/m2")?;
//! let results = project.calculate()?;
//! if results.status() == statika::Status::Pass {
//!     std::fs::write("floor.pdf", results.to_pdf()?)?;
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod actions;
mod analysis;
mod archive;
mod calc;
mod calculate;
mod catalog;
mod cli;
mod codes;
mod error;
mod figures;
mod grading;
mod input;
mod members;
#[cfg(test)]
mod properties;
mod report;
mod results;

use std::path::Path;

#[doc(hidden)]
pub use cli::main;
pub use error::Error;
#[doc(hidden)]
pub use report::watchdog::Allocator;
pub use results::Status;

use input::files::{Files, Folder};

/// The same stack on every system: Windows gives the main thread only 1 MB.
const STACK: usize = 32 << 20;

/// A project file with its includes.
pub struct Project(input::Project);

impl Project {
    /// Reads a project. It can name only files in its own folder.
    pub fn load(file: impl AsRef<Path>) -> Result<Project, Error> {
        let (folder, main) = Folder::of(file.as_ref(), &[]);
        input::Project::load(Files::new(folder), &main).map(Project)
    }

    /// Gives one of the project's variables another value, such as `6.5 m`.
    pub fn set(&mut self, name: &str, value: &str) -> Result<(), Error> {
        self.0.set(name, value)
    }

    /// Calculates every member. A check that fails is a result, not an error.
    pub fn calculate(&self) -> Result<Results, Error> {
        let calculation = calculate::calculate(&self.0, &|| ())?;
        Ok(Results(calculation, archive::bundle::Bundle::of(&self.0)))
    }
}

/// A calculated project.
pub struct Results(results::Calculation, archive::bundle::Bundle);

impl Results {
    /// The gravest verdict on any member.
    pub fn status(&self) -> Status {
        self.0.status()
    }

    /// What `statika check --json` prints.
    pub fn to_json(&self) -> String {
        results::json::Document::of(&self.0, true).to_json()
    }

    /// What `statika build` writes.
    pub fn to_pdf(&self) -> Result<Vec<u8>, Error> {
        self.1.pdf(&self.0, true)
    }
}
