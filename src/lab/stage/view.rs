//! Every number that the page can show around one round, row, file and server.

use serde::Serialize;
use tsify::Tsify;

use super::Stage;
use super::decoding::{EuclidRow, Repair, Sketch};
use crate::error::Result;
use crate::lab::{Input, Verdict};
use crate::poly::Nodes;
use crate::scheme::{Costs, MAX_SERVERS, Setup, storage};

/// @internal What is being looked at, counted from 1. A view clamps it to what exists.
#[derive(Clone, Copy, Serialize, Tsify)]
pub(crate) struct Focus {
    round: usize,
    row: usize,
    file: usize,
    server: usize,
    coordinate: usize,
}

impl Focus {
    pub fn read(input: &Input) -> Result<Self> {
        let index = |key| input.get(key).whole(1, MAX_SERVERS);
        Ok(Self {
            round: index("round")?,
            row: index("row")?,
            file: index("file")?,
            server: index("server")?,
            coordinate: index("coordinate")?,
        })
    }

    pub(super) fn within(self, Setup { params, derived, .. }: &Setup) -> Self {
        Self {
            round: self.round.min(derived.s),
            row: self.row.min(derived.l),
            file: self.file.min(params.m),
            server: self.server.min(params.n),
            coordinate: self.coordinate.min(derived.f),
        }
    }

    /// Counted from 0.
    pub(super) fn indices(self) -> [usize; 5] {
        [self.round, self.row, self.file, self.server, self.coordinate].map(|i| i - 1)
    }
}

/// @internal A polynomial given by its values at nodes.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Curve {
    nodes: Vec<u32>,
    values: Vec<u32>,
    polynomial: Sketch,
    at_servers: Vec<u32>,
    /// The Lagrange weights at the focused server, and each as a fraction.
    weights: Vec<u32>,
    fractions: Vec<[u32; 2]>,
}

impl Curve {
    fn new(setup: &Setup, nodes: &Nodes, values: Vec<u32>, server: usize) -> Self {
        let (field, alpha) = (&setup.field, &setup.points.alpha);
        let poly = nodes.interpolate(field, &values);
        let weights = nodes.weights_at(field, alpha[server]);
        Self {
            nodes: nodes.points().to_vec(),
            values,
            polynomial: Sketch::from(&poly),
            at_servers: setup.at_servers(&poly),
            fractions: nodes.fractions(field, &weights),
            weights,
        }
    }
}

/// @internal One row's part in the focused server's answer.
#[derive(Serialize, Tsify)]
struct AnswerTerm<'a> {
    shares: &'a [u32],
    query: Vec<u32>,
    /// Each basis polynomial at the shares.
    basis: Vec<u32>,
    value: u32,
}

/// @internal A round in brief.
#[derive(Serialize, Tsify)]
struct Summary<'a> {
    verdict: Verdict,
    /// The servers that sent a false value.
    liars: Vec<usize>,
    silent: Vec<usize>,
    /// The servers that the decoder blames.
    named: &'a [usize],
}

/// @internal
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct View<'a> {
    focus: Focus,
    rounds: Vec<Summary<'a>>,
    result: Vec<Vec<Option<u32>>>,
    costs: Costs,
    storage: Curve,
    /// The focused coordinate of ρ.
    query: Curve,
    mask: Curve,
    terms: Vec<AnswerTerm<'a>>,
    /// The highest degree of a basis polynomial applied to the focused row's φ's.
    coded_degree: Option<usize>,
    /// The degree of the true ζ.
    answer_degree: Option<usize>,
    honest: &'a [u32],
    answers: &'a [Option<u32>],
    /// What the focused server added to its honest answer.
    offset: Option<u32>,
    euclid: &'a [EuclidRow],
    repair: Option<Repair<'a>>,
}

impl<'a> View<'a> {
    pub(super) fn new(stage: &'a Stage, asked: Focus) -> Self {
        let (world, setup) = (&stage.world, &stage.world.plan.setup);
        let Setup { field, params, derived, basis, .. } = setup;
        let focus = asked.within(setup);
        let [round, row, file, server, coordinate] = focus.indices();

        let (request, mask) = world.secrets(round);
        let stored = [&world.files[file][row][..], &world.storage_noise[file][row]].concat();
        let asked_for = request.values(setup, row, coordinate);
        let masked = [&vec![0; derived.e][..], &mask.symbols].concat();

        let (holder, query) = (&world.servers[server], request.query(setup, server));
        let rows = holder.share.chunks(params.m).zip(query.chunks(derived.f));
        let term = |((shares, query), value): ((&'a [u32], &[u32]), u32)| AnswerTerm {
            shares,
            query: query.to_vec(),
            basis: basis.iter().map(|f| f.at(field, shares)).collect(),
            value,
        };

        let (honest, answers) = (&stage.exchanges[round].answers, &stage.outcomes[round].answers);
        let first_alphas = |count: usize| Nodes::new(field, setup.points.alpha[..count].to_vec());
        let coded_nodes = first_alphas(params.coding() + 1);
        let coded_degrees = basis.iter().map(|f| {
            let holders = world.servers[..=params.coding()].iter();
            let values: Vec<u32> =
                holders.map(|s| f.at(field, &s.share[row * params.m..][..params.m])).collect();
            coded_nodes.interpolate(field, &values).degree()
        });

        Self {
            focus,
            rounds: (0..derived.s).map(|round| Summary::new(stage, round)).collect(),
            result: world.result(&stage.outcomes),
            costs: world.costs(&stage.exchanges, &stage.outcomes),
            storage: Curve::new(setup, &storage::nodes(setup, row), stored, server),
            query: Curve::new(setup, &request.nodes, asked_for, server),
            mask: Curve::new(
                setup,
                &setup.round_points_and_alphas(round, mask.symbols.len()),
                masked,
                server,
            ),
            terms: rows.zip(holder.terms(setup, &query)).map(term).collect(),
            coded_degree: coded_degrees.max().flatten(),
            answer_degree: first_alphas(params.d() + derived.e).interpolate(field, honest).degree(),
            honest,
            answers,
            offset: answers[server].map(|sent| field.sub(sent, honest[server])),
            euclid: &stage.euclid[round],
            repair: Repair::new(stage, round),
        }
    }
}

impl<'a> Summary<'a> {
    fn new(stage: &'a Stage, round: usize) -> Self {
        let (honest, outcome) = (&stage.exchanges[round].answers, &stage.outcomes[round]);
        let servers = || (1..).zip(&outcome.answers);
        Self {
            verdict: outcome.verdict,
            liars: servers()
                .filter(|&(n, sent)| sent.is_some_and(|y| y != honest[n - 1]))
                .map(|(n, _)| n)
                .collect(),
            silent: servers().filter(|(_, sent)| sent.is_none()).map(|(n, _)| n).collect(),
            named: outcome.decoded.as_ref().map_or(&[], |decoded| &decoded.liars),
        }
    }
}
