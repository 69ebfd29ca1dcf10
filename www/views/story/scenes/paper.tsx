// The paper's letters beside what they name, and its example beside ours.

import { run as runScheme } from "../../../../pkg/internal.js";
import { cell, nth, span } from "../../../core/helpers/lists.ts";
import { memoized } from "../../../core/helpers/memoized.ts";
import { servers } from "../../../core/helpers/words.ts";
import { EXAMPLE } from "../../../core/scenario/presets.ts";
import { Curves } from "../../../kit/curves/Curves.tsx";
import type { Drawing, Mark, Position, Post } from "../../../kit/curves/drawing.ts";
import { exampleMask, FIRST, runOf, SECOND, withRecord } from "../clinic.ts";
import { slider } from "../handles.ts";
import {
  along,
  axisOf,
  diamond,
  dots,
  endOf,
  endText,
  label,
  results,
  serverPost,
  stroke,
} from "../parts.ts";
import { scene } from "../scene.ts";

/** The first round of the paper's example, as the stage draws its Decode step. */
const grownUp = memoized((): Drawing => {
  const { derived, points, rounds, field } = runScheme(EXAMPLE);
  const { answers, decoded } = nth(rounds, 1);
  const liars = decoded?.liars ?? [];
  const values = (decoded?.values ?? []).flatMap((row, i) =>
    row.map((value, k): Position => [cell(points.beta, i + 1, k + 1), value]),
  );
  const sent = points.alpha.map((point, i) => ({
    server: i + 1,
    point,
    value: answers[i] ?? null,
  }));
  const arrived = sent.flatMap(({ server, point, value }) =>
    value === null ? [] : [{ server, at: [point, value] as Position }],
  );
  const lies = arrived.filter(({ server }) => liars.includes(server));
  const silent = sent.filter(({ value }) => value === null);
  const postOf = ({ server, point, value }: (typeof sent)[number]): Post =>
    serverPost(server, "answer", {
      point,
      ...(liars.includes(server) && { tone: "lie", look: "byzantine" }),
      ...(value === null && { tone: "mask", look: "silent" }),
    });
  const betas = values.map(([point]) => point);
  const top = field.q - 1;
  return {
    span: [0, Math.max(...points.alpha)],
    zones: [{ key: "1", from: Math.min(...betas), to: Math.max(...betas) }],
    posts: sent.map(postOf),
    panels: [
      {
        range: [-7, top + 8],
        levels: [0, top],
        title: `The paper’s example, on a clock of q = ${field.q}`,
        marks: [
          ...values.map((at, i) => diamond(`result ${i}`, at, "result")),
          ...arrived.map(
            ({ server, at }): Mark => ({
              key: `answer ${server}`,
              at,
              ...(liars.includes(server)
                ? { shape: "cross", tone: "lie" }
                : { shape: "dot", tone: "answer" }),
            }),
          ),
        ],
        labels: [
          label(
            "results",
            `E = ${derived.e} results`,
            "result",
            [[(betas.length - 1) / 2, top + 2]],
            { sides: ["n"] },
          ),
          label(
            "answers",
            `ζ at N = ${sent.length} servers\nG = ${derived.g}, K = ${EXAMPLE.k}, X = ${EXAMPLE.x}, T = ${EXAMPLE.t}`,
            "answer",
            [[nth(sent, sent.length - 6).point, top]],
            { sides: ["n"] },
          ),
          label(
            "liar",
            `B = ${lies.length} liar`,
            "lie",
            lies.map(({ at }) => at),
            { sides: ["n"] },
          ),
          label(
            "silent",
            `U = ${silent.length} silent: ${servers(silent.map(({ server }) => server))}`,
            "mask",
            silent.map(({ point }) => [point, -7]),
            { sides: ["n"] },
          ),
        ],
      },
    ],
  };
});

export const paper = scene({
  name: "Paper",
  handles: { dose: slider(span(0, 4), 2) },
  tell(now, { grip }) {
    const run = runOf({
      patients: [withRecord(FIRST, { dose: now.dose }), SECOND],
      mask: exampleMask(),
    });
    const [doses, weight] = [cell(run.storage, 1, 1), cell(run.weights, 1, 2)];
    const axis = axisOf(run, "answer");
    const lettered = (post: Post): Post => ({
      ...post,
      name: `${post.kind === "server" ? "α" : "β"}_${post.name}`,
    });
    return {
      headline: "The paper is this same picture, with letters",
      words:
        "A server’s spot is called α, and a record’s spot β. A file is a table, such as all the doses, and the researcher is called the user. The paper’s own example only has more of everything. See it run, with every number there to click.",
      more: <Curves drawing={grownUp()} />,
      isTall: true,
      drawing: {
        ...axis,
        posts: axis.posts.map(lettered),
        panels: [
          {
            levels: [0],
            range: [-1, 12],
            size: 0.62,
            title: "Our clinic",
            strokes: [stroke("doses", doses, "storage", { weight: "thin" })],
            marks: [
              diamond("dose", endOf(run, doses, 1), "storage"),
              ...dots("dose", doses, "storage"),
            ],
            labels: [
              label("doses", "φ carries the shares", "storage", along(doses, 5.5, 3.5, 2.5), {
                sides: ["s", "se", "nw"],
              }),
            ],
            handles: [
              {
                name: "Dose",
                at: endOf(run, doses, 1),
                tone: "storage",
                ...grip("dose"),
              },
            ],
          },
          {
            levels: [0],
            size: 0.42,
            range: [-0.2, 1.8],
            strokes: [stroke("weight of product", weight, "query", { weight: "thin" })],
            marks: [
              diamond("wanted product", endOf(run, weight, 1), "query"),
              ...dots("weight of product", weight, "query"),
            ],
            labels: [
              label("switch", "ρ is the switch", "query", along(weight, 3.5, 2.5), {
                sides: ["s"],
              }),
            ],
          },
          {
            range: [0, 32],
            levels: [0],
            strokes: [
              stroke("unmasked", run.unmasked, "mask", {
                weight: "faint",
                between: [0, 8],
                shadedTo: run.answers.coefficients,
              }),
              stroke("answers", run.answers, "answer"),
            ],
            marks: [...results(run), ...dots("answer", run.answers, "answer")],
            labels: [
              label("answers", "ζ carries the answers", "answer", along(run.answers, 6.5, 4, 1.5), {
                sides: ["n", "nw"],
              }),
              label(
                "result 1",
                `v = ${endText(run.answers, 1)} is a result`,
                "result",
                [endOf(run, run.answers, 1)],
                {
                  sides: ["se"],
                },
              ),
              label("mask", "ψ is the mask: the grey gap", "mask", along(run.unmasked, 5, 6), {
                sides: ["s"],
              }),
            ],
          },
        ],
      },
    };
  },
});
