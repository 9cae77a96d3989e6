//! The trie of the words, with edges of up to eight bytes, in one perfect hash table.
//!
//! All edges from a node have one length, its *stride*: what is left of the shortest word below it.
//! So no word ends inside an edge, and one lookup takes a step as long as the words allow. In
//! Chinese that is a character or more, with no need to decode it.
//!
//! ```text
//! words: sea, seal, seahorse         root ─sea→ (sea) ─l→ (seal)
//!                                                     ─h→ • ─orse→ (seahorse)
//! ```
//!
//! Where one word is left and more than eight of its bytes, the trie stops. That *tail* is compared
//! with the word itself. The root's stride goes by the [key lengths](super::key_lens).
//!
//! The table is a perfect hash in the manner of PTHash (Pibiri and Trani, 2021). An edge's hash picks
//! a bucket, and the bucket's *pilot* is a multiplier that sends all its edges to slots of their own.
//! A lookup has no probing, and so no branch.
#![allow(unsafe_code)]

use container::{FileError, WordId};

use super::key_lens::KeyLens;
use super::sections::{Reader, require};

/// The most bytes on an edge.
pub const LONGEST_STRIDE: usize = 8;

/// A node: a number, times 16, plus its stride. A node that spells a word has the word's id for a
/// number, and the others have numbers past the last word's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Node(pub u32);

impl Node {
    /// Nodes are numbered below this.
    pub const MAX_COUNT: usize = (1 << 28) - 1;
    /// It has a number of its own.
    pub const ROOT: Self = Self::new(Self::MAX_COUNT as u32, 1);
    /// In place of a stride: the node only begins the word of its number.
    pub const TAIL: usize = 8 + 7;

    /// A leaf has stride 0.
    #[inline(always)]
    pub const fn new(number: u32, stride: usize) -> Self {
        Self(number << 4 | stride as u32)
    }

    /// The node's word, if this is below the count of words.
    #[inline(always)]
    pub(crate) fn number(self) -> WordId {
        WordId::new(self.0 >> 4)
    }

    #[inline(always)]
    pub(crate) fn stride(self) -> usize {
        self.0 as usize & 15
    }

    #[inline(always)]
    pub(crate) fn has_children(self) -> bool {
        self.stride().wrapping_sub(1) < LONGEST_STRIDE
    }

    #[inline(always)]
    pub(crate) fn is_tail(self) -> bool {
        self.stride() == Self::TAIL
    }
}

/// An edge: its bytes (8), its parent (4) and its child (4). A free slot has no node for a parent.
pub type Slot = [u8; 16];

/// The hash of the edge from `parent` by the bytes of `key`.
#[inline(always)]
pub fn edge_hash(seed: u64, parent: Node, key: u64) -> u64 {
    // Both halves of a product, folded together, depend on every bit of both factors.
    let product = u128::from(key ^ seed) * u128::from(u64::from(parent.0) ^ seed.swap_bytes());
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
pub(crate) struct Trie<'t> {
    pub(crate) key_lens: KeyLens<'t>,
    pub(crate) has_tails: bool,
    seed: u64,
    pilots: &'t [[u8; 2]],
    slots: &'t [Slot],
}

impl<'t> Trie<'t> {
    pub(crate) fn read(reader: &mut Reader<'t>) -> Result<Self, FileError> {
        let key_lens = KeyLens::read(reader)?;
        let has_tails = reader.flag("whether the trie has tails")?;
        let seed = reader.bits("the trie's seed")?;
        let (pilots, slots) = (reader.array("the pilots")?, reader.array("the trie")?);
        require(
            pilots.len().is_power_of_two() && !slots.is_empty(),
            "the trie's tables have the wrong sizes",
        )?;
        Ok(Self {
            key_lens,
            has_tails,
            seed,
            pilots,
            slots,
        })
    }

    pub(crate) fn slot_count(&self) -> usize {
        self.slots.len()
    }

    /// The stride of the root for a text that goes on with `bytes`.
    #[inline(always)]
    pub(crate) fn root_stride(&self, bytes: u64) -> usize {
        self.key_lens.of(bytes).min(LONGEST_STRIDE)
    }

    /// Whether `parent` has an edge by the bytes of `key`, and the node that it then leads to.
    #[inline(always)]
    pub(crate) fn child(&self, parent: Node, key: u64) -> (bool, Node) {
        let hash = edge_hash(self.seed, parent, key);
        // SAFETY: `read` checked that neither array is empty. The first index is masked by the last
        // there is, and `slot_index` gives one below the count.
        let slot = unsafe {
            let pilot = (self.pilots).get_unchecked(hash as usize & (self.pilots.len() - 1));
            let index = slot_index(hash, u16::from_le_bytes(*pilot), self.slots.len());
            self.slots.get_unchecked(index)
        };
        let (own_key, nodes) = (slot.as_chunks().0[0], slot.as_chunks().0);
        let node = |at: usize| Node(u32::from_le_bytes(nodes[at]));
        let differences = u64::from_le_bytes(own_key) ^ key | u64::from(node(2).0 ^ parent.0);
        (differences == 0, node(3))
    }
}
