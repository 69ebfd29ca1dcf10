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

/// Each source's symbols over many seeds, one list a seed.
fn draws(q: u32) -> [Vec<Vec<u32>>; 4] {
    let runs: Vec<_> =
        (0..600).map(|seed| secrets(&run(json!({"q": q, "seed": seed.to_string()})))).collect();
    std::array::from_fn(|source| runs.iter().map(|run| run[source].clone()).collect())
}

/// Pearson's test, with a limit five deviations above what uniform draws give.
fn is_uniform(symbols: impl Iterator<Item = u32>, bins: u32) -> bool {
    let mut counts = vec![0.0; bins as usize];
    symbols.for_each(|symbol| counts[symbol as usize] += 1.0);
    let (mean, freedom) = (counts.iter().sum::<f64>() / f64::from(bins), f64::from(bins - 1));
    let chi_squared: f64 = counts.iter().map(|count| (count - mean).powi(2) / mean).sum();
    chi_squared < freedom + 5.0 * (2.0 * freedom).sqrt()
}

#[test]
fn every_source_is_uniform_with_zeros_and_repeats_in_every_place() {
    for q in [29, 27] {
        for (source, runs) in draws(q).iter().enumerate() {
            assert!(is_uniform(runs.iter().flatten().copied(), q), "source {source}");
            let pairs = runs.iter().flat_map(|run| run.chunks(2));
            assert!(
                is_uniform(pairs.map(|pair| (q + pair[0] - pair[1]) % q), q),
                "source {source}"
            );
            for place in 0..runs[0].len() {
                let seen = |symbol| runs.iter().any(|run| run[place] == symbol);
                let repeated = |other: usize| runs.iter().any(|run| run[place] == run[other]);
                assert!(
                    (0..q).all(seen) && (0..place).all(repeated),
                    "source {source}, place {place}"
                );
            }
        }
    }
}

#[test]
fn no_source_has_a_modulo_bias() {
    // 2^32 is 2.5 times this prime, so a bare remainder would favour the lower half by 3 to 2.
    let q = 1_717_986_953;
    for (source, runs) in draws(q).iter().enumerate() {
        let tenths = runs.iter().flatten().map(|symbol| symbol / (q / 10 + 1));
        assert!(is_uniform(tenths, 10), "source {source}");
    }
}
