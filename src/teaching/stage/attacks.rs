//! The Privacy view's experiments, on the run that is on the stage.

use serde::Serialize;
use tsify::Tsify;

use super::{Focus, Stage};
use crate::error::Result;
use crate::input::Input;
use crate::lab::simulation::Simulation;
use crate::lab::{Progress, audit};
use crate::memory;
use crate::teaching::attack::data::{self, DataFinding};
use crate::teaching::attack::function::{self, FunctionFinding};
use crate::teaching::attack::liars::{LiarsFinding, Strategy, Trial};
use crate::teaching::attack::user::{self, UserFinding};

/// @internal The outcome of one experiment, under its name.
#[derive(Default, Serialize, Tsify)]
pub(crate) struct Finding {
    data: Option<DataFinding>,
    function: Option<FunctionFinding>,
    user: Option<UserFinding>,
    liars: Option<LiarsFinding>,
}

impl Stage {
    pub fn attack(&self, attack: &Input, focus: Focus, progress: Progress) -> Result<Finding> {
        let (simulation, plan) = (&self.simulation, &self.simulation.plan);
        let [round, row, file, _, coordinate] = focus.within(plan).indices();
        let members = || audit::members(plan, &audit::read_servers(&attack.get("servers"))?);
        let other = || attack.get("other").list(|symbol| symbol.element());
        // No experiment holds more than a second run on other files, or an audit.
        let size = attack.get("servers").json().as_array().map_or(0, Vec::len);
        memory::check(Simulation::footprint(plan).max(audit::footprint(plan, size)))?;
        let mut finding = Finding::default();
        let strategy = match attack.get("kind").text()?.as_str() {
            "data" => {
                finding.data =
                    Some(data::attack(simulation, &members()?, [file, row], &other()?, progress));
                None
            }
            "function" => {
                let at = [round, row, coordinate];
                finding.function = Some(function::attack(simulation, &members()?, at, progress));
                None
            }
            "user" => {
                let at = [round, file, row];
                finding.user = Some(user::attack(simulation, &self.exchanges, at, &other()?));
                None
            }
            "random" => Some(Strategy::Random),
            "value" => Some(Strategy::Value(attack.get("value").element()? % plan.field.q())),
            "coordinated" => Some(Strategy::Coordinated),
            _ => return attack.get("kind").refuse("an experiment or a liars' strategy"),
        };
        let exchange = &self.exchanges[round];
        finding.liars =
            strategy.map(|strategy| Trial { simulation, round, exchange, strategy }.map(progress));
        Ok(finding)
    }
}
