// Find the liar among answers that should lie on a line.
import { cell, nth } from "../../../core/helpers/lists.ts";
import { serverTag } from "../../../core/helpers/words.ts";
import type { Drawing, Position } from "../../../kit/curves/drawing.ts";
import { formula, table, words } from "../../../kit/documents/blocks.ts";
import type { Moment } from "../../../kit/moment/moment.ts";
import { AND, gives, tex } from "../../../kit/typesetting/notation.ts";
import {
  answersOf,
  dot,
  drawingOf,
  flattened,
  isWrong,
  LIT,
  lifted,
  lineThrough,
  SILENT,
} from "../figures/plot.ts";
import type { ExerciseKind, Given } from "../kind.ts";
import { alphaOf, answerTable } from "../wording.ts";

/** No line is drawn, since the one answer that it missed would be the liar's. */
function wronglyAccused(moment: Moment, accused: number): Drawing {
  const isServer = accused >= 1 && accused <= moment.scenario.n;
  return drawingOf(moment, {
    title: isServer ? `Without ${serverTag(accused)}, still no line fits` : "Still no line fits",
    tone: "answer",
    betas: ["v"],
    open: cell(moment.points.beta, 1, 1),
    spoilt: true,
    post: (server) => server === accused && { ...SILENT, kind: "out" },
    dots: answersOf(moment).map((given, i) =>
      i + 1 === accused ? { ...given, tone: "mask", shape: "ring", text: "left\nout" } : given,
    ),
  });
}

function draw({ moment, marked }: Given): Drawing {
  const [accused = 0, mended = 0] = marked?.typed ?? [];
  if (marked?.wrong[0]) return wronglyAccused(moment, accused);
  const dots = marked ? flattened(moment, marked, new Map([[accused, mended]])) : answersOf(moment);
  const own = dots[accused - 1];
  if (marked && own && isWrong(marked)) {
    // At one height whatever the miss, which would otherwise tell the true answer.
    own.at = [own.at[0], moment.q / 2];
  } else if (marked && own) {
    const text = `the lie:\n${moment.view.answers[accused - 1]}`;
    const lie: Position = [own.at[0], lifted(moment, marked.dropped)];
    dots.push(dot("lie", lie, "lie", { shape: "cross", text }));
    own.tone = "result";
  }
  return drawingOf(moment, {
    title: marked ? lineThrough(marked) : "All but one lie on a line, wrapped round the clock",
    tone: "answer",
    betas: ["v"],
    flat: marked && "answer",
    post: (server) =>
      server === accused ? { ...SILENT, kind: "out" } : marked?.through.includes(server) && LIT,
    dots,
  });
}

export const liar: ExerciseKind = {
  id: "liar",
  name: "Liar",
  title: "Find the liar",
  scenes: ["liar", "clock"],
  phase: "decode",
  write: (moment, { answer, lines }) => {
    const { at, view, points } = moment;
    const slope = nth(view.correction?.coefficients ?? [], 2);
    const first = 2 * lines.length - 1;
    const [start, next] = [nth(view.answers, first), nth(view.answers, first + 1)];
    const tried = lines.map((line, i) => [
      `line through ${2 * i + 1} and ${2 * i + 2}`,
      ...line.map((value, j) => (value === view.answers[j] ? value : `✗ ${value}`)),
    ]);
    return {
      question: [
        words(`Work mod ${moment.q}. Honest answers lie on a line ζ, but one server lied.`),
        answerTable(moment),
        words("Which server is it, and what should it have sent?"),
      ],
      blanks: ["Server:", "Its true answer:"],
      hint: "Pick two neighbours. Their line goes on rising by the same step, wrapping round the clock. The true line misses only the liar, so if yours misses more, pick two others.",
      solution: [
        table(["answer", ...view.answers.map(String)], ...tried),
        words(
          `Carry a line on from two answers, and count its misses. The line through servers ${first} and ${first + 1} misses only server ${at.server}, so that is the liar.`,
        ),
        formula(
          [
            tex`\text{step} = ${next} - ${start}${gives(moment, "answer", slope)}`,
            tex`\zeta(${alphaOf(moment)}) = ${start} + (${alphaOf(moment)} - ${nth(points.alpha, first)}){\cdot}${slope}${gives(moment, "result", nth(answer, 2))}`,
          ].join(AND),
        ),
      ],
    };
  },
  figure: { draw },
};
