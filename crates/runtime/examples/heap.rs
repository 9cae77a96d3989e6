//! Measures the heap that a saved matcher takes to search a text. For firmware, leave `std` out:
//!
//! ```sh
//! cargo run -p dictomata-runtime --no-default-features --example heap -- words.dma text.txt
//! ```

use std::error::Error;
use std::{env, fs, hint};

use peak_alloc::PeakAlloc;
use runtime::{MatchKind, Searcher};

#[global_allocator]
static HEAP: PeakAlloc = PeakAlloc;

/// What `work` gives, and the most bytes that it held at once.
fn measured<T>(work: impl FnOnce() -> T) -> (T, usize) {
    HEAP.reset_peak_usage();
    let before = HEAP.current_usage();
    let result = hint::black_box(work());
    (result, HEAP.peak_usage() - before)
}

fn main() -> Result<(), Box<dyn Error>> {
    let [saved, text] = &Vec::from_iter(env::args().skip(1))[..] else {
        return Err("give a saved matcher and a text".into());
    };
    let read = |path| fs::read(path).map_err(|error| format!("{path}: {error}"));
    let (saved, text) = (read(saved)?, read(text)?);

    let before = HEAP.current_usage();
    let (searcher, peak) = measured(|| Searcher::from_bytes(&saved));
    let (searcher, kept) = (searcher?, HEAP.current_usage() - before);
    println!("opening: {peak} bytes, of which {kept} are kept");

    for &kind in MatchKind::ALL {
        let (count, peak) = measured(|| searcher.count(&text, kind));
        println!("{kind}, whole: {peak} bytes more, {count} matches");
        for chunk_len in [16, 4096] {
            let (count, peak) = measured(|| {
                let (mut stream, mut count) = (searcher.stream(kind), 0);
                for chunk in text.chunks(chunk_len) {
                    stream.feed(chunk, |_| count += 1);
                }
                stream.finish(|_| count += 1);
                count
            });
            println!("{kind}, in chunks of {chunk_len}: {peak} bytes more, {count} matches");
        }
    }
    Ok(())
}
