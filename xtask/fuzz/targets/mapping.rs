//! Case, normalization, accents and white space against the naive oracle.
//!
//! The input is a byte that chooses the options and one for the table and kernel. Each later byte stands for
//! a piece, as bytes at random would seldom be such characters.
#![no_main]

/// The last parts the text from the words, and those from each other.
const PIECES: [&[u8]; 32] = [
    b"a",
    b"e",
    b"k",
    b"K",
    b"s",
    b"f",
    b"i",
    b"I",
    b" ",
    b"\t",
    b"-",
    b"\xC3",
    b"\x81",
    "é".as_bytes(),
    "É".as_bytes(),
    "\u{301}".as_bytes(),
    "\u{323}".as_bytes(),
    "\u{1EC7}".as_bytes(),
    "\u{212A}".as_bytes(),
    "ſ".as_bytes(),
    "ﬁ".as_bytes(),
    "İ".as_bytes(),
    "ς".as_bytes(),
    "Σ".as_bytes(),
    "й".as_bytes(),
    "\u{A0}".as_bytes(),
    "\u{3000}".as_bytes(),
    "한".as_bytes(),
    "\u{1161}".as_bytes(),
    "\u{1112}".as_bytes(),
    b"a line of plain text, long enough to fill a vector of 64 bytes....",
    b"\n",
];

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, variant, rest @ ..] = data else {
        return;
    };
    let spelled = Vec::from_iter(
        rest.iter()
            .flat_map(|&byte| PIECES[usize::from(byte) % PIECES.len()])
            .copied(),
    );
    let mut lines = spelled.split(|&byte| byte == b'\n');
    let text = lines.next().unwrap_or_default();
    let words = Vec::from_iter(lines.filter(|word| !word.is_empty()).map(Vec::from));
    dictomata::testing::check_search(&words, text, *choice, Some((*variant).into()), None);
});
