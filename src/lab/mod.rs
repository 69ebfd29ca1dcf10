//! The view from above: it plays every role, injects the faults and passes the verdict.

#[cfg(any(test, feature = "wasm"))]
pub(crate) mod attack;
mod audit;
pub(crate) mod bulk;
mod compare;
#[cfg(feature = "wasm")]
pub(crate) mod data;
mod dice;
#[cfg(feature = "wasm")]
pub(crate) mod exercise;
mod faults;
mod plan;
mod read;
mod scenario;
#[cfg(feature = "wasm")]
pub(crate) mod stage;
mod standalone;
mod transcript;
mod world;

pub use audit::{Audit, audit};
pub use bulk::{BulkRun, run_bulk};
pub use compare::{Comparison, Feature, SchemeId, compare};
pub use faults::{Fault, FaultKind};
pub(crate) use plan::Plan;
#[cfg(feature = "wasm")]
pub(crate) use read::Input;
pub use scenario::Scenario;
pub use standalone::{Word, decode, rebuild};
pub use transcript::{Metrics, Round, Transcript, run};
pub use world::Verdict;

/// In one file of a bulk run, and so also the last chunk that a fault can name.
const MAX_VALUES: usize = 1 << 24;

/// Told the finished fraction of long work.
pub(crate) type Progress<'a> = &'a dyn Fn(f64);
