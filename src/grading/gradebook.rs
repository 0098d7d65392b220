//! The marks as JSON, as a gradebook, and in the teacher's own Moodle or Neptun sheet.

use std::path::Path;

use serde_json::{Value, json};

use super::class::{Class, Marked};
use super::roster::{self, NAME_HEADS};
use super::spreadsheet::{self, Edits, Entry};
use super::task_sheet::Files;
use crate::error::{Error, Result};
use crate::input::encoding::fold;
use crate::input::files::read_file;
use crate::report::words::Words;
use crate::results::{Text, text};

/// Folded heads. Moodle's column for points is called a grade, and has one for the maximum beside it.
const POINT_HEADS: &[&str] = &["pont", "pontszam", "pontok", "points"];
const GRADE_HEADS: &[&str] = &["erdemjegy", "osztalyzat", "jegy", "ertekeles", "eredmeny", "grade"];
const MAXIMUM_HEADS: &[&str] = &[
    "maximumgrade",
    "maximalispont",
    "maximalispontszam",
    "maxpont",
    "maximumpont",
    "maximalisosztalyzat",
    "maximalisertekeles",
];

fn number(points: f64) -> Value {
    let rounded = (points * 100.0).round() / 100.0;
    if rounded.fract() == 0.0 { json!(rounded as i64) } else { json!(rounded) }
}

impl Class<'_> {
    pub fn say(&self, text: &Text) -> String {
        Words::of(self.assignment.model.language).plain(text).trim().into()
    }

    pub fn json(&self) -> String {
        let all = |texts: &[Text]| -> Vec<String> { texts.iter().map(|text| self.say(text)).collect() };
        let student = |it: &Marked| {
            let marks = self.assignment.questions.iter().zip(&it.marks);
            let questions: Vec<Value> = marks.map(|(question, mark)| json!({"id": question.id, "verdict": mark.verdict.word(), "points": number(mark.points), "comment": self.say(&mark.comment)})).collect();
            json!({
                "code": it.student.code, "name": it.student.name, "points": number(it.points), "max_points": number(self.assignment.total()), "grade": it.grade,
                "file": it.file, "questions": questions, "remarks": all(&it.remarks), "flags": all(&it.flags),
            })
        };
        format!(
            "{:#}\n",
            json!({"students": self.students.iter().map(student).collect::<Vec<Value>>(), "unknown": all(&self.strays)})
        )
    }

    pub fn gradebook(&self) -> Result<Files> {
        let head = |key: &str| Entry::Text(self.say(&text!(format!("homework.{key}"))));
        let ids = self.assignment.questions.iter().map(|question| Entry::Text(question.id.clone()));
        let mut rows: Vec<Vec<Entry>> = vec![
            ["code", "name"]
                .map(head)
                .into_iter()
                .chain(ids)
                .chain(["points", "most", "grade", "attention"].map(head))
                .collect(),
        ];
        rows.extend(self.students.iter().map(|it| {
            let numbers = it.marks.iter().map(|mark| (mark.points * 100.0).round() / 100.0).chain([
                it.points,
                self.assignment.total(),
                it.grade as f64,
            ]);
            let notes = self.say(&Text::join(it.flags.iter().chain(&it.remarks).cloned(), " "));
            [&it.student.code, &it.student.name]
                .map(|text| Entry::Text(text.clone()))
                .into_iter()
                .chain(numbers.map(Entry::Number))
                .chain([Entry::Text(notes)])
                .collect()
        }));
        Ok(vec![
            ("gradebook.csv".into(), spreadsheet::csv(&rows)?),
            ("gradebook.xlsx".into(), spreadsheet::xlsx(&rows)?),
        ])
    }

    /// A sheet with the points or the grades filled in, and the codes of the students that it does not list.
    /// `column` names the head over the one column to fill. Where no head is known, two columns are added.
    pub fn fill(&self, path: &Path, column: Option<&str>) -> Result<((String, Vec<u8>), Vec<&str>)> {
        let table = roster::read_table(path)?;
        let head = roster::header(&table)
            .map(|(row, _)| row)
            .or((0..table.rows.len()).find(|row| table.column(*row, NAME_HEADS).is_some()));
        let head = head.ok_or_else(|| {
            Error::new(format!("`{}` has no column of codes or names", table.name))
                .hint("head it `Neptun kód` or `Név`")
        })?;
        let maximum = table.column(head, MAXIMUM_HEADS);
        let (mut points, mut grades, mut edits) =
            (table.column(head, POINT_HEADS), table.column(head, GRADE_HEADS), Edits::new());
        if let Some(title) = column {
            let whole = table.rows[head].iter().position(|cell| fold(&cell.text) == fold(title));
            let named = whole.or(table.column(head, &[&fold(title)])).ok_or_else(|| {
                Error::new(format!("`{}` has no column `{title}`", table.name))
                    .suggest(title, table.rows[head].iter().map(|cell| &*cell.text))
            })?;
            (points, grades) =
                if GRADE_HEADS.contains(&fold(title).as_str()) { (None, Some(named)) } else { (Some(named), None) };
        }
        match (points, grades) {
            (None, Some(_)) if maximum.is_some() && table.column(head, &["erdemjegy", "jegy"]) != grades => {
                (points, grades) = (grades, None)
            }
            (None, None) => {
                let width = table.rows.iter().map(Vec::len).max().unwrap_or(0);
                (points, grades) = (Some(width), Some(width + 1));
                edits.extend(
                    [(width, "homework.points"), (width + 1, "homework.grade")]
                        .map(|(column, key)| ((head, column), Entry::Text(self.say(&Text::key(key))))),
                );
            }
            _ => {}
        }
        // A row with another code is a namesake's.
        let heads = roster::CODE_HEADS.iter().copied().filter(|it| !roster::MOODLE_HEADS.contains(it));
        let codes = table.column(head, &heads.collect::<Vec<&str>>());
        let (names, mut absent) = (table.column(head, NAME_HEADS), Vec::new());
        let folded: Vec<Vec<String>> =
            table.rows.iter().map(|row| row.iter().map(|cell| roster::code(&cell.text)).collect()).collect();
        for it in &self.students {
            let (name, rows) = (roster::code(&it.student.name), || head + 1..table.rows.len());
            let namesakes: Vec<usize> = rows()
                .filter(|row| !name.is_empty() && names.and_then(|column| folded[*row].get(column)) == Some(&name))
                .filter(|row| codes.is_none_or(|column| table.text(*row, column).is_empty()))
                .collect();
            let is_unique = namesakes.len() == 1
                && self.students.iter().filter(|other| other.student.name == it.student.name).count() == 1;
            let Some(row) = rows()
                .find(|row| folded[*row].contains(&it.student.code))
                .or(namesakes.first().copied().filter(|_| is_unique))
            else {
                absent.push(it.student.code.as_str());
                continue;
            };
            let scale =
                maximum.and_then(|column| table.number(row, column)).map_or(1.0, |most| most / self.assignment.total());
            let shown = if maximum.is_some() { it.points.min(self.assignment.total()) } else { it.points };
            edits.extend(points.map(|column| ((row, column), Entry::Number((shown * scale * 100.0).round() / 100.0))));
            edits.extend(grades.map(|column| ((row, column), Entry::Number(it.grade as f64))));
        }
        let name = format!(
            "{}-filled.{}",
            path.file_stem().unwrap_or_default().to_string_lossy(),
            path.extension().unwrap_or_default().to_string_lossy()
        );
        Ok(((name, spreadsheet::fill(&read_file(path)?, &table, &edits)?), absent))
    }
}
