//! The scenarios that the attacks are tested on.

mod census;
mod liars;
mod proofs;
mod witnesses;

use serde_json::{Value, json};

use crate::lab::simulation::{Exchange, Simulation};
use crate::lab::{Scenario, run};
use crate::scheme::Plan;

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

fn simulation(scenario: &Scenario) -> (Simulation, Vec<Exchange>) {
    let simulation = Simulation::new(scenario, Plan::TRANSCRIPT).unwrap();
    let exchanges = simulation.exchanges(drop, &|_| {}).unwrap();
    (simulation, exchanges)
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
