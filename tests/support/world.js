// What each of the paper's symbols is worth in a run, worked out from the public transcript alone.
import { run } from "./api.js";
import { dot, fieldOf, through, weightsAt } from "./arithmetic.js";

/** The values at which polynomials in x and c are compared. */
const PROBES = [5, 7, 11, 2, 6, 3];

/** `at` is the focus, and `servers` are the rows of a proof's matrix. */
export function worldOf(scenario, at, servers = []) {
  const transcript = run(scenario);
  const honest = run({ ...scenario, faults: [] });
  const { points, derived, rounds, files, shares, expected, costs } = transcript;
  const [field, { k, t }, { alpha, beta }] = [fieldOf(transcript.field), scenario, points];
  const [x, c] = [PROBES.slice(0, scenario.m), PROBES.toReversed()];
  const ofTerms = (terms, inputs) =>
    dot(
      field,
      terms.map((term) => term.coefficient),
      terms.map(({ exponents }) =>
        exponents.reduce((all, e, i) => field.mul(all, field.pow(inputs[i], e)), 1),
      ),
    );
  const inBasis = (inputs) => transcript.basis.map((terms) => ofTerms(terms, inputs));
  // The tests' candidates are independent, so they are the basis.
  const candidate = (number, inputs) => inBasis(inputs)[number - 1];
  const inRound = (rows, s) =>
    rows.flatMap((row) => row.slice((s - 1) * derived.delta, s * derived.delta));
  const fromServers = (values) => (point) => through(field, alpha, values, point);
  const coefficient = (s, row, j) =>
    fromServers(rounds[s - 1].queries.map((query) => query[row - 1][j]));
  const noiseWeights = (nodes, count) =>
    servers.map((server) => weightsAt(field, nodes, alpha[server - 1]).slice(nodes.length - count));
  const download = rounds.flatMap(({ answers }) => answers.filter((one) => one !== null)).length;
  const letters = { ...derived, ...scenario, p: scenario.candidates.length, d: download };

  const symbols = [
    [/\\alpha_\{(\d+)\}/, (n) => alpha[n - 1]],
    [/\\beta_\{(\d+),(\d+)\}/, (row, column) => beta[row - 1][column - 1]],
    [/\\boldsymbol\{\\beta\}'/, () => beta.map((row) => row.slice(0, derived.delta))],
    [/\\boldsymbol\{\\beta\}_\{(\d+)\}/, (row) => beta[row - 1]],
    [/\\boldsymbol\{\\beta\}/, () => beta],
    [/\\lvert.*\\rvert/, () => new Set([alpha, ...beta].flat()).size],
    [/w\^\{\((\d+)\)\}_\{(\d+),(\d+)\}/, (m, row, column) => files[m - 1][row - 1][column - 1]],
    [/v\^\{\(\d+\)\}_\{(\d+),(\d+)\}/, (row, column) => expected[row - 1][column - 1]],
    [/\\mathbf\{W\}\^\{\((\d+)\)\}/, (m) => files[m - 1]],
    [/\\mathbf\{V\}\^\{\(\d+\)\}/, () => expected],
    [/\\mathcal\{V\}\^\{(\d+)\}/, (s) => inRound(transcript.result, s)],
    [/\\mathbf\{y\}_\{(\d+)\}/, (n) => shares[n - 1].flat()],
    [
      /\\mathbf\{q\}\^\{(\d+)\}_\{(\d+)\}/,
      (s, n) => rounds[s - 1].queries[n - 1].map((row) => dot(field, row, inBasis(x))),
    ],
    [/\\mathcal\{F\}\^\{(\d+)\}/, (s) => rounds[s - 1].mask],
    [/\\mathcal\{P\}/, () => dot(field, inBasis(x), c)],
    [/A\^\{(\d+)\}_\{(\d+)\}/, (s, n) => rounds[s - 1].answers[n - 1]],
    [
      /\\varphi\^\{\((\d+)\)\}_\{(\d+)\}/,
      (m, row) => fromServers(shares.map((share) => share[row - 1][m - 1])),
    ],
    [
      /\\phi\^\{\((\d+)\)\}/,
      (number) =>
        (...inputs) =>
          candidate(number, inputs),
    ],
    [
      /\(\\text\{coefficient (\d+) of \}\\phi\^\{\(\\theta\)\}\)/,
      (j) => Number(j === scenario.theta),
    ],
    [/\\rho\^\{(\d+)\}_\{(\d+)\}\[[^\]]*\]/, (s, row) => coefficient(s, row, at.coordinate - 1)],
    [
      /\\rho\^\{(\d+)\}_\{(\d+)\}/,
      (s, row) =>
        (...inputs) =>
          dot(
            field,
            inBasis(inputs),
            transcript.basis.map((_, j) => coefficient(s, row, j)(inputs.at(-1))),
          ),
    ],
    [
      /\\psi\^\{(\d+)\}/,
      (s) => (point) => {
        const [zeros, { mask }] = [inRound(beta, s), rounds[s - 1]];
        return through(
          field,
          [...zeros, ...alpha.slice(0, mask.length)],
          [...zeros.map(() => 0), ...mask],
          point,
        );
      },
    ],
    [/\\zeta\^\{(\d+)\}/, (s) => fromServers(honest.rounds[s - 1].answers)],
    [/\\mathbf\{C\}_\{(\d+)\}/, (row) => noiseWeights(beta[row - 1], beta[0].length - k)],
    [
      /\\mathbf\{F\}\^\{(\d+)\}/,
      (s) => noiseWeights([...inRound(beta, s), ...alpha.slice(0, t)], t),
    ],
    [/x_\{(\d+)\}/, (m) => x[m - 1]],
    [/c_\{(\d+)\}/, (number) => c[number - 1]],
    [/R_p/, () => (derived.l * k) / download],
    [/R_s/, () => costs.counted.secrecyRate[0] / costs.counted.secrecyRate[1]],
    [/d_\{\\min\}/, () => 2 * scenario.b + scenario.u + 1],
    [/\\Delta/, () => derived.delta],
    ...[..."NMLKXTBUPGqSEFD"].map((letter) => [
      new RegExp(letter),
      () => letters[letter.toLowerCase()],
    ]),
  ];
  return { field, symbols, transcript };
}
