//! The header's checks.

use container::{FORMAT_VERSION, FileError, HEADER_LEN, Kind};

fn sample() -> Vec<u8> {
    container::to_bytes(Kind::Matcher, &[b"pay", b"", b"load"])
}

fn message(bytes: &[u8]) -> String {
    container::payload(bytes, Kind::Matcher)
        .unwrap_err()
        .to_string()
}

#[test]
fn each_fault_has_its_own_message() {
    let changed = |offset: usize, byte| {
        let mut bytes = sample();
        bytes[offset] = byte;
        bytes
    };
    for (bytes, expected) in [
        (Vec::new(), "not a dictomata file"),
        (b"a\nword\nlist\n".to_vec(), "not a dictomata file"),
        (sample()[..5].to_vec(), "it has 5 bytes and needs 32"),
        (sample()[..35].to_vec(), "it has 35 bytes and needs 39"),
        ([sample(), vec![0]].concat(), "it should end after 39 bytes"),
        (changed(8, 0), "no format version 0"),
        (changed(8, 99), "format version 99"),
        (changed(12, 1), "checksum"),
        (changed(HEADER_LEN, 0), "checksum"),
        (
            container::to_bytes(Kind::Dfa, &[]),
            "expected a saved matcher, found a saved DFA",
        ),
    ] {
        assert!(message(&bytes).contains(expected), "{}", message(&bytes));
    }
    assert_eq!(container::kind_of(&sample()).unwrap(), Kind::Matcher);
    assert!(matches!(
        container::kind_of(&changed(12, 99)),
        Err(FileError::UnknownKind { code: 99, .. })
    ));
}

#[test]
fn each_kind_is_read_up_to_its_own_version() {
    let kinds = [
        Kind::Dfa,
        Kind::Nfa,
        Kind::Matcher,
        Kind::WordSet,
        Kind::NumberMap,
        Kind::BytesMap,
    ];
    assert_eq!(kinds.map(Kind::version).iter().max(), Some(&FORMAT_VERSION));
    for kind in kinds {
        let mut bytes = container::to_bytes(kind, &[b"payload"]);
        assert_eq!(container::version_of(&bytes).unwrap(), kind.version());
        bytes[8] = 1;
        assert_eq!(container::version_of(&bytes).unwrap(), 1);
        bytes[8] = kind.version() as u8 + 1;
        assert!(matches!(
            container::version_of(&bytes),
            Err(FileError::NewerVersion { found, latest, .. })
                if (found, latest) == (kind.version() + 1, kind.version())
        ));
    }
}
