//! A hash table of *grams*: pieces of one length from the first bytes of the words.
//!
//! [The prefilter](crate::prefilter::grams) tells how it is used.
#![allow(unsafe_code)]

use container::FileError;

use super::sections::{Reader, require};

/// 2⁶⁴ over the golden ratio: an odd number with no pattern in its bits.
const MULTIPLIER: u64 = 0x9E37_79B9_7F4A_7C15;

/// The strides that have a kernel.
pub const GRAM_STRIDES: [usize; 6] = [1, 2, 3, 4, 6, 8];

/// The most bytes in a gram.
pub const LONGEST_GRAM: usize = 16;

/// No gram starts further into a word.
pub const LAST_GRAM_OFFSET: usize = 16;

/// Which pieces of the words a table holds.
#[derive(Clone, Copy, Debug)]
pub struct GramShape {
    /// The bytes in a gram.
    pub len: usize,
    /// The text is looked up once in this many bytes.
    pub stride: usize,
    /// Bit `b` of a slot is clear if some word has such a gram `offset - b` bytes in.
    pub offset: usize,
    /// The table has 2 to this power slots.
    pub slot_bits: u32,
}

impl GramShape {
    /// Whether a gram takes two loads.
    #[inline(always)]
    pub fn is_wide(&self) -> bool {
        self.len > 8
    }

    /// The slot of a gram. `load` gives the eight bytes that lie so far into it.
    #[inline(always)]
    pub fn slot<const WIDE: bool>(&self, load: impl Fn(usize) -> u64) -> usize {
        let hash = match WIDE {
            // The multiplier's low zero bits push the bytes past the gram out of the product.
            false => load(0).wrapping_mul(MULTIPLIER.wrapping_shl(8 * (8 - self.len as u32))),
            true => {
                let last = load(self.len.wrapping_sub(8) % 16);
                (load(0).wrapping_mul(MULTIPLIER).swap_bytes() ^ last).wrapping_mul(MULTIPLIER)
            }
        };
        (hash >> (64 - self.slot_bits)) as usize
    }
}

/// Invariant: there are as many slots as the shape says.
#[derive(Clone, Copy)]
pub(crate) struct Grams<'t> {
    shape: GramShape,
    slots: &'t [u8],
    late_lookups: usize,
}

impl<'t> Grams<'t> {
    pub(crate) fn read(reader: &mut Reader<'t>) -> Result<Self, FileError> {
        let len = reader.number("the length of a gram", 1..=LONGEST_GRAM)?;
        let stride = reader.number("the stride of the grams", 1..=8)?;
        let offset = reader.number("the offset of the grams", 0..=LAST_GRAM_OFFSET)?;
        let slots = reader.bytes("the grams")?;
        require(
            GRAM_STRIDES.contains(&stride) && slots.len() > 1 && slots.len().is_power_of_two(),
            "the table of grams has the wrong shape",
        )?;
        let slot_bits = slots.len().ilog2();
        let shape = GramShape {
            len,
            stride,
            offset,
            slot_bits,
        };
        Ok(Self {
            shape,
            slots,
            late_lookups: 8usize.saturating_sub(len).div_ceil(stride),
        })
    }

    #[inline(always)]
    pub(crate) fn shape(&self) -> GramShape {
        self.shape
    }

    /// The most lookups whose grams start in the last seven bytes of a text.
    #[inline(always)]
    pub(crate) fn late_lookups(&self) -> usize {
        self.late_lookups
    }

    /// The starts that a gram rules out. `load` is as for [`GramShape::slot`].
    #[inline(always)]
    pub(crate) fn rules_out<const WIDE: bool>(&self, load: impl Fn(usize) -> u64) -> u64 {
        let index = self.shape.slot::<WIDE>(load);
        // SAFETY: the index is the top `slot_bits` bits of a hash, and `read` took that number from
        // the count of slots.
        u64::from(*unsafe { self.slots.get_unchecked(index) })
    }
}
