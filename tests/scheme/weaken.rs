use serde_json::{Value, json};
use sppc::{Assumption, Scenario, audit, weaken};

use crate::example;

#[test]
fn every_known_answer_is_found() {
    let vectors: Value = serde_json::from_str(include_str!("../vectors/assumptions.json")).unwrap();
    for case in vectors["cases"].as_array().unwrap() {
        let given = if case["scenario"] == "paper" { &vectors["paper"] } else { &case["scenario"] };
        let scenario = Scenario::from_json(&given.to_string()).unwrap();
        let servers: Vec<usize> = serde_json::from_value(case["servers"].clone()).unwrap();
        let assumption = case["assumption"].as_str().unwrap().parse().unwrap();
        let found = weaken(&scenario, assumption, &servers).unwrap();
        assert_eq!(json!(found.user_relations_learned), case["userRelationsLearned"], "{case}");
        if !servers.is_empty() {
            assert_eq!(found.data_symbols_learned, case["dataSymbolsLearned"], "{case}");
            assert_eq!(found.consistent_thetas == [1], case["thetaIsLearned"], "{case}");
        }
    }
}

#[test]
fn with_nothing_dropped_it_finds_what_audit_finds() {
    for (q, x, t) in [(29, 2, 2), (27, 2, 2), (256, 0, 3), (2_147_483_647, 3, 0)] {
        let scenario = example(json!({"q": q, "x": x, "t": t, "theta": 2})).unwrap();
        for size in 0..=21 {
            let servers: Vec<usize> = (0..size).map(|i| (size + 8 * i) % 21 + 1).collect();
            let audited = audit(&scenario, &servers).unwrap();
            let found = weaken(&scenario, Assumption::None, &servers).unwrap();
            assert_eq!(found.data_symbols_learned, audited.data_symbols_learned);
            assert_eq!(found.consistent_thetas, audited.consistent_thetas);
        }
    }
}

#[test]
fn under_reused_query_noise_any_one_of_servers_3_to_21_finds_theta() {
    let scenario = example(json!({"theta": 2})).unwrap();
    for server in 1..=21 {
        let found = weaken(&scenario, Assumption::FreshQueryNoise, &[server]).unwrap();
        assert_eq!(found.consistent_thetas, if server < 3 { vec![1, 2, 3] } else { vec![2] });
    }
}

#[test]
fn an_unknown_id_a_bad_server_and_too_large_a_scenario_are_refused_by_name() {
    let unknown = "p2".parse::<Assumption>().unwrap_err();
    assert_eq!(unknown.field(), "assumption");
    assert!(unknown.to_string().contains("one of none, fresh-storage-noise,"), "{unknown}");

    let large = json!({"n": 900, "k": 300, "q": null, "candidates": ["x1", "x2"]});
    for (changes, servers, field, words) in [
        (json!({}), vec![22], "servers", "no server 22. Use 1 to 21"),
        (json!({}), vec![3, 3], "servers", "Server 3 is listed twice"),
        (large, vec![], "n", "Lower N, K or M"),
    ] {
        let refusal = weaken(&example(changes).unwrap(), Assumption::Mask, &servers).unwrap_err();
        assert!(refusal.field() == field && refusal.to_string().contains(words), "{refusal}");
    }
}
