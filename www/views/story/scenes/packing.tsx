// Several records on one curve, and the rounds that fetch them.
import "./packing.css";
import type { OrdinaryRun } from "../../../../pkg/internal.js";
import { cell, nth, span } from "../../../core/helpers/lists.ts";
import { capital, classes, counted } from "../../../core/helpers/words.ts";
import { Choices } from "../../../kit/controls/Choices.tsx";
import type { Mark, Post } from "../../../kit/curves/drawing.ts";
import { SERVERS, STOPS } from "../descriptor.ts";
import {
  along,
  diamond,
  dotOf,
  dots,
  endOf,
  endText,
  label,
  resultLabels,
  results,
  serverPost,
  spelt,
  stroke,
} from "../parts.ts";
import { adjust, handlesOf, numbersOf, type Scene } from "../scene.ts";
import { switches } from "./two.tsx";

const visitPost = (point: number, visit: number): Post => ({
  ...{ point, kind: "visit", name: String(visit) },
  ...{ tone: "result", look: "bare" },
});

const named = (name: (count: number) => string) =>
  Object.fromEntries(STOPS.visits.map((count) => [count, name(count)]));

export function pack(set = handlesOf("pack")): Scene {
  const { run, apart, spent } = numbersOf("pack", set);
  const dosesOf = (one: OrdinaryRun) => cell(one.storage, 1, 1);
  const [packed, last] = [dosesOf(run), SERVERS.length];
  const secrets = apart.map((one) => ({
    at: endOf(one, dosesOf(one), 1),
    text: endText(dosesOf(one), 1),
  }));
  const first = nth(run.points, 1);
  const shown = (key: string) => ({
    marks: secrets.map(({ at }, i) => diamond(`${key} ${i}`, at, "storage")),
    labels: secrets.map(({ at, text }, i) =>
      label(`${key} ${i}`, text, "storage", [at], { sides: ["n", "s"] }),
    ),
  });
  const [above, below] = [shown("apart"), shown("packed")];
  const scale = { range: [0, 11], levels: [0, 5, 10] } as const;
  return {
    headline: "Pack records on one curve, and storage shrinks",
    words:
      "Patient 1 comes back for more visits. A line for each dose would fill the servers up. So bend one curve through all the doses, and each server still keeps one number. The price is a higher degree, which multiplying then doubles.",
    controls: (
      <Choices
        label="Visits"
        names={named((count) => counted(count, "visit"))}
        chosen={String(set.k)}
        choose={(k) => adjust("pack", { k: Number(k) })}
      />
    ),
    meter: { spent, news: `${spelt(spent.coding / set.k)} more for each extra visit` },
    drawing: {
      span: [first, last + 1],
      zones: [{ key: "1", from: first, to: first + set.k - 1, title: "patient 1’s visits" }],
      posts: [
        ...secrets.map(({ at }, i) => visitPost(at[0], i + 1)),
        ...SERVERS.map((server) => serverPost(server, "storage")),
      ],
      panels: [
        {
          ...scale,
          title: `A line for each dose: a server keeps ${counted(apart.length, "number")}`,
          strokes: apart.map((one, i) =>
            stroke(`apart ${i}`, dosesOf(one), "storage", {
              weight: "thin",
              between: [nth(one.points, 1), last + 1.5],
            }),
          ),
          marks: [
            ...above.marks,
            ...apart.flatMap((one, i) => dots(`apart ${i}`, dosesOf(one), "storage")),
          ],
          labels: above.labels,
        },
        {
          ...scale,
          title: `One curve for all: a server keeps ${counted(run.storage.length, "number")}`,
          strokes: [stroke("doses", packed, "storage")],
          marks: [...below.marks, ...dots("dose", packed, "storage")],
          labels: [
            ...below.labels,
            label(
              "degree",
              `${counted(set.k, "dose")} + 1 random: degree ${packed.coefficients.length - 1}\ndose × days: degree ${spent.coding}`,
              "storage",
              along(packed, 3.5, 2.5),
              { isMain: true, sides: ["n", "s"] },
            ),
            label("tilt", "random", "mask", [dotOf(packed, last)], { sides: ["se", "s", "n"] }),
          ],
          handles: [
            {
              ...{
                name: `Noise: the share of server ${last}`,
                at: dotOf(packed, last),
                tone: "mask",
              },
              ...{ stops: STOPS.packed, value: set.noise },
              set: (noise, gesture) => adjust("pack", { noise }, gesture),
            },
          ],
        },
      ],
    },
  };
}

function Collected({ runs, round }: { runs: OrdinaryRun[]; round: number }) {
  const columnClass = (visit: number) => classes(visit < round && "had", visit === round && "on");
  return (
    <table class="collected" aria-label="Recovered values">
      <caption>Results so far</caption>
      <thead>
        <tr>
          <td />
          {runs.map((_, i) => (
            <th key={i} scope="col">
              visit {i + 1}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {nth(runs, 1).points.map((_, row) => (
          <tr key={row}>
            <th scope="row">patient {row + 1}</th>
            {runs.map(({ answers }, i) => (
              <td key={i} class={columnClass(i + 1)}>
                {i < round ? endText(answers, row + 1) : "?"}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** No handle changes them, and they are the Story's slowest numbers to work out. */
let everyRound: ReturnType<typeof numbersOf<"rounds">> | undefined;

export function rounds(set = handlesOf("rounds")): Scene {
  everyRound ??= numbersOf("rounds", {});
  const { runs, spent } = everyRound;
  const [run, servers] = [nth(runs, set.round), span(1, spent.n)];
  const [firsts, lasts] = [nth(runs, 1).points, nth(runs, runs.length).points];
  const earlier = runs
    .slice(0, set.round - 1)
    .flatMap((one, i) =>
      results(one).map(
        (mark): Mark => ({ ...mark, key: `${mark.key} of round ${i}`, shape: "outline" }),
      ),
    );
  const values = runs.length * spent.results;
  return {
    headline: "When one curve cannot carry it all, ask in rounds",
    words: `${capital(spelt(runs.length))} visits of ${spelt(run.points.length)} patients make ${spelt(values)} results, but ${spelt(spent.n)} servers leave room for only ${spelt(spent.results)} on a curve. So the researcher asks ${spelt(runs.length)} times. Each round moves the switches to the next visit, and fills in one column. The shares stay as they are.`,
    controls: (
      <Choices
        label="Round"
        names={named((round) => `Round ${round}`)}
        chosen={String(set.round)}
        choose={(round) => adjust("rounds", { round: Number(round) })}
      />
    ),
    meter: { spent, news: `room for ${spelt(spent.results)} results a round` },
    more: <Collected runs={runs} round={set.round} />,
    drawing: {
      span: [nth(firsts, 1), nth(lasts, 2)],
      zones: firsts.map((from, i) => ({
        key: String(i + 1),
        from,
        to: nth(lasts, i + 1),
        title: `patient ${i + 1}’s visits`,
      })),
      posts: [
        ...runs.flatMap(({ points }, i) =>
          points.map(
            (point): Post => ({
              ...visitPost(point, i + 1),
              look: i + 1 === set.round ? "lit" : "bare",
            }),
          ),
        ),
        ...servers.map((server) => serverPost(server, "answer")),
      ],
      panels: [
        switches(run),
        {
          range: [0, 20],
          levels: [0, 10, 20],
          strokes: [
            stroke("answers", run.answers, "answer", { between: run.points as [number, number] }),
          ],
          marks: [...earlier, ...results(run), ...dots("answer", run.answers, "answer", servers)],
          labels: [
            ...resultLabels(run).map((one) => ({ ...one, sides: ["s", "n"] as const })),
            label(
              "answers",
              `the answers of round ${set.round}`,
              "answer",
              along(run.answers, 6, 5, 7),
              { isMain: true, sides: ["n", "s"] },
            ),
          ],
          handles: [
            {
              ...{
                name: "Round",
                at: endOf(run, run.answers, 1),
                tone: "result",
                isHorizontal: true,
              },
              ...{
                stops: STOPS.visits,
                value: set.round,
                placeOf: (round) => nth(nth(runs, round).points, 1),
              },
              set: (round, gesture) => adjust("rounds", { round }, gesture),
            },
          ],
        },
      ],
    },
  };
}
