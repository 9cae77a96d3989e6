//! Seeded inputs, for the kinds of data that no package has.

use std::collections::HashSet;
use std::net::Ipv4Addr;
use std::ops::RangeInclusive;

use fastrand::Rng;

use crate::inputs::Words;

/// `count` pieces of `text`, from random places.
pub fn pieces(text: &[u8], count: usize, lens: RangeInclusive<usize>) -> Words {
    let mut rng = Rng::with_seed(2);
    let mut piece = || {
        let len = rng.usize(lens.clone());
        text[rng.usize(..text.len() - len)..][..len].to_vec()
    };
    (0..count).map(|_| piece()).collect()
}

/// `text` with each Latin letter replaced by a Cyrillic one, of two bytes in UTF-8.
pub fn in_cyrillic(text: &[u8]) -> Vec<u8> {
    let lower = Vec::from_iter("абцдефгхийклмнопщрстувшжыз".chars());
    let mut out = String::new();
    for letter in String::from_utf8_lossy(text).chars() {
        match letter {
            'a'..='z' => out.push(lower[letter as usize - 'a' as usize]),
            'A'..='Z' => out.extend(lower[letter as usize - 'A' as usize].to_uppercase()),
            _ => out.push(letter),
        }
    }
    out.into_bytes()
}

/// Random bytes.
pub fn noise(len: usize) -> Vec<u8> {
    let mut bytes = vec![0; len];
    Rng::with_seed(3).fill(&mut bytes);
    bytes
}

fn url(rng: &mut Rng, vocabulary: &[Vec<u8>]) -> Vec<u8> {
    let scheme = ["https://", "https://www.", "http://"][rng.usize(..3)];
    let domain = [".example/", ".test/", ".invalid/"][rng.usize(..3)];
    let [host, page] = [(); 2].map(|()| &vocabulary[rng.usize(..vocabulary.len())][..]);
    let number = format!("/{}", rng.u32(..1000));
    [
        scheme.as_bytes(),
        host,
        domain.as_bytes(),
        page,
        number.as_bytes(),
    ]
    .concat()
}

/// `count` words like `https://www.word.example/word/123`.
pub fn urls(count: usize, vocabulary: &[Vec<u8>]) -> impl Iterator<Item = Vec<u8>> {
    let mut rng = Rng::with_seed(4);
    (0..count).map(move |_| url(&mut rng, vocabulary))
}

/// A log with a URL on each line, one in ten of them from `known`.
pub fn access_log(len: usize, known: &[Vec<u8>], vocabulary: &[Vec<u8>]) -> Vec<u8> {
    let (mut rng, mut log) = (Rng::with_seed(5), Vec::new());
    while log.len() < len {
        log.extend(format!("{} client-{} GET ", rng.u32(1 << 30..), rng.u16(..)).bytes());
        match rng.u8(..10) {
            0 => log.extend(&known[rng.usize(..known.len())]),
            _ => log.extend(url(&mut rng, vocabulary)),
        }
        log.extend(format!(" 200 {}\n", rng.u16(..)).bytes());
    }
    log
}

/// The words in random order, end to end, all but one in a hundred with a wrong last byte.
pub fn near_misses(len: usize, words: &[Vec<u8>]) -> Vec<u8> {
    let (mut rng, mut text) = (Rng::with_seed(6), Vec::new());
    while text.len() < len {
        text.extend(&words[rng.usize(..words.len())]);
        if rng.u8(..100) > 0 {
            text.pop();
            text.push(rng.lowercase() as u8);
        }
    }
    text
}

/// The first `count` different words that `make` gives.
pub fn distinct_words(count: usize, make: fn(&mut Rng) -> String) -> Words {
    let (mut rng, mut seen) = (Rng::with_seed(7), HashSet::new());
    let words = std::iter::repeat_with(|| make(&mut rng).into_bytes());
    let words = words.filter(|word| seen.insert(word.clone()));
    words.take(count).collect()
}

/// 64 hexadecimal digits.
pub fn sha256(rng: &mut Rng) -> String {
    format!("{:032x}{:032x}", rng.u128(..), rng.u128(..))
}

/// A unicast IPv4 address.
pub fn ip_address(rng: &mut Rng) -> String {
    Ipv4Addr::from(rng.u32(1 << 24..224 << 24)).to_string()
}

/// Eight bases.
pub fn barcode(rng: &mut Rng) -> String {
    (0..8)
        .map(|_| ['A', 'C', 'G', 'T'][rng.usize(..4)])
        .collect()
}

/// A service's log. Each line has a `field` with a value from `make`, or one time in twenty from `known`.
pub fn event_log(
    len: usize,
    field: &str,
    make: fn(&mut Rng) -> String,
    known: &[Vec<u8>],
    vocabulary: &[Vec<u8>],
) -> Vec<u8> {
    let (mut rng, mut log, mut millis) = (Rng::with_seed(8), Vec::new(), 0);
    while log.len() < len {
        millis += rng.u32(..500);
        let (hour, minute, second) = (millis / 3_600_000, millis / 60_000 % 60, millis / 1000 % 60);
        let time = format!(
            "2024-03-18T{hour:02}:{minute:02}:{second:02}.{:03}Z",
            millis % 1000
        );
        let action = ["open", "read", "write", "upload", "delete"][rng.usize(..5)];
        log.extend(format!("{time} host-{} {action} {field}=", rng.u8(..40)).bytes());
        match rng.u8(..20) {
            0 => log.extend(&known[rng.usize(..known.len())]),
            _ => log.extend(make(&mut rng).bytes()),
        }
        log.extend(b" path=/files/");
        log.extend(&vocabulary[rng.usize(..vocabulary.len())]);
        log.extend(format!(" bytes={}\n", rng.u32(..1_000_000)).bytes());
    }
    log
}

/// Reads of 100 bases cut from `genome`, one a line. Nine in ten start with one of `barcodes`.
pub fn reads(len: usize, genome: &[u8], barcodes: &[Vec<u8>]) -> Vec<u8> {
    const READ_LEN: usize = 100;
    let (mut rng, mut reads) = (Rng::with_seed(9), Vec::new());
    while reads.len() < len {
        let barcode = match rng.u8(..10) {
            0 => &[][..],
            _ => &barcodes[rng.usize(..barcodes.len())],
        };
        reads.extend(barcode);
        reads.extend(&genome[rng.usize(..genome.len() - READ_LEN)..][..READ_LEN - barcode.len()]);
        reads.push(b'\n');
    }
    reads
}
