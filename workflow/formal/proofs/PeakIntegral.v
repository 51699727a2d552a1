(** The SIR peak day as an integral.

    In the variable v = -ln(S/N) an epidemic obeys v' = aI/N, and I/N is a function of v alone.
    So the time that v takes from its first value to ln R₀ is the integral of 1/v'. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models SirPeak Calculus Outbreak Positivity Peak PeakDay.
From Epipeak Require Import Tends RealIntegrals LauwerierIntegrand.
Open Scope R_scope.

(** The first value of v, which is about i/N. *)
Definition seed (N i : R) : R := - ln (1 - i / N).

(** The function N/I of v, for the reproduction number r and the seed d. *)
Definition slowness (r d v : R) : R := 1 / (d / r + prevalence r v).

Definition scaled_peak_time (r d : R) : R := RInt (slowness r d) d (ln r).

Definition peak_time (a b N i : R) : R := scaled_peak_time (a / b) (seed N i) / a.

(** The number of infectious people rises at first. *)
Definition takes_off (a b N i : R) : Prop := 0 < b /\ 0 < i < N /\ b < a * (1 - i / N).

Lemma slowness_continuous r d v : 0 < d / r + prevalence r v -> continuous (slowness r d) v.
Proof. unfold slowness, prevalence. intros H. smooth. Qed.

Lemma shifted_prevalence_pos r d v : 1 < r -> 0 < d -> d <= v <= ln r -> 0 < d / r + prevalence r v.
Proof.
  intros Hr Hd Hv. apply Rplus_lt_0_compat; [apply Rdiv_lt_0_compat | apply prevalence_pos]; lra.
Qed.

Lemma scaled_peak_time_integral r d :
  1 < r -> 0 < d <= ln r -> is_RInt (slowness r d) d (ln r) (scaled_peak_time r d).
Proof.
  intros Hr Hd. apply integral_exists; [lra |]. intros v Hv.
  apply slowness_continuous, shifted_prevalence_pos; lra.
Qed.

Lemma prevalence_of_share a b s :
  0 < a -> 0 < b -> 0 < s -> prevalence (a / b) (- ln s) = 1 - s + b / a * ln s.
Proof. intros Ha Hb Hs. unfold prevalence. rewrite Ropp_involutive, exp_ln by easy. field. lra. Qed.

Lemma minus_ln_threshold a b : 0 < a -> 0 < b -> - ln (b / a) = ln (a / b).
Proof. intros Ha Hb. rewrite !ln_div; lra. Qed.

Lemma rates_ratio a b : 0 < b < a -> 1 < a / b /\ 0 < b / a < 1 /\ 1 / (a / b) = b / a.
Proof.
  intros H. repeat split; [apply Rlt_div_r | apply Rlt_div_r | apply Rlt_div_l | field]; lra.
Qed.

Lemma share_range a b s : 0 < b < a -> b / a < s < 1 -> 0 < - ln s < ln (a / b).
Proof.
  intros Hab Hs. pose proof (rates_ratio a b Hab). rewrite <- minus_ln_threshold by lra.
  pose proof (ln_increasing (b / a) s). pose proof (ln_increasing s 1). rewrite ln_1 in *. lra.
Qed.

Lemma takes_off_one_case a b N :
  0 < a -> 0 < b -> 0 < N -> b / a < 1 - 1 / N -> takes_off a b N 1.
Proof.
  intros Ha Hb HN H. pose proof (Rdiv_lt_0_compat b a Hb Ha).
  assert (Hshare : 1 / N < 1) by lra. apply Rlt_div_l in H, Hshare; unfold takes_off; lra.
Qed.

Section TakesOff.
  Context {a b N i : R} (rising : takes_off a b N i).

  Lemma takes_off_shares : 0 < b < a /\ 0 < i < N /\ 0 < b / a < 1 - i / N /\ 0 < i / N.
  Proof.
    destruct rising as (Hb & Hi & H).
    assert (0 < i / N < 1) by (split; [apply Rlt_div_r | apply Rlt_div_l]; lra).
    assert (0 < a) by nra. repeat split; try nra; [apply Rlt_div_r | apply Rlt_div_l]; lra.
  Qed.

  Lemma takes_off_seed : 1 < a / b /\ 0 < seed N i < ln (a / b).
  Proof. pose proof takes_off_shares. split; [apply rates_ratio | apply share_range]; lra. Qed.

  Lemma scaled_peak_time_eq : scaled_peak_time (a / b) (seed N i) = a * peak_time a b N i.
  Proof. pose proof takes_off_shares. unfold peak_time. field. lra. Qed.

  (** The substitution v = -ln s. *)
  Lemma integral_over_shares (w h : R -> R) :
    (forall v, seed N i <= v <= ln (a / b) -> continuous w v) ->
    (forall s, b / a < s < 1 - i / N -> h s = w (- ln s) / s) ->
    is_RInt h (b / a) (1 - i / N) (RInt w (seed N i) (ln (a / b))).
  Proof.
    intros Hw Hh. pose proof takes_off_shares. pose proof takes_off_seed.
    apply (integral_ext (fun s => -1 * - h s)); [lra | intros; ring |].
    eapply integral_eq; [apply integral_scale |].
    - apply (integral_by_substitution w (fun s => - ln s) (fun s => - / s)); [lra | |].
      + intros s Hs. split; [differentiate | split; [smooth | apply Hw]].
        rewrite <- minus_ln_threshold by lra. split; apply Ropp_le_contravar, ln_le; lra.
      + intros s Hs. rewrite Hh; lra.
    - cbv beta. rewrite minus_ln_threshold by lra. fold (seed N i).
      rewrite <- (opp_RInt_swap w (seed N i)); [unfold opp; simpl; ring |].
      eexists. apply integral_exists; [lra | easy].
  Qed.

  Lemma peak_time_over_shares :
    is_RInt (peak_integrand a b (1 - i / N)) (b / a) (1 - i / N) (a * peak_time a b N i).
  Proof.
    pose proof takes_off_shares. pose proof takes_off_seed.
    rewrite <- scaled_peak_time_eq. apply integral_over_shares.
    - intros v Hv. apply slowness_continuous, shifted_prevalence_pos; lra.
    - intros s Hs. unfold peak_integrand, slowness, seed.
      rewrite prevalence_of_share, ln_div by lra.
      unfold Rdiv. rewrite !Rinv_mult, Rinv_inv, !Rmult_1_l, Rmult_comm. do 2 f_equal. ring.
  Qed.

  Lemma threshold_time x T :
    SIR a b N i x -> 0 <= T -> susceptible x T = N * b / a -> T = peak_time a b N i.
  Proof.
    intros Hx HT Hthreshold. pose proof takes_off_shares.
    pose proof (SIR_outbreak Hx) as O. pose proof (SIR_is_solution Hx) as Hsolution.
    destruct Hx as (_ & _ & _ & D & HS0 & _ & _ & HR0).
    set (v := fun t => - ln (susceptible x t / N)).
    assert (Hshare : forall t, 0 <= t ->
      seed N i / (a / b) + prevalence (a / b) (v t) = infectious x t / N).
    { intros t Ht. pose proof (susceptible_pos O t Ht).
      rewrite <- (SIR_infected Hsolution t Ht), (infected_from_susceptible O), HS0, HR0 by lra.
      unfold v, seed. rewrite prevalence_of_share by (try apply Rdiv_lt_0_compat; lra).
      replace (1 - i / N) with ((N - 0 - i - 0) / N) by (field; lra).
      rewrite !ln_div by lra. field. lra. }
    assert (Hint : is_RInt (fun _ => a) 0 T (RInt (slowness (a / b) (seed N i)) (v 0) (v T))).
    { apply (integral_by_substitution _ v (fun t => a * infectious x t / N)); [easy | |];
        intros t Ht; assert (Hpos : 0 <= t) by lra;
        pose proof (SIR_infectious_pos Hsolution t Hpos).
      - pose proof (susceptible_pos O t Hpos). destruct (D t Hpos) as (_ & DS & DI & _).
        split; [| split].
        + unfold v. differentiate. apply Rdiv_lt_0_compat; lra.
        + smooth. eexists. exact DI.
        + apply slowness_continuous. rewrite Hshare by easy. apply Rdiv_lt_0_compat; lra.
      - unfold slowness. rewrite Hshare by easy. field. lra. }
    replace (v 0) with (seed N i) in Hint
      by (unfold v, seed; rewrite HS0; do 2 f_equal; field; lra).
    replace (v T) with (ln (a / b)) in Hint
      by (unfold v; rewrite Hthreshold, <- minus_ln_threshold by lra; do 2 f_equal; field; lra).
    unfold peak_time, scaled_peak_time.
    rewrite (integral_same Hint (integral_const a)) by easy. field. lra.
  Qed.
End TakesOff.

Lemma peak_day_is_peak_time {a b N i T} :
  takes_off a b N i -> SIR_peak_day a b N i T -> T = peak_time a b N i.
Proof.
  intros Hrising (x & Hx & Hpeak). apply (threshold_time Hrising x T Hx (proj1 Hpeak)).
  apply (SIR_peak_at_threshold T Hx); [| easy]. destruct Hrising as (_ & Hi & H).
  replace (a * (N - i)) with (a * (1 - i / N) * N) by (field; lra). apply Rmult_lt_compat_r; lra.
Qed.

Lemma on_peak_time {a b N i} (P : R -> Prop) :
  takes_off a b N i -> P (peak_time a b N i) -> on_SIR_peak_day a b N i P.
Proof.
  intros Hrising HP. pose proof (takes_off_shares Hrising). split.
  - apply SIR_peak_day_exists; lra.
  - intros T HT. now rewrite (peak_day_is_peak_time Hrising HT).
Qed.

Theorem peak_day_as_integral_proof : peak_day_as_integral.
Proof. intros a b N i Hb Hi H. apply on_peak_time; [easy | now apply peak_time_over_shares]. Qed.

Theorem peak_day_as_integral_one_case_proof : peak_day_as_integral_one_case.
Proof.
  intros a b N Ha Hb HN H. apply peak_day_as_integral_proof; now apply (takes_off_one_case a b N).
Qed.
