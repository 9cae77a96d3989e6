//! Texts and saved matchers that touch memory which may not be read, so that a kernel which reads a
//! byte too many, or too early, crashes the test.
#![allow(unsafe_code)]

use memmap2::MmapMut;

use super::cases::list;
use crate::testing::check::Checker;
use crate::testing::variants::{EVERY_OPTION, build, tunings};
use crate::{MatchKind, Matcher};

/// A multiple of every size of page.
const GUARD_LEN: usize = 64 << 10;

/// Readable bytes between two stretches that are not.
struct Guarded(MmapMut);

impl Guarded {
    fn new() -> Self {
        let mut map = MmapMut::map_anon(3 * GUARD_LEN).unwrap();
        for guard in [0, 2 * GUARD_LEN] {
            // SAFETY: whole pages of this map, which nothing reads unless a kernel is wrong.
            let status = unsafe {
                libc::mprotect(
                    map.as_mut_ptr().add(guard).cast(),
                    GUARD_LEN,
                    libc::PROT_NONE,
                )
            };
            assert_eq!(status, 0);
        }
        Self(map)
    }

    /// Copies `bytes` to the start of the readable part, or to its end.
    fn place(&mut self, bytes: &[u8], at_end: bool) -> &[u8] {
        let start = if at_end {
            2 * GUARD_LEN - bytes.len()
        } else {
            GUARD_LEN
        };
        let place = &mut self.0[start..][..bytes.len()];
        place.copy_from_slice(bytes);
        place
    }
}

/// So many bytes at the end of the readable part.
struct LastBytes(Guarded, usize);

impl AsRef<[u8]> for LastBytes {
    fn as_ref(&self) -> &[u8] {
        &self.0.0[2 * GUARD_LEN - self.1..2 * GUARD_LEN]
    }
}

#[test]
fn no_kernel_reads_outside_the_text() {
    let many = Vec::from_iter((0..1500u32).map(|number| {
        Vec::from_iter(
            (0..6).map(|place| b'a' + (number.wrapping_mul(0x9E37_79B9) >> (4 * place)) as u8 % 26),
        )
    }));
    let mut memory = Guarded::new();
    for (words, options) in [
        (list(&["a"]), 0),
        (list(&["needle"]), 0),
        (
            list(&["ne", "needle", "née", "a needle in a haystack, or two"]),
            0,
        ),
        (
            list(&["acgtacgtacgtacgtacgtacgt", "ttttacgtacgtacgtacgtacgt"]),
            0,
        ),
        (list(&["needle", "k"]), 5),
        (many, 0),
    ] {
        let checker = Checker::new(&words, EVERY_OPTION[options]);
        let long = [&words[0][..], b" "].concat().repeat(400);
        let step = if words.len() > 100 { 7 } else { 1 };
        for len in (0..140).step_by(step).chain([161, 257, 700]) {
            checker.in_memory(memory.place(&long[..len], false));
            checker.in_memory(memory.place(&long[long.len() - 1 - len..][..len], true));
        }
    }
}

#[test]
fn a_saved_matcher_may_end_where_memory_does() {
    let (words, text) = (
        list(&["\u{7f}\u{7f}", "he", "she"]),
        Vec::from_iter((0..=255).cycle().take(3000)),
    );
    for tuning in tunings() {
        let built = Matcher::from_bytes(build(&words, EVERY_OPTION[0], &tuning)).unwrap();
        let mut memory = Guarded::new();
        let len = memory.place(&built.to_bytes(), true).len();
        let opened = Matcher::from_bytes(LastBytes(memory, len)).unwrap();
        for &kind in MatchKind::ALL {
            assert!(
                opened
                    .find_iter(&text, kind)
                    .eq(built.find_iter(&text, kind))
            );
        }
    }
}
