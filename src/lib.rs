//! Symmetric private polynomial computation from Lagrange encoding (Zhu, Yan, Tang and Li).
//!
//! A [`Scenario`] goes in and a [`Transcript`] of the whole protocol comes out. Servers, rounds
//! and candidates count from 1. A field element is its integer code, from 0 to q − 1.
//!
//! ```
//! let scenario = sppc::Scenario::from_json(
//!     r#"{"version": 1, "n": 21, "k": 4, "x": 2, "t": 2, "b": 1, "u": 1, "m": 2,
//!         "candidates": ["x1*x2", "x1 + x2"], "theta": 1, "seed": "lecture",
//!         "faults": [{"server": 7, "kind": "byzantine"}, {"server": 15, "kind": "silent"}]}"#,
//! )?;
//! let transcript = sppc::run(&scenario)?;
//! assert_eq!(transcript.rounds[0].verdict, sppc::Verdict::Correct);
//! assert_eq!(transcript.metrics.rate, [3, 10]);
//! # Ok::<(), sppc::Error>(())
//! ```

mod chacha;
mod error;
mod field;
mod function;
mod lab;
mod lanes;
mod linear;
mod poly;
#[cfg(any(test, feature = "probe"))]
mod probe;
mod reed_solomon;
mod scheme;
#[cfg(feature = "wasm")]
mod wasm;

pub use error::Error;
pub use field::FieldInfo;
pub use function::Term;
pub use lab::{
    Audit, BulkRun, Comparison, Fault, FaultKind, Feature, Metrics, Round, Scenario, SchemeId,
    Transcript, Verdict, Word, audit, compare, decode, rebuild, run, run_bulk,
};
pub use reed_solomon::Decoded;
pub use scheme::{Cost, Costs, Derived, Points, Recovery};
