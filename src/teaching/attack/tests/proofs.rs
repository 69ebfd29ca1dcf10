//! The proof's matrices against figures from FLINT, and its noise against the attacks' own.

use super::*;
use crate::teaching::attack::{data, function, proof};
use crate::teaching::focus::Indices;

#[test]
fn the_matrices_are_the_known_ones() {
    let known: Value =
        serde_json::from_str(include_str!("../../../../tests/vectors/proof.json")).unwrap();
    let simulation = simulation(&Scenario::from_json(&known["scenario"].to_string()).unwrap()).0;
    let from_zero = |number: &Value| number.as_u64().map_or(0, |number| number as usize - 1);
    for case in known["matrices"].as_array().unwrap() {
        let members: Vec<_> = case["servers"].as_array().unwrap().iter().map(from_zero).collect();
        let (row, round) = (from_zero(&case["row"]), from_zero(&case["round"]));
        let at = Indices { row, round, ..Indices::default() };
        let proof = match case["matrix"].as_str().unwrap() {
            "C" => proof::for_data(&simulation, &members, at, &[1, 2, 3, 4]),
            _ => proof::for_function(&simulation, &members, at),
        };
        assert_eq!(json!(proof.matrix), case["entries"]);
        assert_eq!(json!(proof.inversion.map(|it| it.determinant)), case["determinant"]);
        let cancellation = json!(proof.cancellation);
        assert_eq!(cancellation["combination"], case["cancelsTheNoise"]);
        assert_eq!(cancellation["leaves"], case["leavesOnTheRow"]);
        assert_eq!(cancellation["value"], case["valueInFile1"]);
    }
}

#[test]
fn the_inverse_gives_the_attacks_witness_and_one_more_server_gives_a_true_relation() {
    for scenario in scenarios() {
        let (simulation, Scenario { n, x, t, theta, .. }) = (simulation(&scenario).0, scenario);
        let plan = &simulation.plan;
        let at = Indices { row: plan.derived.l - 1, file: 1, ..Indices::default() };
        let (data, wanted) = (&simulation.files[1][at.row], plan.span.coordinates[theta - 1][0]);
        for (size, first) in (0..=x.max(t) + 2).flat_map(|size| [(size, 0), (size, n / 2)]) {
            let members: Vec<usize> = (0..size).map(|i| (first + 5 * i) % n).collect();
            let found = data::attack(&simulation, &members, at, &[], QUIET);
            let of_data = proof::for_data(&simulation, &members, at, &found.other);
            let of_function = proof::for_function(&simulation, &members, at);
            for (proof, allowed, secret) in [(&of_data, x, &data[..]), (&of_function, t, &[wanted])]
            {
                assert_eq!(proof.servers.len(), size.max(allowed));
                assert_eq!(proof.inversion.is_some(), size <= allowed);
                assert_eq!(proof.cancellation.is_some(), size > allowed);
                for (i, row) in proof.matrix.iter().enumerate() {
                    let noisy = plan.field.dot(row, &proof.noise);
                    assert_eq!(plan.field.add(proof.secret_part[i], noisy), proof.seen[i]);
                }
                if let Some(it) = &proof.cancellation {
                    assert_eq!(plan.field.dot(&it.combination, &proof.seen), it.value);
                    assert_eq!(plan.field.dot(&it.leaves, secret), it.value);
                }
            }
            if size == x {
                assert_eq!(
                    of_data.inversion.unwrap().others[0].noise,
                    found.witness.unwrap().noise
                );
            }
            if size == t {
                let suspects = function::attack(&simulation, &members, at, QUIET).suspects;
                let witnesses = suspects.into_iter().map(|it| it.witness.unwrap().noise);
                let others = of_function.inversion.unwrap().others;
                assert!(witnesses.eq(others.into_iter().map(|other| other.noise)));
            }
        }
    }
}
