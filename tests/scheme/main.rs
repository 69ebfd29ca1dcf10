//! The scheme through its public Rust API.

mod audit;
mod bulk;
mod compare;
mod faults;
mod properties;
mod randomness;
mod refusals;
mod rivals;
mod roles;
mod weaken;

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use sppc::{Error, Scenario, Transcript};

/// The paper's example with no faults, and these keys changed.
fn example(changes: Value) -> Result<Scenario, Error> {
    let mut scenario = json!({
        "version": 1, "n": 21, "k": 4, "x": 2, "t": 2, "b": 1, "u": 1, "m": 2, "q": 29,
        "candidates": ["x1*x2", "x1^2 + x2", "x1 + x2"], "theta": 1, "seed": "lecture",
    });
    scenario.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    Scenario::from_json(&scenario.to_string())
}

fn run(changes: Value) -> Transcript {
    sppc::run(&example(changes).unwrap()).unwrap()
}

/// A message, after its journey as text.
fn sent<T: Serialize + DeserializeOwned>(message: &T) -> T {
    serde_json::from_str(&serde_json::to_string(message).unwrap()).unwrap()
}
