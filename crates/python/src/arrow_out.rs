//! Results as Arrow arrays, which any dataframe library can take without a copy.

use std::sync::Arc;

use arrow_array::ffi::to_ffi;
use arrow_array::types::ByteViewType;
use arrow_array::{
    ArrayRef, BinaryViewArray, GenericByteViewArray, LargeBinaryArray, LargeStringArray,
    StringViewArray,
};
use arrow_buffer::{NullBuffer, OffsetBuffer};
use pyo3::prelude::*;
use pyo3::types::PyCapsule;

use crate::errors;
use crate::text::Form;

/// A column of results, for any library that speaks Arrow's PyCapsule interface.
#[pyclass(frozen, module = "dictomata._native")]
pub(crate) struct ArrowArray(pub(crate) ArrayRef);

#[pymethods]
impl ArrowArray {
    #[pyo3(signature = (requested_schema = None))]
    fn __arrow_c_array__<'py>(
        &self,
        py: Python<'py>,
        requested_schema: Option<Bound<PyAny>>,
    ) -> PyResult<(Bound<'py, PyCapsule>, Bound<'py, PyCapsule>)> {
        // The protocol lets a producer give its own type, for the consumer to cast.
        drop(requested_schema);
        let (array, schema) = to_ffi(&self.0.to_data()).map_err(errors::value)?;
        Ok((
            PyCapsule::new_with_value(py, schema, c"arrow_schema")?,
            PyCapsule::new_with_value(py, array, c"arrow_array")?,
        ))
    }

    fn __len__(&self) -> usize {
        self.0.len()
    }
}

/// Byte strings end to end.
pub(crate) struct Strings {
    bytes: Vec<u8>,
    offsets: Vec<i64>,
}

impl Default for Strings {
    fn default() -> Self {
        Self {
            bytes: Vec::new(),
            offsets: vec![0],
        }
    }
}

impl<'s> FromIterator<&'s [u8]> for Strings {
    fn from_iter<I: IntoIterator<Item = &'s [u8]>>(strings: I) -> Self {
        let mut all = Self::default();
        strings.into_iter().for_each(|string| all.push(string));
        all
    }
}

impl Strings {
    #[inline]
    pub(crate) fn push(&mut self, string: &[u8]) {
        self.bytes.extend_from_slice(string);
        self.offsets.push(self.bytes.len() as i64);
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &[u8]> {
        self.offsets
            .windows(2)
            .map(|ends| &self.bytes[ends[0] as usize..ends[1] as usize])
    }

    /// In a column of strings, bytes that are not UTF-8 become U+FFFD.
    pub(crate) fn into_array(self, form: Form, nulls: Option<NullBuffer>) -> ArrayRef {
        let binary = LargeBinaryArray::new(
            OffsetBuffer::new(self.offsets.into()),
            self.bytes.into(),
            nulls,
        );
        match form {
            Form::Bytes => Arc::new(binary),
            Form::Str => Arc::new(
                LargeStringArray::try_from_binary(binary.clone()).unwrap_or_else(|_| {
                    binary
                        .iter()
                        .map(|row| row.map(String::from_utf8_lossy))
                        .collect()
                }),
            ),
        }
    }
}

/// The string at each of `indices`, as views that share the bytes.
pub(crate) fn views_of(strings: Strings, form: Form, indices: &[i32]) -> ArrayRef {
    #[allow(unsafe_code)]
    fn gather<T: ByteViewType>(all: GenericByteViewArray<T>, indices: &[i32]) -> ArrayRef {
        let (views, buffers, _) = all.into_parts();
        let views = indices.iter().map(|&index| views[index as usize]).collect();
        // SAFETY: each view is one of a valid array with these buffers.
        Arc::new(unsafe { GenericByteViewArray::<T>::new_unchecked(views, buffers, None) })
    }
    match form {
        Form::Str => gather(
            StringViewArray::from_iter_values(strings.iter().map(String::from_utf8_lossy)),
            indices,
        ),
        Form::Bytes => gather(BinaryViewArray::from_iter_values(strings.iter()), indices),
    }
}
