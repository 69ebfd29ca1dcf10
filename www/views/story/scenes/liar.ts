// The true curve fits six of the seven answers, and any other curve fits only five.
import type { Curve } from "../../../../pkg/internal.js";
import { nth, toggled } from "../../../core/helpers/lists.ts";
import { capital } from "../../../core/helpers/words.ts";
import {
  curveThrough,
  isSameCurve,
  MASKED_ANSWERS,
  MIDDLE,
  maskedRun,
  SERVERS,
  spentOn,
} from "../clinic.ts";
import { endsOf, serverSet, slider } from "../handles.ts";
import { arrivedDots, arriving, LIES, misreadings, sentBy, votesFor } from "../lying.ts";
import {
  along,
  axisOf,
  choosable,
  dots,
  label,
  MASKED_SCALE,
  resultLabels,
  results,
  spelt,
  stroke,
} from "../parts.ts";
import { scene } from "../scene.ts";

export const liar = scene({
  name: "Liar",
  handles: {
    lie: slider(LIES, 21, [...endsOf(LIES), nth(MASKED_ANSWERS, 2)]),
    picked: serverSet(
      [1, 2, 4, 6, 7],
      [
        [1, 2, 4, 6, 7],
        [1, 2, 3, 4, 5],
        [1, 2, 3, 5, 6],
      ],
      ({ length }) => length === 5,
    ),
  },
  tell(now, { set, grip }) {
    const run = maskedRun();
    const [spent, answers] = [spentOn(run, { b: 1 }), arriving(run, now.lie)];
    const picked = curveThrough(run, arrivedDots(answers, now.picked));
    const sent = sentBy(run, grip("lie"));
    const rival = isSameCurve(picked, run.answers) ? undefined : misreadings(run, picked);
    const count = now.picked.length;
    // One in means one out, so that there are always just enough to fix a curve.
    const pick = (server: number) => {
      const spare = SERVERS.filter((other) => !now.picked.includes(other));
      const next = now.picked.includes(server)
        ? [...toggled(now.picked, server), nth(spare, 1)]
        : [...now.picked.slice(1), server];
      set({ picked: next });
    };
    const score = (curve: Curve) => `${votesFor(curve, answers)} of ${SERVERS.length}`;
    return {
      headline: `${capital(spelt(spent.liars))} spare answers outvote a liar`,
      words: `Any ${spelt(count)} answers fit some curve of degree ${count - 1}, even with a lie among them. But that curve misses the two spare answers, while the true one misses only the liar. Drag the lie, or click servers to pick another ${spelt(count)}.`,
      meter: { spent, news: `${spelt(spent.liars)} more, for a liar` },
      drawing: {
        ...axisOf(run, "answer", (server) => ({
          ...choosable(now.picked.includes(server), server, () => pick(server)),
          ...(server === MIDDLE && sent.post),
        })),
        panels: [
          {
            ...MASKED_SCALE,
            strokes: [
              stroke("answers", run.answers, "answer"),
              ...(rival ? [stroke("rival", picked, "lie", { weight: "thin", dashed: true })] : []),
            ],
            marks: [
              ...results(run),
              ...dots("answer", run.answers, "answer", toggled(SERVERS, MIDDLE)),
              sent.mark,
              ...dots(
                "picked",
                picked,
                rival ? "lie" : "answer",
                now.picked.filter((server) => server !== MIDDLE),
                "hoop",
              ),
              ...(rival?.marks ?? []),
            ],
            labels: [
              ...resultLabels(run),
              sent.words,
              label(
                "answers",
                `fits ${score(run.answers)}: the winner`,
                "answer",
                along(run.answers, 4, 3.5, 4.5, 1.5),
                { isMain: true, sides: ["s", "n"] },
              ),
              ...(rival
                ? [
                    label(
                      "rival",
                      `through the ${spelt(count)} picked:\nfits only ${score(picked)}`,
                      "lie",
                      along(picked, 5.5, 2.5, 6.5, 1.5),
                      { isMain: true, sides: ["n", "s"] },
                    ),
                    ...rival.labels,
                  ]
                : []),
            ],
            handles: [sent.handle],
          },
        ],
      },
    };
  },
});
