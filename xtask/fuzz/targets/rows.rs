//! The calls for many rows against the naive oracle.
//!
//! The input is a byte that chooses the options, one for the table and kernel, one for how often the text is
//! repeated, and three lengths of rows; then the text and the words, parted by newlines.
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, variant, repeats, a, b, c, rest @ ..] = data else {
        return;
    };
    // The last is never 0, and can be too long for a batch.
    let row_lens = [
        usize::from(a % 8),
        usize::from(*b),
        1 + usize::from(*c).pow(2) / 8,
    ];
    let mut lines = rest.split(|&byte| byte == b'\n');
    let mut line = lines.next().unwrap_or_default().to_vec();
    // The oracle takes quadratic time to map a stretch with no visible ASCII character.
    if !line.iter().any(u8::is_ascii_graphic) {
        line.push(b'.');
    }
    let text = line.repeat(1 << (repeats % 7));
    let words = Vec::from_iter(lines.filter(|word| !word.is_empty()).map(Vec::from));
    dictomata::testing::check_search(
        &words,
        &text,
        *choice,
        Some((*variant).into()),
        Some(&row_lens),
    );
});
