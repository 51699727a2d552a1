(** Lauwerier's formula for the peak integral, with an explicit error.

    The integrand 1/(ε + D(v)), with D the prevalence and ε = d/r, has a near-pole at v = 0.
    Subtracting 1/(ε + (1 - 1/r)v), whose integral is a logarithm, leaves a first part that lies
    below Lauwerier's integrand, and within a multiple of d/v of it. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Lauwerier Calculus Tends RealIntegrals LauwerierIntegrand.
From Epipeak Require Import LauwerierIncreasing PeakIntegral.
Open Scope R_scope.

Definition regular_part (r d v : R) : R :=
  excess v / ((d / r + (1 - 1 / r) * v) * (d / r + prevalence r v)).

Definition regular_integral (r d : R) : R := RInt (regular_part r d) d (ln r).

Definition formula_error (r d : R) : R :=
  d / chord_slope r + 2 * (d * ln (ln r) - d * ln d) / chord_slope r ^ 2.

(** Adding e to two factors of a denominator, neither below D, costs at most the share 2e/D. *)
Lemma damping_bounds e D M :
  0 < e -> 0 < D <= M -> 1 - 2 * e / D <= M / (e + M) * (D / (e + D)) <= 1.
Proof.
  intros He HD.
  assert (Hfactor : forall X, D <= X -> 0 <= X / (e + X) <= 1 /\ 1 - e / D <= X / (e + X)).
  { intros X HX. repeat split; [apply Rle_div_r; lra | apply Rle_div_l; lra |].
    replace (X / (e + X)) with (1 - e / (e + X)) by (field; lra).
    enough (e / (e + X) <= e / D) by lra. apply quotient_le; nra. }
  generalize (Hfactor M (proj2 HD)) (Hfactor D (Rle_refl D)).
  generalize (M / (e + M)) (D / (e + D)). intros p q Hp Hq.
  assert (0 <= (1 - p) * (1 - q)) by (apply Rmult_le_pos; lra). split; [lra | nra].
Qed.

Section Split.
  Variables r d : R.
  Hypothesis supercritical : 1 < r.
  Hypothesis small_seed : 0 < d <= ln r.

  Let denominators v : d <= v <= ln r ->
    0 < d / r <= d /\ 0 < prevalence r v <= (1 - 1 / r) * v.
  Proof.
    intros Hv. pose proof (threshold_share r supercritical). pose proof (excess_pos v).
    repeat split; [nra | nra | apply prevalence_pos; lra | unfold prevalence, excess in *; lra].
  Qed.

  Lemma regular_part_continuous v : d <= v <= ln r -> continuous (regular_part r d) v.
  Proof.
    intros Hv%denominators. unfold regular_part, excess, prevalence in *. smooth.
    apply Rmult_integral_contrapositive_currified; lra.
  Qed.

  Let regular_integral_exists : is_RInt (regular_part r d) d (ln r) (regular_integral r d).
  Proof. apply integral_exists; [lra | exact regular_part_continuous]. Qed.

  Lemma scaled_peak_time_split :
    (1 - 1 / r) * scaled_peak_time r d =
    (1 - 1 / r) * regular_integral r d + (ln (d / r + (1 - 1 / r) * ln r) - ln d).
  Proof.
    set (m := 1 - 1 / r) in *.
    assert (Hpole :
      is_RInt (fun v => m / (d / r + m * v)) d (ln r) (ln (d / r + m * ln r) - ln d)).
    { replace (ln d) with (ln (d / r + m * d)) by (f_equal; unfold m; lra).
      apply (integral_by_primitive (fun v => ln (d / r + m * v))); [lra |].
      intros v Hv%denominators. set (e := d / r) in *. split; [differentiate | smooth]. }
    apply (integral_same (integral_scale m (scaled_peak_time_integral r d supercritical small_seed))
      (integral_plus (integral_scale m regular_integral_exists) Hpole)); [lra |].
    intros v Hv. pose proof (denominators v). unfold slowness, regular_part. fold m.
    replace (excess v) with (m * v - prevalence r v) by (unfold m, excess, prevalence; lra).
    set (e := d / r) in *. field. lra.
  Qed.

  Lemma regular_part_close v : d < v < ln r ->
    0 <= lauwerier_integrand r v - (1 - 1 / r) * regular_part r d v
    <= 2 * d / chord_slope r ^ 2 * (1 / v).
  Proof.
    intros Hv. destruct (denominators v) as [He HD]; [lra |].
    pose proof (chord_slope_pos r supercritical) as Hc.
    assert (Hchord := prevalence_above_chord r supercritical v ltac:(lra)).
    assert (Hg := integrand_bounds r supercritical v ltac:(lra)).
    pose proof (damping_bounds (d / r) _ _ (proj1 He) HD) as Hdamping.
    set (damping := _ / _ * (_ / _)) in Hdamping.
    replace ((1 - 1 / r) * regular_part r d v) with (lauwerier_integrand r v * damping).
    2: { change (lauwerier_integrand r v) with (excess v / (v * prevalence r v)).
         unfold damping, regular_part. set (m := 1 - 1 / r) in *. set (e := d / r) in *.
         field. lra. }
    assert (Hloss : 2 * (d / r) / prevalence r v <= 2 * d / (chord_slope r * v)).
    { assert (0 < chord_slope r * v) by (apply Rmult_lt_0_compat; lra).
      apply quotient_le; [lra | easy | apply Rmult_le_compat; lra]. }
    replace (_ - _) with (lauwerier_integrand r v * (1 - damping)) by ring.
    replace (_ * (1 / v)) with (1 / chord_slope r * (2 * d / (chord_slope r * v))) by (field; lra).
    split; [apply Rmult_le_pos | apply Rmult_le_compat]; lra.
  Qed.

  Lemma regular_integral_close :
    0 <= lauwerier_integral r - (1 - 1 / r) * regular_integral r d <= formula_error r d.
  Proof.
    rewrite (lauwerier_integral_split r supercritical d) by lra.
    assert (Hstart := partial_integral_bounds r supercritical 0 d ltac:(lra) ltac:(lra)).
    assert (Hgap := integral_minus
      (integrand_integrable r supercritical d (ln r) ltac:(lra) ltac:(lra))
      (integral_scale (1 - 1 / r) regular_integral_exists)).
    assert (Hlow := integral_le (integral_const 0) Hgap (proj2 small_seed)
      (fun v Hv => proj1 (regular_part_close v Hv))).
    assert (Hhigh := integral_le Hgap (integral_scale _ (integral_reciprocal d (ln r) small_seed))
      (proj2 small_seed) (fun v Hv => proj2 (regular_part_close v Hv))).
    unfold formula_error. lra.
  Qed.
End Split.

(** The reproduction number may vary as well, as it does when some people start as removed. *)
Section SmallSeed.
  Context {F : (R -> Prop) -> Prop} {HF : Filter F} (r d : R -> R) (r0 : R).
  Hypothesis supercritical : 1 < r0.
  Hypothesis r_limit : tends F r r0.
  Hypothesis d_limit : tends F d 0.
  Hypothesis admissible : F (fun x => 1 < r x /\ 0 < d x <= ln (r x)).

  Let entropy_limit : tends F (fun x => d x * ln (d x)) 0.
  Proof.
    apply (tends_between (fun x => -2 * sqrt (d x)) _ (fun x => d x * d x)).
    - eventually admissible. intros x (_ & Hd & _).
      pose proof (sqrt_lt_R0 _ Hd) as Hroot. rewrite <- (sqrt_sqrt (d x)) at 2 3 4 5 6 7 by lra.
      set (y := sqrt (d x)) in *. pose proof (ln_le_minus_1 (y * y) ltac:(nra)).
      split; [| apply Rmult_le_compat_l; nra].
      pose proof (ln_le_minus_1 (/ y) (Rinv_0_lt_compat y Hroot)) as Hln.
      apply (Rmult_le_compat_l (y * y)) in Hln; [| nra]. rewrite ln_Rinv in Hln by easy.
      replace (y * y * (/ y - 1)) with (y - y * y) in Hln by (field; lra). rewrite ln_mult; nra.
    - pose proof (tends_continuous sqrt d 0 d_limit (continuous_sqrt 0)) as Hroot.
      rewrite sqrt_0 in Hroot. by_limit_rules.
    - by_limit_rules.
  Qed.

  Lemma regular_integral_limit :
    tends F (fun x => (1 - 1 / r x) * regular_integral (r x) (d x)) (lauwerier_integral r0).
  Proof.
    pose proof (ln_r_pos r0 supercritical). pose proof (chord_slope_pos r0 supercritical).
    pose proof (tends_continuous _ r r0 r_limit (lauwerier_integral_continuous r0 supercritical)).
    pose proof (tends_continuous _ r r0 r_limit (chord_slope_continuous r0 supercritical)).
    apply (tends_between (fun x => lauwerier_integral (r x) - formula_error (r x) (d x)) _
      (fun x => lauwerier_integral (r x))); [| | easy].
    - eventually admissible. intros x [Hr Hd].
      pose proof (regular_integral_close (r x) (d x) Hr Hd). lra.
    - unfold formula_error. by_limit_rules. nra.
  Qed.

  Lemma scaled_peak_time_limit :
    tends F (fun x => (1 - 1 / r x) * scaled_peak_time (r x) (d x) + ln (d x)) (lauwerier_f r0).
  Proof.
    pose proof regular_integral_limit.
    destruct (lauwerier_f_defined_proof r0 supercritical) as [Hpos _].
    apply (tends_ext (fun x =>
      ln (d x / r x + (1 - 1 / r x) * ln (r x)) + (1 - 1 / r x) * regular_integral (r x) (d x))).
    - eventually admissible. intros x [Hr Hd]. rewrite scaled_peak_time_split; lra.
    - by_limit_rules. unfold lauwerier_f. do 2 f_equal. lra.
  Qed.
End SmallSeed.
