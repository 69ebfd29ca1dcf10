// The pieces that most scenes draw. A piece that keeps its key glides from one scene into the next.
import type { Curve, OrdinaryRun } from "../../../pkg/internal.js";
import { nth } from "../../core/helpers/lists.ts";
import { serverLabel } from "../../core/helpers/words.ts";
import {
  type Drawing,
  heightOf,
  type Label,
  type Mark,
  type Position,
  type Post,
  type Stroke,
  type Tone,
} from "../../kit/curves/drawing.ts";
import { SERVERS } from "./clinic.ts";

export const ASKING = { sum: "Ask for the sum", product: "Ask for the product" };

/** The vertical scale of the scenes that draw one line of shares. */
export const LINE_SCALE = { range: [-1, 13], levels: [0, 4, 8, 12] } as const;

/** The vertical scale of every scene that draws masked answers. */
export const MASKED_SCALE = { range: [-2, 30], levels: [0, 10, 20, 30] } as const;

/** A patient's dose and days in a run, as "2 × 3". */
export const recordOf = (run: OrdinaryRun, patient = 1, sign = "×"): string =>
  nth(run.storage, patient)
    .map((file) => endText(file, patient))
    .join(` ${sign} `);

const WORDS = "no one two three four five six seven eight nine ten eleven twelve".split(" ");
export const spelt = (count: number): string => WORDS[count] ?? String(count);

export const dotOf = (curve: Curve, server: number): Position => [
  server,
  nth(curve.dots, server).value,
];
export const textAt = (curve: Curve, server: number): string => nth(curve.dots, server).text;

/** The point of each patient. */
export const pointsOf = (run: OrdinaryRun): number[] => run.axis.patients.map(({ value }) => value);

/** Where a curve passes a patient. */
export const endOf = (run: OrdinaryRun, curve: Curve, patient: number): Position => [
  nth(pointsOf(run), patient),
  nth(curve.ends, patient).value,
];
export const endText = (curve: Curve, patient: number): string => nth(curve.ends, patient).text;

/** Places on a curve, for a label that names all of it. */
export const along = ({ coefficients }: Curve, ...points: number[]): Position[] =>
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

export const diamond = (key: string, at: Position, tone: Tone): Mark => ({
  key,
  at,
  tone,
  shape: "diamond",
});

export const label = (
  key: string,
  text: string,
  tone: Tone,
  at: Position[],
  rest: Partial<Label> = {},
): Label => ({ key, text, tone, at, ...rest });

/** A diamond at each patient, for what the answers' curve says there. */
export const results = (run: OrdinaryRun): Mark[] =>
  pointsOf(run).map((_, i) => diamond(`result ${i + 1}`, endOf(run, run.answers, i + 1), "result"));

export const resultLabels = (run: OrdinaryRun, words = (value: string) => value): Label[] =>
  pointsOf(run).map((_, i) =>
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
  point: server,
  kind: "server",
  name: String(server),
  tone,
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
  const patients = pointsOf(run).map((point, i) => ({ point, name: String(i + 1) }));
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
