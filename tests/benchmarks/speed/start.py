"""The time to start. It needs a display and xdotool."""

import statistics
import subprocess
import time
from pathlib import Path

from timing import MEANTIME, ROOT, middle


def window() -> float:
    start = time.perf_counter()
    with subprocess.Popen([MEANTIME]) as process:
        search = ["xdotool", "search", "--onlyvisible", "--name", "Meantime ?$"]
        while process.poll() is None and subprocess.run(search, capture_output=True, check=False).returncode:
            time.sleep(0.05)
        seconds = time.perf_counter() - start
        process.terminate()
        return seconds


def measure(_: Path) -> None:
    small = middle(MEANTIME, "fit", ROOT / "examples/bearings.csv", "--dist", "weibull")
    print(f"start: --version {middle(MEANTIME, '--version').seconds:.2f} s; a small fit {small.seconds:.2f} s;"
          f" R with survival loaded {middle('Rscript', '-e', 'library(survival)').seconds:.2f} s")
    first = window()
    print(f"start: the workbench's window {statistics.median(window() for _ in range(3)):.1f} s; the first time {first:.1f} s")
