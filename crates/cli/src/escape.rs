//! Any bytes as one field of UTF-8 text, in a form that `printf %b` reverses.

use crate::output::Output;

/// Appends `bytes` with `\\`, `\t`, `\n`, `\r`, and `\xNN` for each byte of another control
/// character, of a line separator, or of no UTF-8 character at all.
#[inline]
pub(crate) fn field(bytes: &[u8], output: &mut Output) {
    if is_plain(bytes) {
        output.bytes(bytes);
    } else {
        escape(bytes, |piece| _ = output.bytes(piece));
    }
}

/// Appends the JSON string whose value is what [`field`] appends.
#[inline]
pub(crate) fn json(bytes: &[u8], output: &mut Output) {
    output.bytes(b"\"");
    if is_plain(bytes) {
        output.bytes(bytes);
    } else {
        escape(bytes, |piece| {
            for &byte in piece {
                match byte {
                    b'"' | b'\\' => output.bytes(&[b'\\', byte]),
                    _ => output.bytes(&[byte]),
                };
            }
        });
    }
    output.bytes(b"\"");
}

/// Appends the JSON string whose value is `bytes` or, if they are not UTF-8, an object with their `hex`.
pub(crate) fn exact_json(bytes: &[u8], output: &mut Output) {
    let value = match str::from_utf8(bytes) {
        Ok(text) => serde_json::json!(text),
        Err(_) => {
            serde_json::json!({ "hex": String::from_iter(bytes.iter().map(|byte| format!("{byte:02x}"))) })
        }
    };
    output.bytes(value.to_string().as_bytes());
}

/// Whether every byte is ASCII that neither format changes.
#[inline]
fn is_plain(bytes: &[u8]) -> bool {
    const PLAIN: [bool; 256] = {
        let (mut table, mut byte) = ([false; 256], b' ');
        while byte <= b'~' {
            table[byte as usize] = byte != b'"' && byte != b'\\';
            byte += 1;
        }
        table
    };
    bytes.iter().all(|&byte| PLAIN[usize::from(byte)])
}

fn escape(bytes: &[u8], mut emit: impl FnMut(&[u8])) {
    let is_special = |c: char| c.is_control() || matches!(c, '\\' | '\u{2028}' | '\u{2029}');
    for chunk in bytes.utf8_chunks() {
        let (valid, mut done) = (chunk.valid().as_bytes(), 0);
        for (at, special) in chunk.valid().match_indices(is_special) {
            emit(&valid[done..at]);
            (special.as_bytes().escape_ascii()).for_each(|byte| emit(&[byte]));
            done = at + special.len();
        }
        emit(&valid[done..]);
        (chunk.invalid().escape_ascii()).for_each(|byte| emit(&[byte]));
    }
}
