//! From entries to the payload of a map.

use super::numbers;
use super::strings::StringsBuilder;
use super::value::Value;
use crate::{DawgBuilder, Error};

/// Each entry comes after its index among those that the caller gave. The words must be in byte order.
pub(super) fn payload<V: Value>(
    entries: impl Iterator<Item = (usize, (impl AsRef<[u8]>, V))>,
) -> Result<Vec<u8>, Error> {
    let (mut words, mut strings) = (DawgBuilder::new(), StringsBuilder::default());
    let (mut by_rank, mut first_index) = (Vec::new(), 0);
    for (index, (word, value)) in entries {
        let number = value.to_number(|bytes| strings.number_of(bytes));
        if words.insert(&word)? {
            by_rank.push(number);
            first_index = index;
        } else if by_rank.last() != Some(&number) {
            return Err(Error::ConflictingValues {
                word: word.as_ref().to_vec(),
                first_index,
                index,
            });
        }
    }
    let mut payload = numbers::write(&words.finish(), &by_rank)?;
    strings.write(&mut payload);
    Ok(payload)
}
