//! A class as the servers: a run dealt out as cards, to work by hand or on phones.

pub(crate) mod pool;
mod ready;
pub(crate) mod tally;
mod word;

use serde::Serialize;

use crate::algebra::function::Term;
use crate::error::{Error, Result, grouped};
use crate::input::Input;
use crate::lab::Scenario;
use crate::lab::simulation::Simulation;
use crate::scheme::{Plan, Purpose, Seed, answer};

/// The largest field that a card may use. Nearly all its elements have at most two digits, so the
/// sum can be done by hand.
const MAX_Q: u32 = 101;
/// The most multiplications that a card may ask for. This is twice as many as the paper's example
/// takes.
const MAX_PRODUCTS: usize = 60;
/// Those that fit down a sheet. A round takes its rows, the mask, the total and the answer.
const MAX_LINES: usize = 24;
/// The shares, weights and terms that fit across a card.
const MAX_ACROSS: usize = 24;
/// The widest times table that fits across a card.
const MAX_TABULATED: u32 = 37;

/// @internal All that one server is told.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Card {
    /// L × M.
    shares: Vec<Vec<u32>>,
    /// S × L × F.
    queries: Vec<Vec<Vec<u32>>>,
    /// ψ at its point, in each round.
    masks: Vec<u32>,
    /// What it is to add to each answer: 0 for an honest server.
    lie: u32,
}

/// @internal A card's sum in one round, for the key.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Worked {
    rows: Vec<u32>,
    answer: u32,
    /// The answer that the student calls out, which has the card's lie added.
    called: u32,
}

/// @internal
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Deal {
    /// The scenario that was dealt, with its files and without faults.
    scenario: Scenario,
    cards: Vec<Card>,
    /// N × S.
    key: Vec<Vec<Worked>>,
    /// The L × K hidden values.
    expected: Vec<Vec<u32>>,
    /// The character that each value stands for; empty where values stand for themselves.
    alphabet: &'static str,
    /// The fewest and the most students to a card.
    group: Vec<usize>,
    most_liars: usize,
    /// The multiplications on a card.
    products: usize,
    /// Row a holds the multiples of a; empty in a field too large for that.
    times: Vec<Vec<u32>>,
    /// q, 2q, …: enough to reduce a column of the card.
    multiples: Vec<u32>,
}

/// Deals the scenario given, or else one made for the head count that hides the word. If phones do
/// the sums, every student gets a card of her own.
pub(crate) fn deal(class: &Input) -> Result<Deal> {
    let liars = class.get("liars").whole(0, MAX_Q as usize)?;
    if let Some(mut own) = class.get("scenario").optional(Scenario::read)? {
        // The students bring the faults.
        own.faults.clear();
        let plan = own.check(Plan::STREAMED)?;
        check_small(&plan)?;
        return cards(own, plan, liars);
    }
    let heads =
        class.get("heads").whole(*ready::HEADS.start(), *ready::HEADS.end()).map_err(|_| {
            let (least, most) = ready::HEADS.into_inner();
            Error::new(
                "heads",
                format!("The head count must be a whole number from {least} to {most}."),
            )
        })?;
    let is_on_phones = class.get("isOnPhones").optional(Input::flag)?.unwrap_or(false);
    let n = if is_on_phones { heads } else { ready::servers(heads) };
    let seed = class.get("seed").text()?;
    let word = word::read(&class.get("word").text()?, n, &seed)?;
    let most_liars = ready::settings(n, &word, n).b;
    let scenario = ready::scenario(n, &word, liars, seed)?;
    let plan = scenario.check(Plan::STREAMED)?;
    Ok(Deal {
        alphabet: word.alphabet,
        group: vec![heads / n, heads.div_ceil(n)],
        most_liars,
        ..cards(scenario, plan, liars)?
    })
}

/// The choices that are the dealer's, apart from every stream of the run itself.
fn dealer(seed: &str) -> Seed {
    Seed::from_text(&format!("class {seed}"))
}

/// The multiplications on a card.
fn products(plan: &Plan) -> usize {
    let in_term = |term: &Term| {
        let factors = term.exponents.iter().sum::<u32>() + u32::from(term.coefficient != 1);
        factors.saturating_sub(1) as usize
    };
    let in_row = plan.derived.f + plan.basis_terms().iter().flatten().map(in_term).sum::<usize>();
    plan.derived.s * plan.derived.l * in_row
}

/// Refuses a plan whose cards are too much for a pencil, or for a sheet.
fn check_small(plan: &Plan) -> Result<()> {
    let refuse = |why: String| {
        let way_out = "Change that in Protocol, or give a head count here.";
        Err(Error::new("scenario", format!("This scenario cannot be dealt: {why}. {way_out}")))
    };
    let (q, derived) = (plan.q(), plan.derived);
    if plan.field.p() != q {
        return refuse(format!(
            "GF({q}) is an extension field, and cards need a prime q, to work with remainders"
        ));
    }
    if q > MAX_Q {
        return refuse(format!(
            "GF({q}) is too large for a pencil. Cards need a prime q up to {MAX_Q}, and so N below that"
        ));
    }
    let across = plan.params.m + derived.f + plan.basis_terms().iter().flatten().count();
    if across > MAX_ACROSS {
        return refuse(format!(
            "a row has {} shares, weights and terms, and {MAX_ACROSS} fit across a card. It needs fewer files, or fewer or shorter candidates",
            grouped(across as u64)
        ));
    }
    let products = products(plan);
    if products > MAX_PRODUCTS {
        return refuse(format!(
            "a card would take {} multiplications, and {MAX_PRODUCTS} is the most. It needs fewer rows (L = {}), rounds (S = {}) or candidates",
            grouped(products as u64),
            derived.l,
            derived.s
        ));
    }
    let lines = derived.s * (derived.l + 3);
    if lines > MAX_LINES {
        return refuse(format!(
            "a card would have {lines} lines, and {MAX_LINES} fit a sheet. It needs fewer rows (L = {}) or rounds (S = {})",
            derived.l, derived.s
        ));
    }
    Ok(())
}

/// What each server adds to its answers. One more liar leaves the others as they were.
fn lies(simulation: &Simulation, liars: usize) -> Vec<u32> {
    let plan = &simulation.plan;
    let mut stream = dealer(&simulation.seed_text).stream(Purpose::Lie, 0, 0);
    let (mut lies, mut left) = (vec![0; plan.params.n], liars.min(plan.params.b));
    while left > 0 {
        let lie = &mut lies[stream.below(plan.params.n as u32) as usize];
        if *lie == 0 {
            (*lie, left) = (1 + stream.below(plan.q() - 1), left - 1);
        }
    }
    lies
}

fn cards(scenario: Scenario, plan: Plan, liars: usize) -> Result<Deal> {
    let simulation = Simulation::with(&scenario, plan)?;
    let plan = &simulation.plan;
    let (field, q) = (&plan.field, plan.q());

    let mut queries = vec![Vec::new(); plan.params.n];
    let exchanges = simulation
        .exchanges(|sent| queries[sent.server - 1].push(sent.weights.to_vecs()), &|_| ())?;
    let (mut cards, mut key) = (Vec::new(), Vec::new());
    for (server, (queries, lie)) in queries.into_iter().zip(lies(&simulation, liars)).enumerate() {
        let shares = simulation.shares[server].symbols.to_vecs();
        let (mut masks, mut worked) = (Vec::new(), Vec::new());
        for (round, query) in queries.iter().enumerate() {
            masks.push(answer::mask_at(plan, round, &simulation.mask_symbols(round), server));
            let rows = query.iter().zip(&shares).map(|(w, share)| plan.span.at(field, w, share));
            let answer = exchanges[round].answers[server];
            worked.push(Worked { rows: rows.collect(), answer, called: field.add(answer, lie) });
        }
        cards.push(Card { shares, queries, masks, lie });
        key.push(worked);
    }

    let tabulated = if q <= MAX_TABULATED { q } else { 0 };
    let addends = (plan.derived.l * plan.derived.f + 2).max(10) as u32;
    Ok(Deal {
        cards,
        key,
        alphabet: "",
        group: vec![1, 1],
        most_liars: scenario.b,
        products: products(plan),
        times: (0..tabulated).map(|a| (0..q).map(|b| field.mul(a, b)).collect()).collect(),
        multiples: (1..=addends.min(20)).map(|count| count * q).collect(),
        expected: simulation.expected,
        scenario: Scenario {
            files: Some(simulation.files),
            seed: Some(simulation.seed_text),
            ..scenario
        },
    })
}
