//! What servers deduce from a weakened run. As in `audit`, each symbol that they hold is a linear
//! equation, and they learn what is left of the equations once the noise is eliminated.

use super::run::Weakened;
use crate::algebra::linear::System;
use crate::scheme::Plan;

/// The independent linear relations among the files' symbols that these servers' shares give away.
pub(crate) fn data_learned(run: &Weakened, members: &[usize]) -> usize {
    let Plan { field, params, derived, .. } = run.plan();
    let in_row = |row: usize| {
        let row = run.row(row);
        // The relations on one file's row, when so many symbols of unknown noise hide it.
        let relations = |noise: usize| {
            let mut system = System::new(field, noise + params.k);
            for &server in members {
                if !system.is_solved() {
                    let weights = row.weights(server);
                    let (of_data, of_noise) = weights.split_at(params.k);
                    system.add([&of_noise[..noise], of_data].concat());
                }
            }
            system.relations(noise).count()
        };
        // Under file 1's noise, another file's share minus file 1's holds no noise at all.
        let first = relations(params.x);
        first + (params.m - 1) * if run.reuses_storage_noise { relations(0) } else { first }
    };
    if members.is_empty() { 0 } else { (0..derived.l).map(in_row).sum() }
}

/// The candidates, counted from 1, for which some noise would give these servers their queries.
pub(crate) fn consistent_thetas(run: &Weakened, members: &[usize]) -> Vec<usize> {
    let Plan { field, params, derived, span, .. } = run.plan();
    let mut thetas: Vec<usize> = (1..=span.coordinates.len()).collect();
    // Takes a mix of queries that is free of noise. Each row of it is `own` times the function.
    let mut rule_out = |own: &[u32], seen: &[u32]| {
        thetas.retain(|theta| {
            let wanted = &span.coordinates[theta - 1];
            let expected =
                own.iter().flat_map(|&own| wanted.iter().map(move |&c| field.mul(own, c)));
            expected.eq(seen.iter().copied())
        });
    };
    for round in (0..derived.s).take_while(|_| !members.is_empty()) {
        let (round, mut system) = (run.round(round), System::new(field, params.t));
        for &server in members {
            let ((own, of_noise), seen) = (round.query_weights(server), round.query(server));
            if run.reuses_query_noise {
                // Under row 1's noise, another row's query minus row 1's holds no noise at all.
                let less_first_row = |all: &[u32], width: usize| -> Vec<u32> {
                    (0..all.len()).map(|i| field.sub(all[i], all[i % width])).collect()
                };
                rule_out(&less_first_row(&own, 1), &less_first_row(&seen, derived.f));
            }
            if let Some(rest) = system.add([of_noise, own, seen].concat()) {
                let (own, seen) = rest.split_at(derived.l);
                rule_out(own, seen);
            }
        }
    }
    thetas
}
