//! The border tree and its R-paths (Sections 2 and 4).

use crate::Witness;

/// The tree in which the parent of position `i` is entry `i` of a border array, and whose root is 0.
///
/// A *class* is the positions beneath one child of the root, and is known by that child.
///
/// ```
/// let tree = borders::check_array([0, 1, 0, 1], borders::AlphabetSize::Unbounded)?.border_tree();
/// assert!(tree.r_path(5).eq([5, 2, 1, 0]));
/// // 1 is in the class of 2, which is greater.
/// assert_eq!(tree.candidates(), [0, 2]);
/// assert_eq!(tree.differing_classes(), [(1, 3)]);
/// # Ok::<(), borders::InvalidArray>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct BorderTree {
    array: Vec<usize>,
    classes: Vec<usize>,
}

impl Witness {
    /// The tree of its border array.
    pub fn border_tree(&self) -> BorderTree {
        BorderTree {
            array: self.skeleton.to_border_array(),
            classes: self.position_classes(),
        }
    }
}

impl BorderTree {
    /// The parent of a position: the paper's relation F. The root has none, nor has a position past the end.
    pub fn parent(&self, position: usize) -> Option<usize> {
        self.array.get(position.checked_sub(1)?).copied()
    }

    /// The R-path of a position, which may be the one just past the end: itself, the position after each border
    /// of the letters before it, and 0. A later position has none.
    pub fn r_path(&self, position: usize) -> impl Iterator<Item = usize> {
        let first = (position <= self.array.len() + 1).then_some(position);
        std::iter::successors(first, |&own| {
            Some(
                self.parent(own.checked_sub(1)?)
                    .map_or(0, |border| border + 1),
            )
        })
    }

    /// The greatest position of each class on the R-path of `position`, itself aside.
    fn greatest_on_path(&self, position: usize) -> Vec<usize> {
        let mut greatest: Vec<usize> = Vec::new();
        for own in self.r_path(position).skip(1).filter(|&own| own > 0) {
            if greatest
                .iter()
                .all(|&other| self.classes[other - 1] != self.classes[own - 1])
            {
                greatest.push(own);
            }
        }
        greatest
    }

    /// The values that the next entry can take, in increasing order (Proposition 1): 0, and the greatest
    /// position of each class on the next position's R-path.
    pub fn candidates(&self) -> Vec<usize> {
        let greatest = self.greatest_on_path(self.array.len() + 1);
        [0].into_iter().chain(greatest.into_iter().rev()).collect()
    }

    /// The pairs of classes that share an R-path, in increasing order (Proposition 2). A word has this border
    /// array exactly when each class has one letter, and each of these pairs has two.
    ///
    /// It walks the R-path of each position that begins a class.
    pub fn differing_classes(&self) -> Vec<(usize, usize)> {
        // Any other position is in the class of one further down its path, and so adds no pair.
        let firsts = (1..=self.array.len()).filter(|&own| self.parent(own) == Some(0));
        let pairs = firsts.flat_map(|first| {
            self.greatest_on_path(first)
                .into_iter()
                .map(move |own| (self.classes[own - 1], first))
        });
        let mut pairs = Vec::from_iter(pairs);
        pairs.sort_unstable();
        pairs
    }
}
