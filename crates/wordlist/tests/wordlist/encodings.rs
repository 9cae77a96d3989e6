//! Gzip, UTF-16 and code pages.

use std::io::{self, Write};

use flate2::{Compression, write::GzEncoder};
use wordlist::{Encoding, Reader};

use crate::outcome;

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn every_combination_gives_the_same_words() {
    for words in [
        ["he", "naïve", "a b"],
        ["да", "нет", "я"],
        ["上海", "一😀", "京"],
        ["മല", "ਪੰਜ", "മ"],
    ] {
        for ending in ["\n", "\r\n", "\r", "\n\n"] {
            for (mark, last) in [
                ("", ""),
                ("", ending),
                ("\u{feff}", ""),
                ("\u{feff}", ending),
            ] {
                let text = format!("{mark}{}{last}", words.join(ending));
                for bytes in [
                    text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
                    text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
                    text.clone().into_bytes(),
                ] {
                    let members = [gzip(&bytes[..3]), gzip(b""), gzip(&bytes[3..])].concat();
                    for saved in [gzip(&bytes), members, bytes] {
                        assert_eq!(outcome(&Reader::new(), saved), words.join("|"), "{text:?}");
                    }
                }
            }
        }
    }
}

#[test]
fn bytes_are_kept_with_one_warning() {
    for (text, line) in [
        (&b"a\r\ncaf\xe9\n\xff"[..], 2),
        (b"\xef\xbb\xbfa\rb\r\xff", 3),
        (b"ab\n\0cd", 2),
        (b"ab\ncd\0\nef\n", 2),
        (b"\x0a\x4e\x0a\0\x0a\x4e", 3),
    ] {
        let list = Reader::new().parse(text).unwrap();
        let warnings: Vec<_> = list.warnings().iter().map(ToString::to_string).collect();
        assert_eq!(
            warnings,
            [format!(
                "line {line}: not UTF-8 text, so the list is taken as bytes"
            )]
        );
        let bytes = Reader::new().encoding(Encoding::BYTES).parse(text).unwrap();
        assert_eq!((&bytes, bytes.warnings()), (&list, &[][..]));
    }
}

#[test]
fn a_named_encoding_is_decoded_strictly() {
    for (name, text, expected) in [
        ("latin1", &b"caf\xe9\n\x80"[..], "café|€"),
        ("latin1", "\u{feff}café".as_bytes(), "café"),
        ("Shift_JIS", b"\x93\xfa\x96\x7b", "日本"),
        ("shift_jis", b"a\r\n\x93", "line 2: not valid Shift_JIS"),
        ("utf-8", b"a\n\nb\xff", "line 3: not valid UTF-8"),
        ("utf-16le", b"\x0a\x4e", "上"),
        ("bytes", b"a\0b\0", "a\0b\0"),
    ] {
        assert_eq!(
            outcome(&Reader::new().encoding(name.parse().unwrap()), text),
            expected
        );
    }
    assert!("klingon".parse::<Encoding>().is_err());
}

#[test]
fn decomposed_accents_are_kept_with_a_warning() {
    let text = "да\u{301}\ncafe\u{301}";
    let words = text.replace('\n', "|");
    assert_eq!(
        outcome(&Reader::new(), text),
        format!("{words}|line 2: a decomposed accent (NFD) matches no composed one")
    );
    assert_eq!(
        outcome(&Reader::new().encoding("utf-8".parse().unwrap()), text),
        words
    );
}

#[test]
fn gzip_cut_anywhere_is_an_error() {
    let bytes = gzip(b"he\nshe\nhers\n");
    for end in 3..bytes.len() {
        assert!(outcome(&Reader::new(), &bytes[..end]).starts_with("the gzip data is damaged"));
    }
    assert_eq!(outcome(&Reader::new(), gzip(&bytes)), "he|she|hers");
}

#[test]
fn the_limit_holds_for_plain_compressed_and_endless_lists() {
    let reader = Reader::new().max_bytes(1000);
    let too_large = "the list is larger than the limit of 1000 bytes";
    for (len, expected) in [(1000, ""), (1001, too_large), (100_000, too_large)] {
        assert_eq!(outcome(&reader, vec![b'\n'; len]), expected);
        assert_eq!(outcome(&reader, gzip(&vec![b'\n'; len])), expected);
    }
    assert_eq!(
        reader.read(io::repeat(b'a')).unwrap_err().to_string(),
        too_large
    );
}
