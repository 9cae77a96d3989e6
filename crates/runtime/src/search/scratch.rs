//! Working memory, which each thread keeps between searches so that a search does not allocate.
//! Without the standard library there are no threads to keep it, and each search makes its own.

use alloc::boxed::Box;
use core::ops::{Deref, DerefMut};

use super::batch::Place;
use super::mapper::Mapper;
use super::scanner::Scanner;

#[derive(Default)]
pub(super) struct Scratch {
    pub(super) scanner: Scanner,
    pub(super) mapper: Mapper,
    pub(super) place: Place,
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
        if let Ok(Some(scratch)) = SPARE.try_with(core::cell::Cell::take) {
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

        if self.scanner.widest_window <= WIDEST_KEPT_WINDOW {
            // A thread that is ending has nowhere to keep it.
            let _ = SPARE.try_with(|spare| spare.set(self.0.take()));
        }
    }
}
