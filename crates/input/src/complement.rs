//! The other strand of a nucleotide sequence.

/// The IUPAC codes, each above its complement.
const CODES: &[u8] = b"ACGTURYKMBVDHSWNacgturykmbvdhswn-.";
const PAIRS: &[u8] = b"TGCAAYRMKVBHDSWNtgcaayrmkvbhdswn-.";

const COMPLEMENTS: [Option<u8>; 256] = {
    let mut table = [None; 256];
    let mut index = 0;
    while index < CODES.len() {
        table[CODES[index] as usize] = Some(PAIRS[index]);
        index += 1;
    }
    table
};

/// The sequence as the other strand reads it: reversed, with each IUPAC code complemented.
///
/// Case is kept, and so are bytes that are no code. A sequence with a U and no T is RNA,
/// where A pairs with U.
///
/// ```
/// assert_eq!(input::reverse_complement(b"GATTacaRN"), b"NYtgtAATC");
/// assert_eq!(input::reverse_complement("GAUU"), b"AAUC");
/// ```
pub fn reverse_complement(sequence: impl AsRef<[u8]>) -> Vec<u8> {
    let sequence = sequence.as_ref();
    let is_rna = memchr::memchr2(b'T', b't', sequence).is_none()
        && memchr::memchr2(b'U', b'u', sequence).is_some();
    let complement = |&byte: &u8| match byte {
        b'A' if is_rna => b'U',
        b'a' if is_rna => b'u',
        _ => COMPLEMENTS[usize::from(byte)].unwrap_or(byte),
    };
    sequence.iter().rev().map(complement).collect()
}

/// Whether `byte` has a complement: it is an IUPAC code in either case, or the gap `-` or `.`.
pub fn is_nucleotide(byte: u8) -> bool {
    COMPLEMENTS[usize::from(byte)].is_some()
}
