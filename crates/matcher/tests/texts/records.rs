//! `Matcher::find_records`.

use std::io::{self, BufReader};

use dictomata::{Match, MatchKind, Matcher, Records};
use fastrand::Rng;

use crate::readers::random;

#[test]
fn each_record_has_the_matches_of_its_sequence() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..300 {
        let matcher = Matcher::new((0..3).map(|_| random(&mut rng, b"AC", 1..5))).unwrap();
        let kind = MatchKind::ALL[rng.usize(..MatchKind::ALL.len())];
        let (mut fasta, mut expected) = (Vec::new(), Vec::new());
        for name in ["AC", "two", "AC"] {
            let sequence = random(&mut rng, b"AC", 0..40);
            fasta.extend(format!(">{name} ACCA\n").bytes());
            fasta.extend(sequence.chunks(7).flat_map(|line| [line, b"\r\n"].concat()));
            expected.extend(
                matcher
                    .find_iter(&sequence, kind)
                    .map(|found| (Vec::from(name), Match::from(found))),
            );
        }
        let records = Records::fasta(BufReader::with_capacity(rng.usize(1..200), &fasta[..]));
        let mut seen = Vec::new();
        let outcome = matcher.find_records(records, kind, |record, found| {
            seen.push((record.name().to_vec(), found));
            io::Result::Ok(())
        });
        assert_eq!(outcome.map(|()| seen).unwrap(), expected);
    }
}

#[test]
fn the_first_error_ends_the_search() {
    let matcher = Matcher::new(["A"]).unwrap();
    for (text, message, calls) in [
        ("\nAA", "line 2: expected a FASTA header", 0),
        (">a\nAA\n>b\nA", "enough", 1),
    ] {
        let mut count = 0;
        let outcome = matcher.find_records(
            Records::fasta(text.as_bytes()),
            MatchKind::Overlapping,
            |_, _| {
                count += 1;
                Err(io::Error::other("enough"))
            },
        );
        assert!(outcome.unwrap_err().to_string().starts_with(message));
        assert_eq!(count, calls);
    }
}
