"""The usual analyses of a large fleet, each beside the time that R takes to read it and fit one Weibull."""

import json
from pathlib import Path

from samples import fleet, inspected, repairs
from timing import HERE, MEANTIME, ROWS, agree, bare_costs, compare, middle

FAMILIES = 19


def measure(folder: Path, size: int | str = ROWS) -> None:
    rows = int(size)
    units, times, intervals = fleet(folder, rows), repairs(folder, rows), inspected(folder, rows // 10)
    peer = middle("Rscript", HERE / "peers/fit.R", units)
    # Each job's bare cost is to read its file, and to take one log and one exponential of each row for each model.
    jobs = (
        (f"`fit --dist weibull`, {rows:,} rows", ("fit", units, "--dist", "weibull"), rows),
        (f"`fit`, all families, {rows:,} rows", ("fit", units), FAMILIES * rows),
        (f"`gof --dist weibull`, {rows:,} rows", ("gof", units, "--dist", "weibull"), rows),
        (f"`nonparametric`, {rows // 10:,} inspected units", ("nonparametric", intervals), rows // 10),
        (f"`repair`, {rows:,} times", ("repair", times), 2 * rows),
    )
    costs = bare_costs(*(f"0,{values},{values},{command[1]}" for _, command, values in jobs))
    for (job, command, _), bare in zip(jobs, costs):
        ours = middle(MEANTIME, *command, "--json")
        if command[0] == "fit":
            weibull = next(fit for fit in json.loads(ours.output)["fits"] if fit["distribution"] == "weibull")
            agree(weibull["parameters"]["shape"], peer, 1e-5)
        compare(job, ours, "one R fit", peer, bare)
