//! Forces each table, engine and instruction set.

use bytes::Bytes;
use runtime::internal::{BloomKey, Cpu, InstructionSet, Lookup, Mapping, Overrides};
use runtime::{Case, Normalization};

use crate::compile::list::List;
use crate::compile::options::Options;
use crate::compile::payload::compile;
use crate::compile::tuning::{Form, Tuning};
use crate::matcher::Matcher;

#[cfg(test)]
pub(crate) const fn options(case: Case, whole_words: bool) -> Options<'static> {
    Options {
        mapping: Mapping {
            case,
            normalization: None,
            ignore_accents: false,
            flexible_space: false,
            iupac: false,
        },
        whole_words,
        word_chars: "",
        script_boundaries: false,
        both_strands: false,
        exceptions: &[],
    }
}

/// All 36.
pub(crate) fn every_mapping() -> impl Iterator<Item = Mapping> + Clone {
    (0..36).map(|number| Mapping {
        case: [Case::Sensitive, Case::Ascii, Case::Unicode][number % 3],
        normalization: [None, Some(Normalization::Nfc), Some(Normalization::Nfkc)][number / 3 % 3],
        ignore_accents: number / 9 % 2 == 1,
        flexible_space: number >= 18,
        iupac: false,
    })
}

/// The numbers below 144 give each mapping with each rule for whole words.
pub(crate) fn combination(number: usize, exceptions: &[Vec<u8>]) -> Options<'_> {
    let rule = number / 36 % 4;
    Options {
        mapping: every_mapping().cycle().nth(number).unwrap(),
        whole_words: rule > 0,
        word_chars: if rule == 2 { "-·ﬁ" } else { "" },
        script_boundaries: rule == 3,
        both_strands: false,
        exceptions,
    }
}

/// Of case and whole words.
#[cfg(test)]
pub(crate) const EVERY_OPTION: [Options; 6] = [
    options(Case::Sensitive, false),
    options(Case::Sensitive, true),
    options(Case::Ascii, false),
    options(Case::Ascii, true),
    options(Case::Unicode, false),
    options(Case::Unicode, true),
];

/// The compiler's own choice, and then each table that any words can have. The graded Bloom filter
/// takes long words, and has a test of its own.
pub(crate) fn tunings() -> Vec<Tuning> {
    let array = |complete_states| Form::DoubleArray { complete_states };
    let tuning =
        |split, lookup, (bloom, has_shortcuts, has_alphabet): (_, bool, _), automata| Tuning {
            has_alphabet: Some(has_alphabet),
            has_acceptor: Some(!has_shortcuts),
            split: Some(split),
            lookup: Some(lookup),
            bloom: Some(bloom),
            has_shortcuts: Some(has_shortcuts),
            automata: Some(automata),
        };
    let (all_probes, dfa) = ((usize::MAX, false), Form::Dfa);
    let [fixed, narrow, wide] = [BloomKey::Fixed(1), BloomKey::Narrow, BloomKey::Wide].map(Some);
    vec![
        Tuning::default(),
        tuning(
            all_probes,
            Lookup::Ascii,
            (None, true, true),
            (dfa, Some(array(1))),
        ),
        tuning(
            all_probes,
            Lookup::SixBits,
            (fixed, false, false),
            (dfa, None),
        ),
        tuning(
            (1, false),
            Lookup::Byte,
            (wide, true, true),
            (array(1), None),
        ),
        tuning(
            (1, true),
            Lookup::Byte,
            (None, false, true),
            (array(3), Some(dfa)),
        ),
        tuning(
            (4, false),
            Lookup::Few,
            (narrow, true, false),
            (dfa, Some(dfa)),
        ),
        tuning(
            (3, true),
            Lookup::Nibbles,
            (narrow, false, false),
            (array(1), Some(array(3))),
        ),
    ]
}

pub(crate) fn build(words: &[Vec<u8>], options: Options, tuning: &Tuning) -> Bytes {
    let list = List::of_words(words).unwrap();
    compile(list, None, options, tuning).unwrap().into()
}

/// A matcher for each table and instruction set that the CPU has, with its name.
/// With `only`, just one of them.
pub(crate) fn variants(
    words: &[Vec<u8>],
    options: Options,
    only: Option<usize>,
) -> Vec<(String, Matcher)> {
    let cpus = Vec::from_iter(InstructionSet::ALL.into_iter().filter_map(Cpu::with));
    // Tiny blocks would reread a long word once for every few bytes.
    let more = words.iter().map(Vec::len).max().unwrap_or(0) / 8;
    let mut matchers = Vec::new();
    let tunings = tunings();
    let is_chosen = |&(row, _): &(usize, _)| only.is_none_or(|only| only % tunings.len() == row);
    for (row, tuning) in tunings.iter().enumerate().filter(is_chosen) {
        let file = build(words, options, tuning);
        let on = |turn: usize, block_len, steps_per_byte| Overrides {
            cpu: Some(cpus[turn % cpus.len()]),
            block_len,
            steps_per_byte,
        };
        // With no limit the trie does everything, with two steps it takes turns with an automaton,
        // and with none it leaves that every block that has a candidate.
        let on_each_cpu = (0..cpus.len()).map(|turn| on(turn, None, Some(usize::MAX)));
        let in_small_blocks = [
            on(row, Some(3 + more), Some(usize::MAX)),
            on(row + 1, Some(101 + more), Some(2)),
            on(row + 2, Some([3, 40, 2100][row % 3] + more), Some(0)),
        ];
        let all = on_each_cpu
            .chain(in_small_blocks)
            .chain((row == 0).then(Overrides::default));
        let mut all = Vec::from_iter(all);
        if let Some(only) = only {
            all = vec![all.swap_remove(only / tunings.len() % all.len())];
        }
        for overrides in all {
            let matcher = Matcher::from_file(file.clone(), overrides).unwrap();
            matchers.push((format!("{tuning:?}, {overrides:?}"), matcher));
        }
    }
    matchers
}
