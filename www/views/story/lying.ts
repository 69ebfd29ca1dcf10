// What Liar and Silence both need: a server whose answer can be dragged, and the count of a vote.
import type { Curve, OrdinaryRun } from "../../../pkg/internal.js";
import { nth } from "../../core/helpers/lists.ts";
import { serverLabel } from "../../core/helpers/words.ts";
import type { Handle, Label, Mark, Position, Post } from "../../kit/curves/drawing.ts";
import { MIDDLE, SERVERS } from "./clinic.ts";
import { every } from "./handles.ts";
import { diamond, dotOf, endOf, endText, label } from "./parts.ts";

export const LIES = every(0.5, 3, 27);

/** What arrives from each server, when the middle one sends `lie` and some send nothing. */
export const arriving = (run: OrdinaryRun, lie: number, silent: number[] = []) =>
  SERVERS.map((server) =>
    silent.includes(server) ? null : server === MIDDLE ? lie : nth(run.answers.dots, server).value,
  );

/** How many of the answers lie on a curve. They are multiples of 1/2, which floats hold exactly. */
export const votesFor = (curve: Curve, sent: (number | null)[]): number =>
  curve.dots.filter(({ value }, i) => value === sent[i]).length;

/** These servers' answers as dots, without those that did not arrive. */
export const arrivedDots = (sent: (number | null)[], servers: number[]) =>
  servers.flatMap((server) => {
    const answer = nth(sent, server);
    return answer === null ? [] : [[server, answer] as const];
  });

/** The middle server's answer, which the reader can drag away from the truth. */
export function sentBy(run: OrdinaryRun, grip: Pick<Handle, "stops" | "value" | "set">) {
  const lie = grip.value;
  const at: Position = [MIDDLE, lie];
  const lies = lie !== dotOf(run.answers, MIDDLE)[1];
  const tone = lies ? "lie" : "answer";
  const mark: Mark = { key: `answer ${MIDDLE}`, at, shape: lies ? "cross" : "dot", tone };
  const handle: Handle = { name: `Answer of server ${MIDDLE}`, at, tone, ...grip };
  const sides = lie >= dotOf(run.answers, MIDDLE)[1] ? (["n"] as const) : (["s"] as const);
  const words = label("lie", `server ${MIDDLE} ${lies ? "lies" : "is honest"}`, tone, [at], {
    sides,
  });
  const post: Partial<Post> = lies ? { tone, label: serverLabel(MIDDLE, "byzantine") } : {};
  return { lies, mark, handle, words, post };
}

/** The results that a false curve would give. */
export function misreadings(run: OrdinaryRun, curve: Curve): { marks: Mark[]; labels: Label[] } {
  const ends = [1, 2].map((i) => ({
    key: `wrong ${i}`,
    at: endOf(run, curve, i),
    text: endText(curve, i),
  }));
  return {
    marks: ends.map(({ key, at }) => diamond(key, at, "lie")),
    labels: ends.map(({ key, at, text }, i) =>
      label(key, `${text}?`, "lie", [at], {
        sides: i ? ["e", "w", "n", "s"] : ["w", "e", "n", "s"],
      }),
    ),
  };
}
