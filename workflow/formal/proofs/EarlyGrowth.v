(** How an epidemic differs from the model with S = N while its cases are few.

    With S = N, the infected would be exactly n + (R₀ - 1)R. The real ones fall short of that by a
    term of order R²/N. From one exposed case, R solves a linear equation of second order that is
    forced by this shortfall, so it stays within a multiple of exp(2λt)/N of the linear solution. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models Plateau Calculus Eigenvalues Outbreak Positivity FurtherCases.
Open Scope R_scope.

(** * The shortfall of the infected *)

Definition shortfall (R0 n : R) (x : epidemic) (t : R) : R :=
  n + (R0 - 1) * removed x t - infected x t.

Section Shortfall.
  Context {a c N e i : R} {x : epidemic} (O : outbreak a c N x) (start : starts_from N e i 0 x).

  Let n := e + i.

  Lemma shortfall_exact t : 0 <= t ->
    let u := a / c * removed x t / N in
    0 <= u /\ 0 < n < N /\ shortfall (a / c) n x t = n * u + (N - n) * (u - attack u).
  Proof.
    intros Ht u. pose proof (population_pos O) as HN. pose proof (removal_pos O) as Hc.
    pose proof (state_valid O 0) as H0. unfold valid_state in H0.
    destruct start as (HS & HE & HI & HR). split; [| split; [unfold n; lra |]].
    - apply Rdiv_le_0_compat, HN. apply Rmult_le_pos; [| now apply (removed_nonneg O)].
      apply Rdiv_le_0_compat; apply O.
    - pose proof (conservation O t Ht) as Hsum. rewrite (first_integral_exp O t Ht), HS, HR in Hsum.
      replace (- (a / c) * (removed x t - 0) / N) with (- u) in Hsum by (unfold u; field; lra).
      assert (N * u = a / c * removed x t) by (unfold u; field; lra).
      unfold shortfall, infected, attack, n. lra.
  Qed.

  Lemma shortfall_between t : 0 <= t ->
    0 <= shortfall (a / c) n x t <= a / c * (n + a / c * removed x t / 2) * (removed x t / N).
  Proof.
    intros Ht. destruct (shortfall_exact t Ht) as (Hu & Hn & ->).
    set (u := a / c * removed x t / N) in *. pose proof (attack_between u Hu) as Hattack.
    replace (_ * (removed x t / N)) with (n * u + N * (u ^ 2 / 2))
      by (pose proof (removal_pos O); unfold u; field; lra).
    assert (0 <= n * u) by (apply Rmult_le_pos; lra).
    assert (0 <= (N - n) * (u - attack u)) by (apply Rmult_le_pos; lra).
    assert ((N - n) * (u - attack u) <= N * (u ^ 2 / 2)) by (apply Rmult_le_compat; lra). lra.
  Qed.

  Lemma shortfall_at_least t : 0 <= t ->
    let u := a / c * removed x t / N in
    n * u + (N - n) * (u ^ 2 / (2 + u)) <= shortfall (a / c) n x t.
  Proof.
    intros Ht u. destruct (shortfall_exact t Ht) as (Hu & Hn & ->). fold u in Hu |- *.
    apply Rplus_le_compat_l, Rmult_le_compat_l, Rle_div_l; try lra.
    destruct Hu as [Hu%attack_lt_rational | <-]; [| rewrite attack_0]; lra.
  Qed.
End Shortfall.

Lemma SEIR_shortfall {a b c N e i x} : SEIR a b c N e i x -> forall t, 0 <= t ->
  0 <= shortfall (a / c) (e + i) x t
    <= a / c * (e + i + a / c * removed x t / 2) * (removed x t / N).
Proof. intros Hx. apply (shortfall_between (SEIR_outbreak Hx)), Hx. Qed.

(** * A comparison for equations of second order *)

(** If (d/dt - p)(d/dt - m)f ≥ 0, then first f' - mf and then f keep their signs. *)
Lemma second_order_nonnegative (f df ddf : R -> R) (p m T : R) :
  (forall t, 0 <= t <= T -> is_derive f t (df t) /\ is_derive df t (ddf t)) ->
  (forall t, 0 <= t <= T -> 0 <= ddf t - (p + m) * df t + p * m * f t) ->
  0 <= f 0 -> m * f 0 <= df 0 -> 0 <= T -> 0 <= f T /\ m * f T <= df T.
Proof.
  intros D Hforce Hf Hdf HT.
  assert (Hfirst : forall s, 0 <= s <= T -> 0 <= df s - m * f s).
  { intros s Hs.
    apply (stays_nonnegative (fun t => df t - m * f t) (fun t => ddf t - m * df t) p 0); try lra.
    - intros t Ht. destruct (D t); [lra | differentiate].
    - intros t Ht. specialize (Hforce t). lra. }
  split; [| specialize (Hfirst T); lra].
  apply (stays_nonnegative f df m 0); [apply D | easy | | easy].
  intros t Ht. specialize (Hfirst t). lra.
Qed.

(** * The model with S = N *)

Section Unlimited.
  Context {a b c : R} (Hb : 0 < b) (Hc : 0 < c < a).

  Let p := growth_rate a b c.
  Let m := decay_rate a b c.

  Lemma rates_of_growth : m < 0 < p /\ b = - p - m - c /\ p * m = b * (c - a).
  Proof.
    assert (Ha : 0 < a) by lra.
    pose proof (growth_rate_pos a b c Ha Hb). pose proof (rates_surround a b c Ha Hb).
    pose proof (rates_sum a b c). pose proof (rates_product a b c Ha Hb). unfold p, m. lra.
  Qed.

  Let rates := rates_of_growth.

  Lemma unlimited_exists : exists y, unlimited_SEIR a b c y.
  Proof.
    destruct rates as (Hsigns & Hsum & Hproduct).
    assert (Ha : a = c - p * m / b) by (rewrite Hproduct; field; lra).
    exists {|
      susceptible := fun _ => 0;
      exposed := fun t => ((p + c) * exp (p * t) - (m + c) * exp (m * t)) / (p - m);
      infectious := fun t => b * (exp (p * t) - exp (m * t)) / (p - m);
      removed := fun t => b * c * ((exp (p * t) - 1) / p - (exp (m * t) - 1) / m) / (p - m) |}.
    unfold unlimited_SEIR. cbn [exposed infectious removed]. rewrite !Rmult_0_r, exp_0.
    do 3 (split; [field; lra |]). intros t _. clearbody p m.
    rewrite Ha, Hsum. split; [| split]; differentiate.
  Qed.

  Context {y : epidemic} (Hy : unlimited_SEIR a b c y).

  Lemma unlimited_infected t : 0 <= t -> infected y t = 1 + (a / c - 1) * removed y t.
  Proof.
    intros Ht. pose proof Hy as (HE & HI & HR & D).
    enough (H : infected y t - (a / c - 1) * removed y t = infected y 0 - (a / c - 1) * removed y 0)
      by (unfold infected in *; rewrite HE, HI, HR in H; lra).
    apply (constant_on (fun s => infected y s - (a / c - 1) * removed y s)); [| easy].
    intros s [Hs _]. destruct (D s Hs) as (DE & DI & DR). unfold infected. differentiate.
  Qed.

  (** For either eigenvalue l, the combination b(E + I) + lI grows exactly at the rate l. *)
  Let mode l t :
    l = p \/ l = m -> 0 <= t -> b * infected y t + l * infectious y t = b * exp (l * t).
  Proof.
    intros Hl Ht. pose proof Hy as (HE & HI & _ & D).
    assert (Ha : a = (l + c) * (l + b) / b).
    { apply Rmult_eq_reg_l with b; [| lra]. destruct rates as (_ & Hsum & Hproduct).
      replace (b * a) with (b * c - p * m) by lra. rewrite Hsum. destruct Hl; subst l; field; lra. }
    set (f := fun s => (b * infected y s + l * infectious y s) * exp (l * (t - s))).
    assert (Hconst : f t = f 0).
    { apply constant_on; [| easy]. intros s [Hs _]. destruct (D s Hs) as (DE & DI & _).
      rewrite Ha in DE. unfold f, infected. differentiate. }
    unfold f, infected in *.
    rewrite HE, HI, Rminus_eq_0, Rminus_0_r, Rmult_0_r, exp_0 in Hconst. lra.
  Qed.

  Lemma unlimited_infectious t :
    0 <= t -> infectious y t = b * (exp (p * t) - exp (m * t)) / (p - m).
  Proof.
    intros Ht. rewrite Rmult_minus_distr_l, <- (mode p t), <- (mode m t) by auto. field. lra.
  Qed.

  Lemma unlimited_infected_exp t :
    0 <= t -> infected y t = (p * exp (m * t) - m * exp (p * t)) / (p - m).
  Proof.
    intros Ht. apply Rmult_eq_reg_l with b; [| lra].
    transitivity ((p * (b * exp (m * t)) - m * (b * exp (p * t))) / (p - m)); [| field; lra].
    rewrite <- (mode p t), <- (mode m t) by auto. field. lra.
  Qed.

  Lemma R0_above_1 : 1 < a / c.
  Proof. apply Rlt_div_r; lra. Qed.

  Lemma unlimited_removed t : 0 <= t ->
    removed y t = ((p * exp (m * t) - m * exp (p * t)) / (p - m) - 1) / (a / c - 1).
  Proof.
    intros Ht. rewrite <- (unlimited_infected_exp t Ht), (unlimited_infected t Ht). field. lra.
  Qed.

  Let modes_apart t : 0 < t -> exp (m * t) < exp (p * t).
  Proof. intros Ht. apply exp_increasing, Rmult_lt_compat_r; lra. Qed.

  Lemma unlimited_infectious_pos t : 0 < t -> 0 < infectious y t.
  Proof.
    intros Ht. rewrite unlimited_infectious by lra. pose proof (modes_apart t Ht).
    apply Rdiv_lt_0_compat; [apply Rmult_lt_0_compat |]; lra.
  Qed.

  Lemma unlimited_removed_increasing s t : 0 <= s < t -> removed y s < removed y t.
  Proof.
    intros H. eapply increasing_on; [intros; apply Hy; lra | easy |].
    intros u Hu. apply Rmult_lt_0_compat; [easy | apply unlimited_infectious_pos; lra].
  Qed.

  Lemma unlimited_removed_pos t : 0 < t -> 0 < removed y t.
  Proof.
    intros Ht. pose proof (unlimited_removed_increasing 0 t). pose proof Hy as (_ & _ & HR & _).
    lra.
  Qed.

  Lemma unlimited_infected_between t :
    0 < t -> - m / (p - m) * exp (p * t) < infected y t < exp (p * t).
  Proof.
    intros Ht. rewrite unlimited_infected_exp by lra. split.
    - assert (0 < p * exp (m * t) / (p - m)); [| lra].
      apply Rdiv_lt_0_compat; [apply Rmult_lt_0_compat; [| apply exp_pos] |]; lra.
    - apply Rlt_div_l; [lra |].
      assert (p * exp (m * t) < p * exp (p * t)) by (apply Rmult_lt_compat_l; [lra | auto]). lra.
  Qed.

  (** * The real epidemic lags behind *)

  Context {N : R} {x : epidemic} (Hx : SEIR a b c N 1 0 x).

  Let O := SEIR_outbreak Hx.
  Let deficit := shortfall (a / c) 1 x.

  Lemma one_case_shortfall t : 0 <= t ->
    0 <= deficit t <= a / c * (1 + a / c * removed x t / 2) * (removed x t / N).
  Proof. intros Ht. generalize (SEIR_shortfall Hx t Ht). now rewrite Rplus_0_r. Qed.

  (** The lag R_y - R_x is forced by bc times the shortfall. Likewise exp(2pt) is forced by
      p(2p - m) exp(2pt), R_y by bc, and exp(pt) by nothing. A combination of the four whose
      forcing is not negative bounds the lag from below if s = 1, and from above if s = -1. *)
  Lemma lag_compared s K d C T : 0 <= T -> 0 <= K + C -> 0 <= (2 * p - m) * K + (p - m) * C ->
    (forall t, 0 <= t <= T ->
       0 <= b * c * (s * deficit t + d) + K * (p * (2 * p - m)) * exp (2 * p * t)) ->
    let f := s * (removed y T - removed x T) + d * removed y T
      + K * exp (2 * p * T) + C * exp (p * T) in
    0 <= f /\
    m * f <= s * c * (infectious y T - infectious x T) + d * c * infectious y T
      + 2 * p * K * exp (2 * p * T) + p * C * exp (p * T).
  Proof.
    intros HT Hstart Hslope Hforce. pose proof Hy as (_ & HIy & HRy & Dy).
    pose proof Hx as (_ & _ & _ & _ & _ & _ & Dx & _ & _ & HIx & HRx).
    destruct rates as (Hsigns & Hsum & Hproduct).
    apply (second_order_nonnegative
      (fun t => s * (removed y t - removed x t) + d * removed y t
        + K * exp (2 * p * t) + C * exp (p * t))
      (fun t => s * c * (infectious y t - infectious x t) + d * c * infectious y t
        + 2 * p * K * exp (2 * p * t) + p * C * exp (p * t))
      (fun t => (s + d) * c * (b * exposed y t - c * infectious y t)
        - s * c * (b * exposed x t - c * infectious x t)
        + 4 * p ^ 2 * K * exp (2 * p * t) + p ^ 2 * C * exp (p * t)) p m T); [| | | | easy].
    - intros t [Ht _]. destruct (Dy t Ht) as (_ & DIy & DRy), (Dx t Ht) as (_ & _ & DIx & DRx).
      split; differentiate.
    - intros t Ht. eapply Rle_trans; [exact (Hforce t Ht) | right].
      replace (exposed y t) with (1 + (a / c - 1) * removed y t - infectious y t)
        by (rewrite <- unlimited_infected by easy; unfold infected; ring).
      unfold deficit, shortfall, infected.
      replace a with (c - p * m / b) by (rewrite Hproduct; field; lra).
      rewrite Hsum. field. lra.
    - rewrite HRy, HRx, !Rmult_0_r, exp_0. lra.
    - rewrite HRy, HRx, HIy, HIx, !Rmult_0_r, exp_0. lra.
  Qed.

  Lemma lag_nonneg T : 0 <= T ->
    0 <= removed y T - removed x T /\
    m * (removed y T - removed x T) <= c * (infectious y T - infectious x T).
  Proof.
    intros HT. destruct (lag_compared 1 0 0 0 T); try lra. intros t [Ht _].
    pose proof (one_case_shortfall t Ht).
    assert (0 <= b * c * deficit t) by (repeat apply Rmult_le_pos; lra). lra.
  Qed.

  (** As 1 + (R₀ - 1)R ≤ exp(pt), the shortfall is at most a multiple of exp(2pt)/N. *)
  Lemma shortfall_exp t : 0 <= t -> deficit t <= (a / (a - c)) ^ 2 / (2 * N) * exp (2 * p * t).
  Proof.
    intros Ht. eapply Rle_trans; [now apply one_case_shortfall |].
    pose proof (population_pos O) as HN. pose proof R0_above_1 as HR0.
    set (kappa := a / (a - c)). set (w := (a / c - 1) * removed x t).
    assert (Hkappa : 1 < kappa) by (apply Rlt_div_r; lra).
    assert (Hw : 0 <= w) by (apply Rmult_le_pos; [lra | now apply (removed_nonneg O)]).
    assert (Hexp : 1 + w <= exp (p * t)).
    { apply Rle_trans with (infected y t).
      - rewrite (unlimited_infected t Ht). destruct (lag_nonneg t Ht) as [Hlag _].
        apply Rplus_le_compat_l, Rmult_le_compat_l; lra.
      - destruct Ht as [Ht | <-]; [left; now apply unlimited_infected_between |].
        pose proof Hy as (HE & HI & _). unfold infected. rewrite Rmult_0_r, exp_0. lra. }
    replace (2 * p * t) with (p * t + p * t) by ring. rewrite exp_plus.
    replace (_ * (removed x t / N)) with ((2 * kappa * w + (kappa * w) ^ 2) / (2 * N))
      by (unfold kappa, w; field; lra).
    replace (_ * (_ * exp _)) with ((kappa * exp (p * t)) ^ 2 / (2 * N)) by (field; lra).
    apply Rmult_le_compat_r; [left; apply Rinv_0_lt_compat; lra |].
    apply Rle_trans with ((1 + kappa * w) ^ 2); [lra |].
    apply pow_incr. clear - Hkappa Hw Hexp. nra.
  Qed.

  Definition lag_bound (t : R) : R :=
    b * c * (a / (a - c)) ^ 2 / (2 * p * (2 * p - m)) * exp (2 * p * t).

  Lemma lag_between T : 0 <= T ->
    0 <= removed y T - removed x T <= lag_bound T / N /\
    Rabs (infectious y T - infectious x T) <= (2 * p - m) / c * (lag_bound T / N).
  Proof.
    intros HT. pose proof (population_pos O) as HN. destruct rates as (Hsigns & _).
    set (K := b * c * (a / (a - c)) ^ 2 / (2 * p * (2 * p - m)) / N).
    assert (HK : 0 <= K).
    { repeat apply Rdiv_le_0_compat; [| apply Rmult_lt_0_compat; lra | easy].
      apply Rmult_le_pos; [apply Rmult_le_pos; lra | apply pow2_ge_0]. }
    destruct (lag_nonneg T HT) as [Hlow Hslope_low].
    assert (Hsteep : 0 <= (2 * p - m) * K) by (apply Rmult_le_pos; lra).
    destruct (lag_compared (-1) K 0 0 T) as [Hhigh Hslope_high]; try lra.
    { intros t [Ht _]. pose proof (shortfall_exp t Ht) as H.
      apply (Rmult_le_compat_l (b * c)) in H; [| apply Rmult_le_pos; lra].
      replace (K * (p * (2 * p - m))) with (b * c * ((a / (a - c)) ^ 2 / (2 * N)))
        by (unfold K; field; lra).
      lra. }
    replace (lag_bound T / N) with (K * exp (2 * p * T)) by (unfold lag_bound, K; field; lra).
    split; [lra |]. apply Rmult_le_reg_l with c; [easy |].
    rewrite <- (Rabs_pos_eq c) at 1 by lra. rewrite <- Rabs_mult.
    replace (c * (_ / c * _)) with ((2 * p - m) * (K * exp (2 * p * T))) by (field; lra).
    assert (0 <= - m * (removed y T - removed x T) <= - m * (K * exp (2 * p * T)))
      by (split; [apply Rmult_le_pos | apply Rmult_le_compat_l]; lra).
    assert (0 <= p * (K * exp (2 * p * T))) by (apply Rmult_le_pos; lra).
    apply Rabs_le. lra.
  Qed.
End Unlimited.
