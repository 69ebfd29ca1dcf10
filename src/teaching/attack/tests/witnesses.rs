//! Every witness goes back through the scheme's own storage, query and answer code.

use super::*;
use crate::lab::simulation::evaluate;
use crate::scheme::QueryPolynomials;
use crate::teaching::attack::*;
use crate::teaching::focus::Indices;

/// Coalitions of every size up to `most`, with and without the servers that hold plain noise.
fn coalitions(n: usize, most: usize) -> impl Iterator<Item = Vec<usize>> {
    let of =
        move |size| [0, 1, n / 2].map(|first| (0..size).map(|i| (first + 5 * i) % n).collect());
    (0..=most).flat_map(of)
}

#[test]
fn other_data_with_the_found_noise_gives_the_same_shares() {
    for scenario in scenarios() {
        let (simulation, Scenario { n, k, x, .. }) = (simulation(&scenario).0, scenario);
        let (plan, l) = (&simulation.plan, simulation.plan.derived.l);
        for members in coalitions(n, k + x + 1) {
            let (mut files, mut noise) =
                (simulation.files.clone(), simulation.storage_noise.clone());
            let mut shown = Vec::new();
            for (file, row) in (0..2).flat_map(|file| (0..l).map(move |row| (file, row))) {
                let attack = |other: &[u32]| {
                    data::attack(
                        &simulation,
                        &members,
                        Indices { file, row, ..Indices::default() },
                        other,
                        QUIET,
                    )
                };
                let first = attack(&[]);
                assert_ne!(first.other, simulation.files[file][row]);
                assert_eq!(first.leaked, members.len().saturating_sub(x).min(k));
                assert_eq!(first.witness.is_some(), first.fitted == first.other);
                assert!(first.leaked > 0 || first.witness.is_some());
                let held: Vec<u32> =
                    members.iter().map(|&n| simulation.shares[n].symbols.row(row)[file]).collect();
                for Relation { coefficients, value, recipe } in &first.relations {
                    assert_eq!(plan.field.dot(coefficients, &simulation.files[file][row]), *value);
                    assert_eq!(plan.field.dot(recipe, &held), *value);
                }
                let witness = attack(&first.fitted).witness.unwrap();
                (files[file][row], noise[file][row]) = (first.fitted, witness.noise);
                shown.push((2 * row + file, witness.at_servers));
            }
            let shares = storage::encode(plan, &files, &noise);
            assert!(members.iter().all(|&n| shares[n] == simulation.shares[n]));
            assert!(
                shown
                    .iter()
                    .all(|(i, at)| shares.iter().map(|share| &share.symbols.flat[*i]).eq(at))
            );
            assert_eq!(files == simulation.files, members.len() >= k + x);
        }
    }
}

#[test]
fn every_candidate_left_has_noise_that_gives_the_same_queries() {
    for scenario in scenarios() {
        let simulation = simulation(&scenario).0;
        let (plan, derived) = (&simulation.plan, simulation.plan.derived);
        for members in coalitions(scenario.n, scenario.t + 2) {
            let attack = |round, row, coordinate| {
                let at = Indices { round, row, coordinate, ..Indices::default() };
                function::attack(&simulation, &members, at, QUIET).suspects
            };
            for (u, wanted) in simulation.plan.span.coordinates.iter().enumerate() {
                if let Some(s) = attack(0, 0, 0)[u].strike.filter(|s| s.size <= members.len()) {
                    assert!(members.len() > scenario.t && u + 1 != scenario.theta);
                    assert!(attack(s.round - 1, s.row - 1, s.coordinate - 1)[u].witness.is_none());
                    continue;
                }
                for round in 0..derived.s {
                    let witness = |i, j| attack(round, i, j).swap_remove(u).witness.unwrap();
                    let row = |i| (0..derived.f).map(|j| witness(i, j).noise).collect();
                    let other = QueryPolynomials::new(
                        plan,
                        round,
                        wanted,
                        (0..derived.l).map(row).collect(),
                    );
                    let real = simulation.user().polynomials(round);
                    let mut held = members.iter().map(|&n| plan.points.alpha[n]);
                    assert!(held.all(|alpha| other.at(alpha) == real.at(alpha)));
                    let sent = other.into_queries().map(|query| query.weights.flat[0]);
                    assert!(sent.eq(witness(0, 0).at_servers));
                }
            }
        }
    }
}

#[test]
fn other_files_with_the_found_mask_give_the_same_answers() {
    for scenario in scenarios() {
        let (simulation, exchanges) = simulation(&scenario);
        let (plan, derived) = (&simulation.plan, simulation.plan.derived);
        for row in 0..derived.l {
            let attack = |round, other: &[u32]| {
                user::attack(
                    &simulation,
                    &exchanges,
                    Indices { round, row, ..Indices::default() },
                    other,
                )
            };
            // The page's own suggestion, and a typed one once it is mended.
            let typed = vec![7; 2 * scenario.k];
            assert!(attack(0, &typed).differing.iter().any(|&count| count > 0));
            for other in [attack(0, &[]).other, attack(0, &typed).mended] {
                let mut files = simulation.files.clone();
                files.iter_mut().zip(&other).for_each(|(file, new)| file[row].clone_from(new));
                assert_ne!(files, simulation.files);
                assert_eq!(evaluate(plan, scenario.theta, &files), simulation.expected);
                let masks: Vec<_> =
                    (0..derived.s).map(|s| attack(s, &other.concat()).mask).collect();
                let queries = simulation.user().ask();
                let answers = replay(plan, &files, &simulation.storage_noise, &queries, &masks);
                assert!(answers.iter().eq(exchanges.iter().map(|exchange| &exchange.answers)));
                assert_eq!(attack(0, &other.concat()).differing, vec![0; derived.s]);
            }
        }
    }
}

#[test]
fn the_pir_user_solves_for_the_other_file_only_without_the_mask() {
    let mut leaks = 0;
    for (seed, private) in (0..40).flat_map(|seed| [(seed, true), (seed, false)]) {
        let (simulation, exchanges) =
            simulation(&pir(json!({"seed": seed.to_string(), "serverPrivacy": private})));
        let finding = user::attack(&simulation, &exchanges, Indices::default(), &[]);
        let extra: Vec<_> =
            finding.solved.unwrap().extra.into_iter().map(|r| (r.coefficients, r.value)).collect();
        if private || simulation.user().polynomials(0).noise[0][1] == [0] {
            assert_eq!((extra, finding.differing), (vec![], vec![0]));
        } else {
            assert_eq!(extra, [(vec![0, 1], simulation.files[1][0][0])]);
            leaks += 1;
        }
    }
    assert!((20..40).contains(&leaks));
}

#[test]
fn the_mask_leaves_nothing_to_solve_for_over_several_rounds() {
    let extra = |private: bool| {
        let more = json!({"serverPrivacy": private});
        let (simulation, exchanges) =
            simulation(&scenario([7, 3, 0, 3, 0, 0, 13], &["x1 + 2x2 + 1", "x2"], more));
        user::attack(&simulation, &exchanges, Indices::default(), &[]).solved.unwrap().extra.len()
    };
    assert_eq!([extra(true), extra(false)], [0, 6]);
}
