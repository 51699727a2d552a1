(** General facts about functions of one real variable: what the sign of a derivative implies,
    bounds on the exponential, differential inequalities, the first time at which a level is
    reached, and limits at +∞. *)

From Coq Require Import Reals Lra Classical.
From Coquelicot Require Import Coquelicot.
Open Scope R_scope.

(** * Derivatives *)

(** Coquelicot states equations in its own structures, where [ring] and [field] do not apply. *)
Ltac as_reals := match goal with |- ?u = ?v => change (@eq R u v) end.

(** [differentiate] proves [is_derive (fun t => ...) t d], where the expression may contain
    functions whose derivatives at t are hypotheses. It leaves the side conditions and the equation
    for d that it cannot settle. *)
Ltac differentiate :=
  auto_derive;
  [ repeat split; try (eexists; eassumption); try assumption; try lra
  | repeat match goal with
    | H : is_derive ?f ?t ?d |- context [Derive ?g ?t] =>
        unify f g; rewrite (is_derive_unique g t d H)
    end;
    try as_reals;
    try solve [unfold Rdiv, Rminus; ring | field; repeat split; lra] ].

Lemma derive_eq (f : R -> R) (t d d' : R) : is_derive f t d -> d = d' -> is_derive f t d'.
Proof. now intros H <-. Qed.

Lemma derive_continuous (f : R -> R) (t d : R) : is_derive f t d -> continuous f t.
Proof. intros H. apply (ex_derive_continuous f). now exists d. Qed.

Lemma derive_continuity_pt (f : R -> R) (t d : R) : is_derive f t d -> continuity_pt f t.
Proof. intros H. apply continuity_pt_filterlim. exact (derive_continuous f t d H). Qed.

Lemma exp_le (x y : R) : x <= y -> exp x <= exp y.
Proof. intros [H | ->]; [left; now apply exp_increasing | lra]. Qed.

Lemma ln_lt_minus_1 (x : R) : 0 < x -> x <> 1 -> ln x < x - 1.
Proof.
  intros Hx Hne. pose proof (exp_ineq1 (ln x) (ln_neq_0 x Hne Hx)) as H.
  rewrite exp_ln in H; lra.
Qed.

Lemma ln_le_minus_1 (x : R) : 0 < x -> ln x <= x - 1.
Proof. intros Hx. pose proof (exp_ineq1_le (ln x)) as H. rewrite exp_ln in H; lra. Qed.

(** * The sign of the derivative *)

Section Sign.
  Variables (f df : R -> R) (u v : R).
  Hypothesis derivative : forall t, u <= t <= v -> is_derive f t (df t).

  Lemma mean_value : u < v -> exists t, u < t < v /\ f v - f u = df t * (v - u).
  Proof.
    intros Huv. destruct (MVT_cor2 f df u v Huv) as (t & Heq & Ht); [| now exists t].
    intros t Ht. now apply is_derive_Reals, derivative.
  Qed.

  Lemma slope_at_least (m : R) :
    u <= v -> (forall t, u < t < v -> m <= df t) -> m * (v - u) <= f v - f u.
  Proof.
    intros [Huv | ->] H; [| lra].
    destruct (mean_value Huv) as (t & Ht & ->). specialize (H t Ht). nra.
  Qed.

  Lemma slope_at_most (m : R) :
    u <= v -> (forall t, u < t < v -> df t <= m) -> f v - f u <= m * (v - u).
  Proof.
    intros [Huv | ->] H; [| lra].
    destruct (mean_value Huv) as (t & Ht & ->). specialize (H t Ht). nra.
  Qed.

  Lemma nondecreasing_on : u <= v -> (forall t, u < t < v -> 0 <= df t) -> f u <= f v.
  Proof. intros Huv H. pose proof (slope_at_least 0 Huv H). lra. Qed.

  Lemma nonincreasing_on : u <= v -> (forall t, u < t < v -> df t <= 0) -> f v <= f u.
  Proof. intros Huv H. pose proof (slope_at_most 0 Huv H). lra. Qed.

  Lemma increasing_on : u < v -> (forall t, u < t < v -> 0 < df t) -> f u < f v.
  Proof. intros Huv H. destruct (mean_value Huv) as (t & Ht & Heq). specialize (H t Ht). nra. Qed.

  Lemma decreasing_on : u < v -> (forall t, u < t < v -> df t < 0) -> f v < f u.
  Proof. intros Huv H. destruct (mean_value Huv) as (t & Ht & Heq). specialize (H t Ht). nra. Qed.
End Sign.

Lemma constant_on (f : R -> R) (u v : R) :
  (forall t, u <= t <= v -> is_derive f t 0) -> u <= v -> f v = f u.
Proof.
  intros D Huv. apply Rle_antisym.
  - apply (nonincreasing_on f (fun _ => 0)); auto with real.
  - apply (nondecreasing_on f (fun _ => 0)); auto with real.
Qed.

Lemma positive_from_zero (f df : R -> R) u :
  0 < u -> (forall t, is_derive f t (df t)) -> f 0 = 0 -> (forall t, 0 < t -> 0 < df t) -> 0 < f u.
Proof.
  intros Hu D H0 H. rewrite <- H0. apply (increasing_on f df); auto. intros t Ht. now apply H.
Qed.

(** * Bounds on the exponential *)

Lemma exp_minus_1_le (w : R) : exp w - 1 <= w * exp w.
Proof.
  pose proof (exp_ineq1_le (- w)). pose proof (exp_pos w).
  assert (exp w * exp (- w) = 1) by (rewrite exp_Ropp; field; lra). nra.
Qed.

Lemma exp_opp_lt_1 u : 0 < u -> 0 < exp (- u) < 1.
Proof. intros Hu. split; [apply exp_pos |]. rewrite <- exp_0. apply exp_increasing. lra. Qed.

Lemma exp_opp_difference (u v : R) : 0 <= u <= v -> 0 <= exp (- u) - exp (- v) <= v - u.
Proof.
  intros H. pose proof (exp_le (- v) (- u)). split; [lra |].
  enough (-1 * (v - u) <= exp (- v) - exp (- u)) by lra.
  apply (slope_at_least (fun s => exp (- s)) (fun s => - exp (- s))); [| easy |].
  - intros s _. differentiate.
  - intros s Hs. pose proof (exp_le (- s) 0). rewrite exp_0 in *. lra.
Qed.

Lemma exp_opp_first_order u : 0 <= u -> 0 <= 1 - exp (- u) <= u.
Proof. intros Hu. pose proof (exp_opp_difference 0 u) as H. rewrite Ropp_0, exp_0 in H. lra. Qed.

(** Each of these Taylor bounds is the integral of the one before it. *)
Lemma exp_opp_taylor u : 0 < u -> 0 < 1 - u + u ^ 2 / 2 - exp (- u) < u ^ 3 / 6.
Proof.
  set (rest := fun s => 1 - s + s ^ 2 / 2 - exp (- s)).
  assert (Hzero : rest 0 = 0) by (unfold rest; rewrite Ropp_0, exp_0; lra).
  assert (Hrest : forall v, 0 < v -> 0 < rest v).
  { intros v Hv. apply (positive_from_zero rest (fun s => s - 1 + exp (- s))); try easy.
    - intros s. unfold rest. differentiate.
    - intros s Hs. pose proof (exp_ineq1 (- s)). lra. }
  intros Hu. split; [now apply Hrest |]. apply Rminus_lt_0.
  apply (positive_from_zero (fun s => s ^ 3 / 6 - rest s) rest); [easy | | lra | easy].
  intros s. unfold rest. differentiate.
Qed.

Lemma exp_opp_second_order u : 0 <= u -> 0 <= 1 - u + u ^ 2 / 2 - exp (- u) <= u ^ 3 / 6.
Proof. intros [Hu%exp_opp_taylor | <-]; [| rewrite Ropp_0, exp_0]; lra. Qed.

(** This is sinh w > w, multiplied by 2 exp(-w). *)
Lemma exp_gap w : 0 < w -> 0 < 1 - exp (- w) ^ 2 - 2 * w * exp (- w).
Proof.
  intros Hw. apply (positive_from_zero (fun w => 1 - exp (- w) ^ 2 - 2 * w * exp (- w))
    (fun w => 2 * exp (- w) * (exp (- w) - 1 + w)) w Hw).
  - intros t. differentiate.
  - rewrite Ropp_0, exp_0. ring.
  - intros t Ht. pose proof (exp_pos (- t)). pose proof (exp_ineq1 (- t)).
    apply Rmult_lt_0_compat; lra.
Qed.

(** * Linear differential inequalities

    Each follows from the sign of the derivative of f(t) exp(k(v - t)). *)

Section Linear.
  Variables (f df : R -> R) (k u v : R).
  Hypothesis derivative : forall t, u <= t <= v -> is_derive f t (df t).

  Let weighted t := f t * exp (k * (v - t)).
  Let slope t := (df t - k * f t) * exp (k * (v - t)).

  Let weighted_derivative t : u <= t <= v -> is_derive weighted t (slope t).
  Proof. intros Ht. pose proof (derivative t Ht). unfold weighted, slope. differentiate. Qed.

  Let weighted_end : f v = weighted v.
  Proof. unfold weighted. rewrite Rminus_eq_0, Rmult_0_r, exp_0. ring. Qed.

  Lemma grows_at_least :
    u <= v -> (forall t, u < t < v -> k * f t <= df t) -> f u * exp (k * (v - u)) <= f v.
  Proof.
    intros Huv H. rewrite weighted_end. apply (nondecreasing_on _ _ _ _ weighted_derivative Huv).
    intros t Ht. specialize (H t Ht). pose proof (exp_pos (k * (v - t))). unfold slope. nra.
  Qed.

  Lemma grows_at_most :
    u <= v -> (forall t, u < t < v -> df t <= k * f t) -> f v <= f u * exp (k * (v - u)).
  Proof.
    intros Huv H. rewrite weighted_end. apply (nonincreasing_on _ _ _ _ weighted_derivative Huv).
    intros t Ht. specialize (H t Ht). pose proof (exp_pos (k * (v - t))). unfold slope. nra.
  Qed.

  Lemma grows_more :
    u < v -> (forall t, u < t < v -> k * f t < df t) -> f u * exp (k * (v - u)) < f v.
  Proof.
    intros Huv H. rewrite weighted_end. apply (increasing_on _ _ _ _ weighted_derivative Huv).
    intros t Ht. specialize (H t Ht). pose proof (exp_pos (k * (v - t))). unfold slope. nra.
  Qed.

  Lemma stays_nonnegative :
    u <= v -> (forall t, u < t < v -> k * f t <= df t) -> 0 <= f u -> 0 <= f v.
  Proof.
    intros Huv H H0. pose proof (grows_at_least Huv H). pose proof (exp_pos (k * (v - u))). nra.
  Qed.

  Lemma stays_positive :
    u <= v -> (forall t, u < t < v -> k * f t <= df t) -> 0 < f u -> 0 < f v.
  Proof.
    intros Huv H H0. pose proof (grows_at_least Huv H). pose proof (exp_pos (k * (v - u))). nra.
  Qed.
End Linear.

(** * Reaching a level *)

Lemma continuous_eps (f : R -> R) (t : R) :
  continuous f t ->
  forall eps, 0 < eps -> exists d, 0 < d /\ forall s, Rabs (s - t) < d -> Rabs (f s - f t) < eps.
Proof.
  intros C eps Heps.
  destruct (proj1 (filterlim_locally f (f t)) C (mkposreal eps Heps)) as [d Hd].
  exists d. split; [apply cond_pos | exact Hd].
Qed.

(** The first time is the supremum of the times up to which f stays below the level. *)
Lemma first_time_up (f : R -> R) (level u v : R) :
  (forall t, u <= t <= v -> continuous f t) -> u <= v -> f u < level <= f v ->
  exists T, u < T <= v /\ f T = level /\ forall t, u <= t < T -> f t < level.
Proof.
  intros C Huv [Hu Hv].
  set (below := fun s => s <= v /\ forall t, u <= t < s -> f t < level).
  assert (Hstart : below u) by (split; intros; lra).
  destruct (completeness below) as (T & Hupper & Hleast).
  { exists v. now intros s [Hs _]. }
  { now exists u. }
  assert (HT : u <= T <= v) by (split; [now apply Hupper | apply Hleast; now intros s [Hs _]]).
  assert (Hbefore : forall t, u <= t < T -> f t < level).
  { intros t Ht. apply Rnot_le_lt. intros Hge. enough (T <= t) by lra.
    apply Hleast. intros s [_ Hs]. apply Rnot_lt_le. intros Hts. specialize (Hs t). lra. }
  assert (Hlevel : f T = level).
  { destruct (Rtotal_order (f T) level) as [Hlt | [Heq | Hgt]]; [exfalso | easy | exfalso].
    - destruct (continuous_eps f T (C T HT) (level - f T)) as (d & Hd & Hnear); [lra |].
      assert (T < v) by (destruct HT as [_ [? | ->]]; lra).
      enough (Rmin v (T + d) <= T) by (unfold Rmin in *; destruct Rle_dec; lra).
      apply Hupper. split; [apply Rmin_l |]. intros t Ht. pose proof (Rmin_r v (T + d)).
      destruct (Rlt_le_dec t T); [apply Hbefore; lra |].
      specialize (Hnear t). rewrite !Rabs_lt_between in Hnear. lra.
    - destruct (continuous_eps f T (C T HT) (f T - level)) as (d & Hd & Hnear); [lra |].
      assert (u < T) by (destruct HT as [[? | <-] _]; lra).
      set (t := Rmax u (T - d / 2)).
      assert (u <= t < T /\ T - d < t) by (unfold t, Rmax; destruct Rle_dec; lra).
      specialize (Hnear t). specialize (Hbefore t). rewrite !Rabs_lt_between in Hnear. lra. }
  exists T. repeat split; try easy. destruct HT as [[? | <-] _]; lra.
Qed.

Lemma first_time_down (f : R -> R) (level u v : R) :
  (forall t, u <= t <= v -> continuous f t) -> u <= v -> f v <= level < f u ->
  exists T, u < T <= v /\ f T = level /\ forall t, u <= t < T -> level < f t.
Proof.
  intros C Huv H.
  destruct (first_time_up (fun t => - f t) (- level) u v) as (T & HT & Heq & Hbefore); try lra.
  { intros t Ht. apply (continuous_opp f), C, Ht. }
  exists T. repeat split; try lra. intros t Ht. specialize (Hbefore t Ht). lra.
Qed.

(** If f' = rate × f, with a rate that is bounded below, then f cannot reach 0 a first time. *)
Lemma rate_keeps_positive (f rate : R -> R) (k : R) :
  (forall t, 0 <= t -> is_derive f t (rate t * f t)) -> (forall t, 0 <= t -> k <= rate t) ->
  0 < f 0 -> forall t, 0 <= t -> 0 < f t.
Proof.
  intros D Hrate H0 t Ht. apply Rnot_le_lt. intros Hle.
  destruct (first_time_down f 0 0 t) as (T & HT & Hzero & Hpos); try lra.
  { intros s [Hs _]. exact (derive_continuous _ _ _ (D s Hs)). }
  enough (0 < f T) by lra.
  apply (stays_positive f (fun s => rate s * f s) k 0 T); [intros; now apply D | lra | | easy].
  intros s Hs. apply Rmult_le_compat_r; [apply Rlt_le, Hpos | apply Hrate]; lra.
Qed.

(** A function that cannot fall while it is negative does not become negative: look back from v
    to the last time at which it was 0. *)
Lemma barrier (f df : R -> R) (u v : R) :
  (forall t, u <= t <= v -> is_derive f t (df t)) -> u <= v ->
  (forall t, u < t < v -> f t < 0 -> 0 <= df t) -> 0 <= f u -> 0 <= f v.
Proof.
  intros D Huv H Hu. apply Rnot_lt_le. intros Hv.
  destruct (first_time_up (fun s => f (- s)) 0 (- v) (- u)) as (T & HT & Hzero & Hneg).
  - intros s Hs. assert (is_derive f (- s) (df (- s))) by (apply D; lra).
    apply (derive_continuous _ _ (- df (- s))). differentiate.
  - lra.
  - rewrite !Ropp_involutive. lra.
  - enough (f (- T) <= f v) by lra.
    apply (nondecreasing_on f df); [intros; apply D; lra | lra |].
    intros t Ht. apply H; [lra |]. rewrite <- (Ropp_involutive t). apply Hneg. lra.
Qed.

(** * Limits at +∞ *)

Lemma is_lim_eps (f : R -> R) (l : R) :
  is_lim f p_infty l <-> forall eps, 0 < eps -> exists M, forall t, M < t -> Rabs (f t - l) < eps.
Proof.
  rewrite <- is_lim_spec. split.
  - intros H eps Heps. exact (H (mkposreal eps Heps)).
  - intros H eps. apply H, cond_pos.
Qed.

Lemma is_lim_infinite (f : R -> R) :
  is_lim f p_infty p_infty <-> forall K, exists M, forall t, M < t -> K < f t.
Proof. now rewrite <- is_lim_spec. Qed.

Lemma limit_unique (f : R -> R) (l l' : R) : is_lim f p_infty l -> is_lim f p_infty l' -> l = l'.
Proof. intros H%is_lim_unique H'%is_lim_unique. congruence. Qed.

Lemma limit_ext (f g : R -> R) (u : R) (l : Rbar) :
  (forall t, u <= t -> f t = g t) -> is_lim f p_infty l -> is_lim g p_infty l.
Proof. intros H. apply is_lim_ext_loc. exists u. intros t Ht. apply H. lra. Qed.

Lemma limit_le (f g : R -> R) (u l m : R) :
  is_lim f p_infty l -> is_lim g p_infty m -> (forall t, u <= t -> f t <= g t) -> l <= m.
Proof.
  intros Hf Hg H. apply (is_lim_le_loc f g p_infty l m); try easy.
  exists u. intros t Ht. apply H. lra.
Qed.

Lemma limit_at_most (f : R -> R) (u l m : R) :
  is_lim f p_infty l -> (forall t, u <= t -> f t <= m) -> l <= m.
Proof. intros Hf. apply (limit_le f (fun _ => m) u l m Hf), is_lim_const. Qed.

Lemma limit_at_least (f : R -> R) (u l m : R) :
  is_lim f p_infty l -> (forall t, u <= t -> m <= f t) -> m <= l.
Proof. apply (limit_le (fun _ => m) f u m l), is_lim_const. Qed.

Lemma limit_continuous (f g : R -> R) (l : R) :
  is_lim f p_infty l -> continuous g l -> is_lim (fun t => g (f t)) p_infty (g l).
Proof. intros Hf Hg. exact (filterlim_comp _ _ _ f g _ _ _ Hf Hg). Qed.

(** The limit is the supremum. *)
Lemma nondecreasing_limit (f : R -> R) (u M : R) :
  (forall s t, u <= s <= t -> f s <= f t) -> (forall t, u <= t -> f t <= M) ->
  exists l : R, is_lim f p_infty l.
Proof.
  intros Hmono Hbound.
  destruct (completeness (fun y => exists t, u <= t /\ y = f t)) as (l & Hupper & Hleast).
  { exists M. intros y (t & Ht & ->). auto. }
  { exists (f u), u. lra. }
  exists l. apply is_lim_eps. intros eps Heps.
  destruct (classic (exists s, u <= s /\ l - eps < f s)) as [(s & Hs & Hclose) | Hnone].
  - exists s. intros t Ht. specialize (Hmono s t).
    assert (f t <= l) by (apply Hupper; exists t; lra). apply Rabs_lt_between. lra.
  - enough (l <= l - eps) by lra. apply Hleast. intros y (t & Ht & ->).
    apply Rnot_lt_le. intros Hlt. apply Hnone. now exists t.
Qed.

Lemma nonincreasing_limit (f : R -> R) (u M : R) :
  (forall s t, u <= s <= t -> f t <= f s) -> (forall t, u <= t -> M <= f t) ->
  exists l : R, is_lim f p_infty l.
Proof.
  intros Hmono Hbound. destruct (nondecreasing_limit (fun t => - f t) u (- M)) as [l Hl].
  - intros s t H. apply Ropp_le_contravar. auto.
  - intros t H. apply Ropp_le_contravar. auto.
  - exists (- l). apply (limit_ext (fun t => - - f t) f u); [intros; ring |].
    exact (is_lim_opp _ _ _ Hl).
Qed.

(** If the derivative of a function that is bounded above has a limit, that limit is at most 0. *)
Lemma bounded_slope_limit (f df : R -> R) (u M l : R) :
  (forall t, u <= t -> is_derive f t (df t)) -> (forall t, u <= t -> f t <= M) ->
  is_lim df p_infty l -> l <= 0.
Proof.
  intros D Hbound Hlim. apply Rnot_lt_le. intros Hl.
  destruct (proj1 (is_lim_eps df l) Hlim (l / 2)) as [K HK]; [lra |].
  set (s := Rmax u K). assert (u <= s /\ K <= s) by (split; [apply Rmax_l | apply Rmax_r]).
  set (d := (M - f s + 1) / (l / 2)).
  assert (Hd : l / 2 * d = M - f s + 1) by (unfold d; field; lra).
  assert (0 < d) by (specialize (Hbound s); apply Rdiv_lt_0_compat; lra).
  enough (l / 2 * (s + d - s) <= f (s + d) - f s) by (specialize (Hbound (s + d)); lra).
  apply (slope_at_least f df); [intros; apply D; lra | lra |].
  intros t Ht. specialize (HK t). rewrite Rabs_lt_between in HK. lra.
Qed.
