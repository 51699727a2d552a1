(** Bounds on the root of the final-size equation, with no differential equation in sight.

    If S people are susceptible and J infected, the number X of cases still to be counted solves
    X = J + S(1 - exp(-2kX)), where 2kN is the reproduction number. Each bound on X comes from a
    bound on the exponential. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Calculus.
Open Scope R_scope.

(** * The share 1 - exp(-w) that is infected by an exposure w *)

Definition attack (w : R) : R := 1 - exp (- w).

Lemma attack_0 : attack 0 = 0.
Proof. unfold attack. rewrite Ropp_0, exp_0. ring. Qed.

Lemma attack_lt_1 w : attack w < 1.
Proof. unfold attack. pose proof (exp_pos (- w)). lra. Qed.

Lemma attack_increasing v w : v < w -> attack v < attack w.
Proof. intros H. unfold attack. pose proof (exp_increasing (- w) (- v)). lra. Qed.

Lemma attack_pos w : 0 < w -> 0 < attack w.
Proof. intros H%attack_increasing. now rewrite attack_0 in H. Qed.

Lemma attack_lt_linear w : 0 < w -> attack w < w.
Proof. intros Hw. unfold attack. pose proof (exp_ineq1 (- w)). lra. Qed.

Lemma attack_gt_quadratic w : 0 < w -> w - w ^ 2 / 2 < attack w.
Proof. intros Hw%exp_opp_taylor. unfold attack. lra. Qed.

Lemma attack_between w : 0 <= w -> 0 <= attack w /\ w - w ^ 2 / 2 <= attack w <= w.
Proof.
  intros [Hw | <-]; [| rewrite attack_0; lra].
  pose proof (attack_pos w). pose proof (attack_gt_quadratic w). pose proof (attack_lt_linear w).
  lra.
Qed.

Lemma attack_lt_rational w : 0 < w -> attack w * (1 + w / 2) < w.
Proof.
  intros Hw.
  enough (attack w * (1 + w / 2) - w < attack 0 * (1 + 0 / 2) - 0) by (rewrite attack_0 in *; lra).
  apply (decreasing_on (fun v => attack v * (1 + v / 2) - v)
    (fun v => ((1 + v) * exp (- v) - 1) / 2)); [| easy |].
  - intros v _. unfold attack. differentiate.
  - intros v Hv. enough ((1 + v) / exp v < 1) by (rewrite exp_Ropp; lra).
    apply Rlt_div_l; [apply exp_pos |]. pose proof (exp_ineq1 v). lra.
Qed.

(** The reproduction number w/(1 - exp(-w)) that leads to the exposure w has slope at least 1/2. *)
Lemma exposure_slope v w : 0 < v <= w -> (w - v) / 2 <= w / attack w - v / attack v.
Proof.
  intros H. replace ((w - v) / 2) with (1 / 2 * (w - v)) by lra.
  apply (slope_at_least (fun u => u / attack u)
    (fun u => (attack u - u * exp (- u)) / attack u ^ 2)); [| easy |].
  - intros u Hu. assert (Hpos : 0 < attack u) by (apply attack_pos; lra).
    unfold attack in *. differentiate.
  - intros u Hu. apply (Rle_div_r (1 / 2)); [apply pow_lt, attack_pos; lra |].
    pose proof (exp_gap u). unfold attack. lra.
Qed.

(** * The quadratic approximation *)

Section Quadratic.
  Variables S J k X : R.
  Hypothesis S_pos : 0 < S.
  Hypothesis J_pos : 0 < J.
  Hypothesis k_pos : 0 < k.
  Hypothesis X_pos : 0 < X.
  Hypothesis equation : X = J + S * attack (2 * k * X).

  Let sigma := 2 * k * S.
  Let sigma_pos : 0 < sigma.
  Proof. unfold sigma. nra. Qed.
  Let kX_pos : 0 < k * X.
  Proof. nra. Qed.

  Lemma further_above_quadratic : J < sigma * k * X ^ 2 + (1 - sigma) * X.
  Proof.
    assert (H : 0 < 2 * k * X) by lra.
    apply attack_gt_quadratic, (Rmult_lt_compat_l S) in H; [| easy]. unfold sigma. lra.
  Qed.

  Lemma further_below_linear : (1 - sigma) * X < J.
  Proof.
    assert (H : 0 < 2 * k * X) by lra.
    apply attack_lt_linear, (Rmult_lt_compat_l S) in H; [| easy]. unfold sigma. lra.
  Qed.

  Lemma further_below_rational : (X - J) * (1 + k * X) < sigma * X.
  Proof.
    assert (H : 0 < 2 * k * X) by lra.
    apply attack_lt_rational, (Rmult_lt_compat_l S) in H; [| easy].
    replace (X - J) with (S * attack (2 * k * X)) by lra. unfold sigma. lra.
  Qed.

  Lemma quadratic_has_root : exists L, 0 < L /\ sigma * k * L ^ 2 + (1 - sigma) * L = J.
  Proof.
    pose proof further_above_quadratic.
    destruct (first_time_up (fun w => sigma * k * w ^ 2 + (1 - sigma) * w) J 0 X)
      as (L & HL & Hroot & _); [| lra | lra | now exists L].
    intros w _. apply (ex_derive_continuous (fun w => sigma * k * w ^ 2 + (1 - sigma) * w)).
    now auto_derive.
  Qed.

  Variable L : R.
  Hypothesis L_pos : 0 < L.
  Hypothesis root : sigma * k * L ^ 2 + (1 - sigma) * L = J.

  (** The other root is negative, so the quadratic minus J has the sign of w - L for w > 0. *)
  Let quadratic_sign w : 0 < w ->
    exists p, 0 < p /\ sigma * k * w ^ 2 + (1 - sigma) * w - J = (w - L) * p.
  Proof.
    intros Hw. exists (sigma * k * w + J / L). split.
    - apply Rplus_lt_0_compat; [| now apply Rdiv_lt_0_compat].
      now repeat apply Rmult_lt_0_compat; try lra.
    - rewrite <- root. field. lra.
  Qed.

  Lemma quadratic_root_unique w : 0 < w -> sigma * k * w ^ 2 + (1 - sigma) * w = J -> L = w.
  Proof.
    intros Hw Hroot. destruct (quadratic_sign w Hw) as (p & Hp & Hsign).
    apply Rmult_eq_reg_r with p; lra.
  Qed.

  Lemma root_below_further : L < X.
  Proof.
    destruct (quadratic_sign X X_pos) as (p & Hp & Hsign). pose proof further_above_quadratic.
    apply Rmult_lt_reg_r with p; lra.
  Qed.

  Lemma root_near_further : X < L * (1 + k * X).
  Proof.
    apply Rlt_div_l; [lra |]. set (Y := X / (1 + k * X)).
    destruct (quadratic_sign Y) as (p & Hp & Hsign); [apply Rdiv_lt_0_compat; lra |].
    enough (sigma * k * Y ^ 2 + (1 - sigma) * Y < J) by (apply Rmult_lt_reg_r with p; lra).
    replace (_ + _) with ((X * (1 + k * X) - sigma * X) / (1 + k * X) ^ 2)
      by (unfold Y; field; lra).
    apply Rlt_div_l; [apply pow_lt; lra |]. pose proof further_below_rational.
    assert (0 < J * (k * X) * (1 + k * X)) by (apply Rmult_lt_0_compat; [nra | lra]). lra.
  Qed.

  Lemma further_upper_bound : k * J < 1 -> k * L < 1 /\ X < L / (1 - k * L).
  Proof.
    intros HkJ. assert (HkL : k * L < 1).
    { destruct (quadratic_sign (/ k)) as (p & Hp & Hsign); [now apply Rinv_0_lt_compat |].
      assert (1 - k * J = (1 - k * L) * p).
      { replace ((1 - k * L) * p) with (k * ((/ k - L) * p)) by (field; lra).
        rewrite <- Hsign. field. lra. }
      apply Rmult_lt_reg_r with p; lra. }
    split; [easy |]. apply Rlt_div_r; [lra |]. pose proof root_near_further. lra.
  Qed.

  (** The relative error is below v = kL, which solves v(v - (1 - 1/σ)) = J/(2S). *)
  Lemma further_relative_error m :
    0 <= m -> 1 - 1 / sigma <= m -> (X - L) / X < m + sqrt (J / (2 * S)).
  Proof.
    intros Hm Hsigma. apply Rlt_le_trans with (k * L).
    { apply Rlt_div_l; [easy |]. pose proof root_near_further. lra. }
    assert (Hv : k * L * (k * L - (1 - 1 / sigma)) = J / (2 * S)).
    { rewrite <- root. unfold sigma. field. lra. }
    assert (Hpos : 0 <= J / (2 * S)) by (apply Rdiv_le_0_compat; lra).
    pose proof (sqrt_pos (J / (2 * S))) as Hs. rewrite <- (sqrt_sqrt _ Hpos) in Hv.
    revert Hv Hs Hsigma. generalize (sqrt (J / (2 * S))) (k * L) (1 - 1 / sigma).
    clear - Hm. intros s v d Hv Hs Hd. apply Rnot_lt_le. intros Hgt.
    assert (s * s < v * (v - d)) by (apply Rmult_le_0_lt_compat; lra). lra.
  Qed.
End Quadratic.

(** * A reproduction number ρ below 1 *)

Definition contained_error (rho N r J : R) : R :=
  rho * (r + J + rho * (J / (1 - rho)) / 2) / ((1 - rho) * N).

Lemma contained_error_pos rho N r J :
  0 < rho < 1 -> 0 < N -> 0 <= r -> 0 < J -> 0 < contained_error rho N r J.
Proof.
  intros Hrho HN Hr HJ. assert (0 < J / (1 - rho)) by (apply Rdiv_lt_0_compat; lra).
  apply Rdiv_lt_0_compat; apply Rmult_lt_0_compat; nra.
Qed.

Lemma contained_bounds rho N r J X :
  0 < rho < 1 -> 0 <= r -> 0 < J -> r + J < N -> 0 < X ->
  X = J + (N - J - r) * attack (rho * X / N) ->
  J / (1 - rho) / (1 + contained_error rho N r J) < X < J / (1 - rho).
Proof.
  intros Hrho Hr HJ HN HX Heq. set (k := rho / (2 * N)).
  assert (Hk : 0 < k) by (apply Rdiv_lt_0_compat; lra).
  replace (rho * X / N) with (2 * k * X) in Heq by (unfold k; field; lra).
  assert (HS : 0 < N - J - r) by lra.
  pose proof (further_above_quadratic _ _ _ _ HS Hk HX Heq) as Habove.
  pose proof (further_below_linear _ _ _ _ HS Hk HX Heq) as Hbelow.
  set (sigma := 2 * k * (N - J - r)) in *.
  assert (Hsigma : sigma < rho).
  { replace rho with (2 * k * N) by (unfold k; field; lra). apply Rmult_lt_compat_l; lra. }
  assert (HM : X < J / (1 - rho)) by (apply Rlt_div_r; [lra | clear - Hbelow Hsigma HX; nra]).
  split; [| easy].
  assert (0 < contained_error rho N r J) by (apply contained_error_pos; lra).
  apply Rlt_div_l; [lra |]. apply Rlt_div_l; [lra |].
  replace (X * _ * _) with (k * X * (rho * (J / (1 - rho))) + (1 - sigma) * X)
    by (unfold contained_error, sigma, k; field; lra).
  enough (k * X * (sigma * X) <= k * X * (rho * (J / (1 - rho)))) by lra.
  apply Rmult_le_compat_l; [apply Rmult_le_pos; lra |].
  apply Rmult_le_compat; try lra. apply Rmult_le_pos; lra.
Qed.

(** * A reproduction number of exactly 1 *)

(** For any scale s > 0, the number v = X/(2Ns) nearly solves v² = j, where j = J/(2Ns²). *)
Lemma threshold_bounds N r J X s :
  0 <= r -> 0 < J -> r + J < N -> 0 < X -> 0 < s -> X = J + (N - J - r) * attack (X / N) ->
  let j := J / (2 * N * s ^ 2) in
  sqrt j - 2 * (r / (2 * N * s ^ 2) + j) * s <= X / (2 * N * s) <= sqrt j + j * s.
Proof.
  intros Hr HJ HN HX Hs Heq j. set (k := / (2 * N)).
  assert (Hk : 0 < k) by (apply Rinv_0_lt_compat; lra).
  replace (X / N) with (2 * k * X) in Heq by (unfold k; field; lra).
  assert (HS : 0 < N - J - r) by lra.
  pose proof (further_above_quadratic _ _ _ _ HS Hk HX Heq) as Habove.
  pose proof (further_below_rational _ _ _ _ HS Hk HX Heq) as Hbelow.
  replace (2 * k * (N - J - r)) with (1 - 2 * k * (r + J)) in * by (unfold k; field; lra).
  assert (Hlost : 0 < k * (r + J) * X) by (do 2 (apply Rmult_lt_0_compat; [| lra]); lra).
  assert (0 < k * (r + J) * X * k * X) by (do 2 (apply Rmult_lt_0_compat; [| lra]); lra).
  assert (Hscale : 0 < 2 * N * s ^ 2) by (apply Rmult_lt_0_compat; [lra | now apply pow_lt]).
  set (v := X / (2 * N * s)). set (B := 2 * (r / _ + j) * s).
  assert (Hj : 0 < j) by now apply Rdiv_lt_0_compat.
  assert (Hv : 0 < v) by (apply Rdiv_lt_0_compat, Rmult_lt_0_compat; lra).
  assert (HB : 0 <= B) by (pose proof (Rdiv_le_0_compat _ _ Hr Hscale); apply Rmult_le_pos; lra).
  assert (Hlow : j < v * (v + B)).
  { apply Rlt_div_l; [easy |].
    replace (v * _ * _) with (k * X ^ 2 + 2 * k * (r + J) * X) by (unfold v, B, j, k; field; lra).
    lra. }
  assert (Hhigh : v * (v - j * s) < j).
  { apply (Rlt_div_r _ J); [easy |].
    replace (v * _ * _) with (k * X * (X - J)) by (unfold v, j, k; field; lra). lra. }
  assert (HA : 0 < j * s) by now apply Rmult_lt_0_compat.
  pose proof (sqrt_pos j) as Hroot. pose proof (sqrt_sqrt j (Rlt_le _ _ Hj)) as Hsquare.
  split; apply Rnot_lt_le; intros Hfar.
  - assert (v * (v + B) < sqrt j * sqrt j) by (apply Rmult_le_0_lt_compat; lra). lra.
  - assert (sqrt j * sqrt j < v * (v - j * s)) by (apply Rmult_le_0_lt_compat; lra). lra.
Qed.

(** * A reproduction number ρ above 1 *)

Lemma uncontained_root_above rho z : 1 < rho -> 0 < z -> z = attack (rho * z) ->
  2 * (rho - 1) < rho ^ 2 * z.
Proof.
  intros Hrho Hz Hroot. assert (H : 0 < rho * z) by nra. apply attack_gt_quadratic in H.
  apply Rmult_lt_reg_r with z; lra.
Qed.

Lemma uncontained_root rho :
  1 < rho -> exists z, 0 < z < 1 /\ z = attack (rho * z) /\ rho * (1 - z) <= 1.
Proof.
  intros Hrho. unfold attack.
  assert (Hinv : rho * / rho = 1) by (field; lra). assert (0 < / rho < 1) by nra.
  destruct (first_time_down (fun z => 1 - z - exp (- (rho * z))) 0 (1 - / rho) 1)
    as (z & Hz & Hroot & _).
  - intros z _. apply (ex_derive_continuous (fun z => 1 - z - exp (- (rho * z)))). now auto_derive.
  - lra.
  - pose proof (exp_pos (- (rho * 1))). split; [lra |].
    replace (rho * (1 - / rho)) with (rho - 1) by lra. rewrite exp_Ropp.
    enough (/ exp (rho - 1) < / rho) by lra.
    pose proof (exp_ineq1 (rho - 1)). apply Rinv_lt_contravar; nra.
  - exists z. pose proof (exp_pos (- (rho * z))). nra.
Qed.

(** In shares of the population, j are infected, r removed, and x still to be counted. The two
    equations give nearly the same value of w/(1 - exp(-w)), at w = ρx and at w = ρz. *)
Lemma uncontained_bound rho z j r x :
  0 < rho -> 0 < z -> z = attack (rho * z) -> 0 <= j -> 0 <= r -> 0 < x ->
  x = j + (1 - j - r) * attack (rho * x) -> Rabs (r + x - z) * z <= 2 * (j + r).
Proof.
  intros Hrho Hz Hroot Hj Hr Hx Heq. pose proof (attack_lt_1 (rho * z)) as Hz1.
  assert (Hpos : 0 < attack (rho * x)) by (apply attack_pos; nra).
  assert (Hgap : rho * x / attack (rho * x) - rho * z / attack (rho * z)
    = rho * (j / attack (rho * x) - j - r)).
  { rewrite <- Hroot. rewrite Heq at 1. field. lra. }
  assert (Hjump : 0 <= j / attack (rho * x)) by now apply Rdiv_le_0_compat.
  rewrite <- Hroot in Hz1. destruct (Rle_lt_dec x z) as [Hle | Hlt].
  - assert (H : 0 < rho * x <= rho * z) by (clear - Hrho Hx Hle; nra). apply exposure_slope in H.
    assert (z - x <= 2 * (j + r - j / attack (rho * x))) by (apply Rmult_le_reg_l with rho; lra).
    rewrite <- (Rmult_1_r (2 * _)).
    apply Rmult_le_compat; [apply Rabs_pos | lra | apply Rabs_le; lra | lra].
  - assert (H : 0 < rho * z <= rho * x) by (clear - Hrho Hz Hlt; nra). apply exposure_slope in H.
    assert (Hfar : x - z <= 2 * (j / attack (rho * x) - j - r))
      by (apply Rmult_le_reg_l with rho; lra).
    assert (Hz2 : z < attack (rho * x)).
    { rewrite Hroot at 1. now apply attack_increasing, Rmult_lt_compat_l. }
    assert (j / attack (rho * x) * z <= j).
    { replace j with (j / attack (rho * x) * attack (rho * x)) at 2 by (field; lra).
      apply Rmult_le_compat_l; lra. }
    rewrite Rabs_pos_eq by lra.
    apply Rle_trans with (2 * (j / attack (rho * x)) * z); [apply Rmult_le_compat_r |]; lra.
Qed.

Lemma uncontained_root_unique rho z z' :
  0 < rho -> 0 < z -> z = attack (rho * z) -> 0 < z' -> z' = attack (rho * z') -> z = z'.
Proof.
  intros Hrho Hz Hroot Hz' Hroot'.
  assert (H : Rabs (0 + z' - z) * z <= 2 * (0 + 0)) by (apply (uncontained_bound rho); lra).
  assert (Habs : Rabs (0 + z' - z) <= 0) by (apply Rmult_le_reg_r with z; lra).
  apply Rabs_le_between in Habs. lra.
Qed.
