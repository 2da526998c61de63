"""The rank study, beside NumPy."""

import json
import sys
from pathlib import Path

from timing import HERE, MEANTIME, TRIALS, agree, bare_costs, compare, middle

SIZES = (5, 10, 20, 40, 80, 160)


def measure(_: Path, count: int | str = TRIALS) -> None:
    trials = int(count)
    ours = middle(MEANTIME, *"study --dist weibull --param shape=2 --param scale=5000 --sizes".split(), ",".join(map(str, SIZES)),
                  *"--suspended 0,40,60 --estimators rry:benard,rry:mean --json --trials".split(), trials)
    peer = middle(sys.executable, HERE / "peers/study.py", trials)
    agree(json.loads(ours.output)["cells"][-1]["rmse"]["shape"], peer, 10 / trials**0.5)
    # All sizes share their draws. Each order statistic needs a log, and each cell's scale an exponential.
    bare, = bare_costs(f"{max(SIZES) * trials},{sum(SIZES) * trials},{36 * trials}")
    compare(f"Rank-regression study, 36 cells of {trials:,} trials", ours, "NumPy", peer, bare)
