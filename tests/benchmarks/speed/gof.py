"""A simulated p-value, beside NumPy. SciPy's own goodness_of_fit is hundreds of times slower than either."""

import json
import sys
from pathlib import Path

from timing import HERE, MEANTIME, ROOT, TRIALS, agree, bare_costs, compare, middle


def measure(_: Path, count: int | str = TRIALS) -> None:
    file, trials = ROOT / "examples/gsa51-repairs.csv", int(count)
    ours = middle(MEANTIME, "gof", file, *"--dist weibull --test anderson-darling --json --trials".split(), trials)
    peer = middle(sys.executable, HERE / "peers/gof.py", file, trials)
    test = json.loads(ours.output)["tests"][0]
    statistic, p_value = peer.output.split()
    agree(test["statistic"], peer._replace(output=statistic), 1e-6)
    agree(test["pValue"], peer._replace(output=p_value), 6 * test["pValueError"] / test["pValue"])
    # Each of the 90 times needs a draw, its log, its fitted hazard and reliability, and the log of its probability.
    values = 90 * trials
    bare, = bare_costs(f"{values},{2 * values},{2 * values}")
    compare(f"Anderson-Darling p-value for 90 times, {trials:,} trials", ours, "NumPy", peer, bare)
