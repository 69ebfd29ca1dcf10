//! The three guarantees, by counting every case.

use super::*;
use crate::teaching::attack::census::{Target, census};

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
