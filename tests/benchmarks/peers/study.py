"""Usage: study.py TRIALS. The rank-regression study in NumPy, without sorting. Prints its last RMSE of the shape."""

import sys

import numpy

SHAPE, SCALE, BATCH = 2.0, 5000.0, 2000


def squared_errors(log_times: numpy.ndarray, units: int) -> numpy.ndarray:
    """Sums over the rows, for shape and scale, under Benard's and mean ranks."""
    order = numpy.arange(1, log_times.shape[1] + 1)
    paper = numpy.log(-numpy.log(1 - numpy.stack([(order - 0.3) / (units + 0.4), order / (units + 1)], axis=1)))
    middle = log_times.mean(axis=1, keepdims=True)
    offsets = log_times - middle
    shapes = offsets @ paper / numpy.einsum("tk,tk->t", offsets, offsets)[:, None]
    scales = numpy.exp(middle - paper.mean(axis=0) / shapes)
    return numpy.array([((shapes - SHAPE) ** 2).sum(axis=0), ((scales - SCALE) ** 2).sum(axis=0)])


def rmse(units: int, trials: int, generator: numpy.random.Generator) -> numpy.ndarray:
    sums = numpy.zeros((3, 2, 2))
    for _ in range(trials // BATCH):
        gaps = generator.standard_exponential((BATCH, units)) / numpy.arange(units, 0, -1)
        log_times = numpy.log(SCALE) + numpy.log(gaps.cumsum(axis=1)) / SHAPE
        sums += [squared_errors(log_times[:, : units * failed // 100], units) for failed in (100, 60, 40)]
    return numpy.sqrt(sums / trials)


source = numpy.random.default_rng(1)
print([rmse(size, int(sys.argv[1]), source) for size in (5, 10, 20, 40, 80, 160)][-1][-1, 0, -1])
