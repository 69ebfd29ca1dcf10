//! Hands a clinic's records and random numbers, reduced modulo a prime, to the real scheme.

use serde::Serialize;

use super::curve::Curve;
use super::exact::Fraction;
use super::run::{Clinic, Patient, PerFile};
use crate::algebra::field::Field;
use crate::error::Result;
use crate::scheme::{Plan, Points, QueryPolynomials, Settings, answer, decode, storage};

/// @internal What the real scheme sends and recovers in GF(q).
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct OnClock {
    #[serde(skip)]
    #[cfg(test)]
    pub(super) plan: Plan,
    /// For each server, its shares of patient 1's dose and days, then of patient 2's, and so on.
    pub(super) shares: Vec<Vec<u32>>,
    /// For each server, its weights for the sum and the product, patient by patient.
    pub(super) weights: Vec<Vec<u32>>,
    pub(super) answers: Vec<u32>,
    /// The decoded result of each patient.
    pub(super) results: Vec<u32>,
}

/// The fraction as an element of a prime field, whose size must not divide its denominator.
pub(super) fn reduced(field: &Field, number: Fraction) -> u32 {
    let residue = |part: &i128| part.rem_euclid(field.q().into()) as u32;
    field.mul(residue(number.0.numer()), field.inv(residue(number.0.denom())))
}

/// Runs the clinic's round in GF(prime). The plan refuses a prime that is too small for the points,
/// and a number of visits that shares a factor with the number of patients, since Δ must be 1.
pub(crate) fn on_clock(clinic: &Clinic, prime: u32) -> Result<OnClock> {
    let (run, params, field) = (clinic.run()?, clinic.params()?, Field::of_prime(prime));
    let code = |number| reduced(&field, number);
    let beta = |patient: &Patient| {
        let noise = patient.noise.map(|_| Fraction::whole(clinic.noisy));
        patient.visits.iter().map(|visit| visit.point).chain(noise).map(code).collect()
    };
    let points = Points {
        alpha: (1..=params.n as u32).collect(),
        beta: clinic.patients.iter().map(beta).collect(),
    };
    let settings = Settings {
        n: params.n,
        k: params.k,
        x: params.x,
        t: params.t,
        b: 0,
        // The decoder spends spare answers on either kind of fault.
        u: params.n.saturating_sub(run.dimension),
        m: params.m,
        candidates: vec!["x1 + x2".into(), "x1*x2".into()],
        q: Some(prime),
        points: Some(points),
        server_privacy: true,
    };
    let plan = Plan::new(settings, Plan::TRANSCRIPT)?;

    let files: [fn(PerFile) -> Fraction; 2] = [|one| one.dose, |one| one.days];
    let table = |row: &dyn Fn(&Patient) -> Vec<PerFile>| {
        let file = |of: fn(PerFile) -> Fraction| {
            clinic
                .patients
                .iter()
                .map(|one| row(one).into_iter().map(of).map(code).collect())
                .collect()
        };
        files.map(file).to_vec()
    };
    let records = table(&|patient| patient.visits.iter().map(|visit| visit.record).collect());
    let shares =
        storage::encode(&plan, &records, &table(&|patient| patient.noise.into_iter().collect()));

    // (19) and (24) set their noise at the first servers' points, so it is read off the curves there.
    let noise_in = |curve: &Curve, count: usize| -> Vec<u32> {
        (1..=count).map(|n| code(curve.polynomial.at(Fraction::whole(n)))).collect()
    };
    let of_row = |row: &[Curve; 2]| row.iter().map(|weight| noise_in(weight, params.t)).collect();
    let (round, wanted) = (clinic.round - 1, &plan.span.coordinates[clinic.question as usize]);
    let noise = run.weights.iter().map(of_row).collect();
    let queries: Vec<_> =
        QueryPolynomials::new(&plan, round, wanted, noise).into_queries().collect();

    let mask = noise_in(&run.mask, params.d());
    let answer = |(share, query)| answer::masked(&plan, share, query, &mask);
    let answers: Vec<u32> = shares.iter().zip(&queries).map(answer).collect();
    let word: Vec<_> = answers.iter().copied().map(Some).collect();
    let decoded = decode::round(&plan, round, &word, None).expect("honest answers decode");
    Ok(OnClock {
        shares: shares.into_iter().map(|share| share.symbols.flat).collect(),
        weights: queries.into_iter().map(|query| query.weights.flat).collect(),
        answers,
        results: decoded.values.concat(),
        #[cfg(test)]
        plan,
    })
}
