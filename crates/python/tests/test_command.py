"""Saved files pass between the package and the command."""

import os
import shutil
import subprocess

import pytest

from dictomata import Matcher, WordMap, WordSet

COMMAND = shutil.which("dictomata")

pytestmark = pytest.mark.skipif(
    not COMMAND and not os.environ.get("DICTOMATA_REQUIRE_TOOLS"), reason="the command is not on the PATH"
)


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "list.csv").write_text("Zoë,7\notter,12\n", encoding="utf-8")
    return lambda line, text="": subprocess.check_output(
        [COMMAND, *line.split()], input=text, encoding="utf-8"
    )


def test_matchers(run):
    run("build list.csv --column 1 --label-column 2 -i -w -o theirs")
    assert Matcher.open("theirs").replace("ZOË hotter otter") == "7 hotter 12"
    Matcher({"Zoë": "7", "otter": "12"}, ignore_case=True, whole_words=True).save("ours")
    assert run("replace -a ours --template {label}", "ZOË hotter otter") == "7 hotter 12"


def test_sets_and_maps(run):
    run("set build list.csv --label-column 2 -o theirs")
    assert WordMap.open("theirs") == {"Zoë": 7, "otter": 12}
    WordMap({"a": "b"}).save("map")
    WordSet(["c"]).save("set")
    assert run("set get map a") + run("set union map set") == "b\na\nc\n"
