//! The word lists that make a leftmost search quadratic, if it rereads its lookahead.

use anyhow::{Result, ensure};
use dictomata::{MatchKind, Matcher};

use super::figure::record;
use super::timing::alternate;
use crate::engines::Tally;
use crate::workloads::synthetic::TEXT_LEN;

/// Prints the throughput on aⁿ of {a, aᵏb} and of {a, aa, …, aᵏ}, for growing k.
pub fn leftmost(rounds: usize) -> Result<()> {
    let text = vec![b'a'; TEXT_LEN];
    for k in [10, 100, 1_000, 10_000] {
        let lookahead = vec!["a".to_owned(), "a".repeat(k) + "b"];
        let nested = Vec::from_iter((1..=k).map(|len| "a".repeat(len)));
        for (family, words, longest) in [("lookahead", lookahead, 1), ("nested", nested, k)] {
            let matcher = Matcher::new(words)?;
            for (kind, match_len) in [
                (MatchKind::LeftmostLongest, longest),
                (MatchKind::LeftmostFirst, 1),
            ] {
                let search = |_| Tally::of(matcher.find_iter(&text, kind));
                ensure!(
                    search(0).count as usize == TEXT_LEN / match_len,
                    "{family}-{k}: wrong count"
                );
                let speed = TEXT_LEN as f64 / 1e6 / alternate(1, rounds, search)?[0];
                record(&format!("{family}-{k}"), "dictomata", kind.name(), speed);
            }
        }
    }
    Ok(())
}
