//! The readers of word lists and of FASTA texts. The input is two bytes of options, then the file.
#![no_main]

use wordlist::{Column, FastaRecords, Format, Reader};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [flags, choice, file @ ..] = data else {
        return;
    };
    let flag = |bit: u8| flags >> bit & 1 == 1;
    let reader = Reader::new()
        .max_bytes(1 << 20)
        .trim(flag(0))
        .hex(flag(1))
        .header(flag(2))
        .comments(flag(4));
    let reader = match choice % 8 {
        0 => reader.format(Format::Lines),
        1 => reader.format(Format::Fasta),
        2 => reader
            .column(Column::named("a"))
            .label_column(Column::named("b")),
        3 => reader.column("2".parse().unwrap()),
        4 => reader.encoding("shift_jis".parse().unwrap()),
        5 => reader.format(Format::Json).column(Column::named("a")),
        6 => reader.delimited_by(wordlist::Delimiter::Blanks),
        _ => reader,
    };
    match reader.reverse_complements(flag(3)).parse(file) {
        Ok(list) => {
            let has_label = |index| list.label(index).is_some() == list.has_labels();
            assert!(
                list.iter().all(|word| !word.is_empty()) && (0..list.word_count()).all(has_label)
            );
        }
        Err(error) => assert!(!error.to_string().contains('\n'), "{error}"),
    }

    // The sequences must not depend on how the text is buffered.
    let sequences = |capacity| {
        let (mut records, mut all) = (
            FastaRecords::new(std::io::BufReader::with_capacity(capacity, file)),
            Vec::new(),
        );
        while let Ok(Some(mut record)) = records.next_record() {
            all.extend(record.name());
            let _ = std::io::copy(&mut record, &mut all);
        }
        all
    };
    assert_eq!(sequences(7), sequences(4096));
});
