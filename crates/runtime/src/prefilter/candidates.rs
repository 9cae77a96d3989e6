//! Lists the marked positions of a block, and puts them to the Bloom filter.
//!
//! Where a candidate will be cannot be predicted. So each step runs over the whole block before the
//! next begins, and writes what it keeps without a branch.

use super::marks::Marks;
use crate::list::List;
use crate::simd::{Cpu, LANES, Positions, U32x16, Vector, first_bits, with_vector};
use crate::soa::Soa;
use crate::tables::bloom::{Bloom, BloomKey};
use crate::tables::key_lens::KeyLens;
use crate::text::load::Padded;

/// The candidates of a block.
#[derive(Default)]
pub(crate) struct Candidates {
    /// Ascending.
    pub(crate) starts: List<u32>,
    /// The first position and the bits of each half of a mask that has any.
    halves: Soa<2>,
}

impl Candidates {
    /// Becomes the positions that are marked.
    #[inline]
    pub(crate) fn list(&mut self, cpu: Cpu, marks: &mut Marks) {
        with_vector!(cpu, |v| {
            self.halves.clear();
            let mut halves = self.halves.room(2 * marks.masks.len());
            let mut firsts = U32x16::steps::<32>(v) + marks.first as u32;
            for bytes in marks
                .masks
                .in_chunks::<8>()
                .as_flattened()
                .as_flattened()
                .as_chunks()
                .0
            {
                let bits = U32x16::from_bytes(v, bytes);
                halves.append([firsts, bits], bits.non_zero());
                firsts = firsts + 32 * LANES as u32;
            }
            let count = halves.len;
            self.halves.keep(count);
            let [firsts, bits] = self.halves.get();
            let total: usize = bits.iter().map(|bits| bits.count_ones() as usize).sum();
            let room = self.starts.reset(total + size_of::<Positions>() / 4);
            // Bit by bit is quicker than by table, while most halves have no more bits than are tried.
            match 8 * total / count.max(1) {
                ..10 => list_halves::<2>(v, firsts, bits, room),
                10..18 => list_halves::<4>(v, firsts, bits, room),
                _ => list_halves::<0>(v, firsts, bits, room),
            }
            self.starts.truncate(total);
        });
    }

    /// Keeps the candidates that pass the Bloom filter.
    #[inline]
    pub(crate) fn refine(&mut self, cpu: Cpu, bloom: Bloom, key_lens: KeyLens, text: Padded) {
        match bloom.key {
            BloomKey::Fixed(len) => with_vector!(cpu, |v| self.keep(
                v,
                (bloom, BloomKey::Fixed(len)),
                key_lens,
                text
            )),
            BloomKey::Graded(lens) => with_vector!(cpu, |v| self.keep(
                v,
                (bloom, BloomKey::Graded(lens)),
                key_lens,
                text
            )),
            BloomKey::Narrow => with_vector!(cpu, |v| self.keep(
                v,
                (bloom, BloomKey::Narrow),
                key_lens,
                text
            )),
            BloomKey::Wide => with_vector!(cpu, |v| self.keep(
                v,
                (bloom, BloomKey::Wide),
                key_lens,
                text
            )),
        }
    }

    #[inline(always)]
    fn keep(
        &mut self,
        v: impl Vector,
        (bloom, key): (Bloom, BloomKey),
        key_lens: KeyLens,
        text: Padded,
    ) {
        let (count, mut len) = (self.starts.len(), 0);
        let starts = self.starts.in_chunks::<LANES>();
        for index in 0..starts.len() {
            let (own, mut passed) = (&starts[index], 0u32);
            for &at in own.iter().rev() {
                passed = 2 * passed + u32::from(bloom.passes(key, key_lens, text, at as usize));
            }
            let passed = passed as u16 & first_bits(count - index * LANES) as u16;
            U32x16::load(v, own).compress(passed, starts.as_flattened_mut(), len);
            len += passed.count_ones() as usize;
        }
        self.starts.truncate(len);
    }
}

/// Lists the `bits` of each half. The first `FEW` are taken one by one, and if there are more, all by table.
#[inline(always)]
fn list_halves<const FEW: usize>(v: impl Vector, firsts: &[u32], bits: &[u32], list: &mut [u32]) {
    let mut len = 0;
    for (&first, &bits) in firsts.iter().zip(bits) {
        let room: &mut Positions = (&mut list[len..len + size_of::<Positions>() / 4])
            .try_into()
            .expect("so many were taken");
        let (count, mut rest) = (bits.count_ones() as usize, bits);
        for place in &mut room[..FEW] {
            *place = first + rest.trailing_zeros();
            rest &= rest.wrapping_sub(1);
        }
        if FEW == 0 || count > FEW {
            v.list_bits(bits, first, room);
        }
        len += count;
    }
}
