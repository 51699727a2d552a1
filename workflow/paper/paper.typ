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

#abstract[
  In 2020 and 2021, Nicolas Bacaër and co-authors wrote three articles and a book that ask when an
  epidemic peaks in the SIR and SEIR models, how large it becomes if contacts are cut, and whether
  the French measures of March 2020 had been enough to stop COVID-19. Working from translations that may differ
  from the published texts, we wrote the models anew, recomputed the numbers, checked the
  mathematics, and redrew the figures from their descriptions.

  The main results hold. The peak comes after about $(ln N) slash lambda$ days in a population of $N$
  people with growth rate $lambda$. If all contacts stop, the final number of cases is about the
  basic reproduction number $R0$ times the cases counted so far, and for France
  $R0 = #computed("france.r0", digits: 2)$. We revise two lesser results. First, as $R0$ rises from
  1, the peak comes later at first, and then earlier, so there is a latest possible peak. The texts’
  approximation puts it
  #value("peak_properties.latest_peak_day", "error")% too late, at a value of $R0 - 1$ that is
  #value("peak_properties.latest_peak_r0", "error")% too small, and we give the exact limits. Second,
  the rule for the final number fails if contacts stop very soon after the first case. In the French
  model it is accurate to 10% only after #value("france.plateau_onset", "onset") days, whereas the
  text’s formula for the order of magnitude of that time gives #value("france.plateau_onset", "stated", digits: 1) days.

  We give a short proof of the authors’ conjecture that the peak formula also holds for SEIR, which
  others have confirmed too, and we find the constant to add to it. On the French article’s
  assumptions, a likelihood analysis puts the reproduction number after 15 March at
  #value("robustness.likelihood", "estimate", digits: 2) (nominal 95% interval
  #value("robustness.likelihood", "low", digits: 2) to
  #value("robustness.likelihood", "high", digits: 2)), so confirmed cases were still growing. This
  supports the article’s conclusion that the measures did not yet seem enough. Other latent and infectious periods move the estimate between
  #value("robustness.joint_inputs", "least_estimate", digits: 2) and
  #value("robustness.joint_inputs", "most_estimate", digits: 2). But if the measures took a week to
  show in the counts, these data no longer settle the question. Later counts are
  consistent with a lockdown that worked.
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
