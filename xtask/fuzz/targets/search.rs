//! Search against the naive oracle, with one table, kernel and set of options for each input.
//!
//! The input is a byte that chooses the options, one for the table and kernel, one for how often the text is repeated,
//! then the text and the words, parted by newlines.
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, variant, repeats, rest @ ..] = data else {
        return;
    };
    let mut lines = rest.split(|&byte| byte == b'\n');
    let text = lines
        .next()
        .unwrap_or_default()
        .repeat(1 + usize::from(repeats % 4));
    let words = Vec::from_iter(lines.filter(|word| !word.is_empty()).map(Vec::from));
    // The oracle is slow to normalize, so that is left to `mapping`. These numbers choose all else.
    let choice = choice / 18 * 18 + choice % 3;
    dictomata::testing::check_search(&words, &text, choice, Some((*variant).into()), None);
});
