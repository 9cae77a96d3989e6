"""The examples of the manual, in Python and in the shell."""

import doctest
import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

import dictomata

ROOT = Path(__file__).parents[3]
GUIDES = ["README.md", "docs/tutorial.md", "docs/recipes.md"]
REFERENCES = [
    "docs/command-line.md",
    "docs/constructions/border-arrays.md",
    "docs/constructions/skeletons.md",
]


@pytest.mark.parametrize("page", [*GUIDES, "docs/python.md", "crates/python/README.md"])
def test_python_examples(page):
    failed, tried = doctest.testfile(str(ROOT / page), module_relative=False, encoding="utf-8")
    assert tried > 0 and failed == 0


def test_docstring():
    assert tuple(doctest.testmod(dictomata)) == (0, 2)


@pytest.mark.skipif(
    not shutil.which("dictomata") and not os.environ.get("DICTOMATA_REQUIRE_TOOLS"),
    reason="the command is not on the PATH",
)
@pytest.mark.parametrize("page", GUIDES + REFERENCES)
def test_shell_examples(page, tmp_path):
    blocks = re.findall(r"```console\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"), re.DOTALL)
    examples = re.split(r"(?m)^\$ ", "".join(blocks))[1:]
    assert examples
    for line, _, expected in (example.partition("\n") for example in examples):
        run = subprocess.run(
            ["bash", "-c", line], cwd=tmp_path, capture_output=True, encoding="utf-8", check=False
        )
        assert run.stdout + run.stderr == expected, line
