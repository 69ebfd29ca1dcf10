// The answers with ζ taken away, so that those which lie on it drop to one line.
import { cell, nth, span } from "../../../core/helpers/lists.ts";
import { serverTag } from "../../../core/helpers/words.ts";
import type { Moment } from "../../moment/moment.ts";
import { predict } from "../../moment/prediction.ts";
import { elementText } from "../../typesetting/elements.ts";
import { alongRound, alongServers, type StepDrawing, type Support } from "./marks.ts";
import { decode, decodingFrame } from "./receiving.ts";

/** More names than this over the strays would run into each other. */
const MAX_NAMED = 3;

/** From the decoded ζ or, where there is none, from the true one. */
export const distancesOf = ({ view }: Moment) => view.correction?.distances ?? view.offsets;

const agreeing = (distances: readonly (number | null)[]) =>
  span(1, distances.length).filter((server) => distances[server - 1] === 0);

/** Where the decoder goes wrong, the true ζ's support beside a false one's. */
function votesOf(moment: Moment): Support[] | undefined {
  const { view, round, points, q } = moment;
  if (round.verdict === "correct" || round.cost.radius < 0) return undefined;
  const truth = { name: "true ζ", tone: "answer", servers: agreeing(view.offsets) };
  const chosen = [...round.liars, ...truth.servers].slice(0, round.cost.needed);
  const { distances } =
    view.correction ?? predict({ q, points: points.alpha, values: view.answers, chosen });
  const name = view.correction ? "false ζ" : "a false ζ";
  return [{ name, tone: "lie", servers: agreeing(distances) }, truth];
}

export function flattened(moment: Moment): StepDrawing {
  const { view, round } = moment;
  if (round.cost.radius < 0) return decode(moment);
  const [distances, liars] = [distancesOf(moment), new Set(round.liars)];
  const [strays, fooled] = [distances.filter(Boolean).length, round.verdict === "wrong"];
  const line = fooled ? "lie" : "answer";
  const sent = alongServers(moment, (server) => {
    const [value, spot] = [nth(distances, server), { kind: "sent", server } as const];
    if (value === null) {
      const gap = { value: 0, shape: "ring", tone: line } as const;
      return view.correction ? [{ ...gap, spot: { kind: "repaired", server } }] : [];
    }
    const isLie = liars.has(server);
    const shape = isLie ? (value ? "cross" : "triangle") : "dot";
    const mark = { value, spot, shape, tone: isLie ? "lie" : "answer" } as const;
    if (value === 0) return [mark];
    const name = `${serverTag(server)}${strays === 1 ? ` is off by ${elementText(moment, value)}` : ""}`;
    return [{ ...mark, tie: 0, text: strays > MAX_NAMED ? undefined : name }];
  });
  const read = alongRound(moment, (row, column) => {
    const value = cell(view.result, row, column);
    const spot = { kind: "recovered", row, column } as const;
    if (value === null) return [{ value: 0, shape: "outline", tone: "mask", text: "?", spot }];
    const tone = fooled ? "lie" : "result";
    return [{ value: 0, shape: "diamond", tone, text: elementText(moment, value), spot }];
  });
  const has = (shape: string) => sent.some((mark) => mark.shape === shape);
  const from = { correct: "ζ", wrong: "the decoded ζ", failed: "the true ζ" }[round.verdict];
  const legend: StepDrawing["legend"] = [
    { shape: "dot", tone: "answer", words: "answer" },
    { shape: "cross", tone: "lie", words: "lie", above: !view.correction },
    { shape: "triangle", tone: "lie", words: "missed lie", above: true },
    { shape: "ring", tone: line, words: "silent, filled in" },
  ];
  return {
    ...decodingFrame(moment, `how far each answer is from ${from}`),
    flat: line,
    marks: [...read, ...sent],
    votes: votesOf(moment),
    legend: legend.filter(({ shape }) => has(shape)),
  };
}
