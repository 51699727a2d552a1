(** Lauwerier's function is strictly increasing, and continuous.

    With L = ln r and u = xL, its integrand becomes ρ/((1 - ρ)x) on 0 < x < 1. The ratio ρ is the
    product of 1/B(xL) - 1/(xL) and B(xL)/B(L), where B(u) = 1 - exp(-u). Both grow with L. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Lauwerier Calculus Tends RealIntegrals LauwerierIntegrand.
Open Scope R_scope.

Definition first_factor (u : R) : R := 1 / (1 - exp (- u)) - 1 / u.
Definition second_factor (x L : R) : R := (1 - exp (- (x * L))) / (1 - exp (- L)).

Lemma first_factor_pos u : 0 < u -> 0 < first_factor u.
Proof.
  intros Hu. pose proof (exp_opp_lt_1 u Hu). pose proof (exp_ineq1 (- u)).
  apply Rlt_Rminus, quotient_lt; lra.
Qed.

Lemma first_factor_increasing u v : 0 < u < v -> first_factor u < first_factor v.
Proof.
  intros Huv.
  apply (increasing_on first_factor (fun t => 1 / t ^ 2 - exp (- t) / (1 - exp (- t)) ^ 2));
    [| lra |]; intros t Ht; assert (Hexp := exp_opp_lt_1 t ltac:(lra)).
  - unfold first_factor. differentiate.
  - apply Rlt_Rminus, quotient_lt; try (apply pow_lt; lra).
    assert (Hgap := exp_gap (t / 2) ltac:(lra)).
    replace (exp (- t)) with (exp (- (t / 2)) ^ 2)
      by (simpl; rewrite Rmult_1_r, <- exp_plus; f_equal; lra).
    set (y := exp (- (t / 2))) in *.
    assert (0 < t * y) by (apply Rmult_lt_0_compat; [lra | apply exp_pos]).
    enough (t * y * (t * y) < (1 - y ^ 2) * (1 - y ^ 2)) by lra.
    apply Rmult_le_0_lt_compat; lra.
Qed.

Lemma second_factor_pos x L : 0 < x -> 0 < L -> 0 < second_factor x L.
Proof.
  intros Hx HL. pose proof (exp_opp_lt_1 L HL). pose proof (exp_opp_lt_1 (x * L) ltac:(nra)).
  apply Rdiv_lt_0_compat; lra.
Qed.

(** The sign of its derivative is the convexity of the exponential. *)
Lemma second_factor_nondecreasing x L L' :
  0 < x <= 1 -> 0 < L <= L' -> second_factor x L <= second_factor x L'.
Proof.
  intros Hx HL. apply (nondecreasing_on (second_factor x) (fun t =>
    exp (- (x * t)) * exp (- t) * (1 - x + x * exp t - exp (x * t)) / (1 - exp (- t)) ^ 2));
    [| lra |]; intros t Ht; assert (Hexp := exp_opp_lt_1 t ltac:(lra)).
  - unfold second_factor. differentiate.
    pose proof (exp_pos (x * t)). pose proof (exp_ineq1 t). rewrite !exp_Ropp. field. lra.
  - pose proof (exp_below_chord x t). pose proof (exp_pos (- (x * t))).
    apply Rdiv_le_0_compat; [repeat apply Rmult_le_pos | apply pow_lt]; lra.
Qed.

Section Ratio.
  Variables r x : R.
  Hypothesis supercritical : 1 < r.
  Hypothesis unit_interval : 0 < x <= 1.

  Let ranges : 0 < ln r /\ 0 < x * ln r <= ln r /\ 0 < 1 / r < 1.
  Proof.
    pose proof (ln_r_pos r supercritical). pose proof (threshold_share r supercritical). nra.
  Qed.

  Lemma ratio_factors : lauwerier_ratio r x = first_factor (x * ln r) * second_factor x (ln r).
  Proof.
    pose proof (exp_opp_lt_1 (x * ln r)). unfold lauwerier_ratio, first_factor, second_factor.
    rewrite exp_minus_ln by easy. field. lra.
  Qed.

  Lemma ratio_prevalence :
    lauwerier_ratio r x = 1 - prevalence r (x * ln r) / ((1 - 1 / r) * (x * ln r)).
  Proof. unfold lauwerier_ratio, prevalence. field. lra. Qed.

  Lemma ratio_range : 0 < lauwerier_ratio r x < 1.
  Proof.
    split.
    - rewrite ratio_factors.
      apply Rmult_lt_0_compat; [apply first_factor_pos | apply second_factor_pos]; lra.
    - rewrite ratio_prevalence. apply Rminus_gt_0_lt. ring_simplify.
      apply Rdiv_lt_0_compat; [apply prevalence_pos | apply Rmult_lt_0_compat]; lra.
  Qed.

  Lemma integrand_ratio :
    ln r * lauwerier_integrand r (x * ln r) = lauwerier_ratio r x / (1 - lauwerier_ratio r x) / x.
  Proof.
    pose proof (prevalence_pos r supercritical (x * ln r)).
    rewrite integrand_pole, ratio_prevalence by lra. set (m := 1 - 1 / r).
    assert (0 < m) by (unfold m; lra). field. lra.
  Qed.
End Ratio.

Lemma ratio_increasing r r' x :
  1 < r < r' -> 0 < x <= 1 -> lauwerier_ratio r x < lauwerier_ratio r' x.
Proof.
  intros Hr Hx. rewrite !ratio_factors by lra.
  pose proof (ln_r_pos r (proj1 Hr)). assert (ln r < ln r') by (apply ln_increasing; lra).
  assert (Hu : 0 < x * ln r < x * ln r') by nra.
  pose proof (first_factor_pos _ (proj1 Hu)). pose proof (first_factor_increasing _ _ Hu).
  assert (0 < second_factor x (ln r)) by (apply second_factor_pos; lra).
  assert (second_factor x (ln r) <= second_factor x (ln r'))
    by (apply second_factor_nondecreasing; lra).
  nra.
Qed.

Lemma ratio_integral r : 1 < r ->
  is_RInt (fun x => lauwerier_ratio r x / (1 - lauwerier_ratio r x) / x) 0 1 (lauwerier_integral r).
Proof.
  intros Hr. apply (integral_ext (fun x => ln r * lauwerier_integrand r (ln r * x + 0))); [lra | |].
  - intros x Hx. rewrite <- integrand_ratio by lra. do 2 f_equal. ring.
  - apply (is_RInt_comp_lin (lauwerier_integrand r) (ln r) 0 0 1).
    rewrite Rmult_0_r, Rmult_1_r, !Rplus_0_r. now apply lauwerier_integral_exists.
Qed.

Lemma lauwerier_integral_nondecreasing r r' :
  1 < r <= r' -> lauwerier_integral r <= lauwerier_integral r'.
Proof.
  intros [Hr [Hlt | <-]]; [| lra].
  apply (integral_le (ratio_integral r Hr) (ratio_integral r' ltac:(lra))); [lra |].
  intros x Hx. pose proof (ratio_increasing r r' x). pose proof (ratio_range r' x).
  apply Rmult_le_compat_r; [left; now apply Rinv_0_lt_compat | apply quotient_le; lra].
Qed.

Lemma lauwerier_f_lt r r' : 1 < r < r' -> lauwerier_f r < lauwerier_f r'.
Proof.
  intros Hr. apply Rplus_lt_le_compat; [| apply lauwerier_integral_nondecreasing; lra].
  pose proof (ln_r_pos r (proj1 Hr)). pose proof (threshold_share r (proj1 Hr)).
  assert (ln r < ln r') by (apply ln_increasing; lra).
  assert (1 / r' < 1 / r) by (apply quotient_lt; lra).
  apply ln_increasing; [apply Rmult_lt_0_compat | apply Rmult_le_0_lt_compat]; lra.
Qed.

Lemma lauwerier_f_le r r' : 1 < r <= r' -> lauwerier_f r <= lauwerier_f r'.
Proof. intros [Hr [Hlt | <-]]; [left; now apply lauwerier_f_lt | lra]. Qed.

Theorem lauwerier_f_increases_proof : lauwerier_f_increases.
Proof. exact lauwerier_f_lt. Qed.

Theorem lauwerier_f_increases_by_ratio_proof : lauwerier_f_increases_by_ratio.
Proof.
  split; [exact lauwerier_f_lt |]. split; [exact ratio_integral |].
  split; [exact ratio_range | exact ratio_increasing].
Qed.

(** * Continuity *)

(** As r grows the integrand falls, so that the integral changes by less than its new stretch. *)
Lemma lauwerier_integral_increment r r' : 1 < r <= r' ->
  lauwerier_integral r' - lauwerier_integral r <= (ln r' - ln r) / chord_slope r'.
Proof.
  intros [Hr Hle]. assert (Hr' : 1 < r') by lra.
  pose proof (ln_r_pos r Hr). assert (ln r <= ln r') by (apply ln_le; lra).
  rewrite (lauwerier_integral_split r' Hr' (ln r)) by lra.
  pose proof (partial_integral_bounds r' Hr' (ln r) (ln r')).
  enough (RInt (lauwerier_integrand r') 0 (ln r) <= lauwerier_integral r) by lra.
  apply (integral_le (integrand_integrable r' Hr' 0 (ln r) ltac:(lra) ltac:(lra))
    (lauwerier_integral_exists r Hr)); [lra |].
  intros u Hu. rewrite !integrand_curvature by lra.
  pose proof (curvature_bounds u). pose proof (denominator_pos r Hr u).
  assert (1 / r' <= 1 / r) by (apply quotient_le; lra).
  apply quotient_le; [lra | lra | apply Rmult_le_compat_l; lra].
Qed.

Lemma chord_slope_continuous r : 1 < r -> continuous chord_slope r.
Proof. intros Hr. pose proof (ln_r_pos r Hr). unfold chord_slope. smooth. Qed.

Lemma lauwerier_integral_continuous r : 1 < r -> continuous lauwerier_integral r.
Proof.
  intros Hr. pose proof (chord_slope_pos r Hr).
  apply (tends_within (fun y =>
    Rabs ((ln y - ln r) / chord_slope y) + Rabs ((ln r - ln y) / chord_slope r))).
  - eventually (open_gt 1 r Hr). intros y Hy.
    pose proof (lauwerier_integral_increment r y).
    pose proof (lauwerier_integral_nondecreasing r y).
    pose proof (lauwerier_integral_increment y r).
    pose proof (lauwerier_integral_nondecreasing y r).
    unfold Rabs. repeat destruct Rcase_abs; lra.
  - pose proof (tends_self r).
    assert (tends (locally r) chord_slope (chord_slope r)) by now apply chord_slope_continuous.
    by_limit_rules. rewrite Rminus_eq_0. unfold Rdiv. rewrite Rmult_0_l, Rabs_R0. ring.
Qed.

Lemma lauwerier_f_continuous r : 1 < r -> continuous lauwerier_f r.
Proof.
  intros Hr. destruct (lauwerier_f_defined_proof r Hr) as [Hpos _].
  apply (tends_plus (fun y => ln ((1 - 1 / y) * ln y)));
    [| now apply lauwerier_integral_continuous].
  pose proof (tends_self r). by_limit_rules.
Qed.

Lemma lauwerier_f_crosses level low high :
  1 < low < high -> lauwerier_f low < level < lauwerier_f high ->
  exists r, low < r < high /\ lauwerier_f r = level.
Proof.
  intros Hrange Hlevel.
  destruct (first_time_up lauwerier_f level low high) as (r & [Hlow [Hhigh | ->]] & Hr & _);
    try lra; [| now exists r].
  intros r Hr. apply lauwerier_f_continuous. lra.
Qed.
