//! Probes: what the byte at some offset into a word can be.
//!
//! [The prefilter](crate::prefilter::probes) tells how they are used.

use alloc::vec::Vec;

use container::FileError;

use super::sections::Reader;
use crate::simd::{ByteMap, Shape};

/// The most probes in a list.
pub const MOST_PROBES: usize = 8;

/// No probe looks further into a word.
pub const LAST_PROBE_OFFSET: usize = 31;

/// A pass rate is saved as so many in this many positions.
pub const RATE_UNIT: usize = 1 << 30;

/// One test of a position.
#[derive(Clone, Debug)]
pub struct Probe {
    /// For each byte, the buckets with a word that has it at the offset.
    pub(crate) buckets: ByteMap,
    pub(crate) offset: usize,
    /// The share of positions that should pass this probe and those before it.
    pub(crate) pass_rate: f32,
}

impl Probe {
    /// What it costs to look up `buckets`, as a share of what the dearest map does.
    pub fn relative_cost(buckets: &[u8; 256]) -> f32 {
        relative_cost(ByteMap::new(buckets).shape)
    }

    pub(crate) fn cost(&self) -> f32 {
        relative_cost(self.buckets.shape)
    }

    /// Reads a list of probes, the most telling first.
    pub(crate) fn read_all(reader: &mut Reader) -> Result<Vec<Self>, FileError> {
        let count = reader.number("the count of probes", 0..=MOST_PROBES)?;
        let probe = |_| {
            let offset = reader.number("the offset of a probe", 0..=LAST_PROBE_OFFSET)?;
            let passes = reader.number("the pass rate of a probe", 0..=RATE_UNIT)?;
            Ok(Self {
                buckets: ByteMap::new(reader.byte_table("the buckets of a probe")?),
                offset,
                pass_rate: passes as f32 / RATE_UNIT as f32,
            })
        };
        (0..count).map(probe).collect()
    }
}

/// By the count of vector instructions.
fn relative_cost(shape: Shape) -> f32 {
    match shape {
        Shape::Byte(_) => 0.3,
        Shape::Few => 0.55,
        Shape::Set | Shape::Buckets => 1.0,
    }
}
