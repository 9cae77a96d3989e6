//! What single characters become, remembered.
//!
//! Unicode's tables take a dozen lookups to tell that, and a text uses few characters. So the answers are
//! kept in a small cache, by the low bits of the code point: one alphabet's letters never meet there.

use alloc::vec::Vec;

use super::segment::{self, Part};
use super::unicode::{class, may_compose};
use crate::options::Mapping;
use crate::text::units::first_char;

/// Without the standard library memory may be scarce, and each search makes its cache anew.
const SLOT_COUNT: usize = if cfg!(feature = "std") { 2048 } else { 64 };

/// A unit of the text.
#[derive(Clone, Copy, Default)]
pub(super) struct Character {
    /// The first character that it becomes, if any, in UTF-8.
    pub(super) bytes: [u8; 4],
    pub(super) len: u8,
    /// 0 at the end of the text.
    pub(super) original_len: u8,
    /// The canonical combining class.
    pub(super) class: u8,
    pub(super) continues_segment: bool,
    /// Whether `bytes` are all that it becomes, in any segment of such characters whose classes ascend.
    pub(super) is_simple: bool,
}

impl Character {
    #[inline(always)]
    fn simple(bytes: [u8; 4], len: u8, original_len: u8) -> Self {
        Self {
            bytes,
            len,
            original_len,
            is_simple: true,
            ..Self::default()
        }
    }
}

/// What to write over a character of two or three bytes.
#[derive(Clone, Copy, Default)]
pub(super) struct Patch {
    /// Its first two bytes, and then its last.
    pub(super) bytes: [u8; 3],
    /// A bit for each of its bytes that is not needed.
    pub(super) dropped: u8,
}

/// Working memory for any mapping.
#[derive(Default)]
pub struct Cache {
    /// Each has a key of the mapping and the code point. They are made when first needed.
    slots: Vec<(u32, Character)>,
    /// Likewise, by the mapping and the bytes.
    patches: Vec<(u32, Patch)>,
    pub(super) parts: Vec<Part>,
}

/// The cache, for one mapping.
pub(crate) struct Characters<'c> {
    pub(super) mapping: Mapping,
    pub(super) cache: &'c mut Cache,
    tag: u32,
}

impl<'c> Characters<'c> {
    #[inline(always)]
    pub(crate) fn new(mapping: Mapping, cache: &'c mut Cache) -> Self {
        let options = mapping.case as u32
            | mapping.normalization.map_or(0, |form| form as u32) << 2
            | u32::from(mapping.ignore_accents) << 4
            | u32::from(mapping.flexible_space) << 5;
        Self {
            mapping,
            cache,
            tag: (options + 1) << 24,
        }
    }

    /// The unit that starts at `at`.
    #[inline(always)]
    pub(super) fn at(&mut self, text: &[u8], at: usize) -> Character {
        match (first_char(&text[at..]), &text[at..]) {
            // These never change, and are too many for the cache.
            (Some('\u{4E00}'..='\u{9FFF}' | '\u{AC00}'..='\u{D7A3}'), &[a, b, c, ..]) => {
                Character::simple([a, b, c, 0], 3, 3)
            }
            (Some(own), _) => match self.cache.slots.get(own as usize % SLOT_COUNT) {
                Some(&(key, known)) if key == self.tag | u32::from(own) => known,
                _ => self.learn(own),
            },
            // Spelled as no character is, a stray byte cannot match a part of one.
            (None, &[byte, ..]) => Character::simple([0xF8 | byte >> 6, byte & 0xBF, 0, 0], 2, 1),
            (None, []) => Character::default(),
        }
    }

    /// The patch for the character of `2 + is_long` bytes that `bytes` start with. There is none unless it
    /// starts a segment, and becomes one character that is no longer and no space.
    #[inline(always)]
    pub(super) fn patch(&mut self, bytes: u32, is_long: usize) -> Option<Patch> {
        let (bytes, last_two) = (
            bytes & (0xFFFF << (8 * is_long) | 0xFF),
            bytes >> (8 * is_long),
        );
        let slot = ((last_two & 0x1F) << 6 | last_two >> 8 & 0x3F) as usize % SLOT_COUNT;
        match self.cache.patches.get(slot) {
            Some(&(key, known)) if key == self.tag | bytes => Some(known),
            _ => self.learn_patch(bytes, slot),
        }
    }

    #[cold]
    fn learn_patch(&mut self, bytes: u32, slot: usize) -> Option<Patch> {
        let own = self.at(&bytes.to_le_bytes(), 0);
        let is_space = self.mapping.flexible_space && own.bytes[0] == b' ';
        (own.is_simple && !own.continues_segment && !is_space).then_some(())?;
        (1..=own.original_len).contains(&own.len).then_some(())?;
        let patch = Patch {
            bytes: [
                own.bytes[0],
                own.bytes[1],
                own.bytes[usize::from(own.original_len) - 1],
            ],
            dropped: (1 << own.original_len) - (1 << own.len),
        };
        self.cache.patches.resize(SLOT_COUNT, Default::default());
        self.cache.patches[slot] = (self.tag | bytes, patch);
        Some(patch)
    }

    #[cold]
    fn learn(&mut self, own: char) -> Character {
        let (mapping, parts) = (self.mapping, &mut self.cache.parts);
        segment::map(mapping, own.encode_utf8(&mut [0; 4]), parts);
        let (continues_segment, mut bytes) = (segment::continues(mapping, own), [0; 4]);
        let len = (parts.first()).map_or(0, |first| first.own.encode_utf8(&mut bytes).len());
        let known = Character {
            bytes,
            len: len as u8,
            original_len: own.len_utf8() as u8,
            class: if continues_segment { class(own) } else { 0 },
            continues_segment,
            is_simple: match parts[..] {
                [] => true,
                [only] => !continues_segment || only.own == own && !may_compose(own),
                _ => false,
            },
        };
        self.cache.slots.resize(SLOT_COUNT, Default::default());
        self.cache.slots[own as usize % SLOT_COUNT] = (self.tag | u32::from(own), known);
        known
    }
}

/// Whether an ASCII character composes with any mark.
#[inline]
pub(crate) fn takes_marks(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || matches!(byte, b'<'..=b'>')
}
