#import "style.typ": *
#import "results.typ": *

= What Coq has checked <app-coq>

The statements are in the folder `workflow/formal/statements`, apart from their proofs, and the report
shows each beside its claim. They use the texts’ letters, so that `a`, `b` and `c` are the rates in
their order in @eq-sir or @eq-seir, and `e` and `i` are the first cases. `R` is the set of real numbers. `SIR_peak_day a b N i T` says
that a solution of @eq-sir has its greatest $I$ at the time `T`, and `SEIR_peak_day` says the same of
$E + I$. Other theorems show that there is exactly one such time. The build writes the constants named
`Printed` from our list of claims, so that Coq refuses a wrong digit.

#let formal(id, ours) = if claim(id).coq != none {
  let mark = claim(id).coq
  block(breakable: false)[#ours #raw((mark.definitions + "\n" + mark.statement).trim(), block: true)]
}
#formal("sir_peak.peak_day")[The SIR example peaks on day #printed("sir_peak.peak_day"):]
#formal("peak_properties.seir_leading_order")[@thm-conjecture, the conjecture:]

#let checked(key) = claims-of(key).filter(each => in-coq(each.id)).map(each => each.id.split(".").last())
#block[
  #set par(justify: false)
  Coq has checked the following claims in full, by their names in the report. For a claim that is not
  reproduced, it has checked our verdict and our correction.
  #for key in results.texts.keys().filter(key => checked(key) != ()) [
    - #results.texts.at(key).short: #text(8.5pt, checked(key).join(", ")).
  ]
]

= Details of the French fit <app-fit>

#let new-cases = rows("robustness.fig2").map(day => day.new_cases)
The daily new cases of 8 to 27 March 2020 are #new-cases.join(", ", last: " and "). @tab-periods gives
the fit to them for each choice of periods.

#figure(
  placement: none,
  caption: [
    The fit with contacts falling on 15 March, for other periods. The first row has the article’s. A
    gamma shape of 1 is an exponential latent period, and a large shape is a nearly constant one.
  ],
  table(
    columns: 7,
    align: right,
    table.header([Latent days], [Gamma shape], [Infectious days], R0, $R0 slash q$, [95% interval],
      [Deviance of $R0 slash q = 1$]),
    ..for row in rows("robustness.periods") {
      (
        row.at("Latent period (days)"),
        row.at("Its gamma shape"),
        row.at("Infectious period (days)"),
        row.at("R0"),
        row.at("R0/q"),
        [#row.at("Lower 95% limit") to #row.at("Upper 95% limit")],
        row.at("Deviance against R0/q = 1"),
      )
    },
  ),
) <tab-periods>

= The verdicts and the printed numbers <app-tables>

@tab-verdicts counts the verdicts for each text, and shows how they are known. A statement that
several texts make is counted once. @tab-numbers lists the printed numbers, apart from those of
@tab-findings and those that restate an input or another number.

#let published = results.texts.keys().filter(key => not results.texts.at(key).ours)
#let name(key) = {
  let text = results.texts.at(key)
  let name = if text.short == none { text.title } else { text.short }
  if key in texts or text.authors == () { name } else { name + " (" + text.authors.join(", ") + ")" }
}

#let verdict-row(label, claims) = (
  label,
  ..("reproduced", "qualified", "contradicted").map(v => [#count(claims, c => c.verdict == v)]),
  [#count(claims, c => in-coq(c.id))],
  ..("proved", "certified", "sampled", "read").map(a => [
    #count(claims, c => c.assurance == a and not in-coq(c.id))]),
)

#figure(
  placement: none,
  caption: [
    The number of claims by verdict, and the same claims by the best evidence for the verdict: a proof in
    Coq, a written proof, guaranteed bounds on a number, numerical checks, or the official data. The errata are the
    misprints and the revised count of @tab-findings.
  ],
  table(
    columns: 9,
    align: (left, ..(right,) * 8),
    inset: (x: 4pt, y: 2.5pt),
    table.header([Text], [Reproduced], [Qualified], [Errata], [Coq], [Written], [Bounds],
      [Numerical], [Data]),
    table.vline(x: 4, stroke: 0.4pt),
    ..published.map(key => verdict-row(name(key), claims-of(key))).flatten(),
    table.hline(stroke: 0.4pt),
    ..verdict-row([All], claims-of(..published)),
  ),
) <tab-verdicts>

#let title(each) = {
  show "R0": R0
  if each.title == none { each.id } else { each.title }
}
#let location(each) = each.locations.first().trim(each.article + ", ", at: start)

#let left-out = (
  "sir_peak.r0", "sir_peak.infectious_period", "peak_properties.latent_period",
  "france.cases_25_february", "france.cases_15_march", "france.r0_abstract", "france.lockdown_day",
  "book.infection_interval", "book.final_size_rough_percent", "book.f_root", "book.log_population",
)

// Three more decimals than the text prints, unless the number is a count.
#let our-number(each) = {
  let decimals = each.printed.split(".").at(1, default: "").len()
  let whole = each.assurance == "read" or calc.abs(each.computed) >= 1000
  number(each.computed, digits: if whole { 0 } else { decimals + 3 })
}

#let number-rows(key) = {
  let numbers = claims-of(key).filter(each => each.printed != none and each.id not in left-out)
  let row(each) = (
    title(each) + if each.unit != "" { " (" + each.unit + ")" },
    location(each),
    printed(each.id),
    our-number(each),
    each.verdict,
    if in-coq(each.id) [yes],
  )
  (table.cell(colspan: 6, emph(name(key))), ..numbers.map(row))
}

// It stays on one page, unless added texts make it too long.
#show figure: set block(breakable: published.len() > texts.len())
#show table: set text(8.5pt)
#figure(
  placement: none,
  caption: [
    Each printed number beside ours, with its place in the original’s numbering. Our counts are the ministry’s. As in the French article, the
    model uses the printed growth rate and the printed count of 15 March, and the simulation starts
    from one exposed case.
  ],
  table(
    columns: (1fr, auto, auto, auto, auto, auto),
    align: (left, left, right, right, left, left),
    inset: (x: 4pt, y: 2.2pt),
    table.header([Quantity], [Place], [Printed], [Ours], [Verdict], [Coq]),
    ..published.map(number-rows).flatten(),
  ),
) <tab-numbers>
