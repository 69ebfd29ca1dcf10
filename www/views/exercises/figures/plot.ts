// The pieces of an exercise's drawing. It has dots, and no curve through them, since it is in a field.
import type { Marked } from "../../../../pkg/internal.js";
import { nth } from "../../../core/helpers/lists.ts";
import { listed, serverTag } from "../../../core/helpers/words.ts";
import type {
  Drawing,
  Label,
  Mark,
  Position,
  Post,
  Side,
  Tone,
} from "../../../kit/curves/drawing.ts";
import type { Moment } from "../../../kit/moment/moment.ts";

/** A mark with its label. */
interface LabelledMark extends Mark {
  text?: string;
  isMain?: boolean;
  /** The height that it should have had, from which an arrow leads to it. */
  from?: number;
}

interface Plot {
  title: string;
  tone: Tone;
  /** What the first points hold, before the servers begin. */
  betas: string[];
  dots: LabelledMark[];
  /** The point whose value is asked for, until it is given. */
  open?: number;
  /** How a server's tile stands out. */
  post(server: number): Partial<Post> | false | undefined;
  /** A line of this tone has been subtracted, so whatever fits it lies at 0. */
  flat?: Tone;
  /** The β's hold wrong values, or none. */
  spoilt?: boolean;
}

export const LIT = { look: "lit" } as const;
export const LYING = { look: "byzantine", tone: "lie" } as const;
export const SILENT = { look: "silent", tone: "mask" } as const;

/** In a field, a miss by 1 is as bad as any other, so every miss stands well clear of the line. */
export const lifted = ({ q }: Moment, miss: number) =>
  miss && q / 3 + (miss * (2 * q - 3)) / (3 * q);

export function drawingOf({ q, points }: Moment, plot: Plot): Drawing {
  const { title, tone, betas, dots, post, flat, spoilt, open } = plot;
  const sides = ({ at: [point, value] }: LabelledMark): Side[] =>
    dots.some(({ at }) => at[0] === point && at[1] > value) ? ["s", "e", "w"] : ["n", "s"];
  const labels: Label[] = [...dots]
    .sort((a, b) => Number(!a.isMain) - Number(!b.isMain))
    .flatMap((dot) =>
      dot.text ? { ...dot, text: dot.text, at: [dot.at], sides: sides(dot) } : [],
    );
  if (open !== undefined)
    labels.push({
      key: "open",
      text: "?",
      tone,
      at: [[open, q / 2 - 1]],
      sides: ["n"],
      isMain: true,
    });
  return {
    span: [0, nth(points.alpha, points.alpha.length)],
    zones: [{ key: "betas", from: 0, to: betas.length - 1, spoilt }],
    posts: [
      ...betas.map(
        (name, point): Post => ({ point, kind: `at ${point}`, name, tone: "result", look: "bare" }),
      ),
      ...points.alpha.map((point, i) => ({
        point,
        kind: `at ${point}`,
        name: serverTag(i + 1),
        tone,
        ...post(i + 1),
      })),
    ],
    panels: [
      {
        title,
        range: [-0.14 * q, 1.14 * q - 1],
        levels: flat ? [0] : [0, q - 1],
        strokes: flat ? [{ key: "flat", coefficients: [0], tone: flat, weight: "thin" }] : [],
        marks: dots,
        arrows: dots.flatMap(({ key, at, from }) =>
          from === undefined ? [] : [{ key, from: [at[0], from], to: at, tone: "lie" } as const],
        ),
        labels,
      },
    ],
  };
}

export const dot = (
  key: string,
  at: Position,
  tone: Tone,
  rest: Partial<LabelledMark> = {},
): LabelledMark => ({
  key,
  at,
  tone,
  shape: "dot",
  text: `${at[1]}`,
  ...rest,
});

export const isWrong = ({ wrong }: Marked) => wrong.includes(true);

export const impliedAt = ({ implied }: Marked, point: number): Position => [
  point,
  nth(implied, point + 1),
];

/** The student's own number. */
export const yours = (key: string, at: Position, isBad: boolean, name = " "): LabelledMark =>
  dot(key, at, isBad ? "lie" : "result", {
    shape: isBad ? "cross" : "dot",
    text: `your${name}${at[1]}`,
    isMain: true,
  });

/** A given value, and what the answer makes of it: a hoop around it, or an arrow to a cross. */
export function tested(given: LabelledMark, marked: Marked | undefined): LabelledMark[] {
  if (!marked) return [given];
  const [key, at] = [`implied ${given.key}`, impliedAt(marked, given.at[0])];
  return at[1] === given.at[1]
    ? [{ ...given, text: `${given.text} ✓` }, dot(key, at, "result", { shape: "hoop", text: "" })]
    : [given, dot(key, at, "lie", { shape: "cross", text: `${at[1]} ✗`, from: given.at[1] })];
}

/** The tile of the server whose number is asked for. */
export const asked = (marked: Marked | undefined) => (marked && isWrong(marked) ? LYING : LIT);

/** Each server that has an answer, as a dot. */
export const answersOf = ({ view, points }: Moment, but?: number): LabelledMark[] =>
  view.answers.flatMap((value, i) =>
    value === null || i + 1 === but
      ? []
      : [dot(`server ${i + 1}`, [nth(points.alpha, i + 1), value], "answer")],
  );

/** Each answer by its distance from the implied line. `sent` has those that the student set. */
export function flattened(
  moment: Moment,
  marked: Marked,
  sent: Map<number, number>,
): LabelledMark[] {
  return moment.points.alpha.map((point, i) => {
    const [miss, own] = [nth(marked.misses, i + 1), sent.get(i + 1)];
    const value = own === undefined ? `${moment.view.answers[i]}` : `your\n${own}`;
    return dot(`server ${i + 1}`, [point, lifted(moment, miss)], miss ? "lie" : "answer", {
      text: miss ? `${value} ✗` : value,
      ...(miss > 0 && { shape: "cross", from: 0 }),
    });
  });
}

export const lineThrough = ({ through }: Marked) =>
  `Distance from the line through ${listed(through.map(serverTag))}`;
