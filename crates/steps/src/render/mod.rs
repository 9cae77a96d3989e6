//! Steps as HTML.

mod changes;
mod drawing;
pub(crate) mod page;
mod table;
