//! The jobs that people have: words that do occur, in several scripts, in texts of short rows.

use anyhow::Result;
use fastrand::Rng;

use super::vocabulary::{commonest, phrases};
use super::workload::Workload;
use crate::generated;
use crate::inputs::{self, distinct, sample};

/// A shorter text is repeated, so that none is searched from a core's own cache.
const LEAST_TEXT_LEN: usize = 2_000_000;

const GENERATED_LEN: usize = 4_000_000;

/// Those of C99, without the two for complex numbers.
const C_KEYWORDS: &str = "auto break case char const continue default do double else enum extern \
    float for goto if inline int long register restrict return short signed sizeof static struct \
    switch typedef union unsigned void volatile while _Bool";

/// A job's name, and how to make it.
pub type Job = (&'static str, fn() -> Result<Workload>);

/// In the order of the table.
pub const JOBS: [Job; 13] = [
    ("common-5", || common(5, 3)),
    ("common-50", || common(50, 1)),
    ("common-2000", || common(2_000, 1)),
    ("phrases-50000", || {
        let text = inputs::fortunes()?;
        Ok(job(sample(phrases(&text), 50_000), text))
    }),
    ("chinese-5000", || {
        let words = inputs::chinese_words()?.into_iter();
        let compounds = words.filter(|word| word.chars().count() > 1);
        Ok(job(compounds.take(5_000), inputs::chinese_text()?))
    }),
    ("chinese-lexicon", || {
        Ok(job(inputs::chinese_words()?, inputs::chinese_text()?))
    }),
    ("japanese-100000", || {
        let words = sample(distinct(inputs::japanese_words()?), 100_000);
        Ok(job(words, inputs::japanese_text()?))
    }),
    ("ukrainian-10000", || {
        let text = inputs::ukrainian_text()?;
        let is_cyrillic = |letter| matches!(letter, '\u{400}'..='\u{4ff}');
        Ok(job(commonest(&text, 10_000, 4, is_cyrillic), text))
    }),
    ("c-keywords", || {
        Ok(job(C_KEYWORDS.split(' '), inputs::c_source()?))
    }),
    ("html-escapes", || {
        Ok(job(["&", "<", ">", "\"", "'"], inputs::html()?))
    }),
    ("hashes-100000", || {
        log(100_000, "sha256", generated::sha256)
    }),
    ("addresses-50000", || {
        log(50_000, "client", generated::ip_address)
    }),
    ("barcodes-400", || {
        let barcodes = generated::distinct_words(400, generated::barcode);
        let reads = generated::reads(GENERATED_LEN, &inputs::genome()?, &barcodes);
        Ok(job(barcodes, reads))
    }),
];

fn job(words: impl IntoIterator<Item: Into<Vec<u8>>>, text: impl AsRef<[u8]>) -> Workload {
    let text = text.as_ref();
    let copies = LEAST_TEXT_LEN.div_ceil(text.len().max(1));
    Workload::new(distinct(words), text.repeat(copies))
}

fn common(count: usize, least_len: usize) -> Result<Workload> {
    let text = inputs::fortunes()?;
    let in_word = |letter: char| letter.is_ascii_alphabetic() || letter == '\'';
    Ok(job(commonest(&text, count, least_len, in_word), text))
}

/// The commonest words of `text`, of three letters or more, in that text.
pub fn words_of(text: &str, count: usize) -> Workload {
    job(commonest(text, count, 3, char::is_alphabetic), text)
}

fn log(count: usize, field: &str, make: fn(&mut Rng) -> String) -> Result<Workload> {
    let words = generated::distinct_words(count, make);
    let text = generated::event_log(
        GENERATED_LEN,
        field,
        make,
        &words,
        &inputs::american_words()?,
    );
    Ok(job(words, text))
}
