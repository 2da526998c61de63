"""The rank study, beside NumPy."""

import json
import sys
from pathlib import Path

from timing import HERE, MEANTIME, TRIALS, agree, java, middle


def measure(_: Path) -> None:
    ours = middle(MEANTIME, *"study --dist weibull --param shape=2 --param scale=5000 --sizes 5,10,20,40,80,160".split(),
                  *"--suspended 0,40,60 --estimators rry:benard,rry:mean --json --trials".split(), TRIALS)
    peer = middle(sys.executable, HERE / "peers/study.py", TRIALS)
    agree(json.loads(ours.output)["cells"][-1]["rmse"]["shape"], peer, 0.01)
    print(f"study: {ours.seconds:.2f} s; NumPy {peer.seconds:.2f} s; {peer.seconds / ours.seconds:.1f} times as fast")
    print(f"study, its draws and logarithms alone: {float(java('BareCost', TRIALS * 315)):.2f} s")
