//! Every witness goes back through the scheme's own storage, query and answer code.

use super::*;
use crate::lab::attack::*;

/// Coalitions of every size up to `most`, with and without the servers that hold plain noise.
fn coalitions(n: usize, most: usize) -> impl Iterator<Item = Vec<usize>> {
    let of =
        move |size| [0, 1, n / 2].map(|first| (0..size).map(|i| (first + 5 * i) % n).collect());
    (0..=most).flat_map(of)
}

#[test]
fn other_data_with_the_found_noise_gives_the_same_shares() {
    for scenario in scenarios() {
        let (world, Scenario { n, k, x, .. }) = (world(&scenario).0, scenario);
        let (setup, l) = (&world.plan.setup, world.plan.setup.derived.l);
        for members in coalitions(n, k + x + 1) {
            let (mut files, mut noise) = (world.files.clone(), world.storage_noise.clone());
            let mut shown = Vec::new();
            for (file, row) in (0..2).flat_map(|file| (0..l).map(move |row| (file, row))) {
                let attack =
                    |other: &[u32]| data::attack(&world, &members, [file, row], other, QUIET);
                let first = attack(&[]);
                assert_ne!(first.other, world.files[file][row]);
                assert_eq!(first.leaked, members.len().saturating_sub(x).min(k));
                assert_eq!(first.witness.is_some(), first.fitted == first.other);
                assert!(first.leaked > 0 || first.witness.is_some());
                let held: Vec<u32> =
                    members.iter().map(|&n| world.servers[n].share[2 * row + file]).collect();
                for Relation { coefficients, value, recipe } in &first.relations {
                    assert_eq!(setup.field.dot(coefficients, &world.files[file][row]), *value);
                    assert_eq!(setup.field.dot(recipe, &held), *value);
                }
                let witness = attack(&first.fitted).witness.unwrap();
                (files[file][row], noise[file][row]) = (first.fitted, witness.noise);
                shown.push((2 * row + file, witness.at_servers));
            }
            let shares = storage::encode(setup, &files, &noise);
            assert!(members.iter().all(|&n| shares[n] == world.servers[n].share));
            assert!(shown.iter().all(|(i, at)| shares.iter().map(|share| &share[*i]).eq(at)));
            assert_eq!(files == world.files, members.len() >= k + x);
        }
    }
}

#[test]
fn every_candidate_left_has_noise_that_gives_the_same_queries() {
    for scenario in scenarios() {
        let world = world(&scenario).0;
        let (setup, derived) = (&world.plan.setup, world.plan.setup.derived);
        for members in coalitions(scenario.n, scenario.t + 2) {
            let attack = |at| function::attack(&world, &members, at, QUIET).suspects;
            for (u, wanted) in world.plan.coordinates.iter().enumerate() {
                if let Some(s) = attack([0; 3])[u].strike.filter(|s| s.size <= members.len()) {
                    assert!(members.len() > scenario.t && u + 1 != scenario.theta);
                    assert!(
                        attack([s.round - 1, s.row - 1, s.coordinate - 1])[u].witness.is_none()
                    );
                    continue;
                }
                for round in 0..derived.s {
                    let witness = |i, j| attack([round, i, j]).swap_remove(u).witness.unwrap();
                    let row = |i| (0..derived.f).map(|j| witness(i, j).noise).collect();
                    let other =
                        Request::new(setup, round, wanted, (0..derived.l).map(row).collect());
                    let real = world.secrets(round).0;
                    assert!(members.iter().all(|&n| other.query(setup, n) == real.query(setup, n)));
                    let sent = (0..scenario.n).map(|n| other.query(setup, n)[0]);
                    assert!(sent.eq(witness(0, 0).at_servers));
                }
            }
        }
    }
}

#[test]
fn other_files_with_the_found_mask_give_the_same_answers() {
    for scenario in scenarios() {
        let (world, exchanges) = world(&scenario);
        let (setup, derived) = (&world.plan.setup, world.plan.setup.derived);
        for row in 0..derived.l {
            let attack =
                |round, other: &[u32]| user::attack(&world, &exchanges, [round, 0, row], other);
            // The page's own suggestion, and a typed one once it is mended.
            let typed = vec![7; 2 * scenario.k];
            assert!(attack(0, &typed).differing.iter().any(|&count| count > 0));
            for other in [attack(0, &[]).other, attack(0, &typed).mended] {
                let mut files = world.files.clone();
                files.iter_mut().zip(&other).for_each(|(file, new)| file[row].clone_from(new));
                assert_ne!(files, world.files);
                assert_eq!(world.plan.evaluate(&files), world.expected);
                let mask = |s| Mask::new(setup, s, attack(s, &other.concat()).mask);
                let rounds: Vec<_> =
                    (0..derived.s).map(|s| (world.secrets(s).0, mask(s))).collect();
                let answers = replay(setup, &files, &world.storage_noise, &rounds);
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
        let (world, exchanges) =
            world(&pir(json!({"seed": seed.to_string(), "serverPrivacy": private})));
        let finding = user::attack(&world, &exchanges, [0; 3], &[]);
        let extra: Vec<_> =
            finding.solved.unwrap().extra.into_iter().map(|r| (r.coefficients, r.value)).collect();
        if private || world.secrets(0).0.noise[0][1] == [0] {
            assert_eq!((extra, finding.differing), (vec![], vec![0]));
        } else {
            assert_eq!(extra, [(vec![0, 1], world.files[1][0][0])]);
            leaks += 1;
        }
    }
    assert!((20..40).contains(&leaks));
}

#[test]
fn the_mask_leaves_nothing_to_solve_for_over_several_rounds() {
    let extra = |private: bool| {
        let more = json!({"serverPrivacy": private});
        let (world, exchanges) =
            world(&scenario([7, 3, 0, 3, 0, 0, 13], &["x1 + 2x2 + 1", "x2"], more));
        user::attack(&world, &exchanges, [0; 3], &[]).solved.unwrap().extra.len()
    };
    assert_eq!([extra(true), extra(false)], [0, 6]);
}
