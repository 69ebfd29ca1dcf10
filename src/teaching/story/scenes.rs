//! What each scene's handles do to the example.

use super::clinic::{self, NOISY, SERVERS};
use super::clock::InField;
use super::exact::{Exact, Fraction, Polynomial, whole};
use super::handles::{self, number, numbers, servers};
use super::ordinary::{OrdinaryRun, Question, Setting};
use super::vote::{Fit, Vote};
use super::{SceneNumbers, Spent, Winding};
use crate::error::Result;
use crate::input::Input;
use crate::scheme::{Params, decode};

type Told = Result<SceneNumbers>;

/// What each server adds when it lies on the first screen. No two of these fit a false curve.
const LIES: [i32; SERVERS] = [5, -7, 9, 6, -4, 8, -3];
const MOST_RECORD: usize = 99;
const CLOCK: u32 = 13;

fn spent(run: &OrdinaryRun, change: impl FnOnce(&mut Params)) -> Spent {
    let mut params = run.setting.params();
    change(&mut params);
    Spent::new(&params, run.setting.patients.len())
}

/// The answers of all but the silent servers, each of which `sends` may change.
fn arrived<'a>(
    run: &'a OrdinaryRun,
    silent: &[usize],
    sends: impl Fn(usize, Fraction) -> Fraction,
) -> Vote<'a> {
    let speaking: Vec<usize> = (1..=SERVERS).filter(|server| !silent.contains(server)).collect();
    let mut vote = Vote::honest(&run.setting, &run.answers.polynomial, &speaking);
    for (server, answer) in &mut vote.sent {
        *answer = sends(*server, *answer);
    }
    vote
}

fn one_short(run: &OrdinaryRun, asked: &[usize]) -> Fit {
    let last = &asked[asked.len().saturating_sub(run.setting.dimension() - 1)..];
    Vote::honest(&run.setting, &run.answers.polynomial, asked).through(last, None)
}

pub(super) fn cast(set: &Input) -> Told {
    let mut setting = clinic::example();
    setting.question = handles::question(&set.get("question"))?;
    let records = set.get("records").list(|value| value.whole(0, MOST_RECORD).map(whole))?;
    if records.len() != 4 {
        return set.get("records").refuse("the dose and the days of two patients");
    }
    for (patient, record) in setting.patients.iter_mut().zip(records.chunks(2)) {
        patient.records = [vec![record[0]], vec![record[1]]];
    }
    let (liars, silent) = (servers(&set.get("liars"))?, servers(&set.get("silent"))?);
    let run = setting.run().masked(&clinic::masked_example().mask());
    let lie = |server: usize| whole(if liars.contains(&server) { LIES[server - 1] } else { 0 });
    let vote = arrived(&run, &silent, |server, answer| answer + lie(server));
    let from = |server| vote.sent.iter().find(|sent| sent.0 == server).map(|sent| sent.1.into());
    let (sent, decoded) = ((1..=SERVERS).map(from).collect(), vote.decoded());
    Ok(SceneNumbers::Cast { needed: run.setting.dimension(), run, sent, decoded })
}

/// Patient 1 under a question that is not hidden.
fn in_the_open(dose: Option<Fraction>, noise: Option<Fraction>) -> OrdinaryRun {
    let setting = clinic::first_patient(|patient| {
        patient.weights = None;
        patient.records[0][0] = dose.unwrap_or(patient.records[0][0]);
        patient.noise = patient.noise.map(|[doses, days]| [noise.unwrap_or(doses), days]);
    });
    setting.run()
}

pub(super) fn line(set: &Input) -> Told {
    let run = in_the_open(Some(number(&set.get("dose"))?), Some(number(&set.get("noise"))?));
    Ok(SceneNumbers::Line { spent: spent(&run, |params| params.g = 1), run })
}

pub(super) fn share(set: &Input) -> Told {
    let (run, pinned) = (in_the_open(None, None), servers(&set.get("pinned"))?);
    let vote = Vote::honest(&run.setting, &run.storage[0][0].polynomial, &pinned);
    let from = |dose| vote.through(&pinned[..pinned.len().min(1)], Some(dose));
    let guess = from(number(&set.get("guess"))?);
    let others = (0..=5).map(|i| from(whole(2 * i))).collect();
    Ok(SceneNumbers::Share { spent: spent(&run, |params| params.g = 1), run, guess, others })
}

pub(super) fn computing(set: &Input) -> Told {
    let run = in_the_open(None, Some(number(&set.get("noise"))?));
    let short = one_short(&run, &servers(&set.get("asked"))?);
    Ok(SceneNumbers::Computing { spent: spent(&run, |_| ()), run, short })
}

pub(super) fn question(set: &Input) -> Told {
    let weights = numbers(&set.get("weights"))?;
    let setting = clinic::first_patient(|patient| patient.weights = Some(weights));
    let [sum, product] = [Question::Sum, Question::Product]
        .map(|question| Setting { question, ..setting.clone() }.run());
    Ok(match handles::question(&set.get("question"))? {
        Question::Sum => SceneNumbers::Question { run: sum, other: product },
        Question::Product => SceneNumbers::Question { run: product, other: sum },
    })
}

pub(super) fn blind(set: &Input) -> Told {
    let question = handles::question(&set.get("question"))?;
    let weight = number(&set.get("weight"))?;
    let setting = clinic::first_patient(|patient| {
        patient.weights = patient.weights.map(|[sum, _]| [sum, weight]);
    });
    let run = Setting { question, ..setting }.run();
    let short = one_short(&run, &servers(&set.get("asked"))?);
    Ok(SceneNumbers::Blind { spent: spent(&run, |_| ()), run, short })
}

pub(super) fn two(set: &Input) -> Told {
    let point = number(&set.get("point"))?;
    if (1..=SERVERS).any(|server| point == whole(server)) {
        return set.get("point").refuse("a point where no server stands");
    }
    let is_alone = set.get("alone").flag()?;
    let clash = !is_alone && point == Fraction::ZERO;
    let setting = match (is_alone, clash) {
        (true, _) => clinic::first_patient(|_| ()),
        (_, true) => clinic::example(),
        _ => clinic::with_second_patient_at(point),
    };
    let run = setting.run();
    Ok(SceneNumbers::Two { spent: spent(&run, |_| ()), run, clash })
}

pub(super) fn leak(set: &Input) -> Told {
    let dose = number(&set.get("dose"))?;
    if dose == Fraction::ZERO {
        return set.get("dose").refuse("a dose that is not 0");
    }
    // Plain copies, and an answer with no part of patient 2, leave one unknown in it.
    let runs = [clinic::example(), clinic::with_same_results(dose)].map(|mut setting| {
        setting.patients.iter_mut().for_each(|patient| patient.noise = None);
        setting.patients[1].weights = Some([Fraction::ZERO; 2]);
        setting.run()
    });
    // Only from what the researcher has: the answers, and the weights that she sent.
    let sums = runs.each_ref().map(|OrdinaryRun { answers, weights, .. }| {
        let [of_sum, of_product] = weights[0].each_ref().map(|one| one.polynomial.at(whole(NOISY)));
        let [result, answer] = [0, NOISY].map(|point| answers.polynomial.at(whole(point)));
        ((answer - of_product * result) / of_sum).into()
    });
    let [run, other] = runs;
    Ok(SceneNumbers::Leak { run, other, sums })
}

pub(super) fn mask(set: &Input) -> Told {
    let answers = clinic::answering(numbers(&set.get("answers"))?);
    let mut other = clinic::with_same_results(whole(1));
    other.patients[0].noise = Some([2, 3].map(whole));
    let [run, other] = [clinic::example(), other].map(|setting| setting.run().masked_to(answers));
    let under = |old: &Input| Ok(run.clone().masked_to(clinic::answering(numbers(old)?)).answers);
    let earlier = set.get("earlier").list(under)?;
    Ok(SceneNumbers::Mask { spent: spent(&run, |_| ()), run, other, earlier })
}

pub(super) fn liar(set: &Input) -> Told {
    let (run, lie) = (clinic::masked_example(), number(&set.get("lie"))?);
    let vote = arrived(&run, &[], |server, answer| if server == NOISY { lie } else { answer });
    let honest: Vec<usize> = (1..=SERVERS).filter(|&server| server != NOISY).collect();
    let [truth, picked] =
        [honest, servers(&set.get("picked"))?].map(|all| vote.through(&all, None));
    Ok(SceneNumbers::Liar { spent: spent(&run, |params| params.b = 1), run, truth, picked })
}

pub(super) fn silence(set: &Input) -> Told {
    let (run, lie) = (clinic::masked_example(), number(&set.get("lie"))?);
    let silent = servers(&set.get("silent"))?;
    let vote = arrived(&run, &silent, |server, answer| if server == NOISY { lie } else { answer });
    let (mut fits, decoded) = (vote.winners(), vote.decoded());
    if fits.is_empty() {
        let all: Vec<usize> = (1..=SERVERS).collect();
        fits = (0..5).map(|i| vote.through(&all, Some(whole(6 * i)))).collect();
    }
    let liars = vote.sent.iter().filter(|(server, sent)| *sent != vote.truth.at(whole(*server)));
    let spent = spent(&run, |params| (params.b, params.u) = (liars.count(), silent.len()));
    Ok(SceneNumbers::Silence { run, fits, decoded, spent })
}

pub(super) fn pack(set: &Input) -> Told {
    let (k, noise) = (set.get("k").whole(1, 3)?, number(&set.get("noise"))?);
    let packed = clinic::with_visits(k);
    let stored = |visits: std::ops::Range<usize>, noise: Fraction| {
        let setting = clinic::first_patient(|patient| {
            let all = &packed.patients[0];
            patient.points = all.points[visits.clone()].to_vec();
            patient.records = all.records.each_ref().map(|file| file[visits.clone()].to_vec());
            (patient.noise, patient.weights) = (Some([noise, whole(2)]), None);
        });
        // At the far end, where a pull moves the curve no further than the hand.
        Setting { noisy: SERVERS, ..setting }.run()
    };
    let apart = (0..k).map(|visit| stored(visit..visit + 1, whole(1 + 4 * visit))).collect();
    let spent = Spent::new(&Params { n: SERVERS, b: 1, ..packed.params() }, packed.patients.len());
    Ok(SceneNumbers::Pack { run: stored(0..k, noise), apart, spent })
}

pub(super) fn budget(set: &Input) -> Told {
    let count = |key, least| set.get(key).whole(least, 64);
    let (n, k, g) = (count("n", 1)?, count("k", 1)?, count("g", 1)?);
    let (x, t, b, u) = (count("x", 0)?, count("t", 0)?, count("b", 0)?, count("u", 0)?);
    let params = Params { n, k, x, t, b, u, g, ..clinic::example().params() };
    Ok(SceneNumbers::Budget { spent: Spent::new(&params, params.e()) })
}

pub(super) fn rounds(_: &Input) -> Told {
    // Each round's mask, as the answers that it gives three servers.
    let masks = [[16, 11, 17], [5, 13, 7], [11, 7, 14]];
    let run = |(round, answers): (usize, [i32; 3])| {
        let answers = [0, 1, 2].map(|i| (2 + 4 * i, whole(answers[i])));
        Setting { round, ..clinic::with_visits(masks.len()) }.run().masked_to(answers)
    };
    let runs: Vec<_> = masks.into_iter().enumerate().map(run).collect();
    Ok(SceneNumbers::Rounds { spent: spent(&runs[0], |params| params.b = 1), runs })
}

pub(super) fn clock(set: &Input) -> Told {
    // Masks that keep every answer whole, so that each wraps by whole turns.
    let lift = set.get("lift").whole(0, 1)? as i32;
    let tilt = set.get("tilt").whole(0, 4)? as i32 - 2;
    let added = [12 * lift - 8 * tilt, 16 * lift, 12 * lift + 8 * tilt];
    let example = clinic::masked_example();
    let mut answers = clinic::answering(added.map(whole));
    for (server, answer) in &mut answers {
        *answer += example.answers.polynomial.at(whole(*server));
    }
    let run = example.masked_to(answers);

    let real = InField::new(&run, CLOCK)?;
    let answers = real.answers();
    let word: Vec<_> = answers.iter().copied().map(Some).collect();
    let results = decode::round(&real.plan, 0, &word, None).map(|round| round.values.concat());

    let first = 1..=run.setting.dimension();
    let weight = |server| {
        let only = first.clone().map(|other| (whole(other), whole(u8::from(other == server))));
        Polynomial::through(only).at(run.setting.patients[0].points[0])
    };
    let sum = |of: &dyn Fn(usize) -> Fraction| {
        first.clone().map(|server| weight(server) * of(server)).sum::<Fraction>()
    };
    let sums = [sum(&|n| run.answers.polynomial.at(whole(n))), sum(&|n| whole(answers[n - 1]))];
    let points = real.plan.params.least_q();
    Ok(SceneNumbers::Clock {
        weights: first.clone().map(|server| weight(server).into()).collect(),
        sums: sums.map(Exact::from),
        turns: ((sums[1] - sums[0]) / whole(CLOCK)).into(),
        results: results.unwrap_or_default(),
        clocks: [7, 10, CLOCK.into()].map(|size| Winding::new(points, size)).into(),
        q: CLOCK,
        answers,
        run,
    })
}

pub(super) fn chance(set: &Input) -> Told {
    let example = clinic::example().patients[0].records[0][0];
    let doses = [example, whole(set.get("dose").whole(0, CLOCK as usize - 1)?)];
    let (mut shares, mut wrapped) = ([vec![], vec![]], [vec![], vec![]]);
    for (i, dose) in doses.into_iter().enumerate() {
        for tilt in 0..CLOCK as usize {
            let run = in_the_open(Some(dose), Some(dose + whole(NOISY * tilt)));
            shares[i].push(run.storage[0][0].dots[0].clone());
            wrapped[i].push(InField::new(&run, CLOCK)?.messages[0].0.symbols.row(0)[0]);
        }
    }
    Ok(SceneNumbers::Chance { shares, q: CLOCK, wrapped })
}
