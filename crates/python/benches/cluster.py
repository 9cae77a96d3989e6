"""Counts a job's matches in Spark, with one executor and with two, beside pyahocorasick in a UDF."""

import argparse
import os
import sys
import tempfile
import time
from pathlib import Path

import polars
import pyarrow
from engines import automaton_of
from pyspark.sql import Column, DataFrame, SparkSession, functions

import dictomata.spark


def contenders(session: SparkSession, words: list[str]) -> dict[str, Column]:
    shared = session.sparkContext.broadcast(automaton_of(words))

    def with_pyahocorasick(texts: pyarrow.Array) -> pyarrow.Array:
        every = shared.value.iter
        return pyarrow.array([len(list(every(text))) for text in texts.to_pylist()], pyarrow.int64())

    def with_no_search(texts: pyarrow.Array) -> pyarrow.Array:
        return pyarrow.repeat(0, len(texts))

    return {
        "dictomata": dictomata.spark.count(dictomata.Matcher(words), "text", kind="overlapping"),
        "pyahocorasick": functions.arrow_udf(with_pyahocorasick, "long")("text"),
        "no search": functions.arrow_udf(with_no_search, "long")("text"),
    }


def run(frame: DataFrame, column: Column) -> tuple[float, int]:
    start = time.perf_counter()
    total = frame.select(functions.sum(column)).collect()[0][0]
    return time.perf_counter() - start, total


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("list", type=Path, help="NAME.words, with NAME.text beside it")
    parser.add_argument("--megabytes", type=int, default=400, help="the text is repeated to this size")
    options = parser.parse_args()
    words = options.list.read_bytes().decode().split("\n")[:-1]
    text = options.list.with_suffix(".text").read_bytes()
    os.environ.update(PYSPARK_PYTHON=sys.executable, SPARK_LOCAL_IP="127.0.0.1")
    file_count = 4
    copies = max(1, options.megabytes * 10**6 // len(text) // file_count)
    rows = polars.DataFrame({"text": text.decode(errors="replace").split("\n") * copies})
    with tempfile.TemporaryDirectory() as folder:
        for index in range(file_count):
            rows.write_parquet(f"{folder}/{index}.parquet", compression="snappy")
        for executors in (1, 2):
            builder = SparkSession.builder.master(f"local-cluster[{executors},1,1024]")
            session = builder.config(map={"spark.ui.enabled": "false"}).getOrCreate()
            frame, totals = session.read.parquet(folder), {}
            for name, column in contenders(session, words).items():
                # The first run also starts the workers.
                seconds, totals[name] = min(run(frame, column) for _ in range(2))
                speed = len(text) * copies * file_count / seconds / 1e6
                print(f"{executors} executors, {name}: {speed:.0f} MB/s", flush=True)
            session.stop()
            if totals["dictomata"] != totals["pyahocorasick"]:
                raise SystemExit(f"the counts differ: {totals}")


if __name__ == "__main__":
    main()
