//! One round of the scheme over the ordinary numbers, where its polynomials can be drawn. Server n
//! stands at the point n, there are two files, and a round reads one column.

use serde::Serialize;

use super::exact::{Exact, Fraction, Polynomial, float, whole};
use crate::scheme::Params;

/// The candidates, which are also the basis that queries are written in.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Question {
    Sum,
    Product,
}

/// A row of both files.
#[derive(Clone, Debug)]
pub(super) struct Patient {
    /// The row's K data points of β.
    pub points: Vec<Fraction>,
    /// The doses and the days at those points.
    pub records: [Vec<Fraction>; 2],
    /// The two shares of the noisy server, or none for X = 0.
    pub noise: Option<[Fraction; 2]>,
    /// The two weights that it is sent, or none for T = 0.
    pub weights: Option<[Fraction; 2]>,
}

#[derive(Clone, Debug)]
pub(super) struct Setting {
    pub n: usize,
    /// The server at whose point all noise is set.
    pub noisy: usize,
    pub patients: Vec<Patient>,
    pub question: Question,
    pub round: usize,
}

/// @internal A polynomial, and its exact values at the points that matter.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Curve {
    #[serde(skip)]
    pub(super) polynomial: Polynomial,
    /// Lowest first, for the stroke.
    coefficients: Vec<f64>,
    /// At each server.
    pub(super) dots: Vec<Exact>,
    /// At each patient's point of this round.
    pub(super) ends: Vec<Exact>,
}

/// @internal
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct OrdinaryRun {
    #[serde(skip)]
    pub(super) setting: Setting,
    /// Each patient's point of this round.
    points: Vec<f64>,
    /// For each patient: φ of the doses and of the days.
    pub(super) storage: Vec<[Curve; 2]>,
    /// For each patient: ρ's weight for the sum and for the product.
    pub(super) weights: Vec<[Curve; 2]>,
    /// Each patient's term of (26).
    parts: Vec<Curve>,
    pub(super) unmasked: Curve,
    /// ζ.
    pub(super) answers: Curve,
}

impl Setting {
    /// With no answer to spare.
    pub fn params(&self) -> Params {
        let Patient { points, noise, weights, .. } = &self.patients[0];
        let (x, t) = (usize::from(noise.is_some()), usize::from(weights.is_some()));
        Params { n: self.n, k: points.len(), x, t, b: 0, u: 0, m: 2, g: 2, server_privacy: true }
    }

    /// D + E: how many answers fix ζ.
    pub fn dimension(&self) -> usize {
        self.params().d() + self.patients.len()
    }

    fn round_points(&self) -> impl Iterator<Item = Fraction> {
        self.patients.iter().map(|patient| patient.points[self.round])
    }

    pub fn curve(&self, polynomial: Polynomial) -> Curve {
        Curve {
            coefficients: polynomial.0.iter().copied().map(float).collect(),
            dots: (1..=self.n).map(|server| polynomial.at(whole(server)).into()).collect(),
            ends: self.round_points().map(|point| polynomial.at(point).into()).collect(),
            polynomial,
        }
    }

    /// (14) and (15).
    fn storage(&self, patient: &Patient, file: usize) -> Polynomial {
        let data = patient.points.iter().copied().zip(patient.records[file].iter().copied());
        Polynomial::through(data.chain(patient.noise.map(|noise| (whole(self.noisy), noise[file]))))
    }

    /// (18)–(20).
    fn weight(&self, row: usize, of: Question) -> Polynomial {
        let is_on = |other| other == row && of == self.question;
        let switch = self.round_points().enumerate().map(|(i, at)| (at, whole(is_on(i))));
        let noise = self.patients[row].weights.map(|noise| (whole(self.noisy), noise[of as usize]));
        Polynomial::through(switch.chain(noise))
    }

    /// (26) and (27), with no mask yet.
    pub fn run(self) -> OrdinaryRun {
        let (mut storage, mut weights, mut parts) = (Vec::new(), Vec::new(), Vec::new());
        let mut total = Polynomial::default();
        for (row, patient) in self.patients.iter().enumerate() {
            let [dose, days] = [0, 1].map(|file| self.storage(patient, file));
            let [sum, product] = [Question::Sum, Question::Product].map(|of| self.weight(row, of));
            let part = &(&sum * &(&dose + &days)) + &(&product * &(&dose * &days));
            total = &total + &part;
            storage.push([dose, days].map(|one| self.curve(one)));
            weights.push([sum, product].map(|one| self.curve(one)));
            parts.push(self.curve(part));
        }
        let (points, unmasked) = (self.round_points().map(float).collect(), self.curve(total));
        let answers = unmasked.clone();
        OrdinaryRun { setting: self, points, storage, weights, parts, unmasked, answers }
    }
}

impl OrdinaryRun {
    /// ψ.
    pub(super) fn mask(&self) -> Polynomial {
        &self.answers.polynomial - &self.unmasked.polynomial
    }

    pub(super) fn masked(self, mask: &Polynomial) -> Self {
        Self { answers: self.setting.curve(&self.unmasked.polynomial + mask), ..self }
    }

    /// Under the mask that gives these servers, D at most, these answers. By (23) it leaves the
    /// results where they are.
    pub(super) fn masked_to(self, answers: [(usize, Fraction); 3]) -> Self {
        let results = self.setting.round_points().map(|at| (at, self.unmasked.polynomial.at(at)));
        let wanted = answers.map(|(server, answer)| (whole(server), answer));
        Self { answers: self.setting.curve(Polynomial::through(results.chain(wanted))), ..self }
    }
}
