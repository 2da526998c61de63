"""A Weibull regression of a large fleet on two stresses, beside R."""

import json
import math
import random
from pathlib import Path

from timing import HERE, MEANTIME, agree, middle


def stressed(folder: Path, rows: int) -> Path:
    """Units that each have a temperature and a voltage of their own, of which about 70% are still running."""
    chance = random.Random(rows)
    with open(folder / "stressed.csv", "w", encoding="ascii") as file:
        file.write("time,state,celsius,volts\n")
        for _ in range(rows):
            celsius, volts = round(chance.uniform(20, 80), 1), round(chance.uniform(20, 30), 2)
            scale = 5000 * math.exp(0.4 * 11604.518 * (1 / (celsius + 273.15) - 1 / 323.15)) * (25 / volts) ** 3
            age, state = min((chance.weibullvariate(scale, 1.8) + 0.001, "F"), (chance.uniform(100, 5500), "S"))
            file.write(f"{age:.3f},{state},{celsius},{volts}\n")
    return folder / "stressed.csv"


def measure(folder: Path) -> None:
    file = stressed(folder, 1_000_000)
    stresses = ("--stress", "celsius=arrhenius", "--stress", "volts=power", "--use", "celsius=40", "--use", "volts=24")
    ours = middle(MEANTIME, "regress", file, "--dist", "weibull", *stresses, "--json")
    peer = middle("Rscript", HERE / "peers/regress.R", file)
    agree(json.loads(ours.output)["coefficients"]["celsius"], peer, 1e-6)
    print(f"regress: {ours.seconds:.2f} s and {ours.megabytes:.0f} MB; R {peer.seconds:.2f} s and {peer.megabytes:.0f} MB;"
          f" {peer.seconds / ours.seconds:.1f} times as fast")
