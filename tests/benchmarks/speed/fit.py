"""Fitting a large fleet, beside R."""

import json
from pathlib import Path

from timing import HERE, MEANTIME, agree, fleet, middle, once


def measure(folder: Path) -> None:
    file = fleet(folder, 1_000_000)
    command = (MEANTIME, "fit", file, "--dist", "weibull", "--json")
    ours, peer = middle(*command), middle("Rscript", HERE / "peers/fit.R", file)
    agree(json.loads(ours.output)["fits"][0]["parameters"]["shape"], peer, 1e-5)
    print(f"fit: {ours.seconds:.2f} s and {ours.megabytes:.0f} MB; R {peer.seconds:.2f} s and {peer.megabytes:.0f} MB;"
          f" {peer.seconds / ours.seconds:.1f} times as fast")
    print(f"fit, all distributions: {once(MEANTIME, 'fit', file, '--json').seconds:.0f} s")
    fleet(folder, 10_000_000)
    large = once(*command)
    print(f"fit, ten times the rows: {large.seconds:.2f} s and {large.megabytes:.0f} MB;"
          f" {large.seconds / ours.seconds:.1f} times as long")
