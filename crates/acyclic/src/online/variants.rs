//! Two other rules for the suffix to share. They keep the language and change the size.

use std::io::{self, Write};

use super::{OnlineBuilder, SharingRule};

/// Line 8 of Add-word cuts the common suffix s at an offset meant for the whole word.
fn line_8_as_printed(builder: &OnlineBuilder, word: &[u8]) -> usize {
    let prefix_len = builder.path.len() - 1;
    let mut len = builder.common_suffix_len(word);
    if word.len() - len <= prefix_len {
        len = len.saturating_sub(prefix_len + 1);
    }
    builder.longest_safe_len(len)
}

/// Avoids a cycle by keeping off the path of the prefix, in place of the height control.
fn on_path_test(builder: &OnlineBuilder, word: &[u8]) -> usize {
    let is_safe = |&len: &usize| {
        let join = builder.previous_state(len);
        builder.counts[join.index()].word_count == 1 && !builder.path.contains(&join)
    };
    let common_len = builder.common_suffix_len(&word[builder.path.len()..]);
    (1..=common_len).rev().find(is_safe).unwrap_or(0)
}

/// States and transitions for distinct `words` in colexicographic order. Checks the language.
fn size(words: &[&str], rule: SharingRule) -> (usize, usize) {
    let mut words = words.to_vec();
    words.sort_unstable_by(|a, b| a.bytes().rev().cmp(b.bytes().rev()));
    let mut builder = OnlineBuilder::new();
    for word in &words {
        builder.insert_with(word.as_bytes(), rule).unwrap();
    }
    // It accepts every word, and has no more paths to a final state than that.
    assert!(words.iter().all(|word| builder.accepts(word)));
    let (mut pending, mut accepted) = (vec![super::START], 0);
    while let Some(state) = pending.pop() {
        accepted += usize::from(builder.graph.is_final(state));
        assert!(accepted <= words.len(), "it accepts another word");
        pending.extend(builder.graph.edges(state).map(|(_, target)| target));
    }
    (builder.state_count(), builder.transition_count())
}

#[test]
fn line_8_as_printed_costs_a_state() {
    let words = ["baba", "bba"];
    assert_eq!(size(&words, OnlineBuilder::shareable_len).0, 5);
    assert_eq!(size(&words, line_8_as_printed).0, 6);
}

#[test]
fn on_path_test_saves_a_state() {
    let words = ["a", "ba", "aba"];
    assert_eq!(size(&words, OnlineBuilder::shareable_len).0, 5);
    assert_eq!(size(&words, on_path_test).0, 4);
}

#[test]
fn sizes_on_wamerican() {
    let list = std::fs::read_to_string("/usr/share/dict/american-english").unwrap_or_default();
    let words: Vec<&str> = list.lines().collect();
    if (words.len(), words.concat().len()) != (104_334, 880_750) {
        let notice = "left out sizes_on_wamerican: it needs Debian's wamerican 2020.12.07\n";
        let is_required = std::env::var_os("DICTOMATA_REQUIRE_TOOLS").is_some();
        assert!(!is_required, "{notice}");
        // The test harness would capture `eprintln!`.
        return io::stderr().write_all(notice.as_bytes()).unwrap();
    }
    let size = |rule| size(&words, rule);
    assert_eq!(size(OnlineBuilder::shareable_len), (143_267, 212_381));
    assert_eq!(size(line_8_as_printed), (161_297, 230_411));
    assert_eq!(size(on_path_test), (119_058, 188_172));
}
