// The marks of the two plots.
import type { Pooled, PooledSecret } from "../../../pkg/internal.js";
import { cell, nth } from "../../core/helpers/lists.ts";
import { alongServers, type StepDrawing, type StepMark } from "../../kit/plot/drawing/marks.ts";
import type { Axes } from "../../kit/plot/layout.ts";
import type { Dealt } from "./deal.ts";
import type { Decoding } from "./decoding.ts";
import { columnsOf } from "./verdict.ts";

/** With more servers, the numbers over neighbouring dots would touch. */
const MAX_LABELLED = 30;
/** More misses than these are not labelled, since the labels would bury the plot. */
const MAX_MISSES = 12;

/** The plot of a round has only that round's β points. */
export const answersAxes = (deal: Dealt, round: number): Axes => ({
  q: deal.plan.q,
  points: { ...deal.plan.points, beta: [columnsOf(deal, round, deal.plan.points.beta)] },
});

/** With `isFlat`, each answer's distance from the decoded ζ. `offWords` is for an answer that is off it. */
export function answersDrawing(
  deal: Dealt,
  decoding: Decoding,
  round: number,
  isFlat: boolean,
  offWords = "slip",
): StepDrawing {
  const [{ values, misses }, slips] = [nth(decoding.tallies, round), nth(decoding.liars, round)];
  const results = columnsOf(deal, round, decoding.result);
  const read = columnsOf(deal, round, deal.plan.points.beta).flatMap((point, i): StepMark[] => {
    const value = results[i];
    if (value == null) return [];
    const height = isFlat ? 0 : value;
    return [
      {
        key: `beta ${i}`,
        point,
        value: height,
        text: `${value}`,
        shape: "diamond",
        tone: "result",
      },
    ];
  });
  const sent = alongServers(deal.plan, (server) => {
    const value = (isFlat ? misses : values)[server - 1];
    if (value == null) return [];
    if (!slips.includes(server)) return [{ value, shape: "dot", tone: "answer" }];
    const miss = isFlat && slips.length <= MAX_MISSES && { tie: 0, text: `+${value}` };
    return [{ value, shape: "cross", tone: "lie", ...miss }];
  });
  return {
    titles: ["results", isFlat ? "each answer, less the decoded ζ" : "answers"],
    tone: "answer",
    marks: [...read, ...sent],
    flat: isFlat ? "answer" : undefined,
    legend: [
      { shape: "dot", tone: "answer", words: "answer" },
      ...(slips.length ? [{ shape: "cross", tone: "lie", words: offWords } as const] : []),
      ...(read.length ? [{ shape: "diamond", tone: "result", words: "result" } as const] : []),
    ],
  };
}

export const nameOf = ({ plan }: Dealt, { file, row, column }: PooledSecret): string =>
  `file ${file}, row ${row}${plan.k > 1 ? `, column ${column}` : ""}`;

/** The pooled shares, the values that fit them, and every card's share if the guess were right. */
export function poolDrawing(
  deal: Dealt,
  pooled: Pooled,
  secret: PooledSecret,
  members: number[],
  guess: number,
): StepDrawing {
  const { file, row, column, fitting } = secret;
  const point = cell(deal.plan.points.beta, row, column);
  const fits = fitting.includes(guess);
  const tone = fits ? "storage" : "lie";
  const shares = alongServers(deal.plan, (server) => {
    const value = cell(pooled.tries, guess + 1, server);
    const tried = { value, shape: "ring", tone: "mask" } as const;
    if (!members.includes(server)) return [tried];
    const held = cell(nth(deal.cards, server).shares, row, file);
    return [
      held === value ? tried : { value, shape: "cross", tone, tie: held },
      {
        value: held,
        shape: "dot",
        tone: "storage",
        text: deal.plan.n > MAX_LABELLED ? undefined : `${held}`,
      },
    ];
  });
  const possible = fitting.map(
    (value): StepMark => ({
      key: `fits ${value}`,
      point,
      value,
      shape: "outline",
      tone: "storage",
      text: "",
    }),
  );
  return {
    titles: [
      nameOf(deal, secret),
      `its shares, if it were ${guess}: that ${fits ? "fits" : "is ruled out"}`,
    ],
    tone: "storage",
    marks: [
      ...possible,
      {
        key: "guess",
        point,
        value: guess,
        shape: fits ? "diamond" : "cross",
        tone,
        text: "",
      },
      ...shares,
    ],
    lit: members,
    legend: [
      { shape: "dot", tone: "storage", words: "pooled share" },
      ...(fitting.length
        ? [{ shape: "outline", tone: "storage", words: "value that fits" } as const]
        : []),
      { shape: "ring", tone: "mask", words: "unseen share" },
      ...(fits ? [] : [{ shape: "cross", tone, words: "misfit" } as const]),
    ],
  };
}
