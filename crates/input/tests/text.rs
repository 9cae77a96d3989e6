//! A text gives the bytes that were stored, however they are packed and however they arrive.

use std::io::{self, BufRead, Read, Write};

use flate2::write::GzEncoder;
use input::{Layout, Records, Text};

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// Gives a few bytes a read, and like a terminal must not be asked again after its end.
struct Pipe<'b>(Option<&'b [u8]>, usize);

impl Read for Pipe<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let bytes = self.0.as_mut().expect("no read follows the end");
        let len = bytes.take(self.1 as u64).read(buffer)?;
        self.0.take_if(|_| len == 0);
        Ok(len)
    }
}

fn contents(stored: &[u8], read_len: usize) -> io::Result<(Layout, Vec<u8>)> {
    let mut text = Text::new(Pipe(Some(stored), read_len))?;
    let (layout, mut bytes) = (text.layout()?, Vec::new());
    text.read_until(b'\n', &mut bytes)?;
    text.read_to_end(&mut bytes)?;
    Ok((layout, bytes))
}

#[test]
fn looking_ahead_loses_no_byte() {
    let genome = format!(">one\n{}", "GATTACAGATTACA\n".repeat(20_000));
    for (plain, layout) in [
        (&b""[..], Layout::Plain),
        (b"\x1f\x8b", Layout::Plain),
        (b">p\nMKV\nLH", Layout::Unsure),
        (genome.as_bytes(), Layout::Fasta),
    ] {
        let (front, back) = plain.split_at(plain.len() / 2);
        let packed = cfg!(feature = "compression").then(|| [gzip(front), gzip(back)].concat());
        for stored in packed.as_deref().into_iter().chain([plain]) {
            for read_len in [1, 7, usize::MAX] {
                assert!(contents(stored, read_len).unwrap() == (layout, plain.to_vec()));
            }
        }
    }
}

#[test]
fn what_cannot_be_searched_is_an_error_that_says_why() {
    let message = |stored: &[u8]| contents(stored, usize::MAX).unwrap_err().to_string();
    assert!(message(b"h\0i\0!\0").starts_with("the text is UTF-16LE"));
    assert!(message(b"\xff\xfe\0\0h\0\0\0").starts_with("the text is UTF-32LE"));
    let mut packed = gzip(b"ushers");
    if cfg!(feature = "compression") {
        assert_eq!(message(&packed[..12]), "the gzip data is cut short");
        assert!(message(&[&packed[..], b"and then other bytes"].concat()).contains("is damaged"));
        packed[10] = 0xff;
        assert!(message(&packed).starts_with("the gzip data is damaged"));
    } else {
        assert!(message(&packed).contains("feature 'compression'"));
    }
}

#[test]
fn a_name_settles_a_doubtful_layout() {
    let directory = tempfile::tempdir().unwrap();
    for (name, layout) in [
        ("p.txt", Layout::Unsure),
        ("P.FAA.gz", Layout::Fasta),
        ("p.fa.zst", Layout::Fasta),
    ] {
        let path = directory.path().join(name);
        std::fs::write(&path, ">p\nMKV\n").unwrap();
        assert_eq!(Text::open(path).unwrap().layout().unwrap(), layout);
    }
}

#[cfg(feature = "compression")]
#[test]
fn every_compression_is_unpacked_at_every_level_and_no_cut_passes() {
    let bzip2 = |bytes: &[u8], level| {
        let mut encoder = bzip2::write::BzEncoder::new(Vec::new(), bzip2::Compression::new(level));
        encoder.write_all(bytes).unwrap();
        encoder.finish().unwrap()
    };
    let xz = |bytes: &[u8], level: u32| {
        let options = lzma_rust2::XzOptions::with_preset(level % 4);
        let mut encoder = lzma_rust2::XzWriter::new(Vec::new(), options).unwrap();
        encoder.write_all(bytes).unwrap();
        encoder.finish().unwrap()
    };
    let zstd = |bytes: &[u8], level: u32| zstd::encode_all(bytes, level as i32).unwrap();
    type Pack<'p> = &'p dyn Fn(&[u8], u32) -> Vec<u8>;
    let packers: [(&str, Pack); 4] = [
        ("gzip", &|bytes, _| gzip(bytes)),
        ("bzip2", &bzip2),
        ("xz", &xz),
        ("Zstandard", &zstd),
    ];
    for (name, pack) in packers {
        for level in 1..=9 {
            let parts = [pack(b"", level), pack(b"an ot", level), pack(b"ter", level)].concat();
            for stored in [gzip(&parts), parts] {
                assert_eq!(
                    contents(&stored, level as usize).unwrap().1,
                    b"an otter",
                    "{name} {level}"
                );
            }
        }
        let stored = pack(b"an otter", 1);
        for len in 10..stored.len() {
            let error = contents(&stored[..len], 7).unwrap_err().to_string();
            assert!(
                error.starts_with(&format!("the {name} data is")),
                "{name} {len}: {error}"
            );
        }
    }
    let padded = [gzip(b"an ot"), vec![0; 70_000], gzip(b"ter"), vec![0; 3]].concat();
    assert_eq!(contents(&padded, usize::MAX).unwrap().1, b"an otter");
    let skipped = [&b"\x50\x2a\x4d\x18\x01\0\0\0?"[..], &zstd(b"otter", 1)].concat();
    assert_eq!(contents(&skipped, 1).unwrap().1, b"otter");
    assert_eq!(contents(b"BZh9 is plain", 1).unwrap().1, b"BZh9 is plain");
    let deep = (0..5).fold(b"otter".to_vec(), |bytes, _| gzip(&bytes));
    assert!(
        contents(&deep, 9)
            .unwrap_err()
            .to_string()
            .contains("more than 4 times")
    );
}

#[cfg(feature = "encodings")]
#[test]
fn other_encodings_are_converted_up_to_the_first_bad_byte() {
    let units = || "\u{feff}é 🙂".encode_utf16();
    let little = Vec::from_iter(units().flat_map(u16::to_le_bytes));
    for stored in [&little, &units().flat_map(u16::to_be_bytes).collect()] {
        assert_eq!(contents(stored, 1).unwrap().1, "é 🙂".as_bytes());
    }
    let (mut text, mut start) = (Text::new(&little[..8]).unwrap(), Vec::new());
    let error = text.read_to_end(&mut start).unwrap_err().to_string();
    assert_eq!(
        (&start[..], &*error),
        ("é ".as_bytes(), "byte 6: not valid UTF-16LE")
    );

    let latin = input::TextEncoding::for_label("windows-1252").unwrap();
    let read =
        |stored: &[u8]| io::read_to_string(Text::new(stored).unwrap().encoding(latin)).unwrap();
    assert_eq!([read(b"caf\xe9"), read(&little)], ["café", "é 🙂"]);
}

/// Each read as `name:sequence`, or the error.
fn reads(text: &str, read_len: usize) -> String {
    let text = Text::new(Pipe(Some(text.as_bytes()), read_len)).unwrap();
    let (mut records, mut all) = (Records::fastq(text), Vec::new());
    let mut next = || -> io::Result<_> {
        let Some(record) = records.next_record()? else {
            return Ok(None);
        };
        let name = record.name().escape_ascii().to_string();
        Ok(Some(format!("{name}:{}", io::read_to_string(record)?)))
    };
    loop {
        match next() {
            Ok(Some(read)) => all.push(read),
            Ok(None) => return all.join(" "),
            Err(error) => return error.to_string(),
        }
    }
}

#[test]
fn fastq_gives_its_sequences_and_counts_its_qualities() {
    for (text, expected) in [
        ("", ""),
        ("@ACGT x\nTTACGTTT\n+\nACGTIIII", "ACGT:TTACGTTT"),
        (
            "@a\nAC\n+a\n@+\n@b\nAC\nGT\n+\n+I\n@I\n\n@c\n\n+\n\n@d\nA\n+\n@\n",
            "a:AC b:ACGT c: d:A",
        ),
        (
            "@a\nAC\n+\nII\n@b\nACG\n+\nII",
            "line 5: the FASTQ record has 3 bases, but 2 qualities follow",
        ),
        (
            "@a\nAC\n+\nIII\n",
            "line 1: the FASTQ record has 2 bases, but 3 qualities follow",
        ),
        (
            "@a\nAC\n@b\nAC\n+\nII",
            "line 1: the FASTQ record has 2 bases, but 0 qualities follow",
        ),
        (
            "@a\nAC\n",
            "line 1: the FASTQ record has 2 bases, but 0 qualities follow",
        ),
        (
            "\n>a\nAC\n",
            "line 2: expected a FASTQ record, which starts with '@'",
        ),
    ] {
        for ending in ["\n", "\r\n", "\r"] {
            for read_len in [1, 3, usize::MAX] {
                assert_eq!(
                    reads(&text.replace('\n', ending), read_len),
                    expected,
                    "{text:?}"
                );
            }
        }
    }
}
