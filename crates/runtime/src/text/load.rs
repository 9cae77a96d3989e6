//! Reading eight bytes of text as one number, to hash or compare them at once.

/// The eight bytes at `at`, the first lowest. Those past the end of the text are 0, unless all are.
///
/// Near the end it loads the last eight and shifts, since in a short row a branch on that would
/// often be mispredicted.
#[inline(always)]
pub fn eight_bytes(text: &[u8], at: usize) -> u64 {
    let Some(last) = text.len().checked_sub(8) else {
        return of_short_text(text).wrapping_shr(8 * at as u32);
    };
    let from = at.min(last);
    let bytes = text[from..from + 8].try_into().expect("eight bytes remain");
    u64::from_le_bytes(bytes).wrapping_shr(((at - from) as u32).wrapping_mul(8))
}

/// All of a text of under eight bytes.
#[cold]
fn of_short_text(text: &[u8]) -> u64 {
    if let (Some(&first), Some(&last)) = (text.first_chunk(), text.last_chunk()) {
        let [first, last] = [first, last].map(|four| u64::from(u32::from_le_bytes(four)));
        return first | last << (8 * (text.len() - 4));
    }
    (text.iter().rev()).fold(0, |bytes, &byte| bytes << 8 | u64::from(byte))
}

/// The bits of the first `len` bytes of eight, or of all.
#[inline(always)]
pub(crate) fn first_bytes(len: usize) -> u64 {
    const MASKS: [u64; 16] = {
        let (mut masks, mut len) = ([u64::MAX; 16], 0);
        while len < 8 {
            masks[len] = (1 << (8 * len)) - 1;
            len += 1;
        }
        masks
    };
    MASKS[len % 16]
}

/// A text from which eight bytes can be read at any of its positions.
pub(crate) trait Load<'t>: Copy {
    fn text(self) -> &'t [u8];

    /// As [`eight_bytes`].
    fn eight_bytes(self, at: usize) -> u64;
}

impl<'t> Load<'t> for &'t [u8] {
    #[inline(always)]
    fn text(self) -> &'t [u8] {
        self
    }

    #[inline(always)]
    fn eight_bytes(self, at: usize) -> u64 {
        eight_bytes(self, at)
    }
}

/// So many bytes follow a [`Padded`] text.
pub(crate) const PADDING: usize = 16;

/// A text and some bytes after it, so that a load need not mind the end.
///
/// Invariant: there are [`PADDING`] bytes at least.
#[derive(Clone, Copy)]
pub(crate) struct Padded<'t>(&'t [u8]);

impl<'t> Padded<'t> {
    /// The first `len` of `bytes`, if there are enough after them.
    #[inline(always)]
    pub(crate) fn new(bytes: &'t [u8], len: usize) -> Option<Self> {
        bytes.get(..len.checked_add(PADDING)?).map(Self)
    }
}

impl<'t> Load<'t> for Padded<'t> {
    #[inline(always)]
    fn text(self) -> &'t [u8] {
        &self.0[..self.0.len() - PADDING]
    }

    #[inline(always)]
    #[allow(unsafe_code)]
    fn eight_bytes(self, at: usize) -> u64 {
        // One comparison, where slicing would take an addition too.
        assert!(at <= self.0.len() - 8);
        // SAFETY: the subtraction cannot wrap, by the invariant, so eight bytes remain.
        u64::from_le_bytes(unsafe { self.0.as_ptr().add(at).cast::<[u8; 8]>().read() })
    }
}
