//! The known answers, replayed by handing their noise to each phase.

use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::*;
use crate::lab::{Plan, Scenario};
use crate::poly::crossover::{Crossover, FORCED, crossover};

fn read<T: DeserializeOwned>(value: &Value) -> T {
    serde_json::from_value(value.clone()).unwrap()
}

fn replay(vector: &str) {
    let vector: Value = serde_json::from_str(vector).unwrap();
    let (known, faults) = (&vector["transcript"], vector["scenario"]["faults"].as_array().unwrap());
    let scenario = Scenario::from_json(&vector["scenario"].to_string()).unwrap();
    let plan = Plan::new(&scenario, Plan::TRANSCRIPT).unwrap();
    let (wanted, setup) = (plan.wanted().to_vec(), plan.setup);
    let Derived { l, f, s, .. } = setup.derived;

    let shares = storage::encode(&setup, &read(&known["files"]), &read(&known["storageNoise"]));
    let known_shares: Vec<Vec<Vec<u32>>> = read(&known["shares"]);
    assert_eq!(shares, known_shares.iter().map(|rows| rows.concat()).collect::<Vec<_>>());

    // Backwards, since no round may lean on an earlier one.
    for round in (0..s).rev() {
        let known = &known["rounds"][round];
        let queries: Vec<Vec<Vec<u32>>> = read(&known["queries"]);
        let noise =
            |i: usize, j: usize| queries[..setup.params.t].iter().map(|q| q[i][j]).collect();
        let noise = (0..l).map(|i| (0..f).map(|j| noise(i, j)).collect()).collect();
        let request = Request::new(&setup, round, &wanted, noise);
        let mask = Mask::new(&setup, round, read(&known["mask"]));

        let usual = crossover(&setup.field);
        for resampling in [0, usize::MAX] {
            FORCED.set(Some(Crossover { resampling, ..usual }));
            assert!(request.queries(&setup).eq(queries.iter().map(|query| query.concat())));
            FORCED.set(None);
        }

        let mut answers = Vec::new();
        for (n, share) in shares.iter().enumerate() {
            let query = request.query(&setup, n);
            assert_eq!(query, queries[n].concat());
            let server = Server { index: n, share: share.clone() };
            let honest = server.answer(&setup, &query, &mask);
            answers.push(
                match faults.iter().find(|f| f["round"] == round + 1 && f["server"] == n + 1) {
                    Some(fault) => {
                        read::<Option<u32>>(&fault["offset"]).map(|o| setup.field.add(honest, o))
                    }
                    None => Some(honest),
                },
            );
        }
        assert_eq!(json!(answers), known["answers"]);
        assert_eq!(json!(decode(&setup, round, &answers, None)), known["decoded"]);
    }
}

#[test]
fn the_paper_example_in_gf29() {
    replay(include_str!("../../tests/vectors/paper-example-gf29.json"));
}

#[test]
fn the_paper_example_in_gf27() {
    replay(include_str!("../../tests/vectors/paper-example-gf27.json"));
}
