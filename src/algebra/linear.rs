//! Linear equations, kept in reduced row echelon form as they arrive.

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

#[cfg(test)]
mod tests {
    use super::*;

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
