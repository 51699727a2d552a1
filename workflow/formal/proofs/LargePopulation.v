(** The SIR peak day as the population N grows: Lauwerier's formula and its leading order.
    The seed is about i/N, so this is the limit of LauwerierFormula.v. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models SirPeak Lauwerier Calculus Existence PeakDay Tends.
From Epipeak Require Import LauwerierIntegrand LauwerierIncreasing PeakIntegral LauwerierFormula.
Open Scope R_scope.

Lemma tends_over_ln c : tends at_infinity (fun N => c / ln N) 0.
Proof. apply tends_over_infinite, is_lim_ln_p. Qed.

Lemma ratio_to_estimate a b (day : R -> R) l : b < a ->
  tends at_infinity (fun N => (a - b) * day N - ln N) l ->
  tends at_infinity (fun N => day N / estimated_day a b N) 1.
Proof.
  intros Hab Hlimit. pose proof (tends_over_ln 1).
  apply (tends_ext (fun N => 1 + ((a - b) * day N - ln N) * (1 / ln N))); [| by_limit_rules].
  eventually (beyond 1). intros N HN%ln_r_pos. unfold estimated_day. field. lra.
Qed.

(** Of the N people, q start as removed. *)
Section Removed.
  Variables a b i q : R.
  Hypothesis rates : 0 < b < a.
  Hypothesis cases : 0 < i /\ 0 <= q.

  Let removed_share := tends_over_population q.
  Let infectious_share := tends_over_population i.

  Let share_limit : tends at_infinity (fun N => 1 - i / (N - q)) 1.
  Proof.
    apply (tends_ext (fun N => 1 - i / N / (1 - q / N))); [| by_limit_rules].
    eventually (beyond q). intros N HN. field. lra.
  Qed.

  Lemma reduced_takes_off : at_infinity (fun N => takes_off (a * (1 - q / N)) b (N - q) i).
  Proof.
    assert (Hlimit : tends at_infinity (fun N => a * (1 - q / N) * (1 - i / (N - q))) a)
      by by_limit_rules.
    eventually (filter_and _ _ (beyond (i + q)) (tends_above _ _ b Hlimit (proj2 rates))).
    unfold takes_off. intros N HN. lra.
  Qed.

  Lemma reduced_seed_limit : tends at_infinity (fun N => seed (N - q) i) 0.
  Proof. unfold seed. by_limit_rules. rewrite ln_1. ring. Qed.

  Lemma reduced_seed_ratio : tends at_infinity (fun N => seed (N - q) i * (N / i)) 1.
  Proof.
    assert (Hslope : tends at_infinity (fun N => ln (1 - i / (N - q)) / (1 - i / (N - q) - 1)) 1).
    { apply (tends_ln_slope _ share_limit). eventually (beyond q). intros N HN.
      pose proof (Rdiv_lt_0_compat i (N - q)). lra. }
    apply (tends_ext (fun N => ln (1 - i / (N - q)) / (1 - i / (N - q) - 1) / (1 - q / N)));
      [| by_limit_rules].
    eventually (beyond q). intros N HN. unfold seed. field. lra.
  Qed.

  (** The growth rate differs from a - b by O(1/N), which moves the day by O((ln N)/N). *)
  Lemma reduced_peak_time_limit :
    tends at_infinity (fun N => peak_time (a * (1 - q / N)) b (N - q) i - lauwerier_day a b N i) 0.
  Proof.
    set (rate := fun N => a * (1 - q / N)).
    assert (Hrate : tends at_infinity rate a) by (unfold rate; by_limit_rules).
    set (offset := fun N =>
      (1 - 1 / (rate N / b)) * scaled_peak_time (rate N / b) (seed (N - q) i)
      + ln (seed (N - q) i)).
    assert (Hoffset : tends at_infinity offset (lauwerier_f (a / b))).
    { apply (scaled_peak_time_limit (fun N => rate N / b) (fun N => seed (N - q) i)).
      - now apply rates_ratio.
      - by_limit_rules.
      - exact reduced_seed_limit.
      - eventually reduced_takes_off. intros N H%takes_off_seed. unfold rate. lra. }
    pose proof reduced_seed_ratio. pose proof (tends_over_population (ln i)).
    assert (tends at_infinity (fun N => ln N / N) 0) by exact is_lim_div_ln_p.
    apply (tends_ext (fun N =>
      (offset N - ln (seed (N - q) i * (N / i)) + (ln N / N - ln i / N) * (a * q / (a - b)))
      / (rate N - b) - lauwerier_f (a / b) / (a - b))).
    - eventually reduced_takes_off. intros N HN.
      pose proof (takes_off_seed HN). pose proof (takes_off_shares HN) as Hshares.
      unfold offset, peak_time, lauwerier_day. fold (rate N) in *.
      rewrite ln_mult, (ln_div N) by (try apply Rdiv_lt_0_compat; lra).
      replace (a * q) with (N * (a - rate N)) by (unfold rate; field; lra). field. lra.
    - by_limit_rules. rewrite ln_1. field. lra.
  Qed.
End Removed.

Section NobodyRemoved.
  Variables a b i : R.
  Hypothesis rates : 0 < b < a.
  Hypothesis cases : 0 < i.

  Let nobody N : a * (1 - 0 / N) = a.
  Proof. lra. Qed.

  Lemma eventually_takes_off : at_infinity (fun N => takes_off a b N i).
  Proof.
    eventually (reduced_takes_off a b i 0 rates ltac:(lra)). intros N.
    now rewrite nobody, Rminus_0_r.
  Qed.

  Lemma seed_limit : tends at_infinity (fun N => seed N i) 0.
  Proof.
    pose proof (tends_over_population i). unfold seed. by_limit_rules.
    rewrite Rminus_0_r, ln_1. ring.
  Qed.

  Lemma seed_ratio : tends at_infinity (fun N => seed N i * (N / i)) 1.
  Proof.
    eapply tends_ext; [| apply (reduced_seed_ratio i 0); lra].
    apply filter_forall. intros N. now rewrite Rminus_0_r.
  Qed.

  Lemma peak_time_limit : tends at_infinity (fun N => peak_time a b N i - lauwerier_day a b N i) 0.
  Proof.
    eapply tends_ext; [| apply (reduced_peak_time_limit a b i 0); lra].
    apply filter_forall. intros N. now rewrite nobody, Rminus_0_r.
  Qed.

  Lemma peak_time_offset :
    tends at_infinity (fun N => peak_time a b N i - ln (N / i) / (a - b))
      (lauwerier_f (a / b) / (a - b)).
  Proof.
    pose proof peak_time_limit. apply (tends_ext (fun N =>
      peak_time a b N i - lauwerier_day a b N i + lauwerier_f (a / b) / (a - b)));
      [| by_limit_rules].
    apply filter_forall. intros N. unfold lauwerier_day. lra.
  Qed.

  Lemma SIR_peak_limit_iff (g : R -> R -> R) l :
    SIR_peak_limit a b i g l <-> tends at_infinity (fun N => g N (peak_time a b N i)) l.
  Proof.
    rewrite tends_eps. split; intros H eps Heps.
    - eventually (filter_and (F := at_infinity) _ _ eventually_takes_off (H eps Heps)).
      intros N (Hrising & [T HT] & Hall). rewrite <- (peak_day_is_peak_time Hrising HT). auto.
    - eapply (filter_imp (F := at_infinity));
        [| exact (filter_and _ _ eventually_takes_off (H eps Heps))].
      intros N [Hrising Hclose]. now apply on_peak_time.
  Qed.
End NobodyRemoved.

Theorem lauwerier_formula_proof : lauwerier_formula.
Proof. intros a b i Hab Hi. now apply SIR_peak_limit_iff, peak_time_limit. Qed.

Theorem sir_leading_order_proof : sir_leading_order.
Proof.
  intros a b i Hab Hi. apply SIR_peak_limit_iff; try easy.
  pose proof (peak_time_offset a b i Hab Hi). eapply ratio_to_estimate; [easy |].
  apply (tends_ext (fun N => (a - b) * (peak_time a b N i - ln (N / i) / (a - b)) - ln i));
    [| limit_rules].
  eventually (beyond 0). intros N HN. rewrite ln_div by easy. field. lra.
Qed.

Lemma root_of_f_is_unique root : 1 < root -> lauwerier_f root = 0 -> is_the_root_of_f root.
Proof.
  intros Hroot Hzero.
  assert (Honly : forall r, 1 < r -> (lauwerier_f r = 0 <-> r = root)).
  { intros r Hr. split; [| now intros ->].
    pose proof (lauwerier_f_lt r root). pose proof (lauwerier_f_lt root r). lra. }
  split; [easy |]. split; [easy |]. intros a b i Hab Hi.
  rewrite SIR_peak_limit_iff, <- Honly by (try apply rates_ratio; easy).
  pose proof (peak_time_offset a b i Hab Hi) as Hoffset. split; intros H.
  - replace (lauwerier_f (a / b)) with (lauwerier_f (a / b) / (a - b) * (a - b)) by (field; lra).
    rewrite (limit_unique _ _ _ Hoffset H). ring.
  - apply (tends_eq _ _ _ Hoffset). rewrite H. lra.
Qed.

Lemma without_removed_is_SIR a b N i r x :
  0 < b < a -> 0 < i -> 0 <= r -> i + r < N -> SIR_with_removed a b N i r x ->
  SIR (a * (1 - r / N)) b (N - r) i (without_removed r x).
Proof.
  intros Hab Hi Hr HN [D Hstart]. assert (r / N < 1) by (apply Rlt_div_l; lra).
  split; [nra |]. split; [lra |]. split; [lra |].
  split; [| unfold starts_from in *; simpl; lra].
  intros t Ht. destruct (D t Ht) as (HE & DS & DI & DR). simpl. split; [easy |].
  split; [| split; [| differentiate]].
  - apply (derive_eq _ _ _ _ DS). field. lra.
  - apply (derive_eq _ _ _ _ DI). field. lra.
Qed.

Theorem lauwerier_formula_with_removed_proof : lauwerier_formula_with_removed.
Proof.
  intros a b i r Hab Hi Hr. split; [intros; now apply without_removed_is_SIR |]. intros eps Heps.
  pose proof (proj1 (tends_eps _ _) (reduced_peak_time_limit a b i r Hab (conj Hi Hr)) eps Heps)
    as Hclose.
  destruct (filter_and _ _ (reduced_takes_off a b i r Hab (conj Hi Hr)) Hclose) as [N0 HN0].
  exists N0. intros N [Hrising Hday]%HN0. rewrite Rminus_0_r in Hday.
  pose proof (takes_off_shares Hrising).
  assert (Hreduce := fun x => without_removed_is_SIR a b N i r x Hab Hi Hr ltac:(lra)).
  split; [| split].
  - replace (a * (1 - (i + r) / N)) with (a * (1 - r / N) * (1 - i / (N - r))) by (field; lra).
    apply Hrising.
  - assert (Hx : SIR_with_removed a b N i r (SIR_from a b N i r))
      by (split; [apply SIR_from_solves; lra | apply SIR_from_starts]).
    destruct (SIR_peak_day_exists (a * (1 - r / N)) b (N - r) i) as [T HT]; try lra.
    apply (SIR_peak_day_iff T (Hreduce _ Hx)) in HT. exists (SIR_from a b N i r), T. now split.
  - intros x T Hx HT. rewrite (peak_day_is_peak_time (T := T) Hrising); [easy |].
    exists (without_removed r x). split; [now apply Hreduce | exact HT].
Qed.
