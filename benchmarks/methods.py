#!/usr/bin/env python3
"""Runs every planning method on a folder of jobs and rewrites the results in docs/methods.md.

example: benchmarks/methods.py out/slitwise path/to/jobs 5

Raw results are kept in a cache file, so --only reruns some columns and keeps the rest.
"""
import argparse
import json
import os
import platform
import re
import subprocess
import sys
import tempfile
from pathlib import Path

DEFAULT = "default"
METHODS = [DEFAULT, "haessler-1971", "haessler-1979", "ferreira", "carvalho", "pereira", "hoto-1996", "hoto", "marques",
           "marques-nested", "zak", "cool", "gilmore-gomory"]
CLAIMS = [("hoto", "carvalho"), ("hoto", "zak")]
EXIT_WHOLE, EXIT_REFUSED, EXIT_SHORT = 0, 2, 3
SAME = 1e-6
PAGE = Path(__file__).resolve().parent.parent / "docs" / "methods.md"
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "slitwise" / "methods.json"


def run(executable, job, method, seconds):
    """One checked result; None where the method refuses the job."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "plan.json"
        choice = [] if method == DEFAULT else ["--method", method]
        done = subprocess.run([executable, "solve", job, "--out", path, "--time-limit", f"{seconds:g}", "--quiet", *choice],
                              capture_output=True, text=True, check=False)
        if done.returncode == EXIT_REFUSED and f"{method} cannot take" in done.stderr:
            return None
        if done.returncode not in (EXIT_WHOLE, EXIT_SHORT):
            sys.exit(f"{job.name}, {method}: exit {done.returncode}\n{done.stderr}")
        check = subprocess.run([executable, "check", job, path], capture_output=True, text=True, check=False)
        if check.returncode != 0:
            sys.exit(f"{job.name}, {method}: {check.stdout}{check.stderr}")
        plan = json.loads(path.read_text(encoding="utf-8"))
    return {"cost": plan["cost"] if done.returncode == EXIT_WHOLE else None, "notes": plan.get("notes", []), "share": plan.get("share")}


def noted(result, pattern):
    return [match for note in result["notes"] if (match := re.fullmatch(pattern, note))]


def cut_short(result):
    return bool(result["share"]) and result["share"]["cutShort"]


def own_share(result):
    """In brackets, the percentage of the rolls that the method made itself; nothing if it made them all."""
    share = result["share"]
    if not share or share["firstFitRolls"] == 0:
        return ""
    return f" ({int(100 * share['ownRolls'] / (share['ownRolls'] + share['firstFitRolls']))})"


def relaxation(result):
    """The value of the first linear relaxation, if it was solved to its end."""
    return next((float(match[1]) for match in noted(result, r"Linear relaxation: ([\d.]+)\.")), None)


def cost(result):
    return float("inf") if result["cost"] is None else result["cost"]


def table(rows):
    lines = [rows[0], ["---"] + ["---:"] * (len(rows[0]) - 1), *rows[1:]]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def cell(result, best):
    if result is None:
        return "–"
    marks = "†" * cut_short(result) + own_share(result)
    if result["cost"] is None:
        return "short" + marks
    return f"{100 * (result['cost'] - best) / (abs(best) or 1):.2f}" + marks


def results_table(jobs):
    methods = [method for method in METHODS if any(method in results for results in jobs.values())]
    rows = [["Job", "Best cost", *(f"`{method}`" if method != DEFAULT else method for method in methods)]]
    for name, results in jobs.items():
        best = min((cost(result) for result in results.values() if result), default=float("inf"))
        rows.append([name, f"{best:,.0f}", *(cell(results.get(method), best) for method in methods)])
    return table(rows)


def tally(pairs):
    """How often the first figure is lower, the same and higher."""
    signs = [0 if a == b or abs(a - b) <= SAME * min(a, b) else -1 if a < b else 1 for a, b in pairs]
    return [len(signs), signs.count(-1), signs.count(0), signs.count(1)]


def claims_table(jobs):
    rows = [["Comparison", "Jobs", "Lower", "Same", "Higher"]]
    for ours, theirs in CLAIMS:
        both = [(r[ours], r[theirs]) for r in jobs.values() if r.get(ours) and r.get(theirs)]
        name = f"`{ours}` against `{theirs}`"
        relaxed = [(relaxation(a), relaxation(b)) for a, b in both]
        rows += [
            [f"{name}: plan", *tally((cost(a), cost(b)) for a, b in both)],
            [f"{name}: plan, neither cut short", *tally((cost(a), cost(b)) for a, b in both if not cut_short(a) and not cut_short(b))],
            [f"{name}: linear relaxation, both solved", *tally(pair for pair in relaxed if None not in pair)],
        ]
    rivals = [(cost(r[DEFAULT]), min((cost(other) for method, other in r.items() if other and method != DEFAULT), default=float("inf")))
              for r in jobs.values() if r.get(DEFAULT)]
    if rivals:
        rows.append(["Default solver against the best method: plan", *tally(rivals)])
    return table(rows)


def replace(page, name, text):
    start, end = f"<!-- {name}:start -->", f"<!-- {name}:end -->"
    if start not in page or end not in page:
        sys.exit(f"the page has no {start} and {end}")
    return f"{page[:page.index(start)]}{start}\n{text}\n{page[page.index(end):]}"


def hardware():
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text(encoding="utf-8")) if info.exists() else None
    return f"{os.cpu_count()} cores of {model[1] if model else platform.machine()}"


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("executable")
    parser.add_argument("jobs", type=Path, help="a folder of job files")
    parser.add_argument("seconds", type=float, help="the time limit of each run")
    parser.add_argument("--only", nargs="*", choices=METHODS, default=METHODS, metavar="METHOD", help="the columns to rerun")
    parser.add_argument("--cache", type=Path, default=CACHE)
    parser.add_argument("--page", type=Path, default=PAGE)
    options = parser.parse_args()
    files = sorted(file for file in options.jobs.glob("*.json") if not file.name.endswith(".plan.json"))
    if not files:
        sys.exit(f"{options.jobs} holds no job files")

    setting = f"Time limit {options.seconds:g} s, one run at a time, on {hardware()}."
    cache = json.loads(options.cache.read_text(encoding="utf-8")) if options.cache.exists() else {}
    jobs = {file.stem: cache.setdefault(setting, {}).setdefault(file.stem, {}) for file in files}
    lacking = [method for method in METHODS[1:] if method not in options.only and any(method not in results for results in jobs.values())]
    if lacking:
        sys.exit(f"{options.cache} has no results with this limit and hardware for {', '.join(lacking)}")

    options.cache.parent.mkdir(parents=True, exist_ok=True)
    for file in files:
        for method in options.only:
            result = jobs[file.stem][method] = run(options.executable, file, method, options.seconds)
            print(file.stem, method, "refused" if result is None else result["cost"], sep="\t", flush=True)
        options.cache.write_text(json.dumps(cache, indent=1), encoding="utf-8")

    page = options.page.read_text(encoding="utf-8")
    page = replace(page, "results", f"{setting}\n\n{results_table(jobs)}")
    options.page.write_text(replace(page, "claims", claims_table(jobs)), encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
