#import "style.typ": *
#import "results.typ": *

= Discussion

#topic[What a reader can rely on] The replication succeeds. In the deterministic SIR and SEIR models,
the peak day of a large epidemic is $(ln N) slash lambda$ plus a constant. That constant is small for $R0$
near 2 but can amount to weeks at lower values, so it is worth adding, from @eq-lauwerier or @eq-offset. From one
first case, chance adds a shift of several days that no formula removes. The rules @eq-stop and
@eq-reduced for the final size are sound once several cases have been counted and while most people are
still susceptible. As the author says, they assume exponential periods, and @eq-reduced holds only for
$q$ clearly above $R0$. It must not be used for $q < R0$, where it gives a negative size, as it would at
his fitted $q = #printed("france.fitted_reduction")$. He uses @eq-final-size with $R0 slash q$ there.

#topic[What the French example teaches] The article’s calculation is right, and its cautious conclusion
is what its model and its counts imply, even if the closures took a week to show. But confirmed cases lag
behind infections, so their growth did not mean that the lockdown had failed. The later counts place a second
change at about #value("robustness.later_two_changes", "day") March, after the article’s data end. No
interval from those data could have revealed it.

#let theirs = claims-of(..texts)
#topic[Limits] The texts give their equations and parameters completely enough for every figure to be
redrawn, and we had to infer only which official series was used and how the fit of $q$ was measured.
But we read translations, so a finding may not apply to a published text, and a misprint may not be the
authors’ own. The choice of claims is ours, as are the criteria for rough statements.
#count(theirs, c => c.assurance == "proved" and not in-coq(c.id)) claims have only a written proof, and
#count(theirs, c => c.assurance == "sampled" and not in-coq(c.id)) are only checked numerically. Finally,
we checked what follows from the models, and not whether they describe a real epidemic. They assume that
everyone mixes equally, which the SIR peak article itself calls doubtful for a whole country.

#topic[Authorship] A language model wrote the code, the proofs and this text, and chose and worded the
claims. No person has checked the written proofs, or compared the statements in Coq with the texts. This
is why we rely on checks that anyone can rerun.
