//! Subspaces over the field of two elements, at one bit an entry.

use crate::runtime;

const BITS: usize = u64::BITS as usize;

/// A vector of bits.
pub struct Bits(Vec<u64>);

impl Bits {
    pub fn new<T>(entries: &[T], is_one: impl Fn(&T) -> bool) -> Self {
        let word = |part: &[T]| (part.iter().rev()).fold(0, |w, x| w << 1 | u64::from(is_one(x)));
        Self(entries.chunks(BITS).map(word).collect())
    }

    #[inline]
    pub fn get(&self, i: usize) -> bool {
        self.0[i / BITS] >> (i % BITS) & 1 == 1
    }

    fn first_one(&self) -> Option<usize> {
        let i = self.0.iter().position(|&word| word != 0)?;
        Some(i * BITS + self.0[i].trailing_zeros() as usize)
    }
}

/// A subspace that grows one vector at a time.
#[derive(Default)]
pub struct BinaryEchelon {
    rows: Vec<Bits>,
    /// The first one of each row. All later rows vanish there.
    pivots: Vec<usize>,
}

impl BinaryEchelon {
    pub fn row(&self, i: usize) -> &Bits {
        &self.rows[i]
    }

    /// Clears the pivots in `vector`.
    pub fn reduce(&self, vector: &mut Bits) {
        runtime::checkpoint();
        for (row, &pivot) in self.rows.iter().zip(&self.pivots) {
            if vector.get(pivot) {
                let (tail, other) = (&mut vector.0[pivot / BITS..], &row.0[pivot / BITS..]);
                tail.iter_mut().zip(other).for_each(|(x, y)| *x ^= y);
            }
        }
    }

    /// Adds `vector`, and says whether the subspace grew.
    pub fn insert(&mut self, mut vector: Bits) -> bool {
        self.reduce(&mut vector);
        let Some(pivot) = vector.first_one() else {
            return false;
        };
        self.rows.push(vector);
        self.pivots.push(pivot);
        true
    }
}
