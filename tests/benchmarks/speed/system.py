"""Fault trees beside scram, and the events of a simulation. Usage: run system=FOLDER_OF_ARALIA_TREES"""

import json
import re
import sys
from pathlib import Path

from timing import MEANTIME, ROOT, middle, once

RACED = ("jbd9601", "edf9203", "edf9204", "cea9601")
# scram does not finish das9701, so its published probability is the check.
DAS9701 = 0.0744694


def check(name: str, output: str, expected: float) -> None:
    found = json.loads(output)["points"][0]["unreliability"]
    if abs(found / expected - 1) > 1e-5:
        sys.exit(f"{name}: Meantime gives {found}, and the peer {expected}")


def race(folder: Path, trees: Path) -> None:
    ours_total = peer_total = 0.0
    for name in RACED:
        tree, report = trees / f"{name}.xml", folder / "scram.xml"
        ours = middle(MEANTIME, "system", tree, "--json")
        peer = middle(*"scram --bdd --probability true -l 1 -o".split(), report, tree)
        check(name, ours.output, float(re.findall(r'<sum-of-products[^>]* probability="([^"]+)"', report.read_text())[0]))
        ours_total, peer_total = ours_total + ours.seconds, peer_total + peer.seconds
        print(f"system, {name}: {ours.seconds:.2f} s, {ours.megabytes:.0f} MB; scram {peer.seconds:.2f} s")
    print(f"system, all four: {ours_total:.2f} s; scram {peer_total:.2f} s; {ours_total / peer_total:.2f} of its time")
    hardest = once(MEANTIME, "system", trees / "das9701.xml", "--json")
    check("das9701", hardest.output, DAS9701)
    print(f"system, das9701: {hardest.seconds:.2f} s, {hardest.megabytes:.0f} MB")


def measure(folder: Path, trees: str = "") -> None:
    if trees:
        race(folder, Path(trees))
    else:
        print("system: no fault trees were timed. Name their folder, as in system=aralia")
    run = middle(MEANTIME, "system", ROOT / "examples/pump-station.csv", *"--crews 1 --horizon 5e6 --trials 400 --json".split())
    events = json.loads(run.output)["simulation"]["events"]
    print(f"system, simulation: {events:.0f} events in {run.seconds:.2f} s, {events / run.seconds / 1e6:.1f} million a second")
