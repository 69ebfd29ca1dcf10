//! A polynomial as a scene draws it: a stroke, with exact values at the servers and the patients.

use serde::{Deserialize, Serialize};

use super::exact::{Exact, Fraction};
use super::polynomial::Polynomial;
use crate::error::{Error, Result};

/// A point, and a value there.
pub(crate) type Dot = (Fraction, Fraction);

/// @internal The points at which a curve's values are wanted. Server n stands at the point n.
#[derive(Clone, Debug, Deserialize, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Axis {
    pub(super) servers: usize,
    /// The point of each patient.
    #[cfg_attr(feature = "wasm", tsify(type = "Exact[]"))]
    pub(super) patients: Vec<Fraction>,
}

/// @internal A polynomial, with its exact values on an axis.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Curve {
    #[serde(skip)]
    pub(super) polynomial: Polynomial,
    /// The coefficients as floats, lowest first. They only draw the stroke.
    coefficients: Vec<f64>,
    /// The value at each server.
    pub(super) dots: Vec<Exact>,
    /// The value at each patient.
    pub(super) ends: Vec<Exact>,
}

/// The polynomial of least degree through these dots, unless two of them share a point.
pub(super) fn interpolate(dots: impl IntoIterator<Item = Dot>) -> Result<Polynomial> {
    let dots: Vec<Dot> = dots.into_iter().collect();
    for (i, &(point, _)) in dots.iter().enumerate() {
        if dots[..i].iter().any(|earlier| earlier.0 == point) {
            let point = Exact::from(point).text;
            return Err(Error::new(
                "points",
                format!("Two dots share the point {point}. Move one."),
            ));
        }
    }
    Ok(Polynomial::through(dots))
}

impl Axis {
    pub(super) fn curve(&self, polynomial: Polynomial) -> Curve {
        Curve {
            coefficients: polynomial.0.iter().copied().map(Fraction::float).collect(),
            dots: (1..=self.servers).map(|n| polynomial.at(Fraction::whole(n)).into()).collect(),
            ends: self.patients.iter().map(|&point| polynomial.at(point).into()).collect(),
            polynomial,
        }
    }

    pub fn curve_through(&self, dots: Vec<Dot>) -> Result<Curve> {
        Ok(self.curve(interpolate(dots)?))
    }
}
