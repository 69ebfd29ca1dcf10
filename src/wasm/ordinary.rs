//! The general calls from which the Story's scenes get their exact numbers.

use wasm_bindgen::prelude::*;

use super::Returned;
use super::convert::{output, typed};
use crate::teaching::budget::Demands;
use crate::teaching::ordinary::{self, Axis, Clinic, Fraction};
use crate::teaching::winding::{TimesTables, Winding};

/// @internal Runs one round of the scheme over fractions.
#[wasm_bindgen(js_name = _runClinic, unchecked_return_type = "OrdinaryRun")]
pub fn run_clinic(#[wasm_bindgen(unchecked_param_type = "Clinic")] clinic: JsValue) -> Returned {
    output(&typed::<Clinic>(clinic)?.run()?)
}

/// @internal Runs the same round in the real scheme, with every number reduced modulo a prime.
#[wasm_bindgen(js_name = _onClock, unchecked_return_type = "OnClock")]
pub fn on_clock(
    #[wasm_bindgen(unchecked_param_type = "Clinic")] clinic: JsValue,
    prime: u32,
) -> Returned {
    output(&ordinary::on_clock(&typed(clinic)?, prime)?)
}

/// @internal The curve of least degree through these pairs of a point and a value.
#[wasm_bindgen(js_name = _curveThrough, unchecked_return_type = "Curve")]
pub fn curve_through(
    #[wasm_bindgen(unchecked_param_type = "Axis")] axis: JsValue,
    #[wasm_bindgen(unchecked_param_type = "(readonly [Rational, Rational])[]")] dots: JsValue,
) -> Returned {
    output(&typed::<Axis>(axis)?.curve_through(typed(dots)?)?)
}

/// @internal Finds the curves that fit the most answers, where any `dimension` answers fix a curve.
#[wasm_bindgen(js_name = _vote, unchecked_return_type = "Vote")]
pub fn vote(
    #[wasm_bindgen(unchecked_param_type = "Axis")] axis: JsValue,
    #[wasm_bindgen(unchecked_param_type = "(Rational | null)[]")] sent: JsValue,
    dimension: usize,
) -> Returned {
    let sent: Vec<Option<Fraction>> = typed(sent)?;
    output(&ordinary::vote(&typed(axis)?, &sent, dimension)?)
}

/// @internal Multiplies each pair of numbers exactly, and adds up the products.
#[wasm_bindgen(js_name = _sumOfProducts, unchecked_return_type = "Exact")]
pub fn sum_of_products(
    #[wasm_bindgen(unchecked_param_type = "[Rational, Rational][]")] pairs: JsValue,
) -> Returned {
    output(&ordinary::sum_of_products(&typed::<Vec<_>>(pairs)?))
}

/// @internal Spends the servers by (11), on so many results a round or else on all that fit.
#[wasm_bindgen(js_name = _spend, unchecked_return_type = "Spent")]
pub fn spend(
    #[wasm_bindgen(unchecked_param_type = "Demands")] demands: JsValue,
    results: Option<usize>,
) -> Returned {
    output(&typed::<Demands>(demands)?.spend(results))
}

/// @internal Winds so many points round a clock of this size.
#[wasm_bindgen(js_name = _wind, unchecked_return_type = "Winding")]
pub fn wind(points: u32, size: i32) -> Returned {
    output(&Winding::new(points, size.into()))
}

/// @internal The times table of a clock, and that of the field of the same size.
#[wasm_bindgen(js_name = _timesTables, unchecked_return_type = "TimesTables")]
pub fn times_tables(size: u8) -> Returned {
    output(&TimesTables::new(size))
}
