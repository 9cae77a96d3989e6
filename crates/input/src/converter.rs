//! Converting a stream to UTF-8.

use std::io::{self, BufRead};

use encoding_rs::{Decoder, DecoderResult};

use crate::encoding::TextEncoding;

/// More than the longest character, whatever room the caller has.
const OUT_LEN: usize = 64 * 1024;

pub(crate) struct Converter {
    decoder: Decoder,
    /// `out[start..end]` is yet to be handed out.
    out: Vec<u8>,
    start: usize,
    end: usize,
    /// How many bytes have been converted.
    offset: u64,
    state: State,
}

enum State {
    Converting,
    /// The bytes at this offset are no character.
    Malformed(u64),
    Ended,
}

impl Converter {
    /// A byte order mark is dropped, and overrules `encoding`.
    pub(crate) fn new(encoding: TextEncoding) -> Self {
        Self {
            decoder: encoding.0.new_decoder(),
            out: vec![0; OUT_LEN],
            start: 0,
            end: 0,
            offset: 0,
            state: State::Converting,
        }
    }

    /// All the text before a malformed byte is given before the error.
    pub(crate) fn read(
        &mut self,
        source: &mut impl BufRead,
        buffer: &mut [u8],
    ) -> io::Result<usize> {
        while self.start == self.end {
            match self.state {
                State::Converting => self.convert(source)?,
                State::Ended => return Ok(0),
                State::Malformed(offset) => {
                    let name = self.decoder.encoding().name();
                    let cause = format!("byte {offset}: not valid {name}");
                    return Err(io::Error::new(io::ErrorKind::InvalidData, cause));
                }
            }
        }
        let len = buffer.len().min(self.end - self.start);
        buffer[..len].copy_from_slice(&self.out[self.start..][..len]);
        self.start += len;
        Ok(len)
    }

    fn convert(&mut self, source: &mut impl BufRead) -> io::Result<()> {
        let bytes = source.fill_buf()?;
        let is_last = bytes.is_empty();
        let (outcome, read, written) =
            (self.decoder).decode_to_utf8_without_replacement(bytes, &mut self.out, is_last);
        source.consume(read);
        (self.start, self.end, self.offset) = (0, written, self.offset + read as u64);
        self.state = match outcome {
            DecoderResult::Malformed(len, after) => {
                State::Malformed(self.offset.saturating_sub(u64::from(len + after)))
            }
            DecoderResult::InputEmpty if is_last => State::Ended,
            _ => State::Converting,
        };
        Ok(())
    }
}
