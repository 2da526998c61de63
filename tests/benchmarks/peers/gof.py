"""Usage: gof.py FILE TRIALS. Prints the Anderson-Darling statistic of a Weibull fit, and its simulated p-value."""

import sys

import numpy

BATCH = 500


def anderson_darling(log_times: numpy.ndarray) -> numpy.ndarray:
    """One statistic for each ascending row, under the row's own maximum-likelihood fit."""
    units = log_times.shape[1]
    offsets = log_times - log_times.mean(axis=1, keepdims=True)
    squares = offsets * offsets
    shapes = numpy.pi / numpy.sqrt(6 * squares.mean(axis=1))
    for _ in range(4):
        powers = numpy.exp(offsets * shapes[:, None])
        totals = powers.sum(axis=1)
        means = numpy.einsum("tk,tk->t", powers, offsets) / totals
        variances = numpy.einsum("tk,tk->t", powers, squares) / totals - means * means
        shapes += (1 / shapes - means) / (1 / shapes**2 + variances)
    hazards = numpy.exp(offsets * shapes[:, None])
    hazards *= units / hazards.sum(axis=1, keepdims=True)
    weights = numpy.arange(1, 2 * units, 2) / units
    return hazards @ weights[::-1].copy() - numpy.log(-numpy.expm1(-hazards)) @ weights - units


sample = numpy.sort(numpy.genfromtxt(sys.argv[1], skip_header=1))
observed = anderson_darling(numpy.log(sample)[None, :])[0]
generator, batches, worse = numpy.random.default_rng(1), int(sys.argv[2]) // BATCH, 0
for _ in range(batches):
    gaps = generator.standard_exponential((BATCH, sample.size)) / numpy.arange(sample.size, 0, -1)
    worse += numpy.count_nonzero(anderson_darling(numpy.log(gaps.cumsum(axis=1))) >= observed)
print(observed, (worse + 1) / (batches * BATCH + 1))
