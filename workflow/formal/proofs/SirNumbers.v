(** The numbers of the SIR example and of Lauwerier's function, by interval arithmetic.

    The integrand of f is 0/0 at u = 0, so on [0, 1/128] we use its explicit bounds. The peak day
    then follows from Lauwerier's formula, whose error is explicit too. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Interval Require Import Tactic.
From Epipeak Require Import Models SirPeak Lauwerier Tends RealIntegrals LauwerierIntegrand.
From Epipeak Require Import LauwerierIncreasing PeakIntegral LauwerierFormula LargePopulation.
From Epipeak Require Printed.
Open Scope R_scope.

(** Lauwerier's integral, with the constant h in place of the curvature on [0, 1/128]. *)
Definition integral_estimate (r h : R) : R :=
  - ln (1 - 1 / 128 * h / (1 - 1 / r)) - (ln (ln r) - ln (1 / 128))
  + RInt (fun u => (1 - 1 / r) / (1 - exp (- u) - u / r)) (1 / 128) (ln r).

Lemma lauwerier_integral_enclosure r : 1.5 <= r ->
  integral_estimate r (1 / 2 - 1 / 128 / 6) <= lauwerier_integral r <= integral_estimate r (1 / 2).
Proof.
  intros Hlarge. assert (Hr : 1 < r) by lra.
  assert (Hcut : 1 / 128 <= ln r) by interval with (i_prec 20).
  assert (1 / r <= 2 / 3) by (apply quotient_le; lra).
  pose proof (initial_integral_bounds r Hr (1 / 128)).
  rewrite (lauwerier_integral_split r Hr (1 / 128)) by lra. unfold integral_estimate.
  rewrite (is_RInt_unique (fun u => (1 - 1 / r) / (1 - exp (- u) - u / r)) _ _
    (RInt (lauwerier_integrand r) (1 / 128) (ln r) + (ln (ln r) - ln (1 / 128)))); [lra |].
  apply (integral_ext (fun u => lauwerier_integrand r u + 1 / u)); [easy | |].
  - intros u Hu. rewrite integrand_pole by lra. unfold prevalence. ring.
  - apply integral_plus; [apply integrand_integrable | apply integral_reciprocal]; lra.
Qed.

Lemma integral_above r y :
  1.5 <= r -> y < integral_estimate r (1 / 2 - 1 / 128 / 6) -> y < lauwerier_integral r.
Proof. intros H%lauwerier_integral_enclosure. lra. Qed.

Lemma integral_below r y : 1.5 <= r -> integral_estimate r (1 / 2) < y -> lauwerier_integral r < y.
Proof. intros H%lauwerier_integral_enclosure. lra. Qed.

Lemma f_above r y : 1.5 <= r ->
  y < ln ((1 - 1 / r) * ln r) + integral_estimate r (1 / 2 - 1 / 128 / 6) -> y < lauwerier_f r.
Proof. intros H%lauwerier_integral_enclosure. unfold lauwerier_f. lra. Qed.

Lemma f_below r y : 1.5 <= r ->
  ln ((1 - 1 / r) * ln r) + integral_estimate r (1 / 2) < y -> lauwerier_f r < y.
Proof. intros H%lauwerier_integral_enclosure. unfold lauwerier_f. lra. Qed.

Ltac integrate :=
  unfold integral_estimate; integral with (i_prec 40, i_fuel 100, i_degree 7).

Ltac bound_f := first [apply f_above | apply f_below]; [lra | integrate].

Lemma rounds_between x printed :
  value printed - last_digit printed / 2 < x < value printed + last_digit printed / 2 ->
  rounds_to x printed.
Proof. intros H. apply Rabs_lt_between. lra. Qed.

(** * The root of f *)

Lemma root_enclosure : exists root, is_the_root_of_f root /\ 2.095 < root < 2.105.
Proof.
  destruct (lauwerier_f_crosses 0 2.095 2.105) as (root & Hrange & Hzero); [lra | split; bound_f |].
  exists root. split; [apply root_of_f_is_unique |]; lra.
Qed.

Theorem root_of_f_proof : root_of_f.
Proof.
  split; [exact lauwerier_formula_proof |].
  destruct root_enclosure as (root & Hroot & Hrange). split.
  - exists root. split; [easy |]. apply rounds_between. simpl. lra.
  - apply rounds_between. simpl. split; bound_f.
Qed.

Theorem root_of_f_in_book_proof : root_of_f_in_book.
Proof.
  split; [exact lauwerier_formula_proof |].
  destruct root_enclosure as (root & Hroot & Hrange).
  exists root. split; [easy |]. apply rounds_between. simpl. lra.
Qed.

(** * The size of f *)

Theorem logarithm_of_population_proof : logarithm_of_population.
Proof.
  split; [exact lauwerier_formula_proof |].
  apply rounds_between. simpl. split; interval with (i_prec 30).
Qed.

(** Since f increases, its values at the ends of a range bound it throughout. *)
Theorem size_of_f_proof : size_of_f.
Proof.
  split; [exact lauwerier_formula_proof |]. split; [apply logarithm_of_population_proof |].
  assert (Hten : 2.385 < lauwerier_f 10 < 2.395) by (split; bound_f).
  assert (Hstart : -2 < lauwerier_f 1.5) by bound_f.
  destruct (lauwerier_f_crosses 2 7.095 7.105) as (crossing & Hrange & Htwo);
    [lra | split; bound_f |].
  split; [lra |]. split; [apply rounds_between; simpl; lra |]. split.
  - intros r Hr. pose proof (lauwerier_f_le 1.5 r). pose proof (lauwerier_f_le r 10).
    apply Rabs_lt_between. lra.
  - exists crossing. split; [apply rounds_between; simpl; lra |].
    intros r Hr. rewrite Rabs_lt_between. pose proof (lauwerier_f_le 1.5 r).
    pose proof (lauwerier_f_lt r crossing). pose proof (lauwerier_f_le crossing r). lra.
Qed.

(** * The peak day *)

Lemma peak_time_enclosure a b N i : takes_off a b N i ->
  let r := a / b in
  let d := seed N i in
  let approximation := lauwerier_integral r + (ln (d / r + (1 - 1 / r) * ln r) - ln d) in
  approximation - formula_error r d <= (a - b) * peak_time a b N i <= approximation.
Proof.
  intros Hrising. pose proof (takes_off_seed Hrising). pose proof (takes_off_shares Hrising).
  intros r d. replace ((a - b) * peak_time a b N i) with ((1 - 1 / r) * scaled_peak_time r d)
    by (unfold peak_time, r, d; field; lra).
  fold r d in H. pose proof (regular_integral_close r d). rewrite scaled_peak_time_split; lra.
Qed.

Lemma example_peak_time : 71.35 < peak_time (1 / 2) (1 / 4) 65000000 1 < 71.45.
Proof.
  assert (Hday := peak_time_enclosure (1 / 2) (1 / 4) 65000000 1 ltac:(unfold takes_off; lra)).
  cbv zeta in Hday. replace (1 / 2 / (1 / 4)) with 2 in Hday by lra. set (d := seed _ _) in Hday.
  assert (formula_error 2 d < 0.001)
    by (unfold formula_error, chord_slope, d, seed; interval with (i_prec 60)).
  assert (16.930 < ln (d / 2 + (1 - 1 / 2) * ln 2) - ln d < 16.931)
    by (unfold d, seed; split; interval with (i_prec 60)).
  assert (0.921 < lauwerier_integral 2) by (apply integral_above; [lra | integrate]).
  assert (lauwerier_integral 2 < 0.925) by (apply integral_below; [lra | integrate]).
  lra.
Qed.

Theorem sir_example_peak_day_proof : sir_example_peak_day.
Proof.
  apply on_peak_time; [unfold takes_off; lra |].
  pose proof example_peak_time. apply rounds_between. simpl. lra.
Qed.

Theorem sir_example_estimate_proof : sir_example_estimate.
Proof. apply rounds_between. unfold estimated_day. simpl. split; interval with (i_prec 30). Qed.

Theorem estimate_errs_both_ways_proof : estimate_errs_both_ways.
Proof.
  split; (apply on_peak_time; [unfold takes_off; lra |]); unfold estimated_day.
  - apply Rlt_trans with (1 := proj2 example_peak_time). interval with (i_prec 30).
  - assert (Hday := peak_time_enclosure (3 / 4) (1 / 4) 65000000 1 ltac:(unfold takes_off; lra)).
    cbv zeta in Hday. replace (3 / 4 / (1 / 4)) with 3 in Hday by lra. set (d := seed _ _) in Hday.
    assert (1 < lauwerier_integral 3) by (apply integral_above; [lra | integrate]).
    assert (formula_error 3 d < 0.001)
      by (unfold formula_error, chord_slope, d, seed; interval with (i_prec 60)).
    assert (17.5 < ln (d / 3 + (1 - 1 / 3) * ln 3) - ln d)
      by (unfold d, seed; interval with (i_prec 60)).
    assert (ln 65000000 < 18) by interval with (i_prec 30).
    lra.
Qed.
