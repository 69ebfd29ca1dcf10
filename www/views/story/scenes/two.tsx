// The paper's idea: a point of its own for each result.
import type { OrdinaryRun } from "../../../../pkg/internal.js";
import { cell, nth } from "../../../core/helpers/lists.ts";
import { Choices } from "../../../kit/controls/Choices.tsx";
import type { Panel, Place } from "../../../kit/curves/drawing.ts";
import { STOPS } from "../descriptor.ts";
import {
  along,
  axisOf,
  diamond,
  dots,
  endOf,
  endText,
  label,
  resultLabels,
  results,
  stroke,
} from "../parts.ts";
import { adjust, handlesOf, numbersOf, type Scene } from "../scene.ts";

const SWITCHES = { range: [-0.6, 2], levels: [0, 1], size: 0.72 } as const;
const ANSWERS = { range: [-3, 17], levels: [0, 4, 8, 12, 16] } as const;

/** Each patient's weight for the product: on at that patient, and off at the other. */
export function switches(run: OrdinaryRun, title?: string): Panel {
  const patients = run.points.map((_, i) => i + 1);
  const curveOf = (patient: number) => cell(run.weights, patient, 2);
  const ends = patients.flatMap((patient) =>
    patients.map((at) => ({
      key: patient === 1 && at === 1 ? "wanted product" : `switch ${patient} at ${at}`,
      place: endOf(run, curveOf(patient), at),
      text: `${patient === at ? "on" : "off"}: ${endText(curveOf(patient), at)}`,
      isOn: patient === at,
    })),
  );
  const [from, to = 8] = run.points as [number, number?];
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

function together(run: OrdinaryRun): Panel {
  const reach = run.points[1] ?? 8;
  const parts = run.parts.length > 1 ? run.parts : [];
  return {
    ...ANSWERS,
    title: parts.length > 0 ? "A part is switch × product, and likewise for the sum" : undefined,
    strokes: [
      ...parts.map((part, i) =>
        stroke(`part ${i + 1}`, part, "answer", { weight: "thin", dashed: i === 1 }),
      ),
      stroke("answers", run.answers, "answer"),
    ],
    marks: [...results(run), ...dots("answer", run.answers, "answer")],
    labels: [
      ...resultLabels(run).map((one, i) => ({
        ...one,
        text: `${nth(run.storage, i + 1)
          .map((file) => endText(file, i + 1))
          .join(" × ")}\n= ${one.text}`,
      })),
      label(
        "answers",
        `${parts.length > 0 ? "both added" : "the answers"}: degree ${run.answers.coefficients.length - 1}`,
        "answer",
        along(run.answers, 0.45 * reach, 0.3 * reach),
        { isMain: true, sides: ["n"] },
      ),
      ...parts.map((part, i) =>
        label(
          `part ${i + 1}`,
          `patient ${i + 1}’s part`,
          "answer",
          along(part, ...(i === 0 ? [0.4, 0.3] : [0.45, 0.3]).map((share) => share * reach)),
          { sides: ["s"] },
        ),
      ),
    ],
  };
}

/** Both patients at one point: each panel is asked for two heights there. */
function clashing(run: OrdinaryRun): [Panel, Panel] {
  const both = (key: string, [low, high]: [number, number], text: string) => {
    const [from, to]: [Place, Place] = [
      [0, low],
      [0, high],
    ];
    return {
      arrows: [{ key, from, to, tone: "lie" as const }],
      labels: [label(key, text, "lie", [[0.2, (low + high) / 2]], { isMain: true, sides: ["e"] })],
    };
  };
  const weight = cell(run.weights, 1, 2);
  const [on, off] = weight.ends.map(({ value }) => value) as [number, number];
  const values = run.answers.ends.map(({ value }) => value) as [number, number];
  return [
    {
      ...SWITCHES,
      ...both("no switch", [off, on], "No switch can be on and off at one point"),
      marks: [diamond("wanted product", [0, on], "lie"), diamond("switch 1 at 2", [0, off], "lie")],
    },
    {
      ...ANSWERS,
      ...both(
        "no curve",
        values,
        `No curve can be both ${endText(run.answers, 1)} and ${endText(run.answers, 2)} here`,
      ),
      marks: values.map((value, i) => diamond(`result ${i + 1}`, [0, value], "lie")),
    },
  ];
}

export function two(set = handlesOf("two")): Scene {
  const { run, clash, spent } = numbersOf("two", set);
  const [top, bottom] = clash
    ? clashing(run)
    : [
        switches(
          run,
          set.alone
            ? "The weight of the product"
            : "The product’s weight bends into a switch,\non at one patient and off at the other",
        ),
        together(run),
      ];
  const { span, posts } = axisOf(run, "answer");
  const isAway = set.point !== nth(STOPS.point, STOPS.point.length);
  if (!set.alone) {
    bottom.handles = [
      {
        ...{
          name: "Point of patient 2",
          at: [set.point, nth(run.answers.ends, 2).value],
          isHorizontal: true,
        },
        ...{ tone: clash ? "lie" : "result", stops: STOPS.point, value: set.point },
        set: (point, gesture) => adjust("two", { point }, gesture),
      },
    ];
  }
  return {
    headline: clash
      ? "At one point, two results cannot be told apart"
      : "With a switch, one curve carries two results",
    words:
      "Patient 2 gets a separate spot. Each weight becomes a switch: on at its own patient, off at the other. A server adds both patients’ parts, and still sends one number. This is the paper’s idea. Slide patient 2 onto patient 1.",
    controls: (
      <Choices
        label="Patients"
        names={{ one: "One patient", two: "Two patients" }}
        chosen={set.alone ? "one" : "two"}
        choose={(count) => adjust("two", { alone: count === "one" })}
      />
    ),
    meter: { spent, news: set.alone ? "for one result" : "only one more, for a second result" },
    drawing: {
      span,
      zones: [
        { key: "1", from: 0, to: 0, spoilt: clash },
        ...(set.alone
          ? []
          : [
              {
                key: "2",
                from: set.point,
                to: set.point,
                spoilt: clash,
                title: isAway ? "patient 2" : undefined,
              },
            ]),
      ],
      posts: posts.filter(({ kind, name }) => !(isAway && kind === "patient" && name === "2")),
      panels: [top, bottom],
    },
  };
}
