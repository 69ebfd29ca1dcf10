// The steps of Theorem 1's proofs for the data and for the function, with a coalition's real matrices.
import type { Cancellation, Inversion, Proof } from "../../../../pkg/internal.js";
import { cell, nth } from "../../../core/helpers/lists.ts";
import { counted, grouped, servers as serverList } from "../../../core/helpers/words.ts";
import type { Moment } from "../../../kit/moment/moment.ts";
import { named, type SymbolName } from "../../../kit/paper/symbols.ts";
import { abridged, type Dimensions, isAbridged } from "../../../kit/typesetting/matrices.ts";
import { AND, inField, signsOf, tex, tinted } from "../../../kit/typesetting/notation.ts";
import { combination } from "../relations.ts";
import type { Matrix, ProofStep } from "./step.ts";

const MOST: Dimensions = [4, 4];

/** What differs between the two proofs. */
export interface Subject {
  /** The paper's letter for the number of servers that may pool. */
  allowed: "X" | "T";
  /** What the servers hold, in the plural. */
  held: string;
  secret: string;
  /** The name of the part of the view that depends on the secret. */
  part: string;
  tone: string;
  /** The matrix's name, in TeX and in the page's markup. */
  matrix: [string, string];
  /** The secret's symbols, counted from 1. */
  symbol(position: number): string;
  /** The numbers in the paper of the three steps. */
  sources: [string[], string[], string[]];
  /** The other secret, in words, and its place among the proof's. */
  other: [string, number];
}

const column = (values: number[]) => abridged([values.length, 1], MOST, (row) => nth(values, row));
const row = (values: number[]) => abridged([1, values.length], MOST, (_, at) => nth(values, at));
const block = (size: Dimensions, corner: number[][]) =>
  abridged(size, MOST, (i, j) => cell(corner, i, j));

const called = (
  name: string,
  cells: Matrix["cells"],
  symbol?: SymbolName,
  tone?: string,
): Matrix => ({
  label: tex`\text{${name}}`,
  name,
  cells,
  symbol,
  tone,
});

const seenBy = ({ seen }: Proof, { held, tone }: Subject, count = seen.length): Matrix =>
  called(held, column(seen.slice(0, count)), "seen", tone);

const noiseMatrix = ({ matrix, noise }: Proof, subject: Subject, rows: number): Matrix => ({
  label: subject.matrix[0],
  name: "the matrix",
  cells: block([rows, noise.length], matrix),
  symbol: "matrix",
});

function view(moment: Moment, members: number[], proof: Proof, subject: Subject): ProofStep {
  const [{ servers, secretPart, noise }, { equals, inTheField }] = [proof, signsOf(moment)];
  const size: Dimensions = [servers.length, noise.length];
  const noisy = [
    inField(moment, "+"),
    noiseMatrix(proof, subject, servers.length),
    called("noise", column(noise), "noise"),
  ];
  const added = servers.slice(members.length);
  return {
    sources: subject.sources[0],
    title: `What ${serverList(servers)} ${servers.length > 1 ? "see" : "sees"}.`,
    text: [
      noise.length
        ? `It is a part that depends on the ${subject.secret}, plus a public matrix times the noise.`
        : `With ${subject.allowed} = 0 there is no noise to hide the ${subject.secret}.`,
      added.length
        ? `To make ${subject.allowed} rows, the proof adds ${serverList(added)}, which can only help them.`
        : "",
      isAbridged(size, MOST)
        ? `The matrix is ${size.map(grouped).join(" × ")}, and is shown abridged.`
        : "",
    ].join(" "),
    parts: [
      seenBy(proof, subject),
      equals,
      called(subject.part, column(secretPart), "secretPart"),
      ...(noise.length ? noisy : []),
      inTheField,
    ],
  };
}

function invertible(
  moment: Moment,
  proof: Proof,
  inversion: Inversion,
  subject: Subject,
): ProofStep[] {
  const [{ matrix, sources, secret, other }, { equals, inTheField }] = [subject, signsOf(moment)];
  const size = proof.noise.length;
  const inverse: Matrix = {
    label: `(${matrix[0]})^{-1}`,
    name: "the inverse",
    cells: block([size, size], inversion.inverse),
    symbol: "inverse",
  };
  const found = nth(inversion.others, other[1]);
  return [
    {
      sources: sources[1],
      title: "The matrix can be inverted.",
      text: `${matrix[1]} is a generalised Cauchy matrix with its columns scaled, so its determinant is nonzero whichever ${subject.allowed} servers pool.`,
      parts: [
        tex`\det ${named("matrix", matrix[0])} = ${tinted("result", inversion.determinant)} \ne 0`,
        AND,
        `${named("inverse", inverse.label)} =`,
        { ...inverse, label: "" },
      ],
    },
    {
      sources: sources[2],
      title: `So any ${secret} fits, for exactly one choice of noise.`,
      text: `This noise makes ${other[0]} give the same ${subject.held}. All noise is equally likely, so they learn nothing.`,
      parts: [
        inverse,
        tex`\Biggl(`,
        seenBy(proof, subject),
        inField(moment, "-"),
        called(`other ${secret}’s part`, column(found.secretPart), "secretPart"),
        tex`\Biggr)`,
        equals,
        called("other noise", column(found.noise), "noise", "result"),
        inTheField,
      ],
    },
  ];
}

function tooTall(
  moment: Moment,
  proof: Proof,
  cancellation: Cancellation,
  subject: Subject,
): ProofStep[] {
  const [{ leaves, value }, { equals, inTheField }] = [cancellation, signsOf(moment)];
  const size = proof.noise.length;
  const mix = called("mix", row(cancellation.combination.slice(0, size + 1)));
  const leaks = leaves.some((multiple) => multiple !== 0);
  const fact = combination({ coefficients: leaves }, subject.symbol);
  const hasMore = proof.servers.length > size + 1;
  const cancelling: ProofStep = {
    title: "The matrix is too tall, so the noise cancels.",
    text: `With ${counted(size + 1, "row")} and ${counted(size, "column")}, a nonzero mix of the rows must vanish.${hasMore ? ` The first ${size + 1} servers are enough for that.` : ""}`,
    parts: [
      mix,
      noiseMatrix(proof, subject, size + 1),
      equals,
      called("noise’s weights", row(proof.noise.map(() => 0))),
      inTheField,
    ],
    alarm: true,
  };
  const leaking: ProofStep = {
    title: leaks
      ? `That leaves a fact about the ${subject.secret}.`
      : `Here the ${subject.secret} cancels too.`,
    text: leaks
      ? `The same mix of their ${subject.held} has no noise in it, so they know this for certain.`
      : "That is luck, which Theorem 1 does not promise. Try another row or round.",
    parts: [
      `${named("secretPart", inField(moment, fact))} =`,
      mix,
      seenBy(proof, subject, size + 1),
      `${equals} ${tinted("lie", value)}`,
      inTheField,
    ],
    alarm: leaks,
  };
  return size > 0 ? [cancelling, leaking] : [leaking];
}

export function stepsAgainst(
  moment: Moment,
  members: number[],
  proof: Proof,
  subject: Subject,
): ProofStep[] {
  const { servers, inversion, cancellation } = proof;
  if (servers.length === 0) {
    return [
      {
        title: `With ${subject.allowed} = 0, Theorem 1 promises nothing.`,
        text: "Click a server to see what it learns alone.",
        parts: [],
      },
    ];
  }
  return [
    view(moment, members, proof, subject),
    ...(inversion ? invertible(moment, proof, inversion, subject) : []),
    ...(cancellation ? tooTall(moment, proof, cancellation, subject) : []),
  ];
}

export const theData = ({ at }: Moment): Subject => ({
  allowed: "X",
  held: "shares",
  secret: "data",
  part: "data’s part",
  tone: "storage",
  matrix: [tex`\mathbf{C}_{${at.row}}`, `C_{${at.row}}`],
  symbol: (position) => `w^{(${at.file})}_{${at.row},${position}}`,
  sources: [["(15)"], ["Lemma 3"], ["Lemma 1"]],
  other: ["the other data", 1],
});

/** `rival` is the candidate that stands for every other, with its formula as text. */
export const theFunction = ({ at }: Moment, rival: [string, number]): Subject => ({
  allowed: "T",
  held: "queries",
  secret: "function",
  part: "function’s part h",
  tone: "query",
  matrix: [tex`\mathbf{F}^{${at.round}}`, `F^{${at.round}}`],
  symbol: () => tex`\,(\text{coefficient ${at.coordinate} of }\phi^{(\theta)})`,
  sources: [["(41)"], ["(42)"], ["(43)", "(44)", "(45)"]],
  other: rival,
});
