//! The sparse list (section 5 of the 2010 paper).

/// A partial function on `0..range`, with constant-time lookup and insertion.
///
/// A position counts only if its entry points back, so the positions may start with any values. The
/// paper leaves them uninitialised. Rust forbids reading those, so they are zeroed, which takes time by
/// the range. A list therefore gets its positions only once it is too long to scan.
#[derive(Debug, Default)]
pub struct SparseList {
    /// For each key, where its entry is. Empty until [`index`](Self::index).
    pub positions: Vec<u32>,
    /// (key, value), in order of insertion.
    pub entries: Vec<(u32, u32)>,
}

impl SparseList {
    /// Gives it its positions.
    pub fn index(&mut self, range: usize) {
        self.positions = vec![0; range];
        for (position, &(key, _)) in (0..).zip(&self.entries) {
            self.positions[key as usize] = position;
        }
    }

    pub(super) fn get(&self, key: u32) -> Option<u32> {
        let entry = match self.positions.get(key as usize) {
            Some(&position) => self
                .entries
                .get(position as usize)
                .filter(|entry| entry.0 == key),
            None => self.entries.iter().find(|entry| entry.0 == key),
        };
        entry.map(|&(_, value)| value)
    }

    /// Adds a key that it lacks.
    pub fn insert(&mut self, key: u32, value: u32) {
        if let Some(position) = self.positions.get_mut(key as usize) {
            *position = self.entries.len() as u32;
        }
        self.entries.push((key, value));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn positions_point_at_the_entries_from_before_and_after_indexing() {
        let mut list = SparseList::default();
        list.insert(4, 40);
        list.insert(1, 10);
        list.index(6);
        list.insert(3, 30);
        assert_eq!(list.positions, [0, 1, 0, 2, 0, 0]);
        let values = [0, 1, 2, 3, 4, 5].map(|key| list.get(key));
        assert_eq!(values, [None, Some(10), None, Some(30), Some(40), None]);
    }
}
