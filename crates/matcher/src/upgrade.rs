//! Opens matchers of format version 1, by compiling their words again.
//!
//! Such a file has the options, words, spellings and labels whole. Its other tables were made from
//! those, so they are only checked to be there.

use runtime::FileError;
use runtime::internal::{Mapping, Reader, Strings, read_case};

use crate::compile::list::List;
use crate::compile::options::Options;
use crate::compile::payload::compile;
use crate::compile::tuning::Tuning;
use crate::error::BuildError;

/// A file of the current version for the `payload` of a version 1 file.
pub(crate) fn from_version_1(payload: &[u8]) -> Result<Vec<u8>, FileError> {
    let mut reader = Reader::new(payload);
    let options = Options {
        mapping: Mapping {
            case: read_case(&mut reader)?,
            ..Mapping::default()
        },
        whole_words: reader.flag("the option of whole words")?,
        ..Options::default()
    };
    let sought = Strings::read(&mut reader, "the words")?;
    reader.bytes("the output links")?;
    let mut optional = |name| reader.optional(name, |reader| Strings::read(reader, name));
    let (spellings, labels) = (optional("the spellings")?, optional("the labels")?);
    skip_tables(reader)?;
    if [spellings, labels]
        .iter()
        .flatten()
        .any(|own| own.count() != sought.count())
    {
        return Err(FileError::malformed(
            "the words, spellings and labels differ in number",
        ));
    }

    let compiled = || -> Result<_, BuildError> {
        let (mut words, mut own_labels) = (List::default(), labels.map(|_| List::default()));
        for index in 0..sought.count() {
            words.push_word(index, spellings.unwrap_or(sought).get(index))?;
            if let Some((own, saved)) = own_labels.as_mut().zip(labels) {
                own.push_label(saved.get(index))?;
            }
        }
        compile(words, own_labels, options, &Tuning::default())
    };
    compiled().map_err(|error| FileError::malformed(error.to_string()))
}

fn skip_tables(mut reader: Reader) -> Result<(), FileError> {
    let skip = |reader: &mut Reader, name, count| {
        (0..count).try_for_each(|_| reader.bytes(name).map(drop))
    };
    skip(&mut reader, "the trie", 1)?;
    let is_double_array = reader.flag("the automaton's form")?;
    skip(
        &mut reader,
        "the automaton",
        2 + usize::from(is_double_array),
    )?;
    let name = "the minimal automaton";
    reader.optional(name, |reader| skip(reader, name, 2))?;
    reader.finish()
}
