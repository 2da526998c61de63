"""Simulated files of any size. Each is written once, and lives are Weibull with shape 1.8 and scale 5000."""

import functools
import math
import random
from pathlib import Path
from typing import Callable, Iterator


def sample(lines: Callable[[random.Random, int], Iterator[str]]) -> Callable[[Path, int], Path]:
    """Turns a source of lines into a function of a folder and a number of rows, which gives the file."""

    @functools.wraps(lines)
    def file(folder: Path, rows: int) -> Path:
        path = folder / f"{lines.__name__}-{rows}.csv"
        if not path.exists():
            path.write_text("\n".join(lines(random.Random(rows), rows)) + "\n", encoding="ascii")
        return path

    return file


def life(chance: random.Random, factor: float = 1) -> float:
    return factor * chance.weibullvariate(5000, 1.8) + 0.001


def unit(chance: random.Random, factor: float = 1) -> str:
    """The age and state of a unit that may have entered service at any time."""
    age, state = min((life(chance, factor), "F"), (chance.uniform(100, 5500), "S"))
    return f"{age:.3f},{state}"


@sample
def fleet(chance: random.Random, rows: int) -> Iterator[str]:
    """Units of all ages, of which about 70% are still running."""
    yield "time,state"
    yield from (unit(chance) for _ in range(rows))


@sample
def labelled(chance: random.Random, rows: int) -> Iterator[str]:
    """The same with a serial number, one of four lots, and one of three modes for each failure."""
    yield "serial,time,state,lot,mode"
    for row in range(rows):
        record = unit(chance)
        mode = chance.choice(("Seal", "Bearing", "Shaft")) if record.endswith("F") else ""
        yield f"SN-{row},{record},Lot {row % 4 + 1},{mode}"


@sample
def stressed(chance: random.Random, rows: int) -> Iterator[str]:
    """The same with a temperature and a voltage for each unit."""
    yield "time,state,celsius,volts"
    for _ in range(rows):
        celsius, volts = round(chance.uniform(20, 80), 1), round(chance.uniform(20, 30), 2)
        factor = math.exp(0.4 * 11604.518 * (1 / (celsius + 273.15) - 1 / 323.15)) * (25 / volts) ** 3
        yield f"{unit(chance, factor)},{celsius},{volts}"


@sample
def inspected(chance: random.Random, rows: int) -> Iterator[str]:
    """The same, where each unit is inspected at steps of its own."""
    yield "lower,upper"
    for _ in range(rows):
        failure, age, step = life(chance), chance.uniform(100, 5500), chance.uniform(50, 400)
        seen = step * math.floor(failure / step)
        yield f"{seen:.2f},{seen + step:.2f}" if failure <= age else f"{age:.2f},"


@sample
def late(chance: random.Random, rows: int) -> Iterator[str]:
    """Units that were first seen at some age."""
    yield "time,state,entry"
    for _ in range(rows):
        entry = round(chance.uniform(0, 2000), 1)
        failure = 5000 * ((entry / 5000) ** 1.8 + chance.expovariate(1)) ** (1 / 1.8) + 0.01
        age, state = min((failure, "F"), (entry + chance.uniform(100, 3500), "S"))
        yield f"{age:.3f},{state},{entry}"


@sample
def rounded(chance: random.Random, rows: int) -> Iterator[str]:
    """A fleet whose failures were written to the nearest 10, or for half of them the nearest 100."""
    yield "time,state"
    for _ in range(rows):
        age, state = unit(chance).split(",")
        step = chance.choice((10, 100))
        yield f"{max(1, round(float(age) / step)) * step if state == 'F' else age},{state}"


@sample
def repairs(chance: random.Random, rows: int) -> Iterator[str]:
    """Lognormal repair times."""
    yield "time"
    yield from (f"{chance.lognormvariate(1, 0.7):.4f}" for _ in range(rows))


@sample
def histories(chance: random.Random, rows: int) -> Iterator[str]:
    """Repairable systems that each have nine failures and an end."""
    yield "system,time,event"
    for system in range(rows // 10):
        end = chance.uniform(2000, 5000)
        yield from (f"S{system},{age:.3f},F" for age in sorted(0.001 + end * chance.random() ** 0.8 for _ in range(9)))
        yield f"S{system},{end + 0.01:.3f},E"


@sample
def wear(chance: random.Random, rows: int) -> Iterator[str]:
    """Ten readings of each unit, which wears at a rate of its own."""
    yield "unit,time,reading"
    for number in range(rows // 10):
        rate = chance.lognormvariate(-7, 0.3)
        yield from (f"U{number},{age},{rate * age + chance.gauss(1, 0.02):.4f}" for age in range(0, 2000, 200))
