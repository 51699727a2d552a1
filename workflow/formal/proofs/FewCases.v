(** The final share in the limit of few first cases, below and just above the threshold. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models FinalSize.
From Epipeak Require Import Calculus LogBounds Outbreak Positivity Limits FinalShare FurtherCases.
Open Scope R_scope.

(** Let z be a root of 1 - z = exp(-rz) with r(1 - z) ≤ 1. With any first cases the surplus is
    positive at z, and with few enough it is negative at z + ε. *)
Lemma final_share_limit a b z :
  0 < a / b -> 0 <= z -> 1 - z = exp (- (a / b) * z) -> a / b * (1 - z) <= 1 ->
  final_share_tends_to a b z.
Proof.
  intros Hr Hz Hroot Hslope eps Heps. set (r := a / b) in *.
  pose proof (exp_pos (- r * z)) as Hpos. set (E := exp (- r * (z + eps))).
  assert (HE : 0 < E) by apply exp_pos.
  assert (Hgap : 1 - (z + eps) < E).
  { unfold E. rewrite Rmult_plus_distr_l, exp_plus, <- Hroot.
    assert (1 + - r * eps < exp (- r * eps)) by (apply exp_ineq1; nra). nra. }
  exists ((E - (1 - (z + eps))) / E). split; [apply Rdiv_lt_0_compat; lra |].
  intros N i x Z H%SIR_seeded Hfew%Rlt_div_r HZ; [| easy]. pose proof (seed_share H) as Hp.
  assert (z < Z / N) by (apply (final_share_gt H HZ); unfold surplus; fold r; nra).
  assert (Z / N < z + eps) by (apply (final_share_lt H HZ); unfold surplus; fold r E; lra).
  apply Rabs_lt_between. lra.
Qed.

Theorem subcritical_final_size_proof : subcritical_final_size.
Proof.
  intros a b Hab.
  assert (Hr : 0 < a / b < 1) by (split; [apply Rdiv_lt_0_compat | apply (Rdiv_lt_1 a b)]; lra).
  split; [| apply final_share_limit; rewrite ?Rmult_0_r, ?exp_0; lra].
  intros N i x Hx. pose proof (SIR_seeded Hx) as H. pose proof (proj1 H) as O.
  pose proof (population_pos O) as HN. split.
  - intros s t Hst. rewrite <- !(SIR_infected (SIR_is_solution Hx)) by lra.
    apply (infected_decreasing O s t Hst). pose proof (susceptible_lt_population O s). nra.
  - destruct (final_size_exists O) as [Z HZ]. exists Z. split; [exact HZ |].
    apply Rle_div_r; [lra |]. apply (Rmult_le_reg_r (/ N)); [now apply Rinv_0_lt_compat |].
    enough (Z / N * (1 - a / b) <= i / N) by lra.
    pose proof (final_share_root H HZ) as Hroot. unfold surplus in Hroot.
    pose proof (final_share_between H HZ) as Hz. pose proof (seed_share H) as Hp.
    set (z := Z / N) in *. set (p := i / N) in *. set (r := a / b) in *.
    pose proof (exp_ineq1_le (- r * z)) as Htangent. clear - Hroot Hz Hp Hr Htangent.
    assert (0 < r * z) by nra. nra.
Qed.

(** From R₀z = -ln(1 - z), the ratio z/(2(R₀ - 1)) lies between 1 - z and 1. *)
Theorem final_share_near_one_proof : final_share_near_one.
Proof.
  intros eps Heps. exists (eps / 2). split; [lra |]. intros a b Hb Hr.
  destruct (uncontained_root (a / b)) as (z & Hz & Hattack & Hslope); [easy |].
  assert (Hroot : 1 - z = exp (- (a / b) * z))
    by (rewrite <- Ropp_mult_distr_l; unfold attack in Hattack; lra).
  exists z. split; [apply final_share_limit; lra |]. set (r := a / b) in *.
  destruct (log_gap_below_1 (1 - z)) as [Hlow Hhigh]; [lra |].
  replace (ln (1 - z)) with (- r * z) in * by now rewrite Hroot, ln_exp.
  apply Rle_div_r in Hhigh; [| lra]. clear Hroot Hslope.
  assert (Hupper : z <= 2 * (r - 1)) by nra.
  assert (Hlower : (1 - z) * (2 * (r - 1)) <= z) by nra.
  apply Rle_div_r in Hlower; [| lra].
  pose proof (proj1 (Rdiv_le_1 z (2 * (r - 1)) ltac:(lra)) Hupper).
  apply Rabs_lt_between. lra.
Qed.
