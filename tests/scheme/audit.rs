use serde_json::json;
use sppc::audit;

use crate::{example, run};

#[test]
fn c_servers_learn_k_symbols_a_row_at_most_and_none_up_to_x() {
    for (q, x) in [(29, 2), (27, 2), (37, 0), (2_147_483_647, 3)] {
        let changes = json!({"q": q, "x": x});
        let (scenario, run) = (example(changes.clone()).unwrap(), run(changes));
        for (size, first) in (0..=21usize).flat_map(|size| [(size, 0), (size, 9)]) {
            let servers: Vec<usize> = (0..size).map(|i| (first + 8 * i) % 21 + 1).collect();
            let found = audit(&scenario, &servers).unwrap();
            let rows = 2 * run.derived.l;
            assert_eq!(found.data_symbols_learned, rows * size.saturating_sub(x).min(4));
            assert_eq!(found.data_symbols, rows * 4);
            assert_eq!(found.files.as_ref(), (size >= 4 + x).then_some(&run.files));
        }
    }
}

#[test]
fn no_pair_learns_theta_and_all_1330_triples_do() {
    let scenario = example(json!({"theta": 2})).unwrap();
    let left = |servers: &[usize]| audit(&scenario, servers).unwrap().consistent_thetas;
    for (a, b) in (1..=21).flat_map(|a| (1..a).map(move |b| (a, b))) {
        assert_eq!(left(&[a, b]), [1, 2, 3]);
        (1..b).for_each(|c| assert_eq!(left(&[a, b, c]), [2]));
    }
}

#[test]
fn candidates_that_are_the_same_function_stay_together() {
    let scenario = example(json!({"candidates": ["x1 x2", "x1", "x2 x1", "2x1 x2"]})).unwrap();
    assert_eq!(audit(&scenario, &[4, 5, 6, 7]).unwrap().consistent_thetas, [1, 3]);
}

/// With one row and two β's a round, some sets of T + 1 servers are blind. Counting cannot tell.
#[test]
fn t_plus_one_servers_can_be_blind() {
    let scenario = example(json!({
        "n": 9, "k": 2, "x": 0, "t": 1, "b": 2, "q": 11, "candidates": ["x1", "x2"], "theta": 2,
    }))
    .unwrap();
    let mut blind = 0;
    for (a, b) in (1..=9).flat_map(|a| (1..a).map(move |b| (a, b))) {
        // ρ is 1 at β = 0 and 1 and can vanish at both α's exactly when they add up to 1.
        let expected = if (a + 1 + b + 1) % 11 == 1 { vec![1, 2] } else { vec![2] };
        blind += expected.len() - 1;
        assert_eq!(audit(&scenario, &[a, b]).unwrap().consistent_thetas, expected);
    }
    assert_eq!(blind, 4);
}

#[test]
fn a_bad_coalition_is_refused_by_name() {
    let large = json!({"n": 4000, "k": 1, "x": 1500, "q": null, "candidates": ["x1"]});
    for (changes, servers, words) in [
        (json!({}), vec![0], "no server 0. Use 1 to 21"),
        (json!({}), vec![3, 22], "no server 22"),
        (json!({}), vec![3, 4, 3], "Server 3 is listed twice"),
        (large, (1..=1500).collect(), "List at most 33"),
    ] {
        let refusal = audit(&example(changes).unwrap(), &servers).unwrap_err();
        assert!(refusal.field() == "servers" && refusal.to_string().contains(words), "{refusal}");
    }
}
