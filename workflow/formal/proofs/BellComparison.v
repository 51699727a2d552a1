(** Explicit bounds on the error of the bell curve.

    Let U solve the Riccati equation for the progress u, so that U stays below M = 2√Δ/(aS(0)/N).
    If M ≤ 1/2, then U ≤ u ≤ (1 + 2M) U at all times, by the comparison theorem. So the two have
    nearly the same speed, and they peak on nearly the same day. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models BellCurve.
From Epipeak Require Import Calculus Hyperbolic SIRProgress Riccati.
Open Scope R_scope.

Definition bell_reach (a b N i : R) : R := 2 * sqrt (bell_Delta a b N i) / (a * (1 - i / N)).

Section Comparison.
  Context {a b N i : R} {x : epidemic} (model : SIR a b N i x) (Hab : 0 < b < a).
  Let n := i / N.
  Let A := a * (1 - n).
  Let beta := bell_beta a b N i.
  Let root := sqrt (bell_Delta a b N i).
  Let tau := bell_day a b N i.
  Let M := bell_reach a b N i.
  Hypothesis small : M <= 1 / 2.

  Let u := sir_progress a b N x.
  Let wave t := tanh (root * (t - tau) / 2).
  Let U t := (beta + root * wave t) / A.
  Let quadratic v := a * n + beta * v - A * v ^ 2 / 2.

  Let Hi : 0 < i < N.
  Proof. apply model. Qed.

  Let Hn : 0 < n < 1 := share_between Hi.

  Let HA : 0 < A.
  Proof. unfold A. nra. Qed.

  Let Hbeta : - root < beta < root := proj1 (bell_root Hab Hi).
  Let beta_eq : beta = A - b := bell_beta_eq Hi.

  Let root_eq : root = A * M / 2.
  Proof. unfold M, bell_reach. fold root n A. field. lra. Qed.

  Let HM : 0 < M.
  Proof. nra. Qed.

  Let speed_near v : 0 <= v -> 0 <= progress_speed a b n v - quadratic v <= A * v ^ 3 / 6.
  Proof.
    intros H%exp_opp_second_order.
    replace (_ - quadratic v) with (A * (1 - v + v ^ 2 / 2 - exp (- v)))
      by (unfold progress_speed, quadratic; rewrite beta_eq; unfold A; field).
    clear - H HA. nra.
  Qed.

  Let quadratic_of_U t : quadratic (U t) = root ^ 2 / (2 * A) * (1 - wave t ^ 2).
  Proof.
    pose proof (proj2 (bell_root Hab Hi)) as H. fold root beta n in H. unfold quadratic.
    replace (a * n) with ((root ^ 2 - beta ^ 2) / (2 * A)) by (rewrite H; unfold A; field; lra).
    unfold U. field. lra.
  Qed.

  Let U_derive t : is_derive U t (quadratic (U t)).
  Proof.
    pose proof (tanh_wave_derive root tau t : is_derive wave t (_ * (1 - wave t ^ 2))).
    rewrite quadratic_of_U. change U with (fun s => (beta + root * wave s) / A).
    generalize dependent wave. intros. differentiate.
  Qed.

  Let U_0 : U 0 = 0.
  Proof.
    unfold U, wave. replace (root * (0 - tau) / 2) with (- (root * tau / 2)) by field.
    rewrite tanh_opp, (bell_day_tanh Hab Hi : tanh (root * tau / 2) = beta / root). field. lra.
  Qed.

  Let U_between t : 0 <= t -> 0 <= U t <= M.
  Proof.
    intros Ht. assert (Hwave : forall s, -1 < wave s < 1) by (intros; apply tanh_within_1). split.
    - rewrite <- U_0. eapply nondecreasing_on; [intros; apply U_derive | easy |].
      intros s _. cbv beta. rewrite quadratic_of_U. specialize (Hwave s).
      apply Rmult_le_pos; [apply Rdiv_le_0_compat |]; nra.
    - specialize (Hwave t). apply Rle_div_l; nra.
  Qed.

  Let u_between t : 0 <= t -> U t <= u t <= (1 + 2 * M) * U t.
  Proof.
    intros Ht. split.
    - apply (sir_progress_above model U (fun s => quadratic (U s))); auto.
      intros s [Hs _]%U_between. pose proof (speed_near _ Hs). fold n. lra.
    - set (k := 1 + 2 * M). assert (Hk : 1 < k <= 2) by (unfold k; lra).
      apply (sir_progress_below model (fun s => k * U s) (fun s => k * quadratic (U s)));
        [| | easy].
      + intros s _. now apply is_derive_scal.
      + intros s Hs%U_between. fold n. set (v := U s) in *.
        assert (Hkv : 0 <= k * v) by nra. split; [easy |]. pose proof (speed_near _ Hkv).
        enough (quadratic (k * v) + A * (k * v) ^ 3 / 6 <= k * quadratic v) by lra.
        assert (0 <= (k - 1) * (a * n)) by (apply Rmult_le_pos; nra).
        assert (k ^ 2 * v <= 4 * M) by (apply Rmult_le_compat; nra).
        assert (0 <= A * k * v ^ 2 * (3 * (k - 1) - k ^ 2 * v)).
        { apply Rmult_le_pos; [apply Rmult_le_pos; nra | unfold k at 1; lra]. }
        unfold quadratic. lra.
  Qed.

  Lemma bell_error t :
    0 <= t -> Rabs (infectious x t - bell a b N i t) <= 48 * M * bell_height a b N i.
  Proof.
    intros Ht. assert (HN : 0 < N / a) by (apply Rdiv_lt_0_compat; lra).
    assert (Hheight : bell_height a b N i = N / a * (root ^ 2 / (2 * A)))
      by now apply bell_height_eq.
    assert (Hbell : bell a b N i t = N / a * quadratic (U t)).
    { rewrite quadratic_of_U. unfold wave. rewrite <- inverse_cosh_squared, <- Rmult_assoc.
      now rewrite <- Hheight. }
    rewrite (infectious_of_progress model t Ht), Hbell, Hheight. fold u n.
    rewrite <- Rmult_minus_distr_l, Rabs_mult, (Rabs_pos_eq (N / a)) by lra.
    replace (48 * M * _) with (N / a * (6 * A * M ^ 3)) by (rewrite root_eq; field; lra).
    apply Rmult_le_compat_l; [lra |].
    pose proof (U_between t Ht) as HU. pose proof (u_between t Ht) as Hu.
    assert (Hgap : 0 <= u t - U t <= 2 * M ^ 2) by (clear - HU Hu HM; nra).
    assert (Hsize : 0 <= u t <= 2 * M) by (clear - HU Hgap HM small; nra).
    assert (Hcube : A * u t ^ 3 <= A * (2 * M) ^ 3) by (apply Rmult_le_compat_l, pow_incr; lra).
    assert (Hchange : Rabs ((u t - U t) * (beta - A * (u t + U t) / 2)) <= 2 * M ^ 2 * (2 * A * M)).
    { rewrite Rabs_mult. apply Rmult_le_compat; try apply Rabs_pos; apply Rabs_le_between; [lra |].
      clear - HU Hsize HA Hbeta root_eq. nra. }
    pose proof (speed_near (u t) (proj1 Hsize)) as Hspeed.
    assert (0 < A * M ^ 3) by (apply Rmult_lt_0_compat, pow_lt; lra).
    rewrite Rabs_le_between in *. unfold quadratic in Hspeed |- *. lra.
  Qed.

  (** If the bell peaks after day 0, the epidemic nearly reaches its height then. If not, the first
      cases are nearly that many. *)
  Lemma bell_height_near_peak T :
    peaks_at (infectious x) T -> 48 * M <= 1 / 2 -> n <= 1 / 2 ->
    bell_height a b N i <= 2 * infectious x T.
  Proof.
    intros [_ Hmax] Hsmall Hfew. destruct (Rle_lt_dec 0 tau) as [Htau | Htau].
    - pose proof (bell_error tau Htau) as H. pose proof (Hmax tau Htau).
      unfold tau in H at 2. rewrite bell_at_its_day, Rabs_le_between in H.
      pose proof (bell_height_pos Hab Hi). nra.
    - assert (Hneg : beta / root < 0).
      { rewrite <- (bell_day_tanh Hab Hi : _ = beta / root).
        replace 0 with (tanh 0) by (unfold tanh; rewrite sinh_0; lra).
        apply tanh_increasing. fold root tau. nra. }
      apply Rlt_div_l in Hneg; [| lra].
      assert (Hsize : beta ^ 2 <= (a * n) ^ 2)
        by (unfold A in beta_eq; clear - Hneg beta_eq Hab; nra).
      pose proof (Hmax 0 (Rle_refl 0)). pose proof (SIR_first_state model).
      enough (bell_height a b N i <= N / a * (2 * a * n))
        by (replace (N / a * _) with (2 * i) in * by (unfold n; field; lra); lra).
      rewrite (bell_height_eq Hab Hi), (proj2 (bell_root Hab Hi)). fold n beta A.
      apply Rmult_le_compat_l; [apply Rdiv_le_0_compat; lra |]. apply Rle_div_l; [lra |].
      assert (0 <= a ^ 2 * n * (2 - 3 * n)) by (do 2 (apply Rmult_le_pos; [| lra]); nra).
      unfold A. lra.
  Qed.

  (** At the peak u = ln(A/b), which lies between β/A and β/b. *)
  Lemma bell_day_error T :
    peaks_at (infectious x) T -> 0 < beta -> - 2 * M <= tanh (root * (T - tau) / 2) <= root / b.
  Proof.
    intros peak Hrise. fold (wave T). pose proof (u_between T (proj1 peak)) as Hu.
    assert (Hlog : beta / A <= ln (A / b) <= beta / b).
    { pose proof (ln_le_minus_1 (A / b)) as Hup. pose proof (ln_le_minus_1 (b / A)) as Hdown.
      replace (beta / A) with (1 - b / A) by (rewrite beta_eq; field; lra).
      replace (beta / b) with (A / b - 1) by (rewrite beta_eq; field; lra).
      pose proof (Rdiv_lt_0_compat A b). pose proof (Rdiv_lt_0_compat b A).
      rewrite ln_div in * by lra. lra. }
    pose proof (Rdiv_lt_0_compat beta A Hrise HA).
    unfold u in Hu. rewrite (sir_progress_at_peak model T peak) in Hu. fold n A in Hu.
    rewrite Rmax_right in Hu by lra.
    assert (Hwave : root * wave T = A * U T - beta) by (unfold U; field; lra).
    assert (Hlower : beta <= (1 + 2 * M) * U T * A) by (apply Rle_div_l; lra).
    assert (Hupper : U T * b <= beta) by (apply Rle_div_r; lra).
    clear - Hwave Hlower Hupper Hbeta Hrise HM HA Hab beta_eq. split.
    - destruct (Rle_lt_dec 0 (wave T)); [lra |].
      assert (A * U T <= root) by nra. assert (- 2 * M * root <= root * wave T) by nra. nra.
    - apply (Rle_div_r _ root); [lra |]. assert (root * wave T * b <= beta ^ 2) by nra. nra.
  Qed.
End Comparison.
