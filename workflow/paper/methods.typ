#import "style.typ": *
#import "results.typ": *

= Models and methods <sec-methods>

== The models

A closed population of $N$ people is divided into the susceptible $S$, the infectious $I$ and the
removed $R$, who have recovered, died or been isolated. The SIR model is
$ S' = -beta S I slash N, quad I' = beta S I slash N - gamma I, quad R' = gamma I, $ <eq-sir>
where a prime is the derivative with respect to the time $t$, in days. Here $beta$ is the contact
rate and $gamma$ the removal rate, so that the infectious period lasts $1 slash gamma$ on average.
The SEIR model adds the exposed $E$, who are infected but not yet infectious. They become infectious
at the onset rate $sigma$, after a latent period of $1 slash sigma$ on average:
$ S' = -beta S I slash N, quad E' = beta S I slash N - sigma E, quad I' = sigma E - gamma I,
  quad R' = gamma I. $ <eq-seir>
An epidemic starts with $n = E(0) + I(0)$ first cases, and everyone else is susceptible. The texts
write $a$, $b$ and $c$ for the rates, with meanings that differ from one text to another. We use the
letters above throughout.

In both models the basic reproduction number is $R0 = beta slash gamma$, and we assume that it
exceeds 1. While nearly everyone is susceptible, cases grow like $e^(lambda t)$. For SIR the growth
rate is $lambda = beta - gamma$. For SEIR it is the positive root of
$ R0 = (1 + lambda slash sigma)(1 + lambda slash gamma). $ <eq-growth>
The other root, which we call $lambda_-$, is negative. As in @peak-properties and @book, the _peak day_ $tp$ is the time at
which the number infected is greatest: $I$ in the SIR model, and $E + I$ in the SEIR model. In both models this happens when $S$ has fallen to
$N slash R0$. The _final size_ is $R(infinity)$. With few first cases, it is a share $z$ of the
population that solves
$ 1 - z = e^(-R0 z). $ <eq-final-size>

== How we checked the texts <sec-checking>

We listed the numbers and the mathematical statements of each text as separate _claims_. A claim is
_reproduced_ if it holds as printed, _qualified_ if it holds with a reservation that we state, and
_contradicted_ if it does not hold. Where a text leaves a choice open, such as whether to fit counts or
their logarithms, we take the one that its context suggests. One rule covers the statements that the
authors offer as rough. We hold each to a criterion of ours, which our report states. If it misses that, it is
qualified as long as it holds in a sense that the text itself gives, and is contradicted only otherwise.

#topic[Numerical checks] A program tries every claim. The code that computes a number never sees the
printed value, and its result must round to that value. A number that comes from a model is computed by
two methods, which must agree to six digits, and then in interval arithmetic, which gives guaranteed
bounds. A general statement is tried on a range of parameters, and for a limit the error must be seen
to fall at the expected rate. Case counts are compared with the official series.

#topic[Proofs in Coq] We defined both models in the proof assistant Coq, as functions of time that
satisfy @eq-sir and @eq-seir, with the peak day as the time of the maximum and the final size as the
limit. Coq checks every step from there, beginning with the existence of solutions. Whoever reruns it has to trust
only its kernel, the usual axioms of the real numbers, and that our formal statements say what the
claims say. @app-coq shows some of them, and lists the claims that Coq has checked.
The project comes with a record of that check, for use by any
_build_, or run, on a machine without Coq. #results.coq_origin

#topic[Written proofs] For other general statements we wrote a proof whose identities, inequalities and
limits are checked by the computer algebra system SymPy or by interval arithmetic. No machine and no
person has checked the sentences that join these steps, so the report says which kind of proof a claim has.

#let redrawn = texts.map(key => results.texts.at(key).figures.len()).sum()
#let repeated = texts.map(key => results.texts.at(key).repeats.len()).sum()
We redrew all #redrawn figures of the texts from their captions and parameters, and show some here;
#repeated of the book’s repeat those of the articles. A second method checks the data of each. As we
never saw the original pictures, we can say that ours show what the texts describe, but not that they
look the same.
#let mutants(outcome) = results.mutants.values().map(part => part.at(outcome, default: 0)).sum()
#let all-mutants = results.mutants.values().map(part => part.values().sum()).sum()
#provided(mutants("undetected") == 0, "no deliberate mistake went unnoticed")
To learn whether the numerical checks can fail, we put #all-mutants small mistakes into the code of our package’s
version #results.mutated_version, one at a time. Of these, #mutants("detected") changed a verdict,
#mutants("crashed") stopped the program, and the rest left every result as it was.

== Data and code

The French counts are cumulative confirmed cases from 25 February to 2 May 2020. They come from the
Ministère des Solidarités et de la Santé and from Santé publique France, as compiled by
OpenCOVID19-fr under the Licence Ouverte 2.0. The two sources differ on six early days, and we use the
ministry’s series unless we say otherwise.

This paper is an output of the Python package epipeak #results.versions.epipeak (MIT licence), which
holds the counts and fixes the version of every library. We have run it only on Linux. The command
`./run snakemake paper` repeats the numerical checks, fills in each result in these pages, and stops if
a verdict differs from what they say. It also writes `results/report.html`, _the report_, with all the
figures and the statement, criterion, evidence and proof of each claim. The command
`./run snakemake formal` runs Coq.
