"""One text at a time."""

import gzip
import pickle
import random
import signal
import threading
from pathlib import Path

import pytest

from dictomata import Matcher

FIXTURES = Path(__file__).parents[3] / "fixtures"


def spans(matches):
    return [(match.start, match.end) for match in matches]


def test_offsets_slice_str_and_bytes_as_a_plain_search_says():
    rng = random.Random(1)
    for _ in range(200):
        words = ["".join(rng.choices("aé日🙂", k=rng.randint(1, 3))) for _ in range(4)]
        text = "".join(rng.choices("aé日🙂", k=rng.randrange(300)))
        for own, listed in [(text, words), (text.encode(), [word.encode() for word in words])]:
            starts = range(len(own))
            expected = [
                (at + len(w), at, i) for i, w in enumerate(listed) for at in starts if own.startswith(w, at)
            ]
            found = Matcher(words).find_all(own, kind="overlapping")
            assert [(match.end, match.start, match.id) for match in found] == sorted(expected)
            assert all(own[match.start : match.end] == match.word for match in found)


def test_a_long_text_gives_the_same_answers():
    matcher, text = Matcher(["otter"]), "é" * 3_000_000 + "otter"
    assert spans(matcher.find_all(text)) == spans([matcher.find(text)]) == [(3_000_000, 3_000_005)]
    assert (matcher.count(text), matcher.is_match(text), matcher.is_match(text[:-1])) == (1, True, False)
    assert matcher.replace(text, "x") == text[:-5] + "x"


@pytest.mark.parametrize(
    ("options", "word", "text", "span"),
    [
        ({"ignore_case": True}, "zoë", "ZOË", (0, 3)),
        ({"ignore_ascii_case": True}, "zoë", "ZOË ZOë", (4, 7)),
        ({"whole_words": True}, "otter", "hotter otter", (7, 12)),
        ({"word_chars": "-"}, "ad", "my-ad ad", (6, 8)),
        ({"script_boundaries": True}, "ad", "road 看ad", (6, 8)),
        ({"normalize": "nfkc"}, "file", "ﬁle", (0, 3)),
        ({"ignore_accents": True}, "cafe", "cafe\u0301", (0, 5)),
        ({"flexible_space": True}, "a b", "a \n b", (0, 5)),
        ({"except_": ["class"]}, "ass", "class ass", (6, 9)),
        ({"both_strands": True}, "GATTACA", "TGTAATC", (0, 7)),
        ({"iupac": True}, "GAY", "TGAC", (1, 4)),
    ],
)
def test_each_option_holds_after_pickling(options, word, text, span):
    assert spans(pickle.loads(pickle.dumps(Matcher([word], **options))).find_all(text)) == [span]


def test_a_match_is_pickled_without_its_matcher():
    found = Matcher({"AAC": "motif"}, both_strands=True).find(b"xGTT")
    again = pickle.loads(pickle.dumps(found))
    assert again == found and (again.start, again.word, again.label, again.strand) == (
        1,
        b"AAC",
        b"motif",
        "-",
    )


def test_each_way_to_replace():
    matcher = Matcher({"é": "E", "b": "B"})
    assert matcher.replace("aéb") == "aEB"
    assert matcher.replace("aéb", "") == "a"
    assert matcher.replace("aéb", mask="*") == "a**"
    assert matcher.replace("aéb", {"é": "1", "b": "2"}) == "a12"
    assert matcher.replace("aéb", lambda match: str(match.start)) == "a12"
    assert matcher.replace(b"ab", template="{id}") == b"a1"
    with pytest.raises(ZeroDivisionError):
        matcher.replace("b", lambda _: 1 / 0)


def test_streams_and_files(tmp_path):
    matcher = Matcher(["otter", "ot"])
    stream = matcher.stream()
    assert [spans(stream.feed("é ot")), spans(stream.feed("ter ot")), spans(stream.finish())] == [
        [],
        [(2, 7)],
        [(8, 10)],
    ]
    with pytest.raises(ValueError, match="has ended"):
        stream.feed("more")
    path = tmp_path / "text.gz"
    path.write_bytes(gzip.compress("é otter".encode("latin-1")))
    assert spans(matcher.find_file(path, text_encoding="latin1")) == [(2, 7)]
    assert spans(matcher.find_file(path, text_encoding="latin-1", binary=True)) == [(3, 8)]
    path.write_bytes(path.read_bytes()[:-3])
    with pytest.raises(ValueError, match="cut short"):
        list(matcher.find_file(path))


def test_records_are_searched_across_their_lines(tmp_path):
    matcher = Matcher(["GATTACA"], both_strands=True)
    for name, text in [("a.fa", ">one x\nCCTGTA\nATCC\n"), ("a.fq", "@one\nCCTGTAATCC\n+\nIIGATTACAI\n")]:
        path = tmp_path / name
        path.write_text(text)
        assert [(name, own.start, own.strand) for name, own in matcher.find_records(path)] == [
            ("one", 2, "-")
        ]
        with pytest.warns(UserWarning, match="see find_records"):
            matcher.find_file(path)
    path.write_text("@one\nCC\n+\nI\n")
    with pytest.raises(ValueError, match="a.fq: line"):
        matcher.find_records(path)


def test_lists_are_read_with_the_command_s_options(tmp_path):
    path = tmp_path / "list.csv"
    path.write_text("Animals\nname;kind\nOtter;animal\n")
    with pytest.warns(UserWarning, match="line 2: the rows above"):
        matcher = Matcher.from_list(path, column="name", label_column=2, ignore_case=True)
    assert (matcher.words(), matcher.find("otter").label) == (["Otter"], "animal")
    with pytest.raises(ValueError, match="no column is named"):
        Matcher.from_list(path, column="other")
    with pytest.raises(ValueError, match="column: that list_format has no columns"):
        Matcher.from_list(path, column="name", list_format="lines")
    with pytest.raises(ValueError, match="delimiter: it must not be empty"):
        Matcher.from_list(path, delimiter="")


@pytest.mark.parametrize("mmap", [False, True])
def test_saved_files_open_and_damaged_ones_are_named(tmp_path, mmap):
    saved = FIXTURES / "matcher-v2.dma"
    words = Matcher.open(saved, mmap=mmap).words()
    assert words == ["he", "she", "hers", "he", "shepherdess"]
    assert Matcher.open(FIXTURES / "matcher-v1.dma", mmap=mmap).is_match("she")
    path = tmp_path / "words.dma"
    with pytest.raises(FileNotFoundError, match="words.dma"):
        Matcher.open(path, mmap=mmap)
    Matcher(words).save(path)
    assert Matcher.open(path, mmap=mmap).words() == words
    for damaged in [b"no matcher", path.read_bytes()[:-1], path.read_bytes()[:-1] + b"?"]:
        path.write_bytes(damaged)
        with pytest.raises(ValueError, match="words.dma"):
            Matcher.open(path, mmap=mmap)


@pytest.mark.parametrize(
    ("call", "exception", "message"),
    [
        (lambda: Matcher("otter"), TypeError, "a collection of words, found str"),
        (lambda: Matcher(["a", 1]), TypeError, "word 1: expected str or bytes, found int"),
        (lambda: Matcher({"a": None}), TypeError, "label 0: expected str or bytes"),
        (lambda: Matcher(["a", "\ud800"]), ValueError, "word 1: .*surrogates"),
        (lambda: Matcher(["a", ""]), ValueError, "index 1 is empty"),
        (lambda: Matcher(["a"], ignorecase=True), TypeError, "'ignorecase'"),
        (lambda: Matcher(["a"], normalize="nfd"), ValueError, "normalize: .*nfkc"),
        (lambda: Matcher(["a"], except_="ab"), TypeError, "except_: expected a collection"),
        (lambda: Matcher(["a"]).find("a", kind="long"), ValueError, "not a match kind"),
        (lambda: Matcher(["a"]).find("\ud800"), ValueError, "surrogates"),
        (lambda: Matcher(["a"]).replace("a"), ValueError, "no labels"),
        (lambda: Matcher(["a"]).replace("a", "b", mask="*"), TypeError, "one of"),
        (lambda: Matcher(["a"]).replace("a", mask="**"), ValueError, "mask must be one character"),
        (lambda: Matcher(["a"]).replace("a", template="{x}"), ValueError, "at byte 0"),
    ],
)
def test_a_wrong_argument_names_its_cause(call, exception, message):
    with pytest.raises(exception, match=message):
        call()


@pytest.mark.parametrize("call", ["count", "count_many"])
def test_a_long_call_frees_the_gil_and_ctrl_c_stops_it(call):
    # Left alone, the search would find a hundred billion matches. A build without optimisation is stopped
    # before the first, as it would take minutes to its next look for signals.
    matcher = Matcher(["a" * length for length in range(1, 101)])
    rows = ["b" * 10_000] * 10_000 + ["a" * 10_000] * 100_000
    text = "".join(rows) if call == "count" else rows
    # A shell's background job starts with the signal ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.2, signal.raise_signal, [signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        getattr(matcher, call)(text, kind="overlapping")
