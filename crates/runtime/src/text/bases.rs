//! What IUPAC's nucleotide codes stand for. U is not among them, as the mapping makes it T.

/// The bases, in capitals, that `code` stands for in either case. A gap stands for itself, and any other
/// byte for nothing.
pub const fn bases_of(code: u8) -> &'static [u8] {
    match code.to_ascii_uppercase() {
        b'A' => b"A",
        b'C' => b"C",
        b'G' => b"G",
        b'T' => b"T",
        b'R' => b"AG",
        b'Y' => b"CT",
        b'S' => b"CG",
        b'W' => b"AT",
        b'K' => b"GT",
        b'M' => b"AC",
        b'B' => b"CGT",
        b'D' => b"AGT",
        b'H' => b"ACT",
        b'V' => b"ACG",
        b'N' => b"ACGT",
        b'-' => b"-",
        b'.' => b".",
        _ => b"",
    }
}

/// For each byte, a bit for each of `ACGT-.` that it stands for. Small letters have the high bits.
const SETS: [u16; 256] = {
    let (mut sets, mut byte) = ([0; 256], 0);
    while byte < 256 {
        let (mut bases, shift) = (
            bases_of(byte as u8),
            8 * (byte as u8).is_ascii_lowercase() as u32,
        );
        while let [base, rest @ ..] = bases {
            let mut bit = 0;
            while b"ACGT-."[bit] != *base {
                bit += 1;
            }
            (sets[byte], bases) = (sets[byte] | 1 << bit << shift, rest);
        }
        byte += 1;
    }
    sets
};

/// Whether `base` is one of those of `code`, in its case. A code in the text is no base.
#[inline(always)]
pub(crate) fn stands_for(code: u8, base: u8) -> bool {
    let base = SETS[usize::from(base)];
    base.is_power_of_two() & (SETS[usize::from(code)] & base != 0)
}
