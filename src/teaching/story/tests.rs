use proptest::prelude::*;
use proptest::sample::subsequence;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use super::clock::{InField, reduced};
use super::exact::{Fraction, whole};
use super::*;
use crate::scheme::decode;
use crate::scheme::settings::LARGE_PRIME;

fn told(handles: &Value) -> SceneNumbers {
    tell(&Input::new(handles, "handles")).unwrap()
}

/// A number as the page prints it.
fn printed(number: &Exact) -> Fraction {
    let text = number.text.replace('−', "-");
    match text.split_once('.') {
        Some((units, places)) => {
            let digits = format!("{units}{places}").parse().unwrap();
            Fraction::new(digits, 10i128.pow(places.len() as u32))
        }
        None => text.parse().unwrap(),
    }
}

fn cast(liars: &[usize], silent: &[usize]) -> (OrdinaryRun, Option<Fit>) {
    let handles = json!({
        "scene": "cast", "records": [2, 3, 3, 4], "question": "product",
        "liars": liars, "silent": silent,
    });
    let SceneNumbers::Cast { run, decoded, .. } = told(&handles) else { panic!("another scene") };
    (run, decoded)
}

#[test]
fn the_first_screen_has_the_known_numbers() {
    let known: Value =
        serde_json::from_str(include_str!("../../../tests/vectors/story.json")).unwrap();
    let (run, decoded) = cast(&[], &[]);
    let all = |numbers: &[Exact]| -> Vec<String> {
        numbers.iter().map(|one| printed(one).to_string()).collect()
    };
    let by_server = |rows: &[[Curve; 2]]| -> Value {
        let at = |i| rows.iter().map(move |row| row.each_ref().map(|c| all(&c.dots).remove(i)));
        (0..7).map(|server| json!(at(server).collect::<Vec<_>>())).collect()
    };
    assert_eq!(by_server(&run.storage), known["shares"]);
    assert_eq!(by_server(&run.weights), known["queries"]);
    assert_eq!(json!([1, 2, 3].map(|at| run.mask().at(whole(at)).to_string())), known["mask"]);
    assert_eq!(json!(all(&run.unmasked.dots)), known["answersWithoutMask"]);
    assert_eq!(json!(all(&run.answers.dots)), known["answers"]);
    assert_eq!(json!(all(&decoded.unwrap().curve.ends)), known["result"]);
}

#[test]
fn on_the_first_screen_any_liar_is_caught_and_any_two_are_noticed() {
    for one in 1..=7 {
        let fit = cast(&[one], &[]).1.unwrap();
        assert!(fit.is_true && !fit.agreeing.contains(&one));
        for other in (1..=7).filter(|&other| other != one) {
            assert!(cast(&[one, other], &[]).1.is_none());
            assert!(cast(&[one], &[other]).1.is_none());
            assert!(cast(&[], &[one, other]).1.unwrap().is_true);
        }
    }
    assert!(!cast(&[1], &[2, 3]).1.unwrap().is_true);
    assert!(cast(&[], &[1, 2, 3]).1.is_none());
}

#[test]
fn numbers_print_exactly() {
    for (over, under, text) in
        [(11, 4, "2.75"), (-1, 8, "−0.125"), (20, 1, "20"), (0, 1, "0"), (-7, 32, "−7/32")]
    {
        assert_eq!(Exact::from(Fraction::new(over, under)).text, text);
    }
}

#[test]
fn handles_that_make_no_run_are_refused_by_name() {
    for (handles, key) in [
        (json!({"scene": "two", "alone": false, "point": 4}), "point"),
        (json!({"scene": "leak", "dose": 0}), "dose"),
        (json!({"scene": "line", "dose": 0.3, "noise": 1}), "dose"),
        (json!({"scene": "line", "dose": 1, "noise": 1e30}), "noise"),
        (json!({"scene": "liar", "lie": 1, "picked": [2, 2]}), "picked"),
        (json!({"scene": "mask", "answers": [1, 2]}), "answers"),
        (json!({"scene": "tour"}), "scene"),
    ] {
        assert_eq!(tell(&Input::new(&handles, "handles")).unwrap_err().field(), key);
    }
}

#[test]
fn the_clock_shows_remainders_of_whole_answers_and_the_same_results() {
    for (lift, tilt) in (0..=1).flat_map(|lift| (0..=4).map(move |tilt| (lift, tilt))) {
        let numbers = told(&json!({"scene": "clock", "lift": lift, "tilt": tilt}));
        let SceneNumbers::Clock { run, answers, results, weights, sums, .. } = numbers else {
            panic!()
        };
        assert_eq!(weights.iter().map(printed).collect::<Vec<_>>(), [5, -10, 10, -5, 1].map(whole));
        assert_eq!(sums[0].text, "6");
        assert_eq!(printed(&sums[1]).to_integer().rem_euclid(13), 6);
        let remainders = run.answers.dots.iter().map(|dot| dot.text.parse::<u32>().unwrap() % 13);
        assert_eq!((answers, results), (remainders.collect(), vec![6, 12]));
    }
}

#[test]
fn on_the_clock_every_dose_gives_every_share_once() {
    for dose in 0..13 {
        let numbers = told(&json!({"scene": "chance", "dose": dose}));
        let SceneNumbers::Chance { shares: [_, shares], wrapped: [_, mut wrapped], .. } = numbers
        else {
            panic!()
        };
        let shares: Vec<u32> = shares.iter().map(|share| share.text.parse().unwrap()).collect();
        assert_eq!(shares, (dose..dose + 13).collect::<Vec<_>>());
        assert_eq!(wrapped, shares.iter().map(|share| share % 13).collect::<Vec<_>>());
        wrapped.sort();
        assert_eq!(wrapped, (0..13).collect::<Vec<_>>());
    }
}

#[test]
fn the_leak_is_the_true_sum() {
    for (dose, sum) in [(1.0, "7"), (1.5, "5.5"), (0.75, "8.75")] {
        let numbers = told(&json!({"scene": "leak", "dose": dose}));
        let SceneNumbers::Leak { sums, .. } = numbers else { panic!() };
        assert_eq!(sums.map(|sum| sum.text), ["5", sum]);
    }
}

fn runs_of(numbers: &SceneNumbers) -> Vec<&OrdinaryRun> {
    use SceneNumbers::*;
    match numbers {
        Cast { run, .. } | Line { run, .. } | Share { run, .. } | Computing { run, .. } => {
            vec![run]
        }
        Blind { run, .. } | Two { run, .. } | Liar { run, .. } | Silence { run, .. } => vec![run],
        Clock { run, .. } => vec![run],
        Question { run, other } | Leak { run, other, .. } | Mask { run, other, .. } => {
            vec![run, other]
        }
        Pack { run, apart, .. } => apart.iter().chain([run]).collect(),
        Rounds { runs, .. } => runs.iter().collect(),
        Budget { .. } | Chance { .. } => vec![],
    }
}

fn assert_is_the_real_scheme(run: &OrdinaryRun) {
    let real = InField::new(run, LARGE_PRIME).unwrap();
    let code = |number: &Exact| reduced(&real.plan.field, printed(number));
    for (i, (share, query)) in real.messages.iter().enumerate() {
        let at_server = |rows: &[[Curve; 2]]| -> Vec<u32> {
            rows.iter().flatten().map(|curve| code(&curve.dots[i])).collect()
        };
        assert_eq!(share.symbols.flat, at_server(&run.storage));
        assert_eq!(query.weights.flat, at_server(&run.weights));
    }
    assert_eq!(real.answers(), run.answers.dots.iter().map(code).collect::<Vec<_>>());
    let word: Vec<_> = real.answers().into_iter().map(Some).collect();
    let results = decode::round(&real.plan, run.setting.round, &word, None).unwrap().values;
    assert_eq!(results.concat(), run.answers.ends.iter().map(code).collect::<Vec<_>>());
}

/// Anything that `handles::number` accepts, and its ends often, where an overflow would come first.
fn any_number() -> impl Strategy<Value = f64> {
    prop_oneof![-128..=128, Just(-127), Just(128), Just(1)].prop_map(|n| f64::from(n) / 4.0)
}

fn any_servers() -> impl Strategy<Value = Vec<usize>> {
    subsequence((1..=7).collect::<Vec<_>>(), 0..=7).prop_shuffle()
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200, rng_seed: RngSeed::Fixed(15), failure_persistence: None, ..Default::default()
    })]

    #[test]
    fn every_scene_modulo_a_prime_is_the_real_scheme(
        [a, b, c, d] in [any_number(), any_number(), any_number(), any_number()],
        records in prop::array::uniform4(0..=99),
        (some, others) in (any_servers(), any_servers()),
        (is_sum, alone, k, lift, tilt) in (any::<bool>(), any::<bool>(), 1..=3, 0..=1, 0..=4),
    ) {
        let mut handles = json!({
            "records": records, "question": if is_sum { "sum" } else { "product" },
            "dose": if a == 0.0 { 1.0 } else { a }, "noise": b, "guess": c, "lie": d, "weight": c,
            "weights": [a, b], "answers": [a, b, c], "earlier": [[b, c, d]],
            "point": if d.fract() == 0.0 && (1.0..=7.0).contains(&d) { 0.0 } else { d },
            "liars": some, "pinned": some, "asked": some, "picked": some, "silent": others,
            "alone": alone, "k": k, "lift": lift, "tilt": tilt,
        });
        for scene in [
            "cast", "line", "share", "computing", "question", "blind", "two", "leak", "mask",
            "liar", "silence", "pack", "rounds", "clock",
        ] {
            handles["scene"] = scene.into();
            runs_of(&told(&handles)).into_iter().for_each(assert_is_the_real_scheme);
        }
    }

    #[test]
    fn the_vote_decides_as_the_real_decoder_does(
        silent in subsequence((1..=7).collect::<Vec<usize>>(), 0..=3),
        lies in prop::collection::vec((0..7usize, -9..=9), 0..=3),
    ) {
        let run = clinic::masked_example();
        let speaking: Vec<usize> = (1..=7).filter(|server| !silent.contains(server)).collect();
        let mut vote = vote::Vote::honest(&run.setting, &run.answers.polynomial, &speaking);
        for (place, lie) in lies {
            vote.sent[place % speaking.len()].1 += whole(lie);
        }
        let plan = InField::new(&run, LARGE_PRIME).unwrap().plan;
        let mut word = vec![None; 7];
        for &(server, answer) in &vote.sent {
            word[server - 1] = Some(reduced(&plan.field, answer));
        }
        let code = |number: &Exact| reduced(&plan.field, printed(number));
        prop_assert_eq!(
            vote.decoded().map(|fit| fit.curve.ends.iter().map(code).collect::<Vec<_>>()),
            decode::round(&plan, 0, &word, None).map(|round| round.values.concat())
        );
    }
}
