//! Section III-B: X-secure Lagrange storage. Any X shares are uniform (Lemmas 1 and 3), and any
//! K + X rebuild the files.

use super::rows::Rows;
use super::{Mark, Plan, Purpose, Seed, Share};
use crate::algebra::field::{Field, transposed};
use crate::algebra::keystream::Stream;
use crate::algebra::poly::{Nodes, Resampler, Tree};
use crate::error::{Error, Result};

/// Symbols by file, row and column.
pub(crate) type Files = Vec<Vec<Vec<u32>>>;

/// Checks that there are M files of L × K field elements, as (1) has them.
pub(crate) fn check(plan: &Plan, files: &[Vec<Vec<u32>>], advice: &str) -> Result<()> {
    let (m, l, k) = (plan.params.m, plan.derived.l, plan.params.k);
    if !has_shape(files, [m, l, k]) {
        let shape = format!("M = {m} files of L = {l} rows and K = {k} columns");
        return Err(Error::new("files", format!("These settings need {shape}. {advice}")));
    }
    check_elements(&plan.field, files)
}

pub(crate) fn has_shape(files: &[Vec<Vec<u32>>], [m, rows, k]: [usize; 3]) -> bool {
    let fits = |file: &Vec<Vec<u32>>| file.len() == rows && file.iter().all(|row| row.len() == k);
    files.len() == m && files.iter().all(fits)
}

pub(crate) fn check_elements(field: &Field, files: &[Vec<Vec<u32>>]) -> Result<()> {
    for (i, file) in (1..).zip(files) {
        for (j, row) in (1..).zip(file) {
            for (k, &code) in (1..).zip(row) {
                field.check(code, "files", || format!("File {i}, row {j}, column {k}"))?;
            }
        }
    }
    Ok(())
}

/// The z's of (14) for one file: X for each row in turn.
pub(crate) fn noise(seed: &Seed, file: usize) -> Stream {
    seed.stream(Purpose::StorageNoise, file, 0)
}

/// (14): a row's φ is fixed at that row's β's, K for data and then X for noise. By P1 they differ.
pub(crate) fn nodes(plan: &Plan, row: usize) -> Nodes {
    Nodes::new(&plan.field, plan.points.beta[row].clone())
}

/// (15): from a row's K + X symbols to φ(α_1) … φ(α_N).
pub(crate) fn encoder(plan: &Plan, row: usize) -> Resampler {
    plan.towards_servers(nodes(plan, row), 0)
}

/// (16): server n gets φ(α_n) for each row of each file.
pub(crate) fn encode(plan: &Plan, files: &[Vec<Vec<u32>>], noise: &Files) -> Vec<Share> {
    let Plan { field, params, derived, .. } = plan;
    let mut shares: Vec<Vec<u32>> =
        (0..params.n).map(|_| Vec::with_capacity(derived.l * params.m)).collect();
    let mut coded = vec![0; params.n * params.m];
    for row in 0..derived.l {
        let mut symbols = Vec::new();
        for (data, noise) in files.iter().zip(noise) {
            symbols.extend_from_slice(&data[row]);
            symbols.extend_from_slice(&noise[row]);
        }
        let by_node = transposed(&symbols, params.k + params.x);
        encoder(plan, row).apply(field, &by_node, params.m, &mut coded);
        for (share, symbols) in shares.iter_mut().zip(coded.chunks(params.m)) {
            share.extend_from_slice(symbols);
        }
    }
    let share = |(server, symbols)| Share {
        server,
        symbols: Rows::new(symbols, params.m),
        plan: Mark::of_share(plan, server),
    };
    (1..).zip(shares).map(share).collect()
}

/// The MDS property noted after (16): the files, from the shares of K + X different servers.
pub(crate) fn rebuild(plan: &Plan, shares: &[Share]) -> Files {
    let Plan { field, params, points, .. } = plan;
    let nodes = Nodes::new(field, shares.iter().map(|y| points.alpha[y.server - 1]).collect());
    let row = |file: usize, row: usize| {
        let values: Vec<u32> = shares.iter().map(|share| share.symbols.row(row)[file]).collect();
        let betas = Tree::new(field, points.beta[row][..params.k].to_vec());
        betas.evaluate(field, &nodes.interpolate(field, &values))
    };
    (0..params.m).map(|file| (0..plan.derived.l).map(|i| row(file, i)).collect()).collect()
}
