//! A text gives the bytes that were stored, however they are packed and however they arrive.

use std::io::{self, BufRead, Read, Write};

use flate2::write::GzEncoder;
use input::{Layout, Text};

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
    assert!(message(b"\xff\xfeh\0i\0").starts_with("the text is UTF-16LE"));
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
    for (name, layout) in [("p.txt", Layout::Unsure), ("P.FAA.gz", Layout::Fasta)] {
        let path = directory.path().join(name);
        std::fs::write(&path, ">p\nMKV\n").unwrap();
        assert_eq!(Text::open(path).unwrap().layout().unwrap(), layout);
    }
}
