(** The SEIR equations when everyone is susceptible: their eigenvalues and their solution, which
    bounds the epidemic from above and is its limit in a large population. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models SeirGrowth Calculus Outbreak Positivity Existence Eigenvalues.
Open Scope R_scope.

(** The solution from (e, i) is a rising mode, whose components these are, plus a falling one. *)
Definition rising_exposed (a b c e i : R) : R :=
  ((growth_rate a b c + c) * e + a * i) / (growth_rate a b c - decay_rate a b c).
Definition rising_infectious (a b c e i : R) : R :=
  (b * e + (growth_rate a b c + b) * i) / (growth_rate a b c - decay_rate a b c).

Definition two_modes (a b c rising start t : R) : R :=
  rising * exp (growth_rate a b c * t) + (start - rising) * exp (decay_rate a b c * t).

Definition linear_exposed (a b c e i : R) : R -> R := two_modes a b c (rising_exposed a b c e i) e.
Definition linear_infectious (a b c e i : R) : R -> R :=
  two_modes a b c (rising_infectious a b c e i) i.

Lemma two_modes_start a b c rising start : two_modes a b c rising start 0 = start.
Proof. unfold two_modes. rewrite !Rmult_0_r, exp_0. ring. Qed.

Lemma two_modes_series a b c rising start t :
  is_series (fun n => t ^ n / INR (fact n) *
                      (rising * growth_rate a b c ^ n + (start - rising) * decay_rate a b c ^ n))
    (two_modes a b c rising start t).
Proof.
  assert (mode : forall k l,
            is_series (fun n => k * (/ INR (fact n) * (l * t) ^ n)) (k * exp (l * t))).
  { intros k l. apply (is_series_scal_l k (fun n => / INR (fact n) * (l * t) ^ n)).
    exact (proj1 (is_pseries_R _ _ _) (is_exp_Reals (l * t))). }
  generalize (is_series_plus _ _ _ _
                (mode rising (growth_rate a b c)) (mode (start - rising) (decay_rate a b c))).
  apply is_series_ext. intros n. rewrite !Rpow_mult_distr.
  change plus with Rplus. as_reals. unfold Rdiv. ring.
Qed.

Lemma falling_exponential k : k < 0 -> is_lim (fun t => exp (k * t)) p_infty 0.
Proof.
  intros Hk. apply is_lim_eps. intros eps Heps. exists (ln eps / k). intros t Ht.
  rewrite Rminus_0_r, Rabs_pos_eq, <- (exp_ln eps) by (easy || apply Rlt_le, exp_pos).
  apply exp_increasing. replace (ln eps) with (k * (ln eps / k)) by (field; lra). nra.
Qed.

Section Linear.
  Context {a b : R} (c : R) (contact : 0 < a) (onset : 0 < b).
  Let rise := growth_rate a b c.
  Let fall := decay_rate a b c.
  Let apart : fall < rise := decay_lt_growth a b c contact onset.

  (** With λ₋ and a written in terms of λ₊, each identity below is one of rational functions. *)
  Let rates : fall = - (b + c) - rise /\ a = (rise + c) * (1 + rise / b) /\ 0 < 2 * rise + b + c.
  Proof.
    pose proof (rates_sum a b c) as Hsum. fold rise fall in Hsum.
    repeat split; [lra | now apply contact_of_growth_rate | lra].
  Qed.

  Ltac by_rates :=
    unfold linear_exposed, linear_infectious, two_modes, rising_exposed, rising_infectious;
    rewrite <- ?rates_gap; fold rise fall; generalize rise fall rates;
    intros l m (-> & -> & Hgap); field; lra.

  Lemma eigenvalues l : is_eigenvalue a b c l <-> l = rise \/ l = fall.
  Proof.
    pose proof (characteristic_factors a b c contact onset l) as Hfactors.
    fold rise fall in Hfactors. split.
    - intros ([E I] & Hnonzero & [= HE HI]).
      assert (HEI : b * E = (l + c) * I) by lra.
      assert (Hroot : (l - rise) * (l - fall) * I = 0).
      { rewrite <- Hfactors. transitivity ((l + b) * ((l + c) * I) - b * (a * I)); [ring |].
        rewrite <- HEI. replace (a * I) with ((l + b) * E) by lra. ring. }
      apply Rmult_integral in Hroot as [Hroot%Rmult_integral | ->]; [lra |].
      contradict Hnonzero. f_equal. nra.
    - intros Hl. exists (l + c, b). split; [intros [= _ Hb]; lra |].
      unfold linearised. cbn [fst snd]. f_equal; [| ring]. destruct Hl; nra.
  Qed.

  Lemma largest_eigenvalue :
    is_eigenvalue a b c rise /\ forall l, is_eigenvalue a b c l -> l <= rise.
  Proof. split; [apply eigenvalues; now left | intros l Hl%eigenvalues; lra]. Qed.

  Lemma two_modes_ratio rising start t :
    two_modes a b c rising start t / exp (rise * t)
    = rising + (start - rising) * exp ((fall - rise) * t).
  Proof.
    unfold two_modes. fold rise fall.
    replace (fall * t) with ((fall - rise) * t + rise * t) by ring. rewrite exp_plus.
    field. apply Rgt_not_eq, exp_pos.
  Qed.

  Lemma two_modes_limit rising start :
    is_lim (fun t => two_modes a b c rising start t / exp (rise * t)) p_infty rising.
  Proof.
    eapply is_lim_ext; [intros t; symmetry; apply two_modes_ratio |].
    replace (Finite rising) with (Finite (rising + (start - rising) * 0)) by (f_equal; ring).
    apply is_lim_plus'; [apply is_lim_const |].
    apply (is_lim_scal_l _ _ _ 0), falling_exponential. lra.
  Qed.

  Variables e i : R.
  Let E := linear_exposed a b c e i.
  Let I := linear_infectious a b c e i.

  Lemma linear_derive t : is_derive E t (- b * E t + a * I t) /\ is_derive I t (b * E t - c * I t).
  Proof.
    unfold E, I. split; unfold linear_exposed at 1, linear_infectious at 1, two_modes;
      (auto_derive; [easy |]); as_reals; by_rates.
  Qed.

  Lemma linear_closed_form t :
    let C := mean_mode a b c t in
    let D := spread_mode a b c t in
    E t = (C + (c - b) * D) * e + 2 * a * D * i /\ I t = 2 * b * D * e + (C + (b - c) * D) * i.
  Proof. unfold E, I, mean_mode, spread_mode. split; by_rates. Qed.

  Lemma matrix_powers n :
    let mode rising start := rising * rise ^ n + (start - rising) * fall ^ n in
    Nat.iter n (linearised a b c) (e, i)
    = (mode (rising_exposed a b c e i) e, mode (rising_infectious a b c e i) i).
  Proof.
    induction n as [| n IH]; cbv beta zeta; [cbn; f_equal; ring |].
    change (Nat.iter (S n) ?f ?v) with (f (Nat.iter n f v)). rewrite IH.
    unfold linearised. cbn [fst snd pow]. f_equal; by_rates.
  Qed.

  Lemma linear_is_exponential t : is_exponential a b c t (e, i) (E t, I t).
  Proof.
    split; (eapply is_series_ext; [| apply two_modes_series]); intros n; now rewrite matrix_powers.
  Qed.

  Lemma rising_pos : 0 <= e -> 0 <= i -> 0 < e + i ->
    0 < rising_exposed a b c e i /\ 0 < rising_infectious a b c e i.
  Proof.
    intros He Hi Hcases. pose proof (rates_surround a b c contact onset).
    split; apply Rdiv_lt_0_compat; destruct He; nra.
  Qed.
End Linear.

Theorem seir_matrix_exponential_proof : seir_matrix_exponential.
Proof.
  intros a b c Ha Hb _. split; [now apply eigenvalues |]. intros t e i. cbv zeta.
  destruct (linear_closed_form c Ha Hb e i t) as [<- <-]. now apply linear_is_exponential.
Qed.

(** * The epidemic and the linear system

    The amounts X and Y by which E and I fall short of the linear system obey that system too, with
    the infections that the fall of S prevents as a source. *)

Section Shortfall.
  Context {a b c N e i : R} {x : epidemic} (HX : SEIR a b c N e i x).
  Let O : outbreak a c N x := SEIR_solution_outbreak (SEIR_is_solution HX).
  Let N_pos : 0 < N := population_pos O.
  Let X t := linear_exposed a b c e i t - exposed x t.
  Let Y t := linear_infectious a b c e i t - infectious x t.
  Let source t := a * infectious x t * (N - susceptible x t) / N.

  Let contact : 0 < a.
  Proof. apply HX. Qed.

  Let onset : 0 < b.
  Proof. apply HX. Qed.

  Let starts : X 0 = 0 /\ Y 0 = 0 /\ N - susceptible x 0 = e + i.
  Proof.
    unfold X, Y, linear_exposed, linear_infectious. rewrite !two_modes_start.
    assert (Hstart : starts_from N e i 0 x) by apply HX. unfold starts_from in Hstart. lra.
  Qed.

  Lemma shortfall_derive t : 0 <= t ->
    is_derive X t (- b * X t + a * Y t + source t) /\ is_derive Y t (b * X t - c * Y t).
  Proof.
    intros Ht. destruct (linear_derive c contact onset e i t).
    assert (D : SEIR_equations a b c N x) by apply HX. destruct (D t Ht) as (_ & DE & DI & _).
    unfold X, Y, source. split; differentiate.
  Qed.

  Lemma source_nonneg t : 0 <= t -> 0 <= source t.
  Proof.
    intros Ht. pose proof (infectious_nonneg O t Ht). pose proof (susceptible_lt_population O t Ht).
    apply Rdiv_le_0_compat; [apply Rmult_le_pos; nra | easy].
  Qed.

  (** The combination bX + (λ₊ + b)Y obeys a scalar equation. It feeds Y, which feeds X. *)
  Lemma shortfall_nonneg t : 0 <= t -> 0 <= X t /\ 0 <= Y t.
  Proof.
    set (l := growth_rate a b c). destruct starts as (HX0 & HY0 & _).
    assert (Hcontact : a = (l + c) * (1 + l / b)) by now apply contact_of_growth_rate.
    set (Z := fun s => b * X s + (l + b) * Y s).
    assert (HZ : forall s, 0 <= s -> 0 <= Z s).
    { intros s Hs. apply (stays_nonnegative Z (fun r => l * Z r + b * source r) l 0); try easy.
      - intros r [Hr _]. destruct (shortfall_derive r Hr). unfold Z. differentiate.
        rewrite Hcontact. field. lra.
      - intros r Hr. pose proof (source_nonneg r). nra.
      - unfold Z. rewrite HX0, HY0. lra. }
    assert (HY : forall s, 0 <= s -> 0 <= Y s).
    { intros s Hs. apply (stays_nonnegative Y (fun r => b * X r - c * Y r) (- (l + b + c)) 0);
        try lra.
      - intros r Hr. now apply shortfall_derive.
      - intros r Hr. specialize (HZ r). unfold Z in HZ. lra. }
    intros Ht. split; [| auto].
    apply (stays_nonnegative X (fun r => - b * X r + a * Y r + source r) (- b) 0); try lra.
    - intros r Hr. now apply shortfall_derive.
    - intros r Hr. pose proof (source_nonneg r). specialize (HY r). nra.
  Qed.

  Lemma below_linear t : 0 <= t ->
    exposed x t <= linear_exposed a b c e i t /\ infectious x t <= linear_infectious a b c e i t.
  Proof. intros Ht%shortfall_nonneg. unfold X, Y in Ht. lra. Qed.

  Let infectious_below_cases t : 0 <= t -> 0 <= infectious x t <= N - susceptible x t.
  Proof. intros Ht%(state_valid O). unfold valid_state in Ht. lra. Qed.

  Lemma cases_at_most t : 0 <= t -> N - susceptible x t <= (e + i) * exp (a * t).
  Proof.
    intros Ht. destruct starts as (_ & _ & <-). rewrite <- (Rminus_0_r t) at 2.
    apply (grows_at_most (fun s => N - susceptible x s)
             (fun s => a * susceptible x s * infectious x s / N)); [| easy |].
    - intros s [Hs _]. pose proof (susceptible_derive O s Hs). differentiate.
    - intros s [Hs%Rlt_le _]. pose proof (infectious_below_cases s Hs).
      pose proof (susceptible_pos O s Hs). apply Rle_div_l; [easy |].
      assert (susceptible x s * infectious x s <= N * (N - susceptible x s))
        by (apply Rmult_le_compat; lra).
      nra.
  Qed.

  (** Up to time t the source is at most am, so X + Y + m grows at most at the rate a. *)
  Lemma near_linear t : 0 <= t ->
    linear_exposed a b c e i t - exposed x t + (linear_infectious a b c e i t - infectious x t)
    <= ((e + i) * exp (a * t)) ^ 2 * exp (a * t) / N.
  Proof.
    intros Ht. fold (X t) (Y t). set (most := (e + i) * exp (a * t)). set (m := most ^ 2 / N).
    assert (Hm : 0 <= m) by (apply Rdiv_le_0_compat; [apply pow2_ge_0 | easy]).
    enough (Hgrowth : X t + Y t + m <= (X 0 + Y 0 + m) * exp (a * (t - 0))).
    { destruct starts as (HX0 & HY0 & _). rewrite HX0, HY0, Rminus_0_r in Hgrowth.
      unfold m in *. lra. }
    apply (grows_at_most (fun s => X s + Y s + m) (fun s => (a - c) * Y s + source s)); [| easy |].
    - intros s [Hs _]. destruct (shortfall_derive s Hs). differentiate.
    - intros s [Hs%Rlt_le Hst]. destruct (shortfall_nonneg s Hs). pose proof (removal_pos O).
      enough (source s <= a * m) by nra.
      assert (N - susceptible x s <= most).
      { pose proof (cases_at_most t Ht). pose proof (susceptible_nonincreasing O s t).
        unfold most. lra. }
      pose proof (infectious_below_cases s Hs).
      assert (infectious x s * (N - susceptible x s) <= most * most)
        by (apply Rmult_le_compat; lra).
      apply Rle_div_l; [easy |].
      replace (a * m * N) with (a * (most * most)) by (unfold m; field; lra).
      nra.
  Qed.
End Shortfall.

Theorem seir_linear_bound_proof : seir_linear_bound.
Proof.
  intros a b c N e i x t HX Ht. eexists _, _. split; [| exact (below_linear HX t Ht)].
  apply linear_is_exponential; apply HX.
Qed.

Lemma linear_is_early a b c e i :
  early_epidemic a b c e i (linear_exposed a b c e i) (linear_infectious a b c e i).
Proof.
  intros t eps Ht Heps. set (K := ((e + i) * exp (a * t)) ^ 2 * exp (a * t)).
  exists (K / eps). intros N x HN HX. apply Rlt_div_l in HN; [| easy].
  assert (K / N < eps) by (apply Rlt_div_l; [unfold SEIR in HX |]; lra).
  pose proof (below_linear HX t Ht). pose proof (near_linear HX t Ht) as Hnear. fold K in Hnear.
  rewrite !Rabs_lt_between. lra.
Qed.

Lemma linear_grows a b c e i : 0 < a -> 0 < b -> 0 <= e -> 0 <= i -> 0 < e + i ->
  grows_like (linear_exposed a b c e i) (growth_rate a b c) /\
  grows_like (linear_infectious a b c e i) (growth_rate a b c).
Proof.
  intros Ha Hb He Hi Hcases. destruct (rising_pos c Ha Hb e i He Hi Hcases).
  split; (eexists; split; [| now apply two_modes_limit]); easy.
Qed.

Theorem seir_early_growth_proof : seir_early_growth.
Proof.
  intros a b c e i Ha Hb _ He Hi Hcases. cbv zeta.
  destruct (largest_eigenvalue c Ha Hb). do 2 (split; [easy |]).
  exists (linear_exposed a b c e i), (linear_infectious a b c e i).
  split; [apply linear_is_early |]. split; [now apply linear_derive | now apply linear_grows].
Qed.

Theorem growth_eigenvalue_proof : growth_eigenvalue.
Proof.
  intros a b c e i Ha Hb _ He Hi Hcases. fold (growth_rate a b c). split.
  - eexists _, _. split; [apply linear_is_early | now apply linear_grows].
  - destruct (largest_eigenvalue c Ha Hb). do 2 (split; [easy |]). now apply growth_rate_root.
Qed.

(** * The rate of growth determines the contact rate *)

Lemma early_infectious_unique a b c e i E I t :
  0 < a -> 0 < b -> 0 < c -> 0 <= e -> 0 <= i -> 0 < e + i ->
  early_epidemic a b c e i E I -> 0 <= t -> I t = linear_infectious a b c e i t.
Proof.
  intros Ha Hb Hc He Hi Hcases Hearly Ht. apply cond_eq. intros eps Heps.
  destruct (Hearly t (eps / 2) Ht) as [N1 H1]; [lra |].
  destruct (linear_is_early a b c e i t (eps / 2) Ht) as [N2 H2]; [lra |].
  set (N := Rabs N1 + Rabs N2 + e + i + 1).
  assert (HN : N1 < N /\ N2 < N /\ e + i < N) by (unfold N; split_Rabs; lra).
  assert (HX : SEIR a b c N e i (SEIR_from a b c N e i 0)) by now apply SEIR_exists.
  destruct (H1 N _ ltac:(easy) HX) as [_ Hclose1]. destruct (H2 N _ ltac:(easy) HX) as [_ Hclose2].
  rewrite Rabs_lt_between in *. lra.
Qed.

Lemma grows_like_at_most f g l m :
  (forall t, 0 <= t -> f t = g t) -> grows_like f l -> grows_like g m -> m <= l.
Proof.
  intros Hsame (k & _ & Hk) (k' & Hpos & Hk'). apply Rnot_lt_le. intros Hlt.
  enough (k' = k * 0) by lra. apply (limit_unique _ _ _ Hk').
  apply (limit_ext (fun t => f t / exp (l * t) * exp ((l - m) * t)) _ 0).
  - intros t Ht. rewrite Hsame by easy. replace (l * t) with ((l - m) * t + m * t) by ring.
    rewrite exp_plus. field. split; apply Rgt_not_eq, exp_pos.
  - apply (is_lim_mult _ _ _ k 0); [easy | apply falling_exponential; lra | easy].
Qed.

Theorem contact_rate_from_growth_proof : contact_rate_from_growth.
Proof.
  intros a b c e i l Ha Hb Hc He Hi Hcases (E & I & Hearly & _ & HI).
  destruct (linear_grows a b c e i Ha Hb He Hi Hcases) as [_ Hlinear].
  assert (Hsame : forall t, 0 <= t -> I t = linear_infectious a b c e i t)
    by (intros; now apply early_infectious_unique with E).
  assert (Hrate : l = growth_rate a b c).
  { apply Rle_antisym; [| exact (grows_like_at_most _ _ _ _ Hsame HI Hlinear)].
    refine (grows_like_at_most _ _ _ _ _ Hlinear HI). intros t Ht. now rewrite Hsame. }
  assert (Hcontact : a = (l + c) * (1 + l / b))
    by (rewrite Hrate; now apply contact_of_growth_rate).
  split; [rewrite Hcontact; field; lra | easy].
Qed.
