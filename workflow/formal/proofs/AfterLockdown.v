(** The final size after a lockdown, in a population of any size.

    Everything follows from the final-size equation of the epidemic that takes over on day T, and
    from the bounds on its root in FurtherCases.v. *)

From Coq Require Import Reals Lra.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models France Lockdown.
From Epipeak Require Import Calculus Outbreak Positivity Limits Existence FurtherCases FrenchRates.
Open Scope R_scope.

Lemma any_SEIR_solution {a b c N x} : any_SEIR a b c N x -> SEIR_solution a b c N x.
Proof.
  intros (Ha & Hb & Hc & D & e & i & r & Hstart). unfold starts_from in Hstart.
  refine (conj _ (conj Hb (conj Hc (conj D _)))); unfold valid_state; lra.
Qed.

Lemma any_SEIR_outbreak {a b c N x} : any_SEIR a b c N x -> outbreak a c N x.
Proof. intros H. exact (SEIR_solution_outbreak (any_SEIR_solution H)). Qed.

Lemma SEIR_is_any {a b c N e i x} : SEIR a b c N e i x -> any_SEIR a b c N x.
Proof.
  intros (Ha & Hb & Hc & He & Hi & Hn & D & Hstart). do 4 (split; [easy |]).
  exists e, i, 0. do 4 (split; [lra |]). exact Hstart.
Qed.

(** The final-size equation of any outbreak y that takes over from x. *)
Lemma further_cases_equation {a c N x T y Z} :
  outbreak a c N y -> takes_over x T y -> final_size y Z ->
  let X := Z - removed x T in
  0 < X /\ X = infected x T + susceptible x T * attack (a / c * X / N).
Proof.
  intros O (HS & HE & HI & HR) HZ X. unfold X, infected, attack. rewrite <- HS, <- HE, <- HI, <- HR.
  pose proof (removed_lt_final_size O HZ 0). pose proof (conservation O 0).
  pose proof (final_size_root O HZ) as Hroot.
  replace (- (a / c * (Z - removed y 0) / N)) with (- (a / c) * (Z - removed y 0) / N) by lra. lra.
Qed.

Lemma no_further_infections {c N x T y Z} :
  outbreak 0 c N y -> takes_over x T y -> final_size y Z -> Z = removed x T + infected x T.
Proof.
  intros O Hy HZ. destruct (further_cases_equation O Hy HZ) as [_ H].
  replace (0 / c * _ / N) with 0 in H by lra. rewrite attack_0 in H. lra.
Qed.

Section Lockdown.
  Context {a b c N : R} {x : epidemic} {T : R} (Hx : any_SEIR a b c N x) (HT : 0 <= T).

  Let O := any_SEIR_outbreak Hx.

  Lemma state_on_day :
    0 < a /\ 0 < c /\ 0 < susceptible x T /\ 0 < infected x T /\ 0 <= removed x T /\
    susceptible x T = N - infected x T - removed x T.
  Proof.
    pose proof (state_valid O T HT) as H. pose proof Hx as (Ha & _ & Hc & _).
    unfold valid_state, infected in *. lra.
  Qed.

  Lemma sequel_outbreak {a' y} :
    0 <= a' -> SEIR_equations a' b c N y -> takes_over x T y -> outbreak a' c N y.
  Proof.
    intros Ha D Hy.
    exact (SEIR_solution_outbreak (SEIR_takes_over (any_SEIR_solution Hx) HT Hy Ha D)).
  Qed.

  Lemma size_after_exists a' : 0 <= a' -> exists Z, final_size_after a' b c N x T Z.
  Proof.
    intros Ha. destruct (SEIR_after_takes_over a' T (any_SEIR_solution Hx) Ha HT) as [D Hy].
    destruct (final_size_exists (sequel_outbreak Ha D Hy)) as [Z HZ].
    now exists Z, (SEIR_after a' b c N x T).
  Qed.

  Lemma size_after_unique a' Z Z' : 0 <= a' ->
    final_size_after a' b c N x T Z -> final_size_after a' b c N x T Z' -> Z' = Z.
  Proof.
    intros Ha (y & D & Hy & HZ) (y' & D' & Hy' & HZ').
    pose proof (sequel_outbreak Ha D' Hy') as O'.
    pose proof (removed_lt_final_size O' HZ' 0) as Hlt.
    pose proof (final_size_root O' HZ') as Hroot.
    apply (final_size_only_root (sequel_outbreak Ha D Hy) HZ);
      destruct Hy as (HS & _ & _ & HR), Hy' as (HS' & _ & _ & HR'); [lra | congruence].
  Qed.

  Lemma size_without_contacts Z :
    final_size_after 0 b c N x T Z <-> Z = removed x T + infected x T.
  Proof.
    assert (Hsum : forall Z, final_size_after 0 b c N x T Z -> Z = removed x T + infected x T).
    { intros Z' (y & D & Hy & HZ).
      exact (no_further_infections (sequel_outbreak (Rle_refl 0) D Hy) Hy HZ). }
    split; [apply Hsum | intros ->].
    destruct (size_after_exists 0) as [Z HZ]; [lra | now rewrite <- (Hsum Z HZ)].
  Qed.

  Lemma size_with_contacts {q Z} : 0 < q -> final_size_after (a / q) b c N x T Z ->
    let X := Z - removed x T in
    0 < X /\ X = infected x T + susceptible x T * attack (a / c / q * X / N).
  Proof.
    intros Hq (y & D & Hy & HZ). replace (a / c / q) with (a / q / c) by lra.
    refine (further_cases_equation (sequel_outbreak _ D Hy) Hy HZ).
    apply Rdiv_le_0_compat; [apply O | easy].
  Qed.

  Lemma contained_size {q Z} : a / c < q -> final_size_after (a / q) b c N x T Z ->
    let rho := a / c / q in
    let M := infected x T / (1 - rho) in
    0 < rho < 1 /\ 0 < contained_epsilon rho N x T /\
    M / (1 + contained_epsilon rho N x T) < Z - removed x T < M.
  Proof.
    intros Hq HZ rho M. destruct state_on_day as (Ha & Hc & HS & HJ & HR & Hsum).
    assert (0 < a / c) by now apply Rdiv_lt_0_compat.
    assert (Hrho : 0 < rho < 1) by (split; [apply Rdiv_lt_0_compat | apply Rlt_div_l]; lra).
    destruct (size_with_contacts (q := q) ltac:(lra) HZ) as [HX Heq]. rewrite Hsum in Heq.
    split; [easy | split]; [apply contained_error_pos | apply contained_bounds]; try easy; lra.
  Qed.

  Lemma uncontained_size {q Z z} :
    0 < q -> final_size_after (a / q) b c N x T Z -> 0 < z -> z = attack (a / c / q * z) ->
    Rabs (Z / N - z) * z <= 2 * ((removed x T + infected x T) / N).
  Proof.
    intros Hq HZ Hz Hroot. destruct state_on_day as (Ha & Hc & HS & HJ & HR & Hsum).
    destruct (size_with_contacts Hq HZ) as [HX Heq].
    replace (Z / N) with (removed x T / N + (Z - removed x T) / N) by lra.
    replace ((_ + infected x T) / N) with (infected x T / N + removed x T / N) by lra.
    apply (uncontained_bound (a / c / q)); try easy;
      try (apply Rdiv_le_0_compat; lra); try (repeat apply Rdiv_lt_0_compat; lra).
    replace (a / c / q * _) with (a / c / q * (Z - removed x T) / N) by lra.
    rewrite Heq at 1. rewrite Hsum. field. lra.
  Qed.
End Lockdown.

Theorem lockdown_exists_proof : lockdown_exists.
Proof.
  split; [| split].
  - intros a b c N x T Hx HT. pose proof (state_on_day Hx HT). do 2 (split; [easy |]).
    intros a' Ha. destruct (size_after_exists Hx HT a' Ha) as [Z HZ].
    exists Z. split; [easy |]. intros Z' HZ'. now apply (size_after_unique Hx HT a').
  - intros a b c N e i x. apply SEIR_is_any.
  - eexists. apply SEIR_exists; french_values; lra.
Qed.

(** * All contacts stop *)

(** Adding the three equations gives λ(E + I + R) = aI = R₀λR. *)
Lemma growing_sum {a b c e i r} : 0 < b -> 0 < c < a ->
  growing_proportions a b c e i r -> r + e + i = a / c * r.
Proof.
  intros Hb Hc (HE & HI & HR).
  assert (0 < growth_rate a b c) by (apply Eigenvalues.growth_rate_pos; lra).
  apply Rmult_eq_reg_l with (growth_rate a b c); [| lra].
  transitivity (a / c * (c * i)); [| rewrite HR; ring].
  replace (a / c * (c * i)) with (a * i) by (field; lra). lra.
Qed.

Theorem final_size_without_contacts_proof : final_size_without_contacts.
Proof.
  intros a b c N x T Hx HT sum. split.
  - intros Z. unfold sum. rewrite Rplus_assoc. now apply (size_without_contacts Hx).
  - intros Hca. pose proof Hx as (_ & Hb & Hc & _). now apply growing_sum.
Qed.

Theorem french_final_size_proof : french_final_size.
Proof.
  pose proof french_rates as [Hb Hc]. split.
  - set (r := value Printed.france.cases_15_march). set (i := french_growth * r).
    set (e := (french_growth + french_c) * i / french_b).
    set (x := SEIR_from french_a french_b french_c french_N e i r).
    assert (Hstate : 0 <= e /\ 0 <= i /\ 0 <= r /\ 0 < e + i < french_N - r)
      by (unfold e, i, r; french_values; lra).
    pose proof (SEIR_from_starts french_a french_b french_c french_N e i r) as Hstart.
    assert (Hx : any_SEIR french_a french_b french_c french_N x).
    { do 3 (split; [lra |]). split; [apply SEIR_from_solves; lra | exists e, i, r; tauto]. }
    destruct (size_after_exists Hx (Rle_refl 0) 0 (Rle_refl 0)) as [Z HZ].
    exists x, Z. split; [split; [exact Hx |] | exact HZ].
    fold x in Hstart. destruct Hstart as (_ & -> & -> & ->). split; [easy |].
    unfold growing_proportions. rewrite french_growth_rate. unfold e, i, r. french_values. lra.
  - intros x Z (Hx & Hcount & Hgrowing%(growing_sum Hb Hc)) HZ.
    apply (size_without_contacts Hx (Rle_refl 0)) in HZ.
    assert (Hsize : Z = french_R0 * removed x 0) by (unfold infected, french_R0 in *; lra).
    rewrite Hsize, Hcount. split; [easy |]. french_values. apply Rabs_lt_between. lra.
Qed.

Lemma decays_exactly (f : R -> R) k s :
  (forall t, 0 <= t -> is_derive f t (- k * f t)) -> 0 <= s -> f s = f 0 * exp (- k * s).
Proof.
  intros D Hs. rewrite <- (Rminus_0_r s) at 2.
  apply Rle_antisym;
    [apply (grows_at_most f (fun t => - k * f t)) | apply (grows_at_least f (fun t => - k * f t))];
    try easy; intros t Ht; try lra; now apply D.
Qed.

(** E decays at the rate b, and I - bE/(c - b) at the rate c. *)
Theorem solution_without_contacts_proof : solution_without_contacts.
Proof.
  intros b c N x T y s Hbc D (_ & <- & <- & _) Hs.
  assert (DE : forall t, 0 <= t -> is_derive (exposed y) t (- b * exposed y t)).
  { intros t Ht. destruct (D t Ht) as (_ & DE & _). apply (derive_eq _ _ _ _ DE). lra. }
  pose proof (decays_exactly _ b s DE Hs) as HE. split; [easy |].
  set (f := fun t => infectious y t - b * exposed y t / (c - b)).
  assert (Hf : f s = f 0 * exp (- c * s)).
  { apply decays_exactly; [| easy]. intros t Ht. specialize (DE t Ht).
    destruct (D t Ht) as (_ & _ & DI & _). unfold f. differentiate. }
  unfold f in Hf. rewrite HE in Hf. lra.
Qed.

(** * Contacts are divided by q *)

Theorem susceptible_after_lockdown_proof : susceptible_after_lockdown.
Proof.
  intros a b c N x T q y Hx HT Hq D Hy. destruct (state_on_day Hx HT) as (Ha & Hc & Hstate).
  assert (O : outbreak (a / q) c N y)
    by (apply (sequel_outbreak Hx HT); [apply Rdiv_le_0_compat; lra | easy | easy]).
  destruct (final_size_exists O) as [Z HZ]. exists (N - Z), Z.
  split; [exact (susceptible_limit O HZ) | split; [exact HZ |]].
  split; [pose proof (final_size_lt_population O HZ); lra |].
  rewrite (final_size_root O HZ). destruct Hy as (-> & _ & _ & ->).
  replace (_ * exp _ / _) with (exp (- (a / q / c) * (Z - removed x T) / N)) by (field; lra).
  rewrite ln_exp. field. lra.
Qed.

Theorem further_cases_bounds_proof : further_cases_bounds.
Proof.
  intros a b c N x T q Z Hx HT Hq HZ J X k sigma is_root.
  destruct (state_on_day Hx HT) as (Ha & Hc & HS & HJ & HR & Hsum).
  destruct (size_with_contacts Hx HT Hq HZ) as [HX Heq]. fold X J in HX, Heq, HJ, Hsum.
  assert (Hk : 0 < k) by (repeat apply Rdiv_lt_0_compat; try easy; apply Rmult_lt_0_compat; lra).
  replace (a / c / q * X / N) with (2 * k * X) in Heq by (unfold k; field; lra). split.
  - destruct (quadratic_has_root _ _ _ _ HS HJ Hk HX Heq) as [L HL]. exists L. split; [exact HL |].
    intros L' [HL' Hroot']. now apply (quadratic_root_unique (susceptible x T) J k).
  - intros L [HL Hroot]. split; [| split].
    + now apply (root_below_further (susceptible x T) J k).
    + now apply (further_upper_bound (susceptible x T) J k).
    + apply (further_relative_error (susceptible x T) J k); try easy; [apply Rmax_l |].
      eapply Rle_trans, Rmax_r.
      replace (1 / _) with (q / (a / c) * (N / susceptible x T)) by (unfold k; field; lra).
      assert (0 < q / (a / c)) by now repeat apply Rdiv_lt_0_compat.
      assert (1 < N / susceptible x T) by (apply Rlt_div_r; lra).
      apply Rplus_le_compat_l, Ropp_le_contravar.
      rewrite <- (Rmult_1_r (q / _)) at 1. apply Rmult_le_compat_l; lra.
Qed.

Lemma equation_15_attack R0 q z : solves_equation_15 R0 q z <-> 0 < z /\ z = attack (R0 / q * z).
Proof.
  unfold solves_equation_15, attack. replace (- R0 * z / q) with (- (R0 / q * z)) by lra. lra.
Qed.

Lemma equation_15_root R0 q : 0 < q < R0 -> exists! z, solves_equation_15 R0 q z.
Proof.
  intros Hq. assert (Hrho : 1 < R0 / q) by (apply Rlt_div_r; lra).
  destruct (uncontained_root _ Hrho) as (z & [Hz _] & Hroot & _).
  exists z. split; [now apply equation_15_attack |].
  intros z' Hz'%equation_15_attack. apply (uncontained_root_unique (R0 / q)); lra.
Qed.
