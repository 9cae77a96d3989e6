//! Integers of which many may be 0, as frequencies are. One that is not would widen its whole block.

use automata::container::FileError;
use bytes::Bytes;

use super::blocks::{BLOCK_LEN, Blocks};
use super::source::{Source, require, write_number};

/// For a block: a bit for each integer that is not 0, and how many such come before.
const MARKS_LEN: usize = size_of::<u128>() + size_of::<u32>();

#[derive(Clone)]
pub(crate) struct Sparse {
    /// `None` if the zeros are kept like the rest, which is smaller where they are few.
    marks: Option<Bytes>,
    kept: Blocks,
}

impl Sparse {
    pub(crate) fn write(numbers: &[u64], out: &mut Vec<u8>) {
        let (mut dense, mut sparse, mut kept) = (Vec::new(), Vec::new(), Vec::new());
        write_number(0, &mut dense);
        Blocks::write(numbers, &mut dense);
        write_number(1, &mut sparse);
        for block in numbers.chunks(BLOCK_LEN) {
            sparse.extend(
                block
                    .iter()
                    .rfold(0, |bits, &own| bits << 1 | u128::from(own != 0))
                    .to_le_bytes(),
            );
            sparse.extend((kept.len() as u32).to_le_bytes());
            kept.extend(block.iter().copied().filter(|&own| own != 0));
        }
        Blocks::write(&kept, &mut sparse);
        out.extend(std::cmp::min_by_key(dense, sparse, Vec::len));
    }

    pub(crate) fn read(source: &mut Source, len: usize) -> Result<Self, FileError> {
        let has_marks = source.number()?;
        require(has_marks <= 1, "an array has an unknown form")?;
        if has_marks == 0 {
            return Ok(Self {
                marks: None,
                kept: Blocks::read(source, len, 64)?,
            });
        }
        let (marks, mut count) = (
            source.bytes((len.div_ceil(BLOCK_LEN) * MARKS_LEN) as u64)?,
            0u64,
        );
        for (bits, before) in (0..len.div_ceil(BLOCK_LEN)).map(|block| marks_of(&marks, block)) {
            require(u64::from(before) == count, "a count of marks is wrong")?;
            count += u64::from(bits.count_ones());
        }
        require(count <= len as u64, "there are more marks than integers")?;
        Ok(Self {
            marks: Some(marks),
            kept: Blocks::read(source, count as usize, 64)?,
        })
    }

    #[inline(always)]
    pub(crate) fn get(&self, index: usize) -> u64 {
        let Some(marks) = &self.marks else {
            return self.kept.get(index);
        };
        let ((bits, before), own) = (marks_of(marks, index / BLOCK_LEN), 1 << (index % BLOCK_LEN));
        match bits & own {
            0 => 0,
            _ => self
                .kept
                .get(before as usize + (bits & (own - 1)).count_ones() as usize),
        }
    }
}

#[inline(always)]
fn marks_of(marks: &[u8], block: usize) -> (u128, u32) {
    let [bits @ .., a, b, c, d] = marks.as_chunks::<MARKS_LEN>().0[block];
    (u128::from_le_bytes(bits), u32::from_le_bytes([a, b, c, d]))
}
