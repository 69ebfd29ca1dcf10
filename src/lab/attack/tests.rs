//! Every witness goes back through the scheme's own storage, query and answer code.

use serde_json::{Value, json};

use super::census::{Target, census};
use super::liars::{Strategy, Trial};
use super::*;
use crate::lab::world::{Exchange, World};
use crate::lab::{Plan, Scenario, Verdict, run};

const QUIET: crate::lab::Progress = &|_| ();

fn scenario([n, k, x, t, b, u, q]: [u32; 7], candidates: &[&str], more: Value) -> Scenario {
    let mut scenario = json!({
        "version": 1, "n": n, "k": k, "x": x, "t": t, "b": b, "u": u, "m": 2, "q": q,
        "candidates": candidates, "theta": 1, "seed": "attack",
    });
    scenario.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
    Scenario::from_json(&scenario.to_string()).unwrap()
}

fn example(q: u32, more: Value) -> Scenario {
    scenario([21, 4, 2, 2, 1, 1, q], &["x1*x2", "x1^2 + x2", "x1 + x2"], more)
}

fn pir(more: Value) -> Scenario {
    scenario([2, 1, 0, 1, 0, 0, 5], &["x1", "x2"], more)
}

fn world(scenario: &Scenario) -> (World, Vec<Exchange>) {
    let world = World::new(scenario, Plan::new(scenario, Plan::TRANSCRIPT).unwrap()).unwrap();
    let secrets = (0..world.plan.setup.derived.s).map(|round| world.secrets(round));
    let exchanges = secrets.map(|(request, mask)| world.exchange(&request, &mask, drop)).collect();
    (world, exchanges)
}

/// Prime, extension and huge fields; no noise; a dependent candidate; points of one's own.
fn scenarios() -> Vec<Scenario> {
    let beta = [[0, 1, 2, 3, 35, 36], [9, 8, 1, 0, 2, 30], [4, 5, 6, 7, 34, 0]];
    let points = json!({"alpha": (10..31).rev().collect::<Vec<_>>(), "beta": beta});
    vec![
        example(29, json!({})),
        example(27, json!({"theta": 2})),
        example(2_147_483_647, json!({"theta": 3})),
        example(37, json!({"points": points})),
        scenario([9, 3, 0, 0, 1, 0, 16], &["x1 + a x2", "x2"], json!({})),
        scenario([14, 2, 3, 4, 0, 1, 19], &["x1 + x2", "x1", "x2 + 3", "2x1 + 2x2"], json!({})),
    ]
}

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

#[test]
fn the_map_has_the_checked_counts() {
    for (q, fooled, all) in [(29, 504, 784), (27, 468, 676)] {
        let (world, exchanges) = world(&example(q, json!({})));
        let trial =
            Trial { world: &world, round: 0, exchange: &exchanges[0], strategy: Strategy::Random };
        let counts = |liars, silent| trial.cell(liars, silent, 1000).counts;
        assert_eq!([counts(0, 3), counts(2, 0)], [[1, 0, 0], [0, all, 0]]);
        assert_eq!(counts(2, 1), [0, all - fooled, fooled]);
        let sampled = trial.cell(4, 1, 1000);
        assert_eq!((sampled.exact, sampled.counts.iter().sum()), (false, 200u64));
    }
}

#[test]
fn every_run_that_the_map_offers_ends_as_it_says() {
    let verdicts = [Verdict::Correct, Verdict::Failed, Verdict::Wrong];
    for mut scenario in [example(29, json!({})), scenarios().swap_remove(4), pir(json!({}))] {
        let (world, exchanges) = world(&scenario);
        let (round, allowance) = (exchanges.len() - 1, 2 * scenario.b + scenario.u);
        for strategy in [Strategy::Random, Strategy::Value(3), Strategy::Coordinated] {
            let map =
                Trial { world: &world, round, exchange: &exchanges[round], strategy }.map(QUIET);
            for cell in map.cells {
                let safe = 2 * cell.liars + cell.silent <= allowance;
                assert!(!safe || cell.counts[1..] == [0, 0]);
                for ((faults, count), verdict) in
                    cell.examples.into_iter().zip(cell.counts).zip(verdicts)
                {
                    assert_eq!(faults.is_some(), count > 0);
                    let Some(faults) = faults else { continue };
                    assert_eq!(faults.len(), cell.liars + cell.silent);
                    scenario.faults = faults;
                    assert_eq!(run(&scenario).unwrap().rounds[round].verdict, verdict);
                }
            }
        }
    }
}

#[test]
fn a_chosen_value_is_counted_once_for_each_choice_of_servers() {
    let (world, exchanges) = world(&scenario([7, 1, 1, 1, 1, 1, 8], &["x1*x2"], json!({})));
    let trial =
        Trial { world: &world, round: 0, exchange: &exchanges[0], strategy: Strategy::Value(2) };
    for (liars, silent) in [(1, 0), (2, 0), (2, 1), (2, 2), (1, 3)] {
        let mut counts = [0; 3];
        for roles in (0..3u32.pow(7)).map(|code| digits(code, &[3; 7])) {
            if [1, 2].map(|role| roles.iter().filter(|&&r| r == role).count()) == [liars, silent] {
                let sent = |(&role, &honest)| [Some(honest), Some(2), None][role as usize];
                let answers = roles.iter().zip(&exchanges[0].answers).map(sent).collect();
                counts[world.judge(0, answers, None).verdict as usize] += 1;
            }
        }
        assert_eq!(trial.cell(liars, silent, 1000).counts, counts);
    }
}

#[test]
fn one_liar_fewer_than_the_fewest_never_fools_the_decoder() {
    let (world, exchanges) = world(&example(29, json!({})));
    let trial = |strategy| Trial { world: &world, round: 0, exchange: &exchanges[0], strategy };
    let fewest = trial(Strategy::Coordinated).map(QUIET).fewest;
    let liars: Vec<_> = (0..).zip(fewest).map(|(silent, f)| f.map(|f| f.len() - silent)).collect();
    assert_eq!(liars, [Some(3), Some(2), Some(2), Some(1), None]);
    for (silent, liars) in liars.into_iter().flatten().enumerate() {
        let every_lie = trial(Strategy::Random).cell(liars - 1, silent, 1000);
        assert!(every_lie.exact && every_lie.counts[2] == 0);
    }
}

/// The information, in symbols, that each set of `size` servers has.
fn informed(scenario: &Scenario, target: Target, size: u32) -> Vec<f64> {
    let sets = (0..1u32 << scenario.n).filter(|set| set.count_ones() == size);
    let servers =
        |set: u32| (1..=scenario.n).filter(|n| set >> (n - 1) & 1 == 1).collect::<Vec<_>>();
    sets.map(|set| census(scenario, target, &servers(set)).unwrap().symbols).collect()
}

#[test]
fn x_servers_have_no_information_on_the_data_and_one_more_has() {
    for (shape, m) in [
        ([3, 1, 1, 1, 0, 0, 4], 2),
        ([4, 1, 2, 1, 0, 0, 5], 2),
        ([5, 2, 2, 0, 0, 0, 7], 1),
        ([3, 1, 1, 0, 0, 0, 5], 1),
    ] {
        let scenario = scenario(shape, &["x1"], json!({"m": m}));
        let rows = (m * run(&scenario).unwrap().derived.l) as f64;
        assert!(informed(&scenario, Target::Data, shape[2]).iter().all(|&i| i == 0.0));
        let past = informed(&scenario, Target::Data, shape[2] + 1);
        assert!(past.iter().all(|i| (i - rows).abs() < 1e-9), "{past:?}");
    }
}

#[test]
fn t_servers_have_no_information_on_the_function_and_one_more_has() {
    // The last two have two rounds and two rows.
    for shape in
        [[2, 1, 0, 1, 0, 0, 3], [3, 1, 0, 2, 0, 0, 4], [3, 2, 0, 1, 0, 0, 5], [3, 1, 0, 1, 0, 0, 5]]
    {
        let scenario = scenario(shape, &["x1", "x2", "x1 + x2"], json!({}));
        assert!(informed(&scenario, Target::Function, shape[3]).iter().all(|&i| i == 0.0));
        assert!(informed(&scenario, Target::Function, shape[3] + 1).iter().all(|&i| i > 0.1));
    }
}

#[test]
fn the_user_has_no_information_beyond_the_result_until_the_mask_is_off() {
    let symbols = |mut scenario: Scenario, private| {
        scenario.server_privacy = private;
        census(&scenario, Target::User, &[]).unwrap().symbols
    };
    assert!((symbols(pir(json!({})), false) - 0.8).abs() < 1e-9);
    for scenario in [
        pir(json!({})),
        scenario([3, 1, 1, 0, 0, 0, 4], &["x1*x2"], json!({"files": [[[0]], [[1]]]})),
        scenario([4, 1, 1, 1, 0, 0, 5], &["x1*x2"], json!({"files": [[[2]], [[0]]]})),
        scenario([3, 2, 0, 0, 0, 0, 5], &["x1^2"], json!({"m": 1, "files": [[[1, 2]]]})),
    ] {
        assert_eq!(symbols(scenario.clone(), true), 0.0);
        assert!(symbols(scenario, false) > 0.01);
    }
}

#[test]
fn a_census_that_is_too_large_is_refused() {
    let refusal = census(&example(29, json!({})), Target::Data, &[1]).err().unwrap();
    assert!(refusal.to_string().contains("2^22"));
}
