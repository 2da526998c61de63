"""Opening and saving a large project."""

from pathlib import Path

from timing import MEANTIME, java, middle


def measure(folder: Path) -> None:
    print(java("LargeProject", folder), end="")
    empty, large = (middle(MEANTIME, "project", "show", folder / f"{name}.meantime") for name in ("empty", "large"))
    print(f"project show: {large.seconds:.2f} s; empty {empty.seconds:.2f} s; {large.seconds / empty.seconds:.1f} times as long")
