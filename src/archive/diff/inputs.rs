//! The inputs of a project in a form that their layout, order and units leave no trace in.

use indexmap::IndexMap;

use super::Change;
use crate::archive::bundle::digest;
use crate::calc::{Expr, Value, name, parse};
use crate::catalog::{bolts, concrete, profiles, steel};
use crate::input::yaml::{self, Content, Node};
use crate::input::{Project, designation, encoding, front};

/// Keys whose values are prose or names, and so count letter by letter.
const VERBATIM: &[&str] = &[
    "id",
    "title",
    "subtitle",
    "client",
    "designer",
    "address",
    "site",
    "contact",
    "licence",
    "declaration",
    "author",
    "name",
    "case",
    "text",
    "description",
    "caption",
    "number",
    "group",
    "action",
    "support",
    "image",
    "use",
    "file",
];

/// Keys whose lists are sets.
const UNORDERED: &[&str] = &["at", "lateral_restraints", "sway"];

#[derive(Clone)]
pub enum Tree {
    /// What it means, and how it is written.
    Leaf(String, String),
    List(Vec<Tree>),
    Map(IndexMap<String, Tree>),
}

/// A formula with every quantity in N and mm.
fn formula(expr: &Expr) -> String {
    fn plain(expr: &Expr) -> Result<Expr, ()> {
        match expr.literal() {
            Some(Value { size, unit, .. }) => Ok(Expr::Name(format!("{:.10e}{:?}", size + 0.0, unit.dim()).into())),
            None => expr.map(&mut plain),
        }
    }
    plain(expr).map(|expr| expr.to_string()).unwrap_or_default()
}

/// What a scalar means.
pub fn meaning(key: &str, text: &str) -> String {
    let named = || {
        let bars =
            designation::layers(text).ok().filter(|layers| !layers.is_empty()).map(|layers| format!("{layers:?}"));
        let rolled = || profiles::lookup(text).ok().filter(|_| !text.contains(['*', '_'])).map(|(name, _)| name);
        let grade = || {
            concrete::Concrete::parse(text)
                .map(|it| it.name)
                .or(steel::Grade::parse(text).map(|it| it.name))
                .ok()
                .map(str::to_owned)
        };
        let other = || {
            designation::spaced(text)
                .map(|it| it.to_string())
                .or(bolts::Bolt::parse(text).map(|it| it.to_string()))
                .or(concrete::Rebar::parse(text).map(|it| it.name))
                .ok()
        };
        bars.or_else(rolled).or_else(grade).or_else(other)
    };
    let words = || text.split_whitespace().collect::<Vec<&str>>().join(" ");
    match key {
        _ if VERBATIM.contains(&key) => words(),
        "date" => front::date(text).map_or_else(|_| words(), |date| date.to_string()),
        "calc" => parse::line(text).map_or_else(
            |_| words(),
            |it| format!("{} {} {:?}", it.name, formula(&it.expr), (it.unit, it.description, it.clause, it.visibility)),
        ),
        "check" | "equation" => parse::conditions(text).map_or_else(
            |_| words(),
            |all| {
                all.iter().map(|it| format!("{} {:?} {}", formula(&it.left), it.relation, formula(&it.right))).collect()
            },
        ),
        _ if text.chars().all(|c| c.is_alphabetic() || "- ".contains(c)) && text.len() > 1 => {
            match encoding::fold(text).as_str() {
                "yes" | "on" | "igen" => "true".into(),
                "no" | "off" | "nem" => "false".into(),
                word => word.into(),
            }
        }
        _ => named().or_else(|| parse::formula(text).ok().map(|(expr, _)| formula(&expr))).unwrap_or_else(words),
    }
}

impl Tree {
    pub fn of(key: &str, node: &Node) -> Tree {
        let leaf = |text: &str| Tree::Leaf(meaning(key, text.trim()), text.trim().into());
        match &node.content {
            _ if key == "calc" => Tree::List(
                node.items()
                    .iter()
                    .filter_map(Node::text)
                    .flat_map(str::lines)
                    .filter(|it| !it.trim().is_empty() && !it.trim().starts_with('#'))
                    .map(leaf)
                    .collect(),
            ),
            Content::Empty => Tree::List(Vec::new()),
            Content::Text(text) => leaf(text),
            Content::List(items)
                if items.iter().all(|it| it.get("id").is_some()) && key != "cells" && !items.is_empty() =>
            {
                Tree::by_id(items)
            }
            Content::List(items) => {
                let mut items: Vec<Tree> = items.iter().map(|item| Tree::of(key, item)).collect();
                if UNORDERED.contains(&key) {
                    items.sort_by_cached_key(Tree::meaning);
                }
                Tree::List(items)
            }
            Content::Map(entries) => {
                Tree::map(entries.iter().map(|(key, value)| (key.text().unwrap_or_default(), value)))
            }
        }
    }

    fn map<'a>(entries: impl Iterator<Item = (&'a str, &'a Node)>) -> Tree {
        Tree::Map(entries.map(|(key, value)| (name::normalise(key).to_string(), Tree::of(key, value))).collect())
    }

    fn by_id(items: &[Node]) -> Tree {
        Tree::Map(
            items
                .iter()
                .map(|item| (item.get("id").and_then(Node::text).unwrap_or_default().to_owned(), Tree::of("", item)))
                .collect(),
        )
    }

    /// Everything of a project but its members, with the files that it reads besides its includes.
    pub fn of_project(project: &Project) -> Tree {
        let own = project.root.entries().iter().map(|(key, value)| (key.text().unwrap_or_default(), value));
        let Tree::Map(mut parts) =
            Tree::map(own.filter(|(key, _)| !["format", "members", "include", "defaults"].contains(key)))
        else {
            return Tree::List(Vec::new());
        };
        for (key, default) in [("language", "hu"), ("annex", "HU"), ("combination", "6.10")] {
            parts.entry(key.into()).or_insert_with(|| Tree::Leaf(meaning(key, default), default.into()));
        }
        parts.insert("variables".into(), Tree::map(project.variables.iter().map(|(name, node)| (&**name, node))));
        parts.insert("load_cases".into(), Tree::by_id(&project.load_cases));
        for (path, bytes) in project.files.asked().into_iter().filter(|(path, _)| !project.included.contains(path)) {
            let sheet = project
                .files
                .text(&path)
                .ok()
                .filter(|_| path.ends_with(".yaml"))
                .and_then(|source| yaml::parse(&source).ok());
            let sum = digest(bytes, 4);
            parts
                .insert(path, sheet.map_or(Tree::Leaf(sum.clone(), format!("file {sum}")), |node| Tree::of("", &node)));
        }
        Tree::Map(parts)
    }

    /// A list of one item is that item.
    fn items(&self) -> &[Tree] {
        if let Tree::List(items) = self { items } else { std::slice::from_ref(self) }
    }

    fn is_ordered(&self) -> bool {
        self.items().iter().all(|item| !matches!(item, Tree::Map(_)))
    }

    /// Equal for trees that mean the same.
    pub fn meaning(&self) -> String {
        let mut parts: Vec<String> = match self {
            Tree::Leaf(meaning, _) => return meaning.clone(),
            Tree::List(items) if items.len() == 1 => return items[0].meaning(),
            Tree::List(items) => items.iter().map(Tree::meaning).collect(),
            Tree::Map(entries) => entries.iter().map(|(key, value)| format!("{key}: {}", value.meaning())).collect(),
        };
        if !self.is_ordered() {
            parts.sort();
        }
        format!("{parts:?}")
    }

    pub fn written(&self) -> String {
        match self {
            Tree::Leaf(_, text) => text.clone(),
            Tree::List(items) => format!("[{}]", items.iter().map(Tree::written).collect::<Vec<String>>().join(", ")),
            Tree::Map(entries) => format!(
                "{{{}}}",
                entries
                    .iter()
                    .map(|(key, value)| format!("{key}: {}", value.written()))
                    .collect::<Vec<String>>()
                    .join(", ")
            ),
        }
    }
}

/// Lists what differs under a path. Items of a list pair up with their equals first, and then in their order.
pub fn compare(path: &str, old: Option<&Tree>, new: Option<&Tree>, changes: &mut Vec<Change>) {
    let child = |key: &str| if path.is_empty() { key.to_owned() } else { format!("{path}.{key}") };
    match (old, new) {
        _ if old.map_or("[]".into(), Tree::meaning) == new.map_or("[]".into(), Tree::meaning) => {}
        (Some(Tree::Map(old)), Some(Tree::Map(new))) => {
            old.keys()
                .chain(new.keys().filter(|key| !old.contains_key(*key)))
                .for_each(|key| compare(&child(key), old.get(key), new.get(key), changes));
        }
        (Some(old), Some(new))
            if !old.is_ordered() && !new.is_ordered()
                || path.ends_with("calc") && old.items().len().max(new.items().len()) > 1 =>
        {
            let mut gone: Vec<(String, &Tree)> = old.items().iter().map(|it| (it.meaning(), it)).collect();
            let mut come = Vec::new();
            for (index, item) in new.items().iter().enumerate() {
                let meaning = item.meaning();
                match gone.iter().position(|(own, _)| *own == meaning) {
                    Some(same) => _ = gone.remove(same),
                    None => come.push((index, item)),
                }
            }
            for at in 0..gone.len().max(come.len()) {
                let place = come.get(at).map_or(path.to_owned(), |(index, _)| format!("{path}[{}]", index + 1));
                let pair = (gone.get(at).map(|it| it.1), come.get(at).map(|it| it.1));
                if let (Some(Tree::List(_)), _) | (_, Some(Tree::List(_))) = pair {
                    changes.push(Change::of(&place, pair.0, pair.1))
                } else {
                    compare(&place, pair.0, pair.1, changes)
                }
            }
        }
        _ => changes.push(Change::of(path, old, new)),
    }
}

impl Change {
    fn of(path: &str, old: Option<&Tree>, new: Option<&Tree>) -> Change {
        Change { name: path.into(), old: old.map(Tree::written), new: new.map(Tree::written) }
    }
}
