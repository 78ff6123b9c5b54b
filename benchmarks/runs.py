"""Runs ./crumple for the benchmark scripts, and reads what it wrote."""

import csv
import json
import os
import subprocess
import sys
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ROUND_TUBE = ROOT / "benchmarks/cases/round-tube.json"


def sample(name):
    return ROOT / "samples" / f"{name}.json"


class Run:
    """One finished run, kept in benchmarks/target/NAME, with its process's wall time and peak memory."""

    def __init__(self, name, case, *options):
        self.folder = ROOT / "benchmarks/target" / name
        self.folder.parent.mkdir(exist_ok=True)
        subprocess.run([ROOT / "crumple", "--version"], check=True, stdout=subprocess.DEVNULL)  # Builds, untimed.
        started = time.monotonic()
        command = [ROOT / "crumple", "run", case, "--out", self.folder, "--overwrite", *options]
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
        said = process.stderr.read()
        _, status, usage = os.wait4(process.pid, 0)
        if status != 0:
            sys.exit(f"{name} failed:\n{said}")
        self.seconds = time.monotonic() - started
        self.megabytes = usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
        self.summary = json.loads((self.folder / "summary.json").read_text(encoding="utf-8"))

    def channel(self, name):
        with open(self.folder / "history.csv", encoding="utf-8") as history:
            header, *rows = csv.reader(history)
        column = [title.partition(" [")[0] for title in header].index(name)
        return [float(row[column]) for row in rows]

    def mean_force(self, start, end):
        """Between two strokes in metres, on the way in."""
        points = list(zip(self.channel("stroke"), self.channel("force")))
        spans = [(b - a, (f + g) / 2) for (a, f), (b, g) in zip(points, points[1:]) if start <= a < b <= end]
        return sum(length * force for length, force in spans) / sum(length for length, _ in spans)
