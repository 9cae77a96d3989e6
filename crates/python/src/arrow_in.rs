//! Columns from Arrow's C interface, checked and read in place.
//!
//! Strings are imported as binary: their offsets are checked, but they need not be UTF-8, as Spark's are not.

#![allow(unsafe_code)]

use std::ffi::{CStr, c_char, c_int, c_void};

use arrow_array::cast::AsArray;
use arrow_array::ffi::{FFI_ArrowArray, FFI_ArrowSchema, from_ffi_and_data_type};
use arrow_array::{Array, ArrayRef, make_array};
use arrow_schema::DataType;
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::PyCapsule;

use crate::errors;
use crate::text::Form;

/// `ArrowArrayStream` of the C interface. arrow-rs reads only streams of whole tables.
#[repr(C)]
struct RawStream {
    get_schema: Option<unsafe extern "C" fn(*mut Self, *mut FFI_ArrowSchema) -> c_int>,
    get_next: Option<unsafe extern "C" fn(*mut Self, *mut FFI_ArrowArray) -> c_int>,
    get_last_error: Option<unsafe extern "C" fn(*mut Self) -> *const c_char>,
    release: Option<unsafe extern "C" fn(*mut Self)>,
    private_data: *mut c_void,
}

pub(crate) struct Column {
    chunks: Vec<ArrayRef>,
    pub(crate) form: Form,
}

impl Column {
    /// `None` if `object` does not speak Arrow.
    pub(crate) fn import(object: &Bound<PyAny>) -> PyResult<Option<Self>> {
        if object.hasattr("__arrow_c_array__")? {
            let (schema, array) = object.call_method0("__arrow_c_array__")?.extract()?;
            Self::of_array(&schema, &array).map(Some)
        } else if object.hasattr("__arrow_c_stream__")? {
            Self::of_stream(object.call_method0("__arrow_c_stream__")?.cast()?).map(Some)
        } else {
            Ok(None)
        }
    }

    fn of_array(schema: &Bound<PyCapsule>, array: &Bound<PyCapsule>) -> PyResult<Self> {
        let schema = schema.pointer_checked(Some(c"arrow_schema"))?;
        let array = array.pointer_checked(Some(c"arrow_array"))?;
        // SAFETY: by the protocol, capsules of these names hold these structs, and the array is ours to take.
        let (schema, array) = unsafe {
            (
                schema.cast().as_ref(),
                FFI_ArrowArray::from_raw(array.cast().as_ptr()),
            )
        };
        let (binary, form) = as_binary(schema)?;
        let chunks = vec![checked(array, binary)?];
        Ok(Self { chunks, form })
    }

    fn of_stream(capsule: &Bound<PyCapsule>) -> PyResult<Self> {
        let stream = capsule
            .pointer_checked(Some(c"arrow_array_stream"))?
            .cast::<RawStream>()
            .as_ptr();
        // SAFETY: by the protocol, a capsule of this name holds this struct, and releases it when dropped.
        let RawStream {
            get_schema: Some(get_schema),
            get_next: Some(get_next),
            get_last_error,
            release: Some(_),
            ..
        } = (unsafe { stream.read() })
        else {
            return Err(errors::value("the Arrow stream has been used up"));
        };
        let check = |code: c_int| {
            if code == 0 {
                return Ok(());
            }
            // SAFETY: the stream lives, and after a failure this gives a C string or null.
            let cause = unsafe {
                let cause = get_last_error
                    .map(|get| get(stream))
                    .filter(|cause| !cause.is_null());
                cause.map(|cause| CStr::from_ptr(cause).to_string_lossy())
            };
            Err(errors::value(format_args!(
                "the Arrow stream failed: {}",
                cause.unwrap_or_default()
            )))
        };
        let mut schema = FFI_ArrowSchema::empty();
        // SAFETY: the stream lives, and the struct is ours to have filled.
        check(unsafe { get_schema(stream, &raw mut schema) })?;
        let ((binary, form), mut chunks) = (as_binary(&schema)?, Vec::new());
        loop {
            let mut array = FFI_ArrowArray::empty();
            // SAFETY: as above.
            check(unsafe { get_next(stream, &raw mut array) })?;
            if array.is_released() {
                return Ok(Self { chunks, form });
            }
            chunks.push(checked(array, binary.clone())?);
        }
    }

    /// Each row, or `None` for a null.
    pub(crate) fn rows(&self) -> Vec<Option<&[u8]>> {
        let mut rows = Vec::with_capacity(self.chunks.iter().map(|chunk| chunk.len()).sum());
        self.chunks
            .iter()
            .for_each(|chunk| add_rows(chunk, &mut rows));
        rows
    }
}

fn as_binary(schema: &FFI_ArrowSchema) -> PyResult<(DataType, Form)> {
    fn convert(given: &DataType) -> Option<(DataType, Form)> {
        Some(match given {
            DataType::Utf8 => (DataType::Binary, Form::Str),
            DataType::LargeUtf8 => (DataType::LargeBinary, Form::Str),
            DataType::Utf8View => (DataType::BinaryView, Form::Str),
            DataType::Null => (DataType::Null, Form::Str),
            DataType::Binary | DataType::LargeBinary | DataType::BinaryView => {
                (given.clone(), Form::Bytes)
            }
            DataType::Dictionary(keys, values) if keys.is_dictionary_key_type() => {
                let (values, form) = convert(values)?;
                (DataType::Dictionary(keys.clone(), values.into()), form)
            }
            _ => return None,
        })
    }
    if schema.release().is_none() {
        return Err(errors::value("the Arrow schema has been used up"));
    }
    let given = DataType::try_from(schema).map_err(errors::value)?;
    convert(&given).ok_or_else(|| {
        PyTypeError::new_err(format!(
            "expected a column of strings or bytes, found one of {given}"
        ))
    })
}

fn checked(array: FFI_ArrowArray, data_type: DataType) -> PyResult<ArrayRef> {
    if array.is_released() {
        return Err(errors::value("the Arrow array has been used up"));
    }
    // SAFETY: the producer vouches for the buffers' addresses. What they hold is checked before it is used.
    let data = unsafe { from_ffi_and_data_type(array, data_type) };
    let data = data.and_then(|data| data.validate_full().map(|()| data));
    data.map(make_array)
        .map_err(|error| errors::value(format_args!("the column is not valid Arrow: {error}")))
}

fn add_rows<'c>(chunk: &'c dyn Array, rows: &mut Vec<Option<&'c [u8]>>) {
    match chunk.data_type() {
        DataType::Binary => rows.extend(chunk.as_binary::<i32>()),
        DataType::LargeBinary => rows.extend(chunk.as_binary::<i64>()),
        DataType::BinaryView => rows.extend(chunk.as_binary_view()),
        DataType::Dictionary(..) if !chunk.as_any_dictionary().values().is_empty() => {
            let (dictionary, mut values) = (chunk.as_any_dictionary(), Vec::new());
            add_rows(dictionary.values(), &mut values);
            let keys = dictionary.normalized_keys().into_iter().enumerate();
            rows.extend(keys.map(|(row, key)| values[key].filter(|_| chunk.is_valid(row))));
        }
        _ => rows.resize(rows.len() + chunk.len(), None),
    }
}
