(** The statements on existence, uniqueness and positivity, and two further facts that hold at all
    times: only shares matter, and the early growth is exponential. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models Solutions.
From Epipeak Require Import Calculus Outbreak Positivity Limits Peak Existence PeakDay.
Open Scope R_scope.

Theorem solutions_exist_proof : solutions_exist.
Proof. split; intros; eexists; [now apply SIR_exists | now apply SEIR_exists]. Qed.

Theorem solutions_unique_proof : solutions_unique.
Proof. exact (conj (@SIR_unique) (@SEIR_unique)). Qed.

Theorem lockdowns_exist_proof : lockdowns_exist.
Proof.
  intros a b c N e i x a' T Hx%SEIR_is_solution Ha' HT.
  destruct (SEIR_after_takes_over a' T Hx Ha' HT) as [D Hy].
  pose proof (SEIR_takes_over Hx HT Hy Ha' D) as Hsolution.
  exists (SEIR_after a' b c N x T). split; [exact D |]. split; [exact Hy |]. split.
  - intros y' D' Hy'. refine (SEIR_solution_unique Hsolution (SEIR_takes_over Hx HT Hy' Ha' D') _).
    unfold takes_over, same_state in *. lra.
  - exact (final_size_exists (SEIR_solution_outbreak Hsolution)).
Qed.

Theorem peak_days_exist_proof : peak_days_exist.
Proof.
  split.
  - intros a b N i Ha Hb Hi. destruct (SIR_peak_day_exists a b N i Ha Hb Hi) as [T H].
    exists T. split; [exact H |]. intros T'. exact (SIR_peak_day_unique H).
  - intros a b c N e i Ha Hb Hc He Hi Hei.
    destruct (SEIR_peak_day_exists a b c N e i Ha Hb Hc He Hi Hei) as [T H].
    exists T. split; [exact H |]. intros T'. exact (SEIR_peak_day_unique H).
Qed.

Theorem peak_days_are_functions_proof : peak_days_are_functions.
Proof.
  split.
  - exists SIR_peak_time. exact SIR_peak_time_spec.
  - exists SEIR_peak_time. exact SEIR_peak_time_spec.
Qed.

Lemma one_final_size {a c N x} : outbreak a c N x -> exists! Z, final_size x Z.
Proof.
  intros O. destruct (final_size_exists O) as [Z HZ].
  exists Z. split; [exact HZ |]. intros Z'. exact (limit_unique _ Z Z' HZ).
Qed.

Theorem final_sizes_exist_proof : final_sizes_exist.
Proof.
  split.
  - intros a b N i x H. exact (one_final_size (SIR_outbreak H)).
  - intros a b c N e i x H. exact (one_final_size (SEIR_outbreak H)).
Qed.

Lemma positive_after_start {a c N x} t : outbreak a c N x -> 0 < t ->
  0 < susceptible x t /\ 0 <= exposed x t /\ 0 < infectious x t /\ 0 < removed x t /\
  susceptible x t + exposed x t + infectious x t + removed x t = N.
Proof.
  intros O Ht. pose proof (state_valid O t) as Hvalid. pose proof (infectious_pos O t Ht).
  pose proof (removed_increasing O 0 t). pose proof (removed_nonneg O 0).
  unfold valid_state in Hvalid. lra.
Qed.

Theorem seir_keeps_population_proof : seir_keeps_population.
Proof.
  intros a b c N e i x t H Ht. split; [exact (conservation (SEIR_outbreak H) t Ht) |].
  intros Hpos. pose proof (positive_after_start t (SEIR_outbreak H) Hpos).
  pose proof (SEIR_exposed_pos (SEIR_is_solution H) (proj1 H) t Hpos). lra.
Qed.

Theorem compartments_positive_proof : compartments_positive.
Proof.
  split.
  - intros a b N i x t H Ht. pose proof (positive_after_start t (SIR_outbreak H) Ht). lra.
  - intros a b c N e i x t H Ht. pose proof (seir_keeps_population_proof a b c N e i x t H). lra.
Qed.

Theorem sir_first_integral_proof : sir_first_integral.
Proof.
  intros a b N i x t H Ht. pose proof (SIR_outbreak H) as O.
  split; [exact (susceptible_pos O t Ht) |]. rewrite (first_integral_ln O t Ht).
  destruct H as (_ & _ & _ & _ & _ & _ & _ & ->). now rewrite Rminus_0_r.
Qed.

Theorem seir_infected_slope_proof : seir_infected_slope.
Proof. intros a b c N x t D. exact (SEIR_infected_derive D t). Qed.

(** * Only shares matter *)

Definition magnified (k : R) (x : epidemic) : epidemic := {|
  susceptible := fun t => k * susceptible x t;
  exposed := fun t => k * exposed x t;
  infectious := fun t => k * infectious x t;
  removed := fun t => k * removed x t
|}.

Lemma SIR_magnified {a b N i x} k :
  SIR a b N i x -> 0 < k -> SIR a b (k * N) (k * i) (magnified k x).
Proof.
  intros (Ha & Hb & Hi & D & HS & HE & HI & HR) Hk. do 2 (split; [easy |]). split; [nra |]. split.
  - intros t Ht. destruct (D t Ht) as (HEt & DS & DI & DR). simpl.
    split; [rewrite HEt; ring |]. split; [| split]; differentiate.
  - unfold starts_from. simpl. rewrite HS, HE, HI, HR. lra.
Qed.

(** A magnified solution is a solution, and solutions are unique. *)
Theorem only_shares_matter_proof : only_shares_matter.
Proof.
  intros a b N i x N' i' y Hx Hy Hshare.
  pose proof (population_pos (SIR_outbreak Hx)) as HN.
  pose proof (population_pos (SIR_outbreak Hy)) as HN'.
  pose proof (Rdiv_lt_0_compat N' N HN' HN) as Hk.
  pose proof (SIR_magnified (N' / N) Hx Hk) as Hz.
  replace (N' / N * N) with N' in Hz by (field; lra).
  replace (N' / N * i) with (i / N * N') in Hz by (field; lra).
  replace (i / N * N') with i' in Hz by (rewrite Hshare; field; lra).
  split.
  - intros t Ht. destruct (SIR_unique Hy Hz t Ht) as (-> & _ & -> & ->). simpl.
    repeat split; field; lra.
  - intros T. rewrite (SIR_peak_day_iff T Hx), (SIR_peak_day_iff T Hz). unfold peaks_at. simpl.
    split; intros [HT Hmax]; (split; [easy |]); intros t Ht%Hmax; nra.
Qed.

(** * Early growth

    I grows at most at the rate a - b. So up to time t the number of cases has a bound that does
    not depend on N, and the rate falls short of a - b by at most a constant over N. *)

Section EarlyGrowth.
  Context {a b N i : R} {x : epidemic} (H : SIR a b N i x).

  Let O := SIR_outbreak H.

  Let slope t : 0 <= t ->
    is_derive (infectious x) t ((a * (susceptible x t / N) - b) * infectious x t).
  Proof.
    intros Ht. pose proof H as (_ & _ & _ & D & _). destruct (D t Ht) as (_ & _ & DI & _).
    differentiate.
  Qed.

  Let share_le_1 t : 0 <= t -> susceptible x t / N <= 1.
  Proof.
    intros Ht. apply (Rdiv_le_1 _ N (population_pos O)), Rlt_le, (susceptible_lt_population O t Ht).
  Qed.

  Lemma early_upper_bound t : 0 <= t -> infectious x t <= i * exp ((a - b) * t).
  Proof.
    intros Ht. pose proof H as (Ha & _ & _ & _ & _ & _ & <- & _). rewrite <- (Rminus_0_r t) at 2.
    eapply grows_at_most; [intros s [Hs _]; exact (slope s Hs) | easy |].
    intros s [Hs%Rlt_le _]. apply Rmult_le_compat_r; [exact (infectious_nonneg O s Hs) |].
    pose proof (share_le_1 s Hs). nra.
  Qed.

  Lemma early_cases_bound t : 0 <= t -> N - susceptible x t <= i + a * (i * exp (a * t)) * t.
  Proof.
    intros Ht. pose proof H as (Ha & Hb & Hi & _ & HS & _).
    enough (- (a * (i * exp (a * t))) * (t - 0) <= susceptible x t - susceptible x 0) by lra.
    eapply slope_at_least; [intros s [Hs _]; exact (susceptible_derive O s Hs) | easy |].
    intros s [Hs%Rlt_le Hst]. cbv beta.
    assert (exp ((a - b) * s) <= exp (a * t)) by (apply exp_le; nra).
    pose proof (early_upper_bound s Hs). pose proof (share_le_1 s Hs).
    pose proof (infectious_nonneg O s Hs).
    assert (susceptible x s / N * infectious x s <= i * exp (a * t)) by nra. nra.
  Qed.

  Lemma early_lower_bound t : 0 <= t ->
    i * exp ((a - b) * t) * (1 - a * t * (i + a * (i * exp (a * t)) * t) / N) <= infectious x t.
  Proof.
    intros Ht. pose proof H as (Ha & Hb & Hi & _ & _ & _ & HI & _).
    pose proof (early_cases_bound t Ht) as Hcases. set (C := i + _) in *.
    apply Rle_trans with (infectious x 0 * exp ((a * (1 - C / N) - b) * (t - 0))).
    - replace ((a * (1 - C / N) - b) * (t - 0)) with ((a - b) * t + - (a * t * C / N)) by lra.
      rewrite HI, exp_plus, <- Rmult_assoc. pose proof (exp_pos ((a - b) * t)).
      apply Rmult_le_compat_l; [nra | apply exp_ineq1_le].
    - eapply grows_at_least; [intros s [Hs _]; exact (slope s Hs) | easy |].
      intros s [Hs%Rlt_le Hst]. apply Rmult_le_compat_r; [exact (infectious_nonneg O s Hs) |].
      enough (1 - C / N <= susceptible x s / N) by nra.
      apply Rle_div_r; [lra |]. replace ((1 - C / N) * N) with (N - C) by (field; lra).
      pose proof (susceptible_nonincreasing O s t). lra.
  Qed.
End EarlyGrowth.

Theorem sir_early_growth_proof : sir_early_growth.
Proof.
  intros a b i t eps Ha Hb Hi Ht Heps.
  set (K := i * exp ((a - b) * t) * (a * t * (i + a * (i * exp (a * t)) * t))).
  exists (K / eps). intros N x HN H.
  pose proof (early_upper_bound H t Ht). pose proof (early_lower_bound H t Ht).
  assert (Hsmall : K / N < eps).
  { apply Rlt_div_l; [exact (population_pos (SIR_outbreak H)) |].
    rewrite Rmult_comm. now apply Rlt_div_l. }
  unfold K in Hsmall. apply Rabs_lt_between. lra.
Qed.
