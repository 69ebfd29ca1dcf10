//! The Privacy view's experiments, on the run that is on the stage.

use serde::Serialize;
use tsify::Tsify;

use super::{Focus, Stage};
use crate::error::Result;
use crate::lab::attack::data::{self, DataFinding};
use crate::lab::attack::function::{self, FunctionFinding};
use crate::lab::attack::liars::{LiarsFinding, Strategy, Trial};
use crate::lab::attack::user::{self, UserFinding};
use crate::lab::{Input, Progress, audit};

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
        let (world, setup) = (&self.world, &self.world.plan.setup);
        let [round, row, file, _, coordinate] = focus.within(setup).indices();
        let members = || audit::members(setup, &attack.get("servers").servers()?);
        let other = || attack.get("other").list(|symbol| symbol.element());
        let mut finding = Finding::default();
        let strategy = match attack.get("kind").text()?.as_str() {
            "data" => {
                finding.data =
                    Some(data::attack(world, &members()?, [file, row], &other()?, progress));
                None
            }
            "function" => {
                let at = [round, row, coordinate];
                finding.function = Some(function::attack(world, &members()?, at, progress));
                None
            }
            "user" => {
                let at = [round, file, row];
                finding.user = Some(user::attack(world, &self.exchanges, at, &other()?));
                None
            }
            "random" => Some(Strategy::Random),
            "value" => Some(Strategy::Value(attack.get("value").element()? % setup.field.q())),
            "coordinated" => Some(Strategy::Coordinated),
            _ => return attack.get("kind").refuse("an experiment or a liars' strategy"),
        };
        let exchange = &self.exchanges[round];
        finding.liars =
            strategy.map(|strategy| Trial { world, round, exchange, strategy }.map(progress));
        Ok(finding)
    }
}
