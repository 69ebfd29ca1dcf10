// Only on a clock does every dose give every share equally often.
import { _onClock } from "../../../../pkg/internal.js";
import { cell, nth, span } from "../../../core/helpers/lists.ts";
import { memoized } from "../../../core/helpers/memoized.ts";
import type { Mark, Position } from "../../../kit/curves/drawing.ts";
import { CLINIC, CLOCK, inTheOpen, MIDDLE, RECORDS, runOf } from "../clinic.ts";
import { slider } from "../handles.ts";
import { diamond, dotOf, label } from "../parts.ts";
import { scene } from "../scene.ts";

/** Server 1's share of a dose under each tilt, as an ordinary number and in the real scheme. */
const sharesOf = memoized((dose: number) => {
  const clinics = span(0, CLOCK - 1).map((tilt) => inTheOpen(dose, dose + MIDDLE * tilt));
  return {
    ordinary: clinics.map((clinic) => dotOf(cell(runOf(clinic).storage, 1, 1), 1)[1]),
    wrapped: clinics.map((clinic) => cell(_onClock({ ...CLINIC, ...clinic }, CLOCK).shares, 1, 1)),
  };
});

export const chance = scene({
  name: "Chance",
  deepens: "clock",
  handles: { dose: slider(span(0, CLOCK - 1), 9, [0, CLOCK - 1, RECORDS.first.dose]) },
  tell(now, { grip }) {
    const [q, doses] = [CLOCK, [RECORDS.first.dose, now.dose]];
    const ordinary = doses.map((dose) => sharesOf(dose).ordinary);
    const wrapped = doses.map((dose) => sharesOf(dose).wrapped);
    const columns = [ordinary, wrapped].flatMap((pair, side) =>
      pair.map((values, i) => ({
        values,
        point: 2 + 4 * side + i,
        dose: nth(doses, i + 1),
        telling: values.filter((value) => !nth(pair, 2 - i).includes(value)),
      })),
    );
    const middleOf = (values: number[]) => (Math.min(...values) + Math.max(...values)) / 2;
    const leaks = columns.filter(({ telling }) => telling.length > 0);
    const top = 2 * (q - 1);
    const pulled: Position = [nth(columns, 2).point + 0.8, now.dose];
    return {
      headline: "On a clock, a share says nothing at all",
      words: `Pick the line’s tilt at random, from 0 to ${q - 1}. Each mark is a share that server 1 might then get. With ordinary numbers, a high share betrays a high dose. On the clock, every dose gives every share exactly once. Drag the dose.`,
      drawing: {
        span: [0, 8],
        zones: [],
        posts: columns.map(({ point, dose }) => ({
          point,
          kind: "dose",
          name: String(dose),
          tone: "storage",
          look: "bare",
        })),
        panels: [
          {
            range: [-1, top + 3],
            levels: [0, q - 1, top],
            title: `The ${q} shares that server 1 might get, one for each tilt`,
            marks: [
              diamond("dose", pulled, "storage"),
              ...columns.flatMap(({ point, values, telling }) =>
                values.map(
                  (value, tilt): Mark => ({
                    key: `chance ${point} ${tilt}`,
                    at: [point, value],
                    ...(telling.includes(value)
                      ? { shape: "ring", tone: "lie" }
                      : { shape: "dot", tone: "storage" }),
                  }),
                ),
              ),
            ],
            labels: [
              label("ordinary", "Ordinary numbers", "storage", [[2.5, top + 1]], {
                isMain: true,
                sides: ["n"],
              }),
              label("wrapped", `On a clock of ${q}`, "storage", [[6.5, top + 1]], {
                isMain: true,
                sides: ["n"],
              }),
              label("same", "the same shares,\nwhatever the dose", "result", [[6.5, q - 0.5]], {
                isMain: true,
                sides: ["n"],
              }),
              ...leaks.map(({ point, telling }, i) =>
                label(
                  `leak ${i}`,
                  `leak: these\nrule out\ndose ${nth(doses, 2 - i)}`,
                  "lie",
                  [[point, middleOf(telling)]],
                  { sides: [i ? "e" : "w"] },
                ),
              ),
              label("dose", `dose ${nth(doses, 2)}`, "storage", [pulled], { sides: ["e", "s"] }),
            ],
            handles: [
              {
                name: "Other dose",
                at: pulled,
                tone: "storage",
                ...grip("dose"),
              },
            ],
          },
        ],
      },
    };
  },
});
