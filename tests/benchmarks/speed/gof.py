"""A simulated p-value."""

import json
import sys
from pathlib import Path

from timing import HERE, MEANTIME, ROOT, TRIALS, agree, middle, once


def measure(_: Path) -> None:
    file, peer_trials = ROOT / "examples/gsa51-repairs.csv", 10_000
    ours = middle(MEANTIME, "gof", file, *"--dist weibull --test anderson-darling --json --trials".split(), TRIALS)
    peer = once(sys.executable, HERE / "peers/gof.py", file, peer_trials)
    agree(json.loads(ours.output)["tests"][0]["statistic"], peer, 1e-3)
    rate, peer_rate = TRIALS / ours.seconds, peer_trials / peer.seconds
    print(f"gof: {ours.seconds:.2f} s, {rate:.0f} trials/s; SciPy {peer_rate:.0f} trials/s; {rate / peer_rate:.0f} times as fast")
