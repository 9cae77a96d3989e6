//! Merging many streams of words that are each in byte order.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;

/// Each word once, in byte order, with what `rule` makes of its values. Those come in the order of the streams.
pub(crate) fn merge<V, T>(
    mut streams: Vec<impl Iterator<Item = (Vec<u8>, V)>>,
    mut rule: impl FnMut(&[V]) -> T,
) -> impl Iterator<Item = (Vec<u8>, T)>
where
    V: Ord,
{
    let heads = streams.iter_mut().enumerate();
    let heads = heads.filter_map(|(index, stream)| {
        stream
            .next()
            .map(|(word, value)| Reverse((word, index, value)))
    });
    let (mut heads, mut values) = (BinaryHeap::from_iter(heads), Vec::new());
    std::iter::from_fn(move || {
        let mut least = None;
        values.clear();
        while let Some(mut head) = heads.peek_mut()
            && least.as_ref().is_none_or(|least| *least == head.0.0)
        {
            let index = head.0.1;
            let Reverse((word, _, value)) = match streams[index].next() {
                Some((word, value)) => std::mem::replace(&mut *head, Reverse((word, index, value))),
                None => PeekMut::pop(head),
            };
            least = Some(word);
            values.push(value);
        }
        Some((least?, rule(&values)))
    })
}
