// One curve through several records shrinks the storage, and raises the degree.
import type { OrdinaryRun, Patient } from "../../../../pkg/internal.js";
import { cell, nth } from "../../../core/helpers/lists.ts";
import { counted } from "../../../core/helpers/words.ts";
import { Choices } from "../../../kit/controls/Choices.tsx";
import { FIRST, runOf, SERVERS, spentOn } from "../clinic.ts";
import { every, slider } from "../handles.ts";
import {
  along,
  diamond,
  dotOf,
  dots,
  endOf,
  endText,
  label,
  pointsOf,
  serverPost,
  spelt,
  stroke,
} from "../parts.ts";
import { scene } from "../scene.ts";
import { FIRST_VISITING, named, VISITS, visitPost } from "../visits.ts";

/** The noise is set at the far end, where a pull moves the curve no further than the hand. */
const stored = (visits: Patient["visits"], noise: number): OrdinaryRun =>
  runOf({ noisy: SERVERS.length, patients: [{ visits, noise: { ...FIRST.noise, dose: noise } }] });

export const pack = scene({
  name: "Pack",
  handles: { k: slider(VISITS, 3, VISITS), noise: slider(every(0.25, 2, 10), 6) },
  tell(now, { set, grip }) {
    const visits = FIRST_VISITING.visits.slice(0, now.k);
    const run = stored(visits, now.noise);
    const apart = visits.map((visit, i) => stored([visit], 1 + 4 * i));
    const spent = spentOn(runOf({}), { k: now.k, b: 1 });
    const dosesOf = (one: OrdinaryRun) => cell(one.storage, 1, 1);
    const [packed, last] = [dosesOf(run), SERVERS.length];
    const secrets = apart.map((one) => ({
      at: endOf(one, dosesOf(one), 1),
      text: endText(dosesOf(one), 1),
    }));
    const first = nth(pointsOf(run), 1);
    const shown = (key: string) => ({
      marks: secrets.map(({ at }, i) => diamond(`${key} ${i}`, at, "storage")),
      labels: secrets.map(({ at, text }, i) =>
        label(`${key} ${i}`, text, "storage", [at], { sides: ["n", "s"] }),
      ),
    });
    const [above, below] = [shown("apart"), shown("packed")];
    const scale = { range: [0, 11], levels: [0, 5, 10] } as const;
    return {
      headline: "Pack records on one curve, and storage shrinks",
      words:
        "Patient 1 comes back for more visits. A line for each dose would fill the servers up. So bend one curve through all the doses, and each server still keeps one number. The price is a higher degree, which multiplying then doubles.",
      controls: (
        <Choices
          label="Visits"
          names={named((count) => counted(count, "visit"))}
          chosen={String(now.k)}
          choose={(k) => set({ k: Number(k) })}
        />
      ),
      meter: { spent, news: `${spelt(spent.coding / now.k)} more to pack each extra visit` },
      drawing: {
        span: [first, last + 1],
        zones: [{ key: "1", from: first, to: first + now.k - 1, title: "patient 1’s visits" }],
        posts: [
          ...secrets.map(({ at }, i) => visitPost(at[0], i + 1)),
          ...SERVERS.map((server) => serverPost(server, "storage")),
        ],
        panels: [
          {
            ...scale,
            title: `A line for each dose: a server keeps ${counted(apart.length, "number")}`,
            strokes: apart.map((one, i) =>
              stroke(`apart ${i}`, dosesOf(one), "storage", {
                weight: "thin",
                between: [nth(pointsOf(one), 1), last + 1.5],
              }),
            ),
            marks: [
              ...above.marks,
              ...apart.flatMap((one, i) => dots(`apart ${i}`, dosesOf(one), "storage")),
            ],
            labels: above.labels,
          },
          {
            ...scale,
            title: `One curve for all: a server keeps ${counted(run.storage.length, "number")}`,
            strokes: [stroke("doses", packed, "storage")],
            marks: [...below.marks, ...dots("dose", packed, "storage")],
            labels: [
              ...below.labels,
              label(
                "degree",
                `${counted(now.k, "dose")} + 1 random: degree ${packed.coefficients.length - 1}\ndose × days: degree ${spent.coding}`,
                "storage",
                along(packed, 3.5, 2.5),
                { isMain: true, sides: ["n", "s"] },
              ),
              label("tilt", "random", "mask", [dotOf(packed, last)], { sides: ["se", "s", "n"] }),
            ],
            handles: [
              {
                name: `Noise: the share of server ${last}`,
                at: dotOf(packed, last),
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
