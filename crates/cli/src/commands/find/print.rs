//! The lines that `find` prints.

use dictomata::{Match, Matcher, Strand, WordId};

use crate::escape;
use crate::output::Output;

#[derive(Clone, Copy)]
pub(super) enum Format {
    Tsv,
    Bed,
    /// With the way to write a string.
    Json(fn(&[u8], &mut Output)),
}

pub(super) struct Printer<'m> {
    matcher: &'m Matcher,
    format: Format,
    shows_labels: bool,
    /// Whether a match has the very bytes of its word.
    is_verbatim: bool,
    /// The fields that every line starts with, ready to print.
    prefix: Vec<u8>,
}

impl<'m> Printer<'m> {
    pub(super) fn new(matcher: &'m Matcher, format: Format, shows_labels: bool) -> Self {
        Self {
            matcher,
            format,
            shows_labels,
            is_verbatim: matcher.is_verbatim(),
            prefix: Vec::from(if matches!(format, Format::Json(_)) {
                "{"
            } else {
                ""
            }),
        }
    }

    /// A printer whose lines have one more leading field.
    pub(super) fn within(&self, key: &str, value: &[u8]) -> Self {
        let mut prefix = Output::held();
        prefix.bytes(&self.prefix);
        match self.format {
            Format::Tsv | Format::Bed => {
                escape::field(value, &mut prefix);
                prefix.tab();
            }
            Format::Json(string) => {
                string(
                    value,
                    prefix.bytes(b"\"").bytes(key.as_bytes()).bytes(b"\":"),
                );
                prefix.bytes(b",");
            }
        }
        let prefix = prefix.into_bytes();
        Self { prefix, ..*self }
    }

    pub(super) fn count(&self, count: u64, output: &mut Output) {
        output.bytes(&self.prefix);
        match self.format {
            Format::Tsv | Format::Bed => output.number64(count),
            Format::Json(_) => output.bytes(b"\"count\":").number64(count).bytes(b"}"),
        }
        .end_line();
    }

    /// A line for each word that was found.
    pub(super) fn word_counts(&self, counts: &[u64], output: &mut Output) {
        for (id, &count) in (0..)
            .map(WordId::new)
            .zip(counts)
            .filter(|(_, count)| **count > 0)
        {
            let word = self.matcher.word(id).unwrap_or_default();
            output.bytes(&self.prefix);
            match self.format {
                Format::Tsv | Format::Bed => escape::field(word, output.number64(count).tab()),
                Format::Json(string) => {
                    output.bytes(b"\"count\":").number64(count);
                    output.bytes(b",\"id\":").number(id.index());
                    string(word, output.bytes(b",\"word\":"));
                    output.bytes(b"}");
                }
            }
            output.end_line();
        }
    }

    /// `matched` is that part of the text, if at hand: unlike the word, it is already in the cache.
    #[inline]
    pub(super) fn line(
        &self,
        line: Option<u64>,
        found: Match<u64>,
        matched: Option<&[u8]>,
        output: &mut Output,
    ) {
        let id = found.id();
        let word = (matched.filter(|_| self.is_verbatim))
            .unwrap_or_else(|| self.matcher.word(id).unwrap_or_default());
        let strand = self.matcher.both_strands().then(|| match found.strand() {
            Strand::Forward => b"+",
            Strand::Reverse => b"-",
        });
        let label = (self.shows_labels).then(|| self.matcher.label(id).unwrap_or_default());

        if !self.prefix.is_empty() {
            output.bytes(&self.prefix);
        }
        match self.format {
            Format::Bed => {
                output.number64(found.start()).tab().number64(found.end());
                let name = label.filter(|label| !label.is_empty()).unwrap_or(word);
                escape::field(name, output.tab());
                output.bytes(b"\t0\t").bytes(strand.unwrap_or(b"+"));
            }
            Format::Tsv => {
                if let Some(line) = line {
                    output.number64(line).tab();
                }
                output.number64(found.start()).tab();
                output.number64(found.end()).tab();
                escape::field(word, output.number(id.index()).tab());
                if let Some(strand) = strand {
                    output.tab().bytes(strand);
                }
                if let Some(label) = label {
                    escape::field(label, output.tab());
                }
            }
            Format::Json(string) => {
                if let Some(line) = line {
                    output.bytes(b"\"line\":").number64(line).bytes(b",");
                }
                output.bytes(b"\"start\":").number64(found.start());
                output.bytes(b",\"end\":").number64(found.end());
                output.bytes(b",\"id\":").number(id.index());
                string(word, output.bytes(b",\"word\":"));
                if let Some(strand) = strand {
                    string(strand, output.bytes(b",\"strand\":"));
                }
                if let Some(label) = label {
                    string(label, output.bytes(b",\"label\":"));
                }
                output.bytes(b"}");
            }
        }
        output.end_line();
    }
}
