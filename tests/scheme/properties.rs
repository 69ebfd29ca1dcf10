use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::json;
use sppc::{Answer, Fault, FaultKind, Owner, Scenario, Seed, Server, User, Verdict};

use crate::{example, sent};

fn is_prime(n: u32) -> bool {
    n > 1 && (2..=n.isqrt()).all(|d| !n.is_multiple_of(d))
}

fn is_prime_power(n: u32) -> bool {
    (2..=n).filter(|&d| n.is_multiple_of(d) && is_prime(d)).count() == 1
}

/// Small scenarios with exactly B liars and U silent servers, elsewhere in each round.
fn scenarios() -> impl Strategy<Value = Scenario> {
    let counts = (1..=5usize, 1..=6usize, [0..=2usize, 0..=2, 0..=2, 0..=2], 1..=3usize);
    (counts, 0..4, any::<bool>(), 1..=3, any::<u16>()).prop_map(
        |((k, e, [x, t, b, u], g), field, private, theta, seed)| {
            let n = e + g * (k + x - 1) + t + 2 * b + u;
            let tight = ((n + k.max(e)) as u32..).find(|&q| is_prime_power(q));
            let q = [tight, None, Some(256), Some(2_147_483_647)][field as usize];
            let candidates = [format!("x1^{g} + 2x2"), format!("x1 x2^{} + 3", g - 1), "x2".into()];
            let mut scenario = example(json!({
                "n": n, "k": k, "x": x, "t": t, "b": b, "u": u, "q": q, "candidates": candidates,
                "theta": theta, "serverPrivacy": private, "seed": seed.to_string(),
            }))
            .unwrap();
            let rounds = (1..=k).find(|s| (s * e).is_multiple_of(k)).unwrap();
            for (round, i) in (1..=rounds).flat_map(|round| (0..b + u).map(move |i| (round, i))) {
                let kind = if i < b { FaultKind::Byzantine } else { FaultKind::Silent };
                let mut fault = Fault::new((usize::from(seed) * round + i) % n + 1, kind);
                fault.round = Some(round);
                scenario.faults.push(fault);
            }
            scenario
        },
    )
}

/// The wanted candidate by plain arithmetic mod p.
fn direct(scenario: &Scenario, g: usize, p: u32, [x1, x2]: [u32; 2]) -> u32 {
    let (x1, x2, g) = (u128::from(x1), u128::from(x2), g as u32);
    ([x1.pow(g) + 2 * x2, x1 * x2.pow(g - 1) + 3, x2][scenario.theta - 1] % u128::from(p)) as u32
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 600,
        rng_seed: RngSeed::Fixed(21),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn within_the_budget_the_result_is_the_direct_evaluation(scenario in scenarios()) {
        let run = sppc::run(&scenario).unwrap();
        for (i, row) in run.result.iter().enumerate() {
            for (j, &value) in row.iter().enumerate() {
                prop_assert_eq!(value, Some(run.expected[i][j]));
                if run.field.modulus.is_none() {
                    let inputs = [run.files[0][i][j], run.files[1][i][j]];
                    prop_assert_eq!(value, Some(direct(&scenario, run.derived.g, run.field.p, inputs)));
                }
            }
        }
        for (number, round) in (1..).zip(run.rounds) {
            let lies = |f: &&Fault| f.round == Some(number) && f.kind == FaultKind::Byzantine;
            let mut liars: Vec<usize> = scenario.faults.iter().filter(lies).map(|f| f.server).collect();
            liars.sort_unstable();
            prop_assert_eq!((round.verdict, round.decoded.unwrap().liars), (Verdict::Correct, liars));
        }
    }

    #[test]
    fn the_parties_alone_give_the_transcripts_numbers(scenario in scenarios()) {
        let (run, plan) = (sppc::run(&scenario).unwrap(), sent(&scenario.plan().unwrap()));
        let seed = || sent(&Seed::from_text(&run.seed));
        let shares = sent(&Owner::new(&plan, seed()).store(&run.files).unwrap());
        let user = User::new(&plan, scenario.theta, seed()).unwrap();
        let (queries, mut answers) = (sent(&user.ask()), Vec::new());
        // A server at a time and the last round first, which is not how `run` goes.
        for (n, share) in shares.iter().enumerate() {
            prop_assert!(share.symbols().eq(&run.shares[n]));
            let mut server = Server::new(&plan, share, seed()).unwrap();
            for (queries, round) in queries.iter().zip(&run.rounds).rev() {
                prop_assert!(queries[n].weights().eq(&round.queries[n]));
                let answer = server.answer(&queries[n]).unwrap();
                let is_its = |f: &Fault| (f.server, f.round) == (n + 1, Some(answer.round));
                let is_faulty = scenario.faults.iter().any(is_its);
                prop_assert_eq!(round.answers[n] != Some(answer.value), is_faulty);
                answers.extend(round.answers[n].map(|value| Answer { value, ..answer }));
            }
        }
        let recovered = user.recover(&sent(&answers)).unwrap();
        prop_assert_eq!(recovered.result, run.result);
        let named = run.rounds.into_iter().map(|round| round.decoded.unwrap().liars);
        prop_assert!(named.eq(recovered.liars));
    }

    #[test]
    fn with_exactly_u_silent_the_counted_costs_are_the_theorems(scenario in scenarios()) {
        let costs = sppc::run(&scenario).unwrap().costs;
        let ours = &sppc::compare(&scenario).unwrap()[0];
        prop_assert_eq!(ours.rate, costs.counted.rate);
        prop_assert_eq!(ours.secrecy_rate, Some(costs.counted.secrecy_rate));
        prop_assert_eq!(ours.upload, Some(costs.counted.upload as f64));
        prop_assert_eq!(costs.counted, costs.theorem);
    }

    #[test]
    fn the_standard_points_have_all_four_properties(mut scenario in scenarios()) {
        let standard = sppc::run(&scenario).unwrap();
        scenario.points = Some(standard.points.clone());
        prop_assert_eq!(sppc::run(&scenario).unwrap(), standard);
    }

    #[test]
    fn any_k_plus_x_shares_rebuild_the_files(scenario in scenarios(), order in any::<[u16; 64]>()) {
        let run = sppc::run(&scenario).unwrap();
        let mut servers: Vec<usize> = (0..scenario.n).collect();
        servers.sort_by_key(|&n| order[n]);
        let kept = &servers[..scenario.k + scenario.x];
        let mut shares: Vec<_> = (0..scenario.n).map(|n| kept.contains(&n).then(|| run.shares[n].clone())).collect();
        let mut public = scenario.clone();
        public.seed = None;
        prop_assert_eq!(sppc::rebuild(&public, &shares).unwrap(), run.files);
        shares[kept[0]] = None;
        let refusal = sppc::rebuild(&public, &shares).unwrap_err();
        prop_assert_eq!(refusal.field(), "shares");
    }

    #[test]
    fn the_default_field_is_the_least_prime_that_fits(mut scenario in scenarios()) {
        scenario.q = None;
        let run = sppc::run(&scenario).unwrap();
        let bound = (scenario.n + scenario.k.max(run.derived.e)) as u32;
        prop_assert_eq!(Some(run.field.q), (bound..).find(|&q| is_prime(q)));
    }
}

#[test]
fn points_in_any_order_work_and_noise_points_need_not_be_alphas() {
    let alpha: Vec<u32> = (10..31).rev().collect();
    let beta = [[0, 1, 2, 3, 35, 36], [9, 8, 1, 0, 2, 30], [4, 5, 6, 7, 34, 0]];
    let run = crate::run(json!({"q": 37, "points": {"alpha": alpha, "beta": beta}}));
    assert_eq!(json!(run.result), json!(run.expected));
    assert_eq!(run.points.beta, beta);
}

#[test]
fn a_dependent_candidate_shrinks_the_basis_and_can_still_be_wanted() {
    let run = crate::run(json!({"candidates": ["x1 x2", "x1", "3x1 x2 - x1"], "theta": 3}));
    let [a, b] = [run.files[0][0][0], run.files[1][0][0]];
    assert_eq!((run.derived.f, run.result[0][0]), (2, Some((3 * a * b + 28 * a) % 29)));
}

#[test]
fn g_counts_only_terms_that_survive_in_the_field() {
    assert_eq!(crate::run(json!({"q": 37, "candidates": ["37x1^2 + x2"]})).derived.g, 1);
    // In GF(29) the square vanishes and E grows to 11, so 29 and 31 are both too small.
    assert_eq!(crate::run(json!({"q": null, "candidates": ["899x1^2 + x2"]})).field.q, 37);
}
