//! Tells whether the command was started with standard output closed, as by `>&-`.
//!
//! Before `main`, Rust's runtime puts `/dev/null` in its place, where every write would seem to succeed. So
//! the question is asked earlier still.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

static WAS_CLOSED: AtomicBool = AtomicBool::new(false);

pub(crate) fn was_closed() -> bool {
    WAS_CLOSED.load(Relaxed)
}

// SAFETY: the loader calls each function in this section once. This one makes a system call and sets an
// atomic, neither of which needs the runtime.
#[cfg(target_os = "linux")]
#[allow(unsafe_code)]
#[unsafe(link_section = ".init_array")]
#[used]
static AT_START: extern "C" fn() = {
    extern "C" fn ask() {
        WAS_CLOSED.store(
            rustix::io::fcntl_getfd(rustix::stdio::stdout()).is_err(),
            Relaxed,
        );
    }
    ask
};
