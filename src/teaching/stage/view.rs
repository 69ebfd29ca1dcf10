//! Every number that the page can show around one round, row, file and server.

use serde::Serialize;

use super::Stage;
use super::decoding::{Correction, EuclidRow, LeadingTerms};
use super::prediction::distances;
use crate::algebra::poly::{Family, Nodes};
use crate::lab::Verdict;
use crate::scheme::{Costs, Plan, answer, storage};
use crate::teaching::budget::FaultCost;
use crate::teaching::focus::{Focus, Indices};

/// @internal A polynomial given by its values at nodes.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
struct Interpolant {
    nodes: Vec<u32>,
    values: Vec<u32>,
    polynomial: LeadingTerms,
    at_servers: Vec<u32>,
    /// The Lagrange weights at the focused server, and each as a fraction.
    weights: Vec<u32>,
    fractions: Vec<[u32; 2]>,
}

impl Interpolant {
    fn new(plan: &Plan, nodes: &Nodes, values: Vec<u32>, server: usize) -> Self {
        let (field, alpha) = (&plan.field, &plan.points.alpha);
        let poly = nodes.interpolate(field, &values);
        let weights = nodes.weights_at(field, alpha[server]);
        Self {
            nodes: nodes.points().to_vec(),
            values,
            polynomial: LeadingTerms::from(&poly),
            at_servers: plan.at_servers(&poly),
            fractions: nodes.fractions(field, &weights),
            weights,
        }
    }
}

/// @internal One row's part in the focused server's answer.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
struct AnswerTerm<'a> {
    shares: &'a [u32],
    query: Vec<u32>,
    /// Each basis polynomial at the shares.
    basis: Vec<u32>,
    value: u32,
}

/// @internal A round in brief.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
struct Summary<'a> {
    verdict: Verdict,
    /// The servers that sent a false value.
    liars: Vec<usize>,
    silent: Vec<usize>,
    /// The servers that the decoder blames.
    named: &'a [usize],
    cost: FaultCost,
}

/// @internal
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Closeup<'a> {
    focus: Focus,
    rounds: Vec<Summary<'a>>,
    result: Vec<Vec<Option<u32>>>,
    costs: Costs,
    storage: Interpolant,
    /// The focused coordinate of ρ.
    query: Interpolant,
    mask: Interpolant,
    terms: Vec<AnswerTerm<'a>>,
    /// The highest degree of a basis polynomial applied to the focused row's φ's.
    coded_degree: Option<usize>,
    /// The degree of the true ζ.
    answer_degree: Option<usize>,
    honest: &'a [u32],
    answers: &'a [Option<u32>],
    /// What each server added to its honest answer.
    offsets: Vec<Option<u32>>,
    euclid: &'a [EuclidRow],
    correction: Option<Correction<'a>>,
}

impl<'a> Closeup<'a> {
    pub(super) fn new(stage: &'a Stage, asked: Focus) -> Self {
        let (simulation, plan) = (&stage.simulation, &stage.simulation.plan);
        let Plan { field, params, derived, span, .. } = plan;
        let basis = &span.basis;
        let focus = asked.within(plan);
        let Indices { round, row, file, server, coordinate } = focus.indices();

        let (rho, mask) = (simulation.user().polynomials(round), simulation.mask_symbols(round));
        let stored =
            [&simulation.files[file][row][..], &simulation.storage_noise[file][row]].concat();
        let asked_for = rho.at_nodes(row, coordinate);
        let masked = [&vec![0; derived.e][..], &mask].concat();

        let query = rho.at(plan.points.alpha[server]);
        let rows = simulation.shares[server].symbols().zip(query.chunks(derived.f));
        let term = |(shares, query): (&'a [u32], &[u32])| AnswerTerm {
            shares,
            query: query.to_vec(),
            basis: basis.iter().map(|f| f.at(field, shares)).collect(),
            value: span.at(field, query, shares),
        };

        let (honest, answers) = (&stage.exchanges[round].answers, &stage.outcomes[round].answers);
        let first_alphas = |count: usize| Nodes::new(field, plan.points.alpha[..count].to_vec());
        let coded_nodes = first_alphas(params.k_prime());
        let coded_degrees = basis.iter().map(|f| {
            let holders = simulation.shares[..=params.coding()].iter();
            let values: Vec<u32> =
                holders.map(|share| f.at(field, share.symbols.row(row))).collect();
            coded_nodes.interpolate(field, &values).degree()
        });

        Self {
            focus,
            rounds: (0..derived.s).map(|round| Summary::new(stage, round)).collect(),
            result: simulation.result(&stage.outcomes),
            costs: simulation.costs(&stage.exchanges, &stage.outcomes),
            storage: Interpolant::new(plan, &storage::nodes(plan, row), stored, server),
            query: Interpolant::new(plan, rho.nodes(), asked_for, server),
            mask: Interpolant::new(plan, &answer::mask_encoder(plan, round).nodes, masked, server),
            terms: rows.map(term).collect(),
            coded_degree: coded_degrees.max().flatten(),
            answer_degree: first_alphas(params.dimension()).interpolate(field, honest).degree(),
            honest,
            answers,
            offsets: distances(field, answers, honest),
            euclid: &stage.euclid[round],
            correction: Correction::new(stage, round),
        }
    }
}

impl<'a> Summary<'a> {
    fn new(stage: &'a Stage, round: usize) -> Self {
        let (honest, outcome) = (&stage.exchanges[round].answers, &stage.outcomes[round]);
        let servers = || (1..).zip(&outcome.answers);
        let lies = |&(n, sent): &(usize, &Option<u32>)| sent.is_some_and(|y| y != honest[n - 1]);
        let liars: Vec<usize> = servers().filter(lies).map(|(n, _)| n).collect();
        let silent: Vec<usize> =
            servers().filter(|(_, sent)| sent.is_none()).map(|(n, _)| n).collect();
        Self {
            verdict: outcome.verdict,
            cost: FaultCost::of(&stage.simulation.plan.params, liars.len(), silent.len()),
            liars,
            silent,
            named: outcome.decoded.as_ref().map_or(&[], |decoded| &decoded.liars),
        }
    }
}
