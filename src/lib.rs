//! Symmetric private polynomial computation from Lagrange encoding (Zhu, Yan, Tang and Li).
//!
//! An [`Owner`] stores files on N [`Server`]s, and a [`User`] gets a polynomial of them. All they
//! have in common is a public [`Plan`].
//!
//! ```
//! use sppc::{Owner, Plan, Seed, Server, User};
//!
//! let plan = Plan::from_json(
//!     r#"{"version": 1, "n": 7, "k": 1, "x": 1, "t": 1, "b": 1, "u": 0, "m": 2, "q": 13,
//!         "candidates": ["x1 + x2", "x1*x2"]}"#,
//! )?;
//! let (doses, days) = (vec![vec![2], vec![3]], vec![vec![3], vec![4]]);
//! let shares = Owner::new(&plan, Seed::fresh()?).store(&[doses, days])?;
//!
//! let user = User::new(&plan, 2, Seed::fresh()?)?; // wants the product, and tells nobody
//! let key = Seed::fresh()?; // the servers' common secret, for this retrieval only
//! let mut answers = Vec::new();
//! for (share, query) in shares.iter().zip(&user.ask()[0]) {
//!     answers.push(Server::new(&plan, share, key.clone())?.answer(query)?);
//! }
//! answers[3].value = (answers[3].value + 1) % 13; // server 4 lies
//!
//! let recovered = user.recover(&answers)?;
//! assert_eq!(recovered.result, [[Some(6)], [Some(12)]]);
//! assert_eq!(recovered.liars, [[4]]);
//! # Ok::<(), sppc::Error>(())
//! ```
//!
//! [`Share`], [`Query`] and [`Answer`] serialise with serde, and are checked on receipt. [`run`] plays
//! every party of a [`Scenario`] from one seed, and returns the whole [`Transcript`].
//!
//! Servers, rounds and candidates count from 1. A field element is its integer code, from 0 to q − 1.
//! Numbers in brackets are the paper's equations.

// A test build compiles `teaching`, but not the `wasm` module that calls all of it.
#![cfg_attr(all(test, not(feature = "wasm")), allow(dead_code, unused_imports))]

mod algebra;
mod error;
mod input;
mod lab;
mod memory;
#[cfg(any(feature = "wasm", feature = "probe"))]
mod panic_hook;
#[cfg(feature = "phone")]
mod phone;
mod rivals;
mod scheme;
#[cfg(any(test, feature = "wasm"))]
mod teaching;
#[cfg(feature = "wasm")]
mod wasm;

pub use algebra::field::FieldInfo;
pub use algebra::function::Term;
pub use algebra::reed_solomon::Decoded;
pub use error::Error;
pub use lab::{
    Assumption, Audit, BulkRun, Comparison, Fault, FaultKind, Feature, Leakage, Metrics, Names,
    Round, Scenario, SchemeId, SchemeRun, Transcript, Verdict, Word, audit, compare, decode,
    rebuild, run, run_bulk, run_scheme, weaken,
};
pub use scheme::{
    Answer, Cost, Costs, Derived, Owner, Plan, Points, Query, Recovered, Recovery, Seed, Server,
    Share, User,
};
