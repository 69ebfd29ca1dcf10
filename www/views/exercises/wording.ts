// The sentences, tables and formulas that several exercises use.
import { nth, span } from "../../core/helpers/lists.ts";
import { type Cell, formula, table } from "../../kit/documents/blocks.ts";
import { weightTex } from "../../kit/moment/explain/messages.ts";
import type { Moment } from "../../kit/moment/moment.ts";
import { AND } from "../../kit/typesetting/notation.ts";

export const guarantees = ({ scenario: { k, x, t, b, u }, g }: Moment) =>
  `A row of a file holds K = ${k} values, and the candidates have degree G = ${g}. The data is hidden from any X = ${x} of the servers and the function from any T = ${t}, while B = ${b} may lie and U = ${u} may stay silent.`;

export const BUDGET =
  "Computing on shares uses up G(K + X − 1) servers. Hiding the function takes T more, each liar two and each silent server one.";

export const LAGRANGE =
  "The value at a target point is each known value times a weight, added up. A known point’s weight is a product over the other known points: (target − other) / (this one − other).";

/** The first two rows of a table with a column for each server. */
export const serverRows = (alpha: number[]): Cell[][] => [
  ["server n", ...span(1, alpha.length)],
  ["α_{n}", ...alpha],
];

export const alphaOf = ({ points, at }: Moment, server = at.server): number =>
  nth(points.alpha, server);

/** A count as the student gave it, or the blank that it will fill. */
export const signed = (count: number | undefined): string => `${count ?? "?"}`.replace("-", "−");

/** The Lagrange weights that make the share of the server in focus. */
export const storageWeights = (moment: Moment) =>
  formula(
    moment.view.storage.nodes
      .map((_, i) => weightTex(moment, moment.view.storage, i + 1, alphaOf(moment)))
      .join(AND),
  );

export const answerTable = ({ points, view }: Moment, name = "answer") =>
  table(...serverRows(points.alpha), [name, ...view.answers.map((value) => value ?? "none")]);
