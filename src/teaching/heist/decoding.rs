//! Clashes of points that steal nothing, but spoil the user's results. Arguments count from 0.

use std::collections::BTreeMap;

use super::plot::{MAX_LOOT, Plot, Trick};
use super::recipe::{Claim, Recipe, Seen};
use crate::lab::{Fault, FaultKind};
use crate::scheme::Plan;

/// The rows and columns of the files' cells, row by row.
pub(super) fn cells(Plan { params, derived, .. }: &Plan) -> impl Iterator<Item = (usize, usize)> {
    (0..derived.l).flat_map(|row| (0..params.k).map(move |column| (row, column)))
}

/// The recipe that decodes one cell, whose true value is `truth`.
pub(super) fn decoding((row, column): (usize, usize), truth: u32) -> Recipe {
    let (row, column) = (row + 1, column + 1);
    Recipe::reading(Seen::Result { row, column }, Claim::Result { row, column }, truth)
}

fn decode_cells(plot: &mut Plot, cells: impl Iterator<Item = (usize, usize)>) {
    let expected = &plot.kept.watched.run.simulation.expected;
    plot.recipes = cells.take(MAX_LOOT).map(|at| decoding(at, expected[at.0][at.1])).collect();
}

/// Results that share a β in one round are added together there.
pub(super) fn pile_up(plot: &mut Plot) -> Trick {
    let (plan, beta) = (plot.plan(), plot.dropped.watched.run.points.beta.clone());
    let place = |(row, column): (usize, usize)| (column / plan.derived.delta, beta[row][column]);
    let mut counts = BTreeMap::new();
    cells(plan).for_each(|cell| *counts.entry(place(cell)).or_insert(0) += 1);
    decode_cells(plot, cells(plan).filter(|&cell| counts[&place(cell)] > 1));
    Trick::PileUp
}

/// Of two cells in a row that share a β, the second is never stored.
pub(super) fn overwrite(plot: &mut Plot, row: usize, [stored, lost]: [usize; 2]) -> Trick {
    decode_cells(plot, [(row, lost), (row, stored)].into_iter());
    Trick::Overwrite
}

/// Two servers at one α give one answer between them. Other servers then commit just the B lies and
/// U silences that Theorem 1 allows.
pub(super) fn lose_spare(plot: &mut Plot, twins: [usize; 2]) -> Trick {
    let plan @ Plan { params, derived, .. } = plot.plan();
    let others = (1..=params.n).rev().filter(|server| !twins.contains(&(server - 1)));
    let kinds = [vec![FaultKind::Byzantine; params.b], vec![FaultKind::Silent; params.u]].concat();
    let faults: Vec<Fault> =
        others.zip(kinds).map(|(server, kind)| Fault::new(server, kind)).collect();
    for side in plot.sides() {
        side.watched.faults.clone_from(&faults);
    }
    plot.servers = twins.to_vec();
    decode_cells(plot, cells(plan).filter(|&(_, column)| column < derived.delta));
    Trick::LoseSpare
}
