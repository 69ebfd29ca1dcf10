// The curve of answers is a sum of bumps, whose heights at the patient are Lagrange's weights.
import { nth, span, toggled } from "../../../core/helpers/lists.ts";
import { bumps, weightOf, writtenSum } from "../bumps.ts";
import { curveThrough, maskedRun } from "../clinic.ts";
import { serverSet } from "../handles.ts";
import {
  along,
  axisOf,
  choosable,
  diamond,
  dotOf,
  dots,
  endOf,
  endText,
  label,
  stroke,
  textAt,
} from "../parts.ts";
import { scene } from "../scene.ts";

/** The five servers whose answers fix the curve. */
const FIVE = span(1, 5);

export const weights = scene({
  name: "Weights",
  deepens: "clock",
  handles: {
    /** The servers whose bumps are on. The last one's is drawn. */
    on: serverSet(
      [1],
      [[1], [1, 2], [5], [2, 4, 3], FIVE],
      (on) => on.length > 0 && on.every((server) => FIVE.includes(server)),
    ),
  },
  tell({ on }, { set }) {
    const run = maskedRun();
    const latest = nth(on, on.length);
    const bump = nth(bumps(), latest);
    const [foot, weight] = [endOf(run, bump, 1), weightOf(bump)];
    const sum = curveThrough(
      run,
      FIVE.map((server) => [server, on.includes(server) ? nth(run.answers.dots, server) : 0]),
    );
    const isWhole = on.length === FIVE.length;
    const [reached, wanted] = [endOf(run, sum, 1), endOf(run, run.answers, 1)];
    const inOrder = FIVE.filter((server) => on.includes(server));
    const { zones, posts } = axisOf(run, "answer", (server) =>
      choosable(on.includes(server), server, () => {
        const next = toggled(on, server);
        if (next.length > 0) set({ on: next });
      }),
    );
    return {
      headline: "The curve is a sum of bumps, one for each server",
      words:
        "A server’s bump is 1 at its own spot, and 0 at the other four. Stretch each by its server’s answer, and they add up to the curve. This is Lagrange’s formula. A bump’s height at the patient is that answer’s weight. Click the servers on.",
      drawing: {
        span: [0, FIVE.length],
        zones: zones.slice(0, 1),
        posts: posts.filter(({ point }) => point <= FIVE.length),
        panels: [
          {
            range: [Math.min(weight.value, -1) - 0.5, Math.max(weight.value, 2) + 0.5],
            levels: [0],
            size: 1.25,
            title: `The bump of server ${latest}`,
            strokes: [stroke("bump", bump, "answer")],
            marks: [diamond("weight", foot, "result"), ...dots("bump", bump, "answer", FIVE)],
            labels: [
              label("weight", `weight ${weight.text}`, "result", [foot], {
                isMain: true,
                sides: ["e", "ne", "se"],
              }),
              ...FIVE.map((server) =>
                label(`bump ${server}`, textAt(bump, server), "answer", [dotOf(bump, server)], {
                  isMain: server === latest,
                  sides: ["n", "s"],
                }),
              ),
            ],
          },
          {
            range: [-6, 30],
            levels: [0, 20],
            title: `Stretched and added, they give the patient\n${writtenSum(inOrder, (server) => textAt(run.answers, server))} = ${endText(sum, 1)}`,
            strokes: [
              stroke("wanted", run.answers, "answer", { weight: "faint" }),
              stroke("answers", sum, "answer"),
            ],
            marks: [
              isWhole
                ? diamond("result 1", reached, "result")
                : { key: "result 1", at: wanted, shape: "outline", tone: "result" },
              ...dots("answer", run.answers, "answer", on),
              ...dots(
                "answer",
                run.answers,
                "answer",
                FIVE.filter((server) => !on.includes(server)),
                "ring",
              ),
            ],
            labels: [
              label(
                "result 1",
                `${isWhole ? "result" : "wanted"}: ${endText(run.answers, 1)}`,
                "result",
                [wanted],
                {
                  isMain: true,
                  sides: ["se", "e"],
                },
              ),
              ...FIVE.map((server) =>
                label(
                  `sent ${server}`,
                  textAt(run.answers, server),
                  "answer",
                  along(run.answers, server),
                  { sides: ["n", "ne"] },
                ),
              ),
            ],
          },
        ],
      },
    };
  },
});
