//! The words' keys: how long each is, and the shortcuts from them into the trie. The runtime's
//! `tables::key_lens` and `tables::shortcuts` describe those.

use runtime::internal::{KeyLen, KeyLens, LONGEST_KEY, Slot, shortcut_hash, slot_index};

use super::alphabet::letters;
use super::perfect_hash;
use super::sorted::{Word, key};
use super::trie::Trie;
use super::writer::Writer;

/// Small lists get key lengths by five bits of the second byte, which tell letters apart. Others get
/// six, which tell UTF-8's continuation bytes apart too.
const FEW_WORDS: usize = 200;

pub(super) struct Keys {
    lens: Vec<u8>,
    /// Over the words.
    pub(super) mean_len: f64,
}

impl Keys {
    /// Keys end with a whole letter, which matters if the trie `has_alphabet`.
    pub(super) fn new(words: &[Word], has_alphabet: bool) -> Self {
        let len_of = |lens: &[u8], word: &Word| {
            usize::from(lens[key(word.bytes, 0, 2) as usize % lens.len()])
        };
        let mean_of = |lens: &[u8]| {
            words.iter().map(|word| len_of(lens, word)).sum::<usize>() as f64
                / words.len().max(1) as f64
        };
        let mut lens = shortest_words(words, 256);
        let mut mean_len = mean_of(&lens);
        if words.len() > FEW_WORDS || mean_len < 4.0 {
            let finer = shortest_words(words, 256 << if words.len() <= FEW_WORDS { 5 } else { 6 });
            // The larger table takes much of the first cache.
            let finer_mean = mean_of(&finer);
            if finer_mean > 1.05 * mean_len {
                (lens, mean_len) = (finer, finer_mean);
            }
        }
        // For each length, a bit for each offset at which a letter ends in all its words.
        let mut ends = vec![u16::MAX; lens.len()];
        for word in words.iter().filter(|_| has_alphabet) {
            let own = letters(word.bytes)
                .map(|(end, _)| end)
                .take_while(|&end| end <= 8);
            ends[key(word.bytes, 0, 2) as usize % lens.len()] &=
                own.fold(0, |bits, at| bits | 1 << at);
        }

        let narrow =
            |(&len, ends): (&u8, u16)| (ends & !(u16::MAX << (len.min(8) + 1))).max(2).ilog2();
        let narrow = Vec::from_iter(lens.iter().zip(ends).map(narrow));
        // A key of one byte must be the only one with that byte, or it would be repeated, or taken for a
        // longer one that goes on with zeros.
        let mut is_alone = [false; 256];
        (narrow.iter().enumerate()).for_each(|(index, &len)| is_alone[index % 256] |= len == 1);
        let both = lens
            .into_iter()
            .zip(narrow)
            .zip(is_alone.into_iter().cycle());
        let lens = both.map(|((len, narrow), is_alone)| {
            KeyLen::new(if is_alone { 1 } else { narrow as usize }, len.into()).0
        });
        Self {
            mean_len,
            lens: lens.collect(),
        }
    }

    pub(super) fn lens(&self) -> KeyLens<'_> {
        KeyLens::new(&self.lens).expect("the lengths were made within range")
    }

    pub(super) fn write_lens(&self, writer: &mut Writer) {
        writer.bytes(&self.lens);
    }

    pub(super) fn write_shortcuts(&self, words: &[Word], trie: &Trie, writer: &mut Writer) {
        let lens = self.lens();
        let prefixes =
            (words.iter()).map(|word| &word.bytes[..lens.of(key(word.bytes, 0, 2)).narrow()]);
        let mut keys = Vec::from_iter(prefixes.map(|prefix| (key(prefix, 0, 8), prefix)));
        keys.dedup_by_key(|&mut (key, _)| key);

        // A seed fails by chance alone, and rarely. These are the multiples of the golden ratio.
        let mut seeds = (1..=u64::MAX).map(|count| count.wrapping_mul(0x9E37_79B9_7F4A_7C15));
        let found = seeds.find_map(|seed| {
            let hashes = keys.iter().map(|&(key, _)| shortcut_hash(seed, key));
            Some((seed, perfect_hash::pilots(hashes)?))
        });
        let (seed, pilots) = found.expect("seeds do not run out");

        writer.bits(seed);
        for (item, pilot) in writer.array(pilots.len()).iter_mut().zip(&pilots) {
            *item = pilot.to_le_bytes();
        }
        // So that no slot lies across two cache lines. Two lengths come before the first.
        writer.array::<1>(writer.len() % size_of::<Slot>());
        let slots: &mut [Slot] = writer.array(perfect_hash::slot_count(keys.len()));
        for (key, prefix) in keys {
            let hash = shortcut_hash(seed, key);
            let index = slot_index(hash, pilots[hash as usize % pilots.len()], slots.len());
            slots[index] =
                (u128::from(key) | u128::from(trie.descend(prefix).0) << 64).to_le_bytes();
        }
    }
}

/// For each first byte, and each value of the low bits of the second, the shortest word so begun.
fn shortest_words(words: &[Word], size: usize) -> Vec<u8> {
    let mut lens = vec![LONGEST_KEY as u8; size];
    for word in words {
        let first = key(word.bytes, 0, 2) as usize % size;
        // Any byte may follow a word of one.
        let step = if word.bytes.len() == 1 { 256 } else { size };
        for len in lens[first..].iter_mut().step_by(step) {
            *len = word.bytes.len().min(usize::from(*len)) as u8;
        }
    }
    lens
}
