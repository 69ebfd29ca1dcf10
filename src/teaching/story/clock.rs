//! An ordinary run's secrets and noise, reduced modulo a prime and handed to the real scheme.

use super::exact::{Fraction, whole};
use super::ordinary::{Curve, OrdinaryRun, Patient};
use crate::algebra::field::Field;
use crate::error::Result;
use crate::scheme::{Plan, Points, Query, QueryPolynomials, Settings, Share, answer, storage};

pub(super) fn reduced(field: &Field, number: Fraction) -> u32 {
    let residue = |part: &i128| part.rem_euclid(field.q().into()) as u32;
    field.mul(residue(number.numer()), field.inv(residue(number.denom())))
}

/// What `scheme` makes of it, by server.
pub(super) struct InField {
    pub plan: Plan,
    pub messages: Vec<(Share, Query)>,
    mask_symbols: Vec<u32>,
}

impl InField {
    /// The prime must divide no denominator, and keep the points apart.
    pub fn new(run: &OrdinaryRun, prime: u32) -> Result<Self> {
        let (field, setting) = (Field::of_prime(prime), &run.setting);
        let (params, patients) = (setting.params(), &setting.patients);
        let all = |numbers: &[Fraction]| numbers.iter().map(|&one| reduced(&field, one)).collect();
        let beta = |patient: &Patient| {
            all(&[&patient.points[..], &[whole(setting.noisy)][..params.x]].concat())
        };
        let points = Points {
            alpha: (1..=params.n as u32).collect(),
            beta: patients.iter().map(beta).collect(),
        };
        let settings = Settings {
            n: params.n,
            k: params.k,
            x: params.x,
            t: params.t,
            b: 0,
            // The decoder spends spare answers on either kind of fault.
            u: params.n - setting.dimension(),
            m: params.m,
            candidates: vec!["x1 + x2".into(), "x1*x2".into()],
            q: Some(prime),
            points: Some(points),
            server_privacy: true,
        };
        let plan = Plan::new(settings, Plan::TRANSCRIPT)?;

        let files = [0, 1].map(|m| patients.iter().map(|one| all(&one.records[m])).collect());
        let noise = |m: usize| {
            patients.iter().map(|one| all(one.noise.map(|noise| noise[m]).as_slice())).collect()
        };
        let shares = storage::encode(&plan, &files, &vec![noise(0), noise(1)]);

        // (19) and (24) set their noise at the first servers' points, so it is read off there.
        let first = |count: usize, at: &dyn Fn(Fraction) -> Fraction| -> Vec<u32> {
            (1..=count).map(|server| reduced(&field, at(whole(server)))).collect()
        };
        let noise_of = |weight: &Curve| first(params.t, &|at| weight.polynomial.at(at));
        let noise = run.weights.iter().map(|row| row.iter().map(noise_of).collect()).collect();
        let wanted = &plan.span.coordinates[setting.question as usize];
        let queries = QueryPolynomials::new(&plan, setting.round, wanted, noise).into_queries();
        let messages = shares.into_iter().zip(queries).collect();

        let mask = run.mask();
        Ok(Self { plan, messages, mask_symbols: first(params.d(), &|at| mask.at(at)) })
    }

    pub fn answers(&self) -> Vec<u32> {
        let of = |(share, query): &_| answer::masked(&self.plan, share, query, &self.mask_symbols);
        self.messages.iter().map(of).collect()
    }
}
