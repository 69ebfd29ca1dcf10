//! Decodes words and reads their polynomials at chosen points: one word, or many side by side.

use std::sync::Arc;

use super::{Decoded, decode, syndromes};
use crate::algebra::field::Field;
use crate::algebra::poly::crossover::crossover;
use crate::algebra::poly::{Nodes, Observer, Poly, Resampler, Tree};

/// Words side by side: a row for each position that is not erased.
type Received<'a> = [Option<&'a [u32]>];

pub(crate) struct Reader<'a> {
    field: &'a Field,
    nodes: &'a Nodes,
    dimension: usize,
    targets: Arc<Tree>,
    /// Positions found wrong so far, never more than the code can correct.
    suspects: Vec<usize>,
    check: Option<Resampler>,
    /// For each position, whether `read_each` has found it wrong.
    pub named: Vec<bool>,
}

impl<'a> Reader<'a> {
    pub fn new(field: &'a Field, nodes: &'a Nodes, dimension: usize, targets: Vec<u32>) -> Self {
        let (targets, named) =
            (Arc::new(Tree::new(field, targets)), vec![false; nodes.points().len()]);
        Self { field, nodes, dimension, targets, suspects: Vec::new(), check: None, named }
    }

    /// The polynomial within reach of a word, and its values at the targets.
    pub fn read(&self, word: &[Option<u32>], observe: Observer) -> Option<(Decoded, Vec<u32>)> {
        let decoded = decode(self.field, self.nodes, self.dimension, word, observe)?;
        let values = self.targets.evaluate(self.field, &Poly::new(decoded.coefficients.clone()));
        Some((decoded, values))
    }

    /// `read` for each word. Writes a row for each target, and leaves alone the words that fail.
    ///
    /// It leaves out the suspects. If the other symbols lie on one polynomial, that is the only
    /// codeword within reach. If not, the first such word names new suspects, and the words that
    /// are still left are corrected in full.
    pub fn read_each(&mut self, received: &Received, results: &mut [u32]) {
        let width = results.len() / self.targets.points.len();
        let mut decoded = vec![false; width];
        let Some(spare) = received.iter().flatten().count().checked_sub(self.dimension) else {
            return;
        };
        self.accept(received, results, &mut decoded);
        let Some(first) = decoded.iter().position(|&decoded| !decoded) else { return };
        if let Some(liars) = self.read_column(received, first, results) {
            // The latest first, then as many earlier ones as the code can correct.
            self.suspects.retain(|suspect| !liars.contains(suspect));
            self.suspects = [liars, std::mem::take(&mut self.suspects)].concat();
            self.suspects.truncate(spare / 2);
            self.free_weights();
            self.accept(received, results, &mut decoded);
        }
        let left: Vec<usize> = (first + 1..width).filter(|&column| !decoded[column]).collect();
        if left.len().saturating_mul(crossover(self.field).syndromes) < spare {
            for column in left {
                self.read_column(received, column, results);
            }
        } else if spare >= 2 {
            self.read_together(received, &left, results);
        }
    }

    /// `read` for one word among many. Returns its wrong positions.
    fn read_column(
        &mut self,
        received: &Received,
        column: usize,
        results: &mut [u32],
    ) -> Option<Vec<usize>> {
        let word: Vec<_> = received.iter().map(|row| row.map(|row| row[column])).collect();
        let (Decoded { liars, .. }, values) = self.read(&word, None)?;
        for (row, value) in results.chunks_mut(results.len() / values.len()).zip(values) {
            row[column] = value;
        }
        let liars: Vec<usize> = liars.iter().map(|liar| liar - 1).collect();
        liars.iter().for_each(|&liar| self.named[liar] = true);
        Some(liars)
    }

    /// Takes the errors out of these words, so that `accept` can read them.
    fn read_together(&mut self, received: &Received, columns: &[usize], results: &mut [u32]) {
        let field = self.field;
        let (points, rows) = present(self.nodes, received, &[]);
        let positions: Vec<usize> =
            (0..received.len()).filter(|&i| received[i].is_some()).collect();
        let mut scales: Vec<u32> = positions.iter().map(|&i| self.nodes.scales[i]).collect();
        for (&erased, _) in
            self.nodes.points().iter().zip(received).filter(|(_, row)| row.is_none())
        {
            field.multiply_by_gaps(&mut scales, &points, erased);
        }
        let mut words = Vec::with_capacity(rows.len() * columns.len());
        rows.iter().for_each(|row| words.extend(columns.iter().map(|&column| row[column])));
        let errors =
            syndromes::errors(field, [&points, &scales], rows.len() - self.dimension, &words);
        if errors.is_empty() {
            return;
        }
        let mut corrected: Vec<_> = received.iter().map(|row| row.map(<[u32]>::to_vec)).collect();
        for syndromes::Error { row, column, excess } in errors {
            self.named[positions[row]] = true;
            if let Some(symbols) = &mut corrected[positions[row]] {
                symbols[columns[column]] = field.sub(symbols[columns[column]], excess);
            }
        }
        let corrected: Vec<_> = corrected.iter().map(Option::as_deref).collect();
        self.accept(&corrected, results, &mut vec![false; rows[0].len()]);
    }

    /// `read_each` with no error correction: the one polynomial through every symbol.
    #[cfg(any(test, feature = "wasm"))]
    pub fn interpolate_each(&self, received: &Received, results: &mut [u32]) {
        let (points, rows) = present(self.nodes, received, &[]);
        let width = results.len() / self.targets.points.len();
        let through_all = Resampler::new(Nodes::new(self.field, points), 0, self.targets.clone());
        through_all.apply(self.field, &rows.concat(), width, results);
    }

    /// Frees the cached weights. They are worked out again when they are next needed.
    pub fn free_weights(&mut self) {
        self.check = None;
    }

    /// Takes the results of every word in which the unsuspected symbols agree.
    fn accept(&mut self, received: &Received, results: &mut [u32], decoded: &mut [bool]) {
        let (field, dimension, width) = (self.field, self.dimension, decoded.len());
        let (points, rows) = present(self.nodes, received, &self.suspects);
        let check = self.check.get_or_insert_with(|| {
            let (nodes, spare) = points.split_at(dimension);
            let targets = Tree::new(field, [&self.targets.points, spare].concat());
            Resampler::new(Nodes::new(field, nodes.to_vec()), 0, Arc::new(targets))
        });
        let mut found = vec![0; results.len() + (rows.len() - dimension) * width];
        check.apply(field, &rows[..dimension].concat(), width, &mut found);
        let (found, predicted) = found.split_at(results.len());

        let mut agree = vec![true; width];
        for (predicted, &sent) in predicted.chunks(width).zip(&rows[dimension..]) {
            for column in 0..width {
                agree[column] &= predicted[column] == sent[column];
            }
        }
        for (results, found) in results.chunks_mut(width).zip(found.chunks(width)) {
            for ((result, &found), &agrees) in results.iter_mut().zip(found).zip(&agree) {
                *result = if agrees { found } else { *result };
            }
        }
        decoded.iter_mut().zip(agree).for_each(|(decoded, agrees)| *decoded |= agrees);
    }
}

/// The points and rows of the positions that are not erased, but for some.
fn present<'a>(
    nodes: &Nodes,
    received: &Received<'a>,
    but: &[usize],
) -> (Vec<u32>, Vec<&'a [u32]>) {
    let mut received = received.to_vec();
    but.iter().for_each(|&position| received[position] = None);
    nodes.points().iter().zip(received).filter_map(|(&point, row)| Some((point, row?))).unzip()
}
