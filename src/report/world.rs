//! Typst, compiled in process. It sees the manuscript and the embedded fonts: no disk, no network and no clock.

use std::collections::HashMap;
use std::sync::LazyLock;

use chrono::{Datelike, NaiveDate};
use typst::diag::{FileError, FileResult, SourceDiagnostic, SourceResult};
use typst::foundations::{Bytes, Datetime, Duration, Smart};
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Feature, Library, LibraryExt, World, WorldExt};
use typst_html::{HtmlDocument, HtmlOptions};
use typst_layout::PagedDocument;
use typst_pdf::{PdfOptions, PdfStandard, PdfStandards, Timestamp};

use super::fonts;
use super::templates::Manuscript;
use crate::error::{Error, Result};

/// Opens the creator's name in every PDF, by which a later build knows that it may replace the file.
pub const CREATOR: &str = "statika";

static LIBRARY: LazyLock<LazyHash<Library>> =
    LazyLock::new(|| LazyHash::new(Library::builder().with_features([Feature::Html].into_iter().collect()).build()));

/// Has the system clear the pages that the layout will need, on a core that idles while the source is evaluated.
/// The allocator keeps them when they are freed.
fn fetch_memory(source_bytes: usize) {
    const PER_BYTE: usize = 400;
    const MOST: usize = 200 << 20;
    let size = source_bytes.saturating_mul(PER_BYTE).min(MOST);
    if size > MOST / 10 && rayon::current_num_threads() > 1 {
        _ = std::thread::Builder::new().spawn(move || {
            let mut block: Vec<u8> = Vec::with_capacity(size);
            block.spare_capacity_mut().iter_mut().step_by(4096).for_each(|byte| _ = byte.write(1));
            std::hint::black_box(block);
        });
    }
}

/// A compiler. Kept from one build to the next, it lays out again only what changed.
#[derive(Default)]
pub struct Typesetter {
    main: Option<Source>,
    files: HashMap<String, Bytes>,
}

impl Typesetter {
    /// Loads the fonts and the library while other work goes on.
    pub fn warm_up() {
        std::thread::spawn(|| (LazyLock::force(&fonts::BOOK), LazyLock::force(&LIBRARY)));
    }

    pub fn pages(&mut self, manuscript: &Manuscript) -> Result<PagedDocument> {
        self.run(manuscript, |world| typst::compile(world).output)
    }

    /// A PDF/A-3. Without a `date` its metadata holds a fixed one.
    pub fn pdf(&mut self, manuscript: &Manuscript, date: Option<NaiveDate>) -> Result<Vec<u8>> {
        let (year, month, day) = date.map_or((2000, 1, 1), |date| (date.year(), date.month() as u8, date.day() as u8));
        let options = PdfOptions {
            creator: Smart::Custom(Some(format!("{CREATOR} {}", env!("CARGO_PKG_VERSION")))),
            timestamp: Datetime::from_ymd_hms(year, month, day, 0, 0, 0).map(Timestamp::new_utc),
            standards: PdfStandards::new(&[PdfStandard::A_3b]).map_err(|error| Error::new(error.message().as_str()))?,
            tagged: false,
            ..PdfOptions::default()
        };
        fetch_memory(manuscript.source.len());
        self.run(manuscript, |world| typst_pdf::pdf(&typst::compile(world).output?, &options))
    }

    pub fn html(&mut self, manuscript: &Manuscript) -> Result<String> {
        self.run(manuscript, |world| {
            typst_html::html(&typst::compile::<HtmlDocument>(world).output?, &HtmlOptions::default())
        })
    }

    fn run<T: Send>(
        &mut self,
        manuscript: &Manuscript,
        make: impl Fn(&Typesetter) -> SourceResult<T> + Send,
    ) -> Result<T> {
        match manuscript.is_custom() {
            true => super::watchdog::guard(manuscript.source.len(), || self.compile(manuscript, make)),
            false => self.compile(manuscript, make),
        }
    }

    fn compile<T>(&mut self, manuscript: &Manuscript, make: impl Fn(&Typesetter) -> SourceResult<T>) -> Result<T> {
        self.load(manuscript, false);
        make(self).map_err(|faults| {
            let marked = manuscript.marked().ok().filter(|_| manuscript.is_custom());
            let placed = marked.iter().chain([manuscript]).find_map(|manuscript| {
                let mut world = Typesetter::default();
                world.load(manuscript, true);
                make(&world).err().map(|faults| world.explain(manuscript, &faults[0]))
            });
            placed.unwrap_or_else(|| self.explain(manuscript, &faults[0]))
        })
    }

    /// Typst reuses a layout only for the same content from the same place of the source. So unless errors are to be
    /// `placed`, every node gets one place, and a description or a number that recurs is set once.
    fn load(&mut self, manuscript: &Manuscript, placed: bool) {
        let text = manuscript.source.clone();
        self.main = Some(if placed {
            Source::new(self.main(), text)
        } else {
            let mut root = typst::syntax::parse(&text);
            root.synthesize(Source::new(self.main(), String::new()).root().span());
            Source::with_root(self.main(), text, root)
        });
        self.files =
            manuscript.assets.iter().map(|(path, asset)| (path.clone(), Bytes::new(asset.bytes.clone()))).collect();
    }

    /// Places an error at the user's picture or template line that caused it.
    fn explain(&self, manuscript: &Manuscript, fault: &SourceDiagnostic) -> Error {
        let spans = [fault.span].into_iter().chain(fault.trace.iter().map(|point| point.span.into()));
        let ranges: Vec<_> = spans.filter_map(|span| self.range(span)).collect();
        let text: String = ranges
            .iter()
            .filter_map(|range| manuscript.source.get(range.clone()))
            .chain([fault.message.as_str()])
            .collect();
        let inside = fault.span.id().and_then(|id| manuscript.assets.get_key_value(id.vpath().get_without_slash()));
        let picture = inside
            .or_else(|| manuscript.assets.iter().find(|(path, asset)| asset.origin.is_some() && text.contains(*path)));
        let hint = fault.hints.first().map(|hint| hint.v.to_string());
        let error = Error::new(format!("typesetting failed: {}", fault.message));
        match (
            picture.and_then(|(_, asset)| asset.origin.as_ref()),
            ranges.iter().find_map(|range| manuscript.origin(range.start)),
        ) {
            (Some(origin), _) => error.at(origin).hint("save the picture again, as a PNG if nothing else helps"),
            (None, Some(line)) => {
                error.at(&line).hint(hint.unwrap_or("this line of the template writes Typst that is not valid".into()))
            }
            (None, None) => error.hint(hint.unwrap_or("`statika build -o report.typ` writes the Typst source".into())),
        }
    }
}

impl World for Typesetter {
    fn library(&self) -> &LazyHash<Library> {
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &fonts::BOOK
    }

    fn main(&self) -> FileId {
        let path = VirtualPath::new("report.typ").unwrap_or_else(|_| unreachable!("the name is a valid path"));
        RootedPath::new(VirtualRoot::Project, path).intern()
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        self.main.clone().filter(|main| main.id() == id).ok_or(FileError::AccessDenied)
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        self.files.get(id.vpath().get_without_slash()).cloned().ok_or(FileError::AccessDenied)
    }

    fn font(&self, index: usize) -> Option<Font> {
        fonts::FONTS.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}
