//! The failure function of one word (Algorithm 2 of the 2010 paper).

use strings::ExtendedBorderArray;

/// Where the search for one word goes on from, when a letter is read: Algorithm 2 of the 2010 paper.
///
/// The paper names a position by the suffix left to read. Here it is the length already matched.
///
/// ```
/// let failure = brzmin::FailureFunction::new("abab");
/// // After aba, b would end the word. The a before it begins the word again, and b extends that.
/// assert_eq!(failure.get(3, b'b'), Some(1));
/// assert_eq!(failure.get(3, b'a'), None);
/// ```
#[derive(Clone, Debug)]
pub struct FailureFunction<'w> {
    word: &'w [u8],
    borders: ExtendedBorderArray,
}

impl<'w> FailureFunction<'w> {
    /// The function of `word`, in linear time.
    pub fn new(word: &'w (impl AsRef<[u8]> + ?Sized)) -> Self {
        let word = word.as_ref();
        let borders = ExtendedBorderArray::new(word);
        Self { word, borders }
    }

    pub(super) fn word(&self) -> &'w [u8] {
        self.word
    }

    /// The length of the longest non-empty suffix of `word[..matched]` that `letter` extends to a
    /// proper prefix of the word. `None` is the paper's looping state, and is also given
    /// unless `matched` is less than the word's length.
    #[inline]
    pub fn get(&self, matched: usize, letter: u8) -> Option<usize> {
        let extended = if *self.word.get(matched)? == letter && matched + 1 < self.word.len() {
            matched + 1
        } else {
            self.borders.get(matched, letter)?
        };
        (extended > 1).then(|| extended - 1)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equals_its_definition_on_every_short_word() {
        for code in 2..1_u32 << 11 {
            let word: Vec<u8> = (0..code.ilog2())
                .map(|bit| (code >> bit & 1) as u8)
                .collect();
            let failure = FailureFunction::new(&word);
            assert_eq!(failure.get(word.len(), 0), None);
            for matched in 0..word.len() {
                for letter in 0..3 {
                    let expected = (1..word.len() - 1).rfind(|&kept| {
                        word[..matched].ends_with(&word[..kept]) && word[kept] == letter
                    });
                    assert_eq!(failure.get(matched, letter), expected, "{word:?}");
                }
            }
        }
    }
}
