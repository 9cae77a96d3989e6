//! The reader of FASTQ. The input is read as a file, and also made into sound reads.
#![no_main]

use std::io::{BufReader, Read};

use dictomata::Records;

/// The names and sequences up to any error, and whether there was one.
fn reads(file: &[u8], capacity: usize) -> (Vec<(Vec<u8>, Vec<u8>)>, bool) {
    let (mut records, mut all) = (
        Records::fastq(BufReader::with_capacity(capacity, file)),
        Vec::new(),
    );
    loop {
        let (mut record, mut sequence) = match records.next_record() {
            Ok(Some(record)) => (record, Vec::new()),
            other => return (all, other.is_err()),
        };
        if record.read_to_end(&mut sequence).is_err() {
            return (all, true);
        }
        all.push((record.name().to_vec(), sequence));
    }
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let whole = reads(data, 4096);
    for capacity in [1, 7] {
        let in_parts = reads(data, capacity);
        assert!(in_parts.1 == whole.1 && (whole.1 || in_parts.0 == whole.0));
    }

    // Qualities may begin with @ or +, and lines may be wrapped.
    let (mut file, mut expected) = (Vec::new(), Vec::new());
    for (number, line) in data
        .split(|&byte| byte == 0)
        .enumerate()
        .filter(|(_, line)| !line.is_empty())
    {
        let (width, ending) = (
            1 + usize::from(line[0] / 4),
            ["\n", "\r\n", "\r"][usize::from(line[0] % 3)].as_bytes(),
        );
        let sequence = Vec::from_iter(line.iter().map(|byte| b"ACGTN"[usize::from(byte % 5)]));
        let qualities = Vec::from_iter(line.iter().map(|byte| b'!' + byte % 94));
        let header = format!("@{number} more");
        let lines = [header.as_bytes()]
            .into_iter()
            .chain(sequence.chunks(width))
            .chain([&b"+"[..]])
            .chain(qualities.chunks(width));
        lines.for_each(|own| file.extend([own, ending].concat()));
        expected.push((number.to_string().into_bytes(), sequence));
    }
    assert_eq!(reads(&file, 1 + data.len() % 50), (expected, false));
});
