//! Each construction, the bound that its source claims, and the cost of one run.

use std::fs;
use std::hint::black_box;
use std::time::{Duration, Instant};

use ac::{AhoCorasick, DictionaryAutomaton, Trie};
use acyclic::SuffixOrder::LongestFirst;
use anyhow::Result;
use borders::{AlphabetSize::Unbounded, Skeleton};
use brzmin::TupleStore;

use crate::words::Word;

/// The powers of n that are claimed.
#[derive(Clone, Copy)]
pub(super) struct Bound {
    pub(super) time: i32,
    pub(super) memory: i32,
    /// Whether it is in fact quadratic, and so needs smaller inputs.
    pub(super) is_slow: bool,
}

const LINEAR: Bound = Bound {
    time: 1,
    memory: 1,
    is_slow: false,
};
const SPARSE: Bound = Bound {
    memory: 2,
    ..LINEAR
};
const QUADRATIC: Bound = Bound {
    time: 2,
    memory: 2,
    is_slow: true,
};
/// The paper gives the number of suffixes as the time, and conjectures as few states.
const SUFFIXES: Bound = Bound {
    is_slow: true,
    ..LINEAR
};

#[derive(Clone, Copy)]
pub(super) struct Cost {
    pub(super) time: Duration,
    /// How far resident memory rose. It is 0 where the system does not tell.
    pub(super) kibibytes: u64,
}

/// Each prepares its input, then times the construction alone.
#[derive(Clone, Copy)]
pub(super) enum Timer {
    OneWord(fn(&[u8]) -> Result<Cost>),
    /// Its bound is for a fixed number of words.
    FewWords(fn(&[Word]) -> Result<Cost>),
    Words(fn(&[Word]) -> Result<Cost>),
}
use Timer::{FewWords, OneWord, Words};

#[rustfmt::skip]
pub(super) const TIMERS: &[(&str, Bound, Timer)] = &[
    ("strings::border_array", LINEAR, OneWord(|word| time(|| strings::border_array(word)))),
    ("strings::periods", LINEAR, OneWord(|word| time(|| strings::periods(word)))),
    ("strings::mp_failure", LINEAR, OneWord(|word| time(|| strings::mp_failure(word)))),
    ("strings::kmp_failure", LINEAR, OneWord(|word| time(|| strings::kmp_failure(word)))),
    ("strings::ExtendedBorderArray", LINEAR, OneWord(|word| time(|| strings::ExtendedBorderArray::new(word)))),
    ("ac::Trie", LINEAR, Words(|words| try_time(|| Trie::new(words)))),
    ("ac::AhoCorasick", LINEAR, Words(|words| try_time(|| AhoCorasick::new(words)))),
    ("ac::DictionaryAutomaton", LINEAR, Words(|words| try_time(|| DictionaryAutomaton::new(words)))),
    ("pseudomin::minimize", LINEAR, Words(|words| {
        let automaton = DictionaryAutomaton::new(words)?;
        try_time(|| pseudomin::minimize(&automaton))
    })),
    ("pseudomin::minimize_hashed", LINEAR, Words(|words| {
        let automaton = DictionaryAutomaton::new(words)?;
        try_time(|| pseudomin::minimize_hashed(&automaton))
    })),
    ("brzmin::suffix_free", LINEAR, Words(|words| try_time(|| brzmin::suffix_free(words)))),
    ("brzmin::co_deterministic", LINEAR, Words(|words| try_time(|| brzmin::co_deterministic(words)))),
    ("brzmin::subsets", QUADRATIC, FewWords(|words| try_time(|| brzmin::subsets(words)))),
    ("brzmin::tuples", LINEAR, FewWords(|words| try_time(|| brzmin::tuples(words)))),
    ("tuples, SparseLists", SPARSE, FewWords(|words| try_time(|| brzmin::tuples_with(words, TupleStore::SparseLists)))),
    ("tuples, Direct", LINEAR, FewWords(|words| try_time(|| brzmin::tuples_with(words, TupleStore::Direct)))),
    ("brzmin::minimal", LINEAR, Words(|words| try_time(|| brzmin::minimal(words)))),
    ("acyclic::trie", LINEAR, Words(|words| try_time(|| acyclic::trie(words)))),
    ("acyclic::online", LINEAR, Words(|words| try_time(|| acyclic::online(words)))),
    ("acyclic::dawg", LINEAR, Words(|words| try_time(|| acyclic::dawg(words)))),
    ("acyclic::minimize", LINEAR, Words(|words| {
        let trie = acyclic::trie(words)?;
        try_time(|| acyclic::minimize(&trie))
    })),
    ("acyclic::suffix_automaton", LINEAR, OneWord(|word| try_time(|| acyclic::suffix_automaton(word)))),
    ("acyclic::online_suffixes", SUFFIXES, OneWord(|word| try_time(|| acyclic::online_suffixes(word, LongestFirst)))),
    ("acyclic::split_suffixes", SUFFIXES, OneWord(|word| try_time(|| acyclic::split_suffixes(word)))),
    ("borders::check_array", LINEAR, OneWord(|word| {
        let array = strings::border_array(word);
        try_time(|| borders::check_array(&array, Unbounded))
    })),
    ("borders::check_graph", LINEAR, OneWord(|word| {
        let skeleton = Skeleton::from_word(word);
        let graph = skeleton.edges().map(|(from, to)| (from as u64, to as u64)).collect();
        try_time(|| borders::check_graph(&graph, Unbounded))
    })),
    ("borders::Skeleton::from_word", LINEAR, OneWord(|word| time(|| Skeleton::from_word(word)))),
    ("borders::Skeleton::to_border_array", LINEAR, OneWord(|word| {
        let skeleton = Skeleton::from_word(word);
        time(|| skeleton.to_border_array())
    })),
    ("borders::string_matching_automaton", LINEAR, OneWord(|word| {
        try_time(|| borders::string_matching_automaton(word))
    })),
];

/// A figure of this process, on Linux.
fn kibibytes(name: &str) -> Option<u64> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    status
        .lines()
        .find_map(|line| line.strip_prefix(name))?
        .trim_end_matches("kB")
        .trim()
        .parse()
        .ok()
}

/// Freeing the result is not timed.
fn try_time<T, E: Into<anyhow::Error>>(run: impl FnOnce() -> Result<T, E>) -> Result<Cost> {
    // That resets the peak to what is resident now.
    let before = fs::write("/proc/self/clear_refs", "5")
        .ok()
        .and_then(|()| kibibytes("VmRSS:"));
    let start = Instant::now();
    let _result = black_box(run().map_err(Into::into)?);
    let time = start.elapsed();
    Ok(Cost {
        time,
        kibibytes: kibibytes("VmHWM:")
            .zip(before)
            .map_or(0, |(peak, before)| peak.saturating_sub(before)),
    })
}

fn time<T>(run: impl FnOnce() -> T) -> Result<Cost> {
    try_time(|| anyhow::Ok(run()))
}
