//! X-secure Lagrange storage. For row ℓ of file m, φ passes through the K data symbols and X noise
//! symbols at that row's β's; server n keeps φ(α_n). Any X shares are uniform (Lemma 1).

use super::Setup;
use crate::field::transposed;
use crate::poly::{Nodes, Resampler, Tree};

/// Symbols by file, row and column.
pub(crate) type Files = Vec<Vec<Vec<u32>>>;

/// What one server stores: L rows of M symbols, flat.
pub(crate) type Share = Vec<u32>;

/// The nodes of φ for a row.
pub(crate) fn nodes(setup: &Setup, row: usize) -> Nodes {
    Nodes::new(&setup.field, setup.points.beta[row].clone())
}

/// Takes a row's K + X symbols to its N shares.
pub(crate) fn encoder(setup: &Setup, row: usize) -> Resampler {
    setup.towards_servers(nodes(setup, row), 0)
}

pub(crate) fn encode(setup: &Setup, files: &Files, noise: &Files) -> Vec<Share> {
    let Setup { field, params, derived, .. } = setup;
    let mut shares: Vec<Share> =
        (0..params.n).map(|_| Vec::with_capacity(derived.l * params.m)).collect();
    let mut coded = vec![0; params.n * params.m];
    for row in 0..derived.l {
        let mut symbols = Vec::new();
        for (data, noise) in files.iter().zip(noise) {
            symbols.extend_from_slice(&data[row]);
            symbols.extend_from_slice(&noise[row]);
        }
        let by_node = transposed(&symbols, params.k + params.x);
        encoder(setup, row).apply(field, &by_node, params.m, &mut coded);
        for (share, symbols) in shares.iter_mut().zip(coded.chunks(params.m)) {
            share.extend_from_slice(symbols);
        }
    }
    shares
}

/// The files, from the shares of exactly K + X different servers.
pub(crate) fn rebuild(setup: &Setup, shares: &[(usize, Share)]) -> Files {
    let Setup { field, params, points, .. } = setup;
    let nodes = Nodes::new(field, shares.iter().map(|&(server, _)| points.alpha[server]).collect());
    let row = |file: usize, row: usize| {
        let values: Vec<u32> =
            shares.iter().map(|(_, share)| share[row * params.m + file]).collect();
        let betas = Tree::new(field, points.beta[row][..params.k].to_vec());
        betas.evaluate(field, &nodes.interpolate(field, &values))
    };
    (0..params.m).map(|file| (0..setup.derived.l).map(|i| row(file, i)).collect()).collect()
}
