(** The day of the bell curve when R0 - 1 is a fixed multiple of √(i/N). *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models BellCurve LatestPeak.
From Epipeak Require Import Calculus Tends Hyperbolic SlowestAngle SIRProgress Riccati.
Open Scope R_scope.

(** In the unit of rate b√n, with n = i/N, β and √Δ are continuous functions of n at 0. *)
Lemma bell_day_scaled_limit x eps : 0 < x -> 0 < eps ->
  exists d, 0 < d /\ forall b N i, 0 < b -> 0 < i < N -> i / N < d ->
    Rabs (b * bell_day (b * (1 + x * sqrt (i / N))) b N i * sqrt (i / N) - bell_day_limit x) < eps.
Proof.
  intros Hx Heps. set (r := fun n => 1 + x * sqrt n). set (B := fun n => x - r n * sqrt n).
  set (D := fun n => sqrt (B n ^ 2 + 2 * r n ^ 2 * (1 - n))). pose proof (tends_self 0) as Hself.
  destruct (root_above x (x ^ 2 + 2)) as [Hroot _]; [lra |].
  assert (Hr : tends (locally 0) r 1) by (unfold r; by_limit_rules; rewrite sqrt_0; ring).
  assert (HB : tends (locally 0) B x) by (unfold B; by_limit_rules; rewrite sqrt_0; ring).
  assert (HD : tends (locally 0) D (sqrt (x ^ 2 + 2))) by (unfold D; by_limit_rules; f_equal; ring).
  assert (Hangle : tends (locally 0) (fun n => artanh (B n / D n)) (artanh (x / sqrt (x ^ 2 + 2)))).
  { apply tends_continuous; [by_limit_rules |].
    now eapply derive_continuous, artanh_derive, ratio_within_1. }
  assert (Hday : tends (locally 0) (fun n => 2 / D n * artanh (B n / D n)) (bell_day_limit x))
    by (unfold bell_day_limit; by_limit_rules).
  destruct (proj1 (tends_eps _ _) Hday eps Heps) as [d Hnear]. exists d. split; [apply cond_pos |].
  intros b N i Hb Hi Hsmall. pose proof (share_between Hi) as Hn. set (n := i / N) in *.
  assert (Hs : 0 < sqrt n) by now apply sqrt_lt_R0.
  assert (Hsquare : n = sqrt n ^ 2) by (rewrite pow2_sqrt; lra).
  fold (r n). set (a := b * r n). assert (Hunit : 0 < b * sqrt n) by nra.
  assert (Hab : 0 < b < a) by (unfold a, r; nra).
  assert (Hbeta : bell_beta a b N i / (b * sqrt n) = B n).
  { rewrite (bell_beta_eq Hi). fold n. rewrite Hsquare at 1. unfold a, B, r. field. lra. }
  assert (HDelta : sqrt (bell_Delta a b N i) / (b * sqrt n) = D n).
  { rewrite (bell_root_scaled Hab Hi _ Hunit), Hbeta. fold n. unfold D. do 3 f_equal.
    rewrite Hsquare at 2. unfold a. field. lra. }
  replace (b * _ * sqrt n) with (2 / D n * artanh (B n / D n)).
  - apply Hnear. change (Rabs (n - 0) < d). apply Rabs_lt_between. lra.
  - pose proof (proj1 (bell_root Hab Hi)). rewrite <- Hbeta, <- HDelta. unfold bell_day.
    set (root := sqrt (bell_Delta a b N i)) in *.
    replace (_ / _ / (root / _)) with (bell_beta a b N i / root) by (field; lra). field. lra.
Qed.

Lemma bell_day_limit_of_angle phi : bell_day_limit (sqrt 2 * sinh phi) = sqrt 2 * phi / cosh phi.
Proof.
  pose proof Rlt_sqrt2_0. pose proof (cosh_positive phi). unfold bell_day_limit.
  replace ((sqrt 2 * sinh phi) ^ 2 + 2) with ((sqrt 2 * cosh phi) ^ 2)
    by (rewrite !Rpow_mult_distr, cosh_squared, pow2_sqrt; lra).
  rewrite sqrt_pow2 by nra.
  replace (sqrt 2 * sinh phi / _) with (tanh phi) by (unfold tanh; field; lra).
  rewrite artanh_tanh. rewrite <- (sqrt_sqrt 2) at 1 by lra. field. lra.
Qed.

Lemma bell_day_limit_greatest theta x : is_theta theta ->
  0 < x -> x <> sqrt 2 * sinh theta -> bell_day_limit x < sqrt 2 * theta / cosh theta.
Proof.
  intros root Hx Hne. pose proof Rlt_sqrt2_0. set (phi := arcsinh (x / sqrt 2)).
  assert (Hphi : x = sqrt 2 * sinh phi) by (unfold phi; rewrite sinh_arcsinh; field; lra).
  assert (Hless : scaled_day phi < scaled_day theta).
  { apply (scaled_day_greatest root); [| congruence].
    rewrite <- arcsinh_0. now apply arcsinh_lt, Rdiv_lt_0_compat. }
  rewrite Hphi, bell_day_limit_of_angle. unfold scaled_day in Hless. nra.
Qed.
