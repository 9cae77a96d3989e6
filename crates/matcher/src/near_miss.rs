//! Tells when a text has a word in a spelling that looks the same, and does not match.

use unicode_normalization::char::is_combining_mark;
use unicode_normalization::{UnicodeNormalization, is_nfc, is_nfd};

use crate::matcher::Matcher;
use crate::{MatchKind, WordId};

/// So many of the first words are looked through for unusual spaces.
const MOST_WORDS: u32 = 10_000;

/// How a word and its occurrence differ, though they look the same. See [`Matcher::near_miss`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum NearMiss {
    /// One has its accents composed, and the other apart. [`normalize`](crate::MatcherBuilder::normalize)
    /// finds it.
    Normalization,
    /// One has a space where the other has, say, a no-break space.
    /// [`flexible_space`](crate::MatcherBuilder::flexible_space) finds it.
    Space,
}

impl Matcher {
    /// A word that `sample` seems to hold though it does not match there, and why.
    ///
    /// This is for a warning, and does not see every such word. It respells the sample a few times, so
    /// give it some kilobytes rather than a whole text.
    ///
    /// ```
    /// use dictomata::{Matcher, NearMiss, WordId};
    ///
    /// let matcher = Matcher::new(["caf\u{e9}"])?;
    /// assert_eq!(matcher.near_miss("un cafe\u{301}"), Some((WordId::new(0), NearMiss::Normalization)));
    /// assert_eq!(matcher.near_miss("un caf\u{e9}"), None);
    /// # Ok::<(), dictomata::BuildError>(())
    /// ```
    pub fn near_miss(&self, sample: impl AsRef<[u8]>) -> Option<(WordId, NearMiss)> {
        let sample = String::from_utf8_lossy(sample.as_ref());
        let by_form = self.missed_by_form(&sample);
        (by_form.map(|word| (word, NearMiss::Normalization)))
            .or_else(|| Some((self.missed_by_space(&sample)?, NearMiss::Space)))
    }

    fn missed_by_form(&self, sample: &str) -> Option<WordId> {
        if self.normalize().is_some() || self.ignore_accents() {
            return None;
        }
        let composed = (!is_nfc(sample)).then(|| String::from_iter(sample.nfc()));
        let decomposed = (!is_nfd(sample)).then(|| String::from_iter(sample.nfd()));
        let mut others = composed.into_iter().chain(decomposed);
        others.find_map(|other| self.gained(sample, &other))
    }

    fn missed_by_space(&self, sample: &str) -> Option<WordId> {
        if self.flexible_space() {
            return None;
        }
        let is_unusual = |own: char| own.is_whitespace() && !own.is_ascii();
        let plain = |text: &str| {
            text.contains(is_unusual)
                .then(|| text.replace(is_unusual, " "))
        };
        let in_text = plain(sample).and_then(|other| self.gained(sample, &other));
        let words = (0..MOST_WORDS).map_while(|id| Some((id, self.word(WordId::new(id))?)));
        let unusual = words.filter_map(|(id, word)| Some((id, plain(str::from_utf8(word).ok()?)?)));
        let mut in_list = unusual.take(100).filter(|(_, word)| sample.contains(word));
        in_text.or_else(|| in_list.next().map(|(id, _)| WordId::new(id)))
    }

    /// A word that `other` has more often than `sample`.
    fn gained(&self, sample: &str, other: &str) -> Option<WordId> {
        let ids = |text: &str| {
            // `cafe` is in `café` once that is decomposed, but nobody would say that it was missed.
            let is_whole = |end| {
                text.get(end..)
                    .is_some_and(|rest| !rest.starts_with(continues))
            };
            let matches = self.find_iter(text, MatchKind::LeftmostLongest);
            let whole = matches.filter(|found| is_whole(found.end()));
            let mut ids = Vec::from_iter(whole.map(|found| found.id()));
            ids.sort_unstable();
            ids
        };
        let (before, after) = (ids(sample), ids(other));
        let may_differ = |id: &WordId| {
            (self.word(*id)).is_some_and(|word| !word.is_ascii() || word.contains(&b' '))
        };
        let count_before =
            |id| before.partition_point(|&own| own <= id) - before.partition_point(|&own| own < id);
        let groups = after.chunk_by(|a, b| a == b);
        let gained = groups.filter(|group| group.len() > count_before(group[0]));
        gained.map(|group| group[0]).find(may_differ)
    }
}

/// Whether it is a mark, or a Korean vowel or final consonant that is part of the syllable before it.
fn continues(own: char) -> bool {
    is_combining_mark(own) || ('\u{1160}'..='\u{11FF}').contains(&own)
}
