(** An outbreak has exactly one peak of the infected. It comes when S has fallen to the threshold
    Nc/a, or at time 0 if S starts at or below that threshold. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models Calculus Outbreak Positivity Limits.
Open Scope R_scope.

(** f rises strictly from time 0 to time T, and falls strictly afterwards. *)
Definition unimodal (f : R -> R) (T : R) : Prop :=
  0 <= T /\
  (forall s t, 0 <= s < t -> t <= T -> f s < f t) /\
  (forall s t, T <= s < t -> f t < f s).

Lemma unimodal_peaks_at f T T' : unimodal f T -> (peaks_at f T' <-> T' = T).
Proof.
  intros (HT & Hrise & Hfall). split.
  - intros [HT' Hmax]. specialize (Hmax T HT).
    specialize (Hrise T' T). specialize (Hfall T T'). lra.
  - intros ->. split; [easy |]. intros t Ht. specialize (Hrise t T). specialize (Hfall T t).
    destruct (Rtotal_order t T) as [? | [-> | ?]]; lra.
Qed.

Lemma peaks_at_ext (f g : R -> R) T :
  (forall t, 0 <= t -> f t = g t) -> peaks_at f T -> peaks_at g T.
Proof. intros H [HT Hmax]. split; [easy |]. intros t Ht. rewrite <- !H; auto. Qed.

Section Peak.
  Context {a c N : R} {x : epidemic} (O : outbreak a c N x).

  Let HN := population_pos O.
  Let Hc := removal_pos O.
  Let Ha := contact_nonneg O.

  Lemma threshold_reached :
    c * N < a * susceptible x 0 -> exists T, 0 < T /\ a * susceptible x T = c * N.
  Proof.
    intros Habove. destruct (final_size_exists O) as [Z HZ].
    pose proof (final_size_overshoots O HZ).
    pose proof (is_lim_scal_l _ a _ _ (susceptible_limit O HZ)) as Hlim.
    destruct (proj1 (is_lim_eps _ _) Hlim (c * N - a * (N - Z))) as [M HM]; [lra |].
    pose proof (Rmax_l 0 (M + 1)). pose proof (Rmax_r 0 (M + 1)).
    specialize (HM (Rmax 0 (M + 1))). rewrite Rabs_lt_between in HM.
    destruct (first_time_down (fun t => a * susceptible x t) (c * N) 0 (Rmax 0 (M + 1)))
      as (T & HT & Heq & _); try lra.
    - intros t [Ht _].
      exact (derive_continuous _ _ _ (is_derive_scal _ _ a _ (susceptible_derive O t Ht))).
    - now exists T.
  Qed.

  Lemma threshold_unimodal T : 0 <= T -> a * susceptible x T = c * N -> unimodal (infected x) T.
  Proof.
    intros HT Heq. repeat split; [easy | |].
    - intros s t Hst HtT. apply (infected_increasing O); [easy |].
      assert (susceptible x T <= susceptible x t) by (apply (susceptible_nonincreasing O); lra).
      nra.
    - intros s t Hst. apply (infected_decreasing O); [lra |].
      assert (susceptible x s <= susceptible x T) by (apply (susceptible_nonincreasing O); lra).
      nra.
  Qed.

  Lemma decline_unimodal : a * susceptible x 0 <= c * N -> unimodal (infected x) 0.
  Proof.
    intros Hbelow. repeat split; try (intros; lra).
    intros s t Hst. apply (infected_decreasing O); [lra |].
    assert (susceptible x s <= susceptible x 0) by (apply (susceptible_nonincreasing O); lra). nra.
  Qed.

  Lemma infected_unimodal : exists T, unimodal (infected x) T.
  Proof.
    destruct (Rlt_le_dec (c * N) (a * susceptible x 0)) as [Habove | Hbelow].
    - destruct (threshold_reached Habove) as (T & HT & Heq).
      exists T. apply threshold_unimodal; lra.
    - exists 0. now apply decline_unimodal.
  Qed.

  Lemma peak_exists : exists T, peaks_at (infected x) T.
  Proof. destruct infected_unimodal as [T H]. exists T. now apply (unimodal_peaks_at _ T). Qed.

  Lemma peak_unimodal T : peaks_at (infected x) T -> unimodal (infected x) T.
  Proof. destruct infected_unimodal as [T0 H]. now intros ->%(unimodal_peaks_at _ _ _ H). Qed.

  Lemma peak_unique T T' : peaks_at (infected x) T -> peaks_at (infected x) T' -> T' = T.
  Proof. intros H%peak_unimodal. apply (unimodal_peaks_at _ _ _ H). Qed.

  Lemma peak_at_start T : a * susceptible x 0 <= c * N -> (peaks_at (infected x) T <-> T = 0).
  Proof. intros H. now apply unimodal_peaks_at, decline_unimodal. Qed.

  Lemma threshold_is_peak T : 0 <= T -> a * susceptible x T = c * N -> peaks_at (infected x) T.
  Proof. intros HT Heq. apply (unimodal_peaks_at _ T); [now apply threshold_unimodal | easy]. Qed.

  Lemma peak_at_threshold T : c * N < a * susceptible x 0 -> peaks_at (infected x) T ->
    0 < T /\ susceptible x T = N * c / a.
  Proof.
    intros Habove Hpeak. destruct (threshold_reached Habove) as (T0 & HT0 & Heq).
    assert (0 < a) by (destruct Ha as [? | <-]; nra).
    rewrite (peak_unique T0 T); [| apply threshold_is_peak; lra | easy].
    split; [easy |]. rewrite (Rmult_comm N), <- Heq. field. lra.
  Qed.

  Lemma infected_at_peak T : c * N < a * susceptible x 0 -> peaks_at (infected x) T ->
    infected x T = N * (1 - c / a + c / a * ln (N * c / (a * susceptible x 0))) - removed x 0.
  Proof.
    intros Habove Hpeak. destruct (peak_at_threshold T Habove Hpeak) as [HT HS].
    assert (0 < a) by (destruct Ha as [? | <-]; nra). pose proof (susceptible_pos O 0).
    rewrite (infected_from_susceptible O), HS by lra.
    replace (N * c / a / susceptible x 0) with (N * c / (a * susceptible x 0)) by (field; lra).
    field. lra.
  Qed.
End Peak.

(** In the SIR model the infected are the infectious. *)
Lemma SIR_peaks_at {a b N x} T :
  SIR_solution a b N x -> (peaks_at (infectious x) T <-> peaks_at (infected x) T).
Proof. intros H. split; apply peaks_at_ext; intros t Ht; now rewrite (SIR_infected H). Qed.

Lemma SIR_unimodal {a b N x} T :
  SIR_solution a b N x -> peaks_at (infectious x) T -> unimodal (infectious x) T.
Proof.
  intros H Hpeak%(SIR_peaks_at T H).
  destruct (peak_unimodal (SIR_solution_outbreak H) T Hpeak) as (HT & Hrise & Hfall).
  repeat split; [easy | |]; intros; rewrite <- !(SIR_infected H) by lra; auto.
Qed.

Lemma SIR_peak_at_threshold {a b N i x} T :
  SIR a b N i x -> b * N < a * (N - i) -> peaks_at (infectious x) T ->
  0 < T /\ susceptible x T = N * b / a.
Proof.
  intros H Habove Hpeak%(SIR_peaks_at T (SIR_is_solution H)).
  apply (peak_at_threshold (SIR_outbreak H)); [| easy].
  destruct H as (_ & _ & _ & _ & -> & _). lra.
Qed.

Lemma SIR_peak_at_start {a b N i x} T :
  SIR a b N i x -> a * (N - i) <= b * N -> (peaks_at (infectious x) T <-> T = 0).
Proof.
  intros H Hbelow. rewrite (SIR_peaks_at T (SIR_is_solution H)).
  apply (peak_at_start (SIR_outbreak H)). destruct H as (_ & _ & _ & _ & -> & _). lra.
Qed.
