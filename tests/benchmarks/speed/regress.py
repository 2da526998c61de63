"""A Weibull regression of a large fleet on two stresses, beside R."""

import json
from pathlib import Path

from samples import stressed
from timing import HERE, MEANTIME, agree, middle


def measure(folder: Path) -> None:
    file = stressed(folder, 1_000_000)
    stresses = ("--stress", "celsius=arrhenius", "--stress", "volts=power", "--use", "celsius=40", "--use", "volts=24")
    ours = middle(MEANTIME, "regress", file, "--dist", "weibull", *stresses, "--json")
    peer = middle("Rscript", HERE / "peers/regress.R", file)
    agree(json.loads(ours.output)["coefficients"]["celsius"], peer, 1e-6)
    print(f"regress: {ours.seconds:.2f} s and {ours.megabytes:.0f} MB; R {peer.seconds:.2f} s and {peer.megabytes:.0f} MB;"
          f" {peer.seconds / ours.seconds:.1f} times as fast")
