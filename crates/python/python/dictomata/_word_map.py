"""The class `WordMap`."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial
from typing import TYPE_CHECKING, Any, Literal, TypeVar

from dictomata._native import Lexicon

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from dictomata._native import _Listing, _Path

Word = TypeVar("Word", str, bytes)
Value = TypeVar("Value", int, str, bytes)


class WordMap(Lexicon, Mapping[Word, Value]):
    """A map that cannot change, from words to numbers under 2**64 or else to strings.

    It is made from a mapping or from pairs. Words are as in `WordSet`, and values likewise come back as bytes
    if any was given so or it is opened with `binary_values`.
    """

    __slots__ = ()
    # Pickles hold this name, so it is the public one.
    __module__ = "dictomata"

    def __new__(
        cls, entries: Mapping[Word, Value] | Iterable[tuple[Word, Value]] = ()
    ) -> WordMap[Word, Value]:
        if isinstance(entries, WordMap):
            return Lexicon.__new__(cls, entries)
        # A column of pandas has items, but is no Mapping.
        pairs = list(entries.items() if hasattr(entries, "items") else entries)
        for index, pair in enumerate(pairs):
            if isinstance(pair, str | bytes) or not hasattr(pair, "__len__") or len(pair) != 2:
                raise TypeError(f"entry {index}: expected a word and its value, found {pair!r:.60}")
        words, values = [word for word, _ in pairs], [value for _, value in pairs]
        return Lexicon.__new__(cls, Lexicon._of_objects(words, values))

    @classmethod
    def from_list(
        cls,
        path: _Path,
        *,
        values: Literal["numbers", "bytes"] | None = None,
        binary: bool = False,
        binary_values: bool = False,
        **options: Unpack[_Listing],
    ) -> WordMap[Any, Any]:
        """Maps the words of a list in a file to its `label_column`. It is read as by `Matcher.from_list`.

        Unless `values` says otherwise, they are numbers if every label is one.
        """
        made = Lexicon._from_list(path, True, (binary, binary_values), {**options, "values": values})
        return Lexicon.__new__(cls, made)

    @classmethod
    def open(
        cls, path: _Path, *, mmap: bool = False, binary: bool = False, binary_values: bool = False
    ) -> WordMap[Any, Any]:
        """Opens a saved map. `mmap` is as in `Matcher.open`."""
        return Lexicon.__new__(cls, Lexicon._open(path, True, (binary, binary_values), mmap))

    @classmethod
    def from_bytes(
        cls, data: bytes, *, binary: bool = False, binary_values: bool = False
    ) -> WordMap[Any, Any]:
        """As `open`, from the contents of a file."""
        return Lexicon.__new__(cls, Lexicon._from_bytes(data, True, (binary, binary_values)))

    def __reduce__(self) -> tuple[Any, ...]:
        binary, binary_values = self._forms
        return partial(type(self).from_bytes, binary=binary, binary_values=binary_values), (self.to_bytes(),)

    def __repr__(self) -> str:
        return f"<dictomata.WordMap of {len(self)} words>"

    if TYPE_CHECKING:

        def __getitem__(self, word: str | bytes) -> Value: ...
    else:
        __getitem__ = Lexicon._value

    def lookup(self, word: str | bytes, *, ignore_case: bool = False) -> list[tuple[Word, Value]]:
        """The entries whose words equal `word`, as they were listed."""
        return [(own, value) for own, value, _ in self.fuzzy(word, 0, ignore_case=ignore_case)]

    def with_prefix(self, prefix: str | bytes, *, ignore_case: bool = False) -> Iterator[tuple[Word, Value]]:
        """The entries whose words start with `prefix`."""
        if ignore_case:
            return ((word, value) for word, value, _ in self.fuzzy(prefix, 0, prefix=True, ignore_case=True))
        return self._items(prefix, None, None)

    def range(
        self, start: str | bytes | None = None, stop: str | bytes | None = None
    ) -> Iterator[tuple[Word, Value]]:
        """The entries from the word `start` up to but not including `stop`."""
        return self._items("", start, stop)

    def fuzzy(
        self,
        word: str | bytes,
        distance: int = 1,
        *,
        transpositions: bool = False,
        prefix: bool = False,
        ignore_case: bool = False,
        top: int | None = None,
    ) -> list[tuple[Word, Value, int]]:
        """As `WordSet.fuzzy`, with each word's value before its distance."""
        return self._fuzzy((word, distance, transpositions, prefix, ignore_case), top)

    def complete(
        self,
        prefix: str | bytes,
        top: int | None = 10,
        *,
        distance: int = 0,
        transpositions: bool = False,
        ignore_case: bool = False,
    ) -> list[tuple[Word, int]]:
        """The `top` entries with the highest values among those whose words start with `prefix`.

        `distance` forgives edits in the prefix, as in `fuzzy`. The nearest words then come first.
        """
        found = self._complete((prefix, distance, transpositions, True, ignore_case), top)
        return [(word, value) for word, value, _ in found]

    def union(self, *others: Mapping[Word, Value], merge: Callable[[list[Value]], Any]) -> WordMap[Word, Any]:
        """The words of this or any of `others`. `merge`, such as `sum`, makes one value of each word's."""
        return Lexicon.__new__(type(self), self._combine([WordMap(own) for own in others], True, merge))

    def intersection(
        self, *others: Mapping[Word, Value], merge: Callable[[list[Value]], Any]
    ) -> WordMap[Word, Any]:
        """As `union`, for the words of this and all of `others`."""
        return Lexicon.__new__(type(self), self._combine([WordMap(own) for own in others], False, merge))
