// How the PDF looks. report.typ sets `facts` and calls the functions below.
#let ink = rgb("16191d")
#let quiet = rgb("525b66")
#let accent = rgb("1f3a5f")
#let hairline = 0.4pt + rgb("c3c9d1")
#let tint = rgb("eef1f5")
#let colours = (pass: rgb("1d6b3c"), fail: rgb("b3261e"), incomplete: rgb("8f5400"))
#let colour(status) = colours.at(status, default: quiet)
#let shade(status) = colour(status).lighten(93%)
#let mark(anchor) = if anchor != "" [#metadata(none)#label(anchor)]
#let caption(body) = text(7pt, fill: quiet, body)

#let span(style, body) = {
  if style == "strong" { text(weight: "bold", body) }
  else if style == "choice" { emph(body) }
  else if style == "code" { text(font: "DejaVu Sans Mono", 0.82em, body) }
  else if style in colours { text(weight: "bold", fill: colour(style), body) }
  else { text(fill: quiet, body) }
}

#let ratio-bar(share, status) = box(width: 100%, height: 6pt, {
  place(rect(width: 66.7%, height: 100%, fill: rgb("e0e4e9")))
  place(rect(width: share * 100%, height: 100%, fill: colour(status)))
  place(dx: 66.7%, dy: -1.5pt, line(angle: 90deg, length: 9pt, stroke: 0.6pt + ink))
})

#let letterhead(height) = {
  let logo = if facts.logo != none { (box(height: height, image(facts.logo, height: 100%)),) } else { () }
  grid(columns: logo.len() + 1, column-gutter: 0.8em, align: horizon, ..logo, strong(facts.firm))
}
#let preliminary = if facts.preliminary { text(weight: "bold", fill: colours.fail, [PRELIMINARY – NOT FOR CONSTRUCTION]) }
#let sheet-number = context [#counter(page).display() of #counter(page).final().first()]

// In a package, each sheet names the calculation that it belongs to.
#let subject = context {
  let begun = facts.index.filter(((level, .., target)) => (
    facts.is-package and level == 1 and locate(target).page() <= here().page()
  ))
  if begun.len() > 0 { begun.last().at(2) } else { facts.short-title }
}

#let sheet-header = {
  set text(8.5pt)
  set par(leading: 0.35em)
  // A long number may break anywhere, so that it stays in its box.
  show regex("[^\\s\u{200b}]{15,}"): word => word.text.clusters().join("\u{200b}")
  let field(key) = [#caption(facts.labels.at(key)) #facts.short.at(key)]
  let owner = if facts.logo != none {
    (grid.cell(rowspan: 2, image(facts.logo, width: 60pt, height: 22pt, fit: "contain")),)
  } else { () }
  grid(
    columns: (auto,) * owner.len() + (1fr, 21%, 17%, 15%), stroke: hairline, inset: (x: 4pt, y: 4.2pt), align: horizon,
    ..owner, field("name"), field("number"), field("revision"), [#caption[Sheet] #sheet-number],
    [#caption[Subject] #subject], [#caption[By] #facts.short.originator],
    [#caption[Checked] #facts.short.checker], field("date"),
  )
}

#let sheets(body) = {
  set text(font: ("Libertinus Serif", "New Computer Modern Math"), 9.5pt, fill: ink, lang: "en", hyphenate: false)
  set par(leading: 0.5em, spacing: 0.75em)
  set list(indent: 2pt, spacing: 0.6em)
  show math.equation: set text(font: ("New Computer Modern Math", "Libertinus Serif"), 9pt)
  // A very long word may break anywhere.
  show regex("[^\\s\u{200b}]{66,}"): word => word.text.clusters().join("\u{200b}")
  show heading: set text(fill: accent)
  show regex("(step|ratio) [\\d.]+|[\\d.]+ %"): box
  set page(
    paper: facts.paper, margin: (x: 14mm, top: 26mm, bottom: 16mm), header-ascent: 10pt,
    header: context if here().page() > 1 or not facts.has-cover { sheet-header },
    footer: text(7.5pt, fill: quiet, grid(
      columns: (1fr, auto, 1fr), align: (left, center, right),
      if facts.firm == "" { facts.program } else [#facts.firm · #facts.program], preliminary, [Sheet #sheet-number],
    )),
  )
  body
}

#let seal-box = rect(width: 55mm, height: 55mm, stroke: 0.6pt + quiet, caption[Seal])

#let title-lines(size) = {
  text(9pt, fill: quiet, tracking: 0.12em, upper(facts.kind))
  block(above: 0.9em, below: 1em, text(size, weight: "bold", fill: accent, facts.title))
  text(size / 4 + 6pt, facts.subtitle)
}

#let opening() = {
  let stated = ("location", "client").filter(key => facts.project.at(key) != "")
  grid(columns: (1fr, auto), {
    title-lines(15pt)
    for key in stated [. #facts.labels.at(key): #facts.project.at(key)]
  }, if facts.seal { seal-box })
}

#let cover() = {
  grid(columns: (1fr, auto), align: horizon, text(13pt, letterhead(14mm)), preliminary)
  v(14mm)
  title-lines(24pt)
  v(3mm)
  line(length: 100%, stroke: 1.2pt + accent)
  v(2mm)
  let label-of(key) = text(fill: quiet, facts.labels.at(key))
  let wide(key) = (label-of(key), grid.cell(colspan: 3, facts.project.at(key)))
  let signed(key) = (label-of(key), facts.project.at(key), text(fill: quiet)[Initials], [])
  let particulars = text(10.5pt, grid(
    columns: (25mm, 1fr, 16mm, 22mm), inset: (y: 6pt), stroke: (bottom: hairline),
    ..("name", "location", "client", "number", "revision", "date").map(wide).flatten(),
    ..("originator", "checker").map(signed).flatten(),
  ))
  if facts.seal { grid(columns: (1fr, auto), column-gutter: 8mm, particulars, seal-box) } else { particulars }
  v(8mm)
  block(sticky: true, text(12pt, weight: "bold", fill: accent)[Index])
  let entries = facts.index.map(((level, number, title, target)) => block(
    above: if level == 1 { 0.95em } else { 0.6em }, below: 0pt, breakable: false,
    link(target, text(weight: if level == 1 { "bold" } else { "regular" }, grid(
      columns: (if level == 1 { 0em } else { 1.6em }, if level == 1 { 1.6em } else { 2.5em }, 1fr, 2em),
      align: (left, left, left, right + bottom),
      [], number, [#title #box(width: 1fr, text(fill: quiet, weight: "regular", repeat(gap: 3pt)[.]))],
      context counter(page).at(target).first(),
    ))),
  ))
  if entries.len() > 28 and entries.len() <= 56 {
    let half = calc.ceil(entries.len() / 2)
    grid(columns: (1fr, 1fr), column-gutter: 8mm, entries.slice(0, half).join(), entries.slice(half).join())
  } else { entries.join() }
  pagebreak()
}

#let section(level, number, title, anchor, listed) = {
  show heading: set text(if level == 1 { 12.5pt } else if listed { 10.5pt } else { 9.5pt })
  show heading: set block(above: 0pt, below: 0pt)
  block(
    width: 100%, sticky: true, above: if level == 1 { 15pt } else { 9pt }, below: 4pt,
    stroke: if level == 1 { (bottom: 0.8pt + accent) }, inset: (bottom: if level == 1 { 4pt } else { 0pt }),
    [#heading(level: level, bookmarked: listed, if number == "" { title } else [#number#"\u{2002}"#title])#label(anchor)],
  )
}

#let paragraph(body, small, leads: false) = block(sticky: leads, above: 6pt, below: 6pt, if small { text(8pt, fill: quiet, body) } else { body })

#let banner(status, word, body) = block(
  width: 100%, fill: shade(status), stroke: (left: 2.5pt + colour(status)), inset: 9pt, above: 8pt, below: 8pt,
  grid(columns: 2, column-gutter: 12pt, align: horizon, text(14pt, span(status, word)), text(10pt, body)),
)

#let data-table(shares, aligns, titles, rows) = block(above: 6pt, below: 8pt, breakable: rows.len() > 4, text(9pt, table(
  columns: shares.map(share => share * 1fr), inset: (x: 3.5pt, y: 2.9pt),
  align: aligns.map(side => (left: left, center: center, right: right).at(side)),
  stroke: (x, y) => (bottom: hairline, top: if y == 1 and titles.len() > 0 { 0.6pt + ink }),
  ..if titles.len() > 0 { (table.header(..titles.map(strong)),) },
  ..rows.map(((anchor, cells)) => if cells.len() == 1 and shares.len() > 1 {
    table.header(level: 2, table.cell(colspan: shares.len(), fill: tint, strong(cells.first())))
  } else {
    (mark(anchor) + cells.first(), ..cells.slice(1)).map(cell => table.cell(breakable: false, cell))
  }).flatten(),
)))

// Lines come already broken. One that is still too large is made smaller, never clipped.
#let equation-lines(lines) = for formula in lines {
  block(above: 4pt, below: 4pt, inset: (left: 6pt), layout(room => {
    let shown = box(text(top-edge: "bounds", bottom-edge: "bounds", $display(formula)$))
    let (width, height) = measure(shown)
    let excess = calc.max(width / room.width, height / 400pt)
    if excess > 1 { scale(100% / excess, reflow: true, box(width: width + 1pt, shown)) } else { shown }
  }))
}

#let step(number, anchor, title, status: "", provision: none, outcome: none, reasons: (), lines: (), remarks: (), citation: ()) = {
  let working = {
    set block(spacing: 5pt)
    block({
      [#title.]
      set text(9pt)
      if provision != none [ #text(fill: quiet, provision)]
      for reason in reasons [ #reason]
    })
    equation-lines(lines)
    for remark in remarks { block(text(8.5pt, fill: quiet, remark)) }
    if outcome != none { block(outcome) }
  }
  block(
    width: 100%, above: 0pt, below: 0pt, breakable: lines.len() > 8, fill: if status != "" { shade(status) },
    stroke: (top: hairline, left: if status != "" { 2pt + colour(status) }),
    grid(
      columns: (20pt, 1fr, 77pt), inset: (x, y) => (y: 3.3pt, left: (3.5pt, 0pt, 5pt).at(x), right: (0pt, 4pt, 0pt).at(x)),
      stroke: (x, y) => if x == 2 { (left: hairline) },
      mark(anchor) + text(fill: quiet, number), working, text(7.5pt, par(leading: 0.4em, citation.join(linebreak()))),
    ),
  )
}

#let picture(file, width, title) = align(center, block(breakable: false, above: 8pt, below: 10pt, {
  layout(room => image(file, width: calc.min(width, room.width)))
  block(above: 3pt, text(8.5pt, title))
}))
