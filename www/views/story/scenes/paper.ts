// The paper's letters, beside what they name.
import { cell, span } from "../../../core/helpers/lists.ts";
import type { Post } from "../../../kit/curves/drawing.ts";
import { exampleMask, FIRST, runOf, SECOND, withRecord } from "../clinic.ts";
import { slider } from "../handles.ts";
import { along, axisOf, diamond, dots, endOf, endText, label, results, stroke } from "../parts.ts";
import { scene } from "../scene.ts";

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
        "A server’s spot is the point α, and a record’s β. The researcher is called the user, and a liar Byzantine. The paper’s own example also packs visits, and asks in rounds. See it run: seven runs climb from our clinic to that example, one change at a time.",
      drawing: {
        ...axis,
        posts: axis.posts.map(lettered),
        panels: [
          {
            levels: [0],
            range: [-1, 12],
            size: 0.62,
            strokes: [stroke("doses", doses, "storage", { weight: "thin" })],
            marks: [
              diamond("dose", endOf(run, doses, 1), "storage"),
              ...dots("dose", doses, "storage"),
            ],
            labels: [
              label("doses", "φ (phi) carries the shares", "storage", along(doses, 5.5, 3.5, 2.5), {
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
              label("switch", "ρ (rho) is the switch", "query", along(weight, 3.5, 2.5), {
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
              label(
                "answers",
                "ζ (zeta) carries the answers",
                "answer",
                along(run.answers, 6.5, 4, 1.5),
                {
                  sides: ["n", "nw"],
                },
              ),
              label(
                "result 1",
                `v = ${endText(run.answers, 1)} is a result`,
                "result",
                [endOf(run, run.answers, 1)],
                {
                  sides: ["se"],
                },
              ),
              label(
                "mask",
                "ψ (psi) is the mask: the grey gap",
                "mask",
                along(run.unmasked, 5, 6),
                {
                  sides: ["s"],
                },
              ),
            ],
          },
        ],
      },
    };
  },
});
