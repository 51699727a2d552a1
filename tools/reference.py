"""High-precision values from mpmath, by methods that share nothing with the package."""

from mpmath import mp, mpf

mp.dps = 50


def _bisect(function, low, high):
    for _ in range(200):
        middle = (low + high) / 2
        low, high = (middle, high) if function(middle) > 0 else (low, middle)
    return low


def sir_peak_time(a, b, population, infectious=1):
    a, b, i = mpf(a), mpf(b), mpf(infectious) / mpf(population)
    peak = mp.log(a / b * (1 - i))
    if peak <= 0:
        return 0.0
    cuts = [0, *(peak / 1000**k for k in range(7, -1, -1))]
    return float(mp.quad(lambda u: 1 / (i - (1 - i) * mp.expm1(-u) - u * b / a), cuts) / a)


def final_size(a, b, population, infectious=1):
    r0, i = mpf(a) / mpf(b), mpf(infectious) / mpf(population)
    return float(population * _bisect(lambda z: i - (1 - i) * mp.expm1(-r0 * z) - z, i, mpf(1)))


def lauwerier_f(r0):
    r0 = mpf(r0)

    def integrand(u):
        return (mp.expm1(-u) + u) / (u * (-mp.expm1(-u) - u / r0))

    integral = mp.quad(integrand, mp.linspace(0, mp.log(r0), 5), method="gauss-legendre")
    return float(mp.log((1 - 1 / r0) * mp.log(r0)) + integral)
