//! Checks the scheme over fractions against known answers, and against the real scheme.

use proptest::prelude::*;
use proptest::sample::subsequence;
use proptest::test_runner::RngSeed;
use serde_json::{Value, from_value, json};

use super::clock::reduced;
use super::curve::Curve;
use super::exact::Exact;
use super::*;
use crate::scheme::decode;
use crate::scheme::settings::LARGE_PRIME;

fn printed(number: &Exact) -> Fraction {
    Fraction::parse(&number.text).unwrap()
}

fn example() -> Value {
    json!({
        "servers": 7, "noisy": 4, "question": "product", "round": 1,
        "patients": [
            {
                "visits": [{"point": 0, "record": {"dose": 2, "days": 3}}],
                "noise": {"dose": 6, "days": 2}, "weights": {"sum": -1, "product": 1.5},
            },
            {
                "visits": [{"point": 8, "record": {"dose": 3, "days": 4}}],
                "noise": {"dose": 1, "days": 2}, "weights": {"sum": 1, "product": 0},
            },
        ],
        "mask": {"answering": [[2, 20], [4, 15], [6, 19]]},
    })
}

fn clinic(json: Value) -> Clinic {
    from_value(json).unwrap()
}

#[test]
fn the_example_has_the_known_numbers() {
    let known: Value =
        serde_json::from_str(include_str!("../../../tests/vectors/story.json")).unwrap();
    let run = clinic(example()).run().unwrap();
    let all = |numbers: &[Exact]| -> Vec<String> {
        numbers.iter().map(|one| printed(one).0.to_string()).collect()
    };
    let by_server = |rows: &[[Curve; 2]]| -> Value {
        let at = |i| rows.iter().map(move |row| row.each_ref().map(|c| all(&c.dots).remove(i)));
        (0..7).map(|server| json!(at(server).collect::<Vec<_>>())).collect()
    };
    assert_eq!(by_server(&run.storage), known["shares"]);
    assert_eq!(by_server(&run.weights), known["queries"]);
    assert_eq!(json!(all(&run.mask.dots[..3])), known["mask"]);
    assert_eq!(json!(all(&run.unmasked.dots)), known["answersWithoutMask"]);
    assert_eq!(json!(all(&run.answers.dots)), known["answers"]);
    assert_eq!(json!(all(&run.answers.ends)), known["result"]);
}

#[test]
fn fewer_dots_than_fix_the_mask_give_answers_of_a_lower_degree() {
    let mut changed = example();
    changed["mask"] = json!({"answering": [[4, 9]]});
    let answers = clinic(changed).run().unwrap().answers;
    assert_eq!((answers.polynomial.0.len(), answers.dots[1].text.as_str()), (2, "7.5"));
}

#[test]
fn numbers_are_read_and_printed_exactly() {
    for (given, text) in [
        (json!({"over": 11, "under": 4}), "2.75"),
        (json!(-0.125), "−0.125"),
        (json!(20), "20"),
        (json!(-0.0), "0"),
        (json!(0.1), "0.1"),
        (json!({"over": 1.75, "under": -8}), "−7/32"),
        (json!({"value": 0, "text": "−7/32"}), "−7/32"),
    ] {
        assert_eq!(Exact::from(from_value::<Fraction>(given).unwrap()).text, text);
    }
    for unfit in [json!(1e300), json!({"over": 1, "under": 0}), json!("2")] {
        assert!(from_value::<Fraction>(unfit).is_err());
    }
}

#[test]
fn a_clinic_that_makes_no_run_is_refused_by_name() {
    for (part, value, key) in [
        ("/patients/1/visits/0/point", json!(4), "points"),
        ("/patients/1/visits/0/point", json!(0), "points"),
        ("/patients/1/noise", Value::Null, "patients"),
        ("/patients", json!([]), "patients"),
        ("/round", json!(2), "patients"),
    ] {
        let mut changed = example();
        *changed.pointer_mut(part).unwrap() = value;
        assert_eq!(clinic(changed).run().unwrap_err().field(), key, "{part}");
    }
}

/// A multiple of 1/4 up to 32. The ends come often, since an overflow would come there first.
fn any_number() -> impl Strategy<Value = f64> {
    prop_oneof![-128..=128, Just(-127), Just(128), Just(1)].prop_map(|n| f64::from(n) / 4.0)
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400, rng_seed: RngSeed::Fixed(15), failure_persistence: None, ..Default::default()
    })]

    #[test]
    fn any_clinic_modulo_a_prime_is_the_real_scheme(
        numbers in prop::collection::vec(any_number(), 24),
        (k, rows, round, noisy) in (1..=3, 1..=2, 0..3, 1..=11),
        (is_sum, has_noise, has_weights, is_masked) in any::<(bool, bool, bool, bool)>(),
    ) {
        // The real scheme reads one column a round only if gcd(K, E) is 1.
        let rows = if k == 2 { 1 } else { rows };
        let mut numbers = numbers.into_iter();
        let mut pair = |[first, second]: [&str; 2]| json!({first: numbers.next(), second: numbers.next()});
        let patients: Vec<Value> = [-2, 12][..rows as usize].iter().map(|first| json!({
            "visits": (0..k)
                .map(|i| json!({"point": first + i, "record": pair(["dose", "days"])}))
                .collect::<Vec<_>>(),
            "noise": has_noise.then(|| pair(["dose", "days"])),
            "weights": has_weights.then(|| pair(["sum", "product"])),
        })).collect();
        let d = 2 * (k + i32::from(has_noise) - 1) + i32::from(has_weights);
        let answers: Vec<_> = (1..=d.min(3)).map(|i| (3 * i, numbers.next())).collect();
        let clinic = clinic(json!({
            "servers": 11, "noisy": noisy, "patients": patients, "round": round % k + 1,
            "question": if is_sum { "sum" } else { "product" },
            "mask": is_masked.then(|| json!({"answering": answers})),
        }));

        let (run, real) = (clinic.run().unwrap(), on_clock(&clinic, LARGE_PRIME).unwrap());
        let code = |number: &Exact| reduced(&real.plan.field, printed(number));
        let by_server = |rows: &[[Curve; 2]]| -> Vec<Vec<u32>> {
            (0..11).map(|i| rows.iter().flatten().map(|one| code(&one.dots[i])).collect()).collect()
        };
        prop_assert_eq!(&real.shares, &by_server(&run.storage));
        prop_assert_eq!(&real.weights, &by_server(&run.weights));
        prop_assert_eq!(&real.answers, &run.answers.dots.iter().map(code).collect::<Vec<_>>());
        prop_assert_eq!(&real.results, &run.answers.ends.iter().map(code).collect::<Vec<_>>());
    }

    #[test]
    fn the_vote_decides_as_the_real_decoder_does(
        silent in subsequence((0..7).collect::<Vec<usize>>(), 0..=3),
        lies in prop::collection::vec((0..7usize, 0..=18usize), 0..=3),
    ) {
        let clinic = clinic(example());
        let (run, plan) = (clinic.run().unwrap(), on_clock(&clinic, LARGE_PRIME).unwrap().plan);
        let mut sent: Vec<_> = run.answers.dots.iter().map(|dot| Some(printed(dot))).collect();
        for (server, lie) in lies {
            sent[server] = sent[server].map(|one| one + Fraction::whole(lie) - Fraction::whole(9));
        }
        silent.into_iter().for_each(|server| sent[server] = None);

        let vote = vote(&run.axis, &sent, run.dimension).unwrap();
        let code = |number: &Exact| reduced(&plan.field, printed(number));
        let word: Vec<_> = sent.iter().map(|one| one.map(|n| reduced(&plan.field, n))).collect();
        prop_assert_eq!(
            vote.is_decided.then(|| vote.winners[0].ends.iter().map(code).collect::<Vec<_>>()),
            decode::round(&plan, 0, &word, None).map(|round| round.values.concat())
        );
    }
}
