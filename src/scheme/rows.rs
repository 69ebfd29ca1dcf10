//! The body of a share or a query: L rows, held flat and serialised as a list of lists.

use serde::{Deserialize, Serialize, Serializer};

use super::Plan;
use crate::error::{Error, Result};

#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(from = "Vec<Vec<u32>>")]
pub(crate) struct Rows {
    pub flat: Vec<u32>,
    shape: Shape,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Shape {
    Width(usize),
    /// Where each row starts, and the last ends. It is kept as it came, to be refused on receipt.
    Uneven(Vec<usize>),
}

impl Rows {
    pub fn new(flat: Vec<u32>, width: usize) -> Self {
        Self { flat, shape: Shape::Width(width) }
    }

    pub fn row(&self, row: usize) -> &[u32] {
        match &self.shape {
            Shape::Width(width) => &self.flat[row * width..][..*width],
            Shape::Uneven(starts) => &self.flat[starts[row]..starts[row + 1]],
        }
    }

    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[u32]> {
        let count = match &self.shape {
            Shape::Width(width) => self.flat.len() / width,
            Shape::Uneven(starts) => starts.len() - 1,
        };
        (0..count).map(|row| self.row(row))
    }

    pub fn to_vecs(&self) -> Vec<Vec<u32>> {
        self.iter().map(<[u32]>::to_vec).collect()
    }

    /// Refuses anything but L rows of `width` elements, calling the width by its letter.
    pub(super) fn check(
        &self,
        plan: &Plan,
        key: &str,
        (letter, width, noun): (&str, usize, &str),
        name: &dyn Fn() -> String,
    ) -> Result<()> {
        let l = plan.derived.l;
        if self.shape != Shape::Width(width) || self.flat.len() != l * width {
            let found = match (1..).zip(self.iter()).find(|(_, row)| row.len() != width) {
                Some((number, row)) => format!("its row {number} has {}", row.len()),
                None => format!("it has {}", self.iter().len()),
            };
            let message =
                format!("Give L = {l} rows of {letter} = {width} {noun}s as {}: {found}.", name());
            return Err(Error::new(key, message));
        }
        let largest = self.flat.iter().copied().fold(0, u32::max);
        plan.field.check(largest, key, || format!("A {noun} of {}", name()))
    }
}

impl From<Vec<Vec<u32>>> for Rows {
    fn from(rows: Vec<Vec<u32>>) -> Self {
        let width = rows.first().map_or(0, Vec::len);
        if width > 0 && rows.iter().all(|row| row.len() == width) {
            return Self::new(rows.concat(), width);
        }
        let mut starts = vec![0];
        rows.iter().for_each(|row| starts.push(starts[starts.len() - 1] + row.len()));
        Self { flat: rows.concat(), shape: Shape::Uneven(starts) }
    }
}

impl Serialize for Rows {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.collect_seq(self.iter())
    }
}
