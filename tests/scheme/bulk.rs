use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::{Value, json};
use sppc::{BulkRun, Verdict, run_bulk};

use crate::{example, run};

fn columns(q: u32, length: usize) -> [Vec<u32>; 2] {
    let column =
        |step: u64| (1..=length as u64).map(|i| (i * i * step % u64::from(q)) as u32).collect();
    [column(2_654_435_761), column(40_503)]
}

fn products(q: u32, [a, b]: &[Vec<u32>; 2]) -> Vec<u32> {
    a.iter().zip(b).map(|(&a, &b)| (u64::from(a) * u64::from(b) % u64::from(q)) as u32).collect()
}

fn bulk(changes: Value, columns: &[Vec<u32>]) -> BulkRun {
    run_bulk(&example(changes).unwrap(), columns).unwrap()
}

proptest! {
    #![proptest_config(Config { cases: 60, rng_seed: RngSeed::Fixed(6), failure_persistence: None, ..Config::default() })]

    #[test]
    fn any_length_comes_back_exactly_with_faults_in_the_budget(
        (k, x, t, b, u, e) in (1..6usize, 0..3usize, 0..3usize, 0..3usize, 0..3usize, 1..9usize),
        q in prop::sample::select(vec![53u32, 65_537, 2_147_483_647]),
        length in 0..4000usize,
        masked: bool,
    ) {
        let n = e + 2 * (k + x - 1) + t + 2 * b + u;
        let lies = (1..=b).map(|server| json!({"server": server, "kind": "byzantine"}));
        let faults: Vec<_> = lies.chain((0..u).map(|i| json!({"server": n - i, "kind": "silent"}))).collect();
        let columns = columns(q, length);
        let found = bulk(
            json!({"n": n, "k": k, "x": x, "t": t, "b": b, "u": u, "q": q, "serverPrivacy": masked, "faults": faults}),
            &columns,
        );
        prop_assert_eq!(found.result, Some(products(q, &columns)));
        prop_assert_eq!(found.liars.len(), if length == 0 { 0 } else { b });
        let (s, l) = (found.derived.s, found.derived.l);
        prop_assert_eq!(found.chunks, length.div_ceil(l * k));
        prop_assert_eq!(found.uploaded as usize, s * n * l * 3);
        prop_assert_eq!(found.downloaded as usize, found.chunks * s * (n - u));
        prop_assert_eq!(found.stored as usize, found.chunks * n * l * 2);
    }
}

/// Past the budget the outcome depends on every lie, so this ties the two paths together closely.
#[test]
fn one_chunk_ends_as_a_run_does_even_past_the_budget() {
    let faults = json!([
        {"server": 7, "kind": "byzantine"},
        {"server": 10, "kind": "byzantine", "round": 1, "value": 5},
        {"server": 15, "kind": "silent"},
    ]);
    let mut verdicts = Vec::new();
    for (seed, q) in (0..80).zip([29, 27, 32, 31].into_iter().cycle()) {
        let changes = json!({"q": q, "seed": seed.to_string(), "faults": faults});
        let whole = run(changes.clone());
        let found =
            bulk(changes, &whole.files.iter().map(|file| file.concat()).collect::<Vec<_>>());
        assert_eq!(found.result, whole.result.concat().into_iter().collect());
        assert_eq!(found.verdict, whole.rounds[0].verdict);
        verdicts.push(found.verdict);
    }
    assert!(
        [Verdict::Correct, Verdict::Failed, Verdict::Wrong].iter().all(|v| verdicts.contains(v))
    );
}

#[test]
fn a_liar_is_caught_in_whichever_single_chunk_it_corrupts() {
    let columns = columns(29, 12 * 600 - 5);
    for chunk in [1, 2, 480, 481, 600] {
        let found =
            bulk(json!({"faults": [{"server": 3, "kind": "byzantine", "chunk": chunk}]}), &columns);
        assert_eq!((found.result, found.liars), (Some(products(29, &columns)), vec![3]));
    }
    // More liars in all than the code corrects, but never two in a chunk.
    let lie = |chunk: usize| json!({"server": chunk % 21 + 1, "kind": "byzantine", "chunk": chunk});
    let found = bulk(json!({"faults": (1..=600).map(lie).collect::<Vec<_>>()}), &columns);
    assert_eq!((found.result, found.liars.len()), (Some(products(29, &columns)), 21));
}

#[test]
fn a_second_liar_in_one_chunk_spoils_that_chunk_alone() {
    let faults = json!([{"server": 3, "kind": "byzantine"}, {"server": 9, "kind": "byzantine", "chunk": 300}]);
    let found = bulk(json!({"faults": faults}), &columns(29, 12 * 600));
    assert_eq!(
        (found.verdict, found.result, found.failed, found.wrong),
        (Verdict::Failed, None, 12, 0)
    );
}

#[test]
fn padding_counts_for_nothing() {
    let silent = (1..=4).map(|server| json!({"server": server, "kind": "silent", "round": 2}));
    let changes = json!({"faults": silent.collect::<Vec<_>>()});
    assert_eq!(bulk(changes.clone(), &[vec![3, 4], vec![5, 6]]).result, Some(vec![15, 24]));
    assert_eq!(bulk(changes, &[vec![3, 4, 1], vec![5, 6, 1]]).failed, 1);
}

#[test]
fn many_servers_work_without_keeping_their_weights() {
    let (q, faults) = (65_537, json!([{"server": 900, "kind": "byzantine"}]));
    let columns = columns(q, 1200 * 20);
    let found = bulk(json!({"n": 2300, "k": 600, "t": 495, "q": q, "faults": faults}), &columns);
    assert_eq!((found.chunks, found.result), (40, Some(products(q, &columns))));
}

#[test]
fn bad_columns_and_chunks_are_refused_by_name() {
    let fault =
        |fault: Value| json!({"faults": [fault, {"server": 2, "kind": "byzantine", "chunk": 1}]});
    let good = || vec![vec![0; 13], vec![0; 13]];
    for (changes, columns, field, words) in [
        (json!({}), vec![vec![1]], "columns", "M = 2 columns"),
        (json!({}), vec![vec![1], vec![1, 2]], "columns", "column 2 has 2"),
        (json!({}), vec![vec![1, 1], vec![1, 29]], "columns", "Column 2, value 2 is 29"),
        (json!({}), vec![vec![0; (1 << 24) + 1]; 2], "columns", "limit of 2^24"),
        (fault(json!({"server": 1, "kind": "byzantine", "chunk": 3})), good(), "faults", "κ = 2"),
        (
            fault(json!({"server": 1, "kind": "silent", "chunk": 1})),
            good(),
            "faults",
            "whole round",
        ),
        (
            fault(json!({"server": 2, "kind": "silent", "round": 2})),
            good(),
            "faults",
            "two faults in round 2",
        ),
        (
            fault(json!({"server": 2, "kind": "byzantine", "chunk": 1})),
            good(),
            "faults",
            "two faults",
        ),
    ] {
        let error = run_bulk(&example(changes).unwrap(), &columns).unwrap_err();
        assert_eq!(error.field(), field);
        assert!(error.to_string().contains(words), "{error}");
    }
    let alone = example(fault(json!({"server": 1, "kind": "silent"}))).unwrap();
    assert!(sppc::run(&alone).unwrap_err().to_string().contains("only a bulk run"));
}
