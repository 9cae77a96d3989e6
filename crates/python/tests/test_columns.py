"""Many texts in one call, against a call for each."""

import io
import struct

import pandas
import polars
import pyarrow
import pytest

from dictomata import Matcher

MATCHER = Matcher({"otter": "animal", "é": "letter"}, whole_words=True)
TEXTS = ["é 🙂 otter, and a row too long for a view", None, "", "ot", "ter", "otter"]
BYTES = [text and text.encode() or (None if text is None else b"") for text in TEXTS]


def sliced(values, kind):
    return pyarrow.array(values[::-1] + values, kind)[len(values) :]


COLUMNS = {
    **{
        str(kind): sliced(TEXTS, kind)
        for kind in (pyarrow.string(), pyarrow.large_string(), pyarrow.string_view())
    },
    **{
        str(kind): sliced(BYTES, kind)
        for kind in (pyarrow.binary(), pyarrow.large_binary(), pyarrow.binary_view())
    },
    "dictionary": pyarrow.array(TEXTS).dictionary_encode()[1:],
    "chunked": pyarrow.chunked_array([TEXTS[:2], [], TEXTS[2:]], pyarrow.string()),
    "no chunks": pyarrow.chunked_array([], pyarrow.string()),
    "nulls": pyarrow.nulls(2),
    "polars": polars.Series("text", TEXTS),
    "polars in chunks": polars.concat([polars.Series(TEXTS)] * 2, rechunk=False)[1:],
    "polars categorical": polars.Series(TEXTS, dtype=polars.Categorical),
    "pandas": pandas.Series(TEXTS, index=range(10, 16), name="text"),
    "pandas objects": pandas.Series(TEXTS, dtype=object),
}


def as_list(column):
    return pyarrow.chunked_array(column).to_pylist() if hasattr(column, "name") else column.to_pylist()


def each(texts, call):
    return [None if text is None else call(text) for text in texts]


@pytest.mark.parametrize("name", COLUMNS)
def test_a_column_gives_one_of_its_own_library(name):
    column, texts = COLUMNS[name], as_list(COLUMNS[name])

    def structs(text):
        names = ("start", "end", "id", "word", "label")
        return [{name: getattr(match, name) for name in names} for match in MATCHER.find_all(text)]

    for result, call in [
        (MATCHER.is_match_many(column), MATCHER.is_match),
        (MATCHER.count_many(column), MATCHER.count),
        (MATCHER.find_all_many(column), structs),
        (MATCHER.replace_many(column), MATCHER.replace),
        (MATCHER.replace_many(column, lambda match: match.label), MATCHER.replace),
    ]:
        assert type(result).__module__.split(".")[0] == type(column).__module__.split(".")[0]
        assert as_list(result) == each(texts, call)


@pytest.mark.parametrize("kind", [polars.String, polars.Binary])
def test_words_of_any_length_and_strands_come_in_a_column(kind):
    matcher, texts = Matcher(["GATTACAGATTACA", "AC"], both_strands=True), ["éGATTACAGATTACA GT", "", "AC"]
    column = polars.Series(texts).cast(kind)
    names = ("start", "end", "id", "word", "strand")
    expected = [matcher.find_all(text, kind="overlapping") for text in column]
    assert matcher.find_all_many(column.to_list(), kind="overlapping") == expected
    structs = [[{name: getattr(match, name) for name in names} for match in row] for row in expected]
    assert matcher.find_all_many(column, kind="overlapping").to_list() == structs


def test_pandas_keeps_its_index_and_filters_by_the_result():
    series = COLUMNS["pandas"]
    assert list(series[MATCHER.is_match_many(series)].index) == [10, 15]


@pytest.mark.parametrize("threads", [1, 3])
def test_a_list_gives_a_list_across_batches(threads):
    texts = [text and f"{text} {index}" for index in range(60_000) for text in TEXTS[:2]]
    assert MATCHER.find_all_many(texts, threads=threads) == each(texts, MATCHER.find_all)
    assert MATCHER.replace_many(texts, threads=threads) == each(texts, MATCHER.replace)
    assert MATCHER.count_many(iter(BYTES), threads=threads) == [2, None, 0, 0, 0, 1]


def strings(offsets, data):
    buffers = [None, pyarrow.py_buffer(struct.pack(f"{len(offsets)}i", *offsets)), pyarrow.py_buffer(data)]
    return pyarrow.Array.from_buffers(pyarrow.string(), len(offsets) - 1, buffers)


def test_strings_need_not_be_utf_8_but_offsets_must_be_sound():
    assert MATCHER.replace_many(strings([0, 7], b"\xff otter")).to_pylist() == ["\ufffd animal"]
    with pytest.raises(ValueError, match="not valid Arrow"):
        MATCHER.count_many(strings([0, 900, 5], b"otter"))
    past_the_end = pyarrow.DictionaryArray.from_arrays([7], ["otter"], safe=False)
    with pytest.raises(ValueError, match="not valid Arrow"):
        MATCHER.count_many(past_the_end)


@pytest.mark.parametrize(
    ("texts", "exception", "message"),
    [
        ("otter", TypeError, "a collection of texts"),
        (["a", 1], TypeError, "row 1: expected str or bytes"),
        (["a", b"b"], TypeError, "row 1: the texts must all be"),
        (["a", "\ud800"], ValueError, "row 1: .*surrogates"),
        (pyarrow.array([1]), TypeError, "found one of Int64"),
        (polars.DataFrame({"a": ["b"]}), TypeError, "expected one column"),
        (polars.col("a"), TypeError, "map_batches"),
        ({"a": "b"}, TypeError, "values"),
        (pandas.Series(["a", None, b"b"], dtype=object), TypeError, "row 2: the texts must all be"),
    ],
)
def test_wrong_texts_are_named(texts, exception, message):
    with pytest.raises(exception, match=message):
        MATCHER.count_many(texts)


def test_polars_keeps_the_column_s_name():
    frame = polars.DataFrame({"text": ["otter"]})
    assert frame.with_columns(MATCHER.replace_many(frame["text"])).to_dicts() == [{"text": "animal"}]


def test_a_column_with_no_value_gives_nulls():
    nothing = [None, None]
    for column in [
        polars.Series(nothing),
        *(pandas.Series(nothing, dtype=own) for own in (float, object, "category")),
    ]:
        assert as_list(MATCHER.count_many(column)) == nothing
    assert MATCHER.count_many(["otter", float("nan"), pandas.NA]) == [1, None, None]


def test_words_come_from_one_column_and_nothing_like_it():
    assert Matcher(pyarrow.array(["a"])).words() == Matcher(pandas.Series(["a"])).words() == ["a"]
    for words, message in [
        (pandas.Series({"Oslo": "place"}), "to_dict"),
        (pandas.DataFrame({"name": ["Oslo"]}), "one column"),
        (io.StringIO("Oslo\n"), "from_list"),
    ]:
        with pytest.raises(TypeError, match=message):
            Matcher(words)
