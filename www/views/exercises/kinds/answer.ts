// Work out a server's answer.
import { cell, nth, span } from "../../../core/helpers/lists.ts";
import type { Drawing, Position } from "../../../kit/curves/drawing.ts";
import { formula, table, words } from "../../../kit/documents/blocks.ts";
import { answer as answerOf } from "../../../kit/moment/explain/messages.ts";
import {
  AND,
  gives,
  polynomialTex,
  tex,
  withCoefficients,
} from "../../../kit/typesetting/notation.ts";
import {
  answersOf,
  asked,
  dot,
  drawingOf,
  impliedAt,
  isWrong,
  tested,
  yours,
} from "../figures/plot.ts";
import type { ExerciseKind, Given } from "../kind.ts";

function draw({ moment, marked }: Given): Drawing {
  const { at, points, view, expected } = moment;
  const isRight = marked && !isWrong(marked);
  const terms = view.terms.map(({ shares, value }, i) =>
    isRight ? value : `ρ_{${i + 1}}(${shares.join(", ")})`,
  );
  const sum = [...terms, nth(view.mask.atServers, at.server)].join(" + ");
  return drawingOf(moment, {
    title: `You are server ${at.server}: ${sum}${marked ? ` ${isRight ? "≡" : "is not"} ${marked.typed[0]}` : " ≡ ?"}`,
    tone: "answer",
    betas: ["v_1", "v_2"],
    open: marked ? undefined : nth(points.alpha, at.server),
    spoilt: marked && !isRight,
    post: (server) => server === at.server && asked(marked),
    dots: [
      ...[1, 2].flatMap((row) => {
        const wanted: Position = [cell(points.beta, row, 1), cell(expected, row, 1)];
        const shape = isRight ? "diamond" : "outline";
        return tested(dot(`result ${row}`, wanted, "result", { shape }), marked);
      }),
      ...answersOf(moment, at.server),
      ...(marked
        ? [yours("yours", impliedAt(marked, nth(points.alpha, at.server)), !isRight)]
        : []),
    ],
  });
}

export const answer: ExerciseKind = {
  id: "answer",
  name: "Answer",
  title: "Compute an answer",
  scenes: ["answer", "mask"],
  phase: "answer",
  write: (moment) => {
    const { at, view, basis } = moment;
    const rows = span(1, moment.l);
    const worked = view.terms.map(({ query, shares, value }, i) => {
      const terms = basis.map(
        (terms, j) => tex`${nth(query, j + 1)}{\cdot}(${polynomialTex(terms, shares)})`,
      );
      return tex`\rho_{${i + 1}}(${shares.join(", ")}) = ${terms.join(" + ")}${gives(moment, "answer", value)}`;
    });
    return {
      question: [
        words(`Work mod ${moment.q}. You are a server, and store these shares of two files.`),
        table(
          ["share of", "file 1, x_1", "file 2, x_2"],
          ...rows.map((row) => [`row ${row}`, ...nth(view.terms, row).shares]),
        ),
        words("The user sends you a polynomial for each row."),
        formula(
          rows
            .map(
              (row) => tex`\rho_{${row}} = ${withCoefficients(nth(view.terms, row).query, basis)}`,
            )
            .join(AND),
        ),
        words(
          `The mask ψ is ${nth(view.mask.atServers, at.server)} at your point. What do you send?`,
        ),
      ],
      blanks: ["Answer:"],
      hint: "Put each row’s shares into that row’s polynomial. You send one number, so add everything up.",
      solution: [
        words("Apply each row’s query to that row’s shares."),
        formula(worked.join(AND)),
        words("Add the rows, and then the mask."),
        formula(answerOf(moment).tex),
      ],
    };
  },
  figure: { draw },
};
