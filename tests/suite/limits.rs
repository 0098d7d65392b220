//! The limits of docs/limits.md: input at a limit is read, and input past it is refused in words.

use crate::support::{Folder, Run};

const MEMBERS: &str = "members: [{id: S, type: sheet, cells: [{calc: a = 1}]}]\n";

fn check_in(folder: &Folder) -> Run {
    folder.run(&["check", "p.yaml"])
}

fn check(project: &str) -> Run {
    check_in(&Folder::with(project))
}

fn sheet(cells: &str) -> String {
    format!("members: [{{id: S, type: sheet, cells: [{cells}]}}]\n")
}

fn formula(text: &str) -> Run {
    check(&sheet(&format!("{{calc: '{text}'}}")))
}

fn list(count: usize, item: impl Fn(usize) -> String) -> String {
    (0..count).map(item).collect::<Vec<String>>().join(", ")
}

/// Asserts that a count of `limit` passes, and that one more is refused.
#[track_caller]
fn ends_at(limit: usize, message: &str, run: impl Fn(usize) -> Run) {
    run(limit).exits(0);
    run(limit + 1).exits(2).says(message);
}

#[test]
fn a_file_has_at_most_64_mb() {
    let folder = Folder::new();
    std::fs::File::create(folder.path("p.yaml")).unwrap().set_len((64 << 20) + 1).unwrap();
    check_in(&folder).exits(2).says("larger than 64 MB");
}

#[test]
fn a_yaml_file_has_at_most_8_mb() {
    check(&format!("{MEMBERS}#{}", "x".repeat(8 << 20))).exits(2).says("larger than 8 MB");
}

#[test]
fn deep_nesting_is_refused() {
    check(&format!("{}a", "- ".repeat(32))).exits(2).says("holds no keys");
    for depth in [33, 100_000] {
        check(&format!("{}a", "- ".repeat(depth))).exits(2).says("deeper than 32 levels");
    }
    check(&"[".repeat(100_000)).exits(2).says("p.yaml:1");
}

#[test]
fn aliases_cannot_multiply_a_file() {
    let level = |n: usize| format!("&a{} [{}]", n + 1, list(10, |_| format!("*a{n}")));
    check(&format!("[&a0 x, {}]", list(12, level))).exits(2).says("with its aliases expanded");
}

#[test]
fn a_formula_has_at_most_500_operands() {
    let sum = |count: usize| formula(&format!("a = {}", vec!["1"; count].join(" + ")));
    ends_at(500, "500 operands", sum);
    sum(50_000).exits(2).says("500 operands");
}

#[test]
fn brackets_signs_and_powers_nest_less_than_50_deep() {
    ends_at(49, "50 nested", |depth| formula(&format!("a = {}1{}", "(".repeat(depth), ")".repeat(depth))));
    for opening in ["(", "-", "1^", "sqrt("] {
        formula(&format!("a = {}1", opening.repeat(50_000))).exits(2).says("50 nested");
    }
}

#[test]
fn a_name_too_long_to_print_is_refused() {
    formula(&format!("{} = 1", "a".repeat(100))).exits(0);
    formula(&format!("{} = 1", "a".repeat(20_000))).exits(2);
}

#[test]
fn markdown_does_not_nest_without_end() {
    check(&sheet(&format!("{{text: '{}a'}}", "> ".repeat(10_000)))).exits(2).says("nests deeper");
}

#[test]
fn a_project_has_at_most_1000_includes() {
    let folder = Folder::new();
    (0..=1000).for_each(|n| _ = folder.write(&format!("{n}.yaml"), "format: 1"));
    ends_at(1000, "1000 includes", |count| {
        check_in(folder.write("p.yaml", format!("{MEMBERS}include: [{}]", list(count, |n| format!("{n}.yaml")))))
    });
}

#[test]
fn includes_nest_16_deep() {
    ends_at(16, "16 levels", |depth| {
        let folder = Folder::with("include: [1.yaml]");
        (1..depth).for_each(|n| _ = folder.write(&format!("{n}.yaml"), format!("include: [{}.yaml]", n + 1)));
        check_in(folder.write(&format!("{depth}.yaml"), MEMBERS))
    });
}

#[test]
fn sheet_files_nest_8_deep() {
    ends_at(8, "8 levels", |depth| {
        let folder = Folder::with(&sheet("{use: 1.yaml}"));
        (1..depth).for_each(|n| _ = folder.write(&format!("{n}.yaml"), format!("cells: [{{use: {}.yaml}}]", n + 1)));
        check_in(folder.write(&format!("{depth}.yaml"), "cells: [{calc: a = 1}]"))
    });
}

#[test]
fn a_member_uses_sheet_files_at_most_500_times() {
    ends_at(500, "500 uses", |count| {
        let folder = Folder::with(&sheet(&list(count, |_| "{use: s.yaml}".into())));
        check_in(folder.write("s.yaml", "cells: [{calc: a = 1}]"))
    });
}

#[test]
fn a_project_has_at_most_5000_members() {
    let member = |n| format!("{{id: S{n}, type: sheet, cells: [{{calc: a = 1}}]}}");
    ends_at(5000, "5000 members", |count| check(&format!("members: [{}]", list(count, member))));
}

#[test]
fn a_project_has_at_most_200_load_cases() {
    let case = |n| format!("  - {{id: G{n}, type: permanent}}\n");
    ends_at(200, "200 load cases", |count| {
        check(&format!("{MEMBERS}load_cases:\n{}", (0..count).map(case).collect::<String>()))
    });
}

fn beam(spans: usize, loads: usize) -> Run {
    let (spans, loads) = (list(spans, |_| "5 m".into()), list(loads, |_| "{case: G, point: 1 kN, at: 2 m}".into()));
    check(&format!(
        "load_cases: [{{id: G, type: permanent}}]\n\
         members: [{{id: B, type: beam, self_weight: false, spans: [{spans}], loads: [{loads}]}}]"
    ))
}

#[test]
fn a_beam_has_at_most_50_spans_and_500_loads() {
    ends_at(50, "50 spans", |count| beam(count, 1));
    ends_at(500, "500 loads", |count| beam(1, count));
}

#[test]
fn a_frame_has_at_most_500_nodes_and_1000_bars() {
    for (nodes, bars) in [(501, 1), (2, 1001)] {
        let nodes = list(nodes, |n| format!("N{n}: [{n} m, 0]"));
        let bars = list(bars, |n| format!("{{id: b{n}, from: N0, to: N1, group: g}}"));
        let project = format!(
            "load_cases: [{{id: G, type: permanent}}]\n\
             members: [{{id: K, type: frame, nodes: {{{nodes}}}, bars: [{bars}], supports: {{N0: fixed}}, \
             groups: {{g: {{section: IPE 200, steel: S235}}}}, loads: [{{case: G, bar: b0, line: 1 kN/m}}]}}]"
        );
        check(&project).exits(2).says("at most 500 nodes, and 1 to 1000 bars");
    }
}

#[test]
fn a_length_too_small_to_analyse_is_refused() {
    let member = "members: [{id: B, type: steel-member, section: IPE 300, steel: S235, length: 1e-8 m, \
        forces: [{name: ULS, M_y: 10 kNm}]}]";
    check(member).exits(2).says("`length`");
}

#[test]
fn a_table_cell_has_at_most_2000_rows() {
    let range = |rows: usize| check(&sheet(&format!("{{table: {{x: n, from: 1, to: {rows}, step: 1, calc: y = n}}}}")));
    ends_at(2000, "2000 rows", range);
    range(usize::MAX).exits(2).says("2000 rows");
}

#[test]
fn a_table_file_has_a_bounded_size() {
    let member = "members: [{id: O, type: steel-member, section: HEA 200, steel: S235, forces: {file: f.csv}}]";
    let import = |table: String| check_in(Folder::with(member).write("f.csv", table));
    ends_at(500, "500 columns", |columns| import(format!("Name;N [kN]{}\nA;1\n", ";".repeat(columns - 2))));
    import(format!("Name;N [kN]{}A;1\n", "\n".repeat(1_000_001))).exits(2).says("1000000 rows");
}

#[test]
fn a_picture_has_at_most_50_million_pixels() {
    // The size is read from the header, so the picture needs no pixels.
    let picture = |width: u32, height: u32| {
        let header = [&b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"[..], &width.to_be_bytes(), &height.to_be_bytes(), &[0; 9]];
        check_in(Folder::with(&sheet("{image: a.png}")).write("a.png", header.concat()))
    };
    ends_at(5000, "50000000 pixels", |height| picture(10_000, height as u32));
    picture(u32::MAX, u32::MAX).exits(2).says("50000000 pixels");
}

fn with_cover(template: &str) -> Folder {
    let folder = Folder::with(&format!("templates: [cover.typ]\n{MEMBERS}"));
    folder.write("cover.typ", template);
    folder
}

const LOOP: &str = "{% for i in range(99999) %}{% for j in range(99999) %}{% endfor %}{% endfor %}";

#[test]
fn a_template_that_loops_or_recurses_is_stopped() {
    for (template, message) in [
        (LOOP, "too much work"),
        ("{% include 'cover.typ' %}", "recursion limit"),
        ("#while true {}", "always true"),
        ("#let f(x) = f(x)\n#f(1)", "call depth"),
    ] {
        with_cover(template).run(&["build", "p.yaml"]).exits(2).says(message).says("cover.typ");
    }
}

/// The report of a project, with another cover put into its attachments.
fn report_with_cover(template: &str) -> Folder {
    const HARMLESS: &str = "A plain cover";
    let folder = with_cover(HARMLESS);
    folder.run(&["build", "p.yaml"]).exits(0);
    let mut document = lopdf::Document::load_mem(&folder.bytes("p.pdf")).unwrap();
    let mut streams = document.objects.values_mut().filter_map(|object| object.as_stream_mut().ok());
    let cover = streams.find(|stream| stream.get_plain_content().is_ok_and(|it| it == HARMLESS.as_bytes()));
    cover.unwrap().set_plain_content(template.into());
    document.save(folder.path("p.pdf")).unwrap();
    folder
}

#[test]
fn a_template_that_loops_inside_a_report_is_stopped() {
    report_with_cover(LOOP).run(&["verify", "p.pdf"]).exits(2).says("too much work");
}

#[cfg(target_os = "linux")]
#[test]
fn a_template_that_fills_the_memory_is_stopped() {
    // The shell's own limits keep the machine usable if statika's fail.
    let script = "ulimit -c 0; ulimit -v 5000000; ulimit -t 60; exec \"$0\" verify p.pdf";
    for template in [
        "#{ let s = \"ab\"; for i in range(40) { s = s + s } }",
        "{% set n = namespace(s='ab') %}{% for i in range(40) %}{% set n.s = n.s ~ n.s %}{% endfor %}",
        "#(\"ab\" * 1000000000000000)",
        "#((1, 2) * 1000000000000000000)",
        "{{ 'a\\nb' | indent(1000000000000000) }}",
        "{% set n = namespace() %}{% set n.list = [n] %}{{ n ~ '' }}",
    ] {
        let folder = report_with_cover(template);
        Run::of(folder.program("sh", &["-c", script]).arg(crate::support::binary())).exits(2).says("too much");
    }
}

#[test]
fn a_template_that_nests_lists_deeply_does_not_overflow_the_stack() {
    let jinja =
        "{% set n = namespace(list=[]) %}{% for i in range(90000) %}{% set n.list = [[[[n.list]]]] %}{% endfor %}";
    for template in [jinja, "#{ let list = (); for i in range(100000) { list = ((((list,),),),) } }"] {
        with_cover(template).run(&["build", "p.yaml"]).exits(0);
    }
}

#[test]
fn a_project_has_at_most_2000_variables() {
    ends_at(2000, "2000 variables", |count| {
        check(&format!("{MEMBERS}variables: {{{}}}", list(count, |n| format!("v{n}: 1"))))
    });
}

#[test]
fn includes_hold_at_most_8_mb_together() {
    let (folder, half) = (Folder::with(&format!("{MEMBERS}include: [a.yaml, b.yaml]")), "x".repeat(4 << 20));
    check_in(folder.write("a.yaml", format!("format: 1 #{half}")).write("b.yaml", format!("format: 1 #{half}")))
        .exits(2)
        .says("8 MB");
}

#[test]
fn an_empty_include_is_refused() {
    check_in(Folder::with("include: [a.yaml]").write("a.yaml", "# nothing\n")).exits(2).says("`a.yaml` holds no keys");
}

#[test]
fn groups_of_cases_cannot_multiply_without_end() {
    let cases = list(40, |n| format!("{{id: W{n}, type: wind, group: g{}}}", n / 2));
    let loads = list(40, |n| format!("{{case: W{n}, line: 1 kN/m}}"));
    let member = format!("{{id: B, type: beam, self_weight: false, spans: [5 m], loads: [{loads}]}}");
    check(&format!("load_cases: [{cases}]\nmembers: [{member}]")).exits(2).says("2000");
}

#[test]
fn a_template_cannot_write_without_end() {
    let template = format!("{{% for i in range(50000) %}}// {}\n{{% endfor %}}", "x".repeat(100));
    with_cover(&template).run(&["build", "p.yaml"]).exits(2).says("write too much");
}
