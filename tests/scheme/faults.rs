use serde_json::{Value, json};
use sppc::Verdict::{Correct, Failed, Wrong};

use crate::run;

fn liar(server: usize, offset: u32) -> Value {
    json!({"round": 1, "server": server, "kind": "byzantine", "offset": offset})
}

fn silent(server: usize) -> Value {
    json!({"round": 1, "server": server, "kind": "silent"})
}

#[test]
fn every_placement_of_one_liar_and_one_silent_server_decodes_and_names_the_liar() {
    for (lies, quiet) in (1..=21).flat_map(|a| (1..=21).map(move |b| (a, b))) {
        if lies != quiet {
            let faults =
                json!([{"server": lies, "kind": "byzantine"}, {"server": quiet, "kind": "silent"}]);
            for round in run(json!({"faults": faults})).rounds {
                assert_eq!(round.verdict, Correct);
                assert_eq!(round.decoded.unwrap().liars, [lies]);
            }
        }
    }
}

#[test]
fn an_unused_liar_pays_for_two_more_silent_servers_and_no_third() {
    let verdict = |servers: &[usize]| {
        let faults: Vec<Value> = servers.iter().copied().map(silent).collect();
        run(json!({"faults": faults})).rounds[0].verdict
    };
    assert_eq!((verdict(&[1, 9, 21]), verdict(&[1, 9, 20, 21])), (Correct, Failed));
}

/// How often round 1 is correct, failed and wrong, over all pairs of lies by servers 7 and 10.
fn two_liars(q: u32, others: &[Value]) -> [usize; 3] {
    let verdicts: Vec<_> = (1..q)
        .flat_map(|a| (1..q).map(move |b| [&[liar(7, a), liar(10, b)], others].concat()))
        .map(|faults| run(json!({"q": q, "faults": faults})).rounds[0].verdict)
        .collect();
    [Correct, Failed, Wrong].map(|verdict| verdicts.iter().filter(|&&v| v == verdict).count())
}

#[test]
fn two_liars_always_fail_visibly() {
    assert_eq!(two_liars(29, &[]), [0, 784, 0]);
}

#[test]
fn two_liars_and_a_silent_server_mostly_fool_the_decoder() {
    assert_eq!(two_liars(29, &[silent(15)]), [0, 280, 504]);
    assert_eq!(two_liars(27, &[silent(15)]), [0, 208, 468]);
}

#[test]
fn a_failed_round_blanks_only_its_own_columns() {
    let transcript = run(json!({"faults": [liar(7, 1), liar(10, 1)]}));
    for (row, truth) in transcript.result.iter().zip(&transcript.expected) {
        assert_eq!(*row, [None, None, Some(truth[2]), Some(truth[3])]);
    }
    assert_eq!(transcript.costs.counted.rate, [1, 7]);
}

#[test]
fn a_liar_who_sends_the_true_value_is_not_named() {
    let truth = run(json!({})).rounds[0].answers[6];
    let fault = json!({"round": 1, "server": 7, "kind": "byzantine", "value": truth});
    assert!(run(json!({"faults": [fault]})).rounds[0].decoded.as_ref().unwrap().liars.is_empty());
}

#[test]
fn with_every_server_silent_nothing_is_downloaded() {
    let faults: Vec<Value> = (1..=21).map(|n| json!({"server": n, "kind": "silent"})).collect();
    let counted = run(json!({"faults": faults})).costs.counted;
    assert_eq!((counted.download, counted.rate), (0, [0, 1]));
}
