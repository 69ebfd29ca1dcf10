//! The paper's remark on chunks: one set of queries serves any number of them. Here `width` chunks
//! lie side by side, so each symbol of the scheme is a row of that length, and each phase a matrix
//! product.

use std::rc::Rc;

use super::{Setup, decode};
use crate::poly::{Nodes, Resampler, Tree};

/// One server's S unmasked answers, from its S queries. `share` gives the M symbols of each row.
pub(crate) fn answer<'a>(
    setup: &Setup,
    queries: &[u32],
    share: impl Fn(usize) -> &'a [u32],
    scratch: &mut [Vec<u32>; 2],
    answers: &mut [u32],
) {
    let Setup { field, derived, basis, .. } = setup;
    let (width, [values, term]) = (answers.len() / derived.s, scratch);
    values.resize(derived.l * derived.f * width, 0);
    for (i, values) in values.chunks_mut(width).enumerate() {
        basis[i % derived.f].at_each(field, share(i / derived.f), values, term);
    }
    field.product(queries, values, width, answers);
}

/// What arrives in a round: a row from each server that is not silent.
pub(crate) type Received<'a> = [Option<&'a [u32]>];

/// Decodes one round of every chunk, each exactly as `decode` would.
///
/// It leaves out the servers caught lying so far, never more than the code can correct. If the other
/// answers lie on one ζ, that is the only codeword within reach. If not, `decode` takes over.
pub(crate) struct Reader {
    round: usize,
    suspects: Vec<usize>,
    check: Option<Resampler>,
    /// For each server, whether `decode` has named it.
    pub named: Vec<bool>,
}

impl Reader {
    pub fn new(setup: &Setup, round: usize) -> Self {
        Self { round, suspects: Vec::new(), check: None, named: vec![false; setup.params.n] }
    }

    /// Frees the weights, which can be worked out again.
    pub fn forget(&mut self) {
        self.check = None;
    }

    /// Writes E rows of results, and leaves alone the chunks that cannot be decoded.
    pub fn read(&mut self, setup: &Setup, received: &Received, results: &mut [u32]) {
        let (e, dimension) = (setup.derived.e, setup.params.d() + setup.derived.e);
        let width = results.len() / e;
        let mut decoded = vec![false; width];
        let Some(spare) = received.iter().flatten().count().checked_sub(dimension) else {
            return;
        };
        self.accept(setup, received, results, &mut decoded);
        // Only once: past the budget each chunk may name someone new.
        let mut may_check_again = true;
        for chunk in 0..width {
            if decoded[chunk] {
                continue;
            }
            let answers: Vec<_> = received.iter().map(|row| row.map(|row| row[chunk])).collect();
            let Some(recovery) = decode(setup, self.round, &answers, None) else { continue };
            for (row, &value) in recovery.values.iter().flatten().enumerate() {
                results[row * width + chunk] = value;
            }
            decoded[chunk] = true;
            let liars: Vec<usize> = recovery.liars.iter().map(|liar| liar - 1).collect();
            liars.iter().for_each(|&liar| self.named[liar] = true);
            if std::mem::take(&mut may_check_again) {
                // The latest liars first, then as many earlier ones as there is room for.
                self.suspects.retain(|suspect| !liars.contains(suspect));
                self.suspects = [liars, std::mem::take(&mut self.suspects)].concat();
                self.suspects.truncate(spare / 2);
                self.forget();
                self.accept(setup, received, results, &mut decoded);
            }
        }
    }

    /// Takes the results of every chunk in which the unsuspected answers agree.
    fn accept(
        &mut self,
        setup: &Setup,
        received: &Received,
        results: &mut [u32],
        decoded: &mut [bool],
    ) {
        let (width, dimension) = (decoded.len(), setup.params.d() + setup.derived.e);
        let (points, rows) = heard(setup, received, &self.suspects);
        let check = self.check.get_or_insert_with(|| {
            let targets = [&setup.round_points(self.round), &points[dimension..]].concat();
            resampler(setup, &points[..dimension], targets)
        });
        let mut found = vec![0; results.len() + (rows.len() - dimension) * width];
        check.apply(&setup.field, &rows[..dimension].concat(), width, &mut found);
        let (found, predicted) = found.split_at(results.len());

        let mut agree = vec![true; width];
        for (predicted, &sent) in predicted.chunks(width).zip(&rows[dimension..]) {
            for chunk in 0..width {
                agree[chunk] &= predicted[chunk] == sent[chunk];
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

/// What a user with no error correction reads: the one polynomial through every answer.
#[cfg(feature = "wasm")]
pub(crate) fn interpolate(setup: &Setup, round: usize, received: &Received, results: &mut [u32]) {
    let (points, rows) = heard(setup, received, &[]);
    let width = results.len() / setup.derived.e;
    resampler(setup, &points, setup.round_points(round)).apply(
        &setup.field,
        &rows.concat(),
        width,
        results,
    );
}

/// The points and rows of the servers that answered, but for some.
fn heard<'a>(setup: &Setup, received: &Received<'a>, but: &[usize]) -> (Vec<u32>, Vec<&'a [u32]>) {
    let (mut points, mut rows, mut received) = (Vec::new(), Vec::new(), received.to_vec());
    but.iter().for_each(|&server| received[server] = None);
    for (&alpha, row) in setup.points.alpha.iter().zip(received) {
        points.extend(row.map(|_| alpha));
        rows.extend(row);
    }
    (points, rows)
}

fn resampler(setup: &Setup, nodes: &[u32], targets: Vec<u32>) -> Resampler {
    let field = &setup.field;
    Resampler::new(Nodes::new(field, nodes.to_vec()), 0, Rc::new(Tree::new(field, targets)))
}
