//! The party that has the files.

use super::storage::{self, Files};
use super::{Plan, Seed, Share};
use crate::error::Result;

/// The party that has the files. It turns them into shares by the Lagrange storage code of Section
/// III-B, so that any X servers together learn nothing about them.
#[derive(Debug)]
pub struct Owner<'a> {
    plan: &'a Plan,
    seed: Seed,
}

impl<'a> Owner<'a> {
    /// The seed is the owner's secret, and serves one set of files.
    pub fn new(plan: &'a Plan, seed: Seed) -> Self {
        Self { plan, seed }
    }

    /// Makes the N shares of M files, each of L rows and K columns, by (14) to (16). Each row
    /// becomes the polynomial φ through its K values and X random ones, and server n gets φ(α_n).
    ///
    /// This uses the owner up. Other files under the same noise would show each server a coded
    /// difference of the two.
    pub fn store(self, files: &[Vec<Vec<u32>>]) -> Result<Vec<Share>> {
        storage::check(self.plan, files, "Cut or pad them to that shape.")?;
        Ok(storage::encode(self.plan, files, &self.noise()))
    }

    /// The random symbols z of (14): X for each row of each file.
    pub(crate) fn noise(&self) -> Files {
        let Plan { field, params, derived, .. } = self.plan;
        let rows = |file| storage::noise(&self.seed, file).rows(field.q(), derived.l, params.x);
        (0..params.m).map(rows).collect()
    }
}
