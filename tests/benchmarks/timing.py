"""What the benchmarks share."""

import os
import random
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
MEANTIME = ROOT / "meantime"
TRIALS = 1_000_000


class Run(NamedTuple):
    seconds: float
    megabytes: float
    output: str


def once(*command: object) -> Run:
    start = time.perf_counter()
    with subprocess.Popen([str(word) for word in command], stdout=subprocess.PIPE, text=True) as process:
        output = process.stdout.read() if process.stdout else ""
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{command} failed")
    return Run(time.perf_counter() - start, usage.ru_maxrss / 1024, output)


def middle(*command: object) -> Run:
    """The median of three runs."""
    return sorted(once(*command) for _ in range(3))[1]


def agree(ours: float, peer: Run, tolerance: float) -> None:
    if abs(ours / float(peer.output) - 1) > tolerance:
        sys.exit(f"Meantime gives {ours}, and the peer {peer.output}")


def java(name: str, *arguments: object) -> str:
    plugins = ROOT / "releng/product/target/products/meantime/linux/gtk/x86_64/plugins/*"
    return once("java", "-cp", plugins, HERE / f"src/org/meantime/benchmarks/{name}.java", *arguments).output


def fleet(folder: Path, rows: int) -> Path:
    """Units of all ages, of which about 70% are still running."""
    chance = random.Random(rows)
    with open(folder / "fleet.csv", "w", encoding="ascii") as file:
        file.write("time,state\n")
        for _ in range(rows):
            age, state = min((chance.weibullvariate(5000, 1.8) + 0.001, "F"), (chance.uniform(100, 5500), "S"))
            file.write(f"{age:.3f},{state}\n")
    return folder / "fleet.csv"
