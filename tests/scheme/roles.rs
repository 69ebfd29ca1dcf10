//! What each party refuses, and what it bears.

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use sppc::{Answer, Error, Owner, Plan, Query, Seed, Server, Share, User};

use crate::{example, run};

fn seed() -> Seed {
    Seed::from_text("lecture")
}

fn plan() -> Plan {
    example(json!({})).unwrap().plan().unwrap()
}

fn shares(plan: &Plan) -> Vec<Share> {
    Owner::new(plan, seed()).store(&run(json!({})).files).unwrap()
}

fn user(plan: &Plan, theta: usize) -> User<'_> {
    User::new(plan, theta, seed()).unwrap()
}

/// Round 1's, then round 2's.
fn answers(plan: &Plan, shares: &[Share], user: &User, key: &Seed) -> Vec<Answer> {
    let answer = |query: &Query| {
        let mut server = Server::new(plan, &shares[query.server() - 1], key.clone()).unwrap();
        server.answer(query).unwrap()
    };
    user.ask().iter().flatten().map(answer).collect()
}

fn changed<T: Serialize + DeserializeOwned>(message: &T, pointer: &str, value: Value) -> T {
    let mut json = json!(message);
    *json.pointer_mut(pointer).unwrap() = value;
    serde_json::from_value(json).unwrap()
}

#[track_caller]
fn refused<T: std::fmt::Debug>(outcome: Result<T, Error>, field: &str, words: &str) {
    let error = outcome.unwrap_err();
    assert_eq!(error.field(), field, "{error}");
    assert!(error.to_string().contains(words), "{error}");
}

#[test]
fn a_plan_holds_no_secret_and_cannot_be_edited() {
    let faults = json!([{"server": 1, "kind": "silent"}]);
    let secrets = json!({"theta": 3, "seed": "x", "files": vec![[[1; 4]; 3]; 2], "faults": faults});
    let mut published = json!(example(secrets).unwrap().plan().unwrap());
    assert_eq!(published, json!(plan()));
    published["derived"]["l"] = json!(4);
    refused(Plan::from_json(&published.to_string()), "derived", "does not follow");
    refused(
        Plan::from_json(&json!(example(json!({})).unwrap()).to_string()),
        "faults",
        "not a key",
    );
    refused(Plan::from_json("{"), "plan", "not valid JSON");
}

#[test]
fn files_and_theta_must_fit_the_plan() {
    let plan = plan();
    let store = |row: Vec<u32>| Owner::new(&plan, seed()).store(&vec![vec![row; 3]; 2]);
    refused(store(vec![1; 3]), "files", "M = 2 files of L = 3 rows and K = 4 columns");
    refused(store(vec![1; 5]), "files", "K = 4 columns");
    refused(store(vec![1, 2, 29, 4]), "files", "column 3 is 29");
    for theta in [0, 4] {
        refused(User::new(&plan, theta, seed()), "theta", "Use 1 to 3");
    }
}

#[test]
fn a_server_refuses_a_share_that_does_not_fit() {
    let plan = plan();
    for (pointer, value, words) in [
        ("/server", json!(0), "server 0, which the plan does not have. Use 1 to 21"),
        ("/server", json!(22), "server 22"),
        ("/symbols", json!([]), "L = 3 rows of M = 2 symbols as server 7's share: it has 0"),
        ("/symbols", json!(vec![[1, 2]; 4]), "it has 4"),
        ("/symbols", json!(vec![[1, 2, 3]; 2]), "its row 1 has 3"),
        ("/symbols", json!([[1, 2], [3], [4, 5, 6]]), "its row 2 has 1"),
        ("/symbols/2/1", json!(29), "A symbol of server 7's share is 29, outside GF(29)"),
    ] {
        let share = changed(&shares(&plan)[6], pointer, value);
        refused(Server::new(&plan, &share, seed()), "share", words);
    }
}

#[test]
fn a_server_answers_its_own_query_once_a_round() {
    let plan = plan();
    let (shares, queries) = (shares(&plan), user(&plan, 1).ask());
    let mut server = Server::new(&plan, &shares[6], seed()).unwrap();
    for (pointer, value, words) in [
        ("/server", json!(8), "for server 8, but the share is server 7's"),
        ("/round", json!(0), "round 0, which the plan does not have. Use 1 to 2"),
        ("/round", json!(3), "round 3"),
        ("/weights", json!(vec![[1, 2, 3]; 2]), "F = 3 weights as server 7's query: it has 2"),
        ("/weights/1", json!([1, 2, 3, 4]), "its row 2 has 4"),
        ("/weights/0/0", json!(29), "A weight of server 7's query is 29"),
    ] {
        refused(server.answer(&changed(&queries[0][6], pointer, value)), "query", words);
    }
    for (queries, round) in queries.iter().zip(run(json!({})).rounds) {
        assert_eq!(Some(server.answer(&queries[6]).unwrap().value), round.answers[6]);
    }
    refused(server.answer(&user(&plan, 2).ask()[1][6]), "query", "has answered round 2");
}

#[test]
fn the_user_refuses_a_misaddressed_answer_and_takes_nonsense_for_silence() {
    let plan = plan();
    let user = user(&plan, 1);
    let honest = answers(&plan, &shares(&plan), &user, &seed());
    let with = |server, round| [&honest[..], &[Answer { server, round, value: 99 }]].concat();
    refused(user.recover(&with(22, 1)), "answers", "from server 22");
    refused(user.recover(&with(1, 3)), "answers", "of round 3");
    refused(user.recover(&with(5, 2)), "answers", "Server 5 has two answers in round 2");

    let whole = run(json!({})).result;
    for nonsense in [json!(29), json!(-1), json!(1.5), json!("7"), json!(null), json!([[]])] {
        // Three silent servers are within the budget, and three liars would not be.
        let mut answers = honest.clone();
        (0..3).for_each(|n| answers[n] = changed(&answers[n], "/value", nonsense.clone()));
        let recovered = user.recover(&answers).unwrap();
        assert_eq!((&recovered.result, recovered.liars), (&whole, vec![vec![], vec![]]));

        answers.remove(3);
        let lost = whole.iter().map(|row| vec![None, None, row[2], row[3]]);
        assert!(lost.eq(user.recover(&answers).unwrap().result));
    }
}

#[test]
fn a_server_refuses_a_message_of_another_plan_and_takes_an_unmarked_one() {
    let plan = plan();
    let mut candidates = json!(plan)["candidates"].as_array().unwrap().clone();
    candidates.swap(0, 1);
    let other = |change| example(change).unwrap().plan().unwrap();
    let (swapped, larger) = (other(json!({"candidates": candidates})), other(json!({"q": 31})));
    let (share, query) = (&shares(&plan)[6], &user(&plan, 1).ask()[0][6]);
    refused(Server::new(&larger, share, seed()), "share", "another plan");
    let mut server = Server::new(&swapped, share, seed()).unwrap();
    refused(server.answer(query), "query", "another plan");

    let mut unmarked = json!(query);
    unmarked.as_object_mut().unwrap().remove("plan").unwrap();
    let mut server = Server::new(&plan, share, seed()).unwrap();
    let answer = server.answer(&serde_json::from_value(unmarked).unwrap()).unwrap();
    assert_eq!(Some(answer.value), run(json!({})).rounds[0].answers[6]);

    let from_javascript = json!({"server": 7, "round": 1, "value": answer.value, "plan": "1f"});
    assert_eq!(serde_json::from_value::<Answer>(from_javascript).unwrap(), answer);
}

#[test]
fn a_key_that_serves_twice_cancels_out() {
    let plan = plan();
    let gaps = |plan: &Plan, keys: [Seed; 2]| -> Vec<u32> {
        let [first, second] =
            [1, 2].map(|theta| answers(plan, &shares(plan), &user(plan, theta), &keys[theta - 1]));
        first.iter().zip(second).map(|(a, b)| (29 + a.value - b.value) % 29).collect()
    };
    let unmasked = example(json!({"serverPrivacy": false})).unwrap().plan().unwrap();
    let leak = gaps(&unmasked, [seed(), seed()]);
    assert_eq!(gaps(&plan, [seed(), seed()]), leak);
    assert_ne!(gaps(&plan, [seed(), Seed::from_text("another")]), leak);
}

#[test]
fn fresh_seeds_differ_and_stay_out_of_logs() {
    let [first, second] = [(); 2].map(|()| Seed::fresh().unwrap());
    assert_ne!(json!(first), json!(second));
    let plan = plan();
    let logged = |theta, seed| format!("{:?}", User::new(&plan, theta, seed).unwrap());
    assert_eq!(format!("{first:?}"), format!("{second:?}"));
    assert_eq!(logged(1, first), logged(2, second));
}
