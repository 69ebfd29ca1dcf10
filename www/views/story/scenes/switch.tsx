// The paper's idea: each result gets a point of its own, so that one curve carries several.
import type { Curve, OrdinaryRun, Patient } from "../../../../pkg/internal.js";
import { cell, nth } from "../../../core/helpers/lists.ts";
import { Choices } from "../../../kit/controls/Choices.tsx";
import type { Panel, Position } from "../../../kit/curves/drawing.ts";
import { FIRST, MIDDLE, RECORDS, runOf, SECOND, SERVERS, spentOn } from "../clinic.ts";
import { every, slider, toggle } from "../handles.ts";
import {
  along,
  axisOf,
  diamond,
  dots,
  endText,
  label,
  pointsOf,
  recordOf,
  resultLabels,
  results,
  stroke,
} from "../parts.ts";
import { scene } from "../scene.ts";
import { SWITCHES, switches } from "../switches.ts";

const HOME = nth(SECOND.visits, 1).point;
const POINTS = every(0.25, 0, HOME).filter((point) => !SERVERS.includes(point));
const ANSWERS = { range: [-3, 17], levels: [0, 4, 8, 12, 16] } as const;

/**
 * The example with patient 2 at another point. The random numbers follow, so that each line keeps its
 * slope and each switch its bend. Fixed at server 4, they would throw the curves off the screen as the
 * patient passed that server.
 */
function withSecondAt(point: number): OrdinaryRun {
  const { storage, weights } = runOf({});
  const gap = MIDDLE - point;
  const shareOn = ({ ends, coefficients }: Curve) =>
    nth(ends, 2).value + nth(coefficients, 2) * gap;
  const bendOf = ({ coefficients }: Curve) => nth(coefficients, 3) * MIDDLE * gap;
  // Without its bend, a switch is the line from 1 at its own patient to 0 at the other. At the middle
  // server that line has the height `rise` / `point`.
  const weightsOf = (patient: number, rise: number) => ({
    sum: bendOf(cell(weights, patient, 1)),
    product: { over: bendOf(cell(weights, patient, 2)) * point + rise, under: point },
  });
  const second: Patient = {
    visits: [{ point, record: RECORDS.second }],
    noise: { dose: shareOn(cell(storage, 2, 1)), days: shareOn(cell(storage, 2, 2)) },
    weights: weightsOf(2, MIDDLE),
  };
  return runOf({ patients: [{ ...FIRST, weights: weightsOf(1, -gap) }, second] });
}

function together(run: OrdinaryRun): Panel {
  const reach = pointsOf(run)[1] ?? HOME;
  const parts = run.parts.length > 1 ? run.parts : [];
  const degrees = `${cell(run.weights, 1, 2).coefficients.length - 1} + ${spentOn(run).coding}`;
  return {
    ...ANSWERS,
    title:
      parts.length > 0
        ? "A part is switch × product + switch × sum.\nThe sum’s switch is off at both patients."
        : undefined,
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
        text: `${recordOf(run, i + 1)}\n= ${one.text}`,
      })),
      label(
        "answers",
        `${parts.length > 0 ? "both added" : "the answers"}: degree ${degrees} = ${run.answers.coefficients.length - 1}`,
        "answer",
        along(run.answers, 0.45 * reach, 0.3 * reach),
        { isMain: true, sides: ["n"] },
      ),
      // Between two patients that nearly touch, there is no room to name the parts.
      ...(reach < 1 ? [] : parts).map((part, i) =>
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
    const [from, to]: [Position, Position] = [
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

export const switchScene = scene({
  name: "Switch",
  formerId: "two",
  handles: { alone: toggle, point: slider(POINTS, HOME) },
  extremes: [...[0, 0.25, 0.75, 2.5, 4.5, 7.75].map((point) => ({ point })), { alone: true }],
  tell(now, { set, grip }) {
    const clash = !now.alone && now.point === 0;
    // Two patients at one point make no run, so a clash is drawn from the example's numbers.
    const run = now.alone
      ? runOf({ patients: [FIRST] })
      : clash
        ? runOf({})
        : withSecondAt(now.point);
    const spent = spentOn(run);
    const [top, bottom] = clash
      ? clashing(run)
      : [
          switches(
            run,
            now.alone
              ? "The coefficient of the product"
              : "On, off and one random value\nmake each switch a parabola",
          ),
          together(run),
        ];
    const { span, posts } = axisOf(run, "answer");
    const isAway = now.point !== HOME;
    if (!now.alone) {
      bottom.handles = [
        {
          name: "Point of patient 2",
          at: [now.point, nth(run.answers.ends, 2).value],
          isHorizontal: true,
          tone: clash ? "lie" : "result",
          ...grip("point"),
        },
      ];
    }
    return {
      headline: clash
        ? "At one point, two results cannot be told apart"
        : "With a switch, one curve carries two results",
      words:
        "Patient 2 gets a separate spot, with lines of shares of its own. The wanted coefficient becomes a switch: 1 at its own patient, 0 at the other. A server adds both patients’ parts, and still sends one number. That is the paper’s idea. Slide patient 2.",
      controls: (
        <Choices
          label="Patients"
          names={{ one: "One patient", two: "Two patients" }}
          chosen={now.alone ? "one" : "two"}
          choose={(count) => set({ alone: count === "one" })}
        />
      ),
      meter: { spent, news: now.alone ? "for one result" : "only one more, for a second result" },
      drawing: {
        span,
        zones: [
          { key: "1", from: 0, to: 0, spoilt: clash },
          ...(now.alone
            ? []
            : [
                {
                  key: "2",
                  from: now.point,
                  to: now.point,
                  spoilt: clash,
                  title: isAway ? "patient 2" : undefined,
                },
              ]),
        ],
        posts: posts.filter(({ kind, name }) => !(isAway && kind === "patient" && name === "2")),
        panels: [top, bottom],
      },
    };
  },
});
