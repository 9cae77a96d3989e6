//! Words as text in a page. Every byte of a word goes through [`shown`] and [`escaped`].

/// A word in characters that can be seen, and that mean nothing else. The empty word is ε.
pub(crate) fn shown(word: &[u8]) -> String {
    let (mut text, hex) = (String::new(), |byte: u8| format!("\\x{byte:02x}"));
    for chunk in word.utf8_chunks() {
        for own in chunk.valid().chars() {
            match own {
                ' ' => text.push('␣'),
                '\\' => text.push_str("\\\\"),
                // Rust escapes what is not printable, such as a mark that turns the text around.
                '\'' | '"' => text.push(own),
                _ if own.escape_debug().len() == 1 && !"ε␣".contains(own) => text.push(own),
                _ => text.extend(own.encode_utf8(&mut [0; 4]).bytes().map(hex)),
            }
        }
        text.extend(chunk.invalid().iter().copied().map(hex));
    }
    if word.is_empty() {
        "ε".to_owned()
    } else {
        text
    }
}

/// Text for the content of an element.
pub(crate) fn escaped(text: &str) -> String {
    text.replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}

pub(crate) fn code(text: &str) -> String {
    format!("<code>{}</code>", escaped(text))
}

pub(crate) fn word(word: &[u8]) -> String {
    code(&shown(word))
}

pub(crate) fn list(items: impl IntoIterator<Item = String>) -> String {
    Vec::from_iter(items).join(", ")
}

pub(crate) fn set(words: impl IntoIterator<Item: AsRef<[u8]>>) -> String {
    format!(
        "{{{}}}",
        list(words.into_iter().map(|own| word(own.as_ref())))
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_word_stays_text_and_hides_nothing() {
        assert_eq!(word(b"</code>&lt;"), "<code>&lt;/code&gt;&amp;lt;</code>");
        assert_eq!(
            shown("é \"\\x00\0ε\u{202e}".as_bytes()),
            r#"é␣"\\x00\x00\xce\xb5\xe2\x80\xae"#
        );
        assert_eq!([shown(b""), shown(b"a\xc3")], ["ε", r"a\xc3"]);
    }
}
