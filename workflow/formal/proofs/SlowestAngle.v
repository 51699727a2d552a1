(** The number θ with θ tanh θ = 1, at which φ/cosh φ is greatest. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Calculus BellCurve Hyperbolic.
Open Scope R_scope.

(** In suitable units, this is the peak day near the threshold. *)
Definition scaled_day (phi : R) : R := phi / cosh phi.

Lemma scaled_day_pos phi : 0 < phi -> 0 < scaled_day phi.
Proof. intros H. apply Rdiv_lt_0_compat; [easy | apply cosh_positive]. Qed.

Lemma scaled_day_small phi : 0 < phi -> scaled_day phi <= phi.
Proof. intros H. pose proof (cosh_at_least_1 phi). apply Rle_div_l; nra. Qed.

Lemma scaled_day_large phi : 0 < phi -> scaled_day phi * phi <= 8.
Proof.
  intros H. pose proof (cosh_above_square phi) as Hcosh. rewrite Rabs_pos_eq in Hcosh by lra.
  pose proof (cosh_positive phi).
  replace (scaled_day phi * phi) with (phi ^ 2 / cosh phi) by (unfold scaled_day; field; lra).
  apply Rle_div_l; lra.
Qed.

Lemma scaled_day_derive phi : is_derive scaled_day phi ((1 - phi * tanh phi) / cosh phi).
Proof. pose proof (cosh_positive phi). unfold scaled_day, tanh. differentiate. Qed.

Lemma times_tanh_increasing y z : 0 < y < z -> y * tanh y < z * tanh z.
Proof.
  intros [Hy Hyz]. pose proof (tanh_increasing y z Hyz).
  assert (0 < tanh y) by (apply Rdiv_lt_0_compat; [now apply sinh_positive | apply cosh_positive]).
  nra.
Qed.

Lemma theta_exists_unique : exists! theta, 0 < theta /\ theta * tanh theta = 1.
Proof.
  set (far := Rabs (artanh (1 / 2)) + 2).
  assert (Hfar : 2 <= far) by (pose proof (Rabs_pos (artanh (1 / 2))); unfold far; lra).
  assert (1 / 2 < tanh far).
  { rewrite <- (tanh_artanh (1 / 2)) by lra. apply tanh_increasing.
    pose proof (Rle_abs (artanh (1 / 2))). unfold far. lra. }
  destruct (first_time_up (fun z => z * tanh z) 1 0 far) as (theta & [Hpos _] & Hroot & _).
  - intros z _. pose proof (tanh_derive z).
    apply (derive_continuous _ _ (tanh z + z * (1 - tanh z ^ 2))). differentiate.
  - lra.
  - nra.
  - exists theta. split; [easy |]. intros other [Hother Heq].
    pose proof (times_tanh_increasing theta other). pose proof (times_tanh_increasing other theta).
    lra.
Qed.

Section Theta.
  Context {theta : R} (root : 0 < theta /\ theta * tanh theta = 1).

  Lemma scaled_day_rises y z : 0 < y < z -> z <= theta -> scaled_day y < scaled_day z.
  Proof.
    intros H Hz. eapply increasing_on; [intros; apply scaled_day_derive | easy |].
    intros s Hs. pose proof (times_tanh_increasing s theta).
    apply Rdiv_lt_0_compat; [lra | apply cosh_positive].
  Qed.

  Lemma scaled_day_falls y z : theta <= y < z -> scaled_day z < scaled_day y.
  Proof.
    intros H. eapply decreasing_on; [intros; apply scaled_day_derive | easy |].
    intros s Hs. pose proof (times_tanh_increasing theta s).
    apply Rlt_div_l; [apply cosh_positive | lra].
  Qed.

  Lemma scaled_day_greatest phi : 0 < phi -> phi <> theta -> scaled_day phi < scaled_day theta.
  Proof.
    intros Hphi Hne. pose proof (scaled_day_rises phi theta).
    pose proof (scaled_day_falls theta phi). lra.
  Qed.

  (** Only an angle near θ gives a value near the greatest. *)
  Lemma scaled_day_localises d : 0 < d ->
    exists gap, 0 < gap /\
    forall phi, 0 < phi -> scaled_day theta - gap < scaled_day phi -> Rabs (phi - theta) < d.
  Proof.
    intros Hd. set (e := Rmin (d / 2) (theta / 2)).
    assert (He : 0 < e < d /\ e < theta) by (unfold e, Rmin; destruct Rle_dec; lra).
    pose proof (scaled_day_rises (theta - e) theta).
    pose proof (scaled_day_falls theta (theta + e)).
    exists (scaled_day theta - Rmax (scaled_day (theta - e)) (scaled_day (theta + e))). split.
    - unfold Rmax. destruct Rle_dec; lra.
    - intros phi Hphi Hnear. apply Rabs_lt_between.
      pose proof (scaled_day_rises phi (theta - e)). pose proof (scaled_day_falls (theta + e) phi).
      unfold Rmax in Hnear. destruct Rle_dec; lra.
  Qed.
End Theta.
