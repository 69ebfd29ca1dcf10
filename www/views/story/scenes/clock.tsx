// From ordinary numbers to a finite field.
import { nth, span } from "../../../core/helpers/lists.ts";
import { Choices } from "../../../kit/controls/Choices.tsx";
import type { Handle, Mark, Place } from "../../../kit/curves/drawing.ts";
import { SERVERS, STOPS } from "../descriptor.ts";
import {
  axisOf,
  diamond,
  dotOf,
  dots,
  label,
  resultLabels,
  results,
  stroke,
  textAt,
} from "../parts.ts";
import { adjust, handlesOf, numbersOf, type Scene } from "../scene.ts";

const TURNS = 4;

export function clock(set = handlesOf("clock")): Scene {
  const { run, q, answers, results: decoded } = numbersOf("clock", set);
  const pull = (key: "lift" | "tilt", server: number): Handle => ({
    ...{
      name: `Masked answer of server ${server}`,
      at: dotOf(run.answers, server),
      tone: "answer",
    },
    ...{ stops: STOPS[key], value: set[key], text: textAt(run.answers, server) },
    placeOf: (stop) => dotOf(numbersOf("clock", { ...set, [key]: stop }).run.answers, server)[1],
    set: (stop, gesture) => adjust("clock", { [key]: stop }, gesture),
  });
  const wrapped = SERVERS.map((server): Place => [server, nth(answers, server)]);
  const ends = decoded.map((value, i): Place => [nth(run.points, i + 1), value]);
  const renamed = (mark: Mark): Mark => ({ ...mark, key: `ordinary ${mark.key}` });
  const ordinary = [
    ...results(run),
    ...dots("answer", run.answers, "answer", SERVERS, set.unwrapped ? "dot" : "ring"),
  ];
  return {
    headline: "On a clock the curve shatters, and the results survive",
    words: `Ordinary numbers never hide perfectly: no random choice makes them all equally likely. On a clock of ${q} numbers it does, which is why the real scheme counts on one. Keep only remainders. The curve is lost to the eye, but the same algebra finds the results.`,
    controls: (
      <Choices
        label="Numbers"
        names={{ ordinary: "Ordinary numbers", wrapped: `Wrap round ${q}` }}
        chosen={set.unwrapped ? "ordinary" : "wrapped"}
        choose={(kind) => adjust("clock", { unwrapped: kind === "ordinary" })}
      />
    ),
    drawing: {
      ...axisOf(run, "answer"),
      panels: [
        {
          range: [0, TURNS * q + 4],
          levels: span(0, TURNS).map((turn) => turn * q),
          title: "The answers, as ordinary numbers",
          strokes: [
            stroke("answers", run.answers, "answer", { weight: set.unwrapped ? "bold" : "thin" }),
          ],
          marks: set.unwrapped ? ordinary : ordinary.map(renamed),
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
          title: `Their remainders, on a clock of ${q}`,
          ...(!set.unwrapped && {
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
                  sides: ["s", "n"],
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
}
