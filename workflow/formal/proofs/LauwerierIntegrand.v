(** The integrand of Lauwerier's function: it is positive and bounded, and has no pole at 0.
    Hence the function exists for every reproduction number r > 1, and is continuous. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Lauwerier Calculus Tends RealIntegrals.
Open Scope R_scope.

Lemma quotient_le (p q p' q' : R) : 0 < q -> 0 < q' -> p * q' <= p' * q -> p / q <= p' / q'.
Proof.
  intros Hq Hq' H. apply Rle_div_l; [easy |].
  replace (p' / q' * q) with (p' * q / q') by (field; lra). now apply Rle_div_r.
Qed.

Lemma quotient_lt (p q p' q' : R) : 0 < q -> 0 < q' -> p * q' < p' * q -> p / q < p' / q'.
Proof.
  intros Hq Hq' H. apply Rlt_div_l; [easy |].
  replace (p' / q' * q) with (p' * q / q') by (field; lra). now apply Rlt_div_r.
Qed.

(** * The exponential *)

Definition excess (u : R) : R := exp (- u) - 1 + u.

Lemma excess_pos u : u <> 0 -> 0 < excess u.
Proof. intros Hu. pose proof (exp_ineq1 (- u)). unfold excess. lra. Qed.

(** Average the tangents at x·L, evaluated at 0 and at L. *)
Lemma exp_below_chord x L : 0 <= x <= 1 -> exp (x * L) <= 1 - x + x * exp L.
Proof.
  intros Hx.
  assert (Htangent : forall y, exp (x * L) * (1 + (y - x * L)) <= exp y).
  { intros y. replace y with (x * L + (y - x * L)) at 2 by ring. rewrite exp_plus.
    apply Rmult_le_compat_l; [left; apply exp_pos | apply exp_ineq1_le]. }
  pose proof (Rmult_le_compat_l (1 - x) _ _ ltac:(lra) (Htangent 0)) as H0.
  pose proof (Rmult_le_compat_l x _ _ ltac:(lra) (Htangent L)). rewrite exp_0 in H0. lra.
Qed.

(** This is excess(u)/u², continued to the left by its limit at 0. *)
Definition curvature (u : R) : R := if Rle_dec u 0 then 1 / 2 else excess u / u ^ 2.

Lemma excess_curvature u : 0 <= u -> excess u = u ^ 2 * curvature u.
Proof.
  intros Hu. unfold curvature. destruct Rle_dec; [| field; lra].
  replace u with 0 by lra. unfold excess. rewrite Ropp_0, exp_0. field.
Qed.

Lemma curvature_bounds u : 0 < u -> 0 < curvature u /\ 1 / 2 - u / 6 < curvature u < 1 / 2.
Proof.
  intros Hu. pose proof (excess_pos u ltac:(lra)). pose proof (exp_opp_taylor u Hu).
  pose proof (excess_curvature u ltac:(lra)). unfold excess in *.
  repeat split; apply (Rmult_lt_reg_l (u ^ 2)); try (now apply pow_lt); lra.
Qed.

Lemma curvature_continuous u : 0 <= u -> continuous curvature u.
Proof.
  intros [Hu | <-].
  - apply (continuous_ext_loc _ (fun v => excess v / v ^ 2)); [| unfold excess; smooth; nra].
    eventually (open_gt 0 u Hu). intros v Hv. unfold curvature. destruct Rle_dec; [lra | easy].
  - apply (tends_within (fun v => Rabs v)).
    + apply filter_forall. intros v. unfold curvature at 2. destruct (Rle_dec 0 0); [| lra].
      apply Rabs_le_between. destruct (Rlt_le_dec 0 v) as [Hv | Hv].
      * pose proof (curvature_bounds v Hv). rewrite Rabs_pos_eq; lra.
      * pose proof (Rabs_pos v). unfold curvature. destruct Rle_dec; lra.
    + pose proof (tends_self 0). by_limit_rules. apply Rabs_R0.
Qed.

(** * The integrand *)

(** The share of a large population that is infectious once the share exp(-u) is susceptible. *)
Definition prevalence (r u : R) : R := 1 - exp (- u) - u / r.

(** The slope of the chord of that concave function, from u = 0 to its peak at u = ln r. *)
Definition chord_slope (r : R) : R := (1 - 1 / r) / ln r - 1 / r.

Lemma prevalence_curvature r u : 0 <= u -> prevalence r u = u * (1 - 1 / r - u * curvature u).
Proof. intros Hu%excess_curvature. unfold prevalence, excess in *. lra. Qed.

Section Integrand.
  Variable r : R.
  Hypothesis supercritical : 1 < r.

  Lemma ln_r_pos : 0 < ln r.
  Proof. rewrite <- ln_1. apply ln_increasing; lra. Qed.

  Lemma threshold_share : 0 < 1 / r < 1.
  Proof. split; [apply Rdiv_lt_0_compat | apply Rlt_div_l]; lra. Qed.

  Lemma exp_minus_ln : exp (- ln r) = 1 / r.
  Proof. rewrite exp_Ropp, exp_ln; lra. Qed.

  Lemma chord_slope_pos : 0 < chord_slope r.
  Proof.
    pose proof ln_r_pos. pose proof (ln_lt_minus_1 r). apply Rlt_Rminus, quotient_lt; try lra.
    replace ((1 - 1 / r) * r) with (r - 1) by (field; lra). lra.
  Qed.

  Lemma prevalence_above_chord u : 0 <= u <= ln r -> chord_slope r * u <= prevalence r u.
  Proof.
    intros Hu. pose proof ln_r_pos.
    assert (Hx : 0 <= u / ln r <= 1) by (split; [apply Rle_div_r | apply Rle_div_l]; lra).
    generalize (exp_below_chord _ (- ln r) Hx). rewrite exp_minus_ln.
    replace (u / ln r * - ln r) with (- u) by (field; lra). unfold chord_slope, prevalence. lra.
  Qed.

  Lemma prevalence_pos u : 0 < u <= ln r -> 0 < prevalence r u.
  Proof. intros Hu. pose proof chord_slope_pos. pose proof (prevalence_above_chord u). nra. Qed.

  Lemma denominator_at_least u : 0 < u <= ln r -> chord_slope r <= 1 - 1 / r - u * curvature u.
  Proof.
    intros Hu. apply (Rmult_le_reg_l u); [lra |].
    rewrite <- prevalence_curvature, Rmult_comm by lra. apply prevalence_above_chord. lra.
  Qed.

  Lemma denominator_pos u : 0 <= u <= ln r -> 0 < 1 - 1 / r - u * curvature u.
  Proof.
    pose proof chord_slope_pos. pose proof threshold_share. pose proof (denominator_at_least u).
    intros [[Hu | <-] ?]; lra.
  Qed.

  Lemma integrand_curvature u : 0 < u <= ln r ->
    lauwerier_integrand r u = curvature u / (1 - 1 / r - u * curvature u).
  Proof.
    intros Hu. pose proof (denominator_pos u).
    change (lauwerier_integrand r u) with (excess u / (u * prevalence r u)).
    rewrite excess_curvature, prevalence_curvature by lra.
    set (m := 1 - 1 / r) in *. field. lra.
  Qed.

  Lemma integrand_pole u : 0 < u <= ln r ->
    lauwerier_integrand r u = (1 - 1 / r) / prevalence r u - 1 / u.
  Proof.
    intros Hu. pose proof (prevalence_pos u Hu).
    change (lauwerier_integrand r u) with (excess u / (u * prevalence r u)).
    replace (excess u) with ((1 - 1 / r) * u - prevalence r u) by (unfold excess, prevalence; lra).
    field. lra.
  Qed.

  Lemma integrand_bounds u : 0 < u <= ln r -> 0 < lauwerier_integrand r u <= 1 / chord_slope r.
  Proof.
    intros Hu. rewrite (integrand_curvature u Hu). pose proof chord_slope_pos.
    pose proof (denominator_at_least u Hu). pose proof (curvature_bounds u (proj1 Hu)).
    split; [apply Rdiv_lt_0_compat; lra | apply quotient_le; nra].
  Qed.

  Lemma integrand_integrable u v : 0 <= u <= v -> v <= ln r ->
    is_RInt (lauwerier_integrand r) u v (RInt (lauwerier_integrand r) u v).
  Proof.
    intros Huv Hv. apply (RInt_correct (lauwerier_integrand r)). eexists.
    apply (integral_ext (fun x => curvature x / (1 - 1 / r - x * curvature x))); [lra | |].
    - intros x Hx. rewrite integrand_curvature; lra.
    - apply integral_exists; [lra |]. intros x Hx.
      pose proof (tends_self x). pose proof (denominator_pos x).
      assert (tends (locally x) curvature (curvature x)) by (apply curvature_continuous; lra).
      eapply (tends_eq (F := locally x)); [limit_rules |]; lra.
  Qed.

  Lemma lauwerier_integral_exists :
    is_RInt (lauwerier_integrand r) 0 (ln r) (lauwerier_integral r).
  Proof. pose proof ln_r_pos. apply integrand_integrable; lra. Qed.

  Lemma lauwerier_integral_split u : 0 <= u <= ln r ->
    lauwerier_integral r =
    RInt (lauwerier_integrand r) 0 u + RInt (lauwerier_integrand r) u (ln r).
  Proof.
    intros Hu. apply (integral_split (v := u) lauwerier_integral_exists);
      apply integrand_integrable; lra.
  Qed.

  Lemma partial_integral_bounds u v : 0 <= u <= v -> v <= ln r ->
    0 <= RInt (lauwerier_integrand r) u v <= (v - u) / chord_slope r.
  Proof.
    intros Huv Hv. pose proof (integrand_integrable u v Huv Hv) as Hint.
    enough ((v - u) * 0 <= RInt (lauwerier_integrand r) u v <= (v - u) * (1 / chord_slope r))
      by lra.
    split; [apply (integral_le (integral_const 0) Hint) |
            apply (integral_le Hint (integral_const _))];
      try lra; intros x Hx; pose proof (integrand_bounds x); lra.
  Qed.

  Lemma constant_curvature_integral h v : 0 <= h -> 0 <= v -> v * h < 1 - 1 / r ->
    is_RInt (fun u => h / (1 - 1 / r - u * h)) 0 v (- ln (1 - v * h / (1 - 1 / r))).
  Proof.
    pose proof threshold_share as Hk. set (m := 1 - 1 / r). assert (0 < m) by (unfold m; lra).
    intros Hh Hv Hm. eapply integral_eq.
    - apply (integral_by_primitive (fun u => - ln (m - u * h))); [easy |].
      intros u Hu. assert (0 < m - u * h) by nra. split; [differentiate | smooth].
    - cbv beta. replace (1 - v * h / m) with ((m - v * h) / m) by (field; lra).
      rewrite ln_div, Rmult_0_l, Rminus_0_r; lra.
  Qed.

  (** Near 0, replace the curvature by its two bounds. *)
  Lemma initial_integral_bounds v : 0 <= v <= ln r -> v / 2 < 1 - 1 / r ->
    - ln (1 - v * (1 / 2 - v / 6) / (1 - 1 / r)) <= RInt (lauwerier_integrand r) 0 v
    <= - ln (1 - v * (1 / 2) / (1 - 1 / r)).
  Proof.
    intros Hv Hm. pose proof threshold_share.
    assert (Hint := integrand_integrable 0 v ltac:(lra) ltac:(lra)).
    assert (Hlow := constant_curvature_integral (1 / 2 - v / 6) v ltac:(lra) ltac:(lra) ltac:(nra)).
    assert (Hhigh := constant_curvature_integral (1 / 2) v ltac:(lra) ltac:(lra) ltac:(lra)).
    set (m := 1 - 1 / r) in *.
    assert (Hmono : forall u h h', 0 < u < v -> h <= h' <= 1 / 2 ->
      h / (m - u * h) <= h' / (m - u * h')) by (intros; apply quotient_le; nra).
    split; [apply (integral_le Hlow Hint) | apply (integral_le Hint Hhigh)]; try lra;
      intros u Hu; pose proof (curvature_bounds u);
      rewrite integrand_curvature by lra; apply Hmono; lra.
  Qed.
End Integrand.

Theorem lauwerier_f_defined_proof : lauwerier_f_defined.
Proof.
  intros r Hr. pose proof (ln_r_pos r Hr). pose proof (threshold_share r Hr). repeat split.
  - nra.
  - intros u Hu. apply Rmult_lt_0_compat; [lra | now apply prevalence_pos].
  - now apply lauwerier_integral_exists.
Qed.
