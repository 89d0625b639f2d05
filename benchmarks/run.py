#!/usr/bin/env python3
"""Measures everything that docs/benchmarks.md reports. A full run takes about an hour.

example: benchmarks/run.py SETS                 all of it
         benchmarks/run.py SETS mill kernel     only the parts whose names start so

SETS is a folder with jobs/ and data/, and with the independent scorer and the MIP baseline in tools/.
Each part's full output is kept in artifacts/benchmarks/.
"""
import argparse
import csv
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import geometric_mean

ROOT = Path(__file__).resolve().parent.parent
OUT = ROOT / "artifacts" / "benchmarks"
PRODUCT = OUT / "cli" / "slitwise"
TOOL = OUT / "tool" / "Slitwise.Benchmarks"

# name: the set, the seconds for each job, and which of its jobs
SCORED = {
    "centre": ("data/centre/reference.tsv", 10, ""),
    "faults": ("jobs/faults/reference.tsv", 10, ""),
    "planted": ("jobs/planted/reference.tsv", 10, ""),
    "setups": ("jobs/setups/reference.tsv", 10, ""),
    "rules": ("jobs/rules.jsonl", 10, ""),
    "knapsack": ("jobs/knapsack.jsonl", 10, ""),
    "tiny": ("jobs/tiny.jsonl", 10, ""),
    "field": ("jobs/field/reference.tsv", 10, ""),
    "mill-pieces": ("jobs/mill/reference.tsv", 10, "steel|paper|rewind|coated"),
    "mill-coils": ("jobs/mill/reference.tsv", 30, "coils"),
    "mill-film": ("jobs/mill/reference.tsv", 10, "film"),
    "fiber": ("data/fiber/reference.tsv", 10, ""),
    "knives": ("data/knives/reference.tsv", 10, ""),
    "tubes": ("data/tubes/reference.tsv", 10, ""),
    "classic-easy": ("data/classic/reference.tsv", 10, ""),
    "classes": ("data/classes/reference.tsv", 10, ""),
    "compartments": ("data/compartments/reference.tsv", 10, ""),
    "several-stocks": ("data/several-stocks/reference.tsv", 10, ""),
    "slabs": ("data/slabs/reference.tsv", 10, ""),
    "classic-hard": ("data/classic-hard/reference.tsv", 60, ""),
    "knife-settings": ("data/knife-settings/reference.tsv", 60, ""),
    "panels-tiny": ("jobs/panels.jsonl", 10, ""),
    "panels-knapsack": ("data/panels-knapsack/reference.tsv", 10, ""),
    "panels-stock": ("data/panels-stock/reference.tsv", 10, ""),
    "panels-furniture": ("data/panels-furniture/reference.tsv", 10, ""),
    "panels-sizes": ("data/panels-sizes/reference.tsv", 10, ""),
    "panels-classes": ("data/panels-classes/reference.tsv", 10, ""),
}


def output(*command: object) -> str:
    return subprocess.run([str(word) for word in command], capture_output=True, text=True, check=False).stdout


def score(sets: Path, name: str) -> str:
    path, seconds, match = SCORED[name]
    return output(sys.executable, sets / "tools/score.py", "--run", PRODUCT, "--seconds", seconds, "--match", match, sets / path)


def large() -> str:
    lines = []
    for kind, limit in (("yard", 60), ("book", 60), ("book-1000", 60), ("book-20000", 10)):
        output(TOOL, "generate", kind, OUT / f"{kind}.json")
        first, status, cost, bound, seconds, memory = output(TOOL, "watch", OUT / f"{kind}.json", limit).rstrip().split("\t")
        gap = 100 * (float(cost) / float(bound) - 1)
        lines.append(f"{kind}: first plan at {first or 'no'} s, {status} at {seconds} s, gap {gap:.3f}%, {memory} MB")
    return "\n".join(lines)


def kernel() -> str:
    """With the widest vectors that the machine has, and then as on one without AVX-512."""
    return f"{output(TOOL, 'kernel')}with AVX2 alone:\n{output('env', 'DOTNET_EnableAVX512=0', TOOL, 'kernel')}"


def moves(sets: Path) -> str:
    jobs = sorted((sets / "jobs/setups").glob("*[0-9].json"))
    return output(TOOL, "settings", 0.7, "paid", *jobs) + output(TOOL, "settings", 0.1, "free", *jobs)


def race(sets: Path) -> str:
    """The baseline has one thread, so two jobs run at a time; then Slitwise has both cores for each."""
    with open(sets / "jobs/mill/reference.tsv", encoding="utf-8") as file:
        jobs = [sets / "jobs/mill" / row["file"] for row in csv.DictReader(file, delimiter="\t")]

    def baseline(job: Path) -> list[str]:
        form = "slots" if job.name.startswith("coils") else "arc-flow"
        return (output(sys.executable, sets / "tools/mip_baseline.py", job, 60, form).splitlines() or [""])[-1].split("\t")

    with ThreadPoolExecutor(2) as pool:
        results = list(pool.map(baseline, jobs))
    lines, ratios = [], []
    for job, result in zip(jobs, results):
        if len(result) != 4 or result[1] == "None":
            lines.append(f"{job.name}: the baseline has no plan")
            continue
        status, cost, _, seconds = result
        reached = output(TOOL, "watch", job, 60, cost).split("\t")[0]
        ratios.append(float(seconds) / float(reached or 60))
        lines.append(f"{job.name}: the baseline is {status} at {float(cost):.0f} after {seconds} s; reached in {reached or 'over 60'} s")
    return "\n".join([*lines, f"{len(ratios)} jobs: {geometric_mean(ratios):.0f} times sooner (geometric mean)"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("sets", type=Path)
    parser.add_argument("parts", nargs="*", default=[""])
    options = parser.parse_args()
    for project, folder in (("src/Slitwise.Cli", PRODUCT.parent), ("benchmarks/Slitwise.Benchmarks", TOOL.parent)):
        subprocess.run(["dotnet", "publish", ROOT / project, "-c", "Release", "-o", folder, "-v", "quiet"], check=True)

    parts = {name: lambda name=name: score(options.sets, name) for name in SCORED}
    parts |= {"kernel": kernel, "simplex": lambda: output(TOOL, "simplex"), "large": large}
    parts |= {"race": lambda: race(options.sets), "moves": lambda: moves(options.sets)}
    parts["panels-large"] = lambda: "".join(output(TOOL, "panels", kind, 60) for kind in ("panels", "panels-3"))
    for name, measure in parts.items():
        if name.startswith(tuple(options.parts)):
            lines = measure().splitlines()
            (OUT / f"{name}.txt").write_text("\n".join(lines) + "\n", encoding="utf-8")
            print(f"{name}:", *(lines[-1:] if name in SCORED or name == "race" else lines), sep="\n  ", flush=True)


if __name__ == "__main__":
    main()
