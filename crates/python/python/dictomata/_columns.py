"""Hands a column of results to the library that the texts came from."""

from typing import Any

from dictomata._native import ArrowArray


def _libraries(texts: Any) -> set[str]:
    return {base.__module__.partition(".")[0] for base in type(texts).__mro__}


def is_polars(texts: Any) -> bool:
    return "polars" in _libraries(texts)


def like(texts: Any, result: ArrowArray) -> Any:
    """`result` as a column of the same sort as `texts`. For an unknown library it stays as it is."""
    libraries = _libraries(texts)
    if "polars" in libraries:
        import polars

        return polars.Series(texts.name, result)
    if "pandas" in libraries:
        import pandas
        import pyarrow

        values = pandas.arrays.ArrowExtensionArray(pyarrow.array(result))
        return pandas.Series(values, index=texts.index, name=texts.name)
    if "pyarrow" in libraries:
        import pyarrow

        array = pyarrow.array(result)
        return pyarrow.chunked_array([array]) if isinstance(texts, pyarrow.ChunkedArray) else array
    return result
