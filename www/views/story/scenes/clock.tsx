// From ordinary numbers to a finite field.
import "./clock.css";
import type { Winding } from "../../../../pkg/internal.js";
import { nth, span } from "../../../core/helpers/lists.ts";
import { capital } from "../../../core/helpers/words.ts";
import { Choices } from "../../../kit/controls/Choices.tsx";
import type { Handle, Mark, Place } from "../../../kit/curves/drawing.ts";
import { Dial } from "../../../kit/dial/Dial.tsx";
import { SERVERS, STOPS } from "../descriptor.ts";
import {
  axisOf,
  diamond,
  dotOf,
  dots,
  label,
  resultLabels,
  results,
  spelt,
  stroke,
  textAt,
} from "../parts.ts";
import { adjust, handlesOf, numbersOf, type Scene } from "../scene.ts";

const TURNS = 4;

/** The example's points on three clocks, of which only the last will do. */
function Sizes({ clocks }: { clocks: Winding[] }) {
  const patient = { shape: "diamond", tone: "result" } as const;
  const server = { shape: "dot", tone: "answer" } as const;
  const looks = [patient, ...SERVERS.map(() => server), patient];
  const verdict = ({ crowded, factors }: Winding) => {
    if (crowded) return ["✗ Too small", `${looks.length} points need a spot each`];
    if (factors) return ["✗ No dividing", `here ${factors.join(" × ")} = 0`];
    return ["✓ A prime", "or its power, like 3², with other sums"];
  };
  return (
    <div class="sizes">
      {clocks.map((winding) => {
        const [name, why] = verdict(winding);
        return (
          <div key={winding.size}>
            <Dial {...{ winding, looks }}>{winding.size}</Dial>
            <p>
              <b class={winding.crowded || winding.factors ? "tone-lie" : "tone-result"}>{name}</b>{" "}
              {why}
            </p>
          </div>
        );
      })}
    </div>
  );
}

export function clock(set = handlesOf("clock")): Scene {
  const {
    run,
    q,
    answers,
    results: decoded,
    weights,
    sums,
    turns,
    clocks,
  } = numbersOf("clock", set);
  const worked = (answerOf: (server: number) => string | number, sum: number) => {
    const terms = weights.map(({ text }, i) => `${text}×${answerOf(i + 1)}`);
    return `${terms.join(" + ").replaceAll("+ −", "− ")} = ${nth(sums, sum).text}`;
  };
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
    words: `No random draw makes all ordinary numbers equally likely, so they only suggest hiding. The real scheme counts on a clock, and the same sum still finds the result. The clock needs a spot for each server and patient, and must allow dividing.`,
    more: <Sizes clocks={clocks} />,
    isTall: true,
    controls: (
      <Choices
        label="Numbers"
        names={{ ordinary: "Ordinary numbers", wrapped: `On a clock of ${q}` }}
        chosen={set.unwrapped ? "ordinary" : "wrapped"}
        choose={(kind) => adjust("clock", { unwrapped: kind === "ordinary" })}
      />
    ),
    drawing: {
      ...axisOf(run, "answer", (server) => (server <= weights.length ? { look: "lit" } : {})),
      panels: [
        {
          range: [0, TURNS * q + 4],
          levels: span(0, TURNS).map((turn) => turn * q),
          title: `${capital(spelt(weights.length))} answers give the result:\n${worked((server) => textAt(run.answers, server), 1)}`,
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
          title: set.unwrapped
            ? `Their remainders, after dividing by ${q}`
            : `So do their remainders, after dividing by ${q}:\n${worked((server) => nth(answers, server), 2)} = ${nth(decoded, 1)} ${turns.value < 0 ? "−" : "+"} ${turns.text.replace("−", "")}×${q}`,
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
}

export function chance(set = handlesOf("chance")): Scene {
  const { shares, wrapped, q } = numbersOf("chance", set);
  const ordinary = shares.map((column) => column.map(({ value }) => value));
  // With no tilt, the share is the dose itself.
  const doses = shares.map((column) => nth(column, 1).text);
  const columns = [ordinary, wrapped].flatMap((pair, side) =>
    pair.map((values, i) => ({
      ...{ values, point: 2 + 4 * side + i, dose: nth(doses, i + 1) },
      telling: values.filter((value) => !nth(pair, 2 - i).includes(value)),
    })),
  );
  const middleOf = (values: number[]) => (Math.min(...values) + Math.max(...values)) / 2;
  const leaks = columns.filter(({ telling }) => telling.length > 0);
  const top = 2 * (q - 1);
  const grip: Place = [nth(columns, 2).point + 0.8, set.dose];
  return {
    headline: "On a clock, a share says nothing at all",
    words: `Pick the line’s tilt at random, from 0 to ${q - 1}. Each mark is a share that server 1 might then get. With ordinary numbers, a high share betrays a high dose. On the clock, every dose gives every share exactly once. Drag the dose.`,
    drawing: {
      span: [0, 8],
      zones: [],
      posts: columns.map(({ point, dose }) => ({
        point,
        kind: "dose",
        name: dose,
        tone: "storage",
        look: "bare",
      })),
      panels: [
        {
          range: [-1, top + 3],
          levels: [0, q - 1, top],
          title: `The ${q} shares that server 1 might get, one for each tilt`,
          marks: [
            diamond("dose", grip, "storage"),
            ...columns.flatMap(({ point, values, telling }) =>
              values.map(
                (value, tilt): Mark => ({
                  ...{ key: `chance ${point} ${tilt}`, at: [point, value] },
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
            label("dose", `dose ${nth(doses, 2)}`, "storage", [grip], { sides: ["e", "s"] }),
          ],
          handles: [
            {
              ...{ name: "Other dose", at: grip, tone: "storage" },
              ...{ stops: STOPS.onClock, value: set.dose },
              set: (dose, gesture) => adjust("chance", { dose }, gesture),
            },
          ],
        },
      ],
    },
  };
}
