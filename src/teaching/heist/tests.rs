//! Every recipe is right in the weakened run, in any scenario, and is no better than a guess in the
//! sound one.

use serde_json::{Value, json};

use super::{Haul, Heist, HeistRequest, Switch, Trick, carry_out};
use crate::lab::Scenario;
use crate::lab::simulation::Simulation;
use crate::scheme::{Plan, Points};

const THEFTS: [Switch; 8] = [
    Switch::FreshStorageNoise,
    Switch::FreshQueryNoise,
    Switch::P4,
    Switch::Mask,
    Switch::FullMask,
    Switch::FreshMask,
    Switch::HonestUser,
    Switch::BlindLiars,
];

fn example(changes: Value) -> Simulation {
    let mut scenario = json!({
        "version": 1, "n": 21, "k": 4, "x": 2, "t": 2, "b": 1, "u": 1, "m": 2, "q": 29,
        "candidates": ["x1*x2", "x1^2 + x2", "x1 + x2"], "theta": 1, "seed": "lecture",
    });
    scenario.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    Simulation::new(&Scenario::from_json(&scenario.to_string()).unwrap(), Plan::STREAMED).unwrap()
}

fn heist(simulation: &Simulation, switch: Switch, attacker: usize) -> Heist {
    let request = HeistRequest { switch, alpha: Vec::new(), beta: Vec::new(), attacker, shown: 1 };
    carry_out(simulation, &request, &|_| ()).unwrap()
}

fn with_points(simulation: &Simulation, change: impl FnOnce(&mut Points)) -> Option<Heist> {
    let mut points = simulation.plan.points.clone();
    change(&mut points);
    let request = HeistRequest {
        switch: Switch::Points,
        alpha: points.alpha,
        beta: points.beta,
        attacker: 0,
        shown: 1,
    };
    carry_out(simulation, &request, &|_| ()).ok()
}

fn values(haul: &Haul) -> Vec<u32> {
    haul.loot.iter().filter_map(|loot| loot.value).collect()
}

fn right(haul: &Haul) -> usize {
    haul.loot.iter().filter(|loot| loot.is_right()).count()
}

#[test]
fn the_papers_example_loses_what_is_known() {
    let example = example(json!({}));
    let learned = |server| heist(&example, Switch::FreshStorageNoise, server).dropped.learned;
    assert_eq!([learned(8), learned(1)], [Some(3), Some(0)]);
    assert_eq!(heist(&example, Switch::FreshQueryNoise, 3).dropped.thetas, Some(vec![1]));
    assert_eq!(values(&heist(&example, Switch::P2, 1).dropped)[..4], [14, 18, 2, 12]);

    let at_beta = heist(&example, Switch::P4, 1);
    assert_eq!((at_beta.dropped.learned, at_beta.dropped.thetas), (Some(4), Some(vec![1])));
    assert_eq!((at_beta.kept.learned, at_beta.kept.thetas), (Some(0), Some(vec![1, 2, 3])));

    let cheat = heist(&example, Switch::HonestUser, 1);
    assert_eq!(values(&cheat.dropped)[..4], [13, 13, 3, 1]);
    assert_eq!(cheat.dropped.thetas, Some(vec![1, 2, 3]));
    let (file, inputs) = cheat.off_list.unwrap().narrows.unwrap();
    assert_eq!((file, &inputs[0]), (1, &vec![7, 23]));
    assert_eq!(heist(&example, Switch::BlindLiars, 1).servers, [19, 20, 21]);
}

#[test]
fn every_theft_is_exact_with_the_assumption_dropped_and_a_guess_with_it_kept() {
    let linear = ["x1 + 3", "x2", "x1 + 2x2 + 1"];
    for switch in THEFTS {
        let (mut stolen, mut guessed) = (0, 0);
        for seed in 0..6 {
            for changes in [
                json!({}),
                json!({"q": 27, "theta": 2}),
                json!({"q": 2_147_483_647, "candidates": linear}),
                json!({"n": 9, "x": 1, "t": 1, "b": 0, "q": 32, "candidates": linear, "theta": 3}),
                json!({"n": 5, "k": 2, "x": 1, "t": 1, "b": 0, "u": 1, "m": 3, "candidates": linear}),
            ] {
                let mut changes = changes;
                changes["seed"] = seed.to_string().into();
                let simulation = example(changes.clone());
                let found = heist(&simulation, switch, simulation.plan.params.n);
                assert_eq!(right(&found.dropped), found.dropped.loot.len(), "{switch:?} {changes}");
                stolen += found.dropped.loot.len();
                guessed += right(&found.kept);
            }
        }
        assert!(stolen >= 30 && guessed * 6 < stolen, "{switch:?}: {guessed} of {stolen}");
    }
}

#[test]
fn the_smallest_scenarios_leave_nothing_to_steal_and_nothing_panics() {
    for changes in [
        json!({"n": 1, "k": 1, "x": 0, "t": 0, "b": 0, "u": 0, "m": 1, "q": 2, "candidates": ["x1"]}),
        json!({"n": 2, "k": 1, "x": 0, "t": 1, "b": 0, "u": 0, "m": 1, "q": 3, "candidates": ["x1", "x1 + 1"]}),
    ] {
        let simulation = example(changes);
        for switch in THEFTS.into_iter().chain([Switch::P2]) {
            let found = heist(&simulation, switch, 1);
            assert_eq!(right(&found.dropped), found.dropped.loot.len(), "{switch:?}");
            let needs_more = [Switch::FreshStorageNoise, Switch::P2, Switch::HonestUser];
            assert!(!needs_more.contains(&switch) || found.dropped.loot.is_empty(), "{switch:?}");
        }
    }
}

#[test]
fn each_clash_has_its_own_cost() {
    let example = example(json!({}));
    let expected = &example.expected;
    let overwritten = with_points(&example, |points| points.beta[0][1] = 0).unwrap();
    assert_eq!(overwritten.trick, Trick::Overwrite);
    assert_eq!(values(&overwritten.dropped), [expected[0][0]; 2]);

    let thinned = with_points(&example, |points| points.beta[1][5] = 2).unwrap();
    assert_eq!((thinned.trick, thinned.servers.len()), (Trick::PoolShares, 2));
    assert_eq!((right(&thinned.dropped), right(&thinned.kept)), (2, 0));

    let piled = with_points(&example, |points| points.beta[1][0] = 0).unwrap();
    assert_eq!(piled.trick, Trick::PileUp);
    assert_eq!(values(&piled.dropped), [(expected[0][0] + expected[1][0]) % 29; 2]);
    assert_eq!(values(&piled.kept), [expected[0][0], expected[1][0]]);

    let twins = with_points(&example, |points| points.alpha[1] = 6).unwrap();
    assert_eq!((twins.trick, values(&twins.dropped)), (Trick::LoseSpare, vec![]));
    assert_eq!(right(&twins.kept), 6);

    let at_beta = with_points(&example, |points| points.alpha[0] = 3).unwrap();
    assert_eq!((at_beta.trick, right(&at_beta.dropped)), (Trick::ReadPlainly, 7));
    assert!(with_points(&example, |_| ()).is_none());
    assert!(with_points(&example, |points| points.alpha.clear()).is_none());
}

/// The reader may go on typing after a first clash, until any points are equal.
#[test]
fn any_points_at_all_can_be_run() {
    let small = json!({"n": 7, "k": 2, "x": 1, "t": 1, "b": 0, "u": 1, "q": 11, "candidates": ["x1", "x2"]});
    let simulation = example(small);
    let mut stream = simulation.seed.stream(crate::scheme::Purpose::Sample, 0, 0);
    let mut tricks = Vec::new();
    for trial in 0..3000 {
        let found = with_points(&simulation, |points| {
            for point in points.alpha.iter_mut().chain(points.beta.iter_mut().flatten()) {
                if stream.below(16) <= trial % 16 {
                    *point = stream.below(1 + trial % 11);
                }
            }
        });
        let Some(found) = found else { continue };
        if matches!(found.trick, Trick::PoolShares | Trick::ReadPlainly) {
            assert_eq!(right(&found.dropped), found.dropped.loot.len());
        }
        if !tricks.contains(&found.trick) {
            tricks.push(found.trick);
        }
    }
    assert_eq!(tricks.len(), 5);
}
