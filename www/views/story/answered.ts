// What Multiply and Answer both draw: the answers of the servers that the reader has asked.
import type { OrdinaryRun } from "../../../pkg/internal.js";
import { toggled } from "../../core/helpers/lists.ts";
import type { Panel } from "../../kit/curves/drawing.ts";
import { curveThrough, exactDots, isSameCurve } from "./clinic.ts";
import {
  axisOf,
  choosable,
  diamond,
  dots,
  endOf,
  endText,
  label,
  recordOf,
  results,
  spelt,
  stroke,
} from "./parts.ts";

/** The axis, on which a click asks a server or stops asking it. */
export const axisForAsking = (
  run: OrdinaryRun,
  asked: number[],
  set: (change: { asked: number[] }) => void,
) =>
  axisOf(run, "answer", (server) =>
    choosable(asked.includes(server), server, () => set({ asked: toggled(asked, server) })),
  );

/** The true curve, and the wrong one that the last answers suggest when they are one too few. */
export function answered(
  run: OrdinaryRun,
  asked: number[],
  sign = "×",
): Required<Pick<Panel, "strokes" | "marks" | "labels">> {
  const result = `${recordOf(run, 1, sign)} = ${endText(run.answers, 1)}`;
  const tooFew = asked.slice(1 - run.dimension);
  const [count, short] = [tooFew.length, curveThrough(run, exactDots(run.answers, tooFew))];
  const isShortTrue = isSameCurve(short, run.answers);
  const isEnough = asked.length >= run.dimension || isShortTrue;
  const showsShort = count > 0 && !isShortTrue;
  const [right, wrong] = [endOf(run, run.answers, 1), endOf(run, short, 1)];
  const from = `${spelt(count)} answer${count > 1 ? "s" : ""}`;
  return {
    strokes: [
      stroke("answers", run.answers, "answer", { weight: isEnough ? "bold" : "faint" }),
      ...(showsShort
        ? [
            stroke("short", short, "lie", {
              weight: isEnough ? "thin" : "bold",
              dashed: true,
            }),
          ]
        : []),
    ],
    marks: [
      ...results(run).map((mark) => ({ ...mark, faint: !isEnough })),
      ...dots("answer", run.answers, "answer", asked),
      ...(showsShort
        ? [diamond("wrong", wrong, "lie"), ...dots("picked", short, "lie", tooFew, "hoop")]
        : []),
    ],
    labels: [
      label(
        "result 1",
        isEnough ? `${spelt(asked.length)} answers hit\n${result}` : `wanted: ${result}`,
        "result",
        [right],
        { isMain: true },
      ),
      ...(showsShort
        ? [
            label("wrong", `${from} miss${count > 1 ? "" : "es"}`, "lie", [wrong], {
              sides: ["ne", "se", "e"],
            }),
          ]
        : []),
    ],
  };
}
