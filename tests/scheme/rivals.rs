//! Every scheme of the comparison, run.

use num_rational::Ratio;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};
use sppc::SchemeId::{self, *};
use sppc::{Fault, FaultKind, Scenario, SchemeRun, Verdict, run_scheme};

use crate::example;

const ALL: [SchemeId; 6] = [Sppc, RavivKarpuk, Karpuk, Obead, ObeadSystematic, DownloadAll];

/// Candidates, their degree G, their span F, and the sums that Obead's first level keeps.
const FAMILIES: [(&[&str], usize, u32, u32); 9] = [
    (&["x1", "x2"], 1, 2, 2),
    (&["x1^2"], 2, 1, 1),
    (&["x1", "x2", "x1*x2"], 2, 3, 2),
    (&["x1*x2", "x1^2", "x2"], 2, 3, 3),
    (&["x1^2*x2", "x1 + x2"], 3, 2, 2),
    (&["x1*x2 + 1", "x2", "x1*x2 - x2 + 1", "x1^2"], 2, 3, 3),
    (&["x1*x2", "x1", "x1 + x2", "x2", "x1*x2 - x1"], 2, 3, 2),
    (&["x1 + x2", "x1", "x1 - x2", "x1 + x1 + x2", "x2 - x1"], 1, 2, 2),
    (&["x2^2", "x2", "x2", "0", "x2 + 1"], 2, 3, 1),
];

fn gcd(a: usize, b: usize) -> usize {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// Where the scheme applies, with exactly B liars and U silent servers.
fn cases() -> impl Strategy<Value = (SchemeId, usize, Scenario)> {
    let counts = (1..=4usize, 1..=8usize, [0..=2usize, 0..=2, 0..=2, 0..=2]);
    (0..6usize, 0..FAMILIES.len(), counts, 0..6usize, any::<u16>()).prop_map(
        |(id, family, (k, e, [x, t, b, u]), field, seed)| {
            let (id, (candidates, g, ..)) = (ALL[id], FAMILIES[family]);
            let [x, t, b, u] = match id {
                Karpuk => [0, t, 0, 0],
                Obead | ObeadSystematic => [0, 1, 0, 0],
                _ => [x, t, b, u],
            };
            let n = e + g * (k + x - 1) + t + 2 * b + u;
            let q = [None, Some(64), Some(81), Some(125), Some(65_537), Some(2_147_483_647)][field];
            let mut scenario = example(json!({
                "n": n, "k": k, "x": x, "t": t, "b": b, "u": u, "q": q, "candidates": candidates,
                "theta": usize::from(seed) % candidates.len() + 1, "seed": seed.to_string(),
            }))
            .unwrap();
            let kind = |i| if i < b { FaultKind::Byzantine } else { FaultKind::Silent };
            let fault = |i| Fault::new((usize::from(seed) + i) % n + 1, kind(i));
            scenario.faults = (0..b + u).map(fault).collect();
            (id, family, scenario)
        },
    )
}

/// By a bulk run on one server with nothing to hide, which shares no code with the rivals.
fn direct(scenario: &Scenario, q: u32, run: &SchemeRun) -> Vec<u32> {
    let plain = json!({
        "n": 1, "k": 1, "x": 0, "t": 0, "b": 0, "u": 0, "q": q,
        "candidates": scenario.candidates, "theta": scenario.theta,
    });
    let columns: Vec<Vec<u32>> = run.files.iter().map(|file| file.concat()).collect();
    sppc::run_bulk(&example(plain).unwrap(), &columns).unwrap().result.unwrap()
}

/// κ and ν: a server is in κ of the ν teams.
fn teams(id: SchemeId, n: usize, k: usize, k_prime: usize) -> (usize, usize) {
    let (kappa, nu) = match id {
        Obead => (k_prime, n),
        _ if n - k_prime >= k => (1, 1 + (n - k) / k_prime),
        _ => (k, n - k_prime + k),
    };
    (kappa / gcd(kappa, nu), nu / gcd(kappa, nu))
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 1500,
        max_global_rejects: 3000,
        rng_seed: RngSeed::Fixed(18),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn each_scheme_is_right_at_the_rate_of_its_formula((id, family, scenario) in cases()) {
        let (candidates, g, f, kept) = FAMILIES[family];
        let quoted = sppc::compare(&scenario).unwrap().into_iter().find(|c| c.id == id).unwrap();
        let mut rate = Ratio::new(quoted.rate[0] as i64, quoted.rate[1] as i64);
        if matches!(id, Obead | ObeadSystematic) {
            let (kappa, nu) = teams(id, scenario.n, scenario.k, g * (scenario.k - 1) + 1);
            prop_assume!(nu.pow(candidates.len() as u32) <= 1024);
            let (r, one) = (Ratio::new(kappa as i64, nu as i64), Ratio::from(1));
            let saved = (one - r) * r.pow(candidates.len() as i32 - 1) * i64::from(f - kept);
            rate /= one - r.pow(f as i32) - saved;
        }
        let run = run_scheme(id, &scenario).unwrap();
        prop_assert_eq!(run.rate.map(|part| part as i64), [*rate.numer(), *rate.denom()]);
        prop_assert_eq!(run.verdict, Verdict::Correct);
        let q = scenario.plan().unwrap().q();
        prop_assert_eq!(run.result.as_ref().unwrap().concat(), direct(&scenario, q, &run));
    }
}

/// N = 4 and K = 2, with three candidates: every scheme applies.
fn few(changes: Value) -> Scenario {
    let mut few = json!({
        "n": 4, "k": 2, "x": 0, "t": 1, "b": 0, "u": 0, "q": 101, "candidates": ["x1", "x2", "x1*x2"],
        "theta": 3,
    });
    few.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    example(few).unwrap()
}

fn costs(id: SchemeId, scenario: &Scenario) -> (usize, usize, u64, u64, [u64; 2]) {
    let run = run_scheme(id, scenario).unwrap();
    assert_eq!(run.verdict, Verdict::Correct);
    (run.rows, run.rounds, run.uploaded, run.downloaded, run.rate)
}

#[test]
fn the_figures_of_the_example_and_of_few_candidates() {
    let faults = json!([{"server": 7, "kind": "byzantine"}, {"server": 2, "kind": "silent"}]);
    let paper = example(json!({"faults": faults})).unwrap();
    assert_eq!(costs(Sppc, &paper), (3, 2, 378, 40, [3, 10]));
    assert_eq!(costs(RavivKarpuk, &paper), (6, 11, 1008, 220, [6, 55]));
    assert_eq!(costs(DownloadAll, &paper), (1, 1, 0, 16, [1, 4]));
    let rates = [Sppc, Obead, ObeadSystematic].map(|id| costs(id, &few(json!({}))).4);
    assert_eq!(rates, [[1, 4], [8, 21], [9, 20]]);
}

#[test]
fn with_no_defence_a_liar_is_believed_and_silence_is_fatal() {
    for id in ALL {
        let with =
            |kind| run_scheme(id, &few(json!({"faults": [{"server": 1, "kind": kind}]}))).unwrap();
        let (lied, silent) = (with("byzantine"), with("silent"));
        assert_eq!((lied.verdict, lied.result.is_some()), (Verdict::Wrong, true), "{id:?}");
        assert_eq!(silent.answers[0][0], None);
        // A download just asks the next server.
        let wanted = if id == DownloadAll { Verdict::Correct } else { Verdict::Failed };
        assert_eq!(
            (silent.verdict, silent.result.is_none()),
            (wanted, id != DownloadAll),
            "{id:?}"
        );
    }
}

#[test]
fn a_fault_names_a_round_of_the_scheme_that_runs() {
    let silent_in = |round| {
        example(json!({"faults": [{"server": 3, "kind": "silent", "round": round}]})).unwrap()
    };
    assert_eq!(costs(RavivKarpuk, &silent_in(11)).3, 11 * 21 - 1);
    assert_eq!(costs(DownloadAll, &silent_in(2)).3, 16);
    assert_eq!(run_scheme(RavivKarpuk, &silent_in(12)).unwrap_err().field(), "faults");
}

#[test]
fn a_scheme_runs_in_the_least_field_and_on_the_fewest_servers_that_it_needs() {
    for id in [Karpuk, Obead, ObeadSystematic, DownloadAll] {
        costs(id, &few(json!({"q": 4})));
    }
    costs(RavivKarpuk, &example(json!({"q": 25})).unwrap());
    assert_eq!(costs(DownloadAll, &example(json!({"n": 9, "q": 13})).unwrap()).4, [1, 4]);
}

#[test]
fn every_scheme_starts_from_the_same_files() {
    let given = json!([[[1, 2]], [[3, 4]]]);
    for scenario in [few(json!({})), few(json!({"files": given}))] {
        let ours = run_scheme(Sppc, &scenario).unwrap();
        for id in ALL {
            let run = run_scheme(id, &scenario).unwrap();
            assert_eq!(
                [&run.files[0][0], &run.files[1][0]],
                [&ours.files[0][0], &ours.files[1][0]]
            );
        }
    }
    let own = run_scheme(Obead, &few(json!({"seed": "other"}))).unwrap();
    assert_eq!(run_scheme(Obead, &few(json!({"files": own.files}))).unwrap().result, own.result);
    let ours = run_scheme(Sppc, &example(json!({"seed": "other"})).unwrap()).unwrap();
    let whole = run_scheme(DownloadAll, &example(json!({"files": ours.files})).unwrap()).unwrap();
    assert_eq!(whole.result, ours.result);
}

#[test]
fn a_refusal_names_the_scheme_and_a_setting_that_works() {
    let many = |count: usize| (1..=count).map(|i| format!("x1 + {i}x2")).collect::<Vec<_>>();
    let paper = |changes| example(changes).unwrap();
    let plain = json!({"x": 0, "t": 1, "b": 0, "u": 0});
    for (id, scenario, field, words, fix) in [
        (
            Karpuk,
            paper(json!({})),
            "x",
            "no X-security and no fault tolerance. The nearest setting that works has X = 0, B = 0 and U = 0.",
            json!({"x": 0, "b": 0, "u": 0}),
        ),
        (Obead, paper(json!({})), "x", "X = 0, T = 1, B = 0 and U = 0.", plain),
        (ObeadSystematic, few(json!({"t": 2})), "t", "no privacy for T > 1", json!({"t": 1})),
        (
            Obead,
            few(json!({"n": 3, "t": 0})),
            "n",
            "more servers. The nearest setting that works has N = 4.",
            json!({"n": 4}),
        ),
        (
            Obead,
            few(json!({"n": 17})),
            "n",
            "4,913 rows, and the limit is 4,096. The nearest setting that works has N = 18.",
            json!({"n": 18}),
        ),
        (
            Obead,
            few(json!({"candidates": many(64)})),
            "candidates",
            "over 2^60 rows, and the limit is 4,096. The nearest setting that works has only the first 12 candidates.",
            json!({"candidates": many(12)}),
        ),
        (DownloadAll, paper(json!({"n": 8})), "n", "N = 9.", json!({"n": 9})),
        (
            RavivKarpuk,
            paper(json!({"q": 23})),
            "q",
            "GF(23) has too few. The nearest setting that works has q = 25.",
            json!({"q": 25}),
        ),
        (
            Karpuk,
            few(json!({"n": 6, "q": 4, "candidates": ["a x1"], "theta": 1})),
            "q",
            "q = 8.",
            json!({"q": 8}),
        ),
        (Karpuk, few(json!({"theta": 4})), "theta", "Use 1 to 3", json!({"theta": 3})),
        (
            Obead,
            few(json!({"files": [[[1, 2], [3, 4]], [[1, 2], [3, 4]]]})),
            "files",
            "obead needs M = 2 files of 64 rows",
            json!({"files": null}),
        ),
        (
            Obead,
            few(json!({"files": [[[1, 2]], [[1, 101]]]})),
            "files",
            "outside GF(101)",
            json!({"files": null}),
        ),
    ] {
        let error = run_scheme(id, &scenario).unwrap_err();
        assert!(
            error.to_string().contains(words) && error.field() == field,
            "{}: {error}",
            error.field()
        );
        let mut fixed = serde_json::to_value(&scenario).unwrap();
        fixed.as_object_mut().unwrap().extend(fix.as_object().unwrap().clone());
        costs(id, &Scenario::from_json(&fixed.to_string()).unwrap());
    }
}
