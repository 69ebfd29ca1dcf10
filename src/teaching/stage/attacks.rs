//! The Privacy view's experiments, on the run that is on the stage.

use serde::{Deserialize, Serialize};

use super::Stage;
use crate::error::Result;
use crate::lab::simulation::Simulation;
use crate::lab::{Progress, audit};
use crate::memory;
use crate::teaching::attack::data::{self, DataFinding};
use crate::teaching::attack::function::{self, FunctionFinding};
use crate::teaching::attack::liars::{LiarsFinding, Strategy, Trial};
use crate::teaching::attack::proof::{self, Proof};
use crate::teaching::attack::user::{self, UserFinding};
use crate::teaching::focus::Focus;
use crate::teaching::heist::{self, Heist, HeistRequest};

/// @internal An experiment on a run. Servers count from 1. `other` holds the symbols that the reader
/// typed in place of the true data, and may be empty. `proves` asks for Theorem 1's matrices too.
#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "lowercase")]
pub(crate) enum Attack {
    /// These servers pool their shares to learn the files.
    Data { servers: Vec<usize>, other: Vec<u32>, proves: bool },
    /// These servers pool their queries to learn the function.
    Function { servers: Vec<usize>, proves: bool },
    /// The user tries to learn more than the results.
    User { other: Vec<u32> },
    /// Liars add random errors.
    Random,
    /// Liars all send one value.
    Value { value: u32 },
    /// Liars agree on a false polynomial.
    Coordinated,
    /// The parties drop an assumption, and an attacker robs what is left.
    Heist(HeistRequest),
}

/// @internal The outcome of one experiment, under its name.
#[derive(Default, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Finding {
    data: Option<DataFinding>,
    function: Option<FunctionFinding>,
    user: Option<UserFinding>,
    liars: Option<LiarsFinding>,
    proof: Option<Proof>,
    heist: Option<Heist>,
}

impl Stage {
    pub fn attack(&self, attack: &Attack, focus: Focus, progress: Progress) -> Result<Finding> {
        let (simulation, plan) = (&self.simulation, &self.simulation.plan);
        let at = focus.within(plan).indices();
        // No experiment holds more than a second run on other files, or an audit of its coalition.
        memory::check(Simulation::footprint(plan))?;
        let coalition = |servers: &[usize]| {
            memory::check(audit::footprint(plan, servers.len()))?;
            audit::members(plan, servers)
        };
        // A proof holds a row for each server, and the inverse of the noise's matrix twice over.
        let room_to_prove = |members: &[usize], noise: usize| {
            let rows = memory::flat([members.len().max(noise), noise + plan.params.k + 1]);
            memory::check(rows + memory::flat([noise, 3 * noise]))
        };
        let liars = |strategy| {
            let (round, exchange) = (at.round, &self.exchanges[at.round]);
            Some(Trial { simulation, round, exchange, strategy }.map(progress))
        };
        let mut finding = Finding::default();
        match attack {
            Attack::Data { servers, other, proves } => {
                let members = coalition(servers)?;
                let found = data::attack(simulation, &members, at, other, progress);
                if *proves {
                    room_to_prove(&members, plan.params.x)?;
                    finding.proof = Some(proof::for_data(simulation, &members, at, &found.other));
                }
                finding.data = Some(found);
            }
            Attack::Function { servers, proves } => {
                let members = coalition(servers)?;
                if *proves {
                    room_to_prove(&members, plan.params.t)?;
                    finding.proof = Some(proof::for_function(simulation, &members, at));
                }
                finding.function = Some(function::attack(simulation, &members, at, progress));
            }
            Attack::User { other } => {
                finding.user = Some(user::attack(simulation, &self.exchanges, at, other));
            }
            Attack::Random => finding.liars = liars(Strategy::Random),
            Attack::Value { value } => finding.liars = liars(Strategy::Value(value % plan.q())),
            Attack::Coordinated => finding.liars = liars(Strategy::Coordinated),
            Attack::Heist(request) => {
                finding.heist = Some(heist::carry_out(simulation, request, progress)?);
            }
        }
        Ok(finding)
    }
}
