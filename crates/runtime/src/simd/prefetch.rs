//! Asking for memory before it is needed.

/// How far ahead a text is fetched, as the hardware's own prefetch stops at each page.
const TEXT_DISTANCE: usize = 1536;

/// Fetches the text that lies some way past `byte`, whether there is any or not.
#[inline(always)]
pub(crate) fn prefetch_past(byte: *const u8) {
    prefetch(byte.wrapping_add(TEXT_DISTANCE));
}

/// Starts to bring `item` into the cache, without waiting for it. It has no effect but on speed.
#[inline(always)]
pub(crate) fn prefetch<T>(item: *const T) {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse"))]
    // SAFETY: the target has SSE, and a prefetch cannot fault.
    unsafe {
        use core::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(item.cast());
    }
    let _ = item;
}
