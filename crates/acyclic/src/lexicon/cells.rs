//! An acyclic automaton as a double array (Aoe, 1989).
//!
//! A transition is a cell. The one that leaves a state by the letter with code `c` is cell `base + c`,
//! provided that its own code is `c`. So a lookup reads one cell for each byte.
//!
//! The codes have an array of their own, a byte each, so that the transitions of a state can be found by
//! comparing many at once. Bits of that byte which no code needs hold the lowest bits of the target.

use automata::container::FileError;
use bytes::Bytes;

use super::codes::{Code, Codes, Letters};
use crate::daciuk::Class;
use crate::packed::bits::width_of;
use crate::packed::blocks::Blocks;
use crate::packed::fixed::Fixed;
use crate::packed::source::{Source, require};

/// The base of the states that have no transition.
pub(super) const LEAF_BASE: usize = 0;

/// How many codes are compared at once.
const GROUP_LEN: usize = 16;

static EVERY_CODE: [Code; 256] = {
    let (mut codes, mut code) = ([0; 256], 0);
    while code < 256 {
        codes[code] = code as Code;
        code += 1;
    }
    codes
};

/// How many cells follow the greatest base, at least.
pub(super) fn reach(letters: &Letters) -> usize {
    letters.all().len().max(1).next_multiple_of(GROUP_LEN)
}

/// A code has a value to spare, which marks a vacant cell, unless every byte is a letter.
pub(super) fn code_width(letters: &Letters) -> u32 {
    width_of(letters.all().len() as u64).min(8)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct State {
    pub(super) base: usize,
    pub(crate) class: Class,
}

impl State {
    #[inline(always)]
    pub(crate) fn is_final(self) -> bool {
        self.class != 0
    }

    pub(super) fn to_bits(self, class_width: u32) -> u64 {
        (self.base as u64) << class_width | u64::from(self.class)
    }
}

#[derive(Clone)]
pub(crate) struct Cells {
    pub(crate) letters: Box<Letters>,
    pub(crate) start: State,
    pub(crate) word_count: usize,
    /// The greatest class that a state may have.
    pub(crate) class_count: Class,
    /// The lowest 8 bits of each cell, and the rest.
    low: Bytes,
    high: Fixed,
    /// For each cell, how many words lie behind the earlier transitions of its state.
    before: Blocks,
    all_codes: Codes,
    code_width: u32,
    class_width: u32,
}

impl Cells {
    /// Checks the sizes. [`check`](Self::check) checks the cells.
    pub(crate) fn read(source: &mut Source) -> Result<Self, FileError> {
        let [word_count, class_count, base, class] = [(); 4].map(|()| source.number());
        let (word_count, class_count, base, class) = (word_count?, class_count?, base?, class?);
        let letters = Box::new(Letters::new(&source.bytes(32)?));
        let high = Fixed::read(source)?;
        require(
            word_count < u32::MAX.into() && high.width() <= 40,
            "it has too many words or cells",
        )?;
        require(
            class <= class_count && class_count <= Class::MAX.into(),
            "it has too many classes",
        )?;
        require(base < high.len() as u64, "the start is past the cells")?;
        Ok(Self {
            start: State {
                base: base as usize,
                class: class as Class,
            },
            word_count: word_count as usize,
            class_count: class_count as Class,
            low: source.bytes(high.len() as u64)?,
            before: Blocks::read(source, high.len(), 32)?,
            high,
            all_codes: Codes::below(letters.all().len()),
            code_width: code_width(&letters),
            class_width: width_of(class_count),
            letters,
        })
    }

    pub(super) fn len(&self) -> usize {
        self.low.len()
    }

    /// The target of a transition that `state` is known to have.
    #[inline(always)]
    pub(crate) fn target(&self, state: State, code: Code) -> State {
        let cell = state.base + usize::from(code);
        let bits = self.high.get_narrow(cell) << 8 | u64::from(self.low[cell]);
        State {
            base: (bits >> (self.code_width + self.class_width)) as usize,
            class: (bits >> self.code_width & !(u64::MAX << self.class_width)) as Class,
        }
    }

    #[inline(always)]
    fn code_mask(&self) -> u8 {
        !(u32::MAX << self.code_width) as u8
    }

    /// The code of the transition that leaves `state` by `byte`.
    #[inline(always)]
    pub(crate) fn code(&self, state: State, byte: u8) -> Option<Code> {
        let code = self.letters.code(byte)?;
        (self.low[state.base + usize::from(code)] & self.code_mask() == code).then_some(code)
    }

    #[inline(always)]
    pub(crate) fn next(&self, state: State, byte: u8) -> Option<State> {
        Some(self.target(state, self.code(state, byte)?))
    }

    /// The state after `word`.
    #[inline]
    pub(crate) fn after(&self, word: &[u8]) -> Option<State> {
        (word.iter()).try_fold(self.start, |state, &byte| self.next(state, byte))
    }

    /// How many of the words that `state` accepts come before those through its transition `code`.
    #[inline(always)]
    pub(super) fn words_before(&self, state: State, code: Code) -> u64 {
        self.before.get_narrow(state.base + usize::from(code)) + u64::from(state.is_final())
    }

    /// The codes of the transitions that leave `state`.
    #[inline(always)]
    pub(crate) fn codes(&self, state: State) -> Codes {
        match state.base {
            LEAF_BASE => Codes::default(),
            base => self.codes_at(base),
        }
    }

    #[inline(always)]
    pub(super) fn codes_at(&self, base: usize) -> Codes {
        let row = &self.low[base..][..reach(&self.letters)];
        let in_half = |cells: &[u8], codes: &[Code]| {
            let groups = cells.as_chunks().0.iter().zip(codes.as_chunks().0).rev();
            groups.fold(0, |bits, (cells, codes)| {
                bits << GROUP_LEN | u128::from(equal(cells, self.code_mask(), codes))
            })
        };
        let (low, high) = row.split_at(row.len().min(128));
        Codes {
            low: in_half(low, &EVERY_CODE[..128]),
            high: in_half(high, &EVERY_CODE[128..]),
        }
        .and(self.all_codes)
    }

    /// The transitions that leave `state`, by byte.
    pub(crate) fn transitions(&self, state: State) -> impl Iterator<Item = (u8, State)> {
        (self.codes(state)).map(move |code| (self.letters.letter(code), self.target(state, code)))
    }
}

/// Bit `i` says whether cell `i` has code `i`. The compiler makes one vector comparison of it.
#[inline(always)]
fn equal(cells: &[u8; GROUP_LEN], mask: u8, codes: &[Code; GROUP_LEN]) -> u16 {
    (0..GROUP_LEN).fold(0, |bits, index| {
        bits | u16::from(cells[index] & mask == codes[index]) << index
    })
}
