(** The solutions of the two models: they exist, are unique and positive, and have one peak.

    The first theorems belong to no claim. They show that the hypotheses of the other theorems can
    be met, so that none of those is true merely because it speaks of nothing. *)

From Coq Require Import Reals.
From Coquelicot Require Import Coquelicot.
From Epipeak Require Import Models.
Open Scope R_scope.

(** * Existence and uniqueness *)

(** Both models have a solution for all t ≥ 0, for all the parameters that they admit. *)
Definition solutions_exist : Prop :=
  (forall a b N i, 0 < a -> 0 < b -> 0 < i < N -> exists x, SIR a b N i x) /\
  (forall a b c N e i, 0 < a -> 0 < b -> 0 < c -> 0 <= e -> 0 <= i -> 0 < e + i < N ->
     exists x, SEIR a b c N e i x).

(** The epidemics x and y are the same at all times t ≥ 0. *)
Definition coincide (x y : epidemic) : Prop :=
  forall t, 0 <= t ->
    susceptible x t = susceptible y t /\ exposed x t = exposed y t /\
    infectious x t = infectious y t /\ removed x t = removed y t.

(** Two solutions with the same parameters are the same. *)
Definition solutions_unique : Prop :=
  (forall a b N i x y, SIR a b N i x -> SIR a b N i y -> coincide x y) /\
  (forall a b c N e i x y, SEIR a b c N e i x -> SEIR a b c N e i y -> coincide x y).

(** On any day T ≥ 0, a solution with any contact rate a' ≥ 0 can take over from an SEIR epidemic.
    It is unique, and it has a final size. *)
Definition lockdowns_exist : Prop :=
  forall a b c N e i x a' T, SEIR a b c N e i x -> 0 <= a' -> 0 <= T ->
    exists y, SEIR_equations a' b c N y /\ takes_over x T y /\
      (forall y', SEIR_equations a' b c N y' -> takes_over x T y' -> coincide y y') /\
      exists Z, final_size y Z.

(** For all the parameters that they admit, both models have exactly one peak day. *)
Definition peak_days_exist : Prop :=
  (forall a b N i, 0 < a -> 0 < b -> 0 < i < N -> exists! T, SIR_peak_day a b N i T) /\
  (forall a b c N e i, 0 < a -> 0 < b -> 0 < c -> 0 <= e -> 0 <= i -> 0 < e + i < N ->
     exists! T, SEIR_peak_day a b c N e i T).

(** So the peak day is a function of the parameters. *)
Definition peak_days_are_functions : Prop :=
  (exists T, forall a b N i, 0 < a -> 0 < b -> 0 < i < N -> SIR_peak_day a b N i (T a b N i)) /\
  (exists T, forall a b c N e i, 0 < a -> 0 < b -> 0 < c -> 0 <= e -> 0 <= i -> 0 < e + i < N ->
     SEIR_peak_day a b c N e i (T a b c N e i)).

(** Every solution has exactly one final size. *)
Definition final_sizes_exist : Prop :=
  (forall a b N i x, SIR a b N i x -> exists! Z, final_size x Z) /\
  (forall a b c N e i x, SEIR a b c N e i x -> exists! Z, final_size x Z).

(** * At all times *)

(** After the start, every compartment of either model lies strictly between 0 and N.

    Proves: book.positivity *)
Definition compartments_positive : Prop :=
  (forall a b N i x t, SIR a b N i x -> 0 < t ->
     0 < susceptible x t < N /\ 0 < infectious x t < N /\ 0 < removed x t < N) /\
  (forall a b c N e i x t, SEIR a b c N e i x -> 0 < t ->
     0 < susceptible x t < N /\ 0 < exposed x t < N /\
     0 < infectious x t < N /\ 0 < removed x t < N).

(** In the SEIR model S + E + I + R = N, and all four are positive after the start.

    Proves: peak_properties.seir_conservation *)
Definition seir_keeps_population : Prop :=
  forall a b c N e i x t, SEIR a b c N e i x -> 0 <= t ->
    susceptible x t + exposed x t + infectious x t + removed x t = N /\
    (0 < t -> 0 < susceptible x t /\ 0 < exposed x t /\ 0 < infectious x t /\ 0 < removed x t).

(** In the SIR model S > 0 and ln(S/S(0)) = -R₀R/N, where R₀ = a/b.

    Proves: sir_peak.first_integral *)
Definition sir_first_integral : Prop :=
  forall a b N i x t, SIR a b N i x -> 0 <= t ->
    0 < susceptible x t /\
    ln (susceptible x t / susceptible x 0) = - (a / b) * removed x t / N.

(** Every solution of the SEIR equations has (E + I)' = (aS/N - c)I.

    Proves: peak_properties.seir_infected_derivative *)
Definition seir_infected_slope : Prop :=
  forall a b c N x t, SEIR_equations a b c N x -> 0 <= t ->
    is_derive (infected x) t ((a * susceptible x t / N - c) * infectious x t).

(** Two SIR epidemics with the same rates and the same share i/N of first cases have the same
    shares S/N, I/N and R/N at all times, and the same peak day.

    Proves: book.scale_invariance *)
Definition only_shares_matter : Prop :=
  forall a b N i x N' i' y, SIR a b N i x -> SIR a b N' i' y -> i / N = i' / N' ->
    (forall t, 0 <= t ->
       susceptible x t / N = susceptible y t / N' /\
       infectious x t / N = infectious y t / N' /\
       removed x t / N = removed y t / N') /\
    (forall T, SIR_peak_day a b N i T <-> SIR_peak_day a b N' i' T).

(** At a fixed time t and with i first cases, I(t) tends to i exp((a - b)t) as N grows.

    Proves: sir_peak.early_growth *)
Definition sir_early_growth : Prop :=
  forall a b i t eps, 0 < a -> 0 < b -> 0 < i -> 0 <= t -> 0 < eps ->
    exists N0, forall N x, N0 < N -> SIR a b N i x ->
      Rabs (infectious x t - i * exp ((a - b) * t)) < eps.

(** * The peak *)

(** f rises strictly from time 0 to a later time T, and falls strictly afterwards. *)
Definition rises_then_falls (f : R -> R) (T : R) : Prop :=
  0 < T /\
  (forall s t, 0 <= s < t -> t <= T -> f s < f t) /\
  (forall s t, T <= s < t -> f t < f s).

(** If a(1 - i/N) > b, the infectious rise to a single peak and fall afterwards.

    Proves: book.single_peak *)
Definition sir_single_peak : Prop :=
  forall a b N i x, SIR a b N i x -> a * (1 - i / N) > b ->
    exists T, rises_then_falls (infectious x) T.

(** Conversely, I exceeds I(0) at some time only if a(1 - i/N) > b. So this inequality is what we
    mean when we say that an epidemic rises at first. *)
Definition sir_rises_only_above_threshold : Prop :=
  forall a b N i x t, SIR a b N i x -> 0 <= t -> infectious x t > i -> a * (1 - i / N) > b.

(** If I ever exceeds I(0), as it does if it rises at first, then it has a peak, and it peaks
    exactly when S = N/R₀.

    Proves: sir_peak.peak_threshold *)
Definition sir_peak_condition : Prop :=
  forall a b N i x, SIR a b N i x -> (exists t, 0 <= t /\ infectious x t > i) ->
    (exists T, peaks_at (infectious x) T) /\
    forall T, 0 <= T -> (peaks_at (infectious x) T <-> susceptible x T = N / (a / b)).

(** As the share i/N of first cases tends to 0, the share I/N at the SIR peak tends to h. *)
Definition peak_share_tends_to (a b h : R) : Prop :=
  forall eps, 0 < eps -> exists delta, 0 < delta /\
    forall N i x T, SIR a b N i x -> i / N < delta -> peaks_at (infectious x) T ->
      Rabs (infectious x T / N - h) < eps.

(** If a(1 - i/N) > b, the share who are infectious at the peak is
    1 - b/a + (b/a) ln((N/(N - i))(b/a)). As i/N tends to 0, it tends to 1 - (1 + ln R₀)/R₀.

    Proves: book.peak_height *)
Definition sir_peak_height : Prop :=
  (forall a b N i x T, SIR a b N i x -> a * (1 - i / N) > b -> peaks_at (infectious x) T ->
     infectious x T / N = 1 - b / a + b / a * ln (N / (N - i) * (b / a))) /\
  (forall a b, 0 < b < a -> peak_share_tends_to a b (1 - (1 + ln (a / b)) / (a / b))).

(** The ratio of that limit h to (R₀ - 1)²/2 tends to 1 as R₀ = a/b falls to 1.

    Proves: book.peak_height_near_one *)
Definition sir_peak_height_near_one : Prop :=
  forall eps, 0 < eps -> exists eta, 0 < eta /\
    forall a b, 0 < b -> 1 < a / b < 1 + eta ->
      exists h, peak_share_tends_to a b h /\ Rabs (h / ((a / b - 1) ^ 2 / 2) - 1) < eps.

(** If S(0)/N > c/a, then E + I rises until S = Nc/a, and falls afterwards.

    Proves: peak_properties.seir_peak_threshold *)
Definition seir_peak_condition : Prop :=
  forall a b c N e i x, SEIR a b c N e i x -> susceptible x 0 / N > c / a ->
    exists T, rises_then_falls (infected x) T /\ susceptible x T = N * c / a.

(** If S(0)/N > c/a, then E + I = N(1 - c/a + (c/a) ln(Nc/(aS(0)))) at its peak.

    Proves: peak_properties.seir_peak_height *)
Definition seir_height_of_peak : Prop :=
  forall a b c N e i x T, SEIR a b c N e i x -> susceptible x 0 / N > c / a ->
    peaks_at (infected x) T ->
    infected x T = N * (1 - c / a + c / a * ln (N * c / (a * susceptible x 0))).
