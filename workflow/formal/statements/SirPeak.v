(** The day on which an SIR epidemic peaks: an integral for it, two bounds, and its leading order.
    Throughout, a is the contact rate, b the removal rate, N the population, i the first cases,
    and s the share of the population that is susceptible. *)

From Coq Require Import Reals.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models.
Open Scope R_scope.

(** The SIR epidemic with these parameters has a peak day, and every peak day has the property P. *)
Definition on_SIR_peak_day (a b N i : R) (P : R -> Prop) : Prop :=
  (exists T, SIR_peak_day a b N i T) /\ forall T, SIR_peak_day a b N i T -> P T.

(** The integrand 1 / (s (1 - s + (b/a) ln(s/s₀))), where s₀ is the first susceptible share. *)
Definition peak_integrand (a b s0 s : R) : R := 1 / (s * (1 - s + b / a * ln (s / s0))).
