"""Opening and saving a large project."""

from pathlib import Path

from samples import fleet
from timing import MEANTIME, ROWS, java, middle, once


def measure(folder: Path) -> None:
    print(java("LargeProject", folder), end="")
    empty, large = (middle(MEANTIME, "project", "show", folder / f"{name}.meantime") for name in ("empty", "large"))
    print(f"project show: {large.seconds:.2f} s; empty {empty.seconds:.2f} s; {large.seconds / empty.seconds:.1f} times as long")
    project = folder / "fleet.meantime"
    once(MEANTIME, "project", "new", project)
    imported = once(MEANTIME, "project", "import", project, fleet(folder, ROWS), "--name", "Fleet")
    fitted = once(MEANTIME, "project", "add", project, "fit", "Fleet")
    print(f"project, {ROWS:,} rows: import {imported.seconds:.2f} s; a stored fit {fitted.seconds:.2f} s")
