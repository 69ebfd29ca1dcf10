//! Linear equations, kept in reduced row echelon form as they arrive, and the inverse of a matrix.

use crate::algebra::field::Field;

/// An equation is its coefficients for the unknowns, then any number of right-hand sides.
pub(crate) struct System<'a> {
    field: &'a Field,
    unknowns: usize,
    /// Each equation with its pivot, in the order in which they arrived.
    rows: Vec<(usize, Vec<u32>)>,
}

impl<'a> System<'a> {
    pub fn new(field: &'a Field, unknowns: usize) -> Self {
        Self { field, unknowns, rows: Vec::new() }
    }

    /// Adds an equation. If the earlier ones cancel all its unknowns, returns what is left of its
    /// right-hand sides instead.
    pub fn add(&mut self, mut equation: Vec<u32>) -> Option<Vec<u32>> {
        let field = self.field;
        let cancel = |target: &mut [u32], pivot: usize, source: &[u32]| {
            if target[pivot] != 0 {
                field.subtract_scaled(target, target[pivot], source);
            }
        };
        for (pivot, row) in &self.rows {
            cancel(&mut equation, *pivot, row);
        }
        let Some(pivot) = equation[..self.unknowns].iter().position(|&c| c != 0) else {
            return Some(equation.split_off(self.unknowns));
        };
        let inverse = field.inv(equation[pivot]);
        equation.iter_mut().for_each(|c| *c = field.mul(*c, inverse));
        for (_, row) in &mut self.rows {
            cancel(row, pivot, &equation);
        }
        self.rows.push((pivot, equation));
        None
    }

    pub fn is_solved(&self) -> bool {
        self.rows.len() == self.unknowns
    }

    /// All that follows about the unknowns from `first` on, whatever the earlier ones are:
    /// independent equations, without those earlier columns.
    pub fn relations(&self, first: usize) -> impl Iterator<Item = &[u32]> {
        self.rows.iter().filter(move |(pivot, _)| *pivot >= first).map(move |(_, r)| &r[first..])
    }

    /// The solution for one right-hand side that keeps `values` wherever there is a choice. Later
    /// unknowns are kept in preference to earlier ones.
    pub fn solve(&self, side: usize, mut values: Vec<u32>) -> Vec<u32> {
        for (pivot, row) in &self.rows {
            values[*pivot] = 0;
            values[*pivot] =
                self.field.sub(row[self.unknowns + side], self.field.dot(row, &values));
        }
        values
    }
}

/// The inverse of a square matrix, with that matrix's determinant.
#[cfg(any(test, feature = "wasm"))]
pub(crate) struct Inverse {
    pub determinant: u32,
    pub rows: Vec<Vec<u32>>,
}

#[cfg(any(test, feature = "wasm"))]
impl Inverse {
    /// Gauss–Jordan elimination beside the identity. A singular matrix gives nothing.
    pub fn of(field: &Field, matrix: &[&[u32]]) -> Option<Self> {
        let size = matrix.len();
        let beside_identity = |(i, row): (usize, &&[u32])| {
            row.iter().copied().chain((0..size).map(|j| u32::from(i == j))).collect()
        };
        let mut rows: Vec<Vec<u32>> = matrix.iter().enumerate().map(beside_identity).collect();
        let mut determinant = 1;
        for column in 0..size {
            let found = (column..size).find(|&i| rows[i][column] != 0)?;
            if found != column {
                rows.swap(found, column);
                determinant = field.neg(determinant);
            }
            let mut pivot_row = rows[column].clone();
            let pivot = pivot_row[column];
            determinant = field.mul(determinant, pivot);
            field.scale_each(&mut pivot_row, field.inv(pivot));
            for row in &mut rows {
                let multiple = row[column];
                field.subtract_scaled(row, multiple, &pivot_row);
            }
            rows[column] = pivot_row;
        }
        Some(Self { determinant, rows: rows.iter().map(|row| row[size..].to_vec()).collect() })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_small_matrix_has_the_determinant_of_its_cofactors_and_an_inverse_unless_that_is_zero()
    {
        for q in [3u32, 4] {
            let field = Field::new(q).unwrap();
            // A stride that is prime to q samples the larger field's matrices evenly.
            for code in (0..q.pow(9)).step_by(if q == 3 { 1 } else { 13 }) {
                let entries: Vec<u32> = (0..9).map(|i| code / q.pow(i) % q).collect();
                let m: Vec<&[u32]> = entries.chunks(3).collect();
                let cofactor = |j: usize| {
                    let (a, b) = ((j + 1) % 3, (j + 2) % 3);
                    field.sub(field.mul(m[1][a], m[2][b]), field.mul(m[1][b], m[2][a]))
                };
                let determinant = field.dot(m[0], &[0, 1, 2].map(cofactor));
                let inverse = Inverse::of(&field, &m);
                assert_eq!(inverse.as_ref().map_or(0, |it| it.determinant), determinant);
                for (i, row) in inverse.iter().flat_map(|it| it.rows.iter().enumerate()) {
                    let product = [0, 1, 2].map(|j| field.dot(row, &[m[0][j], m[1][j], m[2][j]]));
                    assert_eq!(product, [0, 1, 2].map(|j| u32::from(i == j)));
                }
            }
        }
    }

    /// Every system of two equations in three unknowns, against a search of all values.
    #[test]
    fn relations_and_solutions_agree_with_a_search() {
        for q in [3u32, 4] {
            let field = Field::new(q).unwrap();
            let triples: Vec<_> =
                (0..q.pow(3)).map(|c| vec![c % q, c / q % q, c / q / q]).collect();
            for (a, b) in triples.iter().flat_map(|a| triples.iter().map(move |b| (a, b))) {
                let sides = |values: &[u32]| [a, b].map(|row| field.dot(row, values));
                let seen = sides(&[1, 2, 1]);
                let mut system = System::new(&field, 3);
                for (row, side) in [a, b].into_iter().zip(seen) {
                    assert_eq!(system.add([&row[..], &[side]].concat()).unwrap_or(vec![0]), [0]);
                }
                let mut possible = 0;
                for start in triples.iter().filter(|start| start[0] == 0) {
                    let fits = (0..q).any(|first| sides(&[first, start[1], start[2]]) == seen);
                    let found = system.solve(0, start.clone());
                    assert_eq!((sides(&found), found[1..] == start[1..]), (seen, fits));
                    possible += u32::from(fits);
                }
                assert_eq!(possible, q.pow(2 - system.relations(1).count() as u32));
            }
        }
    }
}
