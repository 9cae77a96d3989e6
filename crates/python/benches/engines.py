"""Each engine's way to do each task, as a function from the rows to a result that can be counted."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import ahocorasick
import ahocorasick_rs
import flashtext
import polars

import dictomata

OURS = "dictomata"


@dataclass
class Entry:
    """`search` is timed. It takes a list of str, or with `on_column` a polars column."""

    engine: str
    task: str
    search: Callable[[Any], Any]
    count: Callable[[Any], int] = int
    on_column: bool = False


def _count_items(column: polars.Series) -> int:
    return int(column.list.len().sum())


def _count_true(column: polars.Series) -> int:
    return int(column.sum())


def _count_bytes(column: polars.Series) -> int:
    return int(column.str.len_bytes().sum())


def ours(words: list[str]) -> Iterator[Entry]:
    matcher = dictomata.Matcher(words)
    find_all, is_match = matcher.find_all, matcher.is_match
    yield Entry(OURS, "overlapping", lambda rows: sum([len(find_all(r, kind="overlapping")) for r in rows]))
    yield Entry(OURS, "leftmost-longest", lambda rows: sum([len(find_all(row)) for row in rows]))
    yield Entry(OURS, "is_match", lambda rows: sum([is_match(row) for row in rows]))
    for task, search, count in [
        ("overlapping", lambda rows: matcher.find_all_many(rows, kind="overlapping"), _count_items),
        ("leftmost-longest", matcher.find_all_many, _count_items),
        ("is_match", matcher.is_match_many, _count_true),
        ("replace", lambda rows: matcher.replace_many(rows, "*"), _count_bytes),
    ]:
        yield Entry(OURS, task, search, count, on_column=True)


def automaton_of(words: list[str]) -> ahocorasick.Automaton:
    automaton = ahocorasick.Automaton(ahocorasick.STORE_INTS)
    for index, word in enumerate(words):
        automaton.add_word(word, index)
    automaton.make_automaton()
    return automaton


def with_pyahocorasick(words: list[str]) -> Iterator[Entry]:
    automaton, name = automaton_of(words), "pyahocorasick"
    every, longest = automaton.iter, automaton.iter_long
    yield Entry(name, "overlapping", lambda rows: sum([len(list(every(row))) for row in rows]))
    yield Entry(name, "leftmost-longest", lambda rows: sum([len(list(longest(row))) for row in rows]))
    yield Entry(name, "is_match", lambda rows: sum([next(every(row), None) is not None for row in rows]))


def with_ahocorasick_rs(words: list[str], implementation: Any) -> Iterator[Entry]:
    def finder(kind: Any) -> Any:
        built = ahocorasick_rs.AhoCorasick(words, matchkind=kind, implementation=implementation)
        return built.find_matches_as_indexes

    kinds, name = ahocorasick_rs.MatchKind, "ahocorasick_rs"
    standard, longest = finder(kinds.Standard), finder(kinds.LeftmostLongest)
    yield Entry(name, "overlapping", lambda rows: sum([len(standard(r, overlapping=True)) for r in rows]))
    yield Entry(name, "leftmost-longest", lambda rows: sum([len(longest(row)) for row in rows]))
    yield Entry(name, "is_match", lambda rows: sum([bool(longest(row)) for row in rows]))


def with_flashtext(words: list[str]) -> Iterator[Entry]:
    processor = flashtext.KeywordProcessor(case_sensitive=True)
    # With no word characters, a match may lie inside a word, as for the others.
    processor.set_non_word_boundaries(set())
    processor.add_keywords_from_list(words)
    extract = processor.extract_keywords
    yield Entry("flashtext", "leftmost-longest", lambda rows: sum([len(extract(row, True)) for row in rows]))


def with_polars(words: list[str]) -> Iterator[Entry]:
    """It has no matcher to keep, so each call compiles the words."""
    # Its leftmost match is the first listed.
    listed = polars.lit(polars.Series(sorted(words, key=len, reverse=True))).implode()
    for task, search, count in [
        ("overlapping", lambda rows: rows.str.find_many(listed, overlapping=True), _count_items),
        ("leftmost-longest", lambda rows: rows.str.find_many(listed, leftmost=True), _count_items),
        ("is_match", lambda rows: rows.str.contains_any(listed), _count_true),
        ("replace", lambda rows: rows.str.replace_many(listed, ["*"], leftmost=True), _count_bytes),
    ]:
        yield Entry("polars", task, search, count, on_column=True)


def entries(words: list[str]) -> list[Entry]:
    implementations = [None]
    # A DFA takes a row of the table for each byte of the words.
    if sum(map(len, words)) < 1_000_000:
        implementations.append(ahocorasick_rs.Implementation.DFA)
    return [
        *ours(words),
        *with_pyahocorasick(words),
        *(entry for own in implementations for entry in with_ahocorasick_rs(words, own)),
        *with_flashtext(words),
        *with_polars(words),
    ]
