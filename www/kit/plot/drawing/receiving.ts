// What comes back from the servers, and what the user makes of it.
import { cell, nth } from "../../../core/helpers/lists.ts";
import { type Moment, maskAt } from "../../moment/moment.ts";
import { withName } from "../../paper/letters.ts";
import { alongRound, alongServers, type StepDrawing, TRUTH, truthAt } from "./marks.ts";

export function answer(moment: Moment): StepDrawing {
  const [{ answers, honest }, { liars, silent }] = [moment.view, moment.round];
  const sent = alongServers(moment, (server) => {
    const [value, truth, spot] = [
      nth(answers, server),
      nth(honest, server),
      { kind: "sent", server } as const,
    ];
    if (value === truth) return [{ value, shape: "dot", tone: "answer", spot }];
    const unsent = {
      value: truth,
      shape: "ring",
      tone: "mask",
      spot: { kind: "answer", server },
    } as const;
    return value === null
      ? [unsent]
      : [{ value, shape: "cross", tone: "lie", tie: truth, spot }, unsent];
  });
  return {
    titles: [
      "wanted results",
      withName(moment.at, `A_{n}^{${moment.at.round}}`, "each server’s answer: ζ at its α"),
    ],
    tone: "answer",
    marks: [...alongRound(moment, (row, column) => [truthAt(moment, row, column)]), ...sent],
    legend: [
      { shape: "dot", tone: "answer", words: "answer" },
      ...(liars.length
        ? [{ shape: "cross", tone: "lie", words: "lie (drag it)", above: true } as const]
        : []),
      ...(liars.length + silent.length
        ? [{ shape: "ring", tone: "mask", words: "true answer, not sent", above: true } as const]
        : []),
      TRUTH,
    ],
    traffic: { party: "user", to: "party" },
  };
}

/** ψ, which is fixed by zeros at the round's β's and by the common randomness at the first α's. */
export function mask(moment: Moment): StepDrawing {
  const { at, view, d } = moment;
  const { atServers } = view.mask;
  const atBetas = alongRound(moment, (row, column) => {
    const spot = { kind: "beta", row, column } as const;
    return [{ value: maskAt(moment, row, column), shape: "outline", tone: "mask", spot }];
  });
  const atAlphas = alongServers(moment, (server) => {
    const mark = {
      value: nth(atServers, server),
      tone: "mask",
      spot: { kind: "mask", server },
    } as const;
    return [
      { ...mark, shape: "dot" },
      ...(server <= d ? [{ ...mark, shape: "square" } as const] : []),
    ];
  });
  return {
    titles: ["zero at the results", "each server’s mask: ψ at its α"],
    tone: "mask",
    marks: [...atBetas, ...atAlphas],
    held: atServers,
    legend: [
      { shape: "outline", tone: "mask", words: "zero" },
      {
        shape: "square",
        tone: "mask",
        words: withName(at, `z_{j}^{${at.round}}`, "shared randomness"),
      },
      { shape: "dot", tone: "mask", words: "mask" },
    ],
  };
}

/** What the drawings of a decoding share. */
export const decodingFrame = (
  { at, round: { verdict } }: Moment,
  title: string,
): Omit<StepDrawing, "marks" | "legend"> => ({
  titles: [
    { correct: "results, at the β points", wrong: "wrong results", failed: "no results" }[verdict],
    title,
  ],
  tone: "answer",
  spoilt: verdict !== "correct",
  traffic: at.phase === "decode" ? { party: "user", to: "results" } : undefined,
});

export function decode(moment: Moment): StepDrawing {
  const { view, round } = moment;
  const [named, liars] = [new Set(round.named), new Set(round.liars)];
  const right = round.verdict === "correct";
  const sent = alongServers(moment, (server) => {
    const [value, spot] = [nth(view.answers, server), { kind: "sent", server } as const];
    const repaired = view.correction?.repaired[server - 1];
    const ring =
      repaired === undefined
        ? []
        : [
            {
              value: repaired,
              shape: "ring",
              tone: right ? "answer" : "lie",
              spot: { kind: "repaired", server },
            } as const,
          ];
    if (value === null) return ring;
    if (named.has(server))
      return [{ value, shape: "cross", tone: "lie", tie: repaired, spot }, ...ring];
    if (liars.has(server)) return [{ value, shape: "triangle", tone: "lie", spot }];
    return [{ value, shape: "dot", tone: "answer", spot }];
  });
  const read = alongRound(moment, (row, column) => {
    const value = cell(view.result, row, column);
    // Grey and unlabelled, so that it cannot pass for something the user got.
    const truth = { ...truthAt(moment, row, column), tone: "mask", text: "" };
    if (value === null) return [truth];
    const spot = { kind: "recovered", row, column } as const;
    return right
      ? [{ value, shape: "diamond", tone: "result", spot }]
      : [{ value, shape: "diamond", tone: "lie", tie: truth.value, spot }, truth];
  });
  const missed = round.liars.some((liar) => !named.has(liar));
  return {
    ...decodingFrame(moment, `round ${moment.at.round}’s answers`),
    marks: [...read, ...sent],
    legend: [
      { shape: "dot", tone: "answer", words: "answer" },
      ...(named.size ? [{ shape: "cross", tone: "lie", words: "named" } as const] : []),
      ...(missed
        ? [{ shape: "triangle", tone: "lie", words: "missed lie", above: true } as const]
        : []),
      ...(view.correction && named.size + round.silent.length
        ? [{ shape: "ring", tone: right ? "answer" : "lie", words: "repaired" } as const]
        : []),
      right ? { shape: "diamond", tone: "result", words: "result" } : { ...TRUTH, tone: "mask" },
    ],
  };
}
