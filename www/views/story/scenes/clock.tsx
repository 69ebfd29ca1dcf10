// The same run modulo a prime: the curve shatters, and the results stay.
import { _onClock, _sumOfProducts, type Exact, type Rational } from "../../../../pkg/internal.js";
import { nth, span } from "../../../core/helpers/lists.ts";
import { Choices } from "../../../kit/controls/Choices.tsx";
import type { Handle, Mark, Position } from "../../../kit/curves/drawing.ts";
import { bumps, weightOf, writtenSum } from "../bumps.ts";
import { answering, CLINIC, CLOCK, MASKED_ANSWERS, runOf, SERVERS } from "../clinic.ts";
import { slider, toggle } from "../handles.ts";
import {
  axisOf,
  diamond,
  dotOf,
  dots,
  label,
  pointsOf,
  resultLabels,
  results,
  spelt,
  stroke,
  textAt,
} from "../parts.ts";
import { scene } from "../scene.ts";

/** The upper panel has room for so many turns of the clock. */
const TURNS = 4;

/** These masks keep every answer whole, so that each wraps round the clock by whole turns. */
function maskOf({ lift, tilt }: { lift: number; tilt: number }) {
  const added = [12 * lift - 8 * (tilt - 2), 16 * lift, 12 * lift + 8 * (tilt - 2)];
  return answering(MASKED_ANSWERS.map((answer, i) => answer + nth(added, i + 1)));
}

export const clock = scene({
  name: "Clock",
  handles: { unwrapped: toggle, lift: slider([0, 1], 1), tilt: slider(span(0, 4), 3) },
  extremes: [
    ...[0, 1].flatMap((lift) => [
      { lift, tilt: 0 },
      { lift, tilt: 4 },
    ]),
    { unwrapped: true },
  ],
  tell(now, { set, grip }) {
    const [q, mask, weights] = [CLOCK, maskOf(now), bumps().map(weightOf)];
    const run = runOf({ mask });
    const { answers, results: decoded } = _onClock({ ...CLINIC, mask }, q);
    const weighed = (values: Rational[]) =>
      _sumOfProducts(weights.map((weight, i) => [weight, nth(values, i + 1)]));
    const [ordinarySum, wrappedSum] = [weighed(run.answers.dots), weighed(answers)];
    const turns = _sumOfProducts([
      [wrappedSum, { over: 1, under: q }],
      [ordinarySum, { over: -1, under: q }],
    ]);
    const worked = (answerOf: (server: number) => string | number, sum: Exact) =>
      `${writtenSum(span(1, weights.length), answerOf)} = ${sum.text}`;
    const pull = (key: "lift" | "tilt", server: number): Handle => ({
      name: `Masked answer of server ${server}`,
      at: dotOf(run.answers, server),
      tone: "answer",
      ...grip(key),
      text: textAt(run.answers, server),
      placeOf: (stop) => dotOf(runOf({ mask: maskOf({ ...now, [key]: stop }) }).answers, server)[1],
    });
    const wrapped = SERVERS.map((server): Position => [server, nth(answers, server)]);
    const ends = decoded.map((value, i): Position => [nth(pointsOf(run), i + 1), value]);
    const renamed = (mark: Mark): Mark => ({ ...mark, key: `ordinary ${mark.key}` });
    const ordinary = [
      ...results(run),
      ...dots("answer", run.answers, "answer", SERVERS, now.unwrapped ? "dot" : "ring"),
    ];
    return {
      headline: "On a clock the curve shatters, and the results survive",
      words: `With ordinary numbers, a large share hints at a large dose. So the real scheme counts on a clock, keeping only remainders, where all shares are equally likely. The answers times fixed weights add up to a result. That still works, if the clock is larger than the result.`,
      controls: (
        <Choices
          label="Numbers"
          names={{ ordinary: "Ordinary numbers", wrapped: `On a clock of ${q}` }}
          chosen={now.unwrapped ? "ordinary" : "wrapped"}
          choose={(kind) => set({ unwrapped: kind === "ordinary" })}
        />
      ),
      drawing: {
        ...axisOf(run, "answer", (server) => (server <= weights.length ? { look: "lit" } : {})),
        panels: [
          {
            range: [0, TURNS * q + 4],
            levels: span(0, TURNS).map((turn) => turn * q),
            title: `Under any mask, ${spelt(weights.length)} answers give the result:\n${worked((server) => textAt(run.answers, server), ordinarySum)}`,
            strokes: [
              stroke("answers", run.answers, "answer", { weight: now.unwrapped ? "bold" : "thin" }),
            ],
            marks: now.unwrapped ? ordinary : ordinary.map(renamed),
            labels: [
              ...resultLabels(run),
              ...SERVERS.map((server) =>
                label(`ordinary ${server}`, textAt(run.answers, server), "answer", [
                  dotOf(run.answers, server),
                ]),
              ),
            ],
            handles: [pull("lift", 4), pull("tilt", 6)],
          },
          {
            range: [0, q - 1],
            levels: [0, q - 1],
            title: now.unwrapped
              ? `Their remainders, after dividing by ${q}`
              : `So do their remainders, after dividing by ${q}:\n${worked((server) => nth(answers, server), wrappedSum)} = ${nth(decoded, 1)} ${turns.value < 0 ? "−" : "+"} ${turns.text.replace("−", "")}×${q}`,
            ...(!now.unwrapped && {
              marks: [
                ...wrapped.map(
                  (at): Mark => ({ key: `answer ${at[0]}`, at, shape: "dot", tone: "answer" }),
                ),
                ...ends.map((at, i) => diamond(`result ${i + 1}`, at, "result")),
              ],
              labels: [
                ...ends.map((at, i) =>
                  label(`decoded ${i}`, `still ${at[1]}`, "result", [at], {
                    isMain: true,
                    sides: ["s", "n", "se", "sw"],
                  }),
                ),
                ...wrapped.map((at) =>
                  label(`wrapped ${at[0]}`, `${textAt(run.answers, at[0])} → ${at[1]}`, "answer", [
                    at,
                  ]),
                ),
              ],
            }),
          },
        ],
      },
    };
  },
});
