(** Near 1, u - 1 - ln u is about (u - 1)²/2. It lies between (u - 1)²/2 and (u - 1)²/(2u),
    because its difference from either is monotone and vanishes at 1. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Calculus.
Open Scope R_scope.

Lemma log_gaps_rise u v : 0 < u <= v ->
  (u - 1) ^ 2 / 2 - (u - 1 - ln u) <= (v - 1) ^ 2 / 2 - (v - 1 - ln v) /\
  u - 1 - ln u - (u - 1) ^ 2 / 2 / u <= v - 1 - ln v - (v - 1) ^ 2 / 2 / v.
Proof.
  intros [Hu Huv]. split.
  - apply (nondecreasing_on (fun s => (s - 1) ^ 2 / 2 - (s - 1 - ln s)) (fun s => (s - 1) ^ 2 / s)).
    + intros s Hs. differentiate.
    + easy.
    + intros s Hs. apply Rdiv_le_0_compat; [apply pow2_ge_0 | lra].
  - apply (nondecreasing_on (fun s => s - 1 - ln s - (s - 1) ^ 2 / 2 / s)
      (fun s => ((s - 1) / s) ^ 2 / 2)).
    + intros s Hs. differentiate.
    + easy.
    + intros s Hs. apply Rdiv_le_0_compat; [apply pow2_ge_0 | lra].
Qed.

Lemma log_gap_above_1 u : 1 <= u -> (u - 1) ^ 2 / 2 / u <= u - 1 - ln u <= (u - 1) ^ 2 / 2.
Proof. intros Hu. pose proof (log_gaps_rise 1 u) as H. rewrite ln_1 in H. lra. Qed.

Lemma log_gap_below_1 u : 0 < u <= 1 -> (u - 1) ^ 2 / 2 <= u - 1 - ln u <= (u - 1) ^ 2 / 2 / u.
Proof. intros Hu. pose proof (log_gaps_rise u 1) as H. rewrite ln_1 in H. lra. Qed.
