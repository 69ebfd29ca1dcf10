//! A weakened run with its faults, from which a recipe reads the symbols that it needs.

use std::collections::BTreeMap;

use serde::Serialize;

use super::recipe::Seen;
use crate::algebra::poly::Nodes;
use crate::algebra::reed_solomon::Reader;
use crate::lab::weaken::run::Weakened;
use crate::lab::{Fault, faults};
use crate::scheme::Plan;

/// The plot tells this many kinds of symbol apart.
const MAX_SERIES: usize = 2;

/// @internal One kind of symbol, as every server has it.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(super) struct Series {
    /// The symbol as server 1 has it.
    pub of: Seen,
    /// A silent server has none.
    pub values: Vec<Option<u32>>,
    /// For answers, the mask in each.
    pub masks: Vec<u32>,
}

pub(super) struct Watched<'a> {
    pub run: Weakened<'a>,
    /// Neither these nor the run may change once a symbol has been read.
    pub faults: Vec<Fault>,
    /// The answers that reach the user, for each round that has been played.
    received: BTreeMap<usize, Vec<Option<u32>>>,
}

impl<'a> Watched<'a> {
    pub fn new(run: Weakened<'a>) -> Self {
        Self { run, faults: Vec::new(), received: BTreeMap::new() }
    }

    pub fn read(&mut self, symbol: Seen) -> Option<u32> {
        let (run, f) = (&self.run, self.run.plan().derived.f);
        match symbol {
            Seen::Share { server, file, row } => {
                Some(run.row(row - 1).shares(server - 1)[file - 1])
            }
            Seen::Query { server, round, row, coordinate } => {
                Some(run.round(round - 1).query(server - 1)[(row - 1) * f + coordinate - 1])
            }
            Seen::Answer { server, round } => self.received(round - 1)[server - 1],
            Seen::Result { row, column } => self.decoded(row - 1, column - 1),
            Seen::One => Some(1),
            Seen::Step { .. } => unreachable!("a recipe keeps the values of its own steps"),
        }
    }

    fn received(&mut self, round: usize) -> &[Option<u32>] {
        let Self { run, faults, received } = self;
        received.entry(round).or_insert_with(|| {
            let honest = run.round(round).answers();
            faults::apply(faults, &run.plan().field, &run.simulation.seed, round, &honest)
        })
    }

    /// ζ at a cell's β, by the real decoder. It takes one answer for each point, so it leaves out a
    /// server whose α an earlier one has.
    fn decoded(&mut self, row: usize, column: usize) -> Option<u32> {
        let Plan { field, params, derived, .. } = self.run.plan();
        let received = self.received(column / derived.delta).to_vec();
        let mut word = BTreeMap::new();
        for (&alpha, answer) in self.run.points.alpha.iter().zip(received) {
            word.entry(alpha).or_insert(answer);
        }
        let (alphas, word): (Vec<_>, Vec<_>) = word.into_iter().unzip();
        let (nodes, beta) = (Nodes::new(field, alphas), self.run.points.beta[row][column]);
        let (_, values) =
            Reader::new(field, &nodes, params.dimension(), vec![beta]).read(&word, None)?;
        Some(values[0])
    }

    /// The first kinds of symbol among these, at every server. A result stands for its round's answers.
    pub fn series(&mut self, symbols: &[Seen]) -> Vec<Series> {
        let delta = self.run.plan().derived.delta;
        let mut kinds = Vec::new();
        for &symbol in symbols {
            let kind = match symbol {
                Seen::Share { file, row, .. } => Seen::Share { server: 1, file, row },
                Seen::Query { round, row, coordinate, .. } => {
                    Seen::Query { server: 1, round, row, coordinate }
                }
                Seen::Answer { round, .. } => Seen::Answer { server: 1, round },
                Seen::Result { column, .. } => {
                    Seen::Answer { server: 1, round: column.div_ceil(delta) }
                }
                Seen::Step { .. } | Seen::One => continue,
            };
            if kinds.len() < MAX_SERIES && !kinds.contains(&kind) {
                kinds.push(kind);
            }
        }
        kinds.into_iter().map(|kind| self.at_every_server(kind)).collect()
    }

    fn at_every_server(&mut self, of: Seen) -> Series {
        let Plan { params, derived, .. } = self.run.plan();
        let (servers, mut masks) = (0..params.n, Vec::new());
        let values = match of {
            Seen::Share { file, row, .. } => {
                let row = self.run.row(row - 1);
                servers.map(|server| Some(row.shares(server)[file - 1])).collect()
            }
            Seen::Query { round, row, coordinate, .. } => {
                let (round, place) =
                    (self.run.round(round - 1), (row - 1) * derived.f + coordinate - 1);
                servers.map(|server| Some(round.query(server)[place])).collect()
            }
            Seen::Answer { round, .. } => {
                let masking = self.run.round(round - 1);
                masks = servers.map(|server| masking.mask(server)).collect();
                self.received(round - 1).to_vec()
            }
            _ => unreachable!("servers have only shares, queries and answers"),
        };
        Series { of, values, masks }
    }
}
