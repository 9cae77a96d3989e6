//! Builds the trie with edges of several bytes, and the key lengths that its root goes by. The
//! runtime's `tables::trie` describes both.

use runtime::internal::{
    KeyLens, LONGEST_KEY, LONGEST_STRIDE, Node, Slot, TAIL_BYTES_PER_STEP, edge_hash, slot_index,
};

use super::perfect_hash;
use super::sorted::{Word, key};
use super::writer::Writer;

/// Small lists get key lengths by five bits of the second byte, which tell letters apart. Others get
/// six, which tell UTF-8's continuation bytes apart too.
const FEW_WORDS: usize = 200;

struct Edge {
    key: u64,
    parent: Node,
    child: Node,
}

pub(super) struct Trie {
    key_lens: Vec<u8>,
    edges: Vec<Edge>,
    has_tails: bool,
    /// The most steps that a walk from one candidate can take.
    pub(super) most_steps: usize,
}

/// The words below a node, all longer than its depth.
struct Subtree<'s, 'w> {
    node: Node,
    words: &'s [Word<'w>],
    depth: usize,
    stride: usize,
    steps: usize,
}

impl Trie {
    /// The trie of `words`, out of `id_count` in the list. `None` if it has too many nodes to number.
    pub(super) fn new(words: &[Word], id_count: usize) -> Option<Self> {
        let mut trie = Self {
            key_lens: key_lens(words),
            edges: Vec::with_capacity(2 * words.len()),
            has_tails: false,
            most_steps: 0,
        };
        let key_lens = trie.key_lens();
        let root_stride = |word: &Word| key_lens.of(key(word.bytes, 0, 2)).min(LONGEST_STRIDE);
        let mut subtrees = Vec::from_iter(
            (words.chunk_by(|a, b| root_stride(a) == root_stride(b))).map(|words| Subtree {
                node: Node::ROOT,
                words,
                depth: 0,
                stride: root_stride(&words[0]),
                steps: 0,
            }),
        );
        let mut next_number = id_count;
        while let Some(parent) = subtrees.pop() {
            let (depth, steps) = (parent.depth + parent.stride, parent.steps + 1);
            let key_of = |word: &Word| key(word.bytes, parent.depth, parent.stride);
            for words in parent.words.chunk_by(|a, b| key_of(a) == key_of(b)) {
                let first = words[0];
                let is_word = first.bytes.len() == depth;
                let below = &words[usize::from(is_word)..];
                let left = below.iter().map(|word| word.bytes.len() - depth).min();
                let stride = left.unwrap_or(0).min(LONGEST_STRIDE);
                let is_tail = words.len() == 1 && left > Some(LONGEST_STRIDE);
                let child = match (is_tail, is_word) {
                    (true, _) => Node::new(first.id.get(), Node::TAIL),
                    (_, true) => Node::new(first.id.get(), stride),
                    _ if next_number == Node::MAX_COUNT => return None,
                    _ => {
                        next_number += 1;
                        Node::new(next_number as u32 - 1, stride)
                    }
                };
                trie.edges.push(Edge {
                    key: key_of(&first),
                    parent: parent.node,
                    child,
                });
                trie.has_tails |= is_tail;
                let tail_steps = usize::from(is_tail) * first.bytes.len() / TAIL_BYTES_PER_STEP;
                trie.most_steps = trie.most_steps.max(steps + tail_steps);
                if !is_tail && !below.is_empty() {
                    subtrees.push(Subtree {
                        node: child,
                        words: below,
                        depth,
                        stride,
                        steps,
                    });
                }
            }
        }
        Some(trie)
    }

    pub(super) fn key_lens(&self) -> KeyLens<'_> {
        KeyLens::new(&self.key_lens).expect("the lengths were made within range")
    }

    pub(super) fn write(&self, writer: &mut Writer) {
        let hash = |seed, edge: &Edge| edge_hash(seed, edge.parent, edge.key);
        // A seed fails by chance alone, and rarely. These are the multiples of the golden ratio.
        let seeds = (1..=u64::MAX).map(|count| count.wrapping_mul(0x9E37_79B9_7F4A_7C15));
        let mut attempts = seeds.map(|seed| {
            let hashes = self.edges.iter().map(|edge| hash(seed, edge));
            Some((seed, perfect_hash::pilots(hashes)?))
        });
        let (seed, pilots) = attempts
            .find_map(|found| found)
            .expect("seeds do not run out");

        writer.bytes(&self.key_lens);
        writer.flag(self.has_tails);
        writer.bits(seed);
        for (item, pilot) in writer.array(pilots.len()).iter_mut().zip(&pilots) {
            *item = pilot.to_le_bytes();
        }
        // A free slot has parent 0, which is a leaf and so the parent of nothing.
        let slots: &mut [Slot] = writer.array(perfect_hash::slot_count(self.edges.len()));
        for edge in &self.edges {
            let hash = hash(seed, edge);
            let index = slot_index(hash, pilots[hash as usize % pilots.len()], slots.len());
            let nodes = u64::from(edge.parent.0) | u64::from(edge.child.0) << 32;
            slots[index] = (u128::from(edge.key) | u128::from(nodes) << 64).to_le_bytes();
        }
    }
}

/// For each first byte, and each value of the low bits of the second, the shortest word so begun.
fn key_lens(words: &[Word]) -> Vec<u8> {
    let fill = |size: usize| {
        let mut lens = vec![LONGEST_KEY as u8; size];
        for word in words {
            let first = key(word.bytes, 0, 2) as usize % size;
            // Any byte may follow a word of one.
            let step = if word.bytes.len() == 1 { 256 } else { size };
            for len in lens[first..].iter_mut().step_by(step) {
                *len = word.bytes.len().min(usize::from(*len)) as u8;
            }
        }
        lens
    };
    let by_first_byte = fill(256);
    let is_cut_short = |word: &Word| {
        usize::from(by_first_byte[usize::from(word.bytes[0])]) < word.bytes.len().min(LONGEST_KEY)
    };
    match words.iter().any(is_cut_short) {
        true => fill(256 << if words.len() <= FEW_WORDS { 5 } else { 6 }),
        false => by_first_byte,
    }
}
