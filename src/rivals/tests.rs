//! Privacy by enumeration: every value of the user's randomness, in fields small enough for that.

use std::collections::BTreeMap;

use super::*;
use crate::scheme::Settings;

type Make = fn(Setting) -> Box<dyn Rival>;

fn make(new: Make, [n, k, x, t, q]: [usize; 5], candidates: &[&str]) -> Box<dyn Rival> {
    let candidates = candidates.iter().map(|&text| text.into()).collect();
    let (q, points, server_privacy) = (Some(q as u32), None, false);
    let settings = Settings { n, k, x, t, b: 0, u: 0, m: 2, candidates, q, points, server_privacy };
    new(Setting::new(settings.choose_field().unwrap()))
}

/// The queries for each run of draws.
fn every_case(rival: &dyn Rival, theta: usize) -> Vec<Vec<Vec<Query>>> {
    let mut bounds = Vec::new();
    rival.user(theta, &mut |bound| {
        bounds.push(bound);
        0
    });
    let case = |mut code: u32| {
        let mut bounds = bounds.iter();
        let mut digit = |_| {
            let (bound, rest) = (bounds.next().unwrap(), code);
            code /= bound;
            rest % bound
        };
        rival.user(theta, &mut digit).queries
    };
    (0..bounds.iter().product()).map(case).collect()
}

/// For each coalition of this size: whether its queries, in all rounds, have one law for every θ.
fn blindness(rival: &dyn Rival, size: usize) -> Vec<bool> {
    let Setting { params, candidates, .. } = rival.owner().setting;
    let cases: Vec<_> = (0..candidates.len()).map(|theta| every_case(rival, theta)).collect();
    let is_blind = |coalition: u32| {
        let law = |cases: &Vec<Vec<Vec<Query>>>| {
            let mut counts = BTreeMap::new();
            for rounds in cases {
                let members = (0..params.n).filter(|server| coalition >> server & 1 == 1);
                let seen = members
                    .flat_map(|server| rounds.iter().map(move |round| round[server].clone()));
                *counts.entry(seen.collect::<Vec<_>>()).or_insert(0) += 1;
            }
            counts
        };
        let first = law(&cases[0]);
        cases[1..].iter().all(|other| law(other) == first)
    };
    (0..1u32 << params.n).filter(|set| set.count_ones() as usize == size).map(is_blind).collect()
}

#[test]
fn t_servers_learn_nothing_of_theta_and_some_t_plus_one_do() {
    let (files, squares) = (["x1", "x2"], ["x1*x2", "x1"]);
    let cases: [(Make, [usize; 5], &[&str]); 15] = [
        (raviv_karpuk::new, [2, 1, 0, 1, 3], &files),
        (raviv_karpuk::new, [3, 1, 0, 2, 4], &["x1", "x2", "x1 + a x2"]),
        (raviv_karpuk::new, [3, 1, 1, 1, 5], &files),
        (raviv_karpuk::new, [3, 1, 0, 1, 4], &squares),
        (raviv_karpuk::new, [2, 1, 0, 0, 3], &files),
        (karpuk::new, [2, 1, 0, 1, 2], &files),
        (karpuk::new, [3, 2, 0, 1, 3], &files),
        (karpuk::new, [4, 1, 0, 2, 5], &squares),
        (karpuk::new, [4, 2, 0, 1, 4], &squares),
        (obead::new, [2, 1, 0, 1, 2], &files),
        (obead::new, [4, 2, 0, 1, 5], &files),
        (obead::new, [6, 2, 0, 1, 7], &squares),
        (obead_systematic::new, [2, 1, 0, 1, 3], &files),
        (obead_systematic::new, [5, 2, 0, 1, 5], &squares),
        (obead_systematic::new, [7, 2, 0, 1, 8], &["x1^2", "x2"]),
    ];
    for (number, (new, counts, candidates)) in cases.into_iter().enumerate() {
        let (rival, t) = (make(new, counts, candidates), counts[3]);
        assert!(!blindness(&*rival, t).contains(&false), "case {number}");
        assert!(blindness(&*rival, t + 1).contains(&false), "case {number}");
    }
}

#[test]
fn all_the_servers_together_learn_nothing_from_a_download() {
    let rival = make(|setting| download_all::new(setting, 1), [3, 1, 1, 1, 5], &["x1", "x2"]);
    assert_eq!(blindness(&*rival, 3), [true]);
}

/// With three candidates the cases are too many to list. A server's rows are then uniform because
/// they all differ, and its signs because each has a row of its own.
#[test]
fn one_server_of_obead_sees_different_rows_in_one_shape_and_needs_the_signs() {
    for new in [obead::new, obead_systematic::new] {
        let rival = make(new, [4, 2, 0, 1, 5], &["x1", "x2", "x1*x2"]);
        let unsigned = |theta| rival.user(theta, &mut |_| 0).queries.remove(0);
        let by_theta = [0, 1, 2].map(unsigned);
        for server in 0..4 {
            let queries = by_theta.each_ref().map(|queries| &queries[server]);
            let shapes = queries.map(|query| query.iter().map(Vec::len).collect::<Vec<_>>());
            assert!(shapes.iter().all(|shape| *shape == shapes[0]));
            for query in queries {
                let mut rows: Vec<i32> = query.concat().iter().map(|row| row.abs()).collect();
                rows.sort_unstable();
                assert!(rows[0] > 0 && rows.windows(2).all(|pair| pair[0] < pair[1]));
            }
            let signs = queries
                .map(|query| query.concat().iter().map(|row| row.signum()).collect::<Vec<_>>());
            assert!(signs[0] != signs[1] && signs[1] != signs[2]);
        }
    }
}

#[test]
fn any_x_shares_are_uniform() {
    let rival = make(raviv_karpuk::new, [4, 1, 2, 0, 5], &["x1", "x2"]);
    let files = vec![vec![vec![3]], vec![vec![0]]];
    let seeds = (0..400).map(|number| crate::scheme::Seed::from_text(&number.to_string()));
    let stored: Vec<_> = seeds.map(|seed| rival.owner().store(&files, &seed)).collect();
    let views = |servers: &[usize]| {
        let view =
            |shares: &Vec<Vec<u32>>| servers.iter().map(|&n| shares[n][0]).collect::<Vec<_>>();
        stored.iter().map(view).collect::<std::collections::BTreeSet<_>>().len()
    };
    // The noise has 25 values, so 25 views are one each. Three shares cannot reach their 125.
    assert_eq!([[0, 1], [0, 3], [1, 2], [2, 3]].map(|pair| views(&pair)), [25; 4]);
    assert_eq!(views(&[1, 2, 3]), 25);
}
