//! Probes: what the byte at some offset into a word can be.
//!
//! [The prefilter](crate::prefilter::probes) tells how they are used.

use alloc::vec::Vec;

use container::FileError;

use super::sections::Reader;
use crate::simd::{ByteMap, FURTHEST_MOVE};

/// No probe looks further into a word.
pub const LAST_PROBE_OFFSET: usize = FURTHEST_MOVE;

/// A pass rate is saved as so many in this many positions.
pub const RATE_UNIT: usize = 1 << 30;

/// How the probes of a list look a byte up. The quicker ways suit fewer lists, or pass more.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Lookup {
    /// Each probe passes one byte: a comparison.
    #[default]
    Byte = 0,
    /// Each passes a few that differ in their low nibbles: a shuffle gives the one to compare with.
    Few = 1,
    /// Each passes only ASCII, and goes by the low nibble.
    Ascii = 2,
    /// By both nibbles.
    Nibbles = 3,
    /// By the low six bits, which is quick only with AVX-512.
    SixBits = 4,
}

impl Lookup {
    /// By their numbers in a file.
    pub const ALL: [Self; 5] = [
        Self::Byte,
        Self::Few,
        Self::Ascii,
        Self::Nibbles,
        Self::SixBits,
    ];

    /// The most probes that have a kernel.
    pub fn most_probes(self) -> usize {
        match self {
            Self::Byte | Self::Few => 3,
            _ => 8,
        }
    }

    /// What a probe costs, as a share of one by both nibbles.
    pub fn relative_cost(self) -> f32 {
        match self {
            Self::Byte | Self::Ascii | Self::SixBits => 0.35,
            Self::Few => 0.6,
            Self::Nibbles => 1.0,
        }
    }
}

/// One test of a position.
#[derive(Clone, Debug)]
pub(crate) struct Probe {
    /// For each byte, the buckets with a word that has it at the offset.
    pub(crate) buckets: ByteMap,
    pub(crate) offset: usize,
    /// The share of positions that should pass this probe and those before it.
    pub(crate) pass_rate: f32,
}

/// Probes, the most telling first. With none, no position passes.
#[derive(Clone, Default)]
pub(crate) struct Probes {
    pub(crate) lookup: Lookup,
    pub(crate) list: Vec<Probe>,
}

impl Probes {
    pub(crate) fn read(reader: &mut Reader) -> Result<Self, FileError> {
        let lookup = Lookup::ALL[reader.number("the probes' lookup", 0..=Lookup::ALL.len() - 1)?];
        let count = reader.number("the count of probes", 0..=lookup.most_probes())?;
        let probe = |_| {
            let offset = reader.number("the offset of a probe", 0..=LAST_PROBE_OFFSET)?;
            let passes = reader.number("the pass rate of a probe", 0..=RATE_UNIT)?;
            Ok(Probe {
                buckets: ByteMap::new(reader.byte_table("the buckets of a probe")?),
                offset,
                pass_rate: passes as f32 / RATE_UNIT as f32,
            })
        };
        let list = (0..count).map(probe).collect::<Result<_, FileError>>()?;
        Ok(Self { lookup, list })
    }
}
