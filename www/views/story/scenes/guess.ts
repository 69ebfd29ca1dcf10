// One share fits every dose, and two shares fit only one.
import { cell, nth } from "../../../core/helpers/lists.ts";
import type { Label, Mark, Position } from "../../../kit/curves/drawing.ts";
import { curveThrough, exactDots, inTheOpen, isSameCurve, runOf, spentOn } from "../clinic.ts";
import { every, serverSet, slider } from "../handles.ts";
import {
  along,
  axisOf,
  choosable,
  diamond,
  dotOf,
  dots,
  endOf,
  endText,
  LINE_SCALE,
  label,
  stroke,
  textAt,
} from "../parts.ts";
import { scene } from "../scene.ts";

/** The doses that the fan of faint lines starts from. */
const OTHER_DOSES = [0, 2, 4, 6, 8, 10];

export const guess = scene({
  name: "Guess",
  formerId: "share",
  handles: {
    guess: slider(every(0.25, 0, 10), 8),
    pinned: serverSet(
      [4],
      [[4], [1], [7], [4, 1], [1, 7], [6, 7]],
      ({ length }) => length === 1 || length === 2,
    ),
  },
  tell(now, { set, grip }) {
    const run = runOf(inTheOpen());
    const doses = cell(run.storage, 1, 1);
    const [first, second] = [nth(now.pinned, 1), now.pinned[1]];
    const lineFrom = (dose: number) => curveThrough(run, [[0, dose], ...exactDots(doses, [first])]);
    const line = lineFrom(now.guess);
    const fits = !second || isSameCurve(line, doses);
    const [guessed, dose] = [endOf(run, line, 1), endText(line, 1)];
    const tone = fits ? "storage" : "lie";
    const pin = (server: number) => {
      const rest = now.pinned.filter((other) => other !== server);
      const pinned = now.pinned.includes(server) ? rest : [first, server];
      if (pinned.length > 0) set({ pinned });
    };
    const held = (server: number) =>
      label(
        `held ${server}`,
        second
          ? `server ${server}: ${textAt(doses, server)}`
          : `all that\nserver ${server} holds: ${textAt(doses, server)}`,
        "storage",
        [dotOf(doses, server)],
        { isMain: !second, sides: ["n", "s"] },
      );
    const marks: Mark[] = [
      diamond("dose", guessed, tone),
      ...dots("dose", doses, "storage", now.pinned),
    ];
    const labels: Label[] = [
      label(
        "dose",
        fits ? `dose ${dose} fits` : `dose ${dose} cannot be`,
        tone,
        along(line, 0.5, 0.9, 1.3),
        { isMain: true, sides: ["ne", "se"] },
      ),
      ...now.pinned.map(held),
    ];
    const missed: Position | undefined = second && !fits ? dotOf(line, second) : undefined;
    if (missed) {
      const secret = endOf(run, doses, 1);
      marks.push(diamond("secret", secret, "storage"), {
        key: "miss",
        at: missed,
        shape: "ring",
        tone,
      });
      labels.push(
        label("secret", `only dose ${endText(doses, 1)} fits both`, "storage", [secret], {
          isMain: true,
          sides: ["se", "ne"],
        }),
        label("miss", "misses", "lie", [missed]),
      );
    }
    const fan = second ? [] : OTHER_DOSES.filter((other) => other !== now.guess).map(lineFrom);
    for (const curve of fan) {
      const [at, key] = [endOf(run, curve, 1), `other ${endText(curve, 1)}`];
      marks.push({ key, at, shape: "outline", tone: "mask" });
      labels.push(
        label(key, `or ${endText(curve, 1)}`, "mask", [at], { sides: ["w", "e", "n", "s"] }),
      );
    }
    return {
      headline: second
        ? "Two shares leave one line, and give the dose away"
        : "One share fits every dose",
      words:
        "A server on its own knows a single dot. Drag its guess: every dose has a line through that dot, so the server has learnt nothing. Now click a second server, to pool their shares. Only one line passes through two dots.",
      meter: { spent: spentOn(run, { g: 1 }), news: "two that pool their shares find the dose" },
      drawing: {
        ...axisOf(run, "storage", (server) =>
          choosable(now.pinned.includes(server), server, () => pin(server)),
        ),
        panels: [
          {
            ...LINE_SCALE,
            strokes: [
              ...fan.map((curve) =>
                stroke(`other ${endText(curve, 1)}`, curve, "mask", { weight: "faint" }),
              ),
              stroke("doses", line, tone, { dashed: !fits }),
              ...(missed ? [stroke("true doses", doses, "storage")] : []),
            ],
            arrows:
              missed && second
                ? [{ key: "miss", from: missed, to: dotOf(doses, second), tone }]
                : [],
            marks,
            labels,
            handles: [
              {
                name: "Guessed dose",
                at: guessed,
                tone,
                ...grip("guess"),
                text: `${dose}, which ${fits ? "fits" : "misses"}`,
              },
            ],
          },
        ],
      },
    };
  },
});
