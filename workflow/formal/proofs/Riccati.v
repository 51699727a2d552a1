(** The Riccati equation f' = αf² + βf + γ with α < 0 < γ, and the one that an epidemic gives. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models BellCurve.
From Epipeak Require Import Calculus Outbreak Positivity Hyperbolic SIRProgress.
Open Scope R_scope.

Lemma root_above (beta Delta : R) :
  beta ^ 2 < Delta -> - sqrt Delta < beta < sqrt Delta /\ sqrt Delta ^ 2 = Delta.
Proof.
  intros H. assert (sqrt Delta ^ 2 = Delta) by (apply pow2_sqrt; nra).
  pose proof (sqrt_pos Delta). repeat split; nra.
Qed.

Lemma ratio_within_1 (beta root : R) : - root < beta < root -> -1 < beta / root < 1.
Proof. intros H. split; [apply Rlt_div_r | apply Rlt_div_l]; lra. Qed.

Lemma tanh_at_day (beta root : R) :
  - root < beta < root -> tanh (root * (2 / root * artanh (beta / root)) / 2) = beta / root.
Proof.
  intros H. rewrite <- (tanh_artanh _ (ratio_within_1 _ _ H)) at 2. f_equal. field. lra.
Qed.

Lemma tanh_wave_derive (root tau t : R) :
  is_derive (fun s => tanh (root * (s - tau) / 2)) t
    (root / 2 * (1 - tanh (root * (t - tau) / 2) ^ 2)).
Proof.
  apply (is_derive_comp tanh (fun s => root * (s - tau) / 2)); [apply tanh_derive | differentiate].
Qed.

(** The square of the difference of two solutions grows at most exponentially, from 0. *)
Lemma riccati_unique alpha beta gamma f g :
  solves_riccati alpha beta gamma f -> solves_riccati alpha beta gamma g ->
  forall t, 0 <= t -> g t = f t.
Proof.
  intros [Hf0 Df] [Hg0 Dg] t Ht. set (rate := fun s => 2 * (alpha * (f s + g s) + beta)).
  destruct (continuity_ab_maj rate 0 t Ht) as (worst & Hworst & _).
  { intros s [Hs _]. pose proof (Df s Hs). pose proof (Dg s Hs).
    eapply derive_continuity_pt, Derive_correct. unfold rate. auto_derive.
    repeat split; eexists; eassumption. }
  enough (H : (g t - f t) ^ 2 <= (g 0 - f 0) ^ 2 * exp (rate worst * (t - 0)))
    by (rewrite Hf0, Hg0 in H; nra).
  apply (grows_at_most (fun s => (g s - f s) ^ 2) (fun s => rate s * (g s - f s) ^ 2)); [| easy |].
  - intros s [Hs _]. pose proof (Df s Hs). pose proof (Dg s Hs). unfold rate. differentiate.
  - intros s Hs. apply Rmult_le_compat_r; [apply pow2_ge_0 | apply Hworst; lra].
Qed.

Theorem riccati_solution_proof : riccati_solution.
Proof.
  intros alpha beta gamma Halpha _ Hgamma Delta.
  destruct (root_above beta Delta) as [Hbeta Hsquare]; [unfold Delta; nra |].
  set (root := sqrt Delta) in *. split.
  - exists (2 / root * artanh (beta / root)). split; [now apply tanh_at_day |].
    intros tau <-. rewrite artanh_tanh. field. lra.
  - intros tau Htau f. set (wave := fun s => tanh (root * (s - tau) / 2)).
    assert (Df : forall t, is_derive f t (- Delta / (4 * alpha) * (1 - wave t ^ 2))).
    { intros t. pose proof (tanh_wave_derive root tau t : is_derive wave t (_ * (1 - wave t ^ 2))).
      change f with (fun s => (- beta - root * wave s) / (2 * alpha)).
      rewrite <- Hsquare. clearbody wave. differentiate. }
    assert (Hsolves : solves_riccati alpha beta gamma f).
    { split.
      - unfold f. replace (root * (0 - tau) / 2) with (- (root * tau / 2)) by field.
        rewrite tanh_opp, Htau. field. lra.
      - intros t _. apply (derive_eq _ _ _ _ (Df t)).
        replace gamma with ((beta ^ 2 - Delta) / (4 * alpha)) by (unfold Delta; field; lra).
        rewrite <- Hsquare. unfold f, wave. field. lra. }
    split; [easy | split].
    + intros g. now apply riccati_unique.
    + intros t. apply (derive_eq _ _ _ _ (Df t)). unfold wave. now rewrite <- inverse_cosh_squared.
Qed.

Theorem removed_obey_one_equation_proof : removed_obey_one_equation.
Proof.
  intros a b N i x model F. pose proof (SIR_parameters model). split.
  - intros t Ht. apply (derive_eq _ _ _ _ (removed_derive (SIR_outbreak model) t Ht)).
    rewrite (infectious_of_progress model t Ht). unfold F, progress_speed, sir_progress.
    rewrite (Rmult_comm N b). field. lra.
  - intros r Hr. set (u := a * r / (N * b)).
    assert (Hu : 0 <= u) by (apply Rdiv_le_0_compat; nra).
    replace (F r - _) with (b * (N - i) * (1 - u + u ^ 2 / 2 - exp (- u)))
      by (unfold F, u, bell_alpha, bell_beta, bell_gamma; field; lra).
    pose proof (exp_opp_second_order u Hu). assert (0 < b * (N - i)) by nra.
    apply Rabs_le_between. nra.
Qed.

(** * The coefficients of an epidemic *)

Section Coefficients.
  Context {a b N i : R} (Hab : 0 < b < a) (Hi : 0 < i < N).
  Let n := i / N.
  Let beta := bell_beta a b N i.
  Let root := sqrt (bell_Delta a b N i).
  Let tau := bell_day a b N i.
  Let Hn : 0 < n < 1 := share_between Hi.

  Lemma bell_beta_eq : beta = a * (1 - n) - b.
  Proof. unfold beta, bell_beta, n. field. lra. Qed.

  Lemma bell_Delta_eq : bell_Delta a b N i = beta ^ 2 + 2 * a ^ 2 * n * (1 - n).
  Proof. unfold bell_Delta, bell_alpha, bell_gamma, n. fold beta. field. lra. Qed.

  Lemma bell_root : - root < beta < root /\ root ^ 2 = beta ^ 2 + 2 * a ^ 2 * n * (1 - n).
  Proof.
    rewrite <- bell_Delta_eq. apply root_above. rewrite bell_Delta_eq.
    enough (0 < 2 * a ^ 2 * n * (1 - n)) by lra. do 2 (apply Rmult_lt_0_compat; [| lra]). nra.
  Qed.

  (** The root of the discriminant in any unit of rate c. *)
  Lemma bell_root_scaled c :
    0 < c -> root / c = sqrt ((beta / c) ^ 2 + 2 * (a / c) ^ 2 * n * (1 - n)).
  Proof.
    intros Hc. destruct bell_root as [Hbeta Hsquare].
    rewrite <- (sqrt_pow2 (root / c)) by (apply Rdiv_le_0_compat; lra). f_equal.
    replace ((root / c) ^ 2) with (root ^ 2 / c ^ 2) by (field; lra). rewrite Hsquare. field. lra.
  Qed.

  Lemma bell_day_tanh : tanh (root * tau / 2) = beta / root.
  Proof. apply tanh_at_day, bell_root. Qed.

  Lemma bell_day_ln : root * tau = ln ((root + beta) ^ 2 / (2 * a ^ 2 * n * (1 - n))).
  Proof.
    destruct bell_root as [Hbeta Hsquare].
    replace (2 * a ^ 2 * n * (1 - n)) with ((root + beta) * (root - beta)) by lra.
    replace ((root + beta) ^ 2 / _) with ((1 + beta / root) / (1 - beta / root)) by (field; lra).
    unfold tau, bell_day, artanh. fold root beta. field. lra.
  Qed.

  Lemma bell_height_eq : bell_height a b N i = N / a * (root ^ 2 / (2 * (a * (1 - n)))).
  Proof. rewrite (proj2 bell_root), <- bell_Delta_eq. unfold bell_height, n. field. lra. Qed.

  Lemma bell_height_pos : 0 < bell_height a b N i.
  Proof.
    rewrite bell_height_eq. destruct bell_root as [Hbeta _].
    apply Rmult_lt_0_compat; apply Rdiv_lt_0_compat; nra.
  Qed.

  Lemma bell_at_its_day : bell a b N i tau = bell_height a b N i.
  Proof.
    unfold bell. fold tau root. replace (root * (tau - tau) / 2) with 0 by field. rewrite cosh_0.
    field.
  Qed.

  Lemma bell_highest t : bell a b N i t <= bell a b N i tau.
  Proof.
    rewrite bell_at_its_day. unfold bell, Rdiv at 1. rewrite inverse_cosh_squared.
    pose proof bell_height_pos. set (z := tanh _). pose proof (pow2_ge_0 z). nra.
  Qed.
End Coefficients.

Theorem bell_day_is_the_books_proof : bell_day_is_the_books.
Proof.
  intros a b N i Hab Hi Delta. split; [| now apply bell_day_tanh].
  destruct (bell_root Hab Hi) as [Hbeta _]. apply sqrt_lt_0_alt. rewrite sqrt_0. unfold Delta. lra.
Qed.
