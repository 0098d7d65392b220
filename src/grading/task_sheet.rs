//! What `statika assign` writes: a student's task sheet and answer files, and the teacher's solution and table.

use indexmap::IndexMap;

use super::assignment::{Asks, Assignment, Choice, Question};
use super::draw::Variant;
use super::roster::Student;
use super::spreadsheet::{self, Entry};
use crate::archive::bundle::Bundle;
use crate::calc::{Context, Name, Names, Sheet, Unit, Value, parse};
use crate::error::Result;
use crate::input::Field;
use crate::members::sheet;
use crate::report::leaflet::Leaflet;
use crate::report::words::Words;
use crate::results::figure::Content;
use crate::results::{Block, Table, Text, text};

/// Files by their paths in the output folder.
pub type Files = Vec<(String, Vec<u8>)>;

pub fn points(points: f64) -> Text {
    Text::Number(Value::exact((points * 100.0).round() / 100.0, ""))
}

impl Question {
    /// Its id, as a symbol where it is one.
    pub fn label(&self) -> Text {
        if matches!(self.asks, Asks::Value { .. }) && parse::new_name(&self.id).is_ok() {
            Text::symbol(&self.id)
        } else {
            self.id.as_str().into()
        }
    }

    pub fn wording(&self) -> Text {
        match (&self.title, &self.asks) {
            (Some(title), _) => Text::with_formulas(title),
            (None, Asks::Passes(path)) => text!("homework.passes", path.as_str()),
            (None, Asks::Utilisation(path, [low, high])) => {
                text!("homework.between", path.as_str(), Value::exact(*low, ""), Value::exact(*high, ""))
            }
            (None, _) => Text::EMPTY,
        }
    }

    /// The unit to answer in. The model's own may follow the size of the answer, so a question can fix one.
    fn unit(&self, variant: &Variant) -> Option<Unit> {
        let Asks::Value { path, unit, .. } = &self.asks else { return None };
        unit.or(variant.calculation.lookup(path).ok().map(|value| value.unit))
    }
}

impl Choice {
    pub fn wording(&self) -> Text {
        let among = self.among.as_ref().map(|values| Text::from(values.join(", ")));
        let bounds = ["≥ ", "≤ "]
            .into_iter()
            .zip(self.range)
            .filter_map(|(sign, bound)| Some(Text::Sequence(vec![sign.into(), bound?.into()])));
        Text::join(self.title.as_deref().map(Text::with_formulas).into_iter().chain(among).chain(bounds), "; ")
    }
}

impl Assignment {
    /// A document for one student.
    pub fn leaflet(&self, title: Text, student: &Student) -> Leaflet {
        let known = [("course", &self.front.title), ("task", &self.front.subtitle)]
            .into_iter()
            .filter_map(|(key, value)| Some((key, value.clone()?)));
        let facts = known
            .chain([("name", student.name.clone()), ("code", student.code.clone())])
            .map(|(key, value)| (text!(format!("homework.{key}")), value.into()));
        Leaflet {
            title,
            front: self.front.clone(),
            facts: facts.collect(),
            chapters: Vec::new(),
            language: self.model.language,
        }
    }

    /// The variables that a student is given, with their values. One that the model derives could be an answer.
    pub fn data(&self, variant: &Variant) -> Vec<(Name, Text)> {
        let (listed, values) = (self.file.root.get("data"), variant.calculation.variables());
        let is_listed = |name: &Name| {
            listed.map(|data| {
                data.entries()
                    .iter()
                    .any(|(key, _)| key.text().map(crate::calc::name::normalise).as_ref() == Some(name))
            })
        };
        let is_plain = |name: &Name| {
            variant.project.variables[name].text().is_some_and(|text| {
                !values.contains_key(name) || parse::formula(text).is_ok_and(|(expr, _)| expr.literal().is_some())
            })
        };
        let given = variant.project.variables.keys().filter(|name| {
            !self.choices.contains_key(*name)
                && (self.vary.contains_key(*name) || is_listed(name).unwrap_or(is_plain(name)))
        });
        let value = |name: &Name| {
            values.get(name).map_or_else(
                || variant.project.variables[name].text().unwrap_or_default().into(),
                |value| Text::Value(*value),
            )
        };
        given.map(|name| (name.clone(), value(name))).collect()
    }
}

/// The task's text. It sees the student's variables, but neither the model's results nor its own choices.
fn task(assignment: &Assignment, variant: &Variant) -> Result<Vec<Block>> {
    let (parameters, mut values) = (IndexMap::new(), variant.calculation.variables());
    values.retain(|name, _| !assignment.choices.contains_key(name));
    let context = Context::new(variant.project.style, &parameters, &());
    let scope = Sheet::for_user(&context, values);
    let (root, mut own) = (Field::new(&assignment.file.root, "file", &scope, &assignment.file), scope.child());
    root.optional("text", |it| sheet::describe(it, &mut own))?;
    let members = &variant.calculation.members;
    let is_beam = |member: &&crate::results::Member| {
        member
            .blocks
            .iter()
            .any(|it| matches!(it, Block::Figure(figure) if matches!(figure.content, Content::Beam(..))))
    };
    let member = match root.get("figure") {
        Some(field) if field.is("none") => None,
        Some(field) => match field.parse(|id| variant.calculation.member_of(id).map(|(member, _)| member))? {
            member if assignment.choices.is_empty() || is_beam(&member) => Some(member),
            _ => {
                return Err(field
                    .error("this figure may show the design that the student is to choose")
                    .hint("name a beam, or write `none`"));
            }
        },
        None => members.iter().find(is_beam),
    };
    // The spans stand in the figure, so it is left out where one of them is asked for.
    let asks_span = assignment.questions.iter().any(|it| matches!(&it.asks, Asks::Value { path, .. } if path.rsplit('.').next().is_some_and(|name| name.trim_end_matches(|c: char| c.is_ascii_digit() || c == '_') == "L")));
    let may_show = |block: &&Block| match block {
        Block::Figure(it) => assignment.choices.is_empty() || matches!(it.content, Content::Beam(..)),
        _ => false,
    };
    let figure =
        member.filter(|_| !asks_span || root.get("figure").is_some()).and_then(|it| it.blocks.iter().find(may_show));
    Ok(own.blocks.into_iter().chain(figure.cloned()).collect())
}

pub fn table(heads: &[&str], rows: impl Iterator<Item = Vec<Text>>) -> Block {
    Block::Table(Table { caption: None, header: heads.iter().copied().map(Text::key).collect(), rows: rows.collect() })
}

fn sheet_pdf(assignment: &Assignment, student: &Student, variant: &Variant) -> Result<Vec<u8>> {
    let mut leaflet = assignment.leaflet(text!("homework.task_sheet"), student);
    leaflet.facts.extend(assignment.deadline.as_deref().map(|deadline| (text!("homework.deadline"), deadline.into())));
    let described = |name: &Name| {
        assignment.file.root.get("data").and_then(|data| {
            data.entries()
                .iter()
                .find(|(key, _)| key.text().map(crate::calc::name::normalise).as_ref() == Some(name))?
                .1
                .text()
        })
    };
    let numeric = variant.calculation.variables();
    let symbol = |name: &Name| if numeric.contains_key(name) { Text::symbol(name) } else { Text::from(&**name) };
    let data = assignment
        .data(variant)
        .into_iter()
        .map(|(name, value)| vec![symbol(&name), described(&name).map_or(Text::EMPTY, Text::with_formulas), value]);
    let choices =
        assignment.choices.iter().map(|(name, choice)| vec![Text::Verbatim(name.to_string()), choice.wording()]);
    let questions = assignment
        .questions
        .iter()
        .map(|it| vec![it.label(), it.wording(), it.unit(variant).map_or(Text::EMPTY, Text::Unit), points(it.points)]);
    let total = vec![Text::EMPTY, text!("bar.total").strong(), Text::EMPTY, points(assignment.total())];
    let limits = (2..)
        .zip(assignment.grades)
        .map(|(grade, least)| text!("homework.from_points", text!(format!("homework.grade{grade}")), points(least)));
    let chapters = [
        ("problem", task(assignment, variant)?),
        ("data", vec![table(&["column.symbol", "column.title", "column.value"], data)]),
        (
            "choices",
            Vec::from_iter(
                (!assignment.choices.is_empty()).then(|| table(&["column.symbol", "column.title"], choices)),
            ),
        ),
        (
            "questions",
            vec![
                table(
                    &["column.symbol", "homework.question", "homework.unit", "homework.points"],
                    questions.chain([total]),
                ),
                Block::Paragraph(text!("homework.how_to_answer")),
                Block::Paragraph(text!("homework.grades", Text::join(limits, "; "))),
            ],
        ),
    ];
    leaflet.chapters = chapters
        .into_iter()
        .filter(|(_, blocks)| !blocks.is_empty())
        .map(|(key, blocks)| (text!(format!("homework.{key}")), blocks))
        .collect();
    leaflet.pdf()
}

/// The answer file as YAML and as a workbook.
fn answer_files(assignment: &Assignment, student: &Student, variant: &Variant) -> Result<[Vec<u8>; 2]> {
    let words = Words::of(assignment.model.language);
    let say = |text: &Text| words.plain(text).replace(char::is_control, " ");
    let choices =
        assignment.choices.iter().map(|(name, choice)| (name.to_string(), say(&choice.wording()), String::new()));
    let asked = assignment
        .questions
        .iter()
        .filter_map(|it| Some((it.id.clone(), say(&it.wording()), it.unit(variant)?.alone())));
    let lines: Vec<(String, String, String)> = choices.chain(asked).collect();
    let quoted = |text: &str| {
        if parse::new_name(text).is_ok() { text.to_owned() } else { serde_json::Value::from(text).to_string() }
    };
    let entries = lines.iter().map(|(id, title, unit)| {
        format!(
            "  # {}\n  {}:\n",
            format!("{title} {}", if unit.is_empty() { String::new() } else { format!("[{unit}]") }).trim(),
            quoted(id)
        )
    });
    let yaml = format!(
        "# {}\nstudent: {}\nvariant: v{}\nanswers:\n{}",
        say(&text!("homework.answer_file")),
        quoted(&student.code),
        variant.fingerprint(assignment),
        entries.collect::<String>().replace("  # \n", "")
    );
    let row = |cells: [&str; 4]| cells.map(|text| Entry::Text(text.into())).to_vec();
    let heads =
        ["column.symbol", "homework.answer", "homework.unit", "homework.question"].map(|key| say(&Text::key(key)));
    let mut rows = vec![
        row([&say(&text!("homework.code")), &student.code, "", ""]),
        Vec::new(),
        row(heads.each_ref().map(String::as_str)),
    ];
    rows.extend(lines.iter().map(|(id, title, unit)| row([id, "", unit, title])));
    Ok([yaml.into_bytes(), spreadsheet::xlsx(&rows)?])
}

/// One student's files, and that student's row of the teacher's table.
pub fn files(assignment: &Assignment, student: &Student, variant: &Variant) -> Result<(Files, Vec<(String, Entry)>)> {
    let ([yaml, workbook], code, words) =
        (answer_files(assignment, student, variant)?, &student.code, Words::of(assignment.model.language));
    let mut solved = variant.calculation.clone();
    solved.front.title = solved.front.title.or(assignment.front.subtitle.clone());
    solved.front.subtitle = Some(words.plain(&text!("homework.solution", student.name.as_str(), code.as_str())));
    let solution = Bundle { is_solution: true, ..Bundle::of(&variant.project) }.pdf(&solved, false)?;
    let files = [
        ("students", "pdf", sheet_pdf(assignment, student, variant)?),
        ("students", "yaml", yaml),
        ("students", "xlsx", workbook),
        ("teacher", "pdf", solution),
    ];
    let mut row = vec![
        (words.plain(&text!("homework.code")), Entry::Text(code.clone())),
        (words.plain(&text!("homework.name")), Entry::Text(student.name.clone())),
    ];
    let measured = |name: &str, value: Value| {
        (
            if value.unit.is_none() { name.into() } else { format!("{name} [{}]", value.unit.alone()) },
            Entry::Number(value.sharpened(6).printed().parse().unwrap_or(0.0)),
        )
    };
    row.extend(assignment.data(variant).into_iter().map(|(name, value)| {
        if let Text::Value(value) = value {
            measured(&name, value)
        } else {
            (name.to_string(), Entry::Text(words.plain(&value)))
        }
    }));
    let designed =
        variant.calculation.members.iter().flat_map(|it| it.links.chosen.iter().map(move |chosen| (&it.id, chosen)));
    row.extend(designed.map(|(id, (key, value))| (format!("{id}.{key}"), Entry::Text(value.clone()))));
    for question in &assignment.questions {
        if let Asks::Value { path, unit, .. } = &question.asks {
            row.push(
                variant
                    .calculation
                    .lookup(path)
                    .map(|value| measured(&question.id, unit.map_or(value, |unit| value.to(unit))))?,
            );
        }
    }
    Ok((
        files.into_iter().map(|(folder, extension, bytes)| (format!("{folder}/{code}.{extension}"), bytes)).collect(),
        row,
    ))
}

/// The teacher's table of everyone's data and answers.
pub fn parameters(rows: &[Vec<(String, Entry)>]) -> Result<Files> {
    let heads: indexmap::IndexSet<&String> = rows.iter().flatten().map(|(head, _)| head).collect();
    let line = |row: &Vec<(String, Entry)>| {
        heads
            .iter()
            .map(|head| {
                row.iter().find(|(own, _)| own == *head).map_or(Entry::Text(String::new()), |(_, entry)| entry.clone())
            })
            .collect()
    };
    let table: Vec<Vec<Entry>> = [heads.iter().map(|head| Entry::Text(head.to_string())).collect()]
        .into_iter()
        .chain(rows.iter().map(line))
        .collect();
    Ok(vec![
        ("teacher/parameters.csv".into(), spreadsheet::csv(&table)?),
        ("teacher/parameters.xlsx".into(), spreadsheet::xlsx(&table)?),
    ])
}
