// The manuscript. Edit it freely, then run `./run snakemake paper`.
//
// Type no result by hand. The functions of results.typ fetch each one from the build by its id, and
// stop the build if it is missing. Only inputs, such as dates, assumed periods and the values that
// other authors report, are written out. A sentence that depends on a result is tied to it by
// `provided`, `is-proved` or `verdicts-are`, so that the build stops if that result changes.

#import "style.typ": *
#import "results.typ": *

#show: article.with(
  title: [[Re] When an epidemic peaks and how large it grows: four texts on the SIR and SEIR models, read in translation],
  author: "The epipeak project",
)

#verdicts-are(claims-of(..texts, ..our-parts), (
  "peak_properties.latest_peak_r0": ("qualified", "substance"),
  "peak_properties.latest_peak_day": ("qualified", "substance"),
  "france.plateau_onset": ("qualified", "substance"),
  "france.cases_25_february": ("qualified", "data"),
  "france.cases_15_march": ("contradicted", "data"),
  "france.threshold_condition": ("contradicted", "misprint"),
  "book.f_below_two": ("qualified", "remark"),
  "book.generation_bound_proof": ("contradicted", "misprint"),
))

#let theirs = claims-of(..texts)
#let headlines = theirs.filter(each => each.headline != none).map(each => each.id)
#abstract[
  In 2020 and 2021, Nicolas Bacaër and co-authors wrote three articles and a book that ask when an
  epidemic peaks in the SIR and SEIR models, how large it becomes if contacts are cut, and, in passing, whether
  the French measures of March 2020 were enough to stop COVID-19. We read translations, which cover
  the book’s first three chapters and an early version of the article on France. We recomputed their numbers,
  checked their mathematics, and redrew their figures from the descriptions.

  The main results hold. Among $N$ people, an SIR epidemic with growth rate $lambda$ peaks after about
  $(ln N) slash lambda$ days. If all contacts stop early, but not in the first days, the final number of
  cases in these models is about the basic reproduction number $R0$ times the cases counted so far. We
  sharpen the authors’ rough estimates of two effects that they observed. First, near $R0 = 1$ more contacts can
  delay the peak, so there is a latest possible peak. We refine its day and its $R0 - 1$ by about a tenth, to
  values that another approximation in the book implies. Second, the rule for the final number needs
  some time to apply. The French article gives a formula for the order of that time, which we evaluate at
  #value("france.plateau_onset", "stated", digits: 1) days for France. Coming within 10%, a margin of our
  choosing, takes #value("france.plateau_onset", "onset") days, which changes none of the author’s estimates. We also recall that chance, which the book
  defers to later chapters, moves the peak day of the texts’ SIR example with a standard deviation of
  #value("extensions.chance_shift", "spread") days.

  We prove the authors’ conjecture that the peak formula also holds in the SEIR model, for the exposed and
  infectious together, which Moussaoui and Meziane reported confirming in 2024, and we find the constant to add to it.
  #if all-in-coq(..headlines, ..our-theorems) [
    The proof assistant Coq has checked our five theorems, from the differential equations, and most of the
    texts’ numbers. In all it has checked our verdicts on
    #count(theirs, c => in-coq(c.id)) of the #theirs.len() claims that we list in the texts.
  ] else [
    The proof assistant Coq has checked our verdicts on #count(theirs, c => in-coq(c.id)) of the
    #theirs.len() claims that we list in the texts.
  ]

  #let fit(id, name) = value("robustness." + id, name, digits: 2)
  With the French article’s model, our likelihood analysis puts the reproduction number after 15 March
  at #fit("likelihood", "estimate") (95% interval #fit("likelihood", "low") to #fit("likelihood", "high")).
  A change on 11 March fits better, and gives #fit("likelihood", "estimate_11"). Both support the article’s remark that the measures did not yet seem enough, although the author thought his
  model perhaps too simple for practical conclusions. With his exponential latent period, that remark survives a delay of a week between the
  closures of 15 March and the counts, once an earlier slowing in the counts is allowed for. But the counts end too soon to judge the
  lockdown of the 17th with the same delay. Later weekly totals are consistent with a lockdown that worked.
  A language model wrote the code, the proofs and this text.
]

#include "introduction.typ"
#include "methods.typ"
#include "replication.typ"
#include "theorems.typ"
#include "likelihood.typ"
#include "discussion.typ"

#include "references.typ"

#counter(heading).update(0)
#set heading(numbering: "A.1", supplement: [Appendix])
#include "appendix.typ"
