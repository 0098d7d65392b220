{# Page, type and the look of every item. Formulas are broken to fit the column widths of `steps` and `verdict`. #}
#let quiet = luma(85)
#let hairline = 0.3pt + luma(170)
#let alarm = rgb("#a01010")

#set document(
  title: {{ project.title or t("front.title") }},
  author: {{ project.designers | map(attribute="name") | select | list }},
)
#set text(font: "New Computer Modern", size: 10pt, lang: {{ language }}, hyphenate: false)
#set par(leading: 0.58em, spacing: 0.85em)
#set page(paper: "a4", margin: (left: 25mm, right: 15mm, top: 25mm, bottom: 21mm))
// Typst searches every rule in force for each piece of text, so the rules for lists and headings stay local.
#show math.equation.where(block: true): set align(left)
#show math.equation.where(block: true): set block(spacing: 4pt, breakable: true)
#let list = list.with(indent: 4pt, spacing: 0.7em)
#let enum = enum.with(indent: 4pt, spacing: 0.7em)

// A name with accents, which the maths font cannot set in italics.
#let word(name) = text(font: "New Computer Modern", style: "italic", name)

// The running header and footer of the pages of one part.
#let margins(part) = (
  header: {
    set text(size: 8.5pt)
    grid(
      columns: (auto, auto, 1fr),
      align: (left + bottom, left + bottom, right + bottom),
      inset: (bottom: 4pt),
      stroke: (bottom: 0.4pt),
      {% if project.logo %}box(inset: (right: 6pt), image({{ project.logo }}, height: 15pt, width: 45pt, fit: "contain")){% else %}[]{% endif %},
      {{ (project.title or "") | shortened }},
      part,
    )
  },
  footer: {
    set text(size: 8pt)
    grid(
      columns: (1fr, auto),
      column-gutter: 12pt,
      text(fill: quiet, {{ [project.office.name, project.number, project.date, "statika " ~ version, fingerprint] | select | list }}.join(" · ")),
      context counter(page).display("1/1", both: true),
    )
  },
)

#let titled(level, title, outlined: true) = {
  show heading: set block(above: if level == 1 { 22pt } else { 15pt }, below: if level == 1 { 9pt } else { 8pt })
  show heading: set text(size: (14pt, 11.5pt).at(level - 1, default: 10pt))
  heading(level: level, outlined: outlined, title)
}
#let front-heading = titled.with(1)
#let section(level, number, title) = titled(level, if number == none { title } else [#number#h(0.6em)#title])
#let paragraph(body) = par(justify: true, body)
#let note(body) = block(above: 6pt, below: 6pt, sticky: true, text(size: 9pt, body))
#let label-text(body) = text(size: 8.5pt, body)
#let clause-text(body) = text(size: 7.5pt, fill: quiet, body)

// Cells side by side, each a width and its content, which never part. A grid would lay each formula out twice.
#let row(inset, ..cells) = block(breakable: false, spacing: 0pt, inset: (y: inset), width: 100%, stack(
  dir: ltr,
  spacing: 6pt,
  ..cells.pos().map(((width, body)) => align(horizon, block(width: width, body))),
))

// Rows of a description, a formula and a clause.
#let steps(..rows) = block(above: 4pt, below: 4pt, rows.pos().join())
#let because(formula, conditions) = if conditions == () { formula } else {
  formula
  for condition in conditions {
    block(above: 5pt, grid(columns: (32pt, 1fr), align: horizon, label-text({{ t("cell.since") }}), condition))
  }
}
#let step(description, formula, clause, conditions: ()) = row(
  3.8pt,
  (122pt, label-text(description)),
  (100% - 190pt, because(formula, conditions)),
  ..if clause != none { ((56pt, align(right, clause-text(clause))),) },
)
#let wide-step(description, formula, clause, conditions: (), tall: false) = block(
  breakable: tall,
  spacing: 0pt,
  inset: (y: 3.8pt, right: 62pt),
  width: 100%,
  {
    if clause != none { place(top + right, dx: 62pt, block(width: 56pt, clause-text(clause))) }
    if description == none { because(formula, conditions) } else {
      block(sticky: true, below: 5pt, label-text(description))
      pad(left: 12pt, because(formula, conditions))
    }
  },
)

// Given values, two to a row with their descriptions, or four without.
#let givens(..values) = steps(..values.pos().chunks(2).map(pair => row(3.4pt, ..pair.join())))
#let given(description, value, clause) = (
  (122pt, label-text(description) + if clause != none [ #box(clause-text(clause))]),
  (50% - 131pt, value),
)
#let bare-givens(..values) = steps(..values.pos().chunks(4).map(own => row(3.2pt, ..own.map(it => (25% - 4.5pt, it)))))

// What changed since an earlier revision: a bar in the margin.
#let changed(sticky, body) = block(width: 100%, above: 7pt, below: 7pt, sticky: sticky, outset: (left: 9pt), stroke: (left: 1.8pt), body)

#let check(title, clause, combination) = block(above: 12pt, below: 3pt, sticky: true, breakable: false, {
  grid(
    columns: (1fr, auto),
    inset: (bottom: 3.5pt),
    stroke: (bottom: hairline),
    align: bottom,
    strong(title),
    pad(left: 8pt, label-text(clause)),
  )
  if combination != none { block(above: 4.5pt, label-text[#{{ t("check.combination") }} #combination]) }
})

#let verdict(body, utilisation, status, word) = block(
  above: 3pt,
  below: 5pt,
  breakable: false,
  fill: luma(240),
  stroke: if status != "pass" { 1pt + alarm },
  inset: (x: 6pt, y: 5.5pt),
  grid(
    columns: (1fr, auto, 76pt),
    column-gutter: 4pt,
    align: (left + horizon, right + horizon, right + horizon),
    body,
    if utilisation != none [#label-text({{ t("check.utilisation") }}) #utilisation],
    text(weight: "bold", fill: if status == "pass" { black } else { alarm }, word),
  ),
)

#let member-verdict(kind, utilisation, status, word) = block(above: 0pt, below: 8pt, sticky: true, grid(
  columns: (1fr, auto),
  inset: (top: 5pt),
  stroke: (top: 0.8pt),
  emph(kind),
  {
    if utilisation != none [#label-text({{ t("check.greatest_utilisation") }}) #utilisation#h(1em)]
    text(weight: "bold", fill: if status == "pass" { black } else { alarm }, word)
  },
))

#let listing(caption, aligns, header, ..cells) = block(
  above: 10pt,
  below: 10pt,
  width: 100%,
  breakable: cells.pos().len() > 8 * aligns.len(),
  {
    set text(size: 9pt)
    if caption != none { block(below: 5pt, sticky: true, caption) }
    grid(
      columns: aligns.len(),
      column-gutter: if aligns.len() > 3 { 1fr } else { 6pt },
      align: aligns.map(side => side + horizon),
      inset: (x: 4.5pt, y: 3.4pt),
      grid.header(grid.hline(stroke: 0.7pt), ..header.map(head => text(size: 8.5pt, head)), grid.hline(stroke: 0.4pt)),
      ..cells.pos().chunks(aligns.len()).intersperse((grid.hline(stroke: hairline),)).flatten(),
      grid.hline(stroke: 0.7pt),
    )
  },
)

#let illustration(picture, caption) = block(above: 10pt, below: 11pt, width: 100%, breakable: false, {
  set align(center)
  picture
  if caption != none { block(above: 7pt, text(size: 9pt, caption)) }
})

// A picture of the user's, shrunk if it would not fit the page.
#let fitted(picture) = layout(room => {
  let size = measure(picture, width: room.width, height: 100 * room.height)
  if size.height <= 600pt { picture } else { scale(600pt / size.height * 100%, reflow: true, box(width: size.width, picture)) }
})

// Labelled facts. A value that is missing leaves a line to fill in.
#let facts(..rows) = grid(
  columns: (150pt, 1fr),
  inset: (y: 6.5pt),
  stroke: (bottom: hairline),
  ..rows.pos().map(((label, value)) => (text(fill: quiet, label), value)).flatten(),
)
#let signature-line(name) = block(width: 200pt, stroke: (top: 0.5pt), inset: (top: 5pt), align(center, name))
