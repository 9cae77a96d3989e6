"""Searches of a Spark column of strings, on Arrow batches. It needs Spark 4.1 or later.

A null gives a null. The package must be installed on the workers too.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

import pyarrow
from pyspark.sql import Column, functions, types
from pyspark.sql.pandas.types import to_arrow_type

from dictomata._native import Matcher
from dictomata._shipping import opened, ship

if TYPE_CHECKING:
    from dictomata._native import _Kind, _Replacement

__all__ = ["count", "find_all", "is_match", "replace"]


def is_match(matcher: Matcher, column: Column | str) -> Column:
    """Whether any word occurs in each row."""
    return _apply(matcher, column, types.BooleanType(), lambda own, texts: own.is_match_many(texts))


def count(matcher: Matcher, column: Column | str, *, kind: _Kind = "leftmost-longest") -> Column:
    """The number of matches in each row."""
    return _apply(matcher, column, types.LongType(), lambda own, texts: own.count_many(texts, kind=kind))


def find_all(matcher: Matcher, column: Column | str, *, kind: _Kind = "leftmost-longest") -> Column:
    """Each row's matches, as structs of start, end, id and word, and label and strand if there are any.

    Offsets count code points from 0, so a match is `substring(text, start + 1, end - start)`.
    """
    strings = ["word"] + ["label"] * matcher.has_labels + ["strand"] * matcher.both_strands
    fields = [types.StructField(name, types.IntegerType()) for name in ("start", "end", "id")]
    fields += [types.StructField(name, types.StringType()) for name in strings]
    result = types.ArrayType(types.StructType(fields))
    return _apply(matcher, column, result, lambda own, texts: own.find_all_many(texts, kind=kind))


def replace(
    matcher: Matcher,
    column: Column | str,
    replacement: _Replacement[str] | None = None,
    *,
    template: str | None = None,
    mask: str | None = None,
    kind: _Kind = "leftmost-longest",
) -> Column:
    """Each row with its matches replaced, as by `Matcher.replace`."""

    def search(own: Matcher, texts: pyarrow.Array) -> pyarrow.Array:
        return own.replace_many(texts, replacement, template=template, mask=mask, kind=kind)

    return _apply(matcher, column, types.StringType(), search)


def _apply(
    matcher: Matcher,
    column: Column | str,
    result: types.DataType,
    search: Callable[[Matcher, pyarrow.Array], pyarrow.Array],
) -> Column:
    name, arrow_type = ship(matcher), to_arrow_type(result)
    # A wrong argument raises here, rather than in every task.
    search(matcher, pyarrow.array([], pyarrow.string()))

    # Spark tells the kind of function by its annotations, and takes these for one on batches.
    def on_batch(texts: pyarrow.Array) -> pyarrow.Array:
        return search(opened(name), texts).cast(arrow_type)

    return functions.arrow_udf(on_batch, result)(column)
