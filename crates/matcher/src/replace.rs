//! Replacing the matches in a slice.

use runtime::{Match, MatchKind, Replacement};

use crate::error::CountError;
use crate::matcher::Matcher;

impl Matcher {
    /// A copy of `text` with each match replaced.
    ///
    /// With [`MatchKind::Overlapping`], no byte of any occurrence is left. Occurrences that lie
    /// inside another are skipped, and each of the others replaces those of its bytes that the one
    /// before did not.
    ///
    /// ```
    /// use dictomata::{MatchKind, Matcher, Replacement};
    ///
    /// let matcher = Matcher::new(["she", "hers"])?;
    /// let replaced = matcher.replace_all("ushers", MatchKind::LeftmostLongest, Replacement::string("_"));
    /// assert_eq!(replaced, b"u_rs");
    ///
    /// let stars = Replacement::with(|_, bytes, out| out.extend(bytes.iter().map(|_| b'*')));
    /// assert_eq!(matcher.replace_all("ushers", MatchKind::Overlapping, stars), b"u*****");
    /// # Ok::<(), dictomata::BuildError>(())
    /// ```
    pub fn replace_all(
        &self,
        text: impl AsRef<[u8]>,
        kind: MatchKind,
        replacement: Replacement<'_>,
    ) -> Vec<u8> {
        self.searcher().replace_all(text, kind, replacement)
    }

    /// As [`replace_all`](Self::replace_all), from a `str` to a `String`.
    ///
    /// Only bytes that are not UTF-8 make a difference: a word that matches part of a character is left
    /// there, and in a replacement they become U+FFFD.
    ///
    /// ```
    /// use dictomata::{Case, MatchKind, Matcher, Replacement};
    ///
    /// let matcher = Matcher::builder().case(Case::Unicode).build(["otter"])?;
    /// let bold = Replacement::template("<b>{match}</b>")?;
    /// assert_eq!(matcher.replace_str("an Otter", MatchKind::LeftmostLongest, bold), "an <b>Otter</b>");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn replace_str(&self, text: &str, kind: MatchKind, replacement: Replacement<'_>) -> String {
        self.searcher().replace_str(text, kind, replacement)
    }

    /// As [`replace_all`](Self::replace_all), but appends to `out`, and returns the number of matches. The
    /// buffer and the replacement can both be used again.
    pub fn replace_into(
        &self,
        text: impl AsRef<[u8]>,
        kind: MatchKind,
        replacement: &mut Replacement<'_>,
        out: &mut Vec<u8>,
    ) -> usize {
        self.searcher().replace_into(text, kind, replacement, out)
    }

    /// As [`replace_into`](Self::replace_into), by a closure that may fail. It gets the match and the bytes
    /// to be replaced, and appends to its last argument.
    ///
    /// ```
    /// use dictomata::{MatchKind, Matcher};
    ///
    /// let (matcher, mut out) = (Matcher::new(["$HOME", "$USER"])?, Vec::new());
    /// let look_up = |_, name: &[u8], out: &mut Vec<u8>| match name {
    ///     b"$USER" => Ok(out.extend(b"zoe")),
    ///     _ => Err("not set"),
    /// };
    /// let kind = MatchKind::LeftmostLongest;
    /// assert_eq!(matcher.try_replace_into("hi $USER", kind, look_up, &mut out), Ok(1));
    /// assert_eq!(matcher.try_replace_into("cd $HOME", kind, look_up, &mut out), Err("not set"));
    /// assert_eq!(out, b"hi zoe");
    /// # Ok::<(), dictomata::BuildError>(())
    /// ```
    ///
    /// # Errors
    /// The first one from `write`. Then `out` is as it was before the call.
    pub fn try_replace_into<E>(
        &self,
        text: impl AsRef<[u8]>,
        kind: MatchKind,
        write: impl FnMut(Match, &[u8], &mut Vec<u8>) -> Result<(), E>,
        out: &mut Vec<u8>,
    ) -> Result<usize, E> {
        self.searcher().try_replace_into(text, kind, write, out)
    }

    /// A replacement for this matcher that puts `strings[id]` in place of each word.
    ///
    /// ```
    /// use dictomata::{MatchKind, Matcher};
    ///
    /// let matcher = Matcher::new(["<", "&"])?;
    /// let escapes = matcher.replacement_by_id(&["&lt;", "&amp;"])?;
    /// assert_eq!(matcher.replace_str("a<b&c", MatchKind::LeftmostLongest, escapes), "a&lt;b&amp;c");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// Unless there is one string for each word.
    pub fn replacement_by_id<'r>(
        &self,
        strings: &'r [impl AsRef<[u8]>],
    ) -> Result<Replacement<'r>, CountError> {
        CountError::check(self.word_count(), strings.len())?;
        Ok(Replacement::with(|found, replaced, out| {
            let string = strings.get(found.id().index());
            out.extend_from_slice(string.map_or(replaced, AsRef::as_ref));
        }))
    }
}
