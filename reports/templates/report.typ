// Prints an outline, which arrives as JSON. Its strings are only ever placed as text: nothing here evaluates them.
#let data = json(bytes(sys.inputs.document))
#let tones = data.colours.pairs().map(((tone, colour)) => (tone, rgb(colour))).to-dict()
#let tint(tone) = tones.at(tone).lighten(92%)
#let rule = 0.5pt + rgb("#c9cfd8")
#let shortened(line, most) = if line.clusters().len() > most { line.clusters().slice(0, most).join() + "…" } else { line }
#let name = data.site.replace("\n", " ")
#let running = shortened(name, 80) + " · " + data.date

#set document(title: data.site + " · " + data.heading, date: none)
#set text(font: "Libertinus Serif", size: 10.5pt, lang: data.lang, fill: tones.plain, ligatures: false)
#set par(leading: 0.5em, spacing: 0.8em)
#set list(spacing: 0.65em)
#set enum(spacing: 0.7em)
#set page(
  paper: "a4",
  margin: (x: 18mm, top: 18mm, bottom: 20mm),
  footer: context text(8.5pt, tones.muted)[#running #h(1fr) #counter(page).display("1 / 1", both: true)],
)
#show regex("/an\\b|L/min|m³/h"): box // a line would otherwise break after the stroke
#show heading.where(level: 1): it => block(
  width: 100%, above: 1.6em, below: 0.8em, inset: (bottom: 4pt), stroke: (bottom: 1pt + tones.accent), sticky: true,
  text(14pt, tones.accent, [#counter(heading).display() #it.body]),
)

#let subheading(title) = block(above: 1.2em, below: 0.6em, sticky: true, text(11pt, weight: "bold", title))

#let cell((words, tone)) = if tone == "plain" { words } else {
  text(tones.at(tone), weight: if tone in ("good", "warning", "bad") { "bold" } else { "regular" }, words)
}

#let grid-of(it) = block(breakable: it.breakable, above: 1.2em, {
  if it.title != "" { subheading(it.title) }
  set text(9pt)
  set table.cell(breakable: it.long_rows)
  table(
    columns: it.widths.map(width => width * 1fr),
    inset: (x: 4pt, y: 4pt),
    stroke: (x: none, y: rule),
    fill: (_, y) => if y == 0 { tint("muted") },
    table.header(..it.headings.map(strong)),
    ..it.rows.map(row => row.map(cell)).join(default: ()),
  )
})

#let fields-of(fields) = {
  set text(10pt)
  let value(field) = {
    field.lines.join(linebreak())
    if field.aside != "" { linebreak(); text(9pt, tones.muted, field.aside) }
  }
  block(spacing: 0pt, grid(
    columns: (41mm, 1fr), inset: (left: 7pt, right: 4pt, y: 4pt), stroke: (top: rule),
    ..fields.map(field => (text(9.5pt, tones.muted, weight: "bold", field.name), value(field))).join(),
  ))
}

// Typst reads no base 64, but the SVG that it draws does.
#let photo(it) = block(breakable: false, {
  let size = "width='" + str(it.width) + "' height='" + str(it.height) + "'"
  let svg = "<svg xmlns='http://www.w3.org/2000/svg' " + size + "><image " + size + " href='data:image/jpeg;base64," + it.data + "'/></svg>"
  image(bytes(svg), format: "svg", width: calc.min(80mm, 62mm * it.width / it.height), alt: it.name)
  block(above: 4pt, text(8pt, tones.muted, it.name))
})

#let signatures(it) = block(breakable: false, grid(
  columns: (1fr, 2fr), inset: 6pt, stroke: rule,
  ..it.fields.map(field => {
    (strong(field.name), ..field.lines, text(9pt, tones.muted, field.aside)).join(linebreak())
    v(20mm)
  }),
))

#let sheet(it) = block(
  width: 100%, above: 1em, below: 1em, breakable: it.breakable,
  stroke: (left: 2.5pt + tones.at(it.badge.tone), rest: rule),
  {
    set text(10pt)
    block(sticky: true, below: 0pt, fill: tint(it.badge.tone), grid(
      columns: (1fr, auto), inset: (x: 7pt, y: 6pt),
      text(11pt, weight: "bold", it.title), text(tones.at(it.badge.tone), weight: "bold", it.badge.text),
    ))
    fields-of(it.fields)
    if it.table != none { block(above: 0pt, inset: (left: 2pt), grid-of(it.table)) }
    if it.photos != () { block(spacing: 0pt, grid(columns: (1fr, 1fr), inset: 7pt, ..it.photos.map(photo))) }
  },
)

// 720 pixels fill the width of the page; a larger picture is reduced to fit.
#let picture(it) = block(breakable: false, width: 100%, above: 1.2em, {
  subheading(it.title)
  let pixel = calc.min(174mm / calc.max(720, it.width), 225mm / it.height)
  align(center, image(bytes(it.svg), format: "svg", width: it.width * pixel, alt: it.title))
})

#let verdict(it) = block(
  width: 100%, above: 1.3em, inset: 10pt, fill: tint(it.tone), stroke: (left: 4pt + tones.at(it.tone)),
  [#text(18pt, tones.at(it.tone), weight: "bold", it.text) #parbreak() #for line in it.apart [#strong(line) \ ] #it.lines.join(" ")],
)

#let counters(it) = grid(
  columns: (1fr,) * it.figures.len(), column-gutter: 4pt, inset: (x: 4pt, y: 6pt),
  ..it.figures.map(((count, label)) => grid.cell(
    stroke: (top: 2pt + tones.at(label.tone), rest: rule), align: center,
    [#text(19pt, tones.at(label.tone), weight: "bold", str(count)) \ #text(9pt, label.text)],
  )),
)

#let digests(it) = block(breakable: it.rows.len() > 30, sticky: true, grid(
  columns: (1fr, auto), column-gutter: 8pt, row-gutter: 6pt,
  ..it.rows.map(((name, digest)) => (text(9pt, name), text(7.5pt, font: "DejaVu Sans Mono", digest))).join(),
))

#let printers = (
  paragraph: it => par(it.text),
  heading: it => subheading(it.text),
  subpart: it => block(above: 1.6em, sticky: true, text(12.5pt, tones.accent, weight: "bold", it.text)),
  bullets: it => if it.numbered { enum(..it.lines.map(line => [#line])) } else { list(..it.lines.map(line => [#line])) },
  smallprint: it => par(leading: 0.4em, text(8.5pt, [#strong(it.title + ".") #it.text])),
  particulars: it => block(stroke: rule, fields-of(it.fields)), signatures: signatures,
  table: grid-of, sheet: sheet, figure: picture, verdict: verdict, counters: counters, digests: digests,
)
// What leads from a scenario's title to its curve stays with it: alone on the next page, the curve would seem to be
// that of the next scenario.
#let leads-to-figure(content, index) = {
  let kinds = content.slice(calc.max(0, index - 5), calc.min(content.len(), index + 6)).map(it => it.kind)
  let (before, after) = (kinds.slice(0, calc.min(index, 5) + 1), kinds.slice(calc.min(index, 5) + 1))
  let landmark = kind => kind in ("subpart", "figure")
  before.rev().find(landmark) == "subpart" and after.find(landmark) == "figure"
}

#let blocks(content) = for (index, it) in content.enumerate() {
  let introduces = index == 0 and it.kind == "paragraph" and content.len() > 1
  let printed = printers.at(it.kind)(it)
  if it.kind != "subpart" and (introduces or leads-to-figure(content, index)) {
    block(sticky: true, above: if it.kind == "table" { 1.2em } else { auto }, printed)
  } else { printed }
}

#text(11pt, tones.accent, weight: "bold", tracking: 0.06em, upper(data.heading))
#block(above: 0.9em, below: 0.9em, text(22pt, weight: "bold", shortened(name, 160)))
#text(12pt, tones.muted, data.date)
#blocks(data.first_page)

#if data.has_contents and data.parts != () { block(breakable: false, above: 1.2em, {
  subheading(data.contents)
  set text(9.5pt)
  outline(title: none)
}) }
#if data.has_contents { pagebreak(weak: true) }

#for part in data.parts {
  heading(numbering: "1.", part.title)
  blocks(part.blocks)
}
