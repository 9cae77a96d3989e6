"""Races the package against its peers on the jobs that `cargo xtask race real --write FOLDER` wrote."""

import argparse
import math
import os
import statistics
import sys
import time
from pathlib import Path

# polars reads this when it is imported.
os.environ["POLARS_MAX_THREADS"] = "1"

import polars
from engines import OURS, Entry, entries

# Whether the texts are a column, and the task.
RACES = [(False, task) for task in ("overlapping", "leftmost-longest", "is_match")]
RACES += [(True, task) for task in ("overlapping", "leftmost-longest", "is_match", "replace")]

# A peer that takes this many times as long as the fastest one gets no more rounds.
HOPELESS = 3


def run(entry: Entry, text: bytes) -> tuple[float, int]:
    """The seconds that it takes, and its count."""
    # New strings each time, as one keeps its UTF-8 form once that has been asked for.
    rows = text.decode(errors="replace").split("\n")
    given = polars.Series(rows) if entry.on_column else rows
    start = time.perf_counter()
    result = entry.search(given)
    return time.perf_counter() - start, entry.count(result)


def best_times(job: str, rivals: list[Entry], text: bytes, rounds: int) -> list[tuple[Entry, float]]:
    """The first is ours. A peer whose count is not the one that we and another peer agree on is left out."""
    times, counts = map(list, zip(*(run(entry, text) for entry in rivals), strict=True))
    peers = [index for index, entry in enumerate(rivals) if entry.engine != OURS]
    if counts[0] not in [counts[index] for index in peers]:
        sys.exit(f"{job}, {rivals[0].task}: no peer has our count, in {counts}")
    kept = []
    for index, entry in enumerate(rivals):
        if counts[index] == counts[0]:
            kept.append(index)
        elif entry.engine == OURS:
            sys.exit(f"{job}, {entry.task}: our counts differ, in {counts}")
        else:
            print(f"{job}: {entry.engine} counts {counts[index]}, not {counts[0]}", file=sys.stderr)
    limit = HOPELESS * min(times[index] for index in kept if index in peers)
    for _ in range(rounds - 1):
        for index in kept:
            if index not in peers or times[index] < limit:
                times[index] = min(times[index], run(rivals[index], text)[0])
    return [(rivals[index], times[index]) for index in kept]


def ratios(list_path: Path, rounds: int) -> list[float]:
    """How many times as fast as the fastest peer we are, in each race. Peers may loop over a column."""
    job, text = list_path.stem, list_path.with_suffix(".text").read_bytes()
    everyone, times = entries(list_path.read_bytes().decode().split("\n")[:-1]), []
    for task in dict.fromkeys(task for _, task in RACES):
        times += best_times(job, [entry for entry in everyone if entry.task == task], text, rounds)
    for entry, seconds in times:
        call = "column" if entry.on_column else "rows"
        print(job, entry.task, call, entry.engine, f"{len(text) / seconds / 1e6:.1f} MB/s", file=sys.stderr)

    def ratio(on_column: bool, task: str) -> float:
        rivals = [(entry, own) for entry, own in times if entry.task == task and entry.on_column <= on_column]
        ours = next(own for entry, own in rivals if (entry.engine, entry.on_column) == (OURS, on_column))
        return min(own for entry, own in rivals if entry.engine != OURS) / ours

    return [ratio(*race) for race in RACES]


def print_row(name: str, figures: list[float]) -> None:
    shown = [f"{figure:.{max(0, 2 - int(math.log10(max(figure, 1) * 5)))}f}" for figure in figures]
    cells = [f"**{cell}**" if figure < 1 else cell for cell, figure in zip(shown, figures, strict=True)]
    print("|", " | ".join([name, *cells]), "|", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("lists", nargs="+", type=Path, help="NAME.words, with NAME.text beside it")
    parser.add_argument("--rounds", type=int, default=3)
    options = parser.parse_args()
    heads = [f"{'column' if on_column else 'rows'}, {task}" for on_column, task in RACES]
    print("| job |", " | ".join(heads), "|\n|---|" + "--:|" * len(RACES))
    table = []
    for path in options.lists:
        table.append(ratios(path, options.rounds))
        print_row(path.stem, table[-1])
    print_row("geometric mean", [statistics.geometric_mean(column) for column in zip(*table, strict=True)])


if __name__ == "__main__":
    main()
