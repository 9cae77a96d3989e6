//! Saved matchers, searched with this crate alone. The tests of `dictomata`, which can compile any list,
//! check every table and engine against an oracle.

use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, fs};

use container::HEADER_LEN;

use crate::simd::{Cpu, InstructionSet};
use crate::strategy::plan::Overrides;
use crate::tables::words::LINKS_FOLLOWED;
use crate::{FileError, MatchKind, Searcher, Strand, WordId};

/// `None` in a package, which has no fixtures.
fn fixture(name: &str) -> Option<Vec<u8>> {
    let folder = env!("CARGO_MANIFEST_DIR");
    let is_package = fs::exists(format!("{folder}/.cargo_vcs_info.json")).unwrap();
    (!is_package).then(|| fs::read(format!("{folder}/../../fixtures/{name}")).unwrap())
}

/// On each instruction set that the CPU has: as planned, and with the automata doing all they can.
fn searchers(file: &[u8]) -> impl Iterator<Item = Searcher<'_>> {
    let cpus = InstructionSet::ALL.into_iter().filter_map(Cpu::with);
    let overrides = cpus.flat_map(|cpu| {
        [(None, None), (Some(500), Some(0))].map(|(block_len, steps_per_byte)| Overrides {
            cpu: Some(cpu),
            block_len,
            steps_per_byte,
        })
    });
    overrides.map(|overrides| Searcher::from_payload(&file[HEADER_LEN..], overrides).unwrap())
}

/// Checks the overlapping matches against a search for each word at each offset, in a long text and in
/// rows. Returns their number.
fn check_plainly(file: &[u8], filler: &str) -> usize {
    let searcher = Searcher::from_bytes(file).unwrap();
    let words = Vec::from_iter((0..).map_while(|id| searcher.word(WordId::new(id))));
    let mut text = Vec::new();
    for (index, word) in words.iter().cycle().step_by(3).take(300).enumerate() {
        text.extend([word, &filler.as_bytes()[..index % filler.len()], &word[1..]].concat());
    }
    let plainly = |text: &[u8]| {
        let mut all = Vec::new();
        for (id, word) in words.iter().enumerate() {
            let starts = (0..text.len()).filter(|&start| text[start..].starts_with(word));
            all.extend(starts.map(|start| (start + word.len(), start, id)));
        }
        all.sort_unstable();
        all
    };
    let texts = Vec::from_iter(
        text.chunks(70)
            .take(40)
            .chain([&text[..]])
            .map(|text| (text, plainly(text))),
    );
    for searcher in searchers(file) {
        for (text, expected) in &texts {
            let matches = searcher.find_iter(text, MatchKind::Overlapping);
            let found = Vec::from_iter(
                matches.map(|found| (found.end(), found.start(), found.id().index())),
            );
            assert_eq!(
                (&found, searcher.is_match(text)),
                (expected, !expected.is_empty())
            );
        }
    }
    texts.last().unwrap().1.len()
}

#[test]
fn files_of_format_version_2_find_their_words() {
    for (name, word_count, part_of_plan) in [
        ("matcher-v2.dma", 5, "a DFA"),
        ("matcher-characters-v2.dma", 300, "by characters"),
        ("matcher-long-v2.dma", 202, "a double array"),
    ] {
        let Some(file) = fixture(name) else { return };
        let searcher = Searcher::from_bytes(&file).unwrap();
        assert_eq!(searcher.word_count(), word_count);
        assert!(searcher.plan().to_string().contains(part_of_plan), "{name}");
        assert!(check_plainly(&file, " és жабы, s") >= 300, "{name}");
    }
}

#[test]
fn files_of_format_version_2_keep_their_options() {
    let Some((file, strands)) =
        fixture("matcher-options-v2.dma").zip(fixture("matcher-strands-v2.dma"))
    else {
        return;
    };
    for searcher in searchers(&file) {
        let matches = searcher.find_iter("ZOË, Czechoslovakia, oslo.", MatchKind::Overlapping);
        let described = matches.map(|found| {
            let [word, label] = [searcher.word(found.id()), searcher.label(found.id())]
                .map(|own| String::from_utf8_lossy(own.unwrap()));
            format!("{:?} {word} {label}", found.span())
        });
        assert!(described.eq(["0..4 Zoë person", "22..26 OSLO place", "22..26 Oslo city"]));
    }
    for searcher in searchers(&strands) {
        let matches = searcher.find_iter("GATTACA TGTAATC", MatchKind::LeftmostLongest);
        assert!(
            matches
                .map(|found| (found.start(), found.strand()))
                .eq([(0, Strand::Forward), (8, Strand::Reverse)])
        );
    }
}

#[test]
fn a_file_of_format_version_2_keeps_its_mapping_and_exceptions() {
    let Some(file) = fixture("matcher-mapping-v2.dma") else {
        return;
    };
    if cfg!(not(feature = "normalization")) {
        let error = Searcher::from_bytes(&file).unwrap_err().to_string();
        return assert!(error.contains("feature `normalization`"), "{error}");
    }
    for searcher in searchers(&file) {
        let text = "sea\n otter, sea otter pup, ｃａｆｅ, de-cafe, 找代购";
        let found = searcher.find_iter(text, MatchKind::Overlapping);
        assert!(
            found
                .map(|own| &text[own.span()])
                .eq(["sea\n otter", "ｃａｆｅ", "代购"])
        );
    }
}

#[test]
fn a_file_of_format_version_2_keeps_its_iupac_codes() {
    let Some(file) = fixture("matcher-iupac-v2.dma") else {
        return;
    };
    for searcher in searchers(&file) {
        assert!(searcher.ends("TTGACTAGGCATT AGCCUAAUC").eq([11, 23]));
    }
}

#[test]
fn a_file_of_format_version_1_is_refused_with_the_remedy() {
    let Some(file) = fixture("matcher-v1.dma") else {
        return;
    };
    let error = Searcher::from_bytes(&file).unwrap_err();
    assert!(matches!(error, FileError::OlderVersion { .. }), "{error}");
}

#[test]
fn duplicates_that_do_not_count_are_not_visited() {
    let Some(file) = fixture("matcher-options-v2.dma") else {
        return;
    };
    // The word ends at a boundary 1,000 times, and starts at one only once.
    let text = "éoslo ".repeat(1000) + "oslo";
    for searcher in searchers(&file) {
        LINKS_FOLLOWED.set(0);
        assert_eq!(searcher.find_iter(&text, MatchKind::Overlapping).count(), 2);
        assert_eq!(LINKS_FOLLOWED.get(), 2);
        assert_eq!(
            searcher
                .find_iter(&text, MatchKind::LeftmostLongest)
                .count(),
            1
        );
        assert_eq!(LINKS_FOLLOWED.get(), 2);
    }
}
