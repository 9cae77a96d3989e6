//! Lists as people save them, and the words they hold.

mod encodings;
mod public;
mod reading;
mod records;
mod tables;
mod words;

use wordlist::Reader;

/// The words as `word` or `word=label`, then the warnings; or else the error. All joined by `|`.
fn outcome(reader: &Reader, text: impl AsRef<[u8]>) -> String {
    let list = match reader.parse(text) {
        Ok(list) => list,
        Err(error) => return error.to_string(),
    };
    let words = list.iter().enumerate().map(|(index, word)| {
        let label = list.label(index).map(|label| [b"=", label].concat());
        String::from_utf8_lossy(&[word, &label.unwrap_or_default()].concat()).into_owned()
    });
    let warnings = list.warnings().iter().map(ToString::to_string);
    words.chain(warnings).collect::<Vec<_>>().join("|")
}

/// Every string of up to `max_len` of the `letters`.
fn strings(letters: &[u8], max_len: u32) -> impl Iterator<Item = Vec<u8>> {
    let base = letters.len();
    (0..=max_len).flat_map(move |len| {
        (0..base.pow(len)).map(move |number| {
            (0..len)
                .map(|at| letters[number / base.pow(at) % base])
                .collect()
        })
    })
}

fn with_line_feeds(text: &[u8]) -> String {
    String::from_utf8_lossy(text)
        .replace("\r\n", "\n")
        .replace('\r', "\n")
}
