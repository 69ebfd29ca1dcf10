// The pieces that most scenes draw. Shared keys make them glide from one scene into the next.
import type { Curve, OrdinaryRun } from "../../../pkg/internal.js";
import { nth } from "../../core/helpers/lists.ts";
import { serverLabel } from "../../core/helpers/words.ts";
import {
  type Drawing,
  heightOf,
  type Label,
  type Mark,
  type Place,
  type Post,
  type Stroke,
  type Tone,
} from "../../kit/curves/drawing.ts";
import { SERVERS } from "./descriptor.ts";

export const QUESTIONS = { sum: "dose + days", product: "dose × days" };

const WORDS = "no one two three four five six seven eight nine ten eleven twelve".split(" ");
export const spelt = (count: number): string => WORDS[count] ?? String(count);

export const dotOf = (curve: Curve, server: number): Place => [
  server,
  nth(curve.dots, server).value,
];
export const textAt = (curve: Curve, server: number): string => nth(curve.dots, server).text;

export const endOf = (run: OrdinaryRun, curve: Curve, patient: number): Place => [
  nth(run.points, patient),
  nth(curve.ends, patient).value,
];
export const endText = (curve: Curve, patient: number): string => nth(curve.ends, patient).text;

/** Places on a curve, for a label that names all of it. */
export const along = ({ coefficients }: Curve, ...points: number[]): Place[] =>
  points.map((point) => [point, heightOf(coefficients, point)]);

export const stroke = (
  key: string,
  { coefficients }: Curve,
  tone: Tone,
  rest: Partial<Stroke> = {},
): Stroke => ({ key, coefficients, tone, weight: "bold", ...rest });

export const dots = (
  key: string,
  curve: Curve,
  tone: Tone,
  servers: readonly number[] = SERVERS,
  shape: Mark["shape"] = "dot",
): Mark[] =>
  servers.map((server) => ({ key: `${key} ${server}`, at: dotOf(curve, server), tone, shape }));

export const diamond = (key: string, at: Place, tone: Tone): Mark => ({
  key,
  at,
  tone,
  shape: "diamond",
});

export const label = (
  key: string,
  text: string,
  tone: Tone,
  at: Place[],
  rest: Partial<Label> = {},
): Label => ({ key, text, tone, at, ...rest });

/** A diamond at each patient, for what the answers' curve says there. */
export const results = (run: OrdinaryRun): Mark[] =>
  run.points.map((_, i) => diamond(`result ${i + 1}`, endOf(run, run.answers, i + 1), "result"));

export const resultLabels = (run: OrdinaryRun, words = (value: string) => value): Label[] =>
  run.points.map((_, i) =>
    label(
      `result ${i + 1}`,
      words(endText(run.answers, i + 1)),
      "result",
      [endOf(run, run.answers, i + 1)],
      {
        isMain: true,
        sides: i === 0 ? ["w", "nw", "n", "s", "se", "e"] : ["e", "ne", "n", "s", "sw", "w"],
      },
    ),
  );

export const serverPost = (server: number, tone: Tone, rest: Partial<Post> = {}): Post => ({
  ...{ point: server, kind: "server", name: String(server), tone },
  ...rest,
});

/** A server that a click adds to a set, or takes out of it. */
export const choosable = (isChosen: boolean, server: number, press: () => void): Partial<Post> => ({
  look: isChosen ? "lit" : undefined,
  label: serverLabel(server, "honest"),
  isPressed: isChosen,
  press,
});

/** The axis of the example: patient 1, the seven servers, and patient 2's place. */
export function axisOf(
  run: OrdinaryRun,
  tone: Tone,
  postOf: (server: number) => Partial<Post> = () => ({}),
): Omit<Drawing, "panels"> {
  const patients = run.points.map((point, i) => ({ point, name: String(i + 1) }));
  return {
    span: [0, SERVERS.length + 1],
    zones: patients.map(({ point, name }) => ({ key: name, from: point, to: point })),
    posts: [
      ...patients.map(
        (patient): Post => ({ ...patient, kind: "patient", tone: "result", look: "bare" }),
      ),
      ...SERVERS.map((server) => serverPost(server, tone, postOf(server))),
    ],
  };
}
