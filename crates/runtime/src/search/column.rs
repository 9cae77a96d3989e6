//! Many texts as Apache Arrow lays them out: one buffer, and the offsets of the rows in it.

use core::fmt;
use core::iter::FusedIterator;

mod sealed {
    pub trait Sealed: Copy {
        /// `usize::MAX` if it is negative or too large.
        fn index(self) -> usize;
    }
}

/// The type of a [`TextColumn`]'s offsets: an integer of 32 or 64 bits, or `usize`.
pub trait ColumnOffset: sealed::Sealed {}

macro_rules! offsets {
    ($($integer:ty)*) => {$(
        impl ColumnOffset for $integer {}

        impl sealed::Sealed for $integer {
            #[inline]
            fn index(self) -> usize {
                usize::try_from(self).unwrap_or(usize::MAX)
            }
        }
    )*};
}
offsets!(i32 i64 u32 u64 usize);

/// Texts that lie end to end in one buffer. Row `i` is `values[offsets[i]..offsets[i + 1]]`.
///
/// ```
/// let column = runtime::TextColumn::new(b"an ottersea", &[0, 8, 8, 11])?;
/// assert!(column.into_iter().eq([&b"an otter"[..], b"", b"sea"]));
/// # Ok::<(), runtime::ColumnError>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct TextColumn<'t, O> {
    values: &'t [u8],
    offsets: &'t [O],
}

impl<'t, O: ColumnOffset> TextColumn<'t, O> {
    /// Checks the offsets. They need not start at 0 or reach the end, as those of a slice of a column
    /// do not. With none or one there are no rows.
    ///
    /// # Errors
    /// If an offset is negative, past the end of `values`, or less than the one before it.
    pub fn new(values: &'t [u8], offsets: &'t [O]) -> Result<Self, ColumnError> {
        let (mut last, len) = (0, values.len());
        for (index, offset) in offsets.iter().map(|offset| offset.index()).enumerate() {
            if !(last..=len).contains(&offset) {
                return Err(ColumnError { index, last, len });
            }
            last = offset;
        }
        Ok(Self { values, offsets })
    }
}

impl<'t, O: ColumnOffset> IntoIterator for TextColumn<'t, O> {
    type Item = &'t [u8];
    type IntoIter = ColumnRows<'t, O>;

    fn into_iter(self) -> ColumnRows<'t, O> {
        ColumnRows(self)
    }
}

/// The rows of a [`TextColumn`].
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct ColumnRows<'t, O>(TextColumn<'t, O>);

impl<'t, O: ColumnOffset> Iterator for ColumnRows<'t, O> {
    type Item = &'t [u8];

    #[inline]
    fn next(&mut self) -> Option<&'t [u8]> {
        let &[start, end] = self.0.offsets.first_chunk()?;
        self.0.offsets = &self.0.offsets[1..];
        Some(&self.0.values[start.index()..end.index()])
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = self.0.offsets.len().saturating_sub(1);
        (len, Some(len))
    }
}

impl<O: ColumnOffset> ExactSizeIterator for ColumnRows<'_, O> {}

impl<O: ColumnOffset> FusedIterator for ColumnRows<'_, O> {}

/// An offset that lies outside a column's values, or before the one before it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ColumnError {
    index: usize,
    last: usize,
    len: usize,
}

impl fmt::Display for ColumnError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { index, last, len } = self;
        write!(
            formatter,
            "offset {index} of the column is not between {last} and {len}, the end of its values"
        )
    }
}

impl core::error::Error for ColumnError {}
