//! The weakened run against the real parties, and every finding against a search of all cases.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Value, json};

use super::run::Weakened;
use super::{Assumption, weaken};
use crate::lab::simulation::{Simulation, evaluate};
use crate::lab::{Scenario, run};
use crate::scheme::Plan;

fn scenario([n, k, x, t, q]: [u32; 5], candidates: &[&str], more: Value) -> Scenario {
    let mut scenario = json!({
        "version": 1, "n": n, "k": k, "x": x, "t": t, "b": 0, "u": 0, "m": 2, "q": q,
        "candidates": candidates, "theta": 1, "seed": "weak",
    });
    scenario.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    Scenario::from_json(&scenario.to_string()).unwrap()
}

fn every_assumption() -> [Assumption; 7] {
    Assumption::IDS.map(|(_, assumption)| assumption)
}

fn weakened(simulation: &Simulation, dropped: Assumption) -> Weakened<'_> {
    Weakened::new(simulation, dropped, simulation.plan.params.mask_symbols())
}

/// Every list of `count` elements of GF(q).
fn all_lists(q: u32, count: usize) -> impl Iterator<Item = Vec<u32>> {
    let list = move |code: u32| (0..count as u32).map(|i| code / q.pow(i) % q).collect();
    (0..q.pow(count as u32)).map(list)
}

/// Calls `visit` with the simulation under every value of the files and of their noise.
fn with_all_secrets(scenario: &Scenario, mut visit: impl FnMut(&Simulation)) {
    let mut simulation = Simulation::new(scenario, Plan::TRANSCRIPT).unwrap();
    let count = scenario.m * simulation.plan.derived.l * (scenario.k + scenario.x);
    for symbols in all_lists(simulation.plan.q(), count) {
        let Simulation { files, storage_noise, .. } = &mut simulation;
        let places = files.iter_mut().chain(storage_noise).flatten().flatten();
        places.zip(symbols).for_each(|(place, symbol)| *place = symbol);
        visit(&simulation);
    }
}

/// The number of relations that leave only `left` of `all` cases.
fn relations(q: u32, all: usize, left: usize) -> usize {
    assert_eq!(all % left, 0);
    (all / left).ilog(q as usize) as usize
}

#[test]
fn with_nothing_dropped_every_symbol_is_that_of_the_real_parties() {
    let points = json!({"alpha": [9, 8, 7, 6, 5, 4], "beta": [[0, 1, 12], [2, 0, 9], [1, 3, 0]]});
    for scenario in [
        scenario([18, 4, 2, 2, 29], &["x1*x2", "x1^2 + x2", "x1 + x2"], json!({"theta": 2})),
        scenario([18, 4, 2, 2, 27], &["x1*x2", "a x2"], json!({"serverPrivacy": false})),
        scenario([7, 3, 0, 0, 2_147_483_647], &["x1 + 5", "x2"], json!({})),
        scenario([6, 2, 1, 1, 13], &["x1", "x2"], json!({"points": points})),
    ] {
        let (real, simulation) = (run(&scenario), Simulation::new(&scenario, Plan::TRANSCRIPT));
        let (real, simulation) = (real.unwrap(), simulation.unwrap());
        let run = weakened(&simulation, Assumption::None);
        for (number, sent) in real.rounds.iter().enumerate() {
            let round = run.round(number);
            assert_eq!(round.answers().into_iter().map(Some).collect::<Vec<_>>(), sent.answers);
            for (server, query) in sent.queries.iter().enumerate() {
                assert_eq!(round.query(server), query.concat());
                assert_eq!(run.row(0).shares(server), real.shares[server][0]);
            }
        }
    }
}

#[test]
fn the_data_learned_is_what_a_search_of_all_files_and_noise_rules_out() {
    let mut leaks = 0;
    for sizes in [[3, 1, 1, 1, 5], [3, 1, 1, 1, 4], [3, 2, 1, 0, 5], [3, 1, 2, 0, 4]] {
        let scenario = scenario(sizes, &["x1", "x2"], json!({}));
        let truth = Simulation::new(&scenario, Plan::TRANSCRIPT).unwrap();
        for dropped in [Assumption::None, Assumption::FreshStorageNoise, Assumption::P4] {
            let coalitions: [&[usize]; 5] = [&[1], &[2], &[3], &[1, 3], &[3, 2, 1]];
            let views = |simulation: &Simulation| {
                let run = weakened(simulation, dropped);
                let row = run.row(0);
                coalitions.map(|all| all.iter().map(|n| row.shares(n - 1)).collect::<Vec<_>>())
            };
            let (seen, mut all, mut fit) =
                (views(&truth), BTreeSet::new(), coalitions.map(|_| BTreeSet::new()));
            with_all_secrets(&scenario, |other| {
                all.insert(other.files.clone());
                for (i, view) in views(other).iter().enumerate() {
                    if *view == seen[i] {
                        fit[i].insert(other.files.clone());
                    }
                }
            });
            for (servers, fit) in coalitions.iter().zip(fit) {
                let found = weaken(&scenario, dropped, servers).unwrap().data_symbols_learned;
                assert_eq!(
                    found,
                    relations(sizes[4], all.len(), fit.len()),
                    "{sizes:?} {servers:?}"
                );
                leaks += usize::from(found > 0 && servers.len() == 1);
            }
        }
    }
    assert!(leaks > 4);
}

#[test]
fn a_candidate_is_consistent_exactly_when_some_noise_gives_the_same_queries() {
    let mut sizes_seen = BTreeSet::new();
    for sizes in [[3, 1, 0, 1, 5], [4, 1, 0, 2, 7], [5, 2, 0, 1, 8], [4, 2, 0, 1, 7]] {
        let scenario = scenario(sizes, &["x1", "x2", "x1 + x2"], json!({"theta": 3}));
        let simulation = Simulation::new(&scenario, Plan::TRANSCRIPT).unwrap();
        let Plan { field, params, derived, span, .. } = &simulation.plan;
        let dropped = [Assumption::None, Assumption::FreshQueryNoise, Assumption::P4];
        let coalitions = all_lists(2, params.n)
            .map(|bits| (0..params.n).filter(|&i| bits[i] == 1).collect::<Vec<_>>());
        for (members, dropped) in coalitions.flat_map(|all| dropped.map(|it| (all.clone(), it))) {
            let run = weakened(&simulation, dropped);
            // Rounds and coordinates have noise of their own, so each is searched alone.
            let fits = |wanted: &[u32], round: usize, j: usize| {
                let round = run.round(round);
                let held: Vec<_> =
                    members.iter().map(|&n| (round.query_weights(n), round.query(n))).collect();
                let drawn = if run.reuses_query_noise { 1 } else { derived.l };
                all_lists(field.q(), drawn * params.t).any(|noise| {
                    held.iter().all(|((own, of_noise), seen)| {
                        (0..derived.l).all(|row| {
                            let noise =
                                field.dot(of_noise, &noise[row % drawn * params.t..][..params.t]);
                            field.add(field.mul(own[row], wanted[j]), noise)
                                == seen[row * derived.f + j]
                        })
                    })
                })
            };
            let is_consistent = |&theta: &usize| {
                let wanted = &span.coordinates[theta - 1];
                (0..derived.s).all(|round| (0..derived.f).all(|j| fits(wanted, round, j)))
            };
            let searched: Vec<usize> = (1..=3).filter(is_consistent).collect();
            let servers: Vec<usize> = members.iter().map(|n| n + 1).collect();
            let found = weaken(&scenario, dropped, &servers).unwrap().consistent_thetas;
            assert_eq!(found, searched, "{sizes:?} {dropped:?} {servers:?}");
            sizes_seen.insert(found.len());
        }
    }
    assert_eq!(sizes_seen, BTreeSet::from([1, 3]));
}

#[test]
fn the_relations_learned_are_what_a_search_of_all_files_noise_and_masks_rules_out() {
    let mut counts = BTreeMap::new();
    for (sizes, candidates, more) in [
        ([2, 1, 0, 1, 3], ["x1", "x2"], json!({})),
        ([3, 1, 0, 1, 5], ["x1 + 1", "x2 + 2x1"], json!({})),
        ([3, 1, 0, 2, 4], ["x1 + a x2", "x2"], json!({})),
        ([3, 2, 0, 1, 5], ["x1", "x2"], json!({"seed": "two rounds"})),
        ([3, 1, 1, 1, 4], ["x1", "x2"], json!({"serverPrivacy": false})),
        ([2, 1, 0, 1, 5], ["3", "x2"], json!({})),
    ] {
        let scenario = scenario(sizes, &candidates, more);
        let truth = Simulation::new(&scenario, Plan::TRANSCRIPT).unwrap();
        let Plan { field, params, derived, .. } = &truth.plan;
        for dropped in every_assumption() {
            let run = weakened(&truth, dropped);
            let rounds: Vec<_> = (0..derived.s).map(|round| run.round(round)).collect();
            let (size, mut masks) = (run.mask.symbols, BTreeSet::new());
            for symbols in all_lists(field.q(), derived.s * size) {
                let at = |i: usize| {
                    let (round, server) = (i / params.n, i % params.n);
                    let symbols = &symbols[run.mask.drawn_in(round) * size..][..size];
                    field.dot(&rounds[round].mask_weights(server), symbols)
                };
                masks.insert((0..derived.s * params.n).map(at).collect::<Vec<_>>());
            }
            let seen: Vec<u32> = rounds.iter().flat_map(|round| round.answers()).collect();
            let (mut all, mut fit) = (BTreeSet::new(), BTreeSet::new());
            with_all_secrets(&scenario, |other| {
                if evaluate(&other.plan, 1, &other.files) != truth.expected {
                    return;
                }
                all.insert(other.files.clone());
                let mut unmasked = weakened(other, dropped);
                unmasked.mask.symbols = 0;
                let sums = (0..derived.s).flat_map(|round| unmasked.round(round).answers());
                let gaps: Vec<u32> = sums.zip(&seen).map(|(sum, &y)| field.sub(y, sum)).collect();
                if masks.contains(&gaps) {
                    fit.insert(other.files.clone());
                }
            });
            let found = weaken(&scenario, dropped, &[]).unwrap().user_relations_learned.unwrap();
            assert_eq!(found, relations(field.q(), all.len(), fit.len()), "{sizes:?} {dropped:?}");
            *counts.entry(format!("{dropped:?}")).or_insert(0) += found;
        }
    }
    for leaky in ["Mask", "FullMask", "FreshMask"] {
        assert!(counts[leaky] > counts["None"], "{counts:?}");
    }
}
