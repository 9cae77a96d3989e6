//! Forged DFAs, NFAs, word sets and maps, past the checksum. The input is a saved file whose header is
//! ignored, so the fixtures serve as seeds.
#![no_main]

mod version_1;

use acyclic::{Value, WordMap, WordSet};
use automata::container::{self, HEADER_LEN, Kind};
use automata::{Dfa, Nfa};
use version_1::as_version_1;

fn check_map<V: Value>(file: Vec<u8>) -> Option<WordMap<V>> {
    let map = WordMap::<V>::from_bytes(file).ok()?;
    assert!(
        map.iter()
            .take(100)
            .all(|(word, value)| map.get(word) == Some(value))
    );
    assert!(map.to_set().iter().take(100).eq(map.words().take(100)));
    Some(map)
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let file = |kind| container::to_bytes(kind, &[data.get(HEADER_LEN..).unwrap_or_default()]);
    if let Ok(dfa) = Dfa::from_bytes(&file(Kind::Dfa)) {
        assert!(dfa.minimize().is_equivalent(&dfa));
        assert_eq!(Dfa::from_bytes(&dfa.to_bytes()).unwrap(), dfa);
    }
    if let Ok(nfa) = Nfa::from_bytes(&file(Kind::Nfa))
        && let Ok(dfa) = nfa.determinize(200)
    {
        for word in ["", "a", "ab", "bb"] {
            assert_eq!(dfa.accepts(word), nfa.accepts(word));
        }
    }
    check_map::<Vec<u8>>(file(Kind::BytesMap));
    if let Some(map) = check_map::<u64>(file(Kind::NumberMap)) {
        assert!(
            map.complete("")
                .take(20)
                .all(|(word, value)| map.get(word) == Some(value))
        );
    }
    let sets = [
        file(Kind::WordSet),
        as_version_1(file(Kind::WordSet)),
        file(Kind::NumberMap),
    ];
    for set in sets.into_iter().flat_map(WordSet::from_bytes) {
        let dfa = set.to_dfa().unwrap();
        for (rank, word) in set.iter().take(100).enumerate() {
            assert!(dfa.accepts(&word) && set.rank(&word) == Some(rank));
        }
        assert!(set.fuzzy("tap", 1).all(|(word, _)| set.contains(word)));
    }
});
