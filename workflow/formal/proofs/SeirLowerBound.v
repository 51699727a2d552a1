(** The height of the SEIR peak is a fixed share of N, and the linear system needs time to get
    there. This bounds the peak day from below, and separates the peaks of E and I from it. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models SeirGrowth SeirPeak Calculus Outbreak Positivity Peak PeakDay.
From Epipeak Require Import Eigenvalues Linearised.
Open Scope R_scope.

(** The share h of the population that is infected at the peak, when the first cases are few. *)
Definition peak_share (a c : R) : R := 1 - c / a + c / a * ln (c / a).

Lemma peak_share_r0 a c : 0 < c < a -> 1 - (1 + ln (a / c)) / (a / c) = peak_share a c.
Proof. intros H. unfold peak_share. rewrite !ln_div by lra. field. lra. Qed.

Lemma peak_share_pos a c : 0 < c < a -> 0 < peak_share a c.
Proof.
  intros H. rewrite <- peak_share_r0 by easy. assert (1 < a / c) by (apply Rlt_div_r; lra).
  pose proof (ln_lt_minus_1 (a / c)). apply Rlt_Rminus, Rlt_div_l; lra.
Qed.

Section Height.
  Context {a b c N e i T : R} {x : epidemic} (HX : SEIR a b c N e i x).
  Context (rises : rises_at_first a c N e i) (peak : peaks_at (infected x) T).
  Let O := SEIR_outbreak HX.
  Let N_pos : 0 < N := population_pos O.
  Let removal : 0 < c := removal_pos O.

  Let contact : 0 < a.
  Proof. apply HX. Qed.

  Let start : starts_from N e i 0 x.
  Proof. apply HX. Qed.

  Let above_threshold : c * N < a * susceptible x 0.
  Proof.
    destruct rises as [_ H]. rewrite (proj1 start). apply Rlt_div_r in H; [| easy].
    replace (c * N) with (a * (c / a * N)) by (field; lra). apply Rmult_lt_compat_l; lra.
  Qed.

  Lemma SEIR_peak_at_threshold : 0 < T /\ susceptible x T = N * c / a.
  Proof. exact (peak_at_threshold O T above_threshold peak). Qed.

  Lemma peak_height_at_least : N * peak_share a c <= infected x T.
  Proof.
    rewrite (infected_at_peak O T above_threshold peak).
    replace (removed x 0) with 0 by (symmetry; apply start).
    pose proof (susceptible_pos O 0 (Rle_refl 0)) as HS.
    pose proof (susceptible_lt_population O 0 (Rle_refl 0)) as HSN%(ln_increasing _ _ HS).
    assert (0 < c / a) by now apply Rdiv_lt_0_compat.
    rewrite Rminus_0_r. apply Rmult_le_compat_l; [lra |].
    apply Rplus_le_compat_l, Rmult_le_compat_l; [lra |].
    rewrite !ln_div, !ln_mult by (easy || now apply Rmult_lt_0_compat). lra.
  Qed.

  Let slope t := b * exposed x t - c * infectious x t.

  (** The slope y of I obeys y' + (b + c)y = b(E + I)', and E + I rises until the peak. *)
  Lemma infectious_slope_at_peak :
    b * e - c * i + b * (infected x T - (e + i)) <= exp ((b + c) * T) * slope T.
  Proof.
    destruct SEIR_peak_at_threshold as [HT HS]. assert (Hb : 0 < b) by apply HX.
    set (f := fun t => exp ((b + c) * t) * slope t - b * infected x t).
    enough (Hrise : f 0 <= f T).
    { destruct start as (_ & HE & HI & _). unfold f, slope, infected in *.
      rewrite Rmult_0_r, exp_0, HE, HI in Hrise. lra. }
    apply (nondecreasing_on f (fun t =>
             b * (exp ((b + c) * t) - 1) * ((a * susceptible x t / N - c) * infectious x t))).
    - intros t [Ht _]. assert (D : SEIR_equations a b c N x) by apply HX.
      destruct (D t Ht) as (_ & DE & DI & _). unfold f, slope, infected. differentiate.
    - lra.
    - intros t Ht. assert (1 <= exp ((b + c) * t)) by (rewrite <- exp_0; apply exp_le; nra).
      assert (c <= a * susceptible x t / N).
      { replace c with (a * susceptible x T / N) by (rewrite HS; field; lra).
        apply Rmult_le_compat_r; [auto with real |].
        apply Rmult_le_compat_l, (susceptible_nonincreasing O); lra. }
      pose proof (infectious_nonneg O t). repeat apply Rmult_le_pos; lra.
  Qed.

  (** If I is still rising at the peak, then E is falling. *)
  Lemma peaks_apart : 0 < b * e - c * i + b * (infected x T - (e + i)) ->
    ~ peaks_at (exposed x) T /\ ~ peaks_at (infectious x) T.
  Proof.
    intros Hrise. destruct SEIR_peak_at_threshold as [HT HS].
    assert (Hslope : 0 < slope T).
    { pose proof infectious_slope_at_peak. pose proof (exp_pos ((b + c) * T)).
      apply (Rmult_lt_reg_l (exp ((b + c) * T))); lra. }
    assert (flat : forall (f : R -> R) d, is_derive f T d -> peaks_at f T -> d = 0).
    { intros f d D%is_derive_Reals [_ Hmax].
      apply (deriv_maximum f 0 (T + 1) T (exist _ d D)); try lra. intros t Ht _. apply Hmax. lra. }
    assert (D : SEIR_equations a b c N x) by apply HX.
    destruct (D T (Rlt_le _ _ HT)) as (_ & DE & DI & _).
    replace (a * susceptible x T * infectious x T / N) with (c * infectious x T) in DE
      by (rewrite HS; field; lra).
    unfold slope in Hslope. split; [intros H%(flat _ _ DE) | intros H%(flat _ _ DI)]; lra.
  Qed.
End Height.

Theorem seir_peaks_differ_proof : seir_peaks_differ.
Proof.
  intros a b c e i (Hb & Hc & He & Hi & _). pose proof (peak_share_pos a c Hc) as Hh.
  exists ((b + c) * i / b / peak_share a c). intros N x T Hcase Hrises HX Hpeak.
  apply (peaks_apart HX Hrises Hpeak). destruct Hcase as [Hlarge | Hstart].
  - apply (Rlt_div_l _ _ _ Hh), (Rlt_div_l ((b + c) * i) _ _ Hb) in Hlarge.
    pose proof (peak_height_at_least HX Hrises Hpeak). nra.
  - destruct (SEIR_peak_at_threshold HX Hrises Hpeak) as [HT _].
    destruct (peak_unimodal (SEIR_outbreak HX) T Hpeak) as (_ & Hrise & _).
    assert (Hhigher : infected x 0 < infected x T) by (apply Hrise; lra).
    destruct HX as (_ & _ & _ & _ & _ & _ & _ & _ & HE & HI & _).
    unfold infected at 1 in Hhigher. rewrite HE, HI in Hhigher. nra.
Qed.

Section LinearSum.
  Context {a b : R} (c : R) (contact : 0 < a) (onset : 0 < b) (e i : R).
  Let lambda := growth_rate a b c.
  Let rising := rising_exposed a b c e i + rising_infectious a b c e i.
  Let total t := linear_exposed a b c e i t + linear_infectious a b c e i t.

  Definition least_constant : R := Rmax (e + i) rising.

  Let total_modes t : total t = two_modes a b c rising (e + i) t.
  Proof. unfold total, rising, linear_exposed, linear_infectious, two_modes. ring. Qed.

  (** The ratio of the sum to exp(λt) moves from e + i to the coefficient of the rising mode. *)
  Lemma linear_sum_at_most t : 0 <= t -> total t <= least_constant * exp (lambda * t).
  Proof.
    intros Ht. apply Rle_div_l; [apply exp_pos |]. rewrite total_modes. unfold lambda.
    rewrite two_modes_ratio by easy. set (fade := exp _).
    assert (0 < fade <= 1).
    { pose proof (decay_lt_growth a b c contact onset).
      split; [apply exp_pos | rewrite <- exp_0; apply exp_le; nra]. }
    unfold least_constant, Rmax. destruct Rle_dec; nra.
  Qed.

  Lemma least_constant_bounds : bounds_linear_system a b c e i least_constant.
  Proof.
    intros t E I Ht [HE%is_series_unique HI%is_series_unique].
    destruct (linear_is_exponential c contact onset e i t)
      as [HE'%is_series_unique HI'%is_series_unique].
    cbn [fst snd] in *. rewrite <- HE, <- HI, HE', HI'. now apply linear_sum_at_most.
  Qed.

  Lemma least_constant_least k : bounds_linear_system a b c e i k -> least_constant <= k.
  Proof.
    intros Hk.
    assert (Hratio : forall t, 0 <= t -> two_modes a b c rising (e + i) t / exp (lambda * t) <= k).
    { intros t Ht. rewrite <- total_modes. apply Rle_div_l; [apply exp_pos |].
      now apply Hk, linear_is_exponential. }
    apply Rmax_lub.
    - specialize (Hratio 0). rewrite two_modes_start, Rmult_0_r, exp_0 in Hratio. lra.
    - refine (limit_at_most _ 0 _ _ _ Hratio). now apply two_modes_limit.
  Qed.

  Lemma rising_coefficient :
    (e + i) / 2 + ((b + c) * e + (2 * a + b - c) * i) / (2 * sqrt ((b - c) ^ 2 + 4 * a * b))
    = rising.
  Proof.
    pose proof (decay_lt_growth a b c contact onset) as Hgap. pose proof (rates_sum a b c).
    unfold rising, rising_exposed, rising_infectious. rewrite <- rates_gap.
    replace (decay_rate a b c) with (- (b + c) - growth_rate a b c) by lra. field. lra.
  Qed.
End LinearSum.

Theorem seir_infected_bound_proof : seir_infected_bound.
Proof.
  intros a b c e i (Hb & Hc & _). assert (Ha : 0 < a) by lra. cbv zeta.
  intros N x T Hrises HX Hpeak. rewrite rising_coefficient by easy.
  split; [exact (peak_height_at_least HX Hrises Hpeak) |].
  pose proof (below_linear HX T (proj1 Hpeak)) as Hbelow.
  pose proof (linear_sum_at_most c Ha Hb e i T (proj1 Hpeak)) as Hsum.
  destruct (linear_closed_form c Ha Hb e i T) as [HE HI].
  unfold infected, least_constant in *. lra.
Qed.

Theorem seir_lower_bound_proof : seir_lower_bound.
Proof.
  intros a b c e i (Hb & Hc & He & Hi & Hcases). assert (Ha : 0 < a) by lra. cbv zeta.
  rewrite peak_share_r0 by easy. set (k := @least_constant a b c e i). exists k.
  assert (Hk : 0 < k) by (eapply Rlt_le_trans; [exact Hcases | apply Rmax_l]).
  pose proof (peak_share_pos a c Hc) as Hh.
  pose proof (growth_rate_pos a b c Ha Hb (proj2 Hc)) as Hlambda.
  split; [now apply least_constant_bounds |]. split; [now apply least_constant_least |].
  do 3 (split; [easy |]). intros N Hrises. pose proof (proj1 Hrises) as HN.
  split; [apply SEIR_peak_day_exists; lra |]. intros T (x & HX & Hpeak).
  assert (Hheight : N * peak_share a c <= k * exp (growth_rate a b c * T)).
  { pose proof (peak_height_at_least HX Hrises Hpeak). pose proof (below_linear HX T (proj1 Hpeak)).
    pose proof (linear_sum_at_most c Ha Hb e i T (proj1 Hpeak)). unfold infected, k in *. lra. }
  apply ln_le in Hheight; [| nra]. rewrite !ln_mult, ln_exp in Hheight by (apply exp_pos || lra).
  rewrite <- Rdiv_plus_distr, ln_div by easy. apply Rle_ge, Rle_div_l; lra.
Qed.
