//! Theorem 1's proofs for the data and for the function, which are the same argument. What a
//! coalition sees is a part that depends on the secret, plus a public matrix times the noise.
//! With as many servers as noise symbols, that matrix is invertible (Lemma 3), so every secret has
//! exactly one noise that explains the view (Lemma 1). With one more, the noise can be cancelled.

use serde::Serialize;

use crate::algebra::field::Field;
use crate::algebra::linear::Inverse;
use crate::lab::audit::StoredRow;
use crate::lab::simulation::Simulation;
use crate::scheme::Plan;
use crate::teaching::focus::Indices;

/// Only this many rows and columns of a matrix are reported, since the page abridges a large one.
const MAX_SHOWN: usize = 6;

/// @internal One polynomial's values at a coalition: `seen` = `secretPart` + `matrix` × `noise`.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Proof {
    /// The server of each row, counted from 1. A coalition with fewer members than there are noise
    /// symbols is filled up with others, which can only help it.
    pub servers: Vec<usize>,
    pub seen: Vec<u32>,
    pub secret_part: Vec<u32>,
    /// The top left corner of the paper's C_ℓ or Fˢ.
    pub matrix: Vec<Vec<u32>>,
    pub noise: Vec<u32>,
    /// Given where the matrix is square.
    pub inversion: Option<Inversion>,
    /// Given where the matrix has more rows than columns.
    pub cancellation: Option<Cancellation>,
}

/// @internal
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Inversion {
    pub determinant: u32,
    /// The top left corner of the inverse.
    pub inverse: Vec<Vec<u32>>,
    /// How each of the other secrets would give the same view.
    pub others: Vec<OtherSecret>,
}

/// @internal
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct OtherSecret {
    pub secret_part: Vec<u32>,
    pub noise: Vec<u32>,
}

/// @internal A combination of the rows in which the noise cancels.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct Cancellation {
    /// A multiple of each row, of which the first that is not zero is 1. Only one row beyond the
    /// square is needed, so any later ones get 0.
    pub combination: Vec<u32>,
    /// What the combination multiplies each symbol of the secret by.
    pub leaves: Vec<u32>,
    /// The same combination of what the coalition sees.
    pub value: u32,
}

/// One polynomial as the servers get it.
struct Hiding<'a> {
    plan: &'a Plan,
    noise: &'a [u32],
    secret: &'a [u32],
    /// What a server's value multiplies the noise and then the secret by, followed by that value.
    equation: &'a dyn Fn(usize) -> Vec<u32>,
}

/// The proof of X-security, for one row of one file and some other data for that row.
pub(in crate::teaching) fn for_data(
    simulation: &Simulation,
    members: &[usize],
    Indices { file, row, .. }: Indices,
    other: &[u32],
) -> Proof {
    let (plan, stored) = (&simulation.plan, StoredRow::new(simulation, row));
    let equation = |server| stored.equation_for_file(server, file);
    let (noise, secret) = (&simulation.storage_noise[file][row], &simulation.files[file][row]);
    Hiding { plan, noise, secret, equation: &equation }.prove(members, &[other])
}

/// The proof of user privacy, (41) to (45), for one coordinate of one row's query and every candidate.
pub(in crate::teaching) fn for_function(
    simulation: &Simulation,
    members: &[usize],
    Indices { round, row, coordinate, .. }: Indices,
) -> Proof {
    let (plan, rho) = (&simulation.plan, simulation.user().polynomials(round));
    let equation = |server: usize| {
        let alpha = plan.points.alpha[server];
        let (own, at_noise) = rho.factors_at(alpha);
        [&at_noise[..], &[own[row], rho.at(alpha)[row * plan.derived.f + coordinate]]].concat()
    };
    let candidates: Vec<&[u32]> =
        plan.span.coordinates.iter().map(|all| &all[coordinate..=coordinate]).collect();
    let (noise, secret) = (&rho.noise[row][coordinate], candidates[simulation.theta - 1]);
    Hiding { plan, noise, secret, equation: &equation }.prove(members, &candidates)
}

impl Hiding<'_> {
    fn prove(&self, members: &[usize], others: &[&[u32]]) -> Proof {
        let (field, size) = (&self.plan.field, self.noise.len());
        // The last servers fill up, since the first ones hold the bare noise and make dull rows.
        let outsiders = (0..self.plan.params.n).rev().filter(|server| !members.contains(server));
        let servers: Vec<usize> =
            members.iter().copied().chain(outsiders).take(size.max(members.len())).collect();
        let rows: Vec<Vec<u32>> = servers.iter().map(|&server| (self.equation)(server)).collect();
        let matrix: Vec<&[u32]> = rows.iter().map(|row| &row[..size]).collect();
        let seen: Vec<u32> = rows.iter().map(|row| row[size + self.secret.len()]).collect();
        let part_of = |secret: &[u32]| -> Vec<u32> {
            rows.iter().map(|row| field.dot(&row[size..][..secret.len()], secret)).collect()
        };
        let inverse = Inverse::of(field, &matrix[..size]);
        let explain = |inverse: &Inverse, secret: &[u32]| {
            let secret_part = part_of(secret);
            let rest: Vec<u32> =
                seen.iter().zip(&secret_part).map(|(&all, &part)| field.sub(all, part)).collect();
            let noise = inverse.rows.iter().map(|row| field.dot(row, &rest)).collect();
            OtherSecret { secret_part, noise }
        };
        let is_square = servers.len() == size;
        Proof {
            inversion: inverse.as_ref().filter(|_| is_square).map(|inverse| Inversion {
                determinant: inverse.determinant,
                inverse: corner(&inverse.rows),
                others: others.iter().map(|secret| explain(inverse, secret)).collect(),
            }),
            cancellation: inverse.filter(|_| !is_square).map(|it| cancel(field, &rows, &it)),
            servers: servers.iter().map(|server| server + 1).collect(),
            secret_part: part_of(self.secret),
            matrix: corner(&matrix),
            noise: self.noise.to_vec(),
            seen,
        }
    }
}

/// Takes from the first row beyond the square the multiples of the square's rows that have its noise.
fn cancel(field: &Field, rows: &[Vec<u32>], inverse: &Inverse) -> Cancellation {
    let size = inverse.rows.len();
    let mut combination = vec![0; rows.len()];
    combination[size] = 1;
    for (&weight, row) in rows[size].iter().zip(&inverse.rows) {
        field.subtract_scaled(&mut combination[..size], weight, row);
    }
    let first = combination.iter().copied().find(|&multiple| multiple != 0).unwrap_or(1);
    field.scale_each(&mut combination, field.inv(first));

    let combined = |column: usize| {
        field.sum(rows.iter().zip(&combination).map(|(row, &by)| field.mul(row[column], by)))
    };
    let last = rows[size].len() - 1;
    Cancellation {
        leaves: (size..last).map(combined).collect(),
        value: combined(last),
        combination,
    }
}

fn corner(rows: &[impl AsRef<[u32]>]) -> Vec<Vec<u32>> {
    let start = |row: &[u32]| row.iter().copied().take(MAX_SHOWN).collect();
    rows.iter().take(MAX_SHOWN).map(|row| start(row.as_ref())).collect()
}
