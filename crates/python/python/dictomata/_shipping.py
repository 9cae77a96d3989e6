"""Gets a matcher to Spark's workers once, as a file. A task carries only its name."""

import atexit
import functools
import hashlib
import shutil
import tempfile
import weakref
from pathlib import Path
from typing import Any

from pyspark.sql import SparkSession

from dictomata._native import Matcher

_files: weakref.WeakKeyDictionary[Matcher, Path] = weakref.WeakKeyDictionary()
_shipped: weakref.WeakKeyDictionary[Any, set[str]] = weakref.WeakKeyDictionary()


@functools.cache
def _folder() -> Path:
    folder = tempfile.mkdtemp(prefix="dictomata-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder)


def _save(matcher: Matcher) -> Path:
    # Workers keep a file by its name, so another matcher must get another.
    path = _folder() / f"dictomata-{hashlib.sha256(matcher.to_bytes()).hexdigest()[:32]}.dma"
    if not path.exists():
        matcher.save(path)
    return path


def ship(matcher: Matcher) -> str:
    """Adds the matcher to the active session, unless it is there. Returns the name for `opened`."""
    if not isinstance(matcher, Matcher):
        raise TypeError(f"expected a dictomata.Matcher, found {type(matcher).__name__}")
    if matcher not in _files:
        _files[matcher] = _save(matcher)
    path, session = _files[matcher], SparkSession.active()
    # Spark Connect has no context.
    is_connect = ".connect." in type(session).__module__
    names = _shipped.setdefault(session if is_connect else session.sparkContext, set())
    if path.name not in names:
        if is_connect:
            session.addArtifact(str(path), file=True)
        else:
            session.sparkContext.addFile(str(path))
        names.add(path.name)
    return path.name


@functools.lru_cache(maxsize=16)
def opened(name: str) -> Matcher:
    """The matcher, in a worker. The workers of one executor share its memory."""
    from pyspark import SparkFiles

    return Matcher.open(SparkFiles.get(name), mmap=True)
