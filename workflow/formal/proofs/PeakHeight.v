(** The statements on the condition for the peak and on its height. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models Solutions Calculus LogBounds Outbreak Positivity Peak.
Open Scope R_scope.

Lemma SIR_above_threshold {a b N i x} :
  SIR a b N i x -> a * (1 - i / N) > b -> b * N < a * susceptible x 0.
Proof.
  intros (_ & _ & Hi & _ & -> & _) Habove.
  replace (a * (N - 0 - i - 0)) with (a * (1 - i / N) * N) by (field; lra).
  apply Rmult_lt_compat_r; lra.
Qed.

Lemma SEIR_above_threshold {a b c N e i x} :
  SEIR a b c N e i x -> susceptible x 0 / N > c / a -> c * N < a * susceptible x 0.
Proof.
  intros (Ha & _ & _ & _ & _ & Hei & _) Habove.
  replace (a * susceptible x 0) with (susceptible x 0 / N * a * N) by (field; lra).
  apply Rmult_lt_compat_r; [lra |]. now apply Rlt_div_l.
Qed.

Theorem sir_single_peak_proof : sir_single_peak.
Proof.
  intros a b N i x H Habove%(SIR_above_threshold H).
  destruct (peak_exists (SIR_outbreak H)) as [T Hpeak]. exists T. split.
  - apply (peak_at_threshold (SIR_outbreak H) T Habove Hpeak).
  - apply (SIR_unimodal T (SIR_is_solution H)). now apply (SIR_peaks_at T (SIR_is_solution H)).
Qed.

Theorem sir_rises_only_above_threshold_proof : sir_rises_only_above_threshold.
Proof.
  intros a b N i x t H Ht Hrise. pose proof H as (_ & _ & Hi & _ & _ & _ & HI & _).
  replace (a * (1 - i / N)) with (a * (N - i) / N) by (field; lra).
  apply Rlt_div_r; [lra |]. apply Rnot_le_lt. intros Hbelow.
  assert (Hstart : peaks_at (infectious x) 0) by now apply (SIR_peak_at_start 0 H Hbelow).
  pose proof (proj2 Hstart t Ht). lra.
Qed.

Theorem sir_peak_condition_proof : sir_peak_condition.
Proof.
  intros a b N i x H (t & Ht & Hrise).
  pose proof (SIR_outbreak H) as O. pose proof (SIR_is_solution H) as Hx.
  pose proof (sir_rises_only_above_threshold_proof a b N i x t H Ht Hrise) as Habove.
  apply (SIR_above_threshold H) in Habove. destruct H as (Ha & Hb & _).
  split.
  - destruct (peak_exists O) as [T Hpeak]. exists T. now apply (SIR_peaks_at T Hx).
  - intros T HT. rewrite (SIR_peaks_at T Hx). split.
    + intros [_ ->]%(peak_at_threshold O T Habove). field. lra.
    + intros HS. apply (threshold_is_peak O T HT). rewrite HS. field. lra.
Qed.

Lemma SIR_peak_share {a b N i x} T :
  SIR a b N i x -> a * (1 - i / N) > b -> peaks_at (infectious x) T ->
  infectious x T / N = 1 - b / a + b / a * ln (b / a / (1 - i / N)).
Proof.
  intros H Habove%(SIR_above_threshold H) Hpeak%(SIR_peaks_at T (SIR_is_solution H)).
  rewrite <- (SIR_infected (SIR_is_solution H) T (proj1 Hpeak)).
  rewrite (infected_at_peak (SIR_outbreak H) T Habove Hpeak).
  destruct H as (Ha & Hb & Hi & _ & -> & _ & _ & ->).
  replace (N * b / (a * (N - 0 - i - 0))) with (b / a / (1 - i / N)) by (field; lra). field. lra.
Qed.

(** The formula is continuous in the share of first cases. *)
Lemma peak_share_limit a b :
  0 < b < a -> peak_share_tends_to a b (1 - (1 + ln (a / b)) / (a / b)).
Proof.
  intros Hab eps Heps. set (height := fun p => 1 - b / a + b / a * ln (b / a / (1 - p))).
  assert (Hk : 0 < b / a < 1) by (split; [apply Rdiv_lt_0_compat | apply (Rdiv_lt_1 b a)]; lra).
  replace (1 - (1 + ln (a / b)) / (a / b)) with (height 0).
  2: { unfold height. rewrite Rminus_0_r, Rdiv_1, !ln_div by lra. field. lra. }
  assert (C : continuous height 0).
  { apply (ex_derive_continuous height). unfold height. auto_derive.
    rewrite Ropp_0, Rplus_0_r. lra. }
  destruct (continuous_eps height 0 C eps Heps) as (d & Hd & Hnear).
  exists (Rmin d (1 - b / a)). split; [apply Rmin_pos; lra |].
  intros N i x T H [Hsmall Hfew]%Rmin_Rgt_l Hpeak. rewrite (SIR_peak_share T H); [| | easy].
  - destruct H as (_ & _ & Hi & _). assert (0 < i / N) by (apply Rdiv_lt_0_compat; lra).
    apply (Hnear (i / N)), Rabs_lt_between. lra.
  - rewrite Rmult_comm. apply Rlt_div_l; lra.
Qed.

Theorem sir_peak_height_proof : sir_peak_height.
Proof.
  split; [| exact peak_share_limit].
  intros a b N i x T H Habove Hpeak. rewrite (SIR_peak_share T H Habove Hpeak).
  destruct H as (Ha & _ & Hi & _). do 3 f_equal. field. lra.
Qed.

(** The ratio lies between 1/R₀² and 1. *)
Theorem sir_peak_height_near_one_proof : sir_peak_height_near_one.
Proof.
  intros eps Heps. exists (eps / 2). split; [lra |]. intros a b Hb Hr. eexists. split.
  { apply peak_share_limit. pose proof (proj2 (Rlt_div_r 1 a b Hb)). lra. }
  set (r := a / b) in *. destruct (log_gap_above_1 r) as [Hlow Hhigh]; [lra |].
  set (q := (r - 1) ^ 2 / 2) in *. assert (Hq : 0 < q) by (unfold q; nra).
  set (ratio := _ / q). assert (Hgap : r - 1 - ln r = ratio * r * q) by (unfold ratio; field; lra).
  rewrite Hgap in *. apply (Rle_div_l q _ r) in Hlow; [| lra]. clearbody ratio q r.
  assert (ratio * r <= 1) by nra.
  assert (1 <= ratio * r * r) by (apply (Rmult_le_reg_r q); lra).
  assert (0 < ratio <= 1) by nra. assert (1 - ratio <= ratio * (r + 1) * (r - 1)) by lra.
  assert (ratio * (r + 1) * (r - 1) <= 2 * (r - 1)) by (apply Rmult_le_compat_r; lra).
  apply Rabs_lt_between. lra.
Qed.

Theorem seir_peak_condition_proof : seir_peak_condition.
Proof.
  intros a b c N e i x H Habove%(SEIR_above_threshold H). pose proof (SEIR_outbreak H) as O.
  destruct (peak_exists O) as [T Hpeak]. destruct (peak_at_threshold O T Habove Hpeak) as [HT HS].
  exists T. exact (conj (conj HT (proj2 (peak_unimodal O T Hpeak))) HS).
Qed.

Theorem seir_height_of_peak_proof : seir_height_of_peak.
Proof.
  intros a b c N e i x T H Habove%(SEIR_above_threshold H) Hpeak.
  rewrite (infected_at_peak (SEIR_outbreak H) T Habove Hpeak).
  destruct H as (_ & _ & _ & _ & _ & _ & _ & _ & _ & _ & ->). ring.
Qed.
