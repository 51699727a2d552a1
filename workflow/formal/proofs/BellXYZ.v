(** The bell curve in the form X/cosh²(Yt - Z), and its day in a large population. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models BellCurve.
From Epipeak Require Import Tends Riccati BellLimits BellFewCases.
Open Scope R_scope.

Lemma bell_XYZ_eq a b N i t : bell_XYZ a b N i t = bell a b N i t.
Proof. unfold bell_XYZ, bell, bell_Z, bell_Y. do 3 f_equal. field. Qed.

Lemma bell_Z_over_Y {a b N i} :
  0 < b < a -> 0 < i < N -> bell_Z a b N i / bell_Y a b N i = bell_day a b N i.
Proof. intros Hab Hi. pose proof (proj1 (bell_root Hab Hi)). unfold bell_Z, bell_Y. field. lra. Qed.

Theorem bell_coefficients_proof : bell_coefficients.
Proof.
  split; [| exact (conj bell_Y_limit bell_Z_limit)].
  intros eps (d & Hd & Hnear)%follows_full_bell. exists d. split; [easy |].
  intros a b N i x model Hr Hn. destruct (Hnear a b N i x model Hr Hn) as (T & peak & Hclose).
  exists T. split; [easy |]. intros t. rewrite bell_XYZ_eq. apply Hclose.
Qed.

(** With fixed rates, β and √Δ tend to a - b, so √Δ τ - ln N = 2Z - ln N has a limit. *)
Section LargePopulation.
  Context {a b : R} (Hab : 0 < b < a).
  Let beta N := bell_beta a b N 1.
  Let root N := sqrt (bell_Delta a b N 1).
  Let share_limit := tends_over_population 1.

  Let beta_limit : tends at_infinity beta (a - b).
  Proof.
    apply (tends_ext (fun N => a * (1 - 1 / N) - b)); [| by_limit_rules].
    eventually (beyond 1). intros N HN. symmetry. apply bell_beta_eq. lra.
  Qed.

  Let root_limit : tends at_infinity root (a - b).
  Proof.
    apply (tends_ext (fun N => sqrt (beta N ^ 2 + 2 * a ^ 2 * (1 / N) * (1 - 1 / N)))).
    - eventually (beyond 1). intros N HN. unfold root. now rewrite bell_Delta_eq by lra.
    - by_limit_rules. rewrite <- (sqrt_pow2 (a - b)) at 2 by lra. f_equal. ring.
  Qed.

  Let ln_positive N : 1 < N -> 0 < ln N.
  Proof. rewrite <- ln_1. apply ln_increasing. lra. Qed.

  Lemma bell_Z_large_population : tends at_infinity (fun N => bell_Z a b N 1 / (ln N / 2)) 1.
  Proof.
    pose proof (tends_over_infinite 1 ln is_lim_ln_p).
    set (factor := fun N => (root N + beta N) ^ 2 / (2 * a ^ 2 * (1 - 1 / N))).
    apply (tends_ext (fun N => 1 + ln (factor N) * (1 / ln N))).
    - eventually (beyond 1). intros N HN. assert (Hi : 0 < 1 < N) by lra.
      pose proof (ln_positive N HN). pose proof (proj1 (bell_root Hab Hi) : - root N < beta N < _).
      assert (1 / N < 1) by (apply Rlt_div_l; lra).
      replace (bell_Z a b N 1) with (ln (factor N * N) / 2).
      + rewrite (ln_mult (factor N)); [field; lra | | lra].
        apply Rdiv_lt_0_compat; [| apply Rmult_lt_0_compat]; nra.
      + replace (bell_Z a b N 1) with (root N * bell_day a b N 1 / 2)
          by (unfold bell_Z, bell_Y, root; lra).
        unfold root. rewrite (bell_day_ln Hab Hi). do 2 f_equal. unfold factor, root, beta. field.
        lra.
    - unfold factor. by_limit_rules; [| apply Rdiv_lt_0_compat]; nra.
  Qed.

  Lemma bell_day_large_population :
    tends at_infinity (fun N => bell_Z a b N 1 / bell_Y a b N 1 / (ln N / (a - b))) 1.
  Proof.
    pose proof bell_Z_large_population.
    apply (tends_ext (fun N => bell_Z a b N 1 / (ln N / 2) * ((a - b) / root N))).
    - eventually (beyond 1). intros N HN. assert (Hi : 0 < 1 < N) by lra.
      pose proof (ln_positive N HN). pose proof (proj1 (bell_root Hab Hi)).
      unfold bell_Y, root. field. lra.
    - by_limit_rules. field. lra.
  Qed.
End LargePopulation.

Theorem bell_gives_peak_day_proof : bell_gives_peak_day.
Proof.
  split; [| split].
  - intros a b N i t Hab Hi. rewrite !bell_XYZ_eq, bell_Z_over_Y by easy. now apply bell_highest.
  - exact bell_day_ratio_limit.
  - intros a b Hab. exact (conj (bell_Z_large_population Hab) (bell_day_large_population Hab)).
Qed.
