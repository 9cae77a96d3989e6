//! Finds the units of a text from any position, by looking at no more than four bytes.

/// The longest character in UTF-8.
pub(crate) const LONGEST_UNIT: usize = 4;

#[inline(always)]
pub(crate) fn is_continuation(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}

/// The character that `text` starts with, if it starts with one.
#[inline(always)]
pub(crate) fn first_char(text: &[u8]) -> Option<char> {
    // A continuation byte, and no other, gives six bits.
    let bits = |byte: u8| u32::from(byte ^ 0x80);
    let (code, least) = match *text {
        [a @ ..0x80, ..] => return Some(char::from(a)),
        [a @ 0xC0..0xE0, b, ..] if bits(b) < 64 => (u32::from(a & 0x1F) << 6 | bits(b), 0x80),
        [a @ 0xE0..0xF0, b, c, ..] if bits(b) | bits(c) < 64 => {
            (u32::from(a & 0xF) << 12 | bits(b) << 6 | bits(c), 0x800)
        }
        [a @ 0xF0..0xF8, b, c, d, ..] if bits(b) | bits(c) | bits(d) < 64 => {
            let rest = bits(b) << 12 | bits(c) << 6 | bits(d);
            (u32::from(a & 7) << 18 | rest, 0x1_0000)
        }
        _ => return None,
    };
    char::from_u32(code).filter(|_| code >= least)
}

/// The character that `text` ends with, if it ends with one.
pub(crate) fn last_char(text: &[u8]) -> Option<char> {
    let len =
        1 + (text.iter().rev().take(LONGEST_UNIT)).position(|&byte| !is_continuation(byte))?;
    first_char(&text[text.len() - len..]).filter(|last| last.len_utf8() == len)
}

/// The start of the unit that holds `text[at]`; `at` itself at the end of the text.
pub(crate) fn unit_start(text: &[u8], at: usize) -> usize {
    let covers =
        |&start: &usize| first_char(&text[start..]).is_some_and(|c| start + c.len_utf8() > at);
    match text.get(at) {
        Some(&byte) if is_continuation(byte) => (at.saturating_sub(LONGEST_UNIT - 1)..at)
            .find(covers)
            .unwrap_or(at),
        _ => at,
    }
}

/// The length of `text` without a character at its end that more bytes could complete.
#[inline]
pub(crate) fn whole_len(text: &[u8]) -> usize {
    let mut last = text.iter().rev().take(LONGEST_UNIT - 1).zip(1..);
    match last.find(|&(&byte, _)| !is_continuation(byte)) {
        Some((&lead @ 0xC2..=0xF4, len)) if lead.leading_ones() as usize > len => text.len() - len,
        _ => text.len(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_first_character_is_the_standard_library_s() {
        let edges = [0, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xFF];
        for (a, b) in (0..=u8::MAX).flat_map(|a| edges.map(|b| (a, b))) {
            for (c, d) in edges.into_iter().flat_map(|c| edges.map(|d| (c, d))) {
                for len in 1..=4 {
                    let text = &[a, b, c, d][..len];
                    let valid = text.utf8_chunks().next().unwrap().valid();
                    assert_eq!(first_char(text), valid.chars().next(), "{text:x?}");
                }
            }
        }
    }
}
