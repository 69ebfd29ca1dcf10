//! T-privacy: could another candidate have given a coalition the same queries?

use serde::Serialize;

use super::data::Witness;
use super::{Relation, joining, pool};
use crate::lab::audit::{Strike, strikes};
use crate::lab::world::World;
use crate::lab::{Plan, Progress};
use crate::linear::System;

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

pub(in crate::lab) fn attack(
    world: &World,
    members: &[usize],
    [round, row, coordinate]: [usize; 3],
    progress: Progress,
) -> FunctionFinding {
    let Plan { setup, coordinates, .. } = &world.plan;
    let (field, t) = (&setup.field, setup.params.t);
    let order = joining(setup, members, t + 3);
    let request = world.secrets(round).0;

    // The unknowns are T of noise, then the wanted coordinate.
    let weigh = |server| {
        let (own, noise) = request.weights(setup, server);
        [&noise[..], &[own[row]]].concat()
    };
    let weights: Vec<Vec<u32>> = (0..setup.params.n).map(weigh).collect();
    let mut system = System::new(field, t + 1);
    pool(&mut system, members, &|server| {
        let seen = request.query(setup, server)[row * setup.derived.f + coordinate];
        [&weights[server][..], &[seen]].concat()
    });

    let suspect = |(coordinates, strike): (&Vec<u32>, Option<Strike>)| {
        let wanted = coordinates[coordinate];
        let values = system.solve(0, [&request.noise[row][coordinate][..], &[wanted]].concat());
        let witness = (values[t] == wanted).then(|| Witness {
            noise: values[..t].to_vec(),
            at_servers: weights.iter().map(|weights| field.dot(weights, &values)).collect(),
        });
        Suspect { wanted, witness, strike }
    };
    FunctionFinding {
        suspects: coordinates.iter().zip(strikes(world, &order, progress)).map(suspect).collect(),
        weights: members.last().map_or(vec![], |&n| weights[n].clone()),
        reading: system.relations(t).next().map(|row| Relation::new(row, 1)),
        order: order.iter().map(|server| server + 1).collect(),
    }
}
