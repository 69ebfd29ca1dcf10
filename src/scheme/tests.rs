//! The known answers, replayed by handing their noise to each phase.

use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::*;
use crate::algebra::poly::crossover::{Crossover, FORCED, crossover};

fn read<T: DeserializeOwned>(value: &Value) -> T {
    serde_json::from_value(value.clone()).unwrap()
}

fn replay(vector: &str) {
    let mut vector: Value = serde_json::from_str(vector).unwrap();
    let settings = vector["scenario"].as_object_mut().unwrap();
    let [theta, faults, ..] = ["theta", "faults", "seed", "files"].map(|key| settings.remove(key));
    let (theta, faults): (usize, Vec<Value>) = (read(&theta.unwrap()), read(&faults.unwrap()));
    let (plan, known) = (&read::<Plan>(&vector["scenario"]), &vector["transcript"]);
    let Derived { l, f, s, .. } = plan.derived;

    let files: storage::Files = read(&known["files"]);
    let shares = storage::encode(plan, &files, &read(&known["storageNoise"]));
    assert_eq!(json!(shares.iter().map(|y| &y.symbols).collect::<Vec<_>>()), known["shares"]);

    // Backwards, since no round may lean on an earlier one.
    for round in (0..s).rev() {
        let known = &known["rounds"][round];
        let weights: Vec<Vec<Vec<u32>>> = read(&known["queries"]);
        let noise = |i: usize, j: usize| weights[..plan.params.t].iter().map(|q| q[i][j]).collect();
        let noise: Vec<_> = (0..l).map(|i| (0..f).map(|j| noise(i, j)).collect()).collect();

        let (usual, mut queries) = (crossover(&plan.field), Vec::new());
        for resampling in [0, usize::MAX] {
            FORCED.set(Some(Crossover { resampling, ..usual }));
            let wanted = &plan.span.coordinates[theta - 1];
            queries =
                QueryPolynomials::new(plan, round, wanted, noise.clone()).into_queries().collect();
            FORCED.set(None);
            assert_eq!(queries.iter().map(|q| q.weights.to_vecs()).collect::<Vec<_>>(), weights);
        }

        let mask: Vec<u32> = read(&known["mask"]);
        let received = |(share, query): (&Share, &Query)| {
            let honest = answer::masked(plan, share, query, &mask);
            match faults.iter().find(|f| f["round"] == round + 1 && f["server"] == share.server) {
                Some(fault) => {
                    read::<Option<u32>>(&fault["offset"]).map(|o| plan.field.add(honest, o))
                }
                None => Some(honest),
            }
        };
        let answers: Vec<_> = shares.iter().zip(&queries).map(received).collect();
        assert_eq!(json!(answers), known["answers"]);
        assert_eq!(json!(decode::round(plan, round, &answers, None)), known["decoded"]);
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
