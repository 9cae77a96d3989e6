"""Opening a million saved words beside unpickling pyahocorasick's, and the memory of four workers (Linux)."""

import multiprocessing
import pickle
import random
import string
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from engines import automaton_of

import dictomata

WORD_COUNT, WORKER_COUNT = 1_000_000, 4

OPENERS: dict[str, Callable[[Path], Any]] = {
    "pyahocorasick, unpickled": lambda folder: pickle.loads((folder / "automaton").read_bytes()),
    "dictomata, read": lambda folder: dictomata.Matcher.open(folder / "matcher"),
    "dictomata, mapped": lambda folder: dictomata.Matcher.open(folder / "matcher", mmap=True),
}


def count(opened: Any, text: str) -> int:
    if isinstance(opened, dictomata.Matcher):
        return opened.count(text, kind="overlapping")
    return sum(1 for _ in opened.iter(text))


def proportional_megabytes() -> float:
    """This process's memory, with each shared page divided among those that share it."""
    lines = Path("/proc/self/smaps_rollup").read_text().splitlines()
    return next(int(line.split()[1]) for line in lines if line.startswith("Pss:")) * 1024 / 1e6


def work(name: str, folder: Path, barrier: Any, results: Any) -> None:
    text = (folder / "text").read_text()
    barrier.wait()
    before = proportional_megabytes()
    opened = OPENERS[name](folder)
    found = count(opened, text)
    barrier.wait()
    results.put((found, proportional_megabytes() - before))
    barrier.wait()


def in_workers(name: str, folder: Path) -> tuple[set[int], float]:
    """The workers' counts, and the megabytes that opening added to them all."""
    context = multiprocessing.get_context("spawn")
    barrier, results = context.Barrier(WORKER_COUNT), context.Queue()
    workers = [
        context.Process(target=work, args=(name, folder, barrier, results)) for _ in range(WORKER_COUNT)
    ]
    for worker in workers:
        worker.start()
    counts, sizes = zip(*(results.get() for _ in workers), strict=True)
    for worker in workers:
        worker.join()
    return set(counts), sum(sizes)


def seconds_to_open(name: str, folder: Path) -> float:
    start = time.perf_counter()
    _kept = OPENERS[name](folder)
    return time.perf_counter() - start


def main() -> None:
    rng = random.Random(1)
    made = ("".join(rng.choices(string.ascii_lowercase, k=rng.randint(6, 16))) for _ in range(WORD_COUNT))
    words = list(dict.fromkeys(made))
    with tempfile.TemporaryDirectory() as name:
        folder, counts = Path(name), set()
        (folder / "text").write_text(" ".join(words[::10]))
        (folder / "automaton").write_bytes(pickle.dumps(automaton_of(words)))
        dictomata.Matcher(words).save(folder / "matcher")
        print(f"| {len(words):,} words | opening, ms | {WORKER_COUNT} workers, MB |\n|---|--:|--:|")
        for name in OPENERS:
            seconds = min(seconds_to_open(name, folder) for _ in range(3))
            found, megabytes = in_workers(name, folder)
            counts |= found
            print(f"| {name} | {seconds * 1e3:,.0f} | {megabytes:,.0f} |")
    if len(counts) != 1:
        raise SystemExit(f"the counts differ: {counts}")


if __name__ == "__main__":
    main()
