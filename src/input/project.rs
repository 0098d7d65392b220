//! The project file and its includes, gathered into one list of each thing.

use std::collections::BTreeMap;
use std::sync::Arc;

use indexmap::IndexMap;

use super::files::Files;
use super::yaml::{self, Content, Node};
use super::{Field, Key, Shape, front};
use crate::actions::cases;
use crate::calc::{Context, Name, Pin, Sheet, Style, System, parse};
use crate::catalog::{self, annex};
use crate::error::{Error, Result, Source, all, gather};
use crate::members::{self, Kind};
use crate::results::Language;

const MAX_INCLUDES: usize = 1000;
const MAX_INCLUDE_DEPTH: usize = 16;
const MAX_INCLUDED_BYTES: usize = 8 << 20;
const MAX_VARIABLES: usize = 2000;
const MAX_MEMBERS: usize = 5000;

/// The keys that only the main file may have.
pub const MAIN_KEYS: &[Key] = &[
    Key::map("project", &[front::KEYS], "What the cover and the signature sheet say."),
    Key::choice("language", &["hu", "en"], "Language of the report. Default: `hu`."),
    Key::choice("annex", annex::NAMES, "`HU` (default), or `EN` for the recommended values."),
    Key::new("parameters", Shape::Named(&Shape::Quantity), "Overrides of national parameters, by symbol."),
    Key::choice(
        "combination",
        &["6.10", "6.10a/b"],
        "Equation of EN 1990 for the ultimate combinations. Default: `6.10`.",
    ),
    Key::choice("units", &["N-mm", "kN-cm"], "Unit system of cross-sections and stresses. Default: each as is usual."),
    Key::choice(
        "substitution",
        &["units", "numbers"],
        "Substitute with units (default), or bare numbers of the unit system.",
    ),
    Key::new(
        "templates",
        Shape::List(&Shape::Text),
        "Own templates, each replacing the built-in one of its file name.",
    ),
];

/// The keys that an included file may have too.
pub const SHARED_KEYS: &[Key] = &[
    Key::quantity("format", "Version of the file format: 1."),
    Key::new(
        "variables",
        Shape::Named(&Shape::Quantity),
        "Named quantities and designations, which `--set` can override.",
    ),
    Key::new(
        "defaults",
        Shape::Named(&Shape::Any),
        "Keys for every member that takes them, or under a type for its members.",
    ),
    Key::new("load_cases", Shape::List(&Shape::Map(&[cases::KEYS])), "Load cases."),
    Key::new("members", Shape::List(&Shape::Member), "Members, in the order of the report."),
    Key::new("include", Shape::List(&Shape::Text), "Files that add variables, defaults, load cases and members."),
];

#[derive(Clone)]
pub struct Entry {
    pub id: String,
    pub kind: &'static Kind,
    /// The member's keys, with the defaults that apply to it.
    pub node: Node,
}

#[derive(Clone)]
pub struct Project {
    pub files: Arc<Files>,
    pub root: Node,
    pub language: Language,
    pub style: Style,
    pub variables: IndexMap<Name, Node>,
    /// The variables that hold a designation instead of a quantity.
    pub designations: IndexMap<String, String>,
    pub load_cases: Vec<Node>,
    pub members: Vec<Entry>,
    pub templates: IndexMap<String, Arc<Source>>,
    /// The main file and its includes.
    pub included: Vec<String>,
    /// The values that variables were set to.
    pub settings: BTreeMap<String, String>,
    /// Values that stand in for steps, when a student's answers are followed.
    pub pins: Vec<Pin>,
    /// When the work on a project that is not trusted must end.
    pub deadline: Option<std::time::Instant>,
    /// Whether it is the model or a submission of an assignment.
    pub is_homework: bool,
    /// Whether a report is made of it. If not, the results leave out what only pages show.
    pub is_printed: bool,
    /// Unknown keys and malformed members. They are reported together with the faults that calculating finds.
    pub faults: Option<Error>,
}

/// The parts of a project while its files are read.
#[derive(Default)]
struct Parts {
    included_bytes: usize,
    variables: IndexMap<Name, Node>,
    defaults: Vec<(Node, Node)>,
    load_cases: Vec<Node>,
    members: Vec<Node>,
    included: Vec<String>,
    faults: Vec<Error>,
}

impl Project {
    pub fn load(files: Arc<Files>, main: &str) -> Result<Project> {
        let mut project = Project::bare(files, main)?;
        let mut parts = Parts { included: vec![main.to_owned()], ..Parts::default() };
        parts.faults.extend(Key::check(&[MAIN_KEYS, SHARED_KEYS], &project.root).err());
        let (language, style, templates) = project.read_root(|root| {
            gather! {
                let _format = root.optional("format", format);
                let _parts = parts.add(root, 0);
                let language = root.optional("language", |it| it.choice(&["hu", "en"]));
                let units = root.optional("units", |it| it.choice(&["N-mm", "kN-cm"]));
                let substitution = root.optional("substitution", |it| it.choice(&["units", "numbers"]));
                let templates = root.optional("templates", |list| list.each(template));
            }
            let system = |units| if units == "N-mm" { System::NewtonMillimetre } else { System::KilonewtonCentimetre };
            let style = Style { system: units.map(system), bare: substitution == Some("numbers") };
            Ok((if language == Some("en") { Language::En } else { Language::Hu }, style, templates))
        })?;
        project.members = parts.entries(&project);
        if parts.members.is_empty() {
            let error = Error::new("the project has no `members`").at(&project.root.span);
            parts.faults.push(error.hint("list at least one under `members:`; `statika new DIR` writes an example"));
        }
        let templates = templates.into_iter().flatten().collect();
        let faults = parts.faults.into_iter().reduce(Error::and);
        let Parts { variables, load_cases, included, .. } = parts;
        let mut project = Project { language, style, templates, faults, variables, load_cases, included, ..project };
        project.sort_out_designations();
        Ok(project)
    }

    /// A YAML file with nothing read from it yet.
    pub fn bare(files: Arc<Files>, main: &str) -> Result<Project> {
        Ok(Project {
            root: yaml::parse(&*files.text(main)?)?,
            files,
            language: Language::Hu,
            style: Style::default(),
            variables: IndexMap::new(),
            designations: IndexMap::new(),
            load_cases: Vec::new(),
            members: Vec::new(),
            templates: IndexMap::new(),
            included: Vec::new(),
            settings: BTreeMap::new(),
            pins: Vec::new(),
            deadline: None,
            is_homework: false,
            is_printed: true,
            faults: None,
        })
    }

    /// Reads from the main file, with no variables in scope.
    pub fn read_root<T>(&self, read: impl FnOnce(Field) -> Result<T>) -> Result<T> {
        let parameters = IndexMap::new();
        let context = Context::new(Style::default(), &parameters, &());
        let scope = Sheet::for_user(&context, IndexMap::new());
        let root = Field::new(&self.root, "file", &scope, self);
        if !root.is_map() {
            return Err(root
                .error(format!("`{}` holds no keys", self.root.span.source.name))
                .hint("is it the right file?"));
        }
        read(root)
    }

    /// Gives a variable another value.
    pub fn set(&mut self, name: &str, value: &str) -> Result<()> {
        self.set_from(&format!("--set {name}"), name, value)
    }

    /// `origin` names the value's place in an error.
    pub fn set_from(&mut self, origin: &str, name: &str, value: &str) -> Result<()> {
        let name = parse::new_name(name)?;
        let Some(slot) = self.variables.get_mut(&name) else {
            let error = Error::new(format!("the project has no variable `{name}`"));
            return Err(error.hint("list it under `variables`").suggest(&name, self.variables.keys().map(|it| &**it)));
        };
        *slot = Node::of_text(origin, value);
        self.settings.insert(name.to_string(), value.to_owned());
        self.sort_out_designations();
        Ok(())
    }

    fn sort_out_designations(&mut self) {
        let texts = self.variables.iter().filter_map(|(name, node)| Some((name.to_string(), node.text()?.trim())));
        let designations =
            texts.filter(|(_, text)| !self.variables.contains_key(*text) && catalog::is_designation(text));
        self.designations = designations.map(|(name, text)| (name, text.to_owned())).collect();
    }
}

pub fn format(field: Field) -> Result<()> {
    match field.text()?.trim() {
        "1" | "1.0" => Ok(()),
        other => {
            Err(field.error(format!("format `{other}` is not known")).hint("this version of statika reads format 1"))
        }
    }
}

fn template(field: Field) -> Result<(String, Arc<Source>)> {
    let path = field.path()?;
    let name = path.rsplit('/').next().unwrap_or_default();
    let known = || crate::report::templates::names();
    if !known().any(|known| known == name) {
        return Err(field.error(format!("no built-in template is called `{name}`")).suggest(name, known()));
    }
    Ok((name.to_owned(), field.project.files.text(&path).map_err(|error| error.at(&field.node.span))?))
}

impl Parts {
    /// Takes a file's keys in their order, so that included members stand where `include` stands.
    fn add(&mut self, file: Field, depth: usize) -> Result<()> {
        // A file's own defaults outrank those of the files that it includes.
        if let Some(defaults) = file.get("defaults") {
            defaults.entries()?;
            self.defaults.extend(defaults.node.entries().iter().cloned());
        }
        for field in file.entries()? {
            match field.key {
                "variables" if self.variables.len() + field.node.entries().len() > MAX_VARIABLES => {
                    return Err(field
                        .error(format!("the project has more than {MAX_VARIABLES} variables"))
                        .hint("move some into a sheet"));
                }
                "variables" => all(field.entries()?.into_iter().map(|it| self.variable(it))).map(drop)?,
                "load_cases" => self.load_cases.extend(field.node.items().iter().cloned()),
                "members" => self.members.extend(field.node.items().iter().cloned()),
                "include" => field.each(|it| self.include(it, depth + 1)).map(drop)?,
                _ => {}
            }
            if self.members.len() > MAX_MEMBERS {
                return Err(field.error(format!("the project has more than {MAX_MEMBERS} members")).hint("split it"));
            }
        }
        Ok(())
    }

    fn variable(&mut self, field: Field) -> Result<()> {
        let name = parse::new_name(field.key).map_err(|error| error.at(&field.node.span))?;
        match self.variables.insert(name, field.node.clone()) {
            Some(first) => Err(field.error(format!("the variable `{}` is defined twice", field.key)).hint(format!(
                "it is also in {} on line {}",
                first.span.source.name,
                first.span.line()
            ))),
            None => Ok(()),
        }
    }

    fn include(&mut self, field: Field, depth: usize) -> Result<()> {
        let path = field.path()?;
        if self.included.contains(&path) {
            return Err(field.error(format!("`{path}` is included twice, or includes itself")).hint("include it once"));
        }
        if self.included.len() > MAX_INCLUDES || depth > MAX_INCLUDE_DEPTH {
            let message = format!("more than {MAX_INCLUDES} includes, or more than {MAX_INCLUDE_DEPTH} levels of them");
            return Err(field.error(message).hint("join some of the files"));
        }
        let source = field.project.files.text(&path).map_err(|error| error.at(&field.node.span))?;
        self.included_bytes += source.text.len();
        if self.included_bytes > MAX_INCLUDED_BYTES {
            return Err(field
                .error(format!("the included files hold more than {} MB", MAX_INCLUDED_BYTES >> 20))
                .hint("split the project"));
        }
        self.included.push(path);
        let node = yaml::parse(&source)?;
        let file = Field { node: &node, ..field };
        if !file.is_map() {
            return Err(field.error(format!("`{}` holds no keys", source.name)).hint("is it the right file?"));
        }
        let main_keys: Vec<&str> = MAIN_KEYS.iter().map(|key| key.name).collect();
        file.refuse(&main_keys, "in an included file")?;
        file.optional("format", format)?;
        self.faults.extend(Key::check(&[SHARED_KEYS], &node).err());
        self.add(file, depth)
    }

    fn entries(&mut self, project: &Project) -> Vec<Entry> {
        let mut entries: IndexMap<String, Entry> = IndexMap::new();
        self.faults.extend(all(self.defaults.iter().map(known_default)).err());
        for node in &self.members {
            let entry = project.read_root(|root| {
                let field = Field { node, key: "member", ..root }.map()?;
                gather! {
                    let id = field.read("id", Field::string);
                    let kind = field.read("type", |it| it.choice(&members::KINDS.iter().map(|it| it.name).collect::<Vec<_>>()));
                }
                if let Some(first) = entries.get(&*crate::calc::name::normalise(&id)) {
                    let place = format!("{} on line {}", first.node.span.source.name, first.node.span.line());
                    return Err(field.error(format!("two members are called `{id}`")).hint(format!("the first is in {place}")));
                }
                let kind = Kind::named(kind).ok_or_else(Error::silent)?;
                Ok(Entry { id, kind, node: self.with_defaults(node, kind) })
            });
            match entry {
                Ok(entry) => {
                    self.faults.extend(Key::check(&entry.kind.tables(), node).err());
                    entries.insert(crate::calc::name::normalise(&entry.id).to_string(), entry);
                }
                Err(error) => self.faults.push(error),
            }
        }
        entries.into_values().collect()
    }

    fn with_defaults(&self, node: &Node, kind: &Kind) -> Node {
        let of_type = self.defaults.iter().filter(|(key, _)| key.text() == Some(kind.name));
        let general = self.defaults.iter().filter(|(key, _)| key.text().is_some_and(|key| kind.takes(key)));
        node.or(of_type.flat_map(|(_, keys)| keys.entries()).chain(general))
    }
}

/// A default is a member type with keys of that type, or a key that some type takes.
fn known_default(entry: &(Node, Node)) -> Result<()> {
    let (key, value) = entry;
    let name = key.text().unwrap_or_default();
    match Kind::named(name) {
        Some(kind) if matches!(value.content, Content::Map(_)) => Key::check(&kind.tables(), value),
        _ => {
            let alone = Node { span: key.span.clone(), content: Content::Map([entry.clone()].into()) };
            let mut takers = members::KINDS.iter().filter(|kind| kind.takes(name)).peekable();
            if takers.peek().is_none() {
                let keys = members::KINDS.iter().flat_map(|kind| kind.tables()).flatten().map(|key| key.name);
                let known = members::KINDS.iter().map(|kind| kind.name).chain(keys);
                return Err(Error::new(format!("no member takes `{name}`")).at(&key.span).suggest(name, known));
            }
            takers.map(|kind| Key::check(&kind.tables(), &alone)).reduce(Result::or).unwrap_or(Ok(()))
        }
    }
}
