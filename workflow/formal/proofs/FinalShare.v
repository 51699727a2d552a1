(** The final-size equation in shares of the population, and the statements that follow from it. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models FinalSize Calculus Outbreak Positivity Limits Existence.
Open Scope R_scope.

(** An outbreak of either model that starts from n cases and nobody removed. *)
Definition seeded (a c N n : R) (x : epidemic) : Prop :=
  outbreak a c N x /\ 0 < a /\ susceptible x 0 = N - n /\ removed x 0 = 0.

Lemma SIR_seeded {a b N i x} : SIR a b N i x -> seeded a b N i x.
Proof.
  intros H. split; [exact (SIR_outbreak H) |]. destruct H as (Ha & _ & _ & _ & Hstart).
  unfold starts_from in Hstart. lra.
Qed.

Lemma SEIR_seeded {a b c N e i x} : SEIR a b c N e i x -> seeded a c N (e + i) x.
Proof.
  intros H. split; [exact (SEIR_outbreak H) |]. destruct H as (Ha & _ & _ & _ & _ & _ & _ & Hstart).
  unfold starts_from in Hstart. lra.
Qed.

(** What the final-size equation leaves over at the share z, when R₀ is r and the share p of people
    are first cases. *)
Definition surplus (r p z : R) : R := 1 - z - (1 - p) * exp (- r * z).

Section Seeded.
  Context {a c N n : R} {x : epidemic} (H : seeded a c N n x).

  Let O := proj1 H.
  Let HN := population_pos O.
  Let Hc := removal_pos O.
  Let Ha : 0 < a. Proof. apply H. Qed.
  Let HS : susceptible x 0 = N - n. Proof. apply H. Qed.
  Let HR : removed x 0 = 0. Proof. apply H. Qed.

  Lemma first_share : susceptible x 0 / N = 1 - n / N.
  Proof. rewrite HS. field. lra. Qed.

  Lemma seed_share : 0 < n / N < 1.
  Proof.
    pose proof (susceptible_pos O 0). pose proof (susceptible_lt_population O 0).
    split; [apply Rdiv_lt_0_compat | apply (Rdiv_lt_1 n N)]; lra.
  Qed.

  Lemma seeded_course : runs_its_course x.
  Proof.
    intros s t Hst.
    split; [now apply (susceptible_decreasing O) | now apply (removed_increasing O)].
  Qed.

  Let surplus_in_people z : surplus (a / c) (n / N) z * N =
    N - z * N - susceptible x 0 * exp (- (a / c) * (z * N - removed x 0) / N).
  Proof.
    rewrite HS, HR. replace (- (a / c) * (z * N - 0) / N) with (- (a / c) * z) by (field; lra).
    unfold surplus. field. lra.
  Qed.

  Context {Z : R} (HZ : final_size x Z).

  Lemma final_share_between : 0 < Z / N < 1.
  Proof.
    pose proof (removed_lt_final_size O HZ 0). pose proof (final_size_lt_population O HZ).
    split; [apply Rdiv_lt_0_compat | apply (Rdiv_lt_1 Z N)]; lra.
  Qed.

  Lemma final_share_root : surplus (a / c) (n / N) (Z / N) = 0.
  Proof.
    apply (Rmult_eq_reg_r N); [| lra]. rewrite surplus_in_people.
    replace (Z / N * N) with Z by (field; lra). rewrite <- (final_size_root O HZ). ring.
  Qed.

  Lemma final_share_gt z : 0 < surplus (a / c) (n / N) z -> z < Z / N.
  Proof.
    intros Hpos. apply Rlt_div_r, (final_size_gt O HZ); [easy |].
    pose proof (surplus_in_people z). pose proof (Rmult_lt_0_compat _ _ Hpos HN). lra.
  Qed.

  Lemma final_share_lt z : 0 <= z -> surplus (a / c) (n / N) z < 0 -> Z / N < z.
  Proof.
    intros Hz Hneg. apply Rlt_div_l, (final_size_lt O HZ); [easy | nra |].
    pose proof (surplus_in_people z). pose proof (Rmult_lt_compat_r _ _ _ HN Hneg). lra.
  Qed.

  Lemma final_share_only_root z : 0 <= z -> surplus (a / c) (n / N) z = 0 -> z = Z / N.
  Proof.
    intros Hz Hzero. pose proof (surplus_in_people z) as Heq. rewrite Hzero in Heq.
    rewrite <- (final_size_only_root O HZ (z * N)); [field; lra | nra | lra].
  Qed.

  Lemma surplus_sign z : 0 <= z ->
    (z < Z / N -> 0 < surplus (a / c) (n / N) z) /\ (Z / N < z -> surplus (a / c) (n / N) z < 0).
  Proof.
    intros Hz. pose proof (final_share_gt z). pose proof (final_share_lt z Hz).
    pose proof (final_share_only_root z Hz). lra.
  Qed.

  Lemma spared_share_is : spared_share N x (1 - Z / N).
  Proof.
    replace (1 - Z / N) with ((N - Z) / N) by (field; lra).
    exact (is_lim_scal_r _ (/ N) _ _ (susceptible_limit O HZ)).
  Qed.

  Lemma spared_below_threshold : 1 - Z / N < c / a.
  Proof.
    apply Rlt_div_r; [easy |]. apply (Rmult_lt_reg_r N); [easy |].
    replace ((1 - Z / N) * a * N) with (a * (N - Z)) by (field; lra).
    exact (final_size_overshoots O HZ).
  Qed.

  (** Take logarithms in the final-size equation. *)
  Lemma size_function_root u : 0 < u <= 1 ->
    (size_function (c / a) (susceptible x 0 / N) u = 0 <-> u = 1 - Z / N).
  Proof.
    intros Hu. rewrite first_share. pose proof seed_share. unfold size_function. split.
    - intros Hroot. rewrite <- (final_share_only_root (1 - u)); [ring | lra |]. unfold surplus.
      replace (- (a / c) * (1 - u)) with (ln (u / (1 - n / N))).
      + set (p := n / N) in *. rewrite exp_ln by (apply Rdiv_lt_0_compat; lra). field. lra.
      + replace (1 - u) with (- (c / a * ln (u / (1 - n / N)))) by lra. field. lra.
    - intros ->. pose proof final_share_root as Hroot. unfold surplus in Hroot.
      set (p := n / N) in *. set (z := Z / N) in *.
      replace ((1 - z) / (1 - p)) with (exp (- (a / c) * z)); [rewrite ln_exp; field; lra |].
      apply (Rmult_eq_reg_r (1 - p)); [| lra]. unfold Rdiv at 2. rewrite Rmult_assoc, Rinv_l; lra.
  Qed.
End Seeded.

(** The final share depends only on R₀ and on the share of first cases. *)
Lemma same_final_share {a c N n x Z a' c' N' n' y Z'} :
  seeded a c N n x -> seeded a' c' N' n' y -> final_size x Z -> final_size y Z' ->
  a / c = a' / c' -> n / N = n' / N' -> Z / N = Z' / N'.
Proof.
  intros Hx Hy HZ HZ' Hr Hp. apply (final_share_only_root Hy HZ').
  - apply Rlt_le, (final_share_between Hx HZ).
  - rewrite <- Hr, <- Hp. exact (final_share_root Hx HZ).
Qed.

Theorem sir_final_size_equation_proof : sir_final_size_equation.
Proof.
  intros a b N i x H%SIR_seeded. destruct (final_size_exists (proj1 H)) as [Z HZ].
  split; [exact (seeded_course H) |]. split; [exact (infectious_vanish (proj1 H)) |].
  exists (1 - Z / N). split; [exact (spared_share_is H HZ) |].
  pose proof (final_share_between H HZ). split; [lra |]. split.
  - intros u Hu. apply (size_function_root H HZ). lra.
  - intros _. exact (spared_below_threshold H HZ).
Qed.

Theorem seir_final_size_equation_proof : seir_final_size_equation.
Proof.
  intros a b c N e i x H%SEIR_seeded. pose proof H as (O & Ha & _ & HR). split.
  - intros t Ht. split; [exact (susceptible_pos O t Ht) |]. rewrite (first_integral_ln O t Ht), HR.
    pose proof (population_pos O). pose proof (removal_pos O). field. lra.
  - destruct (final_size_exists O) as [Z HZ]. pose proof (final_share_between H HZ).
    exists (1 - Z / N). split; [exact (spared_share_is H HZ) |]. split; [lra |].
    apply (size_function_root H HZ); lra.
Qed.

(** The root exists because some epidemic has it as its final share of susceptible. *)
Lemma size_function_one_root a c s0 : 0 < a -> 0 < c -> 0 < s0 < 1 ->
  exists! u, 0 < u <= 1 /\ size_function (c / a) s0 u = 0.
Proof.
  intros Ha Hc Hs0. pose proof (SIR_seeded (SIR_exists a c 1 (1 - s0) Ha Hc ltac:(lra))) as H.
  destruct (final_size_exists (proj1 H)) as [Z HZ].
  pose proof (final_share_between H HZ). pose proof (size_function_root H HZ) as Hroot.
  rewrite (first_share H) in Hroot. replace (1 - (1 - s0) / 1) with s0 in Hroot by field.
  exists (1 - Z / 1). split.
  - split; [| apply Hroot]; lra.
  - intros u [Hu Hzero]. symmetry. now apply Hroot.
Qed.

Theorem size_function_shape_proof : size_function_shape.
Proof.
  intros a c s0 Hac Hs0. pose proof (size_function_one_root a c s0) as Hroot.
  assert (Hk : 0 < c / a < 1) by (split; [apply Rdiv_lt_0_compat | apply (Rdiv_lt_1 c a)]; lra).
  set (k := c / a) in *. cbv zeta.
  assert (D : forall u, 0 < u -> is_derive (size_function k s0) u ((k - u) / u)).
  { intros u Hu. unfold size_function. differentiate. now apply Rdiv_lt_0_compat. }
  split; [| split; [| split; [| split]]].
  - intros u v Huv Hv.
    apply (increasing_on _ (fun s => (k - s) / s)); [intros; apply D; lra | lra |].
    intros s Hs. apply Rdiv_lt_0_compat; lra.
  - intros u v Huv. apply (decreasing_on _ (fun s => (k - s) / s)); [intros; apply D; lra | lra |].
    intros s Hs. apply Rlt_div_l; lra.
  - apply Hroot; lra.
  - unfold size_function. rewrite ln_div by lra. pose proof (ln_le_minus_1 s0). nra.
  - assert (Hinv : k * / k = 1) by (field; lra).
    assert (Hlog : ln (/ k) < / k - 1) by (apply ln_lt_minus_1; nra).
    rewrite ln_Rinv in Hlog by lra. nra.
Qed.

Theorem seir_overshoots_proof : seir_overshoots.
Proof.
  intros a b c N e i x H%SEIR_seeded _. destruct (final_size_exists (proj1 H)) as [Z HZ].
  exists (1 - Z / N). split; [exact (spared_share_is H HZ) |].
  pose proof (final_share_between H HZ). pose proof (spared_below_threshold H HZ). lra.
Qed.

Theorem latency_keeps_final_size_proof : latency_keeps_final_size.
Proof.
  intros a b c N e i x H%SEIR_seeded. pose proof (proj1 H) as O.
  split; [exact (seeded_course H) |]. split; [exact (exposed_vanish O) |].
  split; [exact (infectious_vanish O) |].
  destruct (final_size_exists O) as [Z HZ]. exists Z. split; [exact HZ |].
  intros y Hy%SIR_seeded. destruct (final_size_exists (proj1 Hy)) as [Z' HZ'].
  replace Z with Z'; [exact HZ' |].
  apply (Rmult_eq_reg_r (/ N)); [exact (same_final_share Hy H HZ' HZ eq_refl eq_refl) |].
  apply Rinv_neq_0_compat, Rgt_not_eq, (population_pos O).
Qed.

Theorem final_share_lower_bound_proof : final_share_lower_bound.
Proof.
  intros a b N i x H%SIR_seeded. destruct (final_size_exists (proj1 H)) as [Z HZ].
  exists Z. split; [exact HZ |]. rewrite (first_share H).
  pose proof (final_share_root H HZ). pose proof (spared_below_threshold H HZ).
  unfold surplus in *. lra.
Qed.

Lemma total_integral_of_derivative (F f : R -> R) (l : R) :
  (forall t, 0 <= t -> is_derive F t (f t)) -> (forall t, 0 <= t -> continuous f t) ->
  is_lim F p_infty l -> total_integral f (l - F 0).
Proof.
  intros D C Hlim.
  assert (HF : forall t, 0 <= t -> is_RInt f 0 t (F t - F 0)).
  { intros t Ht. apply (is_RInt_derive F f); rewrite Rmin_left by easy; intros s [Hs _]; auto. }
  split; [intros t Ht; eexists; exact (HF t Ht) |].
  apply (limit_ext (fun t => F t - F 0) _ 0).
  - intros t Ht. symmetry. exact (is_RInt_unique _ _ _ _ (HF t Ht)).
  - apply is_lim_minus'; [exact Hlim | apply is_lim_const].
Qed.

Lemma SEIR_total_infectious {a b c N e i x Z} :
  SEIR a b c N e i x -> final_size x Z -> total_integral (infectious x) (Z / c).
Proof.
  intros (_ & _ & Hc & _ & _ & _ & D & _ & _ & _ & HR) HZ.
  replace (Z / c) with (Z / c - removed x 0 / c) by (rewrite HR; lra).
  apply (total_integral_of_derivative (fun t => removed x t / c)).
  - intros t Ht. destruct (D t Ht) as (_ & _ & _ & DR). differentiate.
  - intros t Ht. destruct (D t Ht) as (_ & _ & DI & _). exact (derive_continuous _ _ _ DI).
  - exact (is_lim_scal_r _ (/ c) _ _ HZ).
Qed.

Theorem final_size_from_integral_proof : final_size_from_integral.
Proof.
  intros a b c N e i x Hx. pose proof (SEIR_seeded Hx) as H. pose proof H as (O & Ha & _ & HR).
  destruct (final_size_exists O) as [Z HZ].
  pose proof (population_pos O) as HN. pose proof (removal_pos O) as Hc.
  pose proof (final_size_root O HZ) as Hroot. rewrite HR, Rminus_0_r in Hroot.
  exists (N - Z), Z, (Z / c). split; [exact (susceptible_limit O HZ) |].
  split; [pose proof (final_size_lt_population O HZ); lra |].
  split; [exact HZ |]. split; [exact (SEIR_total_infectious Hx HZ) |]. repeat split.
  - replace (- (a / N) * (Z / c)) with (- (a / c) * Z / N) by (field; lra).
    rewrite <- (ln_exp (_ / N)), Hroot. f_equal. pose proof (susceptible_pos O 0). field. lra.
  - field. lra.
  - exact Hroot.
  - pose proof (final_share_root H HZ) as Hshare. unfold surplus in Hshare.
    pose proof (final_share_between H HZ) as Hz. pose proof (seed_share H) as Hp.
    pose proof (Rdiv_lt_0_compat a c Ha Hc) as Hr.
    set (z := Z / N) in *. set (p := (e + i) / N) in *. set (r := a / c) in *.
    assert (Hexp : 0 < exp (- r * z) <= 1)
      by (split; [apply exp_pos | rewrite <- exp_0; apply exp_le; nra]).
    clear - Hshare Hp Hexp. apply Rabs_le. nra.
Qed.
