"""Every analysis that reads rows, at three sizes. Usage: scaling[=WORD], for the jobs that hold the word."""

from pathlib import Path

import samples
from timing import MEANTIME, Run, attempt

SIZES = (10_000, 100_000, 1_000_000)
MOST_SECONDS = 120

# A word in braces is a function of samples.py, and stands for its file.
JOBS = (
    "fit {fleet}",
    "fit {fleet} --dist weibull --bounds likelihood --at 1000 --plot {folder}/fit.png",
    "fit {fleet} --dist weibull --bounds bootstrap",
    "fit {fleet} --dist weibull,gamma,weibull3 --method rry",
    "fit {labelled} --dist weibull --group lot",
    "fit {labelled} --dist weibull --mode mode",
    "fit {inspected} --dist weibull",
    "fit {late} --dist weibull",
    "fit {rounded} --dist weibull --rounding 10,100",
    "fit {inspected} --dist weibull --bounds bootstrap",
    "gof {fleet}",
    "gof {rounded} --dist weibull --rounding 10,100",
    "gof {inspected} --dist weibull",
    "nonparametric {fleet}",
    "nonparametric {inspected}",
    "recommend {fleet}",
    "repair {repairs}",
    "demonstrate {repairs} --method 9 --mean 4 --mmax 10",
    "availability --failures {fleet} --repairs {repairs}",
    "growth {histories}",
    "mcf {histories}",
    "renewal {histories}",
    "regress {stressed} --dist weibull --stress celsius=arrhenius --stress volts=power --use celsius=40 --use volts=24",
    "degrade {wear} --threshold 4",
    "interference --stress {repairs} --strength {fleet}",
    "forecast {fleet} --dist weibull --ahead 1200",
    "replace --life {fleet} --planned-cost 1 --failure-cost 8",
    "spares --life {fleet} --units 100 --ahead 1000",
)


class Files(dict):
    """The paths that the words in braces stand for."""

    def __init__(self, folder: Path, rows: int) -> None:
        super().__init__(folder=folder)
        self.rows = rows

    def __missing__(self, name: str) -> Path:
        return getattr(samples, name)(self["folder"], self.rows)


def cell(run: Run) -> str:
    if run.status:
        return f"over {MOST_SECONDS} s" if run.seconds >= MOST_SECONDS else "failed"
    return f"{run.seconds:.1f} s, {run.megabytes:.0f} MB, {len(run.output) / 1000:.0f} kB"


def measure(folder: Path, word: str = "") -> None:
    print("| Time, memory and output of |", " | ".join(f"{rows:,} rows" for rows in SIZES), "|")
    for job in (job for job in JOBS if word in job):
        runs = (attempt(MEANTIME, *(part.format_map(Files(folder, rows)) for part in job.split()), most_seconds=MOST_SECONDS)
                for rows in SIZES)
        print(f"| `{job}` |", " | ".join(map(cell, runs)), "|", flush=True)
