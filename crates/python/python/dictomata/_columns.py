"""The ways of the dataframe libraries. None is imported until the caller has passed one of its objects."""

import io
from collections.abc import Mapping
from typing import Any

from dictomata._native import ArrowArray


def _libraries(given: Any) -> set[str]:
    return {base.__module__.partition(".")[0] for base in type(given).__mro__}


def is_polars(texts: Any) -> bool:
    return "polars" in _libraries(texts)


def _refuse_table(given: Any) -> None:
    if hasattr(given, "columns"):
        raise TypeError(f"expected one column, found a whole {type(given).__name__}")


def as_words(words: Any) -> Any:
    """Refuses what would give other words than were meant, if it were iterated."""
    _refuse_table(words)
    if isinstance(words, str | bytes | bytearray):
        raise TypeError(f"expected a collection of words, found {type(words).__name__}")
    if isinstance(words, io.IOBase):
        raise TypeError("a file's lines keep their endings; use from_list(path), or read().splitlines()")
    if "pandas" in _libraries(words) and any(isinstance(own, str) for own in getattr(words, "index", [])[:1]):
        raise TypeError("the words could be the Series or its index; pass its to_dict() or its tolist()")
    return words.to_pylist() if hasattr(words, "to_pylist") else words


def as_texts(texts: Any) -> Any:
    """The same texts, in a form whose export to Arrow says what they are."""
    _refuse_table(texts)
    if isinstance(texts, Mapping):
        raise TypeError("expected texts, found a mapping; pass its values()")
    if is_polars(texts):
        import polars

        if isinstance(texts, polars.Expr):
            raise TypeError("expected a column, found an expression; call this in its map_batches")
        return texts.cast(polars.String) if texts.dtype == polars.Null else texts
    if "pandas" in _libraries(texts) and hasattr(texts, "__arrow_c_stream__"):
        return _as_pandas_texts(texts)
    return texts


def _as_pandas_texts(series: Any) -> Any:
    import pandas
    import pyarrow

    # pandas takes a column with no value for one of numbers.
    if not pandas.api.types.is_string_dtype(series.dtype) and series.isna().all():
        return pyarrow.nulls(len(series))
    # Arrow would make bytes of them all, or fail without naming the row.
    if series.dtype == object and pandas.api.types.infer_dtype(series) not in ("string", "bytes", "empty"):
        rows = [(row, own) for row, own in enumerate(series) if pandas.isna(own) is not True]
        for row, own in rows:
            if not isinstance(own, bytes if isinstance(rows[0][1], bytes) else str):
                raise TypeError(
                    f"row {row}: the texts must all be str, or all bytes; found {type(own).__name__}"
                )
    return series


def like(texts: Any, result: ArrowArray) -> Any:
    """`result` as a column of the same sort as `texts`. For an unknown library it stays as it is."""
    libraries = _libraries(texts)
    if "polars" in libraries:
        import polars

        return polars.Series(result).alias(texts.name)
    if "pandas" in libraries:
        import pandas
        import pyarrow

        values = pandas.arrays.ArrowExtensionArray(pyarrow.array(result))
        return pandas.Series(values, index=getattr(texts, "index", None), name=getattr(texts, "name", None))
    if "pyarrow" in libraries:
        import pyarrow

        array = pyarrow.array(result)
        return pyarrow.chunked_array([array]) if isinstance(texts, pyarrow.ChunkedArray) else array
    return result
