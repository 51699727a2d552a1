// The look of the paper. The text is 6.5 inches wide, like the widest figure.

#let blue = rgb("#00476f")
#let grey = luma(85)

#let article(title: none, author: none, body) = {
  set document(title: title, author: author, date: none)
  set page(
    paper: "a4",
    margin: (x: (210mm - 6.5in) / 2, top: 2.1cm, bottom: 2.3cm),
    footer: context {
      set text(8.5pt, grey)
      [#author #h(1fr) #counter(page).display("1 / 1", both: true)]
    },
  )
  set text(10.5pt, font: "Libertinus Serif", lang: "en", region: "gb")
  set par(justify: true, leading: 0.6em, spacing: 0.95em)
  set heading(numbering: "1.1")
  show heading: set text(blue)
  show heading: set block(above: 1.4em, below: 0.8em, sticky: true)
  show heading.where(level: 1): set text(13pt)
  show heading.where(level: 2): set text(11pt)

  // Only a displayed equation that has a label is numbered, and it is cited as (1).
  show math.equation: set text(0.96em)
  show math.equation.where(block: false): box // so that no formula is split across lines
  set math.equation(numbering: "(1)", supplement: none)
  show math.equation.where(block: true): it => {
    if it.has("label") or it.numbering == none { return it }
    counter(math.equation).update(n => n - 1)
    math.equation(it.body, block: true, numbering: none)
  }
  show ref: it => {
    if it.element == none { return it }
    let place = it.element.location()
    if it.element.func() == math.equation {
      link(place, numbering("(1)", ..counter(math.equation).at(place)))
    } else if it.element.func() == figure and it.element.kind == "work" {
      link(place, numbering("[1]", ..it.element.counter.at(place)))
    } else {
      it
    }
  }

  show figure.where(kind: image): set figure(placement: auto)
  show figure.where(kind: table): set figure(placement: auto)
  show figure.where(kind: table): set figure.caption(position: top)
  show figure.caption: it => {
    set text(9.5pt)
    align(left)[*#it.supplement #context it.counter.display(it.numbering).* #it.body]
  }
  show figure.where(kind: "theorem"): it => block(width: 100%, breakable: false, align(left)[
    *#it.supplement #context it.counter.display(it.numbering)* (#it.caption.body). #emph(it.body)
  ])
  show figure.where(kind: "work"): it => grid(
    columns: (2em, 1fr),
    align: left,
    context it.counter.display("[1]"), it.body,
  )
  show table: set text(9.5pt)
  show table: set par(justify: false)
  show table: it => block(stroke: (y: 0.7pt), inset: (y: 1pt), it)
  set table(inset: (x: 5pt, y: 3.5pt), stroke: (_, y) => if y == 0 { (bottom: 0.5pt) })
  show raw: set text(8.5pt)
  show raw.where(block: true): set text(7.5pt)

  block(below: 0.9em, text(17pt, blue, weight: "bold", par(justify: false, title)))
  text(11pt, author)
  body
}

#let abstract(body) = block(inset: (x: 1.2cm, y: 0.3cm), text(10pt)[*Abstract.* #body])

#let theorem(name, body) = figure(body, kind: "theorem", supplement: [Theorem], caption: name)

// A paragraph that begins with its subject in bold.
#let topic(subject) = [*#subject.*]

// An entry in the list of references. Give it a label, and cite it with @label.
#let work(body) = figure(text(9.5pt, body), kind: "work", supplement: none)

#let R0 = $cal(R)_0$
#let tp = $t_"p"$
