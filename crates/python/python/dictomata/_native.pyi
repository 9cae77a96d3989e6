import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any, Generic, Literal, Protocol, TypeAlias, TypedDict, TypeVar, final, overload

from typing_extensions import Unpack

_Text = TypeVar("_Text", str, bytes)
_Buffer: TypeAlias = str | bytes | bytearray | memoryview
_Path: TypeAlias = str | os.PathLike[str]
_Kind: TypeAlias = Literal["leftmost-longest", "leftmost-first", "earliest", "overlapping"]
_Replacement: TypeAlias = _Text | Mapping[_Text, _Text] | Callable[[Match[_Text]], _Text]

class _Array(Protocol):
    def __arrow_c_array__(self, requested_schema: Any = None) -> Any: ...

class _Chunks(Protocol):
    def __arrow_c_stream__(self, requested_schema: Any = None) -> Any: ...

_Column: TypeAlias = _Array | _Chunks

class _Matching(TypedDict, total=False):
    ignore_case: bool
    ignore_ascii_case: bool
    whole_words: bool
    word_chars: str
    script_boundaries: bool
    normalize: Literal["nfc", "nfkc"] | None
    ignore_accents: bool
    flexible_space: bool
    except_: Iterable[str] | Iterable[bytes]
    both_strands: bool
    iupac: bool

class _Listing(_Matching, total=False):
    list_format: Literal["lines", "fasta", "table", "json"]
    encoding: str
    comments: bool
    trim: bool
    hex: bool
    column: str | int
    label_column: str | int
    header: bool
    delimiter: str
    max_list_size: int

@final
class Match(Generic[_Text]):
    @property
    def start(self) -> int: ...
    @property
    def end(self) -> int: ...
    @property
    def id(self) -> int: ...
    @property
    def word(self) -> _Text: ...
    @property
    def label(self) -> _Text | None: ...
    @property
    def strand(self) -> Literal["+", "-"]: ...

@final
class Stream:
    def feed(self, chunk: _Text) -> list[Match[_Text]]: ...
    def finish(self) -> list[Match[Any]]: ...

@final
class FileMatches:
    def __iter__(self) -> Iterator[Match[Any]]: ...
    def __next__(self) -> Match[Any]: ...

@final
class ArrowArray:
    def __arrow_c_array__(self, requested_schema: Any = None) -> tuple[Any, Any]: ...
    def __len__(self) -> int: ...

@final
class Matcher:
    def __new__(cls, words: Iterable[str] | Iterable[bytes], **options: Unpack[_Matching]) -> Matcher: ...
    @staticmethod
    def from_list(path: _Path, **options: Unpack[_Listing]) -> Matcher: ...
    @staticmethod
    def open(path: _Path, *, mmap: bool = False) -> Matcher: ...
    @staticmethod
    def from_bytes(data: bytes) -> Matcher: ...
    def save(self, path: _Path) -> None: ...
    def to_bytes(self) -> bytes: ...
    def __len__(self) -> int: ...
    @property
    def has_labels(self) -> bool: ...
    @property
    def both_strands(self) -> bool: ...
    def words(self) -> list[str] | list[bytes]: ...
    def is_match(self, text: _Buffer) -> bool: ...
    def find(self, text: _Text, *, kind: _Kind = ...) -> Match[_Text] | None: ...
    def find_all(self, text: _Text, *, kind: _Kind = ...) -> list[Match[_Text]]: ...
    def count(self, text: _Buffer, *, kind: _Kind = ...) -> int: ...
    def replace(
        self,
        text: _Text,
        replacement: _Replacement[_Text] | None = None,
        *,
        template: _Text | None = None,
        mask: str | None = None,
        kind: _Kind = ...,
    ) -> _Text: ...
    @overload
    def is_match_many(self, texts: _Column, *, threads: int = 1) -> Any: ...
    @overload
    def is_match_many(self, texts: Iterable[_Buffer | None], *, threads: int = 1) -> list[bool | None]: ...
    @overload
    def find_all_many(self, texts: _Column, *, kind: _Kind = ..., threads: int = 1) -> Any: ...
    @overload
    def find_all_many(
        self, texts: Iterable[_Text | None], *, kind: _Kind = ..., threads: int = 1
    ) -> list[list[Match[_Text]] | None]: ...
    @overload
    def count_many(self, texts: _Column, *, kind: _Kind = ..., threads: int = 1) -> Any: ...
    @overload
    def count_many(
        self, texts: Iterable[_Buffer | None], *, kind: _Kind = ..., threads: int = 1
    ) -> list[int | None]: ...
    @overload
    def replace_many(
        self,
        texts: _Column,
        replacement: _Replacement[Any] | None = None,
        *,
        template: str | bytes | None = None,
        mask: str | None = None,
        kind: _Kind = ...,
        threads: int = 1,
    ) -> Any: ...
    @overload
    def replace_many(
        self,
        texts: Iterable[_Text | None],
        replacement: _Replacement[_Text] | None = None,
        *,
        template: _Text | None = None,
        mask: str | None = None,
        kind: _Kind = ...,
        threads: int = 1,
    ) -> list[_Text | None]: ...
    def stream(self, *, kind: _Kind = ...) -> Stream: ...
    def find_file(
        self, path: _Path, *, kind: _Kind = ..., text_encoding: str | None = None, binary: bool = False
    ) -> FileMatches: ...
