//! A hash table from the words' [keys](super::key_lens), cut to eight bytes, to the trie nodes that
//! they reach. It spares a walk its first steps.
//!
//! It is a perfect hash in the manner of PTHash (Pibiri and Trani, 2021). A key's hash picks a bucket,
//! and the bucket's *pilot* is a multiplier that sends all its keys to slots of their own. A lookup has
//! no probing, and so no branch.
#![allow(unsafe_code)]

use core::hint::select_unpredictable;

use container::FileError;

use super::sections::{Reader, require};
use super::trie::Node;

/// A key (8 bytes) and its node (8). A free slot has a vacant node.
pub type Slot = [u8; 16];

/// The hash of a key.
#[inline(always)]
pub fn shortcut_hash(seed: u64, key: u64) -> u64 {
    // Both halves of a product, folded together, depend on every bit of both factors.
    let product = u128::from(key ^ seed) * u128::from(seed | 1);
    (product >> 64) as u64 ^ product as u64
}

/// Where `pilot` sends `hash` in a table of `slot_count` slots: always below that count, unless it
/// is 0.
#[inline(always)]
pub fn slot_index(hash: u64, pilot: u16, slot_count: usize) -> usize {
    ((u128::from(hash.wrapping_mul(u64::from(pilot))) * slot_count as u128) >> 64) as usize
}

/// Invariant: neither array is empty.
#[derive(Clone, Copy)]
pub(crate) struct Shortcuts<'t> {
    seed: u64,
    pilots: &'t [[u8; 2]],
    slots: &'t [Slot],
}

#[inline(always)]
fn key_and_node(slot: &Slot) -> (u64, Node) {
    let halves = slot.as_chunks().0;
    (
        u64::from_le_bytes(halves[0]),
        Node(u64::from_le_bytes(halves[1])),
    )
}

impl<'t> Shortcuts<'t> {
    pub(crate) fn read(reader: &mut Reader<'t>, word_count: usize) -> Result<Self, FileError> {
        let (seed, pilots) = (
            reader.bits("the shortcuts' seed")?,
            reader.array("the pilots")?,
        );
        reader.bytes("the padding before the shortcuts")?;
        let slots = reader.array("the shortcuts")?;
        require(
            pilots.len().is_power_of_two() && !slots.is_empty(),
            "the shortcuts' tables have the wrong sizes",
        )?;
        require(
            (slots.iter()).all(|slot| key_and_node(slot).1.is_sound(word_count)),
            "a shortcut names no word",
        )?;
        Ok(Self {
            seed,
            pilots,
            slots,
        })
    }

    /// The one slot that may hold `key`.
    #[inline(always)]
    pub(crate) fn index(&self, key: u64) -> usize {
        let hash = shortcut_hash(self.seed, key);
        // SAFETY: `read` checked that there are pilots, and the index is masked by the last.
        let pilot = unsafe { (self.pilots).get_unchecked(hash as usize & (self.pilots.len() - 1)) };
        slot_index(hash, u16::from_le_bytes(*pilot), self.slots.len())
    }

    /// The node in the slot at `index` if that has `key`, and else a vacant one.
    #[inline(always)]
    pub(crate) fn node_at(&self, index: usize, key: u64) -> Node {
        let (own_key, node) = key_and_node(&self.slots[index]);
        select_unpredictable(own_key == key, node, Node::VACANT)
    }
}
