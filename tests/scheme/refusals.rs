use serde_json::{Value, json};

use crate::{example, run};

#[track_caller]
fn refused(changes: Value, field: &str, words: &str) {
    let error = example(changes).and_then(|scenario| sppc::run(&scenario)).unwrap_err();
    assert_eq!(error.field(), field, "{error}");
    assert!(error.to_string().contains(words), "{error}");
}

#[test]
fn infeasible_settings_say_what_would_work() {
    refused(json!({"n": 15}), "n", "N must be at least 16 for these settings");
    refused(json!({"n": 15, "q": null}), "n", "N must be at least 16 for these settings");
    assert_eq!(run(json!({"n": 16})).derived.e, 1);
    refused(json!({"q": 25}), "q", "at least 27");
    refused(json!({"k": 4096, "q": null}), "n", "lower K");
    refused(json!({"n": 1024, "q": null}), "n", "2^22 = 4,194,304. N = 1023 would fit");
    refused(json!({"candidates": ["29x1 + 3"]}), "candidates", "G = 0");
}

#[test]
fn malformed_values_are_named() {
    refused(json!({"n": 4097}), "n", "N must be a whole number from 1 to 4,096, but it is 4097");
    refused(json!({"k": "4"}), "k", "it is \"4\"");
    refused(json!({"m": 17}), "m", "1 to 16");
    refused(json!({"t": null}), "t", "missing");
    refused(json!({"version": 2, "later": true}), "version", "newer");
    refused(json!({"sead": "x"}), "sead", "not a key");
    refused(json!({"seed": 7}), "seed", "text");
    refused(json!({"theta": 4}), "theta", "1 to 3");
    refused(json!({"theta": 2, "candidates": ["x1*x2"]}), "theta", "Use 1.");
    refused(json!({"candidates": []}), "candidates", "1 to 64");
    refused(json!({"candidates": vec!["x1"; 65]}), "candidates", "1 to 64");
    refused(json!({"candidates": ["x1", "x1 + x3"]}), "candidates", "Candidate 2, position 6");
    refused(json!({"files": [[[1]]]}), "files", "M = 2 files of L = 3 rows and K = 4");
    refused(json!({"files": vec![[[0, 1, 29, 3]; 3]; 2]}), "files", "column 3 is 29");
}

#[test]
fn names_change_no_number_and_must_fit_over_a_table() {
    let names = json!({"files": ["Dose", "", "unused"], "row": "é".repeat(24)});
    assert_eq!(run(json!({"names": names})), run(json!({})));
    let scenario = example(json!({"names": names})).unwrap();
    assert_eq!(serde_json::to_value(scenario).unwrap()["names"], names);
    refused(json!({"names": {"row": "é".repeat(25)}}), "names", "Shorten it to 24");
    refused(json!({"names": {"column": "a\nb"}}), "names", "line break");
    refused(json!({"names": {"files": vec!["a"; 17]}}), "names", "at most 16");
    refused(json!({"names": {"rows": "patient"}}), "names", "Use files, row, column");
    refused(json!({"names": {"files": [7]}}), "names", "text");
}

#[test]
fn fields_set_from_rust_are_checked_too() {
    let mut scenario = example(json!({})).unwrap();
    scenario.k = 0;
    assert_eq!(sppc::run(&scenario).unwrap_err().field(), "k");
    (scenario.k, scenario.theta) = (4, 0);
    assert_eq!(sppc::run(&scenario).unwrap_err().field(), "theta");
}

#[test]
fn impossible_faults_are_refused() {
    let silent = |round: Option<u32>| json!({"server": 3, "kind": "silent", "round": round});
    for (faults, words) in [
        (json!([silent(Some(2)), silent(Some(2))]), "two faults in round 2"),
        (json!([silent(Some(2)), silent(None)]), "two faults in round 2"),
        (json!([silent(None), silent(Some(1))]), "two faults in round 1"),
        (json!([silent(Some(3))]), "S = 2. Use 1 to 2."),
        (json!([{"server": 22, "kind": "silent"}]), "1 to 21"),
        (json!([{"server": 1, "kind": "lazy"}]), "\"byzantine\" or \"silent\""),
        (json!([{"server": 1, "kind": "silent", "offset": 1}]), "no offset"),
        (json!([{"server": 1, "kind": "byzantine", "offset": 1, "value": 1}]), "Keep one"),
        (json!([{"server": 1, "kind": "byzantine", "value": 29}]), "0 to 28"),
        (json!([{"server": 1, "kind": "silent", "when": 1}]), "“when” is not a key"),
    ] {
        refused(json!({"faults": faults}), "faults", words);
    }
}

#[test]
fn a_clash_names_the_property_and_both_points() {
    for (pointer, value, words) in [
        ("/beta/1/4", 3, "P1 fails: β_{2,2} and β_{2,5} are both 3"),
        ("/beta/0/3", 4, "P2 fails: β_{1,4} and β_{2,3} are both 4"),
        ("/alpha/20", 8, "P3 fails: α_3 and α_21 are both 8"),
        ("/alpha/9", 5, "P4 fails: α_10 and β_{2,4} are both 5"),
        ("/alpha/0", 29, "α_1 is 29, outside GF(29)"),
    ] {
        let mut points = json!(run(json!({})).points);
        *points.pointer_mut(pointer).unwrap() = json!(value);
        refused(json!({"points": points}), "points", words);
    }
    refused(json!({"points": {"alpha": [1], "beta": []}}), "points", "N = 21");
}
