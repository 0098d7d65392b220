//! A student's feedback, and the teacher's summary of the class.

use super::assignment::Assignment;
use super::class::{Class, Marked};
use super::marking::{Mark, Verdict};
use super::task_sheet::{points, table};
use crate::calc::{Step, Visibility};
use crate::error::Result;
use crate::report::leaflet::Leaflet;
use crate::results::figure::{Content, Fill, Shape, Side, Sketch};
use crate::results::{Block, Figure, Text, text};

fn grade(grade: usize) -> Text {
    text!(format!("homework.grade{grade}"))
}

fn list(entries: impl Iterator<Item = Text>) -> Vec<Block> {
    Some(entries.map(|text| vec![Block::Paragraph(text)]).collect::<Vec<Vec<Block>>>())
        .filter(|all| !all.is_empty())
        .map(|all| Block::List(None, all))
        .into_iter()
        .collect()
}

fn answer(mark: &Mark) -> Text {
    mark.answer.map_or_else(|| if mark.written.is_empty() { "–" } else { &mark.written }.into(), Text::Value)
}

pub fn student(assignment: &Assignment, marked: &Marked, solutions: bool) -> Result<Vec<u8>> {
    let mut leaflet = assignment.leaflet(text!("homework.feedback"), marked.student);
    let total = Text::join([points(marked.points), points(assignment.total())], " / ");
    leaflet
        .facts
        .extend([(text!("homework.points"), total.strong()), (text!("homework.grade"), grade(marked.grade).strong())]);
    let pairs = || assignment.questions.iter().zip(&marked.marks);
    let rows = pairs().map(|(question, mark)| {
        vec![
            question.label(),
            answer(mark),
            if mark.verdict == super::marking::Verdict::Wrong && mark.points > 0.0 {
                text!("homework.partial")
            } else {
                mark.verdict.text()
            },
            points(mark.points),
            points(question.points),
        ]
    });
    let mut opening = list(marked.remarks.iter().cloned());
    if !marked.choices.is_empty() {
        opening.push(Block::Paragraph(text!(
            "homework.own_choices",
            Text::join(marked.choices.iter().map(|(name, value)| format!("{name}: {value}").into()), "; ")
        )));
    }
    opening.push(table(
        &["column.symbol", "homework.answer", "homework.verdict", "homework.points", "homework.most"],
        rows,
    ));
    let mut reasons = Vec::new();
    for (question, mark) in pairs().filter(|(_, mark)| marked.file.is_some() || mark.points > 0.0) {
        let own = mark.answer.map(|value| text!("homework.own_value", value));
        let comment = if solutions { &mark.comment } else { &mark.guarded };
        let head = Text::join(
            [question.label()].into_iter().chain(question.title.is_some().then(|| question.wording())),
            " – ",
        )
        .strong();
        reasons.push(Block::Note(Text::Sequence(vec![
            head,
            Text::LineBreak,
            Text::join(own.into_iter().chain([comment.clone()]), " "),
        ])));
        let shown = mark.steps.iter().zip(["homework.right_working", "homework.own_working"]).filter(|_| solutions);
        reasons.extend(shown.map(|(step, key)| {
            Block::Step(Step { description: Some(Text::key(key)), visibility: Visibility::Full, ..step.clone() })
        }));
    }
    leaflet.chapters = [("result", opening), ("reasons", reasons)]
        .into_iter()
        .filter(|(_, blocks)| !blocks.is_empty())
        .map(|(key, blocks)| (text!(format!("homework.{key}")), blocks))
        .collect();
    leaflet.pdf()
}

/// One bar for each question, in the shares of its verdicts.
fn chart(class: &Class, counts: &[[usize; 5]]) -> Figure {
    let (mut sketch, total) = (
        Sketch { large: counts.len() > 6, ..Sketch::default() },
        class.students.iter().filter(|it| it.file.is_some()).count().max(1) as f64,
    );
    let shades =
        [("wrong", Fill::Solid), ("follow-through", Fill::Dark), ("missing", Fill::Light), ("correct", Fill::White)];
    let width = 42.0
        * (counts.len() as f64 + 2.0).min(if counts.len() > 6 { 40.0 } else { 80.0 })
        * if counts.len() > 6 { 0.4 } else { 0.8 };
    for (row, (question, [correct, follows, wrong, missing, unreadable])) in
        class.assignment.questions.iter().zip(counts).enumerate()
    {
        let (top, mut left) = (10.0 * row as f64, 0.0);
        for (count, (_, fill)) in
            [*wrong, *follows, missing + unreadable, *correct].into_iter().zip(shades).filter(|(count, _)| *count > 0)
        {
            sketch.rectangle((left, top), (left + width * count as f64 / total, top + 7.0), fill);
            left += width * count as f64 / total;
        }
        sketch.add(Shape::Label((0.0, top + 3.5), Side::Left, question.label()));
    }
    for (index, (word, fill)) in shades.into_iter().enumerate() {
        let (left, top) = (0.25 * width * index as f64, 10.0 * counts.len() as f64 + 5.0);
        sketch.rectangle((left, top), (left + 5.0, top + 5.0), fill).add(Shape::Label(
            (left + 5.0, top + 2.5),
            Side::Right,
            text!(format!("homework.{word}")),
        ));
    }
    Figure::new(text!("homework.chart"), Content::Sketches(vec![sketch]))
}

pub fn summary(class: &Class) -> Result<Vec<u8>> {
    let (assignment, students) = (class.assignment, &class.students);
    let handed = || students.iter().filter(|it| it.file.is_some());
    let counts: Vec<[usize; 5]> = (0..assignment.questions.len())
        .map(|at| Verdict::ALL.map(|verdict| handed().filter(|it| it.marks[at].verdict == verdict).count()))
        .collect();
    let count = |count: usize| points(count as f64);
    let rows = assignment
        .questions
        .iter()
        .zip(&counts)
        .map(|(question, counts)| [question.label()].into_iter().chain(counts.map(count)).collect());
    let heads = [
        "column.symbol",
        "homework.correct",
        "homework.follow-through",
        "homework.wrong",
        "homework.missing",
        "homework.unreadable",
    ];
    let grades = (1..=5).map(|own| vec![grade(own), count(students.iter().filter(|it| it.grade == own).count())]);
    let results = students.iter().map(|it| {
        vec![it.student.code.as_str().into(), it.student.name.as_str().into(), points(it.points), count(it.grade)]
    });
    let chapters = [
        ("questions", vec![Block::Figure(chart(class, &counts).into()), table(&heads, rows)]),
        ("attention", list(class.notes().into_iter())),
        ("spread", vec![table(&["homework.grade", "homework.students"], grades)]),
        ("result", vec![table(&["homework.code", "homework.name", "homework.points", "homework.grade"], results)]),
    ];
    let mean = handed().map(|it| it.points).sum::<f64>() / handed().count().max(1) as f64;
    let facts = [
        ("task", assignment.front.subtitle.clone().unwrap_or_default().into()),
        ("handed_in", Text::join([count(handed().count()), count(students.len())], " / ")),
        ("mean", Text::join([points(mean), points(assignment.total())], " / ")),
    ];
    let keyed = |key: &str| text!(format!("homework.{key}"));
    let chapters = chapters
        .into_iter()
        .filter(|(_, blocks)| !blocks.is_empty())
        .map(|(key, blocks)| (keyed(key), blocks))
        .collect();
    Leaflet {
        title: keyed("summary"),
        front: assignment.front.clone(),
        facts: facts.map(|(key, value)| (keyed(key), value)).into(),
        chapters,
        language: assignment.model.language,
    }
    .pdf()
}

impl Class<'_> {
    /// Everything that the teacher should look at.
    pub fn notes(&self) -> Vec<Text> {
        let own = self.students.iter().flat_map(|it| {
            it.flags
                .iter()
                .chain(&it.remarks)
                .map(|note| Text::join([it.student.code.as_str().into(), note.clone()], ": "))
        });
        self.strays.iter().cloned().chain(own).collect()
    }
}
