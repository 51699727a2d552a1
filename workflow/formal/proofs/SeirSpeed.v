(** The speed P(u) of an SEIR epidemic in an infinite population: it exists, it is unique, and it
    lies between two multiples of the share of people who are infected. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models SeirPeak Calculus Estimates Damped Eigenvalues.
Open Scope R_scope.

(** * The infected share G(u) = 1 - exp(-u) - u/R0 *)

Definition share (a c u : R) : R := 1 - exp (- u) - c / a * u.

(** G(u)/u stays above this number up to the peak. *)
Definition least_slope (a c : R) : R := c / a * ln (a / c) / 2.

Lemma share_zero a c : share a c 0 = 0.
Proof. unfold share. rewrite Ropp_0, exp_0. ring. Qed.

Lemma share_derive a c u : is_derive (share a c) u (exp (- u) - c / a).
Proof. unfold share. differentiate. Qed.

Lemma share_below_tangent a c u : share a c u <= (1 - c / a) * u.
Proof. unfold share. pose proof (exp_ineq1_le (- u)). lra. Qed.

Lemma share_near_tangent a c u : 0 <= u -> (1 - c / a) * u - u ^ 2 / 2 <= share a c u.
Proof. intros Hu%exp_opp_second_order. unfold share. lra. Qed.

Section Share.
  Context {a c : R} (supercritical : 0 < c < a).
  Let L := ln (a / c).

  Lemma threshold_between : 0 < c / a < 1.
  Proof. split; [apply Rdiv_lt_0_compat | apply Rlt_div_l]; lra. Qed.

  Lemma log_r0_pos : 0 < L.
  Proof. rewrite <- ln_1. apply ln_increasing; [lra | apply Rlt_div_r; lra]. Qed.

  Lemma exp_log_r0 : exp (- L) = c / a.
  Proof. unfold L. rewrite exp_Ropp, exp_ln by (apply Rdiv_lt_0_compat; lra). field. lra. Qed.

  Lemma least_slope_pos : 0 < least_slope a c.
  Proof. pose proof threshold_between. pose proof log_r0_pos. unfold least_slope, L in *. nra. Qed.

  Lemma share_slope_at_least u : c / a * (L - u) <= exp (- u) - c / a.
  Proof.
    replace (- u) with (- L + (L - u)) by ring. rewrite exp_plus, exp_log_r0.
    pose proof (exp_ineq1_le (L - u)). pose proof threshold_between. nra.
  Qed.

  Lemma share_above_line u : 0 <= u <= L -> least_slope a c * u <= share a c u.
  Proof.
    intros Hu. apply Rle_trans with (c / a * (L * u - u ^ 2 / 2)).
    { pose proof threshold_between. assert (0 <= u * (L - u)) by nra.
      unfold least_slope. fold L. nra. }
    apply (stays_below (fun s => c / a * (L * s - s ^ 2 / 2)) (fun s => c / a * (L - s))
             (share a c) (fun s => exp (- s) - c / a) 0); try easy.
    - intros s _. differentiate.
    - intros s _. apply share_derive.
    - intros s _ _. apply share_slope_at_least.
    - rewrite share_zero. lra.
  Qed.

  Lemma share_nonneg u : 0 <= u <= L -> 0 <= share a c u.
  Proof. intros Hu. pose proof (share_above_line u Hu). pose proof least_slope_pos. nra. Qed.

  Lemma share_pos u : 0 < u <= L -> 0 < share a c u.
  Proof. intros Hu. pose proof (share_above_line u). pose proof least_slope_pos. nra. Qed.
End Share.

(** * The speed *)

(** What the other files use of the speed. *)
Record speed_profile (a b c : R) (P : R -> R) : Prop := {
  speed_zero : P 0 = 0;
  speed_pos : forall u, 0 < u <= ln (a / c) -> 0 < P u;
  speed_derive : forall u, 0 < u <= ln (a / c) ->
    is_derive P u (a * b * share a c u / P u - (b + c));
  speed_below_tangent : forall u, 0 <= u <= ln (a / c) -> P u <= growth_rate a b c * u;
  speed_between : forall u, 0 <= u <= ln (a / c) ->
    growth_rate a b c / (1 - c / a) * share a c u <= P u <= a * share a c u
}.
Arguments speed_zero {a b c P}.
Arguments speed_pos {a b c P}.
Arguments speed_derive {a b c P}.
Arguments speed_below_tangent {a b c P}.
Arguments speed_between {a b c P}.

Section Speed.
  Context {a b c : R} (onset : 0 < b) (supercritical : 0 < c < a).
  Let L := ln (a / c).
  Let lambda := growth_rate a b c.
  Let G := share a c.

  Lemma lambda_pos : 0 < lambda.
  Proof. apply growth_rate_pos; lra. Qed.

  Lemma lambda_root : lambda * (lambda + b + c) = a * b * (1 - c / a).
  Proof.
    pose proof (growth_rate_root a b c ltac:(lra) onset) as H. fold lambda in H.
    replace (a * b * (1 - c / a)) with (b * (a - c)) by (field; lra). lra.
  Qed.

  Let coupling_pos : 0 < a * b.
  Proof. nra. Qed.

  (** The square Q = P² obeys an equation that is not singular at 0. *)
  Let square_slope (Q : R -> R) u := 2 * a * b * G u - 2 * (b + c) * sqrt (Q u).

  Lemma square_exists :
    exists Q : R -> R, Q 0 = 0 /\ forall u, 0 <= u <= L -> is_derive Q u (square_slope Q u).
  Proof.
    pose proof (threshold_between supercritical) as Hratio.
    assert (HL : 0 < L) by now apply log_r0_pos.
    assert (Hbefore : forall u, u <= 0 -> G u <= 0).
    { intros u Hu. pose proof (share_below_tangent a c u). unfold G. nra. }
    assert (Hbounded : forall u, G u <= 1).
    { intros u. destruct (Rle_lt_dec u 0) as [Hu%Hbefore | Hu]; [lra |].
      pose proof (exp_pos (- u)). unfold G, share. nra. }
    destruct (damped_exists (fun u => Rmax 0 (2 * a * b * G u)) (2 * (b + c)) (2 * a * b) (L + 1))
      as (Q & Hzero & D); try lra.
    - intros u. apply (continuous_positive_part (fun u => 2 * a * b * G u)).
      eapply derive_continuous, is_derive_scal, share_derive.
    - intros u. specialize (Hbounded u). split; [apply Rmax_l | apply Rmax_lub; nra].
    - intros u Hu%Hbefore. apply Rmax_left. nra.
    - exists Q. split; [easy |]. intros u Hu. eapply derive_eq; [apply D; lra |].
      pose proof (share_nonneg supercritical u Hu). rewrite Rmax_right; [easy | unfold G; nra].
  Qed.

  Section Barriers.
    Variable Q : R -> R.
    Hypothesis Q_zero : Q 0 = 0.
    Hypothesis Q_derive : forall u, 0 <= u <= L -> is_derive Q u (square_slope Q u).
    Variables y dy : R -> R.
    Hypothesis y_zero : y 0 = 0.
    Hypothesis y_nonneg : forall u, 0 <= u <= L -> 0 <= y u.
    Hypothesis y_derive : forall u, is_derive y u (dy u).

    Let y_square u : is_derive (fun s => y s * y s) u (2 * y u * dy u).
    Proof. pose proof (y_derive u). differentiate. Qed.

    Lemma speed_above_subsolution :
      (forall u, 0 <= u <= L -> y u * (dy u + b + c) <= a * b * G u) ->
      forall u, 0 <= u <= L -> y u <= sqrt (Q u).
    Proof.
      intros Hsub u Hu. rewrite <- (sqrt_square (y u)) by auto. apply sqrt_le_1_alt.
      apply (stays_below (fun s => y s * y s) (fun s => 2 * y s * dy s) Q (square_slope Q) 0).
      - auto.
      - intros s Hs. apply Q_derive. lra.
      - easy.
      - intros s Hs Hahead%Rlt_le%sqrt_le_1_alt. assert (HsL : 0 <= s <= L) by lra.
        rewrite sqrt_square in Hahead by auto. specialize (Hsub s HsL). unfold square_slope. nra.
      - rewrite y_zero, Q_zero. lra.
    Qed.

    Lemma speed_below_supersolution :
      (forall u, 0 <= u <= L -> a * b * G u <= y u * (dy u + b + c)) ->
      forall u, 0 <= u <= L -> sqrt (Q u) <= y u.
    Proof.
      intros Hsuper u Hu. rewrite <- (sqrt_square (y u)) by auto. apply sqrt_le_1_alt.
      apply (stays_below Q (square_slope Q) (fun s => y s * y s) (fun s => 2 * y s * dy s) 0).
      - intros s Hs. apply Q_derive. lra.
      - auto.
      - easy.
      - intros s Hs Hahead%Rlt_le%sqrt_le_1_alt. assert (HsL : 0 <= s <= L) by lra.
        rewrite sqrt_square in Hahead by auto. specialize (Hsuper s HsL). unfold square_slope. nra.
      - rewrite y_zero, Q_zero. lra.
    Qed.
  End Barriers.

  (** The functions λu and aG are supersolutions. The multiple of G that starts with the slope λ
      is a subsolution. *)
  Theorem speed_exists : exists P, speed_profile a b c P.
  Proof.
    destruct square_exists as (Q & Hzero & D). exists (fun u => sqrt (Q u)).
    pose proof (threshold_between supercritical) as Hratio.
    pose proof lambda_pos as Hlambda. pose proof lambda_root as Hroot.
    set (theta := lambda / (1 - c / a)).
    assert (Htheta : 0 < theta) by (apply Rdiv_lt_0_compat; lra).
    assert (Hstart : theta * (1 - c / a) = lambda) by (unfold theta; field; lra).
    assert (Hcoupling : theta * (lambda + b + c) = a * b) by (rewrite <- Hstart in Hroot at 1; nra).
    assert (HG : forall u, 0 <= u <= L -> 0 <= G u) by now apply share_nonneg.
    assert (Hlower : forall u, 0 <= u <= L -> theta * G u <= sqrt (Q u)).
    { apply (speed_above_subsolution Q Hzero D _ (fun u => theta * (exp (- u) - c / a))).
      - unfold G. rewrite share_zero. ring.
      - intros u Hu%HG. nra.
      - intros u. apply is_derive_scal, share_derive.
      - intros u Hu. assert (exp (- u) <= 1) by (rewrite <- exp_0; apply exp_le; lra).
        rewrite <- Hcoupling. specialize (HG u Hu).
        assert (theta * (exp (- u) - c / a) <= lambda) by nra.
        assert (0 <= theta * G u) by nra. nra. }
    assert (Hpos : forall u, 0 < u <= L -> 0 < sqrt (Q u)).
    { intros u Hu. specialize (Hlower u). pose proof (share_pos supercritical u Hu).
      unfold G in Hlower. nra. }
    split; fold L lambda G theta.
    - now rewrite Hzero, sqrt_0.
    - easy.
    - intros u Hu. specialize (Hpos u Hu). eapply derive_eq.
      + apply (is_derive_sqrt Q); [apply D; lra | apply sqrt_lt_0_alt; now rewrite sqrt_0].
      + unfold square_slope. field. lra.
    - apply (speed_below_supersolution Q Hzero D _ (fun _ => lambda)); [ring | intros; nra | |].
      + intros u. differentiate.
      + intros u _. pose proof (share_below_tangent a c u).
        replace (lambda * u * (lambda + b + c)) with (a * b * (1 - c / a) * u)
          by (rewrite <- Hroot; ring).
        unfold G. nra.
    - intros u Hu. split; [auto |]. revert u Hu.
      apply (speed_below_supersolution Q Hzero D _ (fun u => a * (exp (- u) - c / a))).
      + unfold G. rewrite share_zero. ring.
      + intros u Hu%HG. nra.
      + intros u. apply is_derive_scal, share_derive.
      + intros u Hu. specialize (HG u Hu).
        replace (a * (exp (- u) - c / a) + b + c) with (a * exp (- u) + b) by (field; lra).
        assert (0 <= a * G u * (a * exp (- u))); [| lra].
        pose proof (exp_pos (- u)). apply Rmult_le_pos; nra.
  Qed.

  Lemma profile_is_speed P : speed_profile a b c P -> is_speed a b c P.
  Proof.
    intros HP. split; [apply HP |]. split.
    - apply (limit_from_linear_bound P 0 lambda L); [now apply log_r0_pos |].
      intros u Hu. pose proof (speed_pos HP u Hu).
      rewrite Rminus_0_r, Rabs_pos_eq by lra. apply HP. fold L. lra.
    - intros u Hu. pose proof (speed_pos HP u Hu). split; [lra |].
      eexists. split; [now apply HP |]. unfold share. field. lra.
  Qed.

  (** The greater of two solutions is damped more, so the gap between their squares cannot widen. *)
  Lemma speed_at_most P Q u : is_speed a b c P -> is_speed a b c Q -> 0 < u <= L -> P u <= Q u.
  Proof.
    assert (square : forall Y s, is_speed a b c Y -> 0 < s <= L ->
              is_derive (fun s => Y s ^ 2) s (2 * (a * b * G s - (b + c) * Y s))).
    { intros Y s (_ & _ & HY) Hs. destruct (HY s Hs) as (_ & slope & DY & Heq).
      replace (a * b * G s - (b + c) * Y s) with (Y s * slope).
      - differentiate.
      - rewrite Heq. unfold G, share. field. lra. }
    assert (nonneg : forall Y s, is_speed a b c Y -> 0 < s <= L -> 0 <= Y s).
    { intros Y s HY Hs. now apply HY. }
    intros HP HQ Hu. apply Rnot_lt_le. intros Hlt. pose proof (nonneg Q u HQ Hu).
    destruct (filter_ex (F := at_right 0) (fun v => 0 < v < u /\ ball 0 (P u - Q u) (P v)))
      as (v & Hv & Hsmall).
    { apply filter_and.
      - apply (filter_imp (F := locally 0) (fun v => v < u)); [easy | now apply open_lt].
      - apply (proj1 (filterlim_locally P 0) (proj1 (proj2 HP))
                 (mkposreal _ (Rlt_Rminus _ _ Hlt))). }
    change (Rabs (P v - 0) < P u - Q u) in Hsmall. apply Rabs_lt_between in Hsmall.
    enough (P u ^ 2 <= Q u ^ 2 + P v ^ 2) by nra.
    apply (stays_below (fun s => P s ^ 2) (fun s => 2 * (a * b * G s - (b + c) * P s))
             (fun s => Q s ^ 2 + P v ^ 2) (fun s => 2 * (a * b * G s - (b + c) * Q s) + 0) v).
    - intros s Hs. apply square; [easy | lra].
    - intros s Hs. apply (is_derive_plus (fun s => Q s ^ 2)); [apply square; [easy | lra] |].
      differentiate.
    - lra.
    - intros s Hs Hahead. assert (0 <= P s) by (apply nonneg; [easy | lra]).
      pose proof (pow2_ge_0 (P v)). assert (Q s <= P s) by nra. nra.
    - pose proof (pow2_ge_0 (Q v)). lra.
  Qed.

  Theorem speed_unique P Q u : is_speed a b c P -> is_speed a b c Q -> 0 <= u <= L -> Q u = P u.
  Proof.
    intros HP HQ [[Hu | <-] HuL]; [apply Rle_antisym; now apply speed_at_most |].
    now rewrite (proj1 HP), (proj1 HQ).
  Qed.

  (** The bounds on P put abG/P between b and λ + b + c. *)
  Lemma speed_pull P u : speed_profile a b c P -> 0 < u <= L ->
    b <= a * b * G u / P u <= lambda + b + c.
  Proof.
    intros HP Hu. pose proof (speed_pos HP u Hu).
    destruct (speed_between HP u) as [Hlower Hupper]; [fold L; lra |].
    fold G lambda in Hlower, Hupper.
    split; [apply Rle_div_r; nra | apply Rle_div_l; [easy |]].
    replace (a * b) with ((lambda + b + c) * (lambda / (1 - c / a))).
    - pose proof lambda_pos. nra.
    - replace (_ * (lambda / _)) with (lambda * (lambda + b + c) / (1 - c / a)) by (field; lra).
      rewrite lambda_root. field. lra.
  Qed.

  Lemma speed_lipschitz P u v : speed_profile a b c P -> 0 <= u <= v -> v <= L ->
    Rabs (P v - P u) <= (lambda + c) * (v - u).
  Proof.
    intros HP [[Hu | <-] Huv] Hv; pose proof lambda_pos.
    - apply (lipschitz_on P (fun s => a * b * G s / P s - (b + c))); [| easy |].
      + intros s Hs. apply HP. fold L. lra.
      + intros s Hs. pose proof (speed_pull P s HP). apply Rabs_le_between. lra.
    - destruct Huv as [Hv0 | <-]; [| rewrite !Rminus_eq_0, Rabs_R0; lra].
      pose proof (speed_pos HP v) as Hpos. pose proof (speed_below_tangent HP v) as Htangent.
      fold L lambda in Hpos, Htangent.
      rewrite (speed_zero HP), Rabs_pos_eq by lra. nra.
  Qed.
End Speed.
