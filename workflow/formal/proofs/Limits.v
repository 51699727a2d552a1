(** How an outbreak ends: the infected die out, the final size exists, and it is the only root of
    the final-size equation. This holds for both models, from any valid state. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models Calculus Outbreak.
Open Scope R_scope.

Section Limits.
  Context {a c N : R} {x : epidemic} (O : outbreak a c N x).

  Let HN := population_pos O.
  Let Hc := removal_pos O.
  Let Ha := contact_nonneg O.

  Lemma infected_is_rest t : 0 <= t -> infected x t = N - susceptible x t - removed x t.
  Proof. intros H%(conservation O). unfold infected. lra. Qed.

  Lemma infected_change s t : 0 <= s < t -> exists u,
    s < u < t /\ exists k, 0 < k /\ infected x t - infected x s = (a * susceptible x u - c * N) * k.
  Proof.
    intros H. rewrite !infected_is_rest by lra.
    destruct (mean_value (fun u => N - susceptible x u - removed x u)
      (fun u => (a * susceptible x u - c * N) * (infectious x u / N)) s t) as (u & Hu & Heq).
    - intros u Hu. assert (H0 : 0 <= u) by lra.
      pose proof (susceptible_derive O u H0). pose proof (removed_derive O u H0). differentiate.
    - easy.
    - exists u. split; [easy |]. exists (infectious x u / N * (t - s)). split; [| lra].
      apply Rmult_lt_0_compat; [apply Rdiv_lt_0_compat; [apply (infectious_pos O) |] |]; lra.
  Qed.

  (** The infected rise while S is above the threshold cN/a, and fall once it is below. *)
  Lemma infected_increasing s t :
    0 <= s < t -> c * N <= a * susceptible x t -> infected x s < infected x t.
  Proof.
    intros H Habove. destruct (infected_change s t H) as (u & Hu & k & Hk & Heq).
    assert (0 < a) by (destruct Ha as [? | <-]; nra).
    assert (susceptible x t < susceptible x u) by (apply (susceptible_decreasing O); lra).
    assert (0 < a * susceptible x u - c * N) by nra. nra.
  Qed.

  Lemma infected_decreasing s t :
    0 <= s < t -> a * susceptible x s <= c * N -> infected x t < infected x s.
  Proof.
    intros H Hbelow. destruct (infected_change s t H) as (u & Hu & k & Hk & Heq).
    enough (a * susceptible x u - c * N < 0) by nra.
    destruct Ha as [Hpos | <-]; [| nra].
    assert (susceptible x u < susceptible x s) by (apply (susceptible_decreasing O); lra). nra.
  Qed.

  Lemma final_size_exists : exists Z, final_size x Z.
  Proof.
    apply (nondecreasing_limit _ 0 N (removed_nondecreasing O)).
    intros t Ht. now apply Rlt_le, (removed_lt_population O).
  Qed.

  Section FinalSize.
    Context {Z : R} (HZ : final_size x Z).

    (** What the first integral leaves for the infected when z people are removed. *)
    Let rest z := N - z - susceptible x 0 * exp (- (a / c) * (z - removed x 0) / N).

    Let infected_rest t : 0 <= t -> infected x t = rest (removed x t).
    Proof.
      intros Ht. rewrite infected_is_rest, (first_integral_exp O t) by easy. unfold rest. ring.
    Qed.

    Let infected_limit : is_lim (infected x) p_infty (rest Z).
    Proof.
      apply (limit_ext (fun t => rest (removed x t)) _ 0); [symmetry; auto |].
      apply (limit_continuous _ rest Z HZ), (ex_derive_continuous rest).
      unfold rest. now auto_derive.
    Qed.

    (** The infected have a limit and a bounded integral, so the limit is 0. *)
    Lemma final_size_root :
      N - Z = susceptible x 0 * exp (- (a / c) * (Z - removed x 0) / N).
    Proof.
      enough (rest Z <= 0 <= rest Z) by (unfold rest in *; lra). split.
      - destruct (infected_integral_bounded O) as (Q & M & HQ).
        apply (bounded_slope_limit Q (infected x) 0 M); [| | exact infected_limit].
        + intros t Ht. exact (proj1 (HQ t Ht)).
        + intros t Ht. exact (proj2 (HQ t Ht)).
      - apply (limit_at_least _ 0 _ _ infected_limit).
        intros t Ht. now apply Rlt_le, (infected_pos O).
    Qed.

    Lemma infected_limit_0 : is_lim (infected x) p_infty 0.
    Proof.
      replace 0 with (rest Z); [exact infected_limit |].
      pose proof final_size_root. unfold rest. lra.
    Qed.

    Lemma susceptible_limit : is_lim (susceptible x) p_infty (N - Z).
    Proof.
      apply (limit_ext (fun t => N - removed x t - infected x t) _ 0).
      - intros t Ht. rewrite infected_is_rest by easy. ring.
      - rewrite <- (Rminus_0_r (N - Z)). apply is_lim_minus'; [| exact infected_limit_0].
        apply is_lim_minus'; [apply is_lim_const | exact HZ].
    Qed.

    Lemma final_size_lt_population : Z < N.
    Proof.
      enough (0 < N - Z) by lra. rewrite final_size_root.
      apply Rmult_lt_0_compat; [apply (susceptible_pos O); lra | apply exp_pos].
    Qed.

    Lemma removed_lt_final_size t : 0 <= t -> removed x t < Z.
    Proof.
      intros Ht. apply Rlt_le_trans with (removed x (t + 1)); [apply (removed_increasing O); lra |].
      apply (limit_at_least _ (t + 1) _ _ HZ). intros s Hs. apply (removed_nondecreasing O). lra.
    Qed.

    Lemma final_size_le_susceptible t : 0 <= t -> N - Z <= susceptible x t.
    Proof.
      intros Ht. apply (limit_at_most _ t _ _ susceptible_limit).
      intros s Hs. apply (susceptible_nonincreasing O). lra.
    Qed.

    (** Otherwise the infected would rise for ever. *)
    Lemma final_size_overshoots : a * (N - Z) < c * N.
    Proof.
      apply Rnot_le_lt. intros Habove. pose proof (infected_pos O 0).
      enough (infected x 0 <= 0) by lra.
      apply (limit_at_least _ 1 _ _ infected_limit_0). intros t Ht.
      apply Rlt_le, infected_increasing; [lra |].
      assert (N - Z <= susceptible x t) by (apply final_size_le_susceptible; lra). nra.
    Qed.

    (** Each value below Z is R(t) at some time, when some people are still infected. *)
    Lemma below_final_size z : removed x 0 <= z < Z ->
      susceptible x 0 * exp (- (a / c) * (z - removed x 0) / N) < N - z.
    Proof.
      intros [Hlow Hhigh].
      assert (exists t, 0 <= t /\ removed x t = z) as (t & Ht & <-).
      { destruct Hlow as [Hlow | Heq]; [| exists 0; lra].
        destruct (proj1 (is_lim_eps _ _) HZ (Z - z)) as [M HM]; [lra |].
        pose proof (Rmax_l 0 (M + 1)). pose proof (Rmax_r 0 (M + 1)).
        specialize (HM (Rmax 0 (M + 1))). rewrite Rabs_lt_between in HM.
        destruct (first_time_up (removed x) z 0 (Rmax 0 (M + 1))) as (t & Ht & Heq & _); try lra.
        - intros t [Ht _]. exact (derive_continuous _ _ _ (removed_derive O t Ht)).
        - exists t. lra. }
      pose proof (infected_pos O t Ht) as Hpos. rewrite infected_rest in Hpos by easy.
      unfold rest in Hpos. lra.
    Qed.

    (** Beyond Z the exponential lies above its tangent, whose slope is above -1. *)
    Lemma above_final_size z : Z < z ->
      N - z < susceptible x 0 * exp (- (a / c) * (z - removed x 0) / N).
    Proof.
      intros Hz. set (k := a / c / N).
      replace (- (a / c) * (z - removed x 0) / N)
        with (- (a / c) * (Z - removed x 0) / N + - k * (z - Z)) by (unfold k; field; lra).
      rewrite exp_plus, <- Rmult_assoc, <- final_size_root.
      assert (Hslope : k * (N - Z) < 1).
      { replace (k * (N - Z)) with (a * (N - Z) / (c * N)) by (unfold k; field; lra).
        apply (Rdiv_lt_1 _ (c * N)); [nra | exact final_size_overshoots]. }
      pose proof final_size_lt_population.
      apply Rlt_le_trans with ((N - Z) * (1 + - k * (z - Z))); [nra |].
      apply Rmult_le_compat_l; [lra | apply exp_ineq1_le].
    Qed.

    (** So the sign of the equation at z tells on which side of z the final size lies. *)
    Lemma final_size_gt z :
      susceptible x 0 * exp (- (a / c) * (z - removed x 0) / N) < N - z -> z < Z.
    Proof.
      intros H. pose proof final_size_root. pose proof (above_final_size z).
      destruct (Rtotal_order z Z) as [? | [-> | ?]]; lra.
    Qed.

    Lemma final_size_lt z : removed x 0 <= z ->
      N - z < susceptible x 0 * exp (- (a / c) * (z - removed x 0) / N) -> Z < z.
    Proof.
      intros Hz H. pose proof final_size_root. pose proof (below_final_size z).
      destruct (Rtotal_order z Z) as [? | [-> | ?]]; lra.
    Qed.

    Lemma final_size_only_root z : removed x 0 <= z ->
      N - z = susceptible x 0 * exp (- (a / c) * (z - removed x 0) / N) -> z = Z.
    Proof.
      intros Hz H. pose proof (below_final_size z). pose proof (above_final_size z). lra.
    Qed.
  End FinalSize.

  Lemma infected_vanish : is_lim (infected x) p_infty 0.
  Proof. destruct final_size_exists as [Z HZ]. exact (infected_limit_0 HZ). Qed.

  Let part_vanishes (f : R -> R) :
    (forall t, 0 <= t -> 0 <= f t <= infected x t) -> is_lim f p_infty 0.
  Proof.
    intros H. apply (is_lim_le_le_loc (fun _ => 0) (infected x)).
    - exists 0. intros t Ht. apply H. lra.
    - apply is_lim_const.
    - exact infected_vanish.
  Qed.

  Lemma exposed_vanish : is_lim (exposed x) p_infty 0.
  Proof.
    apply part_vanishes. intros t H%(state_valid O). unfold valid_state, infected in *. lra.
  Qed.

  Lemma infectious_vanish : is_lim (infectious x) p_infty 0.
  Proof.
    apply part_vanishes. intros t H%(state_valid O). unfold valid_state, infected in *. lra.
  Qed.
End Limits.
