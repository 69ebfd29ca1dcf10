//! What every party of an earlier scheme knows, and the Lagrange storage that they all use.

use std::sync::Arc;

use crate::algebra::field::Field;
use crate::algebra::function::{Function, Span};
use crate::algebra::poly::{Nodes, Resampler};
use crate::scheme::settings::InField;
use crate::scheme::storage::{self, Files};
use crate::scheme::{Params, Seed};

/// All that a scheme's size depends on.
#[derive(Clone, Copy)]
pub(crate) struct Counts {
    pub params: Params,
    /// The candidates, and the dimension of their span.
    pub p: usize,
    pub f: usize,
    /// The field operations that the dearest candidate takes.
    #[cfg_attr(not(feature = "wasm"), allow(dead_code))]
    pub cost: usize,
}

impl Counts {
    pub fn of((field, candidates, params): &InField) -> Self {
        let f = Span::of(field, candidates).basis.len();
        let cost = candidates.iter().map(Function::cost).fold(1, usize::max);
        Self { params: *params, p: candidates.len(), f, cost }
    }
}

pub(crate) struct Setting {
    pub field: Field,
    pub params: Params,
    pub candidates: Vec<Function>,
    pub span: Span,
    /// α_n is the element n.
    pub alphas: Nodes,
}

impl Setting {
    /// The caller must have checked that the field has at least N elements.
    pub fn new((field, candidates, params): InField) -> Self {
        let span = Span::of(&field, &candidates);
        let alphas = Nodes::new(&field, (0..params.n as u32).collect());
        Self { field, params, candidates, span, alphas }
    }

    /// The β's follow the α's. Without noise they may wrap round onto them.
    pub(super) fn coded(&self) -> Storage<'_> {
        let Params { n, k, .. } = self.params;
        let betas = (n..n + k).map(|point| point as u32 % self.field.q());
        Storage { setting: self, betas: betas.collect() }
    }

    /// The β's are the first K α's, so those servers hold plain data.
    pub(super) fn systematic(&self) -> Storage<'_> {
        Storage { setting: self, betas: (0..self.params.k as u32).collect() }
    }

    /// One row of a share: a symbol of each file.
    pub(super) fn row<'a>(&self, share: &'a [u32], row: usize) -> &'a [u32] {
        &share[row * self.params.m..][..self.params.m]
    }
}

pub(crate) struct Storage<'a> {
    pub setting: &'a Setting,
    /// Where every row keeps its K data symbols. Its noise is at α_1 … α_X.
    pub betas: Vec<u32>,
}

impl Storage<'_> {
    /// Each server's share.
    pub fn store(&self, files: &Files, seed: &Seed) -> Vec<Vec<u32>> {
        let Setting { field, params, alphas, .. } = self.setting;
        let width = files[0].len() * params.m;
        let mut by_node = vec![0; (params.k + params.x) * width];
        for (m, file) in files.iter().enumerate() {
            let mut noise = storage::noise(seed, m);
            for (row, data) in file.iter().enumerate() {
                let symbols = data.iter().copied().chain(noise.row(field.q(), params.x));
                for (node, symbol) in symbols.enumerate() {
                    by_node[node * width + row * params.m + m] = symbol;
                }
            }
        }
        let nodes = Nodes::new(field, [&self.betas, &alphas.points()[..params.x]].concat());
        let mut shares = vec![0; params.n * width];
        let encoder = Resampler::new(nodes, 0, Arc::clone(&alphas.tree));
        encoder.apply(field, &by_node, width, &mut shares);
        shares.chunks(width).map(<[u32]>::to_vec).collect()
    }
}
