"""Writes the expected values of the engine's tests, by SciPy, mpmath and R's survival package.

Usage: python3 reference.py > src/test/resources/reference.json
"""
import json
import subprocess
import sys

import mpmath as mp
import numpy as np
import scipy
from scipy import optimize, stats

mp.mp.dps = 400
INF = np.inf
rng = np.random.default_rng(20)


class Composite:
    """A distribution given by its survival function and density."""

    def __init__(self, sf, pdf):
        self.sf, self.logpdf = sf, lambda t: np.log(pdf(t))
        self.logsf, self.cdf = lambda t: np.log(sf(t)), lambda t: 1 - sf(t)


def weibull(shape, scale):
    return stats.weibull_min(shape, scale=scale)


def mixture(a, b, weight):
    return Composite(lambda t: weight * a.sf(t) + (1 - weight) * b.sf(t), lambda t: weight * a.pdf(t) + (1 - weight) * b.pdf(t))


def competing(a, b):
    return Composite(lambda t: a.sf(t) * b.sf(t), lambda t: a.pdf(t) * b.sf(t) + b.pdf(t) * a.sf(t))


FAMILIES = {
    "exponential": lambda m: stats.expon(scale=m),
    "weibull": weibull,
    "gamma": lambda k, s: stats.gamma(k, scale=s),
    "normal": stats.norm,
    "truncated-normal": lambda m, s: stats.truncnorm(-m / s, INF, m, s),
    "lognormal": lambda m, s: stats.lognorm(s, scale=np.exp(m)),
    "loglogistic": lambda m, s: stats.fisk(1 / s, scale=np.exp(m)),
    "logistic": stats.logistic,
    "sev": stats.gumbel_l,
    "lev": stats.gumbel_r,
    "inverse-gaussian": lambda m, k: stats.invgauss(m / k, scale=k),
    "generalized-gamma": lambda m, s, q: stats.gengamma(q**-2, q / s, scale=np.exp(m) * (q * q) ** (s / q)),
    "exponential2": lambda m, g: stats.expon(g, m),
    "weibull3": lambda k, s, g: stats.weibull_min(k, g, s),
    "lognormal3": lambda m, s, g: stats.lognorm(s, g, np.exp(m)),
    "gamma3": lambda k, s, g: stats.gamma(k, g, s),
    "weibull-limited": lambda k, s, p: Composite(lambda t: 1 - p * weibull(k, s).cdf(t), lambda t: p * weibull(k, s).pdf(t)),
    "weibull-mixture": lambda a, b, c, d, w: mixture(weibull(a, b), weibull(c, d), w),
    "weibull-competing": lambda a, b, c, d: competing(weibull(a, b), weibull(c, d)),
}


def log_likelihood(d, rows):
    lower, upper, count, entry = rows.T
    exact, running, left = lower == upper, upper == INF, (lower == 0) & (upper > 0)
    with np.errstate(all="ignore"):
        between = np.log(np.where(left, d.cdf(upper), d.sf(lower) - d.sf(upper)))
        terms = np.where(exact, d.logpdf(lower), np.where(running, d.logsf(lower), between))
        total = np.sum(count * (terms - np.where(entry > 0, d.logsf(entry), 0)))
    return total if np.isfinite(total) else -1e300


def maximise(function, start):
    point = np.array(start, float)
    for _ in range(3):
        size = np.abs(point)
        options = {"xatol": 1e-9, "fatol": 1e-12, "maxfev": 4000}
        point = size * optimize.minimize(lambda u: -function(u * size), point / size, method="Nelder-Mead", options=options).x
    return point


def table(failures=(), suspensions=(), more=()):
    rows = [(t, t, 1, 0) for t in failures] + [(t, INF, n, 0) for t, n in suspensions] + list(more)
    return np.array(rows, float)


def every_kind(lives, end):
    """Exact, suspended, left- and interval-censored, counted and truncated records of some lives."""
    rows = []
    for i, life in enumerate(np.round(lives, 1)):
        entry = round(end / 5, 1) if i % 7 == 3 else 0
        step = end / 20
        if life <= entry:
            continue
        if life > end:
            rows.append((end, INF, 1, entry))
        elif i % 5 == 0 and entry == 0:
            rows.append((np.floor(life / step) * step, (np.floor(life / step) + 1) * step, 1, 0))
        elif i % 11 == 1 and entry == 0 and life < end / 2:
            rows.append((0, end / 2, 1, 0))
        else:
            rows.append((life, life, 1 + (i % 13 == 0), entry))
    return np.array(rows)


def csv(rows):
    lines = (f"{a!r},{'' if b == INF else repr(b)},{int(n)},{e!r}" for a, b, n, e in rows.tolist())
    return "\n".join(["lower,upper,count,entry", *lines])


DATA = {
    "every kind": every_kind(100 * rng.weibull(1.9, 70), 160),
    "located": every_kind(60 + 100 * rng.weibull(2.2, 120), 240),
    "negative location": table(np.round(stats.weibull_min(6, -150, 320).ppf((np.arange(60) + 0.5) / 60), 1)),
    "limited": every_kind(np.where(rng.random(120) < 0.4, 40 * rng.weibull(1.5, 120), 1e9), 200),
    "two populations": every_kind(np.where(rng.random(120) < 0.4, 30 * rng.weibull(3, 120), 150 * rng.weibull(4, 120)), 200),
    "two modes": every_kind(np.minimum(500 * rng.weibull(0.8, 150), 150 * rng.weibull(5, 150)) + 0.1, 200),
    "5 among 105": table([12, 31, 47, 70, 88], [(95, 100)]),
    "28 among 4156": table(np.round(40 * rng.weibull(0.5, 28), 3) + 0.01, [(1500, 4128)]),
    "scale of 1e21": table([0.002, 0.3, 4, 90, 700], [(1000, 2500)]),
    "heavy ties": table(more=[(10, 10, 400, 0), (20, 20, 3, 0), (20, INF, 50, 0)]),
    "repeated and unsorted": table(more=[(9, 9, 2, 0), (3, 3, 1, 0), (9, INF, 4, 0), (9, 9, 3, 0), (3, 3, 1, 0), (5, INF, 1, 0)]),
    "below 1": table([0.0002, 0.00035, 0.0011, 0.0016, 0.004]),
    "six decades": table([0.05, 0.2, 0.9, 14, 310, 2800, 19000, 64000]),
    "wide intervals": table(more=[(0.5, 5, 1, 0), (5, 500, 2, 0), (500, 50000, 1, 0)]),
    "one failure, then survivors": table([40], [(55, 1), (70, 2)]),
}
SIMPLE = {
    "exponential": [90], "weibull": [2, 100], "gamma": [3, 30], "normal": [90, 45], "truncated-normal": [80, 50],
    "lognormal": [4.3, 0.6], "loglogistic": [4.3, 0.4], "logistic": [90, 25], "sev": [110, 40], "lev": [70, 40],
    "inverse-gaussian": [90, 150], "generalized-gamma": [4.6, 0.5, 0.9],
}
CASES = [("every kind", family, start) for family, start in SIMPLE.items()] + [
    ("located", "weibull3", [2.2, 100, 55]), ("located", "gamma3", [6, 18, 40]), ("located", "lognormal3", [5, 0.3, 5]),
    ("negative location", "weibull3", [6, 320, -150]), ("limited", "weibull-limited", [1.5, 40, 0.4]),
    ("two populations", "weibull-mixture", [3, 30, 4, 150, 0.4]), ("two modes", "weibull-competing", [0.8, 500, 5, 150]),
    ("5 among 105", "weibull", [1.2, 1000]), ("5 among 105", "lognormal", [8, 2]), ("5 among 105", "gamma", [1.2, 1000]),
    ("28 among 4156", "weibull", [0.2, 1e14]), ("28 among 4156", "weibull-limited", [0.5, 40, 0.007]),
    ("scale of 1e21", "weibull", [0.17, 1e19]), ("heavy ties", "weibull", [2, 13]), ("repeated and unsorted", "weibull", [3, 10]),
    ("below 1", "weibull", [1, 0.001]), ("below 1", "gamma", [1, 0.001]), ("six decades", "weibull", [0.2, 900]),
    ("six decades", "gamma", [0.15, 70000]), ("wide intervals", "weibull", [0.4, 300]), ("wide intervals", "lognormal", [4, 3]),
    ("one failure, then survivors", "weibull", [2, 100]),
]


def fit(data, family, start):
    height = lambda values: log_likelihood(FAMILIES[family](*values), DATA[data])
    values = maximise(height, start)
    return {"data": data, "family": family, "parameters": values.tolist(), "logLikelihood": height(values)}


def right_truncated():
    """Fits of lives that were recorded only if they ended by an age of their own, some with intervals and late entry."""
    own = np.random.default_rng(21)
    rows = []
    for i, life in enumerate(np.round(30 + 100 * own.weibull(2.2, 150), 1).tolist()):
        entry, limit = 50 * (i % 7 == 3), INF if i % 10 == 9 else 20 * int(own.integers(6, 13))
        if entry < life <= limit:
            cell = (20 * np.floor(life / 20), 20 * np.floor(life / 20) + 20) if i % 5 == 0 and entry == 0 and life < limit else (life, life)
            rows.append((*cell, 1, entry, limit))
    rows = np.array(rows, float)
    entry, limit = rows[:, 3], rows[:, 4]

    def height(d):
        with np.errstate(all="ignore"):
            entered = np.where(entry > 0, d.sf(entry), 1)
            total = log_likelihood(d, rows[:, :4]) - np.sum(np.log(1 - np.where(limit < INF, d.sf(limit), 0) / entered))
        return total if np.isfinite(total) else -1e300

    fits = []
    for family, start in {**SIMPLE, "weibull3": [2.2, 100, 25], "lognormal3": [5.5, 0.2, -100], "gamma3": [10, 15, -20]}.items():
        values = maximise(lambda v: height(FAMILIES[family](*v)), start)
        fits.append({"family": family, "parameters": values.tolist(), "logLikelihood": height(FAMILIES[family](*values))})
    columns = zip(["lower", "upper", "count", "entry", "truncation"], np.where(rows < INF, rows, 0).T)
    return {**{name: " ".join(f"{x:g}" for x in column) for name, column in columns}, "fits": fits}


def profile(data, start, build, estimate):
    """90% likelihood-ratio bounds on a Weibull quantity, given the scale as a function of it and the shape."""
    top = fit(data, "weibull", start)
    def excess(log_value):
        height = lambda s: -log_likelihood(weibull(np.exp(s), build(np.exp(log_value), np.exp(s))), DATA[data])
        lowest = optimize.minimize_scalar(height, bounds=(-3, 2.5), method="bounded", options={"xatol": 1e-10}).fun
        return 2 * (top["logLikelihood"] + lowest) - stats.chi2.ppf(0.9, 1)
    centre = np.log(estimate(*top["parameters"]))
    return [float(np.exp(optimize.brentq(excess, centre, centre + reach))) for reach in (-3, 6)]


def tails():
    """ln density, ln F and ln R far out, where doubles underflow unless they are taken as logs."""
    lower = lambda k, x: mp.gammainc(k, 0, x, regularized=True)
    upper = lambda k, x: mp.gammainc(k, x, mp.inf, regularized=True)
    ig = lambda t: mp.exp(6) * mp.ncdf(-mp.sqrt(6 / t) * (t / 2 + 1))
    laws = [
        ("gamma", [2.5, 3], [1e-150, 1e-5, 7, 4000], lambda t: lower(2.5, t / 3), lambda t: upper(2.5, t / 3)),
        ("normal", [5, 2], [-90, 4, 100], lambda t: mp.ncdf((t - 5) / 2), lambda t: mp.ncdf((5 - t) / 2)),
        ("lognormal", [1, 0.5], [1e-12, 3, 1e12], lambda t: mp.ncdf(2 * mp.log(t) - 2), lambda t: mp.ncdf(2 - 2 * mp.log(t))),
        ("weibull", [3, 10], [1e-120, 8, 200], lambda t: -mp.expm1(-((t / 10) ** 3)), lambda t: mp.exp(-((t / 10) ** 3))),
        ("lev", [0, 1], [-7, 0.3, 800], lambda t: mp.exp(-mp.exp(-t)), lambda t: -mp.expm1(-mp.exp(-t))),
        ("logistic", [0, 1], [-800, 1, 800], lambda t: 1 / (1 + mp.exp(-t)), lambda t: 1 / (1 + mp.exp(t))),
        ("inverse-gaussian", [2, 6], [0.003, 1.5, 2000], lambda t: mp.ncdf(mp.sqrt(6 / t) * (t / 2 - 1)) + ig(t),
         lambda t: mp.ncdf(mp.sqrt(6 / t) * (1 - t / 2)) - ig(t)),
        ("truncated-normal", [-8, 2], [1e-12, 0.5, 90], lambda t: 1 - mp.ncdf(-4 - t / 2) / mp.ncdf(-4), lambda t: mp.ncdf(-4 - t / 2) / mp.ncdf(-4)),
        ("generalized-gamma", [0, 0.5, -0.5], [0.004, 1.2, 1e90], lambda t: upper(4, 4 / t), lambda t: lower(4, 4 / t)),
    ]
    return [{"family": family, "parameters": values, "time": t, "logCdf": float(mp.log(cdf(mp.mpf(t)))), "logSurvival": float(mp.log(sf(mp.mpf(t))))}
            for family, values, times, cdf, sf in laws for t in times]


def survival():
    script = """
    library(survival); options(digits = 15)
    time <- c(3, 5, 5, 5, 8, 9, 12, 12, 15, 20, 22, 30); failed <- c(1, 1, 1, 0, 1, 0, 1, 1, 0, 1, 1, 0)
    entry <- c(0, 0, 0, 0, 4, 0, 5, 0, 10, 10, 0, 16)
    km <- summary(survfit(Surv(entry, time, failed) ~ 1, conf.type = "log-log", conf.int = 0.9))
    w <- survreg(Surv(time, failed) ~ 1); b10 <- predict(w, data.frame(x = 1), type = "uquantile", p = 0.1, se.fit = TRUE)
    group <- rep(c("a", "b"), 6)
    apart <- sum(sapply(c("a", "b"), function(g) survreg(Surv(time, failed) ~ 1, subset = group == g)$loglik[1]))
    show <- function(x) paste0("[", paste(x, collapse = ","), "]")
    cat('{"reliability":', show(km$surv), ',"lower":', show(km$lower), ',"upper":', show(km$upper), ',"nelsonAalen":', show(km$cumhaz),
        ',"b10Bounds":', show(exp(b10$fit + c(-1, 1) * qnorm(0.95) * b10$se.fit)), ',"oneDistribution":', 2 * (apart - w$loglik[1]),
        ',"oneShape":', 2 * (apart - survreg(Surv(time, failed) ~ group)$loglik[2]), ',"version":"', as.character(packageVersion("survival")), '"}', sep = "")
    """
    return json.loads(subprocess.run(["Rscript", "-e", script.strip().replace("\n    ", "\n")], capture_output=True, text=True, check=True).stdout)


def statistics():
    x = np.array([1.2, 2.9, 3.1, 4.4, 5.0, 6.3, 8.8, 9.1, 13.5, 17.2, 21.0, 40.7])
    logs = np.log(x)
    fitted = stats.norm(logs.mean(), logs.std(ddof=1))
    ks = stats.kstest(logs, fitted.cdf)
    n, z = len(x), stats.norm.ppf(0.95)
    return {
        "times": x.tolist(), "ks": ks.statistic, "ksPValue": ks.pvalue, "andersonDarling": stats.anderson(logs).statistic,
        "cramerVonMises": stats.cramervonmises(logs, fitted.cdf).statistic,
        "shapiroWilk": [list(map(float, stats.shapiro(logs[:size]))) for size in (3, 5, 8, 12)],
        "p95Bounds": np.exp(logs.mean() + logs.std(ddof=1) * stats.nct.ppf([0.05, 0.95], n - 1, z * np.sqrt(n)) / np.sqrt(n)).tolist(),
        "exactMean": (2 * x.sum() / stats.chi2.ppf([0.95, 0.05], 2 * n)).tolist(),
    }


b10 = (lambda value, shape: value / (-np.log(0.9)) ** (1 / shape), lambda shape, scale: scale * (-np.log(0.9)) ** (1 / shape))
json.dump({
    "madeBy": f"reference.py, with SciPy {scipy.__version__} and mpmath {mp.__version__}",
    "data": {name: csv(rows) for name, rows in DATA.items()},
    "fits": [fit(*case) for case in CASES],
    "profiles": {"b10": profile("5 among 105", [1.2, 1000], *b10), "scale": profile("5 among 105", [1.2, 1000], lambda v, k: v, lambda k, s: s)},
    "tails": tails(), "survival": survival(), "statistics": statistics(), "rightTruncated": right_truncated(),
}, sys.stdout, indent=1)
