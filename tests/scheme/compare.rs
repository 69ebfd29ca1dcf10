//! Figures worked out from the paper's tables, apart from the code.

use serde_json::{Value, json};
use sppc::Feature::*;
use sppc::{Comparison, SchemeId};

use crate::example;

fn compare(changes: Value) -> [Comparison; 6] {
    sppc::compare(&example(changes).unwrap()).unwrap().try_into().unwrap()
}

/// The setting that all the schemes cover, with F = P = 2.
fn plain(n: usize, k: usize, g: usize) -> [Comparison; 6] {
    compare(json!({
        "n": n, "k": k, "x": 0, "t": 1, "b": 0, "u": 0, "q": 127, "serverPrivacy": false,
        "candidates": [format!("x1^{g}"), "x2"],
    }))
}

fn assert_costs(entry: &Comparison, field_size: u32, wanted: [f64; 4]) {
    assert_eq!(entry.field_size, Some(field_size));
    let found =
        [entry.upload, entry.query_complexity, entry.server_complexity, entry.decoding_complexity];
    for (found, wanted) in found.into_iter().zip(wanted) {
        assert!((found.unwrap() / wanted - 1.0).abs() < 1e-9, "{entry:?} against {wanted}");
    }
}

fn fast(n: f64) -> f64 {
    n * n.log2().powi(2) * n.log2().log2()
}

#[test]
fn the_example_has_rate_3_10_against_6_55() {
    let [ours, raviv, .., all] = compare(json!({}));
    assert_eq!([ours.rate, raviv.rate, all.rate], [[3, 10], [6, 55], [1, 4]]);
    assert_eq!([ours.secrecy_rate, raviv.secrecy_rate], [Some([2, 1]), None]);
    assert_costs(&ours, 27, [126.0 * 3.0, 18.0 * fast(21.0), 24.0, 2.0 * fast(21.0)]);
    assert_costs(&raviv, 25, [231.0 * 3.0, 36.0 * fast(21.0), 48.0, 12.0 * fast(21.0)]);
}

#[test]
fn one_more_server_loses_the_upload_to_raviv_and_karpuk() {
    let [ours, raviv, ..] = compare(json!({"n": 22}));
    assert_eq!([ours.upload, raviv.upload], [Some(616.0 * 3.0), Some(242.0 * 3.0)]);
}

#[test]
fn the_mds_ppc_table_at_16_servers() {
    // K′ = 7, E = 9; N′ = 11 and E′ = 8, in the second case.
    let [ours, raviv, karpuk, obead, systematic, _] = plain(16, 4, 2);
    let rates = [ours.rate, raviv.rate, karpuk.rate, obead.rate, systematic.rate];
    assert_eq!(rates, [[9, 16], [9, 28], [1, 4], [9, 28], [4, 11]]);
    let log = |from: u32, to: u32| (from + 1..=to).map(|i| f64::from(i).log(127.0)).sum::<f64>();
    assert_costs(&ours, 25, [1152.0, 72.0 * 512.0, 144.0, 2048.0]);
    assert_costs(&raviv, 20, [224.0, 16.0 * 512.0, 32.0, 4096.0]);
    assert_costs(&karpuk, 16, [32.0, 64.0, 4.0, 512.0]);
    assert_costs(&obead, 16, [32.0 * log(112, 256), 3584.0, 2048.0, 1024.0 * 512.0]);
    assert_costs(&systematic, 16, [22.0 * log(56, 64), 1024.0, 512.0, 256.0 * fast(11.0)]);
    // E = 2 is below K, so Karpuk needs two rounds.
    assert_costs(&plain(9, 4, 2)[2], 9, [36.0, 72.0, 8.0, 2.0 * fast(9.0)]);
}

#[test]
fn each_case_of_the_systematic_rate() {
    // K = 4 and K′ = 7, on both sides of each boundary.
    for (n, case, rate) in [
        (8, 1, [1, 8]),
        (10, 1, [3, 10]),
        (11, 3, [4, 11]),
        (13, 3, [4, 11]),
        (14, 2, [4, 11]),
        (17, 2, [4, 11]),
        (18, 3, [4, 9]),
        (21, 2, [4, 9]),
        (25, 3, [12, 25]),
    ] {
        let entry = &plain(n, 4, 2)[4];
        assert_eq!((entry.rate_case, entry.rate), (Some(case), rate), "N = {n}");
    }
    // E′ = 6 is below K′, so the paper's upload is the logarithm of a number below 1.
    assert_eq!(plain(9, 4, 2)[4].upload, None);
}

#[test]
fn no_coded_rival_has_a_higher_rate_and_the_ties_are_where_they_should_be() {
    for (k, g) in (1..=8).flat_map(|k| (1..=4).map(move |g| (k, g))) {
        let k_prime = g * (k - 1) + 1;
        for n in k_prime + 1..=60 {
            let all = plain(n, k, g);
            let order = |i: usize| {
                (all[i].rate[0] * all[0].rate[1]).cmp(&(all[0].rate[0] * all[i].rate[1]))
            };
            assert!(all.iter().all(|entry| entry.applies) && (1..5).all(|i| order(i).is_le()));
            assert_eq!([order(1).is_eq(), order(2).is_eq()], [k == k_prime, n - k_prime <= k]);
        }
    }
}

#[test]
fn a_scheme_names_what_it_lacks_and_is_costed_without_it() {
    let all = compare(json!({}));
    let most = vec![Collusion, Security, Faults, ServerPrivacy];
    let lacks = [&[], &most[3..], &most[1..], &most, &most, &most[3..]];
    assert!(all.iter().zip(lacks).all(|(e, l)| e.lacks == l && e.applies == l.is_empty()));
    assert_eq!((all[2].id, all[2].rate, all[3].rate), (SchemeId::Karpuk, [4, 21], [8, 21]));

    let obead = |n: usize| {
        let changes = json!({"n": n, "x": 0, "t": 0, "b": 0, "u": 0, "serverPrivacy": false});
        compare(changes)[3].clone()
    };
    assert_eq!([obead(7).lacks, obead(8).lacks], [vec![FewServers], vec![]]);
    assert_eq!(obead(7).rate, obead(8).rate);
}

#[test]
fn the_largest_settings_have_finite_figures_though_they_cannot_run() {
    let candidates: Vec<String> =
        (0..64).map(|i| format!("x{}^{}", i % 16 + 1, 13 + i / 16)).collect();
    for entry in compare(json!({"n": 4096, "k": 101, "m": 16, "q": null, "candidates": candidates}))
    {
        let figures = [
            entry.upload,
            entry.query_complexity,
            entry.server_complexity,
            entry.decoding_complexity,
        ];
        assert!(figures.into_iter().flatten().all(f64::is_finite), "{entry:?}");
    }
}
