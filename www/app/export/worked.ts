// A whole run as a worked example: every message in a table, and one of each worked by hand.
import type { Scenario, Transcript } from "../../../pkg/internal.js";
import type { Cursor } from "../../core/cursor.ts";
import { cell, nth, span } from "../../core/helpers/lists.ts";
import { counted, grouped, ratio, stretch } from "../../core/helpers/words.ts";
import {
  type Block,
  type Cell,
  type Document,
  folded,
  formula,
  heading,
  table,
  words,
} from "../../kit/documents/blocks.ts";
import { codingTex, field, leftOverTex } from "../../kit/moment/explain/figures.ts";
import { answer, mask, query, share, term, weightTex } from "../../kit/moment/explain/messages.ts";
import { narrate } from "../../kit/moment/explain/narration.ts";
import { type Moment, momentAt } from "../../kit/moment/moment.ts";
import { candidateTex } from "../../kit/paper/letters.ts";
import { AND, polynomialTex, tex } from "../../kit/typesetting/notation.ts";

/** A worked example may hold this many numbers, which fill about thirty pages. */
const MAX_NUMBERS = 20_000;

interface Source {
  transcript: Transcript;
  /** A step, looking at the server that the example follows. */
  at(place: Partial<Cursor>): Moment;
}

const numbered = (name: string, count: number): Cell[] => [name, ...span(1, count)];

const byRow = (name: string, rows: (number | null)[][]): Block[] =>
  folded([
    numbered(name, nth(rows, 1).length),
    ...rows.map((row, i) => [`row ${i + 1}`, ...row.map((value) => value ?? "?")]),
  ]);

const byServer = (...rows: Cell[][]): Block[] =>
  folded([numbered("server n", nth(rows, 1).length - 1), ...rows]);

/** A table row for each of the L × `width` numbers that every server has. */
const spread = (messages: number[][][], name: (row: number, entry: number) => string): Cell[][] =>
  nth(messages, 1).flatMap((entries, i) =>
    entries.map((_, j) => [name(i + 1, j + 1), ...messages.map((one) => cell(one, i + 1, j + 1))]),
  );

function told(moment: Moment): Block {
  const { title, text, above = "" } = narrate(moment);
  return words(`${title} ${text} ${above}`);
}

function namesIn({ names, m }: Scenario): Block[] {
  const named = [
    ...span(1, m).map((file) => [`File ${file} is called`, names?.files?.[file - 1]] as const),
    ["Each row is one", names?.row],
    ["Each column is one", names?.column],
  ] as const;
  return named.flatMap(([text, typed]) => (typed ? [{ kind: "quote", text, typed }] : []));
}

function setting({ transcript, at }: Source): Block[][] {
  const moment = at({ phase: "files" });
  const { scenario, g, delta, l, s, f } = moment;
  const { n, k, x, t, b, u, m } = scenario;
  const { text, tex: bound } = field(moment);
  const candidate = (i: number) =>
    tex`${candidateTex(moment.at)}^{(${i})} = ${polynomialTex(nth(moment.candidates, i))}`;
  return [
    [
      words(
        "One run of the scheme in “Symmetric Private Polynomial Computation From Lagrange Encoding” by Zhu, Yan, Tang and Li, computed by SPPC Lab.",
      ),
      { kind: "quote", text: "Its randomness comes from the seed", typed: transcript.seed },
      ...namesIn(scenario),
    ],
    [
      heading("The setting"),
      words(
        `There are N = ${n} servers and M = ${counted(m, "file")}. Any X = ${x} of the servers may pool their shares, and any T = ${t} their queries; B = ${b} may lie, and U = ${u} stay silent. The candidates have degree G = ${g}, and the user wants number θ = ${scenario.theta}.`,
      ),
      formula(span(1, moment.candidates.length).map(candidate).join(AND)),
      formula(`${codingTex(moment)}${AND}${leftOverTex(moment)}`),
      words(
        `A round delivers E results. A file has L = ${counted(l, "row")} of K = ${counted(k, "value")}, and takes S = ${counted(s, "round")} of Δ = ${counted(delta, "column")} each. A query is written in this basis of the candidates’ span, of dimension F = ${f}:`,
      ),
      formula(moment.basis.map((terms) => polynomialTex(terms)).join(tex`,\allowbreak\quad `)),
      words(`The field is GF(${moment.q}). ${text}`),
      formula(bound),
    ],
    [
      heading("The points"),
      words(
        `Server n has the point α_{n}. Row ℓ keeps its data at the first K of its points β_{ℓ,k}${x ? ", and noise at the rest" : ""}.`,
      ),
      ...byServer(["α_{n}", ...transcript.points.alpha]),
      ...byRow("β, column", transcript.points.beta),
    ],
  ];
}

function storage({ transcript: { files, storageNoise, shares }, at }: Source): Block[][] {
  const moment = at({ phase: "store" });
  const { server } = moment.at;
  const { k, x } = moment.scenario;
  const first = weightTex(moment, moment.view.storage, 1, nth(moment.points.alpha, server));
  return [
    [
      heading("The files"),
      words(
        x ? `Noise follows the data, in ${stretch("column", k + 1, k + x)}.` : "There is no noise.",
      ),
      ...files.flatMap((rows, i) =>
        byRow(
          `file ${i + 1}, column`,
          rows.map((row, j) => [...row, ...cell(storageNoise, i + 1, j + 1)]),
        ),
      ),
    ],
    [
      heading("Storage"),
      told(moment),
      ...byServer(...spread(shares, (row, file) => `row ${row}, file ${file}`)),
      words(
        `Take server ${server}, file 1 and row 1. Its share is each value of φ times a Lagrange weight, of which this is the first:`,
      ),
      formula(`${first}${AND}${share(moment).tex}`),
    ],
  ];
}

function round({ transcript, at }: Source, round: number): Block[][] {
  const { queries, answers, decoded } = nth(transcript.rounds, round);
  const asking = at({ phase: "query", round });
  const [answering, decoding] = [at({ phase: "answer", round }), at({ phase: "decode", round })];
  const { view, scenario, columns } = answering;
  const { server } = answering.at;
  const masks = scenario.serverPrivacy ? [["mask ψ", ...view.mask.atServers]] : [];
  const found = decoded?.coefficients ?? [];
  return [
    [
      heading(`Round ${round}: queries`),
      words(
        `This round reads ${stretch("column", ...columns)}. Row ℓ’s query ρ_{ℓ} is the wanted function at that row’s β’s, and zero at any other row’s${scenario.t ? `; at the first T = ${scenario.t} of the α’s it is noise` : ""}. A server gets its F coefficients.`,
      ),
      ...byServer(...spread(queries, (row, coefficient) => `ρ_{${row}}, no. ${coefficient}`)),
      words(
        `Server ${server}’s first coefficient belongs to the polynomial in brackets. Like a share, it is each non-zero value of ρ_{1} times a Lagrange weight:`,
      ),
      formula(query(asking).tex),
    ],
    [
      heading(`Round ${round}: answers`),
      told(answering),
      ...byServer(
        ...masks,
        ["true ζ", ...view.honest],
        ["sent", ...answers.map((one) => one ?? "–")],
      ),
      words(
        `Server ${server}’s term for row 1 is each coefficient times its polynomial at the shares. ${scenario.serverPrivacy ? "Its mask is each shared random value times a Lagrange weight" : "There is no mask"}, and its answer is the sum:`,
      ),
      formula([term, mask, answer].map((explain) => explain(answering).tex).join(AND)),
    ],
    [
      heading(`Round ${round}: decoding`),
      told(decoding),
      ...(found.length
        ? folded([
            ["power of α", ...span(0, found.length - 1)],
            ["decoded ζ", ...found],
          ])
        : []),
      formula(narrate(decoding).tex),
    ],
  ];
}

function result({ transcript: { result, expected, costs }, at }: Source): Block[] {
  const spent = (name: string, { rate, secrecyRate, upload, download }: typeof costs.theorem) => [
    ...[name, ratio(rate), ratio(secrecyRate), upload, download],
  ];
  return [
    heading("The result"),
    told(at({ phase: "result" })),
    ...byRow("recovered, column", result),
    ...byRow("computed directly, column", expected),
    table(
      ["cost", "rate", "secrecy rate", "upload", "download"],
      spent("by Theorem 2", costs.theorem),
      spent("in this run", costs.counted),
    ),
  ];
}

/** Throws if the run is too long for paper. */
export function checkFitsPaper({ scenario, s, l, f }: Moment): void {
  const numbers = scenario.n * (s * (l * f + 5) + l * scenario.m);
  if (numbers > MAX_NUMBERS) {
    throw new Error(
      `This run has about ${grouped(numbers)} numbers, and a worked example holds ${grouped(MAX_NUMBERS)}. Lower N, or save the transcript.`,
    );
  }
}

export function workedExample({ scenario, at, s }: Moment, transcript: Transcript): Document {
  const source: Source = {
    transcript,
    at: (place) => momentAt(scenario, { server: at.server, ...place }),
  };
  return {
    title: "Private polynomial computation: a worked example",
    sections: [
      ...setting(source),
      ...storage(source),
      ...span(1, s).flatMap((number) => round(source, number)),
      result(source),
    ],
  };
}
