//! Printing or counting the matches of one text, in each way that it may be searched.

use std::cell::RefCell;
use std::io::{self, BufReader, Read};
use std::num::NonZeroUsize;

use dictomata::{Layout, Match, MatchKind, Matcher, OffsetUnit, Records};

use super::print::Printer;
use crate::input::{BeforeRead, CHUNK_LEN, Reader, read_some};
use crate::output::Output;

/// A thread hands its lines over once they are this long.
const MAX_HELD_LEN: usize = 1 << 20;

/// Each method that prints returns the number of matches. Lines are written before a read that may wait.
#[derive(Clone, Copy)]
pub(super) struct Search<'a> {
    pub(super) matcher: &'a Matcher,
    pub(super) kind: MatchKind,
    pub(super) unit: OffsetUnit,
    pub(super) numbers_lines: bool,
    /// `None` if the matches are only counted.
    pub(super) printer: Option<&'a Printer<'a>>,
}

impl Search<'_> {
    pub(super) fn plain(self, mut text: Reader, output: &mut Output) -> io::Result<u64> {
        let Some(printer) = self.printer else {
            let mut matches = self.matcher.find_reader(text, self.kind);
            return matches.try_fold(0, |count, found| found.map(|_| count + 1));
        };
        // Feeding a stream keeps the matched bytes at hand for the printer.
        let (mut stream, mut buffer) = (
            self.matcher.stream(self.kind).offsets(self.unit),
            vec![0; CHUNK_LEN],
        );
        let (mut origin, mut count) = (0, 0);
        while let len @ 1.. = read_some(&mut text, &mut buffer)? {
            stream.feed(&buffer[..len], |found| {
                let place = |offset: u64| Some(offset.checked_sub(origin)? as usize);
                let span = place(found.start()).zip(place(found.end()));
                let span = span.filter(|_| self.unit == OffsetUnit::Bytes);
                printer.line(
                    None,
                    found,
                    span.map(|(start, end)| &buffer[start..end]),
                    output,
                );
                count += 1;
            });
            origin += len as u64;
            output.flush();
        }
        stream.finish(|found| {
            printer.line(None, found, None, output);
            count += 1;
        });
        Ok(count)
    }

    pub(super) fn numbered(
        self,
        text: Reader,
        printer: &Printer,
        output: &mut Output,
    ) -> io::Result<u64> {
        let output = RefCell::new(output);
        let text = BeforeRead(text, || output.borrow_mut().flush());
        let matches = self.matcher.find_reader(text, self.kind).offsets(self.unit);
        matches.with_line_numbers().try_fold(0, |count, found| {
            let (line, found) = found?;
            printer.line(Some(line), found, None, &mut output.borrow_mut());
            Ok(count + 1)
        })
    }

    /// The number of matches of each word.
    pub(super) fn count_words(
        self,
        text: Reader,
        layout: Layout,
        threads: Option<NonZeroUsize>,
    ) -> io::Result<Vec<u64>> {
        let (matcher, mut counts) = (self.matcher, vec![0; self.matcher.word_count()]);
        let mut note = |found: Match<u64>| {
            counts[found.id().index()] += 1;
            io::Result::Ok(())
        };
        if layout != Layout::Plain {
            let records = records(text, layout);
            matcher.find_records(records, self.kind, |_, found| note(found))?;
        } else if let Some(threads) = threads {
            let take_some = |all: &mut dyn Iterator<Item = _>| Vec::from_iter(all.take(CHUNK_LEN));
            let note_all = |some: Vec<_>| some.into_iter().try_for_each(&mut note);
            matcher.find_reader_parallel(text, self.kind, threads, take_some, note_all)?;
        } else {
            (matcher.find_reader(text, self.kind)).try_for_each(|found| note(found?))?;
        }
        Ok(counts)
    }

    pub(super) fn parallel(
        self,
        text: Reader,
        threads: NonZeroUsize,
        output: &mut Output,
    ) -> io::Result<u64> {
        let mut count = 0;
        let append = |(more, held)| {
            count += more;
            output.append(held);
            io::Result::Ok(())
        };
        (self.matcher).find_reader_parallel(
            text,
            self.kind,
            threads,
            |matches| self.hold(matches),
            append,
        )?;
        Ok(count)
    }

    /// The number of matches that it took, and their lines.
    fn hold(self, matches: &mut dyn Iterator<Item = Match<u64>>) -> (u64, Output) {
        let (mut count, mut held) = (0, Output::held());
        let Some(printer) = self.printer else {
            return (matches.count() as u64, held);
        };
        while held.waiting_len() < MAX_HELD_LEN
            && let Some(found) = matches.next()
        {
            printer.line(None, found, None, &mut held);
            count += 1;
        }
        (count, held)
    }

    pub(super) fn records(
        self,
        text: Reader,
        layout: Layout,
        output: &mut Output,
    ) -> io::Result<u64> {
        let output = RefCell::new(output);
        let text = BeforeRead(text, || output.borrow_mut().flush());
        let records = records(text, layout);
        // The printer for the last record with a match, which is known by its header's line.
        let (mut last, mut count) = (None, 0);
        self.matcher
            .find_records(records, self.kind, |record, found| {
                count += 1;
                if let Some(printer) = self.printer {
                    last.take_if(|(line, _)| *line != record.line());
                    let (_, printer) = last.get_or_insert_with(|| {
                        (record.line(), printer.within("record", record.name()))
                    });
                    let line = self.numbers_lines.then_some(record.line() as u64);
                    printer.line(line, found, None, &mut output.borrow_mut());
                }
                io::Result::Ok(())
            })?;
        Ok(count)
    }
}

fn records<R: Read>(text: R, layout: Layout) -> Records<BufReader<R>> {
    let text = BufReader::with_capacity(CHUNK_LEN, text);
    match layout {
        Layout::Fastq => Records::fastq(text),
        _ => Records::fasta(text),
    }
}
