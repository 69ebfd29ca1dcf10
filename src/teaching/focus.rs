//! The part of a run that the reader is looking at.

use serde::{Deserialize, Serialize};

use crate::scheme::Plan;

/// @internal A round, row, file, server and coordinate of the query, each counted from 1.
#[derive(Clone, Copy, Deserialize, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Focus {
    round: usize,
    row: usize,
    file: usize,
    server: usize,
    coordinate: usize,
}

/// A [`Focus`] that exists in its run, counted from 0.
#[derive(Clone, Copy, Default)]
pub(crate) struct Indices {
    pub round: usize,
    pub row: usize,
    pub file: usize,
    pub server: usize,
    pub coordinate: usize,
}

impl Focus {
    /// The nearest focus that exists in this plan. The reader's focus outlives a change of parameters.
    pub fn within(self, Plan { params, derived, .. }: &Plan) -> Self {
        Self {
            round: self.round.clamp(1, derived.s),
            row: self.row.clamp(1, derived.l),
            file: self.file.clamp(1, params.m),
            server: self.server.clamp(1, params.n),
            coordinate: self.coordinate.clamp(1, derived.f),
        }
    }

    pub fn indices(self) -> Indices {
        Indices {
            round: self.round - 1,
            row: self.row - 1,
            file: self.file - 1,
            server: self.server - 1,
            coordinate: self.coordinate - 1,
        }
    }
}
