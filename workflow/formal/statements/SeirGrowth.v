(** The early growth of an SEIR epidemic, and the linear system that describes it.

    The epidemic has contact rate a, onset rate b and removal rate c, and starts from e exposed and
    i infectious cases. A vector is a pair (E, I) of real numbers. Coq writes its type as R * R,
    and its components as [fst] and [snd]. *)

From Coq Require Import Reals.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models.
Open Scope R_scope.

(** The product Mv, where M is the matrix of the equations for (E, I) when S = N:
      E' = -bE + aI,   I' = bE - cI. *)
Definition linearised (a b c : R) (v : R * R) : R * R :=
  (- b * fst v + a * snd v, b * fst v - c * snd v).

(** The real number l is an eigenvalue of M. *)
Definition is_eigenvalue (a b c l : R) : Prop :=
  exists v, v <> (0, 0) /\ linearised a b c v = (l * fst v, l * snd v).

(** w = exp(tM)v, which is the sum over all n of (tⁿ/n!) Mⁿv. Here [Nat.iter n g v] applies g to
    v n times over, [INR (fact n)] is n! as a real number, and [is_series u s] says that the series
    u(0) + u(1) + ... converges to s. *)
Definition is_exponential (a b c t : R) (v w : R * R) : Prop :=
  let power n := Nat.iter n (linearised a b c) v in
  is_series (fun n => t ^ n / INR (fact n) * fst (power n)) (fst w) /\
  is_series (fun n => t ^ n / INR (fact n) * snd (power n)) (snd w).

(** C = (exp(λ₊t) + exp(λ₋t))/2 and D = (exp(λ₊t) - exp(λ₋t)) / (2√((b - c)² + 4ab)). *)
Definition mean_mode (a b c t : R) : R :=
  (exp (growth_rate a b c * t) + exp (decay_rate a b c * t)) / 2.
Definition spread_mode (a b c t : R) : R :=
  (exp (growth_rate a b c * t) - exp (decay_rate a b c * t)) / (2 * sqrt ((b - c) ^ 2 + 4 * a * b)).

(** The eigenvalues of M are λ₊ and λ₋. Its exponential exp(tM) has the rows
      (C + (c - b)D, 2aD)  and  (2bD, C + (b - c)D).

    Proves: peak_properties.seir_matrix_exponential *)
Definition seir_matrix_exponential : Prop :=
  forall a b c, 0 < a -> 0 < b -> 0 < c ->
    (forall l, is_eigenvalue a b c l <-> l = growth_rate a b c \/ l = decay_rate a b c) /\
    forall t e i,
      let C := mean_mode a b c t in
      let D := spread_mode a b c t in
      is_exponential a b c t (e, i)
        ((C + (c - b) * D) * e + 2 * a * D * i, 2 * b * D * e + (C + (b - c) * D) * i).

(** At every time, (E, I) ≤ exp(tM)(e, i) in both components.

    Proves: peak_properties.seir_linear_bound *)
Definition seir_linear_bound : Prop :=
  forall a b c N e i x t, SEIR a b c N e i x -> 0 <= t ->
    exists E I, is_exponential a b c t (e, i) (E, I) /\ exposed x t <= E /\ infectious x t <= I.

(** At each time, the exposed and the infectious tend to E(t) and I(t) as the population grows with
    fixed first cases. This is what it means that nearly everyone is susceptible. *)
Definition early_epidemic (a b c e i : R) (E I : R -> R) : Prop :=
  forall t eps, 0 <= t -> 0 < eps -> exists N0, forall N x, N0 < N -> SEIR a b c N e i x ->
    Rabs (exposed x t - E t) < eps /\ Rabs (infectious x t - I t) < eps.

(** f(t)/exp(lt) tends to a positive number as t grows. *)
Definition grows_like (f : R -> R) (l : R) : Prop :=
  exists k : R, 0 < k /\ is_lim (fun t => f t / exp (l * t)) p_infty k.

(** The early epidemic exists and obeys the linear system. Its E and I both grow or fall like
    exp(λ₊t), and λ₊ is the larger eigenvalue.

    Proves: book.seir_early_growth *)
Definition seir_early_growth : Prop :=
  forall a b c e i, 0 < a -> 0 < b -> 0 < c -> 0 <= e -> 0 <= i -> 0 < e + i ->
    let lambda := growth_rate a b c in
    is_eigenvalue a b c lambda /\ (forall l, is_eigenvalue a b c l -> l <= lambda) /\
    exists E I, early_epidemic a b c e i E I /\
      (forall t, is_derive E t (- b * E t + a * I t) /\ is_derive I t (b * E t - c * I t)) /\
      grows_like E lambda /\ grows_like I lambda.

(** The epidemic grows at the rate l while nearly everyone is susceptible. *)
Definition grows_at (a b c e i l : R) : Prop :=
  exists E I, early_epidemic a b c e i E I /\ grows_like E l /\ grows_like I l.

(** The epidemic grows at the largest eigenvalue λ of M. That solves λ² + (b + c)λ + b(c - a) = 0,
    and equals (-(b + c) + √((b - c)² + 4ab))/2.

    Proves: france.growth_eigenvalue *)
Definition growth_eigenvalue : Prop :=
  forall a b c e i, 0 < a -> 0 < b -> 0 < c -> 0 <= e -> 0 <= i -> 0 < e + i ->
    let lambda := (- (b + c) + sqrt ((b - c) ^ 2 + 4 * a * b)) / 2 in
    grows_at a b c e i lambda /\
    is_eigenvalue a b c lambda /\ (forall l, is_eigenvalue a b c l -> l <= lambda) /\
    lambda ^ 2 + (b + c) * lambda + b * (c - a) = 0.

(** An epidemic that grows at the rate λ has the contact rate
      a = ((2λ + b + c)² - (b - c)²)/(4b) = (λ + c)(1 + λ/b).

    Proves: france.contact_rate *)
Definition contact_rate_from_growth : Prop :=
  forall a b c e i lambda, 0 < a -> 0 < b -> 0 < c -> 0 <= e -> 0 <= i -> 0 < e + i ->
    grows_at a b c e i lambda ->
    a = ((2 * lambda + b + c) ^ 2 - (b - c) ^ 2) / (4 * b) /\
    a = (lambda + c) * (1 + lambda / b).
