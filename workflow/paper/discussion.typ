#import "style.typ": *
#import "results.typ": *

= Discussion

#topic[What a reader can rely on] The replication succeeds. In the deterministic SIR and SEIR models,
the peak day of a large epidemic is $(ln N) slash lambda$ plus a constant. From one first case and with the texts’ periods, that
constant is small for $R0$ near 2 but can amount to weeks at lower values, so it is worth adding, from @eq-lauwerier or @eq-offset. In the SIR example, chance shifts a forecast from one case by several days. The rules @eq-stop and
@eq-reduced for the final size are sound once the counted cases far exceed the first cases, and while nearly everyone is
still susceptible. As the author states, they assume an exponential infectious period, and @eq-reduced needs $q$ clearly above
$R0$. For $q < R0$, as with his fitted $q = #printed("france.fitted_reduction")$, it would give a negative
size, and he uses @eq-final-size with $R0 slash q$ instead.

#topic[What the French example teaches] The article’s calculation is right. Its remark that the measures did
not yet seem enough is what its model and its counts imply, and its author was right to be wary of practical
conclusions. Testing and reporting add to the lag that he models, so the growth of the counts need not have meant that the lockdown was
insufficient. The later counts suggest a change near the end of March, about when the article’s data
end, although our model fits them only as weekly totals.

#let theirs = claims-of(..texts)
#topic[Limits] The texts give their equations and parameters completely enough for every figure to be
redrawn, although we had to infer how the fit of $q$ was measured, and we
use the ministry’s series where the article credits Santé publique France.
But we read translations, so a finding may not apply to a published text, and a misprint may not be the
authors’ own. The choice of claims is ours, as are the criteria for rough statements. Of the claims,
#count(theirs, c => c.assurance == "proved" and not in-coq(c.id)) have only a written proof, and
#count(theirs, c => c.assurance == "sampled" and not in-coq(c.id)) are only checked numerically. Finally,
we checked what follows from the models, and not whether they describe a real epidemic. They assume that
everyone mixes equally, which the SIR peak article itself calls doubtful for a whole country.

#topic[Authorship] A language model wrote the code, the proofs and this text, and chose and worded the
claims. No person has checked the written proofs, or compared the statements in Coq with the texts. This
is why we rely on checks that anyone can rerun.
