"""Find many words in text at once.

>>> import dictomata
>>> [match.word for match in dictomata.Matcher(["he", "she", "hers"]).find_all("ushers")]
['she']

`dictomata.spark` has the same searches for Spark's columns. `WordSet` and `WordMap` look words up, complete
and correct them.
"""

from dictomata._native import FileMatches, Match, Matcher, Stream
from dictomata._word_map import WordMap
from dictomata._word_set import WordSet

__all__ = ["FileMatches", "Match", "Matcher", "Stream", "WordMap", "WordSet"]
