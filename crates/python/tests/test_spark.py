"""Real Spark, with two executor processes on loopback."""

import os
import sys

import pytest
from pyspark.sql import SparkSession, functions

import dictomata.spark
from dictomata import Matcher

TEXTS = ["🙂 Zoë saw an OTTER", None, "", "no one"] * 5
ANIMALS = Matcher({"otter": "animal", "zoë": "person"}, ignore_case=True)


@pytest.fixture(scope="module")
def frame():
    os.environ.update(PYSPARK_PYTHON=sys.executable, SPARK_LOCAL_IP="127.0.0.1")
    builder = SparkSession.builder.master("local-cluster[2,1,1024]")
    session = builder.config(
        map={"spark.ui.enabled": "false", "spark.driver.host": "127.0.0.1"}
    ).getOrCreate()
    yield session.createDataFrame(list(enumerate(TEXTS)), "row int, text string")
    session.stop()


def collected(frame, column):
    return [row[1] for row in sorted(frame.select("row", column).collect(), key=lambda row: row[0])]


def test_results_are_those_of_one_process_with_two_matchers_in_a_job(frame):
    other = Matcher(["one"])
    columns = functions.struct(
        dictomata.spark.is_match(other, "text"),
        dictomata.spark.count(ANIMALS, "text"),
        dictomata.spark.replace(ANIMALS, "text"),
    )
    expected = zip(
        other.is_match_many(TEXTS), ANIMALS.count_many(TEXTS), ANIMALS.replace_many(TEXTS), strict=True
    )
    assert [tuple(row) for row in collected(frame, columns)] == list(expected)


def test_offsets_fit_substring(frame):
    found = frame.select("text", functions.explode(dictomata.spark.find_all(ANIMALS, "text")).alias("m"))
    rows = found.selectExpr("substring(text, m.start + 1, m.end - m.start)", "m.label").collect()
    assert sorted(map(tuple, rows)) == [("OTTER", "animal")] * 5 + [("Zoë", "person")] * 5


def test_a_matcher_can_be_replaced_between_jobs(frame):
    for word in ["saw", "one"]:
        matcher = Matcher([word])
        assert collected(frame, dictomata.spark.is_match(matcher, "text")) == matcher.is_match_many(TEXTS)


def test_a_task_that_fails_once_is_retried(frame, tmp_path):
    def replacement(match):
        from pyspark import TaskContext

        if TaskContext.get().attemptNumber() == 0:
            (tmp_path / "failed").touch()
            raise RuntimeError("the first attempt")
        return match.label

    assert collected(frame, dictomata.spark.replace(ANIMALS, "text", replacement)) == ANIMALS.replace_many(
        TEXTS
    )
    assert (tmp_path / "failed").exists()


def test_a_wrong_argument_raises_on_the_driver(frame):
    with pytest.raises(ValueError, match="not a match kind"):
        dictomata.spark.count(ANIMALS, frame.text, kind="long")
