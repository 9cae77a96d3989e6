//! Reads a text as pieces, each of which can be searched on its own.
//!
//! A piece owns the matches that end after one cut and up to the next. Its bytes go on for some
//! context on both sides, so neighbours overlap.

use std::io::{self, Read};
use std::ops::Range;

use super::cut;
use crate::{Match, MatchKind, Matcher};

/// A piece is at least this many times as long as its context, which is searched twice.
const CONTEXTS_PER_PIECE: usize = 8;

pub(super) struct Pieces<'m, R> {
    matcher: &'m Matcher,
    kind: MatchKind,
    /// `None` once the last piece is handed out.
    reader: Option<R>,
    piece_len: usize,
    context_len: usize,
    /// The bytes that the next piece begins with, their offset in the text, and the cut in them.
    overlap: Vec<u8>,
    origin: u64,
    cut: usize,
}

/// Offsets are those in the buffer that the piece was read into.
pub(super) struct Piece<'m, R> {
    matcher: &'m Matcher,
    kind: MatchKind,
    /// The buffer's offset in the text.
    origin: u64,
    len: usize,
    between_cuts: Range<usize>,
    sequel: Sequel<R>,
}

/// What else belongs to a piece.
enum Sequel<R> {
    Nothing,
    /// No cut was found, so all the rest of the text does.
    Rest(R),
    Failure(io::Error),
}

impl<'m, R: Read> Pieces<'m, R> {
    pub(super) fn new(matcher: &'m Matcher, kind: MatchKind, reader: R, piece_len: usize) -> Self {
        let context_len = matcher.searcher().context_len();
        Self {
            matcher,
            kind,
            reader: Some(reader),
            piece_len: piece_len.max(CONTEXTS_PER_PIECE * context_len),
            context_len,
            overlap: Vec::new(),
            origin: 0,
            cut: 0,
        }
    }

    pub(super) fn has_ended(&self) -> bool {
        self.reader.is_none()
    }

    /// Reads the next piece into `buffer`.
    pub(super) fn next(&mut self, buffer: &mut Vec<u8>) -> Option<Piece<'m, R>> {
        let mut reader = self.reader.take()?;
        let mut piece = Piece {
            matcher: self.matcher,
            kind: self.kind,
            origin: self.origin,
            len: self.overlap.len(),
            between_cuts: self.cut..usize::MAX,
            sequel: Sequel::Nothing,
        };
        buffer.splice(..piece.len.min(buffer.len()), self.overlap.drain(..));
        let context_len = self.context_len;
        match self.fill(&mut reader, buffer, &mut piece.len) {
            Ok(true) => {}
            Ok(false) => return Some(piece),
            Err(error) => {
                return Some(Piece {
                    sequel: Sequel::Failure(error),
                    ..piece
                });
            }
        }
        let (text, stretch) = (&buffer[..piece.len], self.cut..piece.len - context_len);
        let Some(cut) = cut::find(self.matcher, self.kind, text, stretch, context_len) else {
            return Some(Piece {
                sequel: Sequel::Rest(reader),
                ..piece
            });
        };
        let spent = cut.saturating_sub(context_len);
        self.overlap.extend_from_slice(&text[spent..]);
        (self.origin, self.cut) = (self.origin + spent as u64, cut - spent);
        self.reader = Some(reader);
        piece.between_cuts.end = cut;
        Some(piece)
    }

    /// Adds a piece's length to the `len` bytes of `buffer`. Returns false if the text ends first.
    fn fill(&self, reader: &mut R, buffer: &mut Vec<u8>, len: &mut usize) -> io::Result<bool> {
        let start = *len;
        while *len < start + self.piece_len {
            let end = start + self.piece_len;
            // Growing by doubling spares a short text the clearing of a whole piece.
            let room = end.min(buffer.len().max(2 * *len + 4096));
            buffer.try_reserve(room.saturating_sub(buffer.len()))?;
            buffer.resize(room.max(buffer.len()), 0);
            match reader.read(&mut buffer[*len..room]) {
                Ok(0) => return Ok(false),
                Ok(more) => *len += more,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        Ok(true)
    }
}

impl<R: Read> Piece<'_, R> {
    /// Gives `send` what `map` makes of the matches. The inner error is the reader's.
    pub(super) fn search<T, E>(
        self,
        buffer: &[u8],
        map: &impl Fn(&mut dyn Iterator<Item = Match<u64>>) -> T,
        send: impl FnMut(T) -> Result<(), E>,
    ) -> Result<io::Result<()>, E> {
        let Self {
            matcher,
            kind,
            origin,
            ..
        } = self;
        let (text, after) = (&buffer[..self.len], self.between_cuts.start as u64);
        let place = |found: Match<u64>| (found.end() > after).then(|| found.offset(origin));
        let mut outcome = Ok(());
        match self.sequel {
            Sequel::Nothing => {
                let matches = matcher.find_iter(text, kind);
                let own = matches.take_while(|found| found.end() <= self.between_cuts.end);
                map_runs(own.map(Match::from).filter_map(place), map, send)?;
            }
            Sequel::Rest(reader) => {
                let matches = matcher.find_reader(text.chain(reader), kind);
                let read =
                    matches.map_while(|found| found.map_err(|error| outcome = Err(error)).ok());
                map_runs(read.filter_map(place), map, send)?;
            }
            Sequel::Failure(error) => {
                // As a stream that is cut off, it has only the matches that no more bytes could change.
                let matches = matcher.find_reader(text.chain(Broken), kind);
                map_runs(matches.map_while(Result::ok).filter_map(place), map, send)?;
                outcome = Err(error);
            }
        }
        Ok(outcome)
    }
}

/// Calls `map` until it has taken all the matches, or takes none.
fn map_runs<T, E>(
    matches: impl Iterator<Item = Match<u64>>,
    map: &impl Fn(&mut dyn Iterator<Item = Match<u64>>) -> T,
    mut send: impl FnMut(T) -> Result<(), E>,
) -> Result<(), E> {
    let (mut matches, mut has_taken) = (matches.fuse().peekable(), true);
    while std::mem::take(&mut has_taken) && matches.peek().is_some() {
        send(map(&mut matches.by_ref().inspect(|_| has_taken = true)))?;
    }
    Ok(())
}

/// A reader that only fails.
struct Broken;

impl Read for Broken {
    fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
        Err(io::ErrorKind::Other.into())
    }
}
