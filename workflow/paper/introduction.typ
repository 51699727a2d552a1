#import "style.typ": *
#import "results.typ": *

= Introduction

Early in an epidemic, two questions are asked of any model: when will the peak come, and how many
people will be infected in the end? The day of the peak tells hospitals how long they have to
prepare, and tells governments how long their measures may have to last. In the SIR model of Kermack
and McKendrick @kermack, the final size and the height of the peak follow from simple equations. The
day of the peak does not. It is given by an integral, and in the SEIR model, which adds a latent
period, the texts that we study only bound it and conjecture a formula.

The COVID-19 pandemic renewed interest in this problem. Kröger, Turkyilmazoglu and Schlickeiser
@kroger compare four explicit approximations of the SIR peak time. Hynd, Ikpe and Pendleton @hynd
derive an integral representation of it, and estimate it for large populations. Weinstein and
co-authors @weinstein reduce the SEIR model to one differential equation, and approximate its
solution.

We replicate four texts from the same period by Nicolas Bacaër and co-authors. They share their
models and some of their results, and they are attractive because their formulas need only the
early growth rate, the population and the mean periods of the disease.

- *The SIR peak article* @sir-peak shows that in a large population the peak day is about the
  logarithm of the population divided by the growth rate.
- *The peak properties article* @peak-properties, with Frédéric Hamelin and Hisashi Inaba, recalls a
  sharper formula due to Lauwerier. It shows that more contacts do not always bring the peak forward,
  and gives evidence for the conjecture that the logarithmic law also holds for the peak of the number
  infected, exposed and infectious together, in the SEIR model. It traces that conjecture to the journal version of the
  next article, and cites Piovella’s approximations of the SEIR peak day near the threshold.
- *The French article* @france, whose aim is more theoretical than practical, predicts the final size
  from the cases counted when contacts are cut, with France in March 2020 as its example.
- *The book* @book gives much of this theory with full proofs in its first two chapters. The third
  extends the reproduction number to several types of case. Our copy stops there. By its table of contents,
  chapter 4 returns to the French analysis, and so may already settle points that we raise.

We ask whether the numbers and statements of these texts follow from their models and data.
@sec-methods states the models and explains how we checked. @sec-replication goes through the texts
in turn. @sec-theorems answers some mathematical questions that they leave open, and @sec-likelihood
tests whether the French measures were enough.

Our sources limit what we can say. We read the book in the author’s own Dutch edition, which is dated
2022 and names the French original of 2021; our copy, whose ISBN is incomplete, may be a draft. We read the articles
in undated German, Italian and Dutch versions, which appear to be machine translations. That of the
peak properties article cites its publication in 2021. That of the French article has counts up to 27
March 2020, and precedes the revised journal version, of which we saw only the opening paragraph. We
cannot tell how that of the SIR peak article relates to the published text. All our copies lack their
pictures. Every verdict is therefore about the version that we read, at the place that we give. We used
none of the authors’ code, and we have not consulted them.
