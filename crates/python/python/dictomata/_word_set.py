"""The class `WordSet`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from collections.abc import Set as AbstractSet
from functools import partial
from typing import TYPE_CHECKING, Any, TypeVar

from dictomata._columns import as_words
from dictomata._native import Lexicon

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from dictomata._native import _Listing, _Path

Word = TypeVar("Word", str, bytes)


class WordSet(Lexicon, AbstractSet[Word]):
    """A set of words that cannot change, in a few bytes each. They come in the order of their UTF-8.

    Words come back as str, or as bytes if any was given so or it is opened with `binary`. A query may be either.
    """

    __slots__ = ()
    # Pickles hold this name, so it is the public one.
    __module__ = "dictomata"

    def __new__(cls, words: Iterable[Word] = ()) -> WordSet[Word]:
        made = words if isinstance(words, WordSet) else Lexicon._of_objects(list(as_words(words)), None)
        return Lexicon.__new__(cls, made)

    @classmethod
    def from_list(cls, path: _Path, *, binary: bool = False, **options: Unpack[_Listing]) -> WordSet[Any]:
        """The words of a list in a file, which is read as by `Matcher.from_list`."""
        return Lexicon.__new__(cls, Lexicon._from_list(path, False, (binary, False), options))

    @classmethod
    def open(cls, path: _Path, *, mmap: bool = False, binary: bool = False) -> WordSet[Any]:
        """Opens a saved set, or the words of a saved map. `mmap` is as in `Matcher.open`."""
        return Lexicon.__new__(cls, Lexicon._open(path, False, (binary, False), mmap))

    @classmethod
    def from_bytes(cls, data: bytes, *, binary: bool = False) -> WordSet[Any]:
        """As `open`, from the contents of a file."""
        return Lexicon.__new__(cls, Lexicon._from_bytes(data, False, (binary, False)))

    def __reduce__(self) -> tuple[Any, ...]:
        return partial(type(self).from_bytes, binary=self._forms[0]), (self.to_bytes(),)

    def __repr__(self) -> str:
        return f"<dictomata.WordSet of {len(self)} words>"

    def rank(self, word: str | bytes) -> int | None:
        """How many words come before `word`, or None if it is not in the set."""
        return self._rank(word)

    def word(self, rank: int) -> Word:
        """The word of this rank."""
        if not 0 <= rank < len(self):
            raise IndexError(f"there is no rank {rank} among {len(self)} words, ranked from 0")
        word: Word = self._word(rank)
        return word

    def lookup(self, word: str | bytes, *, ignore_case: bool = False) -> list[Word]:
        """The words that equal `word`, as they were listed."""
        return [own for own, _ in self.fuzzy(word, 0, ignore_case=ignore_case)]

    def with_prefix(self, prefix: str | bytes, *, ignore_case: bool = False) -> Iterator[Word]:
        """The words that start with `prefix`."""
        if ignore_case:
            return (word for word, _ in self.fuzzy(prefix, 0, prefix=True, ignore_case=True))
        return self._items(prefix, None, None)

    def range(self, start: str | bytes | None = None, stop: str | bytes | None = None) -> Iterator[Word]:
        """The words from `start` up to but not including `stop`."""
        return self._items("", start, stop)

    def prefixes_of(self, text: str | bytes) -> list[Word]:
        """The words that `text` starts with, shortest first."""
        return self._prefixes_of(text)

    def fuzzy(
        self,
        word: str | bytes,
        distance: int = 1,
        *,
        transpositions: bool = False,
        prefix: bool = False,
        ignore_case: bool = False,
        top: int | None = None,
    ) -> list[tuple[Word, int]]:
        """The words within `distance` edits of `word`, each with its own distance, nearest first.

        With `transpositions` a swap of neighbours is one edit. With `prefix` a word need only start with
        something so near. `top` is the most words to give.
        """
        return self._fuzzy((word, distance, transpositions, prefix, ignore_case), top)

    def union(self, *others: Iterable[Word]) -> WordSet[Word]:
        """The words of this or any of `others`."""
        return Lexicon.__new__(type(self), self._combine([WordSet(own) for own in others], True, None))

    def intersection(self, *others: Iterable[Word]) -> WordSet[Word]:
        """The words of this and all of `others`."""
        return Lexicon.__new__(type(self), self._combine([WordSet(own) for own in others], False, None))

    def difference(self, *others: Iterable[Word]) -> WordSet[Word]:
        """The words of this set that none of `others` has."""
        empty: WordSet[Any] = WordSet(())
        unwanted = empty.union(*others)
        return type(self)(word for word in self if word not in unwanted)

    # Those of the base class would tell a str from its bytes, and take one str for its letters.
    def __or__(self, other: AbstractSet[Any]) -> WordSet[Any]:
        return self.union(other)

    def __and__(self, other: AbstractSet[Any]) -> WordSet[Word]:
        return self.intersection(other)

    def __sub__(self, other: AbstractSet[Any]) -> WordSet[Word]:
        return self.difference(other)

    def __xor__(self, other: AbstractSet[Any]) -> WordSet[Any]:
        return self.union(other).difference(self.intersection(other))
