// When one curve cannot carry every result, each round fetches one visit of each patient.
import type { OrdinaryRun } from "../../../../pkg/internal.js";
import { nth, span } from "../../../core/helpers/lists.ts";
import { capital, classes } from "../../../core/helpers/words.ts";
import { Choices } from "../../../kit/controls/Choices.tsx";
import type { Mark, Post } from "../../../kit/curves/drawing.ts";
import { answering, runOf, spentOn } from "../clinic.ts";
import { slider } from "../handles.ts";
import {
  along,
  dots,
  endOf,
  endText,
  label,
  pointsOf,
  resultLabels,
  results,
  serverPost,
  spelt,
  stroke,
} from "../parts.ts";
import { scene } from "../scene.ts";
import { switches } from "../switches.ts";
import { FIRST_VISITING, named, SECOND_VISITING, VISITS, visitPost } from "../visits.ts";

/** Each round's mask, as the answers that it gives servers 2, 6 and 10. These keep each curve
 * in the picture from one end of the axis to the other. */
const MASKS = [
  [11, 4, 9],
  [9, 16, 11],
  [11, 7, 14],
];

const everyRound = () =>
  MASKS.map((answers, i) =>
    runOf({
      servers: 11,
      patients: [FIRST_VISITING, SECOND_VISITING],
      round: i + 1,
      mask: answering(answers, [2, 6, 10]),
    }),
  );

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
        {pointsOf(nth(runs, 1)).map((_, row) => (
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

export const rounds = scene({
  name: "Rounds",
  handles: { round: slider(VISITS, 2) },
  tell(now, { set, grip }) {
    const runs = everyRound();
    const spent = spentOn(nth(runs, 1), { b: 1 });
    const [run, servers] = [nth(runs, now.round), span(1, spent.n)];
    const [firsts, lasts] = [pointsOf(nth(runs, 1)), pointsOf(nth(runs, runs.length))];
    const earlier = runs
      .slice(0, now.round - 1)
      .flatMap((one, i) =>
        results(one).map(
          (mark): Mark => ({ ...mark, key: `${mark.key} of round ${i}`, shape: "outline" }),
        ),
      );
    const values = runs.length * spent.results;
    return {
      headline: "When one curve cannot carry it all, ask in rounds",
      words: `${capital(spelt(runs.length))} visits of ${spelt(pointsOf(run).length)} patients make ${spelt(values)} results, but ${spelt(spent.n)} servers leave room for only ${spelt(spent.results)} on a curve. So the researcher asks ${spelt(runs.length)} times. Each round moves the switches to the next visit, and fills in one column. The shares stay as they are.`,
      controls: (
        <Choices
          label="Round"
          names={named((round) => `Round ${round}`)}
          chosen={String(now.round)}
          choose={(round) => set({ round: Number(round) })}
        />
      ),
      meter: { spent, news: `room for ${spelt(spent.results)} results a round` },
      more: <Collected runs={runs} round={now.round} />,
      drawing: {
        span: [nth(firsts, 1), nth(lasts, 2)],
        zones: firsts.map((from, i) => ({
          key: String(i + 1),
          from,
          to: nth(lasts, i + 1),
          title: `patient ${i + 1}’s visits`,
        })),
        posts: [
          ...runs.flatMap((one, i) =>
            pointsOf(one).map(
              (point): Post => ({
                ...visitPost(point, i + 1),
                look: i + 1 === now.round ? "lit" : "bare",
              }),
            ),
          ),
          ...servers.map((server) => serverPost(server, "answer")),
        ],
        panels: [
          { ...switches(run), range: [-1.1, 2] },
          {
            range: [0, 20],
            levels: [0, 10, 20],
            strokes: [stroke("answers", run.answers, "answer")],
            marks: [...earlier, ...results(run), ...dots("answer", run.answers, "answer", servers)],
            labels: [
              ...resultLabels(run).map((one) => ({ ...one, sides: ["s", "n"] as const })),
              label(
                "answers",
                `the answers of round ${now.round}`,
                "answer",
                along(run.answers, 6, 5, 7),
                { isMain: true, sides: ["n", "s"] },
              ),
            ],
            handles: [
              {
                name: "Round",
                at: endOf(run, run.answers, 1),
                tone: "result",
                isHorizontal: true,
                ...grip("round"),
                placeOf: (round) => nth(pointsOf(nth(runs, round)), 1),
              },
            ],
          },
        ],
      },
    };
  },
});
