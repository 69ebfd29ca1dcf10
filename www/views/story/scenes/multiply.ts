// Products of shares lie on a parabola, which takes three answers to fix.
import { nth } from "../../../core/helpers/lists.ts";
import { answered, axisForAsking } from "../answered.ts";
import { inTheOpen, MIDDLE, runOf, SERVERS, spentOn } from "../clinic.ts";
import { every, serverSet, slider } from "../handles.ts";
import {
  along,
  diamond,
  dotOf,
  dots,
  endOf,
  endText,
  label,
  spelt,
  stroke,
  textAt,
} from "../parts.ts";
import { scene } from "../scene.ts";

export const multiply = scene({
  name: "Multiply",
  formerId: "computing",
  handles: {
    noise: slider(every(0.5, 2, 7), 6),
    asked: serverSet([2, 5, 7], [[], [1], [2, 5, 7], SERVERS]),
  },
  tell(now, { set, grip }) {
    const run = runOf(inTheOpen(undefined, now.noise));
    const spent = spentOn(run);
    const [doses, days] = nth(run.storage, 1);
    const shown = answered(run, now.asked);
    const worked = (server: number) => {
      const [dose, day, product] = [doses, days, run.answers].map((curve) => textAt(curve, server));
      return label(
        `product ${server}`,
        `${dose} × ${day} = ${product}`,
        "answer",
        [dotOf(run.answers, server)],
        { sides: ["n", "nw", "ne", "s", "se", "sw"] },
      );
    };
    return {
      headline: "Multiply the shares, and the lines multiply",
      words: `The days are shared on a second line. A server multiplies its two shares, and sends back the product. A line times a line is a parabola, which starts at dose × days. It takes ${spelt(spent.needed)} answers to fix it. Click servers to ask them.`,
      meter: { spent, news: "one more, for multiplying" },
      drawing: {
        ...axisForAsking(run, now.asked, set),
        panels: [
          {
            range: [0, 18],
            levels: [0, 4, 8, 12, 16],
            strokes: [
              stroke("doses", doses, "storage", { weight: "thin" }),
              stroke("days", days, "storage", { weight: "thin" }),
              ...shown.strokes,
            ],
            marks: [
              diamond("dose", endOf(run, doses, 1), "storage"),
              diamond("days", endOf(run, days, 1), "storage"),
              ...dots("dose", doses, "storage", [...new Set([...now.asked, MIDDLE])]),
              ...dots("days", days, "storage", now.asked),
              ...shown.marks,
            ],
            labels: [
              ...shown.labels,
              ...now.asked.slice(-spent.needed).map(worked),
              label("dose", endText(doses, 1), "storage", [endOf(run, doses, 1)], {
                sides: ["w", "s"],
              }),
              label("day", endText(days, 1), "storage", [endOf(run, days, 1)], {
                sides: ["w", "n"],
              }),
              label("doses", "dose line", "storage", along(doses, 5.9, 6.4, 3), {
                sides: ["n", "s"],
              }),
              label("days", "days line", "storage", along(days, 5.9, 6.4, 3.5), {
                sides: ["s", "n"],
              }),
            ],
            handles: [
              {
                name: `Tilt: the share of server ${MIDDLE}`,
                at: dotOf(doses, MIDDLE),
                tone: "mask",
                ...grip("noise"),
              },
            ],
          },
        ],
      },
    };
  },
});
