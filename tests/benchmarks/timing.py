"""What the benchmarks share."""

import os
import subprocess
import sys
import threading
import time
from pathlib import Path
from typing import NamedTuple

from samples import fleet  # noqa: F401

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
MEANTIME = ROOT / "meantime"
PLUGINS = ROOT / "releng/product/target/products/meantime/linux/gtk/x86_64/plugins"
ROWS = 1_000_000
TRIALS = 1_000_000

# A run this long varies little, and is not repeated.
LONG_SECONDS = 4


class Run(NamedTuple):
    seconds: float
    megabytes: float
    output: str
    cpu_seconds: float
    status: int


def attempt(*command: object, most_seconds: float = 600) -> Run:
    """One run, which may fail or be stopped."""
    start = time.perf_counter()
    with subprocess.Popen([str(word) for word in command], stdout=subprocess.PIPE, text=True) as process:
        alarm = threading.Timer(most_seconds, process.kill)
        alarm.start()
        output = process.stdout.read() if process.stdout else ""
        alarm.cancel()
        _, status, usage = os.wait4(process.pid, 0)
    return Run(time.perf_counter() - start, usage.ru_maxrss / 1024, output, usage.ru_utime + usage.ru_stime, status)


def once(*command: object) -> Run:
    run = attempt(*command)
    if run.status:
        sys.exit(f"{command} failed")
    return run


def middle(*command: object) -> Run:
    """The median of three runs, or one long one."""
    first = once(*command)
    return first if first.seconds > LONG_SECONDS else sorted([first, once(*command), once(*command)])[1]


def agree(ours: float, peer: Run, tolerance: float) -> None:
    if abs(ours / float(peer.output) - 1) > tolerance:
        sys.exit(f"Meantime gives {ours}, and the peer {peer.output}")


def java(name: str, *arguments: object) -> str:
    return once("java", "-cp", PLUGINS / "*", HERE / f"src/org/meantime/benchmarks/{name}.java", *arguments).output


def bare_costs(*works: str) -> list[float]:
    """The seconds of each piece of work that BareCost.java describes."""
    return [float(line) for line in java("BareCost", *works).split()]


def compare(job: str, ours: Run, peer_name: str, peer: Run, bare: float) -> None:
    """Prints a row of the manual's table."""
    print(f"| {job} | {ours.seconds:.2f} s ({ours.cpu_seconds:.1f} s CPU, {ours.megabytes:.0f} MB)"
          f" | {peer_name}: {peer.seconds:.1f} s ({peer.cpu_seconds:.1f} s CPU, {peer.megabytes:.0f} MB)"
          f" | {peer.seconds / ours.seconds:.1f} times as fast | {ours.seconds / bare:.1f} times the bare {bare:.3f} s |", flush=True)
