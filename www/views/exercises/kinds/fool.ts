// Play two liars, and make the user accept a wrong result.
import { cell, nth, span } from "../../../core/helpers/lists.ts";
import type { Drawing } from "../../../kit/curves/drawing.ts";
import { formula, words } from "../../../kit/documents/blocks.ts";
import { AND, gives, tex } from "../../../kit/typesetting/notation.ts";
import {
  answersOf,
  dot,
  drawingOf,
  flattened,
  LYING,
  lifted,
  lineThrough,
} from "../figures/plot.ts";
import type { ExerciseKind, Given } from "../kind.ts";
import { alphaOf, answerTable } from "../wording.ts";

function draw({ moment, marked, exercise }: Given): Drawing {
  const [liars, truth] = [exercise.servers.slice(0, 2), cell(moment.expected, 1, 1)];
  const point = cell(moment.points.beta, 1, 1);
  const result = (miss: number) =>
    dot("truth", [point, miss], "result", { shape: "diamond", text: `true ${truth}` });
  const plot = {
    tone: "answer" as const,
    betas: ["v"],
    post: (server: number) => liars.includes(server) && { ...LYING, kind: "yours" },
  };
  if (!marked) {
    const dots = [result(truth), ...answersOf(moment)];
    return drawingOf(moment, { ...plot, title: "The true answers, and their result", dots });
  }
  const [accepted, miss = 0] = marked.accepted ?? [];
  const sent = new Map(span(1, 2).map((i) => [nth(liars, i), nth(marked.typed, i)]));
  const fooled = { shape: "diamond", text: `accepts ${accepted}`, isMain: true } as const;
  return drawingOf(moment, {
    ...plot,
    title: marked.accepted ? "Distance from the line that the user accepts" : lineThrough(marked),
    flat: marked.accepted && !miss ? "answer" : "lie",
    spoilt: !marked.accepted || miss > 0,
    dots: [
      ...flattened(moment, marked, sent),
      ...(marked.accepted ? [result(lifted(moment, miss))] : []),
      ...(miss ? [dot("accepted", [point, 0], "lie", fooled)] : []),
    ],
  });
}

export const fool: ExerciseKind = {
  id: "fool",
  name: "Fool",
  title: "Fool the decoder",
  scenes: ["liar"],
  phase: "decode",
  open: true,
  write: (moment, { answer, servers }) => {
    const { n } = moment.scenario;
    const [liars, kept] = [servers.slice(0, 2), nth(servers, 3)];
    const lie = (server: number, i: number) =>
      tex`\text{server ${server}: } ${nth(moment.view.honest, server)} + (${alphaOf(moment, server)} - ${alphaOf(moment, kept)})${gives(moment, "lie", nth(answer, i + 1))}`;
    return {
      question: [
        words(
          `Work mod ${moment.q}. The true answers lie on a line ζ. The decoder allows for one liar: it accepts any line that passes through ${n - 1} of the ${n} answers.`,
        ),
        answerTable(moment, "true answer"),
        words(
          `You control servers ${liars.join(" and ")}. What can they send to make the user accept a wrong result?`,
        ),
      ],
      blanks: liars.map((server) => `Server ${server} sends`),
      hint: "Two lies are not enough by themselves. Choose a wrong line that one honest server already lies on.",
      solution: [
        words(
          `Add α − ${alphaOf(moment, kept)} to ζ. That is another line, but it still passes through the answer of server ${kept}. Send its values.`,
        ),
        formula(liars.map(lie).join(AND)),
        words(
          `Now ${n - 1} answers fit the wrong line. The decoder accepts it, and blames the other honest server. Two lines meet only once, so the result at β is wrong.`,
        ),
      ],
    };
  },
  figure: { draw },
  onStage: ({ answer, servers }) => ({
    faults: answer.map((value, i) => ({ server: nth(servers, i + 1), value, kind: "byzantine" })),
  }),
};
