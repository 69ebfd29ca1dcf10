//! T-privacy: could another candidate have given a coalition the same queries?

use serde::Serialize;

use super::data::Witness;
use super::{Relation, joining, pool};
use crate::algebra::linear::System;
use crate::lab::Progress;
use crate::lab::audit::{Strike, strikes};
use crate::lab::simulation::Simulation;
use crate::teaching::focus::Indices;

/// @internal
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct FunctionFinding {
    /// The coalition and the servers that would join it next, counted from 1.
    pub order: Vec<usize>,
    pub suspects: Vec<Suspect>,
    /// What the last member's query multiplies the T of noise and the wanted coordinate by.
    pub weights: Vec<u32>,
    /// The focused coordinate of the wanted function, if the focused row gives it away.
    pub reading: Option<Relation>,
}

/// @internal A candidate, as the coalition sees it.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Suspect {
    /// Its focused coordinate.
    pub wanted: u32,
    /// For that coordinate of the focused row alone.
    pub witness: Option<Witness>,
    /// Over all rounds and rows. It may take servers that have not joined yet.
    pub strike: Option<Strike>,
}

pub(in crate::teaching) fn attack(
    simulation: &Simulation,
    members: &[usize],
    Indices { round, row, coordinate, .. }: Indices,
    progress: Progress,
) -> FunctionFinding {
    let (plan, coordinates) = (&simulation.plan, &simulation.plan.span.coordinates);
    let (field, t) = (&plan.field, plan.params.t);
    let order = joining(plan, members, t + 3);
    let rho = simulation.user().polynomials(round);

    // The unknowns are T of noise, then the wanted coordinate.
    let weigh = |&alpha| {
        let (own, noise) = rho.factors_at(alpha);
        [&noise[..], &[own[row]]].concat()
    };
    let weights: Vec<Vec<u32>> = plan.points.alpha.iter().map(weigh).collect();
    let mut system = System::new(field, t + 1);
    pool(&mut system, members, &|server| {
        let seen = rho.at(plan.points.alpha[server])[row * plan.derived.f + coordinate];
        [&weights[server][..], &[seen]].concat()
    });

    let suspect = |(coordinates, strike): (&Vec<u32>, Option<Strike>)| {
        let wanted = coordinates[coordinate];
        let values = system.solve(0, [&rho.noise[row][coordinate][..], &[wanted]].concat());
        let witness = (values[t] == wanted).then(|| Witness {
            noise: values[..t].to_vec(),
            at_servers: weights.iter().map(|weights| field.dot(weights, &values)).collect(),
        });
        Suspect { wanted, witness, strike }
    };
    FunctionFinding {
        suspects: coordinates
            .iter()
            .zip(strikes(simulation, &order, progress))
            .map(suspect)
            .collect(),
        weights: members.last().map_or(vec![], |&n| weights[n].clone()),
        reading: system.relations(t).next().map(|row| Relation::new(row, 1)),
        order: order.iter().map(|server| server + 1).collect(),
    }
}
