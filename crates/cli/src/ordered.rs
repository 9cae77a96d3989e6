//! The values of two options, in the order of the command line.

use clap::ArgMatches;

/// Each value of the two options with these ids, and whether it is of the second.
pub(crate) fn values<T: Clone + Send + Sync + 'static>(
    matches: &ArgMatches,
    ids: [&str; 2],
) -> Vec<(bool, T)> {
    let mut all = Vec::new();
    for (id, is_second) in ids.into_iter().zip([false, true]) {
        let values = matches.get_many::<T>(id).into_iter().flatten();
        let indices = matches.indices_of(id).into_iter().flatten();
        all.extend(indices.zip(values.map(|value| (is_second, value.clone()))));
    }
    all.sort_by_key(|&(index, _)| index);
    all.into_iter().map(|(_, value)| value).collect()
}
