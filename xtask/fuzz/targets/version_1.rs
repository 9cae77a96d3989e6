use automata::container::HEADER_LEN;

/// The same file, said to be of format version 1.
pub fn as_version_1(mut file: Vec<u8>) -> Vec<u8> {
    file[8] = 1;
    let checksum = xxhash_rust::xxh3::xxh3_64(&[&file[..24], &file[HEADER_LEN..]].concat());
    file[24..HEADER_LEN].copy_from_slice(&checksum.to_le_bytes());
    file
}
