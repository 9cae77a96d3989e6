"""The examples in the guide and the README."""

import doctest
from pathlib import Path

import pytest

import dictomata

PACKAGE = Path(__file__).parents[1]


@pytest.mark.parametrize("page", ["README.md", "../../docs/python.md"])
def test_page(page):
    failed, tried = doctest.testfile(str(PACKAGE / page), module_relative=False, encoding="utf-8")
    assert tried > 0 and failed == 0


def test_docstring():
    assert tuple(doctest.testmod(dictomata)) == (0, 2)
