//! The paper's scheme. Numbers in brackets are its equations. Indices count from 0 here, except in
//! messages.
//!
//! | Section | Equations | File         | Who       |
//! | ------- | --------- | ------------ | --------- |
//! | III     | (11)–(13) | `params.rs`  | `Plan`    |
//! | III-A   | P1–P4     | `points.rs`  | `Plan`    |
//! | III-B   | (14)–(16) | `storage.rs` | `Owner`   |
//! | III-C   | (17)–(21) | `query.rs`   | `User`    |
//! | III-C   | (22)–(26) | `answer.rs`  | `Server`  |
//! | III-C   | (27)–(32) | `decode.rs`  | `User`    |
//! | IV      | Theorem 2 | `cost.rs`    |           |
//!
//! Those files hold the arithmetic, and take their noise as an argument. A party draws its own
//! noise, checks what it receives, and calls them.

pub(crate) mod answer;
mod cost;
pub(crate) mod decode;
pub(crate) mod footprint;
mod mark;
mod messages;
mod owner;
mod params;
mod plan;
mod points;
mod published;
mod query;
mod randomness;
mod rows;
mod server;
pub(crate) mod settings;
pub(crate) mod storage;
#[cfg(test)]
mod tests;
mod user;

pub use cost::{Cost, Costs};
pub use decode::{Recovered, Recovery};
pub(crate) use mark::Mark;
pub use messages::{Answer, Query, Share};
pub use owner::Owner;
pub use params::Derived;
pub(crate) use params::{MAX_SERVERS, Params, gcd};
pub(crate) use plan::Limits;
pub use plan::Plan;
pub use points::Points;
pub(crate) use query::QueryPolynomials;
pub use randomness::Seed;
pub(crate) use randomness::{Purpose, system_randomness};
pub use server::Server;
pub(crate) use settings::Settings;
pub use user::User;
