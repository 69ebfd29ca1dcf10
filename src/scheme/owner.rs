//! The party that has the files.

use super::storage::{self, Files};
use super::{Plan, Seed, Share};
use crate::error::Result;

/// Turns files into shares, of which no X reveal anything.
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

    /// The N shares of M files, each L × K: equations (14)–(16).
    ///
    /// This uses the owner up. Other files under the same noise would show each server a coded
    /// difference of the two.
    pub fn store(self, files: &[Vec<Vec<u32>>]) -> Result<Vec<Share>> {
        storage::check(self.plan, files, "Cut or pad them to that shape.")?;
        Ok(storage::encode(self.plan, files, &self.noise()))
    }

    /// The z's of (14): M × L × X.
    pub(crate) fn noise(&self) -> Files {
        let Plan { field, params, derived, .. } = self.plan;
        let rows = |file| storage::noise(&self.seed, file).rows(field.q(), derived.l, params.x);
        (0..params.m).map(rows).collect()
    }
}
