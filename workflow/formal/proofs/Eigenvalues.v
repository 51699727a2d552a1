(** The algebra of λ₊ and λ₋, the roots of λ² + (b + c)λ + b(c - a), for a, b > 0. *)

From Coq Require Import Reals Lra.
From Epipeak Require Import Models.
Open Scope R_scope.

Lemma rates_sum a b c : growth_rate a b c + decay_rate a b c = - (b + c).
Proof. unfold growth_rate, decay_rate. lra. Qed.

Lemma rates_gap a b c : growth_rate a b c - decay_rate a b c = sqrt ((b - c) ^ 2 + 4 * a * b).
Proof. unfold growth_rate, decay_rate. lra. Qed.

Section Rates.
Variables a b c : R.
Hypothesis Ha : 0 < a.
Hypothesis Hb : 0 < b.

Let plus := growth_rate a b c.
Let minus := decay_rate a b c.

Lemma discriminant_pos : 0 < (b - c) ^ 2 + 4 * a * b.
Proof. pose proof (pow2_ge_0 (b - c)). nra. Qed.

Lemma decay_lt_growth : minus < plus.
Proof.
  pose proof (rates_gap a b c). pose proof (sqrt_lt_R0 _ discriminant_pos).
  unfold plus, minus. lra.
Qed.

Lemma rates_product : plus * minus = b * (c - a).
Proof.
  pose proof (sqrt_sqrt _ (Rlt_le _ _ discriminant_pos)).
  unfold plus, minus, growth_rate, decay_rate. lra.
Qed.

Lemma characteristic_factors l : l ^ 2 + (b + c) * l + b * (c - a) = (l - plus) * (l - minus).
Proof.
  rewrite <- rates_product.
  replace (b + c) with (- (plus + minus)) by (unfold plus, minus; rewrite rates_sum; ring).
  ring.
Qed.

Lemma growth_rate_root : plus ^ 2 + (b + c) * plus + b * (c - a) = 0.
Proof. rewrite characteristic_factors. ring. Qed.

Lemma contact_of_growth_rate : a = (plus + c) * (1 + plus / b).
Proof.
  pose proof growth_rate_root. apply Rmult_eq_reg_l with b; [|lra]. field_simplify; lra.
Qed.

(** The polynomial is -ab at both -b and -c, which therefore lie between its roots. *)
Lemma rates_surround : minus < - b < plus /\ minus < - c < plus.
Proof.
  assert (between : forall l, (l - plus) * (l - minus) < 0 -> minus < l < plus).
  { pose proof decay_lt_growth. intros l Hl. split; nra. }
  split; apply between; rewrite <- characteristic_factors; nra.
Qed.

Lemma growth_rate_pos : c < a -> 0 < plus.
Proof. pose proof rates_product. pose proof rates_surround. nra. Qed.

(** The growth rate is the only root above -b. *)
Lemma growth_rate_unique l : - b < l -> a = (l + c) * (1 + l / b) -> plus = l.
Proof.
  intros Hl Hroot. pose proof rates_surround.
  assert ((l - plus) * (l - minus) = 0).
  { rewrite <- characteristic_factors, Hroot. field. lra. }
  nra.
Qed.

End Rates.
