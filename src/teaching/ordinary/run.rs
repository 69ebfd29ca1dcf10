//! One round of the scheme over the fractions, where each of its polynomials can be drawn.
//!
//! The data are a clinic's. There are two files, doses and days. A row is a patient, and a column is a
//! visit. The candidates are the sum and the product, and a round reads one visit of each patient.

use serde::{Deserialize, Serialize};

use super::curve::{Axis, Curve, Dot, interpolate};
use super::exact::Fraction;
use super::polynomial::Polynomial;
use crate::error::{Error, Result};
use crate::scheme::Params;
use crate::teaching::budget::Demands;

/// @internal The candidates. They are also the basis in which queries are written.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub(super) enum Question {
    Sum,
    Product,
}

/// @internal One number for each of the two files.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(super) struct PerFile {
    #[cfg_attr(feature = "wasm", tsify(type = "Rational"))]
    pub dose: Fraction,
    #[cfg_attr(feature = "wasm", tsify(type = "Rational"))]
    pub days: Fraction,
}

/// @internal One number for each of the two candidates.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(super) struct PerQuestion {
    #[cfg_attr(feature = "wasm", tsify(type = "Rational"))]
    sum: Fraction,
    #[cfg_attr(feature = "wasm", tsify(type = "Rational"))]
    product: Fraction,
}

/// @internal A patient's record of one visit, and the point β at which it is stored.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(super) struct Visit {
    #[cfg_attr(feature = "wasm", tsify(type = "Rational"))]
    pub point: Fraction,
    pub record: PerFile,
}

/// @internal A row of both files, with the random numbers that hide it and its query.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(super) struct Patient {
    pub visits: Vec<Visit>,
    /// The noisy server's shares, which fix the storage curves. Without them X = 0.
    #[serde(default)]
    pub noise: Option<PerFile>,
    /// The weights sent to the noisy server, which fix the query curves. Without them T = 0.
    #[serde(default)]
    pub weights: Option<PerQuestion>,
}

/// @internal The mask ψ is zero at each patient by (23), so G(K+X−1) + T more dots fix it.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(super) enum Masking {
    /// The mask passes through these dots.
    Through(#[cfg_attr(feature = "wasm", tsify(type = "[Rational, Rational][]"))] Vec<Dot>),
    /// The mask makes the answers the curve of least degree through the results and these dots.
    Answering(#[cfg_attr(feature = "wasm", tsify(type = "[Rational, Rational][]"))] Vec<Dot>),
}

/// @internal Everything that fixes a round: the records, the question, and all the random numbers.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Clinic {
    pub(super) servers: usize,
    /// The server at whose point the random numbers are set.
    pub(super) noisy: usize,
    pub(super) patients: Vec<Patient>,
    pub(super) question: Question,
    /// The round, counted from 1. It reads the visit with that number.
    pub(super) round: usize,
    /// Without a mask, the answers are not hidden from the user.
    #[serde(default)]
    pub(super) mask: Option<Masking>,
}

/// @internal Every polynomial of one round.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct OrdinaryRun {
    pub(super) axis: Axis,
    /// The parameters, with no answer to spare for faults.
    demands: Demands,
    /// The number of answers that fix ζ.
    pub(super) dimension: usize,
    /// For each patient, the storage curves φ of the doses and of the days.
    pub(super) storage: Vec<[Curve; 2]>,
    /// For each patient, the query ρ's weights for the sum and for the product.
    pub(super) weights: Vec<[Curve; 2]>,
    /// Each patient's term of the answer (26).
    parts: Vec<Curve>,
    /// The sum of the parts.
    pub(super) unmasked: Curve,
    /// The mask ψ.
    pub(super) mask: Curve,
    /// The answer curve ζ.
    pub(super) answers: Curve,
}

impl Clinic {
    /// The parameters, with no answer to spare. All patients must have the same K, X and T.
    pub(super) fn params(&self) -> Result<Params> {
        let shape = |one: &Patient| (one.visits.len(), one.noise.is_some(), one.weights.is_some());
        let first = self.patients.first().map(shape);
        let is_even = self.patients.iter().all(|one| Some(shape(one)) == first);
        let Some((k, x, t)) = first.filter(|&(k, ..)| is_even && (1..=k).contains(&self.round))
        else {
            let message = "Give all patients the same kinds of noise, and a visit for each round.";
            return Err(Error::new("patients", message));
        };
        let (n, x, t) = (self.servers, x.into(), t.into());
        Ok(Params { n, k, x, t, b: 0, u: 0, m: 2, g: 2, server_privacy: true })
    }

    /// φ of (14) and (15) for one file: it passes through the records and the noise.
    fn storage(&self, patient: &Patient, file: fn(PerFile) -> Fraction) -> Result<Polynomial> {
        let records = patient.visits.iter().map(|visit| (visit.point, file(visit.record)));
        let noise = patient.noise.map(|noise| (Fraction::whole(self.noisy), file(noise)));
        interpolate(records.chain(noise))
    }

    /// One coordinate of ρ in (18) to (20). For the wanted candidate it is 1 at its own patient, and
    /// otherwise it is 0 at every patient.
    fn weight(&self, axis: &Axis, row: usize, of: Question) -> Result<Polynomial> {
        let is_on = |other| other == row && of == self.question;
        let switch =
            (0..).zip(&axis.patients).map(|(i, &at)| (at, Fraction::whole(is_on(i).into())));
        let noise = self.patients[row].weights.map(|PerQuestion { sum, product }| {
            (Fraction::whole(self.noisy), if of == Question::Sum { sum } else { product })
        });
        interpolate(switch.chain(noise))
    }

    fn mask(&self, axis: &Axis, unmasked: &Polynomial) -> Result<Polynomial> {
        let at_patients = |value: fn(&Polynomial, Fraction) -> Fraction| {
            axis.patients.iter().map(move |&point| (point, value(unmasked, point)))
        };
        match self.mask.clone() {
            None => Ok(Polynomial::default()),
            Some(Masking::Through(dots)) => {
                interpolate(at_patients(|_, _| Fraction::ZERO).chain(dots))
            }
            Some(Masking::Answering(dots)) => {
                Ok(&interpolate(at_patients(Polynomial::at).chain(dots))? - unmasked)
            }
        }
    }

    /// Works out the answer curve of (26) and (27), and everything that goes into it.
    pub fn run(&self) -> Result<OrdinaryRun> {
        let params = self.params()?;
        let points = self.patients.iter().map(|patient| patient.visits[self.round - 1].point);
        let axis = Axis { servers: self.servers, patients: points.collect() };
        let (mut storage, mut weights, mut parts) = (Vec::new(), Vec::new(), Vec::new());
        let mut unmasked = Polynomial::default();
        for (row, patient) in self.patients.iter().enumerate() {
            let dose = self.storage(patient, |record| record.dose)?;
            let days = self.storage(patient, |record| record.days)?;
            let sum = self.weight(&axis, row, Question::Sum)?;
            let product = self.weight(&axis, row, Question::Product)?;
            let part = &(&sum * &(&dose + &days)) + &(&product * &(&dose * &days));
            unmasked = &unmasked + &part;
            storage.push([axis.curve(dose), axis.curve(days)]);
            weights.push([axis.curve(sum), axis.curve(product)]);
            parts.push(axis.curve(part));
        }
        let mask = self.mask(&axis, &unmasked)?;
        Ok(OrdinaryRun {
            demands: Demands::of(&params),
            dimension: params.d() + self.patients.len(),
            answers: axis.curve(&unmasked + &mask),
            unmasked: axis.curve(unmasked),
            mask: axis.curve(mask),
            storage,
            weights,
            parts,
            axis,
        })
    }
}
