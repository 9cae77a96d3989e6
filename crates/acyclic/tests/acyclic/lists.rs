//! Random lists in several scripts, with letters that have cases and with stray bytes; and forged files.

use automata::container::{self, HEADER_LEN, Kind};
use quickcheck::{Arbitrary, Gen};

pub(crate) type Word = Vec<u8>;

/// Words, and queries.
#[derive(Clone, Debug)]
pub(crate) struct Lists(pub(crate) Vec<Word>, pub(crate) Vec<Word>);

impl Arbitrary for Lists {
    fn arbitrary(source: &mut Gen) -> Self {
        let pieces: [&[u8]; 18] = [
            b"a",
            b"b",
            b"\0",
            b"k",
            b"K",
            "\u{212A}".as_bytes(),
            "É".as_bytes(),
            "ж".as_bytes(),
            "Ж".as_bytes(),
            "本".as_bytes(),
            "🙂".as_bytes(),
            "é".as_bytes(),
            "è".as_bytes(),
            "日".as_bytes(),
            b"\xC3",
            b"\xA9",
            b"\xE6\x97",
            b"\xFF",
        ];
        let pieces = Vec::from_iter((0..4).map(|_| *source.choose(&pieces).unwrap()));
        let mut list = |counts: &[usize]| {
            let count = *source.choose(counts).unwrap();
            Vec::from_iter((0..count).map(|_| {
                let len = *source.choose(&[0, 1, 2, 3, 3, 4, 5, 9]).unwrap();
                (0..len)
                    .flat_map(|_| source.choose(&pieces).unwrap().to_vec())
                    .collect()
            }))
        };
        Self(list(&[1, 5, 30, 200]), list(&[0, 8]))
    }
}

/// The payload of `file` under a new header, so that a change to it gets past the checksum.
pub(crate) fn sealed(kind: Kind, version: u32, file: &[u8]) -> Vec<u8> {
    let payload = file.get(HEADER_LEN..).unwrap_or_default();
    let mut file = container::to_bytes(kind, &[payload]);
    file[8..12].copy_from_slice(&version.to_le_bytes());
    let checksum = xxhash_rust::xxh3::xxh3_64(&[&file[..24], payload].concat());
    file[24..HEADER_LEN].copy_from_slice(&checksum.to_le_bytes());
    file
}
