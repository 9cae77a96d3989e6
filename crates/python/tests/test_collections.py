"""`WordSet` and `WordMap` against `set` and `dict`."""

import pickle
import random
from collections.abc import Mapping
from collections.abc import Set as AbstractSet
from pathlib import Path

import pytest

from dictomata import WordMap, WordSet

COUNTS = {"receive": 40, "receiver": 7, "recipe": 90, "Rex": 7, "rex": 1, "": 2**64 - 1}


@pytest.mark.parametrize("convert", [str, str.encode])
def test_they_behave_as_the_built_in_ones(convert):
    rng = random.Random(1)
    some, others = [
        {convert("".join(rng.choices("aé日", k=rng.randrange(7)))) for _ in range(900)} for _ in "ab"
    ]
    own = pickle.loads(pickle.dumps(WordSet(some)))
    assert isinstance(own, AbstractSet) and list(own) == sorted(some) and own == some != WordSet(others)
    assert own | others == own.union(others) == some | others
    assert own & others == own.intersection(others, some) == some & others
    assert own - others == some - others and 5 not in own and "\ud800" not in own
    assert [own.rank(own.word(rank)) for rank in range(len(own))] == list(range(len(some)))
    assert own ^ others == some ^ others and not own - WordSet.from_bytes(own.to_bytes())
    prefix = convert("é")
    assert list(own.with_prefix(prefix)) == sorted(word for word in some if word.startswith(prefix))
    assert list(own.range(stop=prefix)) == sorted(word for word in some if word < prefix)
    for value in [len, lambda word: word[::-1], repr]:
        plain = {word: value(word) for word in some}
        own = pickle.loads(pickle.dumps(WordMap(plain)))
        assert isinstance(own, Mapping) and own == plain and list(own.range()) == sorted(plain.items())
        assert (own.get("x"), own.get(5, "none")) == (None, "none")


def test_completing_and_forgiving():
    counts, words = WordMap(COUNTS), WordSet(COUNTS)
    assert counts.complete("re", 2) == [("recipe", 90), ("receive", 40)]
    assert counts.complete("ERX", distance=1, transpositions=True, ignore_case=True) == [
        ("Rex", 7),
        ("rex", 1),
    ]
    assert counts.fuzzy("rex", top=1) == [("rex", 1, 0)]
    assert words.fuzzy("recieve", transpositions=True) == [("receive", 1)]
    assert words.fuzzy("reseiv", prefix=True) == [("receive", 1), ("receiver", 1)]
    assert (
        words.lookup("REX", ignore_case=True)
        == list(words.with_prefix("REX", ignore_case=True))
        == ["Rex", "rex"]
    )
    assert counts.lookup("Rex") == list(counts.with_prefix("R")) == [("Rex", 7)]
    assert words.prefixes_of("receivers") == ["", "receive", "receiver"]


def test_maps_are_merged_by_a_function():
    own = WordMap({"x": 1, "y": 5})
    assert own.union({"y": 2}, {"z": 3}, merge=sum) == {"x": 1, "y": 7, "z": 3}
    assert own.intersection({"y": 2}, merge=repr) == {"y": "[5, 2]"}
    assert WordMap().union({"a": "b"}, {"a": "c"}, merge="+".join) == {"a": "b+c"}
    assert WordMap({"a": "b"}).intersection({}, merge=min) == {}


def test_files(tmp_path):
    path, saved = tmp_path / "list.csv", tmp_path / "saved"
    path.write_text("a,1\nb,2\nc,x\n")
    with pytest.raises(ValueError, match="list.csv: line 3: expected a whole number"):
        WordMap.from_list(path, label_column=2, values="numbers")
    with pytest.warns(UserWarning, match="line 3"):
        WordMap.from_list(path, label_column=2).save(saved)
    assert WordMap.open(saved, mmap=True, binary_values=True) == {"a": b"1", "b": b"2", "c": b"x"}
    assert WordSet.open(saved) == WordSet.from_list(path, column=1) == {"a", "b", "c"}
    path.write_text("a,1\na,2\n")
    with pytest.raises(ValueError, match="line 2: .* another value on line 1"):
        WordMap.from_list(path, label_column=2)
    with pytest.raises(ValueError, match="list.csv: not a dictomata file"):
        WordMap.open(path)
    with pytest.raises(FileNotFoundError, match="none"):
        WordSet.open(tmp_path / "none")


@pytest.mark.parametrize(
    ("call", "exception", "message"),
    [
        (lambda: WordSet("otter"), TypeError, "a collection of words"),
        (lambda: WordSet(["a", 1]), TypeError, "word 1: expected str or bytes"),
        (lambda: WordSet(["a"]).word(1), IndexError, "no rank 1"),
        (lambda: list(WordSet.from_bytes(WordSet([b"\xff"]).to_bytes())), ValueError, "binary=True"),
        (lambda: WordSet(["a"]).fuzzy("a", -1), ValueError, "distance is negative"),
        (lambda: WordSet(["a"]).fuzzy("a", 0.5), TypeError, "distance: "),
        (lambda: WordMap({"a": 1}).complete("a", -1), ValueError, "top is negative"),
        (lambda: WordMap(["ab"]), TypeError, "entry 0: expected a word and its value"),
        (lambda: WordMap({"a": 1, "b": -1}), ValueError, "value 1"),
        (lambda: WordMap({"a": 1, "b": "2"}), TypeError, "value 1"),
        (lambda: WordMap([("a", 1), ("a", 2)]), ValueError, "another at index 1"),
        (lambda: WordMap({"a": 1})["b"], KeyError, "b"),
        (lambda: WordMap({"a": "b"}).complete("a"), TypeError, "not numbers"),
        (lambda: WordMap({"a": "b"}).union({"a": 1}, merge=max), TypeError, "cannot be merged"),
    ],
)
def test_a_wrong_argument_names_its_cause(call, exception, message):
    with pytest.raises(exception, match=message):
        call()


def test_what_a_release_pickled_still_loads():
    saved = Path(__file__).parents[3] / "fixtures" / "python-v1.pickle"
    matcher, match, words, counts, labels = pickle.loads(saved.read_bytes())
    assert matcher.find_all("an OTTER") == [match]
    assert (match.start, match.end, match.word, match.label) == (3, 8, "otter", "animal")
    assert (list(words), dict(counts), dict(labels)) == ([b"a", b"\xff"], {"a": 1, "é": 2}, {"a": b"x"})
