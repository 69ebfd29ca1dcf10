// What Switch and Rounds both draw: the coefficients that turn one patient on and the other off.
import type { OrdinaryRun } from "../../../pkg/internal.js";
import { cell } from "../../core/helpers/lists.ts";
import type { Panel } from "../../kit/curves/drawing.ts";
import { along, endOf, endText, label, pointsOf, stroke } from "./parts.ts";

export const SWITCHES = { range: [-0.6, 2], levels: [0, 1], size: 0.72 } as const;

/** Each patient's coefficient of the product: on at that patient, and off at the other. */
export function switches(run: OrdinaryRun, title?: string): Panel {
  const patients = pointsOf(run).map((_, i) => i + 1);
  const curveOf = (patient: number) => cell(run.weights, patient, 2);
  const ends = patients.flatMap((patient) =>
    patients.map((at) => ({
      key: patient === 1 && at === 1 ? "wanted product" : `switch ${patient} at ${at}`,
      place: endOf(run, curveOf(patient), at),
      text: `${patient === at ? "on" : "off"}: ${endText(curveOf(patient), at)}`,
      isOn: patient === at,
    })),
  );
  const [from, to = 8] = pointsOf(run) as [number, number?];
  const between = (...parts: number[]) => parts.map((part) => from + part * (to - from));
  return {
    ...SWITCHES,
    title,
    strokes: patients.map((patient) =>
      stroke(patient === 1 ? "weight of product" : "switch 2", curveOf(patient), "query", {
        dashed: patient === 2,
        weight: "thin",
      }),
    ),
    marks: ends.map(({ key, place, isOn }) => ({
      key,
      at: place,
      tone: "query",
      shape: isOn ? "diamond" : "outline",
    })),
    labels: [
      ...ends.map(({ key, place, text, isOn }) =>
        label(key, text, "query", [place], { sides: isOn ? ["n"] : ["s", "n"] }),
      ),
      ...patients.map((patient) =>
        label(
          `switch ${patient}`,
          `patient ${patient}’s switch`,
          "query",
          along(
            curveOf(patient),
            ...(patient === 1 ? between(0.35, 0.25, 0.5) : between(0.5, 0.4, 0.6)),
            to + 1,
          ),
          { sides: patient === 1 ? ["s", "n"] : ["n", "s"] },
        ),
      ),
    ],
  };
}
