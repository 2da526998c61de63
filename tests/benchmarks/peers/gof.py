"""Usage: gof.py FILE TRIALS. Prints the Anderson-Darling statistic of a Weibull fit, after simulating its p-value."""

import sys

import numpy
import scipy.stats

sample = numpy.genfromtxt(sys.argv[1], skip_header=1)
options = {"known_params": {"loc": 0}, "statistic": "ad", "n_mc_samples": int(sys.argv[2])}
print(scipy.stats.goodness_of_fit(scipy.stats.weibull_min, sample, **options).statistic)
