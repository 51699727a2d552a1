(** The progress u = aR/(bN) = ln(S(0)/S) of an SIR epidemic. It obeys one differential equation
    of its own, so that it can be compared with the solutions of simpler equations. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models Calculus Outbreak Positivity Peak.
Open Scope R_scope.

(** A function that obeys f' ≥ kf whenever it is negative does not become negative. *)
Lemma linear_barrier (f df : R -> R) (k v : R) :
  (forall t, 0 <= t <= v -> is_derive f t (df t)) -> 0 <= v ->
  (forall t, 0 < t < v -> f t < 0 -> k * f t <= df t) -> 0 <= f 0 -> 0 <= f v.
Proof.
  intros D Hv H H0.
  enough (0 <= f v * exp (- k * v)) by (pose proof (exp_pos (- k * v)); nra).
  apply (barrier (fun t => f t * exp (- k * t)) (fun t => (df t - k * f t) * exp (- k * t)) 0).
  - intros t Ht%D. differentiate.
  - easy.
  - intros t Ht Hneg. pose proof (exp_pos (- k * t)).
    assert (k * f t <= df t) by (apply H; nra). nra.
  - pose proof (exp_pos (- k * 0)). nra.
Qed.

Lemma share_between {N i} : 0 < i < N -> 0 < i / N < 1.
Proof. intros H. split; [apply Rdiv_lt_0_compat | apply Rlt_div_l]; lra. Qed.

Definition sir_progress (a b N : R) (x : epidemic) (t : R) : R := a * removed x t / (b * N).

(** The equation is u' = [progress_speed a b n u], where n is the first cases' share. *)
Definition progress_speed (a b n u : R) : R := a * (1 - (1 - n) * exp (- u)) - b * u.

Lemma progress_speed_lipschitz a b n u v : 0 < a -> 0 < b -> 0 < n < 1 -> 0 <= u <= v ->
  progress_speed a b n v - progress_speed a b n u <= a * (v - u).
Proof.
  intros Ha Hb Hn H. pose proof (exp_opp_difference u v H).
  assert ((1 - n) * (exp (- u) - exp (- v)) <= v - u) by nra. unfold progress_speed. nra.
Qed.

Section Progress.
  Context {a b N i : R} {x : epidemic} (model : SIR a b N i x).
  Let u := sir_progress a b N x.
  Let O := SIR_outbreak model.

  Lemma SIR_parameters : 0 < a /\ 0 < b /\ 0 < i < N /\ 0 < i / N < 1.
  Proof. pose proof model as (? & ? & Hi & _). now pose proof (share_between Hi). Qed.

  Lemma SIR_first_state : susceptible x 0 = N - i /\ infectious x 0 = i /\ removed x 0 = 0.
  Proof. pose proof model as (_ & _ & _ & _ & H). unfold starts_from in H. lra. Qed.

  Lemma sir_progress_0 : u 0 = 0.
  Proof. destruct SIR_first_state as (_ & _ & H). unfold u, sir_progress. rewrite H. lra. Qed.

  Lemma sir_progress_increasing s t : 0 <= s < t -> u s < u t.
  Proof.
    intros H%(removed_increasing O). pose proof SIR_parameters.
    apply Rmult_lt_compat_r; [apply Rinv_0_lt_compat |]; nra.
  Qed.

  Lemma sir_progress_nondecreasing s t : 0 <= s <= t -> u s <= u t.
  Proof. intros [Hs [H | <-]]; [left; now apply sir_progress_increasing | lra]. Qed.

  Lemma sir_progress_nonneg t : 0 <= t -> 0 <= u t.
  Proof. intros Ht. rewrite <- sir_progress_0. apply sir_progress_nondecreasing. lra. Qed.

  Lemma susceptible_of_progress t : 0 <= t -> susceptible x t = (N - i) * exp (- u t).
  Proof.
    intros Ht. pose proof SIR_parameters. rewrite (first_integral_exp O t Ht).
    destruct SIR_first_state as (-> & _ & ->). do 2 f_equal. unfold u, sir_progress. field. lra.
  Qed.

  Lemma infectious_of_progress t :
    0 <= t -> infectious x t = N / a * progress_speed a b (i / N) (u t).
  Proof.
    intros Ht. pose proof SIR_parameters. pose proof (conservation O t Ht) as Hsum.
    assert (exposed x t = 0) by now apply model.
    replace (infectious x t) with (N - susceptible x t - removed x t) by lra.
    rewrite (susceptible_of_progress t Ht). unfold progress_speed, u, sir_progress. field. lra.
  Qed.

  Lemma sir_progress_derive t : 0 <= t -> is_derive u t (progress_speed a b (i / N) (u t)).
  Proof.
    intros Ht. pose proof SIR_parameters. pose proof (removed_derive O t Ht) as D.
    rewrite (infectious_of_progress t Ht) in D. unfold u at 1, sir_progress. differentiate.
  Qed.

  (** The comparison theorem: a path that moves faster than the equation stays ahead of u, and one
      that moves more slowly stays behind. *)
  Lemma sir_progress_below (v dv : R -> R) :
    (forall t, 0 <= t -> is_derive v t (dv t)) ->
    (forall t, 0 <= t -> 0 <= v t /\ progress_speed a b (i / N) (v t) <= dv t) ->
    forall t, 0 <= t -> u t <= v t.
  Proof.
    intros D H t Ht. pose proof SIR_parameters. enough (0 <= v t - u t) by lra.
    apply (linear_barrier (fun s => v s - u s)
             (fun s => dv s - progress_speed a b (i / N) (u s)) a); [| easy | |].
    - intros s [Hs _]. pose proof (D s Hs). pose proof (sir_progress_derive s Hs). differentiate.
    - intros s Hs Hneg. specialize (H s).
      pose proof (progress_speed_lipschitz a b (i / N) (v s) (u s)). lra.
    - rewrite sir_progress_0. specialize (H 0). lra.
  Qed.

  Lemma sir_progress_above (v dv : R -> R) :
    (forall t, 0 <= t -> is_derive v t (dv t)) -> v 0 = 0 ->
    (forall t, 0 <= t -> dv t <= progress_speed a b (i / N) (v t)) ->
    forall t, 0 <= t -> v t <= u t.
  Proof.
    intros D Hv0 H t Ht. pose proof SIR_parameters. enough (0 <= u t - v t) by lra.
    apply (linear_barrier (fun s => u s - v s)
             (fun s => progress_speed a b (i / N) (u s) - dv s) a); [| easy | |].
    - intros s [Hs _]. pose proof (D s Hs). pose proof (sir_progress_derive s Hs). differentiate.
    - intros s Hs Hneg. specialize (H s). pose proof (sir_progress_nonneg s).
      pose proof (progress_speed_lipschitz a b (i / N) (u s) (v s)). lra.
    - rewrite sir_progress_0. lra.
  Qed.

  Lemma sir_progress_at_peak T :
    peaks_at (infectious x) T -> u T = Rmax 0 (ln (a * (1 - i / N) / b)).
  Proof.
    intros peak. pose proof SIR_parameters. set (ratio := a * (1 - i / N) / b).
    assert (Hratio : ratio * (b * N) = a * (N - i)) by (unfold ratio; field; lra).
    assert (0 < b * N) by nra. assert (0 < ratio) by (apply Rdiv_lt_0_compat; nra).
    destruct (Rle_lt_dec ratio 1) as [Hle | Hgt].
    - apply (SIR_peak_at_start T model) in peak as ->; [| nra].
      pose proof (ln_le_minus_1 ratio). rewrite sir_progress_0, Rmax_left; lra.
    - destruct (SIR_peak_at_threshold T model) as [HT HS]; [nra | easy |].
      rewrite susceptible_of_progress, exp_Ropp in HS by lra. pose proof (exp_pos (u T)).
      replace ratio with (exp (u T)).
      + rewrite ln_exp, Rmax_right; [easy | apply sir_progress_nonneg; lra].
      + replace ratio with ((N - i) / (N * b / a)) by (unfold ratio; field; lra).
        rewrite <- HS. field. lra.
  Qed.

  Lemma above_first_cases T t : peaks_at (infectious x) T -> 0 <= t <= T -> i <= infectious x t.
  Proof.
    intros (_ & Hrise & _)%(SIR_unimodal T (SIR_is_solution model)) [[Ht | <-] HT].
    - specialize (Hrise 0 t). pose proof SIR_first_state. lra.
    - pose proof SIR_first_state. lra.
  Qed.
End Progress.
