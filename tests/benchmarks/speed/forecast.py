"""A forecast with intervals for a million units in service, beside fitting them."""

import json
from pathlib import Path

from timing import MEANTIME, fleet, middle


def measure(folder: Path) -> None:
    # With the failures among them, this many rows hold over a million running units.
    file = fleet(folder, 1_460_000)
    fit = middle(MEANTIME, "fit", file, "--dist", "weibull", "--json")
    for name, options in (("forecast", ("--dist", "weibull")),
                          ("forecast, with replacement", ("--dist", "weibull", "--replace")),
                          ("forecast, choosing among all distributions", ())):
        ours = middle(MEANTIME, "forecast", file, "--ahead", 1200, "--period", 100, *options, "--json")
        print(f"{name}: {ours.seconds:.2f} s for {json.loads(ours.output)['units']} units in service;"
              f" fitting a Weibull {fit.seconds:.2f} s; {ours.seconds / fit.seconds:.1f} times as long")
