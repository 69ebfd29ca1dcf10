use serde_json::json;
use sppc::Transcript;

use crate::run;

/// Files, storage noise, query noise (what servers 1 and 2 receive) and masks.
fn secrets(run: &Transcript) -> [Vec<u32>; 4] {
    let flat = |symbols: &[Vec<Vec<u32>>]| symbols.concat().concat();
    [
        flat(&run.files),
        flat(&run.storage_noise),
        run.rounds.iter().flat_map(|round| flat(&round.queries[..2])).collect(),
        run.rounds.iter().flat_map(|round| round.mask.clone()).collect(),
    ]
}

#[test]
fn faults_and_theta_leave_the_data_and_the_noise_alone() {
    let changed = run(json!({"theta": 3, "faults": [{"server": 3, "kind": "byzantine"}]}));
    assert_eq!(secrets(&changed), secrets(&run(json!({}))));
}

#[test]
fn every_secret_symbol_is_drawn_afresh() {
    // In a field this large, a repeat means reuse.
    let draw = |seed| secrets(&run(json!({"q": 2_147_483_647, "seed": seed}))).concat();
    let mut all = [draw("one"), draw("two")].concat();
    all.sort_unstable();
    all.dedup();
    assert_eq!(all.len(), 2 * (24 + 12 + 36 + 24));
}

#[test]
fn a_drawn_seed_is_reported_and_replays_the_run() {
    let first = run(json!({"seed": null}));
    assert_ne!(first.seed, run(json!({"seed": null})).seed);
    assert_eq!(run(json!({"seed": first.seed})), first);
}

#[test]
fn without_server_privacy_there_is_no_mask() {
    let (open, masked) = (run(json!({"serverPrivacy": false})), run(json!({})));
    assert!(open.rounds.iter().all(|round| round.mask.is_empty()));
    assert_eq!((open.metrics.secrecy_rate, &open.result), ([0, 1], &masked.result));
    for (n, &symbol) in masked.rounds[0].mask.iter().enumerate() {
        assert_eq!(
            masked.rounds[0].answers[n],
            open.rounds[0].answers[n].map(|a| (a + symbol) % 29)
        );
    }
}
