//! A run by careless parties. They may reuse noise, skimp on the mask, and take points that clash.
//!
//! Every symbol is a sum of Lagrange weights times secrets and noise, and an attacker needs those
//! weights, so the run is worked out from them. With nothing dropped it is the real run, symbol for
//! symbol, which `tests.rs` checks. Everything counts from 0.

use std::collections::{BTreeMap, BTreeSet};

use super::Assumption;
use crate::algebra::field::Field;
use crate::algebra::poly::Nodes;
use crate::lab::simulation::Simulation;
use crate::scheme::{Plan, Points, answer};

/// How the servers mask their answers.
#[derive(Clone, Copy)]
pub(crate) struct Mask {
    /// The number of random symbols z in a round.
    pub symbols: usize,
    /// Every round uses round 1's symbols.
    pub is_reused: bool,
}

impl Mask {
    /// What becomes of a mask of so many symbols when the assumption is dropped.
    pub fn without(assumption: Assumption, symbols: usize) -> Self {
        let symbols = match assumption {
            Assumption::Mask => 0,
            Assumption::FullMask => symbols.saturating_sub(1),
            _ => symbols,
        };
        Self { symbols, is_reused: assumption == Assumption::FreshMask }
    }

    /// The round whose random symbols mask this one.
    pub fn drawn_in(self, round: usize) -> usize {
        if self.is_reused { 0 } else { round }
    }
}

/// A simulation's files, seed and plan, with the choices that careless parties make differently.
#[derive(Clone)]
pub(crate) struct Weakened<'a> {
    pub simulation: &'a Simulation,
    /// They have the plan's shape, but need not have P1 to P4.
    pub points: Points,
    /// The function that the user asks for, in the plan's basis.
    pub wanted: Vec<u32>,
    pub reuses_storage_noise: bool,
    pub reuses_query_noise: bool,
    pub mask: Mask,
}

impl<'a> Weakened<'a> {
    /// `mask_symbols` is the size of the mask before the assumption is dropped.
    pub fn new(simulation: &'a Simulation, dropped: Assumption, mask_symbols: usize) -> Self {
        let plan = &simulation.plan;
        let mut points = plan.points.clone();
        if dropped == Assumption::P4 {
            points.alpha[plan.params.n - 1] = points.beta[0][0];
        }
        Self {
            simulation,
            points,
            wanted: plan.span.coordinates[simulation.theta - 1].clone(),
            reuses_storage_noise: dropped == Assumption::FreshStorageNoise,
            reuses_query_noise: dropped == Assumption::FreshQueryNoise,
            mask: Mask::without(dropped, mask_symbols),
        }
    }

    pub fn plan(&self) -> &'a Plan {
        &self.simulation.plan
    }

    /// The file whose noise hides this one.
    pub fn noise_file(&self, file: usize) -> usize {
        if self.reuses_storage_noise { 0 } else { file }
    }

    pub fn row(&self, row: usize) -> Row<'_> {
        Row { run: self, row, nodes: Merged::new(&self.plan().field, &self.points.beta[row]) }
    }

    pub fn round(&self, round: usize) -> Round<'_> {
        let Plan { field, params, derived, .. } = self.plan();
        let rows = self.points.beta.iter();
        let betas: Vec<u32> = rows.flat_map(|row| &row[derived.columns(round)]).copied().collect();
        // The noise stands at the first α's. Its place changes nothing that an attacker can learn,
        // so an α that clashes is passed over, and the clash costs only what it must.
        let with_noise = |count: usize| {
            let mut taken: BTreeSet<u32> = betas.iter().copied().collect();
            let places = self.points.alpha.iter().copied().chain(0..field.q());
            let free = places.filter(|&point| taken.insert(point)).take(count);
            Merged::new(field, &betas.iter().copied().chain(free).collect::<Vec<_>>())
        };
        let mut query_noise = self.simulation.user().polynomials(round).noise;
        if self.reuses_query_noise {
            query_noise = vec![query_noise[0].clone(); derived.l];
        }
        let mut key = answer::common_randomness(&self.simulation.seed, self.mask.drawn_in(round));
        Round {
            run: self,
            query_nodes: with_noise(params.t),
            mask_nodes: with_noise(self.mask.symbols),
            query_noise,
            mask_symbols: key.row(field.q(), self.mask.symbols),
        }
    }
}

/// Interpolation through points that may repeat. A polynomial has one value at a point, so equal
/// points become one node.
struct Merged {
    nodes: Nodes,
    /// The node of each of the given points.
    places: Vec<usize>,
}

impl Merged {
    fn new(field: &Field, points: &[u32]) -> Self {
        let (mut distinct, mut known) = (Vec::new(), BTreeMap::new());
        let place = |&point: &u32| {
            *known.entry(point).or_insert_with(|| {
                distinct.push(point);
                distinct.len() - 1
            })
        };
        let places = points.iter().map(place).collect();
        Self { nodes: Nodes::new(field, distinct), places }
    }

    /// The weights at `x` of each `size` points in turn. Among those, the first of equal points
    /// keeps its value, and the others weigh nothing.
    fn weights_at(&self, field: &Field, x: u32, size: usize) -> Vec<u32> {
        let of_nodes = self.nodes.weights_at(field, x);
        let mut last_group = vec![None; of_nodes.len()];
        let weight = |(i, &node): (usize, &usize)| {
            let is_first = last_group[node].replace(i / size) != Some(i / size);
            if is_first { of_nodes[node] } else { 0 }
        };
        self.places.iter().enumerate().map(weight).collect()
    }
}

/// One row of every file, as (14) to (16) store it.
pub(crate) struct Row<'a> {
    run: &'a Weakened<'a>,
    row: usize,
    nodes: Merged,
}

impl Row<'_> {
    /// What a server's share multiplies the K data symbols by, and then the X of noise.
    pub fn weights(&self, server: usize) -> Vec<u32> {
        let Weakened { points, .. } = self.run;
        self.nodes.weights_at(&self.run.plan().field, points.alpha[server], usize::MAX)
    }

    /// A server's share of this row in each file.
    pub fn shares(&self, server: usize) -> Vec<u32> {
        let Simulation { plan, files, storage_noise, .. } = self.run.simulation;
        let (field, weights) = (&plan.field, self.weights(server));
        let (of_data, of_noise) = weights.split_at(plan.params.k);
        let share = |file: usize| {
            let noise = &storage_noise[self.run.noise_file(file)][self.row];
            field.add(field.dot(of_data, &files[file][self.row]), field.dot(of_noise, noise))
        };
        (0..plan.params.m).map(share).collect()
    }
}

/// One round's queries and mask, as (18) to (25) make them.
pub(crate) struct Round<'a> {
    run: &'a Weakened<'a>,
    query_nodes: Merged,
    mask_nodes: Merged,
    /// T symbols for each row and coordinate.
    query_noise: Vec<Vec<Vec<u32>>>,
    mask_symbols: Vec<u32>,
}

impl Round<'_> {
    /// What each row's query to a server multiplies the wanted function by, and what every row's
    /// multiplies its T symbols of noise by. Rows that share a β all ask for the function there.
    pub fn query_weights(&self, server: usize) -> (Vec<u32>, Vec<u32>) {
        let Plan { field, derived, .. } = self.run.plan();
        let alpha = self.run.points.alpha[server];
        let mut weights = self.query_nodes.weights_at(field, alpha, derived.delta);
        let of_noise = weights.split_off(derived.e);
        (
            weights.chunks(derived.delta).map(|own| field.sum(own.iter().copied())).collect(),
            of_noise,
        )
    }

    /// The F coordinates of one row's query, given a server's `query_weights`.
    fn asked(&self, row: usize, (own, of_noise): &(Vec<u32>, Vec<u32>)) -> Vec<u32> {
        let field = &self.run.plan().field;
        let coordinate = |(&wanted, noise): (&u32, &Vec<u32>)| {
            field.add(field.mul(own[row], wanted), field.dot(of_noise, noise))
        };
        self.run.wanted.iter().zip(&self.query_noise[row]).map(coordinate).collect()
    }

    /// A server's query: F coordinates for each row in turn.
    pub fn query(&self, server: usize) -> Vec<u32> {
        let weights = self.query_weights(server);
        (0..self.query_noise.len()).flat_map(|row| self.asked(row, &weights)).collect()
    }

    /// What a server's mask multiplies each random symbol by.
    pub fn mask_weights(&self, server: usize) -> Vec<u32> {
        let Plan { field, derived, .. } = self.run.plan();
        self.mask_nodes.weights_at(field, self.run.points.alpha[server], 1).split_off(derived.e)
    }

    pub fn mask(&self, server: usize) -> u32 {
        self.run.plan().field.dot(&self.mask_weights(server), &self.mask_symbols)
    }

    /// Every server's answer (26).
    pub fn answers(&self) -> Vec<u32> {
        let Plan { field, params, derived, span, .. } = self.run.plan();
        let weights: Vec<_> = (0..params.n).map(|server| self.query_weights(server)).collect();
        let mut answers: Vec<u32> = (0..params.n).map(|server| self.mask(server)).collect();
        for row in 0..derived.l {
            let stored = self.run.row(row);
            for (server, answer) in answers.iter_mut().enumerate() {
                let term =
                    span.at(field, &self.asked(row, &weights[server]), &stored.shares(server));
                *answer = field.add(*answer, term);
            }
        }
        answers
    }
}
