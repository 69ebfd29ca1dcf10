//! X-secure Lagrange storage. For row ℓ of file m, φ passes through the K data symbols and X noise
//! symbols at that row's β's; server n keeps φ(α_n). Any X shares are uniform (Lemma 1).

use super::Setup;
use crate::poly::Nodes;

/// Symbols by file, row and column.
pub(crate) type Files = Vec<Vec<Vec<u32>>>;

/// What one server stores: L rows of M symbols, flat.
pub(crate) type Share = Vec<u32>;

/// The nodes of φ for a row.
pub(crate) fn nodes(setup: &Setup, row: usize) -> Nodes {
    Nodes::new(&setup.field, setup.points.beta[row].clone())
}

pub(crate) fn encode(setup: &Setup, files: &Files, noise: &Files) -> Vec<Share> {
    let Setup { field, params, derived, points, .. } = setup;
    let mut shares: Vec<Share> =
        (0..params.n).map(|_| Vec::with_capacity(derived.l * params.m)).collect();
    for row in 0..derived.l {
        let nodes = nodes(setup, row);
        let values: Vec<Vec<u32>> = files
            .iter()
            .zip(noise)
            .map(|(data, noise)| [&data[row][..], &noise[row]].concat())
            .collect();
        for (share, &alpha) in shares.iter_mut().zip(&points.alpha) {
            let weights = nodes.weights_at(field, alpha);
            share.extend(values.iter().map(|values| field.dot(&weights, values)));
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
        let data_points = points.beta[row][..params.k].iter();
        data_points.map(|&beta| field.dot(&nodes.weights_at(field, beta), &values)).collect()
    };
    (0..params.m).map(|file| (0..setup.derived.l).map(|i| row(file, i)).collect()).collect()
}
