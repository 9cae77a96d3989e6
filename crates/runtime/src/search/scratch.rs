//! Working memory, which each thread keeps between searches so that a search does not allocate.
//! Without the standard library there are no threads to keep it, and each search makes its own.

use alloc::boxed::Box;
use core::ops::{Deref, DerefMut};

use super::progress::Progress;
use super::sort::Sorter;
use crate::engine::interface::{Buffers, Hit};
use crate::list::List;
use crate::text::fold::Folded;

#[derive(Default)]
pub(super) struct Scratch {
    pub(super) progress: Progress,
    /// The current window, for a caseless matcher.
    pub(super) folded: Folded,
    /// Its `hits` are what the iterator hands out next.
    pub(super) buffers: Buffers,
    pub(super) sorter: Sorter,
    /// The code of the best word or none at each position, or else the end of each occurrence.
    pub(super) numbers: List<u32>,
    /// Matches whose duplicates are yet to be given.
    pub(super) originals: List<Hit>,
    /// The longest window so far, which bounds the size of the buffers.
    pub(super) widest_window: usize,
}

/// The thread's scratch, until dropped.
pub(super) struct Loan(Option<Box<Scratch>>);

#[cfg(feature = "std")]
std::thread_local! {
    static SPARE: core::cell::Cell<Option<Box<Scratch>>> = const { core::cell::Cell::new(None) };
}

impl Loan {
    #[inline]
    pub(super) fn take() -> Self {
        #[cfg(feature = "std")]
        if let Ok(Some(mut scratch)) = SPARE.try_with(core::cell::Cell::take) {
            scratch.buffers.hits.clear();
            scratch.buffers.outputs.clear();
            scratch.originals.clear();
            return Self(Some(scratch));
        }
        Self::fresh()
    }

    #[cold]
    fn fresh() -> Self {
        Self(Some(Box::default()))
    }
}

impl Deref for Loan {
    type Target = Scratch;

    #[inline(always)]
    fn deref(&self) -> &Scratch {
        self.0.as_ref().expect("only dropping ends a loan")
    }
}

impl DerefMut for Loan {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut Scratch {
        self.0.as_mut().expect("only dropping ends a loan")
    }
}

#[cfg(feature = "std")]
impl Drop for Loan {
    #[inline(never)]
    fn drop(&mut self) {
        /// Buffers that served a wider window are freed rather than kept.
        const WIDEST_KEPT_WINDOW: usize = 1 << 18;

        if self.widest_window <= WIDEST_KEPT_WINDOW {
            // A thread that is ending has nowhere to keep it.
            let _ = SPARE.try_with(|spare| spare.set(self.0.take()));
        }
    }
}
