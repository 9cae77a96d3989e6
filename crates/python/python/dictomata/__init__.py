"""Find many words in text at once.

>>> import dictomata
>>> [match.word for match in dictomata.Matcher(["he", "she", "hers"]).find_all("ushers")]
['she']

`dictomata.spark` has the same searches for Spark's columns.
"""

from dictomata._native import FileMatches, Match, Matcher, Stream

__all__ = ["FileMatches", "Match", "Matcher", "Stream"]
