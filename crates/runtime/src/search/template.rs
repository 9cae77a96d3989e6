//! Templates for replacements, such as `<b>{match}</b>`.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

#[derive(Clone, Copy)]
pub(super) enum Piece<'t> {
    Literal(&'t [u8]),
    Match,
    Word,
    Label,
    Id,
}

const FIELDS: [(&[u8], Piece); 6] = [
    (b"{{", Piece::Literal(b"{")),
    (b"}}", Piece::Literal(b"}")),
    (b"{match}", Piece::Match),
    (b"{word}", Piece::Word),
    (b"{label}", Piece::Label),
    (b"{id}", Piece::Id),
];

pub(super) fn parse(template: &[u8]) -> Result<Vec<Piece<'_>>, TemplateError> {
    let (mut pieces, mut rest) = (Vec::new(), template);
    while !rest.is_empty() {
        let field = FIELDS.iter().find(|(name, _)| rest.starts_with(name));
        let (len, piece) = match (field, rest.iter().position(|byte| b"{}".contains(byte))) {
            (Some(&(name, piece)), _) => (name.len(), piece),
            (None, Some(0)) => {
                let len = rest.iter().position(|&byte| byte == b'}').unwrap_or(0) + 1;
                return Err(TemplateError {
                    offset: template.len() - rest.len(),
                    found: String::from_utf8_lossy(&rest[..len]).into(),
                });
            }
            (None, brace) => {
                let len = brace.unwrap_or(rest.len());
                (len, Piece::Literal(&rest[..len]))
            }
        };
        pieces.push(piece);
        rest = &rest[len..];
    }
    Ok(pieces)
}

/// A template has a brace that is part of no field.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TemplateError {
    offset: usize,
    found: String,
}

impl fmt::Display for TemplateError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            formatter,
            "{:?} at byte {} of the template is none of {{match}}, {{word}}, {{label}} and {{id}}; \
             a brace itself is written twice",
            self.found, self.offset
        )
    }
}

impl core::error::Error for TemplateError {}
